"""F1 through Virtuoso against the embedded store's, and the requests that a question takes.

The slice is loaded into Virtuoso once, which takes a few minutes, and kept. Only the unseen third is asked.
Nothing but the schema is remembered from one question to the next.
"""

import os
import shutil
import sys
import tempfile
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from statistics import median

from benchmarks.common import (
    DEVELOPMENT_CACHE,
    QUESTIONS,
    SLICE_FILES,
    loaded_slice,
    parser,
    percentile,
    print_table,
)
from qa_core.answering.answer import Answer
from qa_core.engine import Engine
from qa_core.evaluation.report import Measures, evaluate
from qa_core.evaluation.sets import Example, read_set
from qa_core.graph.endpoint.graph import EndpointGraph
from tests.support.virtuoso import MISSING, Virtuoso

SETS = ("everyday", "qald9-train")
HEADER = ("Set", "Questions", "F1, embedded", "F1, Virtuoso", "Unavailable")
COSTS = ("Requests, median", "Requests, 95th percentile", "Median ms")


@contextmanager
def slice_in_virtuoso() -> Iterator[Virtuoso]:
    folder = DEVELOPMENT_CACHE / "virtuoso"
    if not (loaded := folder / "loaded").exists():
        shutil.rmtree(folder, ignore_errors=True)
    with Virtuoso(folder) as server:
        if not loaded.exists():
            print("Loading the slice into Virtuoso", file=sys.stderr)
            server.load(SLICE_FILES.glob("*.nt*"))
            loaded.touch()
        yield server


def through_endpoint(engine: Engine, examples: Sequence[Example]) -> tuple[Measures, list[int]]:
    graph, requests = engine.graph, []
    assert isinstance(graph, EndpointGraph)

    def ask(question: str) -> Answer:
        graph.catalogue.settle()
        graph.forget()
        before = graph.requests
        answer = engine.ask(question)
        requests.append(graph.requests - before)
        return answer

    return evaluate(ask, examples).overall, requests


def main() -> None:
    arguments = parser(__doc__)
    arguments.add_argument(
        "--vast", action="store_true", help="open it as all of DBpedia is: with no whole-graph count"
    )
    arguments.add_argument("--limit", type=int, help="ask only this many questions of each set")
    options = arguments.parse_args()
    if MISSING:
        sys.exit(MISSING)
    embedded = Engine.open(options.graph or loaded_slice())
    rows = []
    with slice_in_virtuoso() as server, tempfile.TemporaryDirectory() as cache:
        addresses = {
            "CAUSERIE_DBPEDIA_URL": server.url,
            "CAUSERIE_LOOKUP_URL": "none",
            "CAUSERIE_SPOTLIGHT_URL": "none",
        }
        os.environ.update(addresses, CAUSERIE_CACHE=cache)
        remote = Engine.open("dbpedia" if options.vast else server.url)
        remote.warm()
        for name in SETS:
            examples = [example for example in read_set(QUESTIONS / f"{name}.json") if example.unseen][: options.limit]
            here, (there, requests) = evaluate(embedded.ask, examples).overall, through_endpoint(remote, examples)
            costs = (f"{median(requests):g}", percentile(requests, 0.95), round(there.median_ms))
            rows.append((name, len(examples), f"{here.f1:.3f}", f"{there.f1:.3f}", there.unavailable, *costs))
    print_table((*HEADER, *COSTS), rows)


if __name__ == "__main__":
    main()
