"""All that the search needs to know of a thing, fetched for many things in one request."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import chain

from qa_core.graph.endpoint import queries
from qa_core.graph.endpoint.catalogue import Catalogue
from qa_core.graph.endpoint.client import Client, Row, integer, text
from qa_core.graph.endpoint.memory import Memory
from qa_core.graph.endpoint.sampling import as_text, closure
from qa_core.graph.index.naming import labels_of
from qa_core.graph.protocol import Resource
from qa_core.graph.query import Edge, Literal, Term

_REMEMBERED = 20_000
_AT_ONCE = 300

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


class Things:
    def __init__(self, client: Client, catalogue: Catalogue) -> None:
        self._client = client
        self._catalogue = catalogue
        self._memory: Memory[str, Thing] = Memory(_REMEMBERED)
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
        naming = self._catalogue.habits.naming
        rows: defaultdict[str, list[Row]] = defaultdict(list)
        for row in self._client.select_all(
            [queries.descriptions(b, naming) for b in queries.batches(missing, _AT_ONCE)]
        ):
            rows[text(row.get("s"))].append(row)
        fetched = {iri: self._thing(iri, rows[iri]) for iri in missing}
        self._memory.keep(fetched)
        return known | fetched

    def _thing(self, iri: str, rows: Sequence[Row]) -> Thing:
        texts = sorted(as_text(text(row.get("p")), name) for row in rows if isinstance(name := row.get("o"), Literal))
        labels, _ = labels_of(iri, [name for name in texts if name[2]])
        stated = (queries.pairs(text(row.get("counts"))) for row in rows if text(row.get("part")) == "classes")
        edges = edges_in(rows)
        classes = closure(self._catalogue.schema, next(stated, ()))
        return Thing(Resource(iri, labels, classes, sum(edges.values())), edges)
