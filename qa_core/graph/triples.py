"""Single steps in the Oxigraph store, with a cache of bounded size."""

import threading
from collections import OrderedDict
from collections.abc import Collection, Iterator
from pathlib import Path
from typing import Any

import pyoxigraph as ox

from qa_core.errors import GraphUnavailableError
from qa_core.graph import deadline
from qa_core.graph.query import Edge, Term
from qa_core.graph.terms import from_oxigraph, to_oxigraph

_CACHED_TERMS = 200_000
_DEFAULT_GRAPH = ox.DefaultGraph()


class Triples:
    def __init__(self, folder: Path) -> None:
        self._store = ox.Store.read_only(str(folder))
        self._lock = threading.Lock()
        self._cache: OrderedDict[tuple[Term, Edge], dict[Term, None]] = OrderedDict()
        self._cached_terms = 0

    def neighbours(self, term: Term, edge: Edge) -> Collection[Term]:
        """All that an edge leads to, in the store's order."""
        found = self.cached(term, edge)
        if found is None:
            found = dict.fromkeys(self.stream(term, edge))
            self._keep((term, edge), found)
        return found

    def cached(self, term: Term, edge: Edge) -> dict[Term, None] | None:
        with self._lock:
            found = self._cache.get((term, edge))
            if found is not None:
                self._cache.move_to_end((term, edge))
            return found

    def stream(self, term: Term, edge: Edge) -> Iterator[Term]:
        """The same as `neighbours`, for a caller that may stop long before the end."""
        if edge.inverse:
            return (quad.subject.value for quad in self._match(None, edge.property, term))
        return (from_oxigraph(quad.object) for quad in self._match(term, edge.property, None))

    def pairs(self, edge: Edge) -> Iterator[tuple[Term, Term]]:
        """The start and the end of every use of an edge."""
        for quad in self._match(None, edge.property, None):
            pair = quad.subject.value, from_oxigraph(quad.object)
            yield pair[::-1] if edge.inverse else pair

    def facts(self, iri: str) -> Iterator[tuple[str, Term]]:
        return ((quad.predicate.value, from_oxigraph(quad.object)) for quad in self._match(iri, None, None))

    def properties_to(self, term: Term) -> Iterator[str]:
        """The property of each fact that has this object."""
        return (quad.predicate.value for quad in self._match(None, None, term))

    def _match(self, subject: Term | None, predicate: str | None, target: Term | None) -> Iterator[Any]:
        pattern: list[Any] = []
        for term in (subject, predicate, target):
            pattern.append(None if term is None else to_oxigraph(term))
            if term is not None and pattern[-1] is None:
                return
        if isinstance(pattern[0], ox.Literal):
            return
        try:
            for quad in self._store.quads_for_pattern(pattern[0], pattern[1], pattern[2], _DEFAULT_GRAPH):
                deadline.check()
                yield quad
        except (OSError, RuntimeError) as error:
            raise GraphUnavailableError(f"The graph's store cannot be read: {error}.") from error

    def _keep(self, key: tuple[Term, Edge], terms: dict[Term, None]) -> None:
        with self._lock:
            if key not in self._cache:
                self._cache[key] = terms
                self._cached_terms += _weight(terms)
            while self._cached_terms > _CACHED_TERMS:
                self._cached_terms -= _weight(self._cache.popitem(last=False)[1])


def _weight(terms: Collection[Term]) -> int:
    """An entry costs about as much as four of its terms."""
    return len(terms) + 4
