"""The time to answer, against the floor of parsing the question and running its gold query."""

import time
from collections.abc import Callable
from functools import partial
from pathlib import Path
from statistics import median

import pyoxigraph

from benchmarks.accuracy import SETS
from benchmarks.common import loaded_slice, parser, percentile, print_table
from qa_core import Engine
from qa_core.analysis.pipelines import pipeline_name
from qa_core.evaluation.sets import Example, read_set
from qa_core.graph.folder import STORE
from qa_core.lang import LANGUAGES

_QUESTIONS_A_SET = 150


def milliseconds(work: Callable[[], object]) -> float:
    start = time.perf_counter()
    work()
    return (time.perf_counter() - start) * 1000


def warm(graph: Path) -> None:
    import spacy

    engine = Engine.open(graph)
    engine.warm()
    store = pyoxigraph.Store.read_only(str(max(graph.glob(f"*/{STORE}"), key=lambda path: path.stat().st_mtime)))
    parsers = {language: spacy.load(pipeline_name(language) or f"blank:{language}") for language in LANGUAGES}

    def floor(example: Example) -> None:
        parsers[example.language](example.text)
        store.query(example.sparql).serialize(format=pyoxigraph.QueryResultsFormat.JSON)  # type: ignore[arg-type]

    rows = []
    for path in SETS:
        # Each question is asked once, so no answer comes from a cache.
        examples = [example for example in read_set(path) if example.unseen][:_QUESTIONS_A_SET]
        times = [
            (milliseconds(partial(engine.ask, each.text)), milliseconds(partial(floor, each))) for each in examples
        ]
        ours, floors = (median(column) for column in zip(*times, strict=True))
        slowest = percentile((answer for answer, _ in times), 0.95)
        rows.append([path.stem, ours, floors, ours / floors, slowest / ours])
    print_table(["Set", "Median, ms", "Floor, ms", "Median / floor", "95th percentile / median"], rows)


if __name__ == "__main__":
    warm(parser(__doc__).parse_args().graph or loaded_slice())
