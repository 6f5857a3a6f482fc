"""What `causerie mcp` offers to other assistants. Only `stdio.py` needs the `mcp` package."""
