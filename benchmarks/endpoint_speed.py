"""The time and the round trips that a question takes on Virtuoso, with nothing remembered but the schema.

`--against` names another checkout, which is then asked each question in turn with this one. Requests go through a
proxy on loopback, which adds no delay in one pass and 100 ms in another, where it also counts the round trips.
"""

import os
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator, Mapping, Sequence
from contextlib import ExitStack
from pathlib import Path
from statistics import median

from benchmarks.common import ROOT, parser, percentile, print_table
from benchmarks.endpoint import DBPEDIA_SETS, in_virtuoso, unseen

sys.path.append(str(ROOT / "tests"))
from support.endpoints import Proxy
from support.stand_in import Request, Response, StandIn

HEADER = ("Version", "Delay, ms", "Median ms", "95th percentile", "Requests, median", "Round trips, median")
_ASKER = """
import sys, time
from qa_core import Engine, Settings
engine = Engine.open(sys.argv[1], Settings.from_env())
engine.warm()
for question in sys.stdin:
    engine.graph.catalogue.settle()
    engine.graph.forget()
    print(engine.ask(question.strip()).milliseconds, flush=True)
"""


class TimedProxy(Proxy):
    def __init__(self, url: str) -> None:
        super().__init__(url, shown=("X-S", "Server"))
        self.spans: list[tuple[float, float]] = []

    def __call__(self, request: Request) -> Response:
        start, response = time.monotonic(), super().__call__(request)
        self.spans.append((start, time.monotonic()))
        return response

    def round_trips(self) -> int:
        """The longest chain of requests of which each began after the last had ended."""
        count, last = 0, 0.0
        for start, end in sorted(self.spans, key=lambda span: span[1]):
            if start >= last:
                count, last = count + 1, end
        return count


def asker(checkout: Path, url: str, cache: Path) -> "subprocess.Popen[str]":
    variables = {**os.environ, "PYTHONPATH": str(checkout), "CAUSERIE_CACHE": str(cache), "PYTHONUTF8": "1"}
    command, pipe = [sys.executable, "-c", _ASKER, url], subprocess.PIPE
    return subprocess.Popen(command, cwd=checkout, env=variables, stdin=pipe, stdout=pipe, encoding="utf-8")


def measured(
    askers: Mapping[str, "subprocess.Popen[str]"], proxy: TimedProxy, questions: Sequence[str]
) -> Iterator[tuple[object, ...]]:
    def ask(process: "subprocess.Popen[str]", question: str) -> tuple[float, int, int]:
        assert process.stdin and process.stdout
        proxy.spans = []
        print(question, file=process.stdin, flush=True)
        return float(process.stdout.readline()), len(proxy.spans), proxy.round_trips()

    for process in askers.values():
        ask(process, questions[0])  # which waits for the survey and the word lists
    for proxy.delay in (0.0, 0.1):
        results = [[ask(process, question) for process in askers.values()] for question in questions]
        for name, own in zip(askers, zip(*results, strict=True), strict=True):
            times, requests, trips = zip(*own, strict=True)
            costs = round(median(times)), round(percentile(times, 0.95)), f"{median(requests):g}"
            yield name, round(proxy.delay * 1000), *costs, f"{median(trips):g}" if proxy.delay else ""


def main() -> None:
    arguments = parser(__doc__)
    arguments.add_argument("--against", type=Path, help="another checkout of Causerie")
    arguments.add_argument("--limit", type=int, default=20, help="how many questions of each set to ask")
    options = arguments.parse_args()
    checkouts = {"this": ROOT, **({"other": options.against.resolve()} if options.against else {})}
    questions = [example.text for path in DBPEDIA_SETS for example in unseen(path, options.limit)]
    with ExitStack() as stack:
        proxy = TimedProxy(stack.enter_context(in_virtuoso()).url)
        url, cache = (
            stack.enter_context(StandIn(proxy, keep_alive=True)).url,
            stack.enter_context(tempfile.TemporaryDirectory()),
        )
        askers = {name: stack.enter_context(asker(path, url, Path(cache, name))) for name, path in checkouts.items()}
        print_table(HEADER, list(measured(askers, proxy, questions)))


if __name__ == "__main__":
    main()
