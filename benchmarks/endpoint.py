"""F1 through Virtuoso against the embedded store's, on the DBpedia and Wikidata slices and on some databases.

Each slice is loaded into Virtuoso once, which takes a few minutes, and kept. Only its unseen third is asked.
Nothing but the schema is remembered from one question to the next. Wikidata's search is a stand-in.
"""

import gzip
import itertools
import os
import shutil
import sys
import tempfile
from argparse import Namespace
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

import pyoxigraph as ox

from benchmarks.common import (
    DEVELOPMENT_CACHE,
    QUESTIONS,
    ROOT,
    SLICE_FILES,
    WIKIDATA_FILES,
    loaded_slice,
    loaded_wikidata,
    parser,
    print_table,
)
from benchmarks.tables import GRAPHS
from qa_core.answering.answer import Answer
from qa_core.engine import Engine
from qa_core.evaluation.report import evaluate
from qa_core.evaluation.sets import Example, read_set
from qa_core.graph.endpoint.graph import EndpointGraph
from qa_core.settings import Settings

sys.path.append(str(ROOT / "tests"))
from support.stand_in import StandIn
from support.virtuoso import MISSING, Virtuoso
from support.wikibases import ItemSearch

DBPEDIA_SETS = (QUESTIONS / "everyday.json", QUESTIONS / "qald9-train.json")
DATABASES = ("film_rank", "manufactory_1", "music_4")
HEADER = ("Set", "Questions", "F1, embedded", "F1, Virtuoso", "Unavailable")


@contextmanager
def in_virtuoso(files: Path = SLICE_FILES) -> Iterator[Virtuoso]:
    """Wikidata's service has no text index, so its slice gets none."""
    if MISSING:
        sys.exit(MISSING)
    folder = DEVELOPMENT_CACHE / ("virtuoso" if files == SLICE_FILES else "virtuoso-wikidata")
    if not (loaded := folder / "loaded").exists():
        shutil.rmtree(folder, ignore_errors=True)
    with Virtuoso(folder) as server:
        if not loaded.exists():
            print(f"Loading {files.name} into Virtuoso", file=sys.stderr)
            server.load(files.glob("*.nt*"), text_index=files == SLICE_FILES)
            loaded.touch()
        yield server


def unseen(path: Path, limit: int | None) -> list[Example]:
    """At most `limit` questions, spread over the set."""
    examples = [example for example in read_set(path) if example.unseen]
    return examples[:: max(1, len(examples) // (limit or len(examples)))][:limit]


def compared(embedded: Engine, remote: Engine, name: str, examples: Sequence[Example]) -> tuple[object, ...]:
    graph = remote.graph
    assert isinstance(graph, EndpointGraph)

    def ask(question: str) -> Answer:
        graph.catalogue.settle()
        graph.forget()
        return remote.ask(question)

    here, there = evaluate(embedded.ask, examples).overall, evaluate(ask, examples).overall
    return name, len(examples), f"{here.f1:.3f}", f"{there.f1:.3f}", there.unavailable


def item_search() -> ItemSearch:
    files = (
        gzip.decompress((WIKIDATA_FILES / f"{name}.nt.gz").read_bytes()) for name in ("names_en", "names_fr", "links")
    )
    return ItemSearch(
        itertools.chain.from_iterable(ox.parse(file, ox.RdfFormat.N_TRIPLES, lenient=True) for file in files)
    )


def on_dbpedia(options: Namespace, settings: Settings) -> Iterator[tuple[object, ...]]:
    with in_virtuoso() as server:
        os.environ.update(CAUSERIE_DBPEDIA_URL=server.url, CAUSERIE_LOOKUP_URL="none", CAUSERIE_SPOTLIGHT_URL="none")
        graphs = (options.graph or loaded_slice(), "dbpedia" if options.vast else server.url)
        here, there = (Engine.open(graph, settings) for graph in graphs)
        yield from (compared(here, there, path.stem, unseen(path, options.limit)) for path in DBPEDIA_SETS)


def on_wikidata(options: Namespace, settings: Settings) -> Iterator[tuple[object, ...]]:
    with in_virtuoso(WIKIDATA_FILES) as server, StandIn(item_search()) as search:
        os.environ.update(CAUSERIE_WIKIDATA_URL=server.url, CAUSERIE_WIKIDATA_API_URL=search.url)
        here, there = (Engine.open(graph, settings) for graph in (loaded_wikidata(), "wikidata"))
        yield compared(here, there, "wikidata", unseen(WIKIDATA_FILES / "questions.json", options.limit))


def on_databases(options: Namespace, settings: Settings) -> Iterator[tuple[object, ...]]:
    if MISSING:
        sys.exit(MISSING)
    for name in options.databases:
        file = next((GRAPHS / name).glob("graph.*"))
        with tempfile.TemporaryDirectory() as folder, Virtuoso(Path(folder)) as server:
            server.load([file])
            here, there = (Engine.open(graph, settings) for graph in (file, server.url))
            yield compared(here, there, name, read_set(GRAPHS / name / "questions.json")[: options.limit])


def main() -> None:
    parts = {"dbpedia": on_dbpedia, "wikidata": on_wikidata, "databases": on_databases}
    arguments = parser(__doc__)
    arguments.add_argument("--vast", action="store_true", help="open DBpedia's slice as all of it is: with no count")
    arguments.add_argument("--limit", type=int, help="ask only this many questions of each set")
    arguments.add_argument("--only", nargs="+", choices=parts, default=parts, help="measure only these")
    arguments.add_argument("--databases", nargs="+", default=DATABASES, metavar="NAME", help=f"folders of {GRAPHS}")
    options, settings = arguments.parse_args(), Settings.from_env()
    with tempfile.TemporaryDirectory() as cache:
        os.environ["CAUSERIE_CACHE"] = cache
        print_table(HEADER, (row for part in options.only for row in parts[part](options, settings)))


if __name__ == "__main__":
    main()
