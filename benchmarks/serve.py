"""`serve` against a stock Rasa bot: the time to be ready and a REST turn. And a long conversation against a new one.

The two sides of each ratio take turns, so that both meet the same machine. Every conversation in the comparison with
the stock bot lasts five turns, because the stock bot slows as one grows.
"""

import itertools
import tempfile
import time
from pathlib import Path
from statistics import median

import requests

from benchmarks import stock_bot
from benchmarks.common import loaded_slice, parser, print_table
from benchmarks.server import Server

QUESTIONS = [
    template.format(country)
    for country in ("Peru", "Kenya", "Norway", "Canada", "Portugal", "Mexico", "Egypt", "Vietnam", "Chile", "Ghana")
    for template in ("What is the capital of {}?", "What is the currency of {}?", "How many people live in {}?")
]
_TURNS = 150
_session = requests.Session()


def _turn(url: str, sender: str, message: str) -> tuple[float, float]:
    """The milliseconds that a turn took, and those of them that the core says were its own."""
    start = time.perf_counter()
    response = _session.post(f"{url}/webhooks/rest/webhook", json={"sender": sender, "message": message}, timeout=60)
    took = 1000 * (time.perf_counter() - start)
    response.raise_for_status()
    assert not any("fault" in reply["custom"] for reply in response.json())
    return took, sum(reply["custom"].get("milliseconds", 0) for reply in response.json())


def _against_stock(ours: str, stock: str) -> tuple[float, float]:
    pairs = []
    for number, question in zip(range(len(QUESTIONS) + _TURNS), itertools.cycle(QUESTIONS)):
        took, core = _turn(ours, f"short-{number // 5}", question)
        pairs.append((took, core + _turn(stock, f"short-{number // 5}", question)[0]))
    warm = pairs[len(QUESTIONS) :]
    return median(took for took, _ in warm), median(floor for _, floor in warm)


def _late_and_early(url: str) -> tuple[float, float]:
    """Turns 1,000 to 1,029 of one conversation, against turn 10 of thirty others, on the same questions."""
    for question in itertools.islice(itertools.cycle(QUESTIONS), 999):
        _turn(url, "long", question)
    late, early = [], []
    for number, question in enumerate(QUESTIONS):
        for earlier in range(number - 9, number):
            _turn(url, f"new-{number}", QUESTIONS[earlier])
        late.append(_turn(url, "long", question)[0])
        early.append(_turn(url, f"new-{number}", question)[0])
    return median(late), median(early)


def main() -> None:
    graph = parser(__doc__).parse_args().graph or loaded_slice()
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        stock_bot.train(folder / "stock")
        with Server(folder, "--graph", graph) as untimed:  # trains our model, if that is needed
            untimed.wait_ready()
        with stock_bot.running(folder / "stock") as (stock, stock_ready):
            start = time.perf_counter()
            with Server(folder, "--graph", graph, "--rate-limit", 0) as server:
                server.wait_ready()
                rows = [
                    ("Ready (s), against the stock bot", time.perf_counter() - start, stock_ready),
                    ("Median turn (ms), against the stock bot's plus the core's", *_against_stock(server.url, stock)),
                    ("Turn 1,000 (ms), against turn 10", *_late_and_early(server.url)),
                ]
    print_table(
        ("Measure", "Causerie", "Against", "Ratio"),
        [(name, ours, theirs, ours / theirs) for name, ours, theirs in rows],
    )


if __name__ == "__main__":
    main()
