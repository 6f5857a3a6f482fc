"""Step 4: build readings by beam search, from the named things outward, along edges that the graph has."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import chain, product

from qa_core.analysis.span import NO_WORDS
from qa_core.graph import deadline
from qa_core.graph.protocol import SURVEY_SIZE, Graph
from qa_core.graph.query import Edge, Node
from qa_core.search import classes, flags, joins, measures, places, starts
from qa_core.search.candidate import Candidate, best, has_inner_order, loosened
from qa_core.search.edges import EdgeSelector, either_way, overlap
from qa_core.search.focus import is_what_is_asked
from qa_core.search.hops import steps
from qa_core.search.state import SearchState

_ROUNDS = 3
"""After the first fact. Each round asks the graph once."""
_LONGEST_CHAIN = 3
_EDGES = 6
"""How many edges are followed from a set. The likeliest names get more, and the least likely fewer."""
_BEAM = 6
_JOINED_A_NAME = 7
_KEPT = 30
_BEHIND = 7.0
"""How far a candidate may trail the best one and still be grown."""
_BEHIND_A_WHOLE = 4.0
"""The same, when the best one already explains every word."""


def compose(state: SearchState, graph: Graph) -> list[Candidate]:
    """Every candidate that the search builds, whole or not."""
    return _Search(state, graph).run()


class _Search:
    def __init__(self, state: SearchState, graph: Graph) -> None:
        question = state.question
        self.state, self.graph, self.selector = state, graph, EdgeSelector(state)
        self.whether = question.asks == "whether"
        self.has_operators = bool(question.superlatives or question.comparisons or question.cues or flags.named(state))
        self.edges: dict[Node, Mapping[Edge, int]] = {}
        self.things = starts.things(state)
        self.things += starts.alternatives(state, self.things)

    def run(self) -> list[Candidate]:
        self._survey(self.things)
        single = best(self._first_facts())
        fresh = [*single, *self._narrowed(_varied(single, 10)[:_KEPT]), *classes.whole_classes(self.state)]
        fresh += flags.marked(self.state)
        fresh += self._combined(single, fresh)
        found = [*self.things, *fresh]
        for number in range(_ROUNDS if found else 0):
            deadline.check()
            beam = self._beam(fresh, best(found)[0]) + ([] if number else self._measurable_things())
            self._survey([candidate for candidate in beam if not self._is_known_class(candidate)])
            grown = best(chain.from_iterable(map(self._grown, beam)), _KEPT)
            if not grown:
                break
            fresh = [*grown, *self._narrowed(_varied(grown, 10))]
            fresh += self._checked(fresh) if self.whether else best(self._joined(grown[:3], single), 10)
            found += fresh
        return found

    def _survey(self, candidates: Sequence[Candidate]) -> None:
        if nodes := list({candidate.node: None for candidate in candidates if candidate.node not in self.edges}):
            self.edges.update(zip(nodes, self.graph.edges(list(map(loosened, nodes))), strict=True))

    def _first_facts(self) -> Iterator[Candidate]:
        for rank, thing in enumerate(self.things):
            edges = flags.unflagged(self.state, thing, self.edges[thing.node])
            edges = either_way(self.state, edges) if self.whether else edges
            found = steps(self.selector, thing, edges, _EDGES + 4 * (rank < 2) - 2 * (rank > 4))
            yield from found
            yield from filter(
                None, (places.inside(self.state, candidate, thing, edges) for candidate in best(found, 2))
            )

    def _narrowed(self, candidates: Sequence[Candidate]) -> list[Candidate]:
        return [each for candidate in candidates for each in classes.narrowed(self.state, candidate)]

    def _joined(self, ones: Sequence[Candidate], others: Sequence[Candidate]) -> list[Candidate]:
        """Pairs that may describe the same things, where the second has the name that the first leaves."""
        state = self.state
        pairs = [
            (one, other)
            for one, other in product(ones, _varied(others, _JOINED_A_NAME)[:_KEPT])
            if one.named and joins.can_join(one, other) and (one.facts > 1 or one.named.first < other.named.first)
            if state.left_over(one.support).overlaps(other.named) and overlap(one.profile, other.profile) > 0
        ]
        return [joins.join(state, one, other) for one, other in _best_pairs(pairs, 2 * _KEPT)]

    def _combined(self, single: Sequence[Candidate], simple: Sequence[Candidate]) -> list[Candidate]:
        """What two first facts, or a first fact and a cue, make together."""
        state = self.state
        facts = _varied(single, _JOINED_A_NAME)[:_KEPT]
        found = self._joined(facts, single)
        found += [
            each for candidate in facts for each in joins.repeated(self.selector, candidate, self.things, self.edges)
        ]
        found += [each for candidate in facts for each in joins.also(state, candidate, facts)]
        found += [each for candidate in facts[:_BEAM] for each in joins.alike(state, candidate)]
        found = best(found, _KEPT)
        found += self._narrowed(found[: 2 * _BEAM])
        if state.question.cued("negation"):
            found += [each for base in _varied(simple, 5)[:_KEPT] for each in joins.negated(state, base, facts)]
        if self.whether:
            return found + self._checked([*simple, *found])
        qualified = (joins.qualified(state, thing, self.edges[thing.node], facts) for thing in self.things[:_BEAM])
        return found + best(chain.from_iterable(qualified), 3)

    def _checked(self, candidates: Sequence[Candidate]) -> list[Candidate]:
        """For a yes or no: is a named thing in one of these sets? Nothing here looks at whether it is."""
        sets = [candidate for candidate in _varied(candidates, _JOINED_A_NAME) if not candidate.is_thing][: 2 * _KEPT]
        turned = {thing.node: either_way(self.state, self.edges[thing.node]) for thing in self.things}
        pairs = _best_pairs(
            (pair for pair in product(self.things, sets) if not pair[0].used.overlaps(pair[1].used)), 3 * _KEPT
        )
        return best(
            (joins.member(self.state, thing, turned[thing.node], candidate) for thing, candidate in pairs), _KEPT
        )

    def _beam(self, fresh: Sequence[Candidate], leader: Candidate) -> list[Candidate]:
        """The best of the new candidates that leave something unsaid."""
        state = self.state
        whole = not self._is_open(leader) and not state.left_over(state.described(leader))
        if whole and state.schema.distant and len(leader.node.links) == 1 and not self.has_operators:
            return []  # A longer reading seldom wins then, and looking for one would cost a round trip.
        # Operators come last, so a candidate is less behind for having left them.
        pending = state.cost(NO_WORDS, dict.fromkeys(state.question.content.without(state.operator_words), 1.0))
        bar = leader.promise - (_BEHIND_A_WHOLE if whole else _BEHIND) + min(0.0, pending) / 2
        unfinished = (
            candidate
            for candidate in fresh
            if candidate.kind == "resource"
            and candidate.promise > bar
            and self._is_open(candidate)
            and not has_inner_order(candidate.node)
        )
        beam = _varied(unfinished, _BEAM)[: _BEAM + 1]
        if self.has_operators:  # A whole class explains few words, but "the longest river" starts from nothing else.
            beam += best(
                (
                    candidate
                    for candidate in fresh
                    if not candidate.named and not candidate.facts and candidate not in beam
                ),
                2,
            )
        return beam

    def _is_open(self, candidate: Candidate) -> bool:
        """Whether the question has more to say of this candidate than further names."""
        state = self.state
        left = state.left_over(state.described(candidate))
        return any(state.sorts[index] != "name" for index in left) or not is_what_is_asked(state, candidate)

    def _grown(self, candidate: Candidate) -> Iterator[Candidate]:
        """The candidate with one more fact or operator."""
        state = self.state
        known = self._is_known_class(candidate)
        edges = state.vocabulary.class_edges(candidate.node.classes[0]) if known else self.edges[candidate.node]
        if (known or candidate.size > SURVEY_SIZE) and self.graph.schema.complete:
            edges = {**self.selector.unsurveyed(candidate), **edges}
        yield from flags.flagged(state, candidate, edges)
        edges = flags.unflagged(state, candidate, edges)
        if self.has_operators:
            yield from measures.measured(state, candidate, edges, self.things)
            yield from measures.tallied(state, candidate)
            yield from measures.alive(state, candidate)
            yield from joins.lacking(state, candidate, edges)
            yield from joins.coinciding(state, candidate, edges)
        # A bare name has had its first facts, and one that is being checked leads no further.
        if candidate.facts < _LONGEST_CHAIN and not (candidate.is_thing and (self.whether or not candidate.node.links)):
            yield from steps(self.selector, candidate, edges, _EDGES)

    def _measurable_things(self) -> list[Candidate]:
        """The named things that an operator can apply to: "is X higher than…", "which is higher, X or Y"."""
        things = (thing for thing in self.things if self.whether or len(thing.node.terms) > 1)
        return _varied(things, 2)[:_BEAM] if self.has_operators else []

    def _is_known_class(self, candidate: Candidate) -> bool:
        """Whether it is a whole class whose edges the schema knows, which tells more than a look at a few members."""
        return (
            self.graph.schema.complete
            and bool(candidate.node.classes)
            and replace(candidate.node, classes=()) == Node()
        )


def _varied(candidates: Iterable[Candidate], each: int) -> list[Candidate]:
    """The best candidates, with so few of a kind that one strong start crowds out no other."""
    counts: Counter[object] = Counter()
    kept = []
    for candidate in best(candidates):
        start = candidate.named, candidate.uses[0][2]
        words = start, candidate.used
        bundle = words, candidate.edge, candidate.node.classes, candidate.node.links[1:]
        limits = {candidate.named: 1.5 * each, start: each, words: 0.6 * (each + 1), bundle: each / 4}
        if all(counts[kind] < limit for kind, limit in limits.items()):
            counts.update(limits.keys())
            kept.append(candidate)
    return kept


def _best_pairs(pairs: Iterable[tuple[Candidate, Candidate]], count: int) -> list[tuple[Candidate, Candidate]]:
    return sorted(pairs, key=lambda pair: -pair[0].promise - pair[1].promise)[:count]
