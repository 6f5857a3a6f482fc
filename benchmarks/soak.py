"""50 conversations at once, for 10,000 turns: is any reply lost, doubled or misdirected, and does memory grow?

Each conversation asks about a country that changes from round to round and from its neighbours', and then asks for
the query, which is right only if the context that the bot kept is that conversation's own.
"""

import asyncio
import sys
import tempfile
import time
from collections import Counter
from pathlib import Path

import aiohttp
import psutil

from benchmarks.common import loaded_slice, parser, percentile, print_table
from benchmarks.server import Server

_COUNTRIES = ("Peru", "Kenya", "Norway", "Canada", "Portugal", "Ghana", "Egypt", "Vietnam", "Chile", "Japan", "Spain")
_CONVERSATIONS = 50
_STAGES = 5


async def _stage(url: str, rounds: range, outcomes: Counter[str], waits: list[float]) -> None:
    async def converse(session: aiohttp.ClientSession, number: int) -> None:
        for round_ in rounds:
            country, sender = _COUNTRIES[(number + round_) % len(_COUNTRIES)], f"user-{number}"
            for message in (f"What is the capital of {country}?", "show the query"):
                start = time.perf_counter()
                async with session.post("/webhooks/rest/webhook", json={"sender": sender, "message": message}) as sent:
                    replies = await sent.json() if sent.ok else []
                waits.append(1000 * (time.perf_counter() - start))
                if len(replies) > 1:
                    outcomes["doubled"] += 1
                elif not replies or "fault" in replies[0]["custom"]:
                    outcomes["lost"] += 1
                elif replies[0]["recipient_id"] != sender or country not in replies[0]["text"]:
                    outcomes["misdirected"] += 1

    async with aiohttp.ClientSession(url) as session:
        await asyncio.gather(*(converse(session, number) for number in range(_CONVERSATIONS)))


def main() -> None:
    arguments = parser(__doc__)
    arguments.add_argument("--turns", type=int, default=10_000)
    options = arguments.parse_args()
    graph, rounds = options.graph or loaded_slice(), max(1, options.turns // (2 * _CONVERSATIONS * _STAGES))
    outcomes: Counter[str] = Counter()
    rows = []
    with tempfile.TemporaryDirectory() as folder, Server(Path(folder), "--graph", graph, "--rate-limit", 0) as server:
        server.wait_ready()
        for stage in range(_STAGES):
            waits: list[float] = []
            start = time.perf_counter()
            asyncio.run(_stage(server.url, range(stage * rounds, (stage + 1) * rounds), outcomes, waits))
            rate = len(waits) / (time.perf_counter() - start)
            memory = sum(each.memory_info().rss for each in (psutil.Process(server.process.pid), *server.children()))
            errors = [outcomes[kind] for kind in ("lost", "doubled", "misdirected")]
            rows.append(((stage + 1) * len(waits), *errors, rate, round(percentile(waits, 0.95)), memory // 2**20))
    print_table(
        ("Turns", "Lost", "Doubled", "Misdirected", "Turns a second", "95th percentile (ms)", "Memory (MB)"), rows
    )
    sys.exit(bool(outcomes))


if __name__ == "__main__":
    main()
