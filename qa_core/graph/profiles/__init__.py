"""What is particular to one well-known graph."""
