"""Finds a node's members one at a time, for a search that needs only the first few of many nodes.

It gives what the node's SPARQL gives. It is faster at this because the index knows how many facts each thing has on
each edge: the walk starts from the condition that the fewest things meet, and tests those against the others.
"""

import math
from collections.abc import Callable, Collection, Iterable, Iterator
from dataclasses import replace
from functools import partial
from itertools import chain

from qa_core.graph import deadline
from qa_core.graph.bounds import COMPARE, compares, within
from qa_core.graph.index.reader import Ids
from qa_core.graph.query import Bound, Edge, Link, Node, Term
from qa_core.graph.steps import FEW, MEMBERS, TYPE, Steps, intersection

Test = Callable[[Term], bool]
Source = tuple[float, Callable[[], Iterable[Term]], Node]
"""About how many candidates it gives, the way to get them, and what they must still be tested for."""

MANY = 600
"""Beyond so many candidates, Oxigraph is faster at testing them."""

_FAN_OUT = 5
_ANYTHING = Node()


def is_anchored(node: Node) -> bool:
    """Whether a link leads to a named thing, which Oxigraph may not think to start from."""
    return bool(node.terms) or any(is_anchored(link.node) for link in node.links)


def _is_forward(link: Link) -> bool:
    return not any(edge.inverse for edge in link.edges)


