"""All that the search needs to know of a thing, fetched for many things in one request."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache
from itertools import chain

from qa_core.graph.endpoint import queries
from qa_core.graph.endpoint.catalogue import Catalogue
from qa_core.graph.endpoint.client import Client, Row, integer, text
from qa_core.graph.endpoint.memory import Memory
from qa_core.graph.endpoint.sampling import as_text, closure
from qa_core.graph.index.naming import labels_of
from qa_core.graph.protocol import Resource
from qa_core.graph.query import Edge, Literal, Node, Term

ONE_QUESTION = 10
"""For how many seconds what a sample showed may stand for the whole."""

_REMEMBERED = 20_000

_edge = lru_cache(20_000)(Edge)  # things share their edges, which would otherwise be most of the cache


@dataclass(frozen=True, slots=True)
class Thing:
    resource: Resource
    edges: Mapping[Edge, int]


def edges_in(rows: Iterable[Row]) -> dict[Edge, int]:
    return {
        _edge(iri, part == "in"): count
        for row in rows
        if (part := text(row.get("part"))) in ("in", "out")
        for iri, count in queries.pairs(text(row.get("counts"))).items()
    }


def by_subject(iris: Iterable[str], rows: Iterable[Row]) -> dict[str, list[Row]]:
    found: dict[str, list[Row]] = {iri: [] for iri in iris}
    for row in rows:
        found.get(text(row.get("s")), []).append(row)
    return found


class Things:
    AT_ONCE = 300

    def __init__(self, client: Client, catalogue: Catalogue) -> None:
        self._client = client
        self._catalogue = catalogue
        self._memory: Memory[str, Thing] = Memory(_REMEMBERED)
        self._glimpsed: Memory[str, Resource] = Memory(_REMEMBERED, ONE_QUESTION)
        self.values: Memory[Literal, Mapping[Edge, int]] = Memory(_REMEMBERED)
        """The edges of the strings that were found as names."""

    def edges(self, terms: Sequence[Term]) -> dict[Term, Mapping[Edge, int]]:
        values, missing = self.values.recall(term for term in terms if isinstance(term, Literal))
        rows = self._client.select(queries.uses(missing)) if missing else []
        for number, value in enumerate(missing):
            values[value] = edges_in(row for row in rows if integer(row.get("node")) == number)
        things = self.describe(term for term in terms if isinstance(term, str))
        return dict(chain(values.items(), ((iri, thing.edges) for iri, thing in things.items())))

    def describe(self, iris: Iterable[str]) -> dict[str, Thing]:
        known, missing = self._memory.recall(iris)
        rows, missing = self._catalogue.shelf.recall(missing)
        batches = list(map(self._descriptions, queries.batches(missing, self.AT_ONCE)))
        self._catalogue.shelf.keep(fetched := by_subject(missing, self._client.select_all(batches)))
        things = {iri: self._thing(iri, found) for iri, found in (rows | fetched).items()}
        self._memory.keep(things)
        return known | things

    def resources(self, iris: Iterable[str]) -> dict[str, Resource]:
        glimpsed, others = self._glimpsed.recall(iris)
        described, _ = self._memory.recall(glimpsed)
        return glimpsed | {iri: thing.resource for iri, thing in (described | Things.describe(self, others)).items()}

    def labels(self, nodes: Mapping[int, Node], limit: int) -> str:
        """The query whose rows `glimpse` takes."""
        return queries.labels(nodes, limit, self._catalogue.habits.naming)

    def glimpse(self, classes: Mapping[str, frozenset[str]], rows: Iterable[Row]) -> None:
        """Keep enough of these things to name them in an answer. Their popularity is not known, and is left at 0."""
        named = {iri: self._thing(iri, found).resource for iri, found in by_subject(classes, rows).items()}
        self._glimpsed.keep({iri: replace(each, classes=classes[iri]) for iri, each in named.items()})

    def _descriptions(self, iris: Sequence[str]) -> str:
        return queries.descriptions(iris, self._catalogue.habits.naming)

    def _thing(self, iri: str, rows: Sequence[Row]) -> Thing:
        texts = sorted(as_text(text(row.get("p")), name) for row in rows if isinstance(name := row.get("o"), Literal))
        labels, _ = labels_of(iri, [name for name in texts if name[2]])
        stated = (queries.pairs(text(row.get("counts"))) for row in rows if text(row.get("part")) == "classes")
        edges = edges_in(rows)
        classes = closure(self._catalogue.schema, next(stated, ()))
        return Thing(Resource(iri, labels, classes, sum(edges.values())), edges)
