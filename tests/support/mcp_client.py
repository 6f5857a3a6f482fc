"""Talks to `causerie mcp` with the official client. It runs in the launcher's environment that has `mcp`.

Its arguments are the server's. It reads a JSON list of [tool, arguments], and prints the tools and the results.
"""

import asyncio
import json
import os
import sys

from mcp import Client, StdioServerParameters


async def main() -> None:
    server = StdioServerParameters(
        command=sys.executable, args=["-m", "bot", "mcp", *sys.argv[1:]], env=dict(os.environ)
    )
    async with Client(server) as client:
        tools = (await client.list_tools()).tools
        results = [await client.call_tool(name, arguments) for name, arguments in json.load(sys.stdin)]
    print(json.dumps([[each.model_dump(mode="json") for each in group] for group in (tools, results)]))


asyncio.run(main())