class Walk:
    """One batch's walk. `select` runs the SPARQL of a node that is beyond it, such as one with an order."""

    def __init__(self, steps: Steps, select: Callable[[Node], Collection[Term]]) -> None:
        self.steps = steps
        self._select = select
        self._sources: dict[Node, Source] = {}
        self._small: dict[Node, dict[Term, None] | None] = {}

    def members(self, node: Node) -> Iterator[Term]:
        size, candidates, rest = self.source(node)
        test = self.test(rest)
        # Oxigraph sifts values several times faster, once it is clear that the first few will not do.
        sifting = size > MANY and not is_anchored(node)
        seen: set[Term] = set()
        misses = 0
        for term in candidates():
            if term not in seen:
                seen.add(term)
                deadline.check()
                self.steps.spend(1)
                if test(term):
                    yield term
                elif sifting and (misses := misses + 1) > MANY / 4:
                    yield from (term for term in self._select(node) if term not in seen)
                    return

    # Where to start.

    def source(self, node: Node) -> Source:
        source = self._sources.get(node)
        if source is None:
            source = min(self._choices(node), key=lambda choice: choice[0])
            if source[0] > FEW and not (node.terms or node.order):
                source = min([*self._narrowed(node), source], key=lambda choice: choice[0])
            self._sources[node] = source
        return source

    def _narrowed(self, node: Node) -> Iterator[Source]:
        """The things that meet all the conditions that the index has lists for."""
        parts, untested = [], []
        if node.classes:
            parts.append(self.steps.subjects([TYPE], node.classes))
        # An inverse edge may start at a number or a date, which has no id, unless the members are subjects too.
        have_ids = bool(node.classes) or any(_is_forward(link) and not link.negated for link in node.links)
        for link in node.links:
            exact = _is_forward(link) and not (link.negated or link.inside or link.count)
            if exact and (few := self._few(link.node)) is not None:
                parts.append(self.steps.subjects(link.edges, few))
                continue
            untested.append(link)
            if have_ids and not link.negated and MEMBERS not in link.edges:
                parts.append(self.steps.users(link.edges))
        if parts:
            ids = intersection(parts)
            yield len(ids), partial(self.steps.index.terms, ids), replace(node, classes=(), links=tuple(untested))

    def _choices(self, node: Node) -> Iterator[Source]:
        if node.order:
            yield node.order.limit, partial(self._select, node), _ANYTHING
            return
        if node.terms:
            yield len(node.terms), lambda: node.terms, replace(node, terms=())
            return
        for position, link in enumerate(node.links):
            if not link.negated:
                others = node.links[:position] + node.links[position + 1 :]
                yield *self._along(link), node if link.count else replace(node, links=others)
        if node.classes:
            size = self.steps.class_size(node.classes)
            yield size, partial(self.steps.take, node.classes, (MEMBERS,)), replace(node, classes=())
        for edge in node.same or ():
            yield self.steps.uses((edge,)), partial(self._scan, Link((edge,), _ANYTHING)), node
        # Nothing can be listed from a negation or a bound alone.
        yield math.inf, tuple, node

    def _along(self, link: Link) -> tuple[float, Callable[[], Iterable[Term]]]:
        """Walk back from the members of the link's far end, or else read every use of its edges."""
        back = tuple(edge.reversed() for edge in link.edges)
        inward = tuple(Edge(iri, inverse=True) for iri in link.inside)
        far, uses = link.node, self.steps.uses(link.edges)
        if far == _ANYTHING:
            return uses, partial(self._scan, link)
        if self._few(far) is None and not inward:
            # Only the members that have the edge matter, and the index knows them.
            far = replace(far, links=(*far.links, Link(back, _ANYTHING)))
        few = self._few(far)
        if few is None:
            starts = self.source(far)[0]
            if starts > uses:
                return uses, partial(self._scan, link)
            size = min(uses, starts * _FAN_OUT * (_FAN_OUT if inward else 1))
        else:
            size = sum(self.steps.degree(term, edge) for term in few for edge in back)
            places = self._places(link, few)
            size += _FAN_OUT * len(places)
            if size > uses * _FAN_OUT:
                return uses, partial(self._scan, link)

        def candidates() -> Iterator[Term]:
            if few is not None:
                yield from self.steps.take(chain(few, self.steps.index.terms(places)), back)
                return
            for term in self.members(far):
                yield from self.steps.take(chain((term,), self.steps.take((term,), inward)), back)

        return size, candidates

    def _places(self, link: Link, larger: Collection[Term]) -> Ids:
        """The places inside the larger ones that the link's edges lead to."""
        inside = self.steps.subjects(map(Edge, link.inside), larger)
        if not len(inside):
            return inside
        return intersection([inside, self.steps.users(edge.reversed() for edge in link.edges)])

    def _few(self, node: Node) -> dict[Term, None] | None:
        """All of a node's members, if they are cheap to list."""
        if node not in self._small:
            cheap = bool(node.terms or node.order) or self.source(node)[0] <= FEW
            self._small[node] = dict.fromkeys(self.members(node)) if cheap else None
        return self._small[node]

    def _scan(self, link: Link) -> Iterator[Term]:
        arrives = self._arrives(link)
        for near, far in chain.from_iterable(map(self.steps.triples.pairs, link.edges)):
            self.steps.spend(2)
            if arrives(far):
                yield near

    # How to test a candidate.

    def test(self, node: Node) -> Test:
        if node.order:
            return set(self._select(node)).__contains__
        tests: list[Test] = []
        if node.terms:
            tests.append(set(node.terms).__contains__)
        if node.excluded:
            tests.append(lambda term: term not in node.excluded)
        if node.classes:
            tests.append(partial(self.steps.is_a, node.classes))
        tests += map(self._bound_test, node.bounds)
        tests += map(self._link_test, node.links)
        if node.same:
            first, second = node.same
            tests.append(
                lambda term: not set(self.steps.take((term,), (first,))).isdisjoint(self.steps.take((term,), (second,)))
            )
        return tests[0] if len(tests) == 1 else lambda term: all(test(term) for test in tests)

    def _bound_test(self, bound: Bound) -> Test:
        limit = bound.limit
        if not isinstance(limit, Node):
            return lambda term: within(term, bound, limit)
        others = list(self.members(limit))
        return lambda term: any(compares(term, bound, other) for other in others)

    def _link_test(self, link: Link) -> Test:
        if link.count:
            return partial(self._reaches_enough, link, link.count, self.test(link.node))
        if link.node == _ANYTHING and not link.inside:
            return lambda term: any(self.steps.has(term, edge) for edge in link.edges) != link.negated
        arrives = self._arrives(link)
        few = None if link.inside else self._few(link.node)
        back = tuple(edge.reversed() for edge in link.edges)

        def size(terms: Iterable[Term], edges: tuple[Edge, ...]) -> int:
            return sum(self.steps.degree(term, edge) for term in terms for edge in edges)

        def test(term: Term) -> bool:
            # Whether a hub is linked to a thing is read from the thing's side.
            if few is not None and FEW < size((term,), link.edges) > size(few, back):
                return (term in self.steps.take(few, back)) != link.negated
            return any(map(arrives, self.steps.take((term,), link.edges))) != link.negated

        return test

    def _reaches_enough(self, link: Link, count: Bound, test: Test, term: Term) -> bool:
        reached = set(self.steps.take((term,), link.edges))
        reached |= set(self.steps.take(reached, tuple(map(Edge, link.inside))))
        total = sum(map(test, reached))
        # A group with no member does not exist, so "fewer than two" needs one.
        return (total > 0 and COMPARE[count.operator](total, count.limit)) != link.negated

    def _arrives(self, link: Link) -> Test:
        """Whether the far end of one of the link's edges is good enough."""
        few = self._few(link.node)
        test = self.test(link.node) if few is None else few.__contains__
        outward = tuple(map(Edge, link.inside))
        if not outward:
            return test
        return lambda term: test(term) or any(map(test, self.steps.take((term,), outward)))
