"""Finds a node's members one at a time, for a search that needs only the first few of many nodes.

It gives what the node's SPARQL gives. It is faster at this because the index knows how many facts each thing has on
each edge: the walk starts from the condition that the fewest things meet, and tests those against the others.
"""

import math
from collections.abc import Callable, Collection, Iterable, Iterator
from dataclasses import replace
from functools import partial
from itertools import islice

from qa_core.graph import deadline
from qa_core.graph.bounds import COMPARE, compares, within
from qa_core.graph.index.reader import Index
from qa_core.graph.query import Bound, Edge, Link, Node, Term
from qa_core.graph.triples import Triples
from qa_core.graph.vocabulary import RDF_TYPE

Test = Callable[[Term], bool]
Source = tuple[float, Callable[[], Iterable[Term]], Node]
"""About how many candidates it gives, the way to get them, and what they must still be tested for."""

_FEW = 64
"""So many things are read at once, and their facts counted exactly."""
_FAN_OUT = 5
_MEMBERS = Edge(RDF_TYPE, inverse=True)
_ANYTHING = Node()


class Walk:
    """One batch's walk. `ranked` gives the members of a node that has an order."""

    def __init__(self, index: Index, triples: Triples, ranked: Callable[[Node], Collection[Term]]) -> None:
        self._index = index
        self._triples = triples
        self._ranked = ranked
        self._sources: dict[Node, Source] = {}
        self._small: dict[Node, dict[Term, None] | None] = {}

    def members(self, node: Node) -> Iterator[Term]:
        _, candidates, rest = self._source(node)
        test = self._test(rest)
        seen = set()
        for term in candidates():
            if term not in seen:
                seen.add(term)
                deadline.check()
                if test(term):
                    yield term

    # Where to start.

    def _source(self, node: Node) -> Source:
        source = self._sources.get(node)
        if source is None:
            source = self._sources[node] = min(self._choices(node), key=lambda choice: choice[0])
        return source

    def _choices(self, node: Node) -> Iterator[Source]:
        if node.order:
            yield node.order.limit, partial(self._ranked, node), _ANYTHING
            return
        if node.terms:
            yield len(node.terms), lambda: node.terms, replace(node, terms=())
            return
        for position, link in enumerate(node.links):
            if not link.negated:
                others = node.links[:position] + node.links[position + 1 :]
                yield *self._along(link), node if link.count else replace(node, links=others)
        if node.classes:
            known = self._index.schema.classes
            size = sum(known[iri].count if iri in known else self._degree(iri, _MEMBERS) for iri in node.classes)
            yield size, partial(self._step, node.classes, (_MEMBERS,)), replace(node, classes=())
        for edge in node.same or ():
            yield self._uses((edge,)), partial(self._scan, Link((edge,), _ANYTHING)), node
        # Nothing can be listed from a negation or a bound alone.
        yield math.inf, tuple, node

    def _along(self, link: Link) -> tuple[float, Callable[[], Iterable[Term]]]:
        """Walk back from the members of the link's far end, or else read every use of its edges."""
        back = tuple(edge.reversed() for edge in link.edges)
        inward = tuple(Edge(iri, inverse=True) for iri in link.inside)
        uses, far = self._uses(link.edges), self._source(link.node)[0]
        few = self._few(link.node)
        if few is not None:
            size = sum(self._degree(term, edge) for term in few for edge in back)
            size += _FAN_OUT * sum(self._degree(term, edge) for term in few for edge in inward)
        else:
            size = far * _FAN_OUT * (_FAN_OUT if inward else 1)
        if size > uses * (_FAN_OUT if inward else 1):
            return uses, partial(self._scan, link)

        def candidates() -> Iterator[Term]:
            for term in self.members(link.node) if few is None else few:
                yield from self._step((term,), back)
                if inward:
                    yield from self._step(self._step((term,), inward), back)

        return size, candidates

    def _few(self, node: Node) -> dict[Term, None] | None:
        """All of a node's members, if they are cheap to list."""
        if node not in self._small:
            cheap = bool(node.terms or node.order) or self._source(node)[0] <= _FEW
            self._small[node] = dict.fromkeys(self.members(node)) if cheap else None
        return self._small[node]

    def _uses(self, edges: Iterable[Edge]) -> int:
        return sum(self._index.schema.property(edge.property).count for edge in edges)

    def _degree(self, term: Term, edge: Edge) -> int:
        """How many things an edge leads to, or a guess above zero where the index does not count them."""
        record = self._index.record(term)
        if edge == _MEMBERS and isinstance(term, str) and not (record and edge in record.edges):
            known = self._index.schema.classes.get(term)
            return known.count if known else _FEW + 1
        if isinstance(term, str):
            return record.edges.get(edge, 0) if record else 0
        return (record.edges.get(edge, _FEW + 1) if record else _FEW + 1) if edge.inverse else 0

    def _step(self, terms: Iterable[Term], edges: tuple[Edge, ...]) -> Iterator[Term]:
        for term in terms:
            for edge in edges:
                degree = self._degree(term, edge)
                if degree > _FEW and self._triples.cached(term, edge) is None:
                    # Most callers stop within the first few. One that goes on will want the rest, and again.
                    yield from islice(self._triples.stream(term, edge), _FEW)
                    yield from islice(self._triples.neighbours(term, edge), _FEW, None)
                elif degree:
                    yield from self._triples.neighbours(term, edge)

    def _scan(self, link: Link) -> Iterator[Term]:
        arrives = self._arrives(link)
        return (near for edge in link.edges for near, far in self._triples.pairs(edge) if arrives(far))

    # How to test a candidate.

    def _test(self, node: Node) -> Test:
        if node.order:
            return set(self._ranked(node)).__contains__
        tests: list[Test] = []
        if node.terms:
            tests.append(set(node.terms).__contains__)
        if node.excluded:
            tests.append(lambda term: term not in node.excluded)
        if node.classes:
            tests.append(partial(self._is_a, node.classes))
        tests += map(self._bound_test, node.bounds)
        tests += map(self._link_test, node.links)
        if node.same:
            first, second = node.same
            tests.append(lambda term: not set(self._step((term,), (first,))).isdisjoint(self._step((term,), (second,))))
        return tests[0] if len(tests) == 1 else lambda term: all(test(term) for test in tests)

    def _is_a(self, classes: tuple[str, ...], term: Term) -> bool:
        record = self._index.record(term)
        if record is None:
            return False
        if not record.stated.isdisjoint(classes):
            return True
        # The index leaves YAGO's classes to the store.
        others = [iri for iri in classes if iri not in self._index.schema.classes]
        return any(iri in self._triples.neighbours(term, Edge(RDF_TYPE)) for iri in others)

    def _bound_test(self, bound: Bound) -> Test:
        limit = bound.limit
        if not isinstance(limit, Node):
            return lambda term: within(term, bound, limit)
        others = list(self.members(limit))
        return lambda term: any(compares(term, bound, other) for other in others)

    def _link_test(self, link: Link) -> Test:
        if link.count:
            return partial(self._reaches_enough, link, link.count, self._test(link.node))
        if link.node == _ANYTHING and not link.inside:
            return lambda term: any(self._has(term, edge) for edge in link.edges) != link.negated
        arrives = self._arrives(link)
        return lambda term: any(map(arrives, self._step((term,), link.edges))) != link.negated

    def _has(self, term: Term, edge: Edge) -> bool:
        if isinstance(term, str) and edge != _MEMBERS:
            return self._degree(term, edge) > 0
        return any(True for _ in self._triples.stream(term, edge))

    def _reaches_enough(self, link: Link, count: Bound, test: Test, term: Term) -> bool:
        reached = set(self._step((term,), link.edges))
        reached |= set(self._step(reached, tuple(map(Edge, link.inside))))
        total = sum(map(test, reached))
        # A group with no member does not exist, so "fewer than two" needs one.
        return (total > 0 and COMPARE[count.operator](total, count.limit)) != link.negated

    def _arrives(self, link: Link) -> Test:
        """Whether the far end of one of the link's edges is good enough."""
        few = self._few(link.node)
        test = self._test(link.node) if few is None else few.__contains__
        outward = tuple(map(Edge, link.inside))
        if not outward:
            return test
        return lambda term: test(term) or any(map(test, self._step((term,), outward)))
