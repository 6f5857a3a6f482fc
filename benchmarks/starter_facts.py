"""The starter graph's model-written facts against the DBpedia and Wikidata slices.

A fact is confirmed if either slice has it. It is disputed if neither does and one gives other values for the same
thing and property. Otherwise the slices are silent. Numbers agree within 2%, and dates as far as both are given.
"""

import math
from collections import Counter
from collections.abc import Iterator, Sequence
from pathlib import Path

import pyoxigraph as ox

from benchmarks.common import loaded_slice, loaded_wikidata, parser, print_table
from qa_core.graph import literals
from qa_core.graph.profiles import dbpedia, wikibase
from qa_core.graph.protocol import Graph
from qa_core.graph.query import Literal, Term
from qa_core.graph.sources import STARTER, open_graph
from qa_core.graph.terms import from_oxigraph
from qa_core.text import fold, iri_words, local_name

FILES = ("people.ttl", "works.ttl", "places.ttl")
_WORDING = {"abstract", "alias"}
_SAME = {"founding year": "founding date", "opening year": "opening date", "maximum depth": "depth"}
# Wikidata's plain facts have no unit: kilometres, minutes and square kilometres are the usual ones.
_FACTORS = (1, 1000, 60, 1e6)


def facts(file: Path) -> Iterator[tuple[str, str, Term]]:
    for subject, predicate, value, _ in ox.parse(path=file):
        if predicate.value.startswith(dbpedia.ONTOLOGY) and local_name(predicate.value) not in _WORDING:
            yield subject.value, predicate.value, from_oxigraph(value)


def agree(ours: Literal, theirs: Literal) -> bool:
    if literals.kind_of(ours) == "date":
        one, other = literals.date_parts(ours), literals.date_parts(theirs)
        return bool(one and other) and all(a == b for a, b in zip(one or (), other or (), strict=True) if a and b)
    if literals.kind_of(ours) == "number":
        a, b = literals.number(ours), literals.number(theirs)
        return bool(a and b and any(math.isclose(a, b * factor, rel_tol=0.02) for factor in _FACTORS))
    return fold(ours.value) == fold(theirs.value)


class Wikidata:
    def __init__(self, graph: Graph, starter: Graph) -> None:
        self.graph, self.starter = graph, starter

    def items(self, iri: str) -> list[str]:
        """The items that have the thing's English name, the best known first."""
        label = self.starter.resources([iri])[iri].labels.get("en") or dbpedia.title(iri)
        name = label.partition(" (")[0].partition(", ")[0]
        return [str(each.term) for each in self.graph.find([name])[name] if each.kind in ("label", "alias", "short")]

    def values(self, iri: str, name: str) -> list[Term]:
        concept = _SAME.get(words := iri_words(name).lower(), words)
        ids = [id_ for id_, concepts in wikibase.profile()["properties"].items() if concept in concepts]
        told = (self.graph.facts(item) for item in self.items(iri)[:1])
        return [value for each in told for id_ in ids for value in each.get(wikibase.wikidata().iri("wdt", id_), ())]


def holds(value: Term, names: Sequence[str], others: Sequence[Term]) -> bool:
    if isinstance(value, str):
        return any(other in names for other in others)
    return any(agree(value, other) for other in others if isinstance(other, Literal))


def main() -> None:
    arguments = parser(__doc__)
    arguments.add_argument("--wikidata", type=Path, help="the Wikidata slice, already loaded")
    arguments.add_argument("--list", action="store_true", help="print each disputed fact")
    options = arguments.parse_args()
    first = open_graph(options.graph or loaded_slice())
    second = Wikidata(open_graph(options.wikidata or loaded_wikidata()), open_graph(None))
    rows = []
    for file in FILES:
        counts: Counter[str] = Counter()
        for subject, name, value in facts(STARTER / file):
            here, there = first.facts(subject).get(name, ()), second.values(subject, name)
            names = [value, *second.items(value)] if isinstance(value, str) else []
            verdict = "confirmed" if holds(value, names, [*here, *there]) else "disputed" if here or there else "silent"
            counts[verdict] += 1
            if options.list and verdict == "disputed":
                known = second.graph.resources([other for other in there if isinstance(other, str)])
                others = [
                    known[t].labels.get("en", t) if isinstance(t, str) and t in known else t for t in (*here, *there)
                ]
                print(
                    *(
                        local_name(t) if isinstance(t, str) else t.value
                        for t in (subject, name, value, "|", *others[:7])
                    )
                )
        rows.append((file, counts.total(), counts["confirmed"], counts["disputed"], counts["silent"]))
    print_table(("File", "Facts", "Confirmed", "Disputed", "In neither slice"), rows)


if __name__ == "__main__":
    main()
