"""The steps that a walk is made of, each taken in the index or in the store, whichever is cheaper.

Large sets are sorted arrays of ids, so that "bands from the United States" reads neither all bands nor all that is
American.
"""

import math
from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import islice

import numpy as np

from qa_core.graph.index.reader import Ids, Index
from qa_core.graph.index.tables import node_id, node_key
from qa_core.graph.query import Edge, Term
from qa_core.graph.triples import Triples
from qa_core.graph.vocabulary import RDF_TYPE

FEW = 64
"""So many things are read at once, and their facts counted exactly."""
_OPENING = 3
"""What it costs to start reading a thing's facts, counted in facts."""
TYPE = Edge(RDF_TYPE)
MEMBERS = TYPE.reversed()


class TooFarError(Exception):
    """The walk has used up its steps."""


@dataclass(slots=True)
class Steps:
    index: Index
    triples: Triples
    left: float = math.inf
    """How many more facts may be read. They are counted whether cached or not, so that results do not vary."""

    def spend(self, facts: float) -> None:
        self.left -= facts
        if self.left < 0:
            raise TooFarError

    def class_size(self, classes: Iterable[str]) -> int:
        return sum(self.degree(iri, MEMBERS) for iri in classes)

    def uses(self, edges: Iterable[Edge]) -> int:
        return sum(self.index.schema.property(edge.property).count for edge in edges)

    def degree(self, term: Term, edge: Edge) -> int:
        """How many things an edge leads to, or a guess above zero where the index does not count them."""
        record = self.index.record(term)
        if record and (counted := self.index.degree(record, edge)):
            return counted
        if not isinstance(term, str):
            return FEW + 1 if edge.inverse else 0
        if edge != MEMBERS:
            return 0
        known = self.index.schema.classes.get(term)
        return known.count if known else FEW + 1

    def take(self, terms: Iterable[Term], edges: tuple[Edge, ...]) -> Iterator[Term]:
        for term in terms:
            for edge in edges:
                degree = self.degree(term, edge)
                self.spend(_OPENING + min(degree, FEW))
                if edge == MEMBERS and self.index.schema.site:  # The store has no rdf:type for them.
                    yield from self.index.terms(self.index.posting(TYPE, term))
                elif degree > FEW:
                    # Most callers stop within the first few. One that goes on will want the rest, and again.
                    yield from islice(self.triples.cached(term, edge) or self.triples.stream(term, edge), FEW)
                    self.spend(degree)
                    yield from islice(self.triples.neighbours(term, edge), FEW, None)
                elif degree:
                    yield from self.triples.neighbours(term, edge)

    def is_a(self, classes: tuple[str, ...], term: Term) -> bool:
        record = self.index.record(term)
        if record is None:
            return False
        if not record.stated.isdisjoint(classes):
            return True
        # The index leaves YAGO's classes to the store.
        others = [iri for iri in classes if iri not in self.index.schema.classes]
        return any(iri in self.triples.neighbours(term, TYPE) for iri in others)

    def has(self, term: Term, edge: Edge) -> bool:
        if isinstance(term, str) and edge != MEMBERS:
            return self.degree(term, edge) > 0
        return any(True for _ in self.triples.stream(term, edge))

    def subjects(self, edges: Iterable[Edge], targets: Collection[Term]) -> Ids:
        """The things that one of these forward edges leads to one of the targets."""
        parts = []
        for edge in edges:
            for target in targets:
                # A typed literal shares its key with the plain string, whose posting is not its own.
                ids = self.index.posting(edge, target) if isinstance(target, str) or not target.datatype else None
                if ids is None or not len(ids):
                    record = self.index.record(target)
                    if record and isinstance(target, str) and not self.index.degree(record, edge.reversed()):
                        continue
                    terms = self.triples.neighbours(target, edge.reversed())
                    ids = np.array(sorted(node_id(node_key(term)) for term in terms), np.int64)
                parts.append(ids)
        return _union(parts)

    def users(self, edges: Iterable[Edge]) -> Ids:
        """The things that have one of these edges."""
        return _union([self.index.posting(edge, None) for edge in edges])


def intersection(parts: Sequence[Ids]) -> Ids:
    ids, *others = sorted(parts, key=len)
    for other in others:
        if len(ids):
            ids = ids[other.take(other.searchsorted(ids), mode="clip") == ids]
    return ids


def _union(parts: Sequence[Ids]) -> Ids:
    if len(parts) == 1:
        return parts[0]
    return np.unique(np.concatenate(parts)) if parts else np.empty(0, np.int64)
