"""Single steps in the Oxigraph store, with a cache of bounded size."""

import threading
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path
from typing import Any

import pyoxigraph as ox
from cachetools import LRUCache

from qa_core.errors import GraphUnavailableError
from qa_core.graph import deadline
from qa_core.graph.query import Edge, Term
from qa_core.graph.terms import from_oxigraph, graphs_asked, to_oxigraph

_CACHED_TERMS = 200_000


class Triples:
    def __init__(self, folder: Path) -> None:
        self._store = ox.Store.read_only(str(folder))
        self._graphs = graphs_asked(self._store)
        self._lock = threading.Lock()
        # An entry costs about as much as four of its terms.
        self._cache: LRUCache[tuple[Term, Edge], tuple[Term, ...]] = LRUCache(
            _CACHED_TERMS, lambda terms: len(terms) + 4
        )

    def neighbours(self, term: Term, edge: Edge) -> tuple[Term, ...]:
        """All that an edge leads to, in the store's order."""
        found = self.cached(term, edge)
        if found is None:
            found = tuple(self.stream(term, edge))
            # The cache refuses what is larger than itself.
            with self._lock, suppress(ValueError):
                self._cache[term, edge] = found
        return found

    def cached(self, term: Term, edge: Edge) -> tuple[Term, ...] | None:
        with self._lock:
            return self._cache.get((term, edge))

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
            for graph in self._graphs:
                for quad in self._store.quads_for_pattern(pattern[0], pattern[1], pattern[2], graph):
                    deadline.check()
                    yield quad
        except (OSError, RuntimeError) as error:
            raise GraphUnavailableError(f"The graph's store cannot be read: {error}.") from error
