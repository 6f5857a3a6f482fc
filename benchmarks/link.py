"""How often `link` ranks the right property first, and in its top ten, on unseen one-property questions."""

import time
from statistics import median

from benchmarks.common import QUESTIONS, loaded_slice, parser, print_table
from qa_core.evaluation.sets import read_set
from qa_core.graph.sources import open_graph
from qa_core.lang import LANGUAGES
from qa_core.learning.linker import gold_properties
from qa_core.linking.relations import RelationLinker

SETS = ("qald9-train", "everyday", "lcquad-train", "simple-valid")


def ranks(linker: RelationLinker, name: str, language: str) -> list[tuple[int | None, float]]:
    """For each question, the place of its very IRI (from 0) and the seconds taken. The language is detected."""
    found = []
    for example in read_set(QUESTIONS / f"{name}.json"):
        gold = gold_properties(example, linker.graph.schema)
        if example.unseen and example.language == language and len(gold) == 1:
            start = time.perf_counter()
            ranked = linker.link(example.text)
            place = next((place for place, each in enumerate(ranked) if each.iri in gold), None)
            found.append((place, time.perf_counter() - start))
    return found


def main() -> None:
    linker = RelationLinker(open_graph(parser(__doc__).parse_args().graph or loaded_slice()))
    rows = []
    for name in SETS:
        for language in LANGUAGES:
            if results := ranks(linker, name, language):
                places, seconds = zip(*results, strict=True)
                first, listed = places.count(0) / len(places), 1 - places.count(None) / len(places)
                rows.append((name, language, len(places), first, listed, round(median(seconds) * 1000)))
    print_table(("Set", "Language", "Questions", "First", "In the top ten", "Median ms"), rows)


if __name__ == "__main__":
    main()
