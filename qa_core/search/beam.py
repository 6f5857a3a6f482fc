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
from qa_core.search import classes, joins, measures, places, starts
from qa_core.search.candidate import Draft, best, has_inner_order, loosened
from qa_core.search.edges import Scout, overlap
from qa_core.search.focus import is_what_is_asked
from qa_core.search.hops import steps
from qa_core.search.state import Scene

_ROUNDS = 3
"""After the first fact. Each round asks the graph once."""
_LONGEST_CHAIN = 3
_EDGES = 6
"""How many edges are followed from a set. The likeliest names get more, and the least likely fewer."""
_BEAM = 6
_JOINED_A_NAME = 7
_KEPT = 30
_BEHIND = 7.0
"""How far a draft may trail the best one and still be grown."""
_BEHIND_A_WHOLE = 4.0
"""The same, when the best one already explains every word."""


def compose(scene: Scene, graph: Graph) -> list[Draft]:
    """Every draft that the search builds, whole or not."""
    return _Search(scene, graph).run()


class _Search:
    def __init__(self, scene: Scene, graph: Graph) -> None:
        question = scene.question
        self.scene, self.graph, self.scout = scene, graph, Scout(scene)
        self.whether = question.asks == "whether"
        self.has_operators = bool(question.superlatives or question.comparisons or question.cues)
        self.edges: dict[Node, Mapping[Edge, int]] = {}
        self.things = starts.things(scene)
        self.things += starts.alternatives(scene, self.things)

    def run(self) -> list[Draft]:
        self._survey(self.things)
        single = best(self._first_facts())
        fresh = [*single, *self._narrowed(_varied(single, 10)[:_KEPT]), *classes.whole_classes(self.scene)]
        fresh += self._combined(single, fresh)
        found = [*self.things, *fresh]
        for number in range(_ROUNDS if found else 0):
            deadline.check()
            beam = self._beam(fresh, best(found)[0]) + ([] if number else self._measurable_things())
            self._survey([draft for draft in beam if not self._is_known_class(draft)])
            grown = best(chain.from_iterable(map(self._grown, beam)), _KEPT)
            if not grown:
                break
            fresh = [*grown, *self._narrowed(_varied(grown, 10))]
            fresh += self._checked(fresh) if self.whether else best(self._joined(grown[:3], single), 10)
            found += fresh
        return found

    def _survey(self, drafts: Sequence[Draft]) -> None:
        if nodes := list({draft.node: None for draft in drafts if draft.node not in self.edges}):
            self.edges.update(zip(nodes, self.graph.edges(list(map(loosened, nodes))), strict=True))

    def _first_facts(self) -> Iterator[Draft]:
        for rank, thing in enumerate(self.things):
            edges = self.edges[thing.node]
            found = steps(self.scout, thing, edges, _EDGES + 4 * (rank < 2) - 2 * (rank > 4))
            yield from found
            yield from filter(None, (places.inside(self.scene, draft, thing, edges) for draft in best(found, 2)))

    def _narrowed(self, drafts: Sequence[Draft]) -> list[Draft]:
        return [each for draft in drafts for each in classes.narrowed(self.scene, draft)]

    def _joined(self, ones: Sequence[Draft], others: Sequence[Draft]) -> list[Draft]:
        """Pairs of drafts that may describe the same things, where the second has the name that the first leaves."""
        scene = self.scene
        pairs = [
            (one, other)
            for one, other in product(ones, _varied(others, _JOINED_A_NAME)[:_KEPT])
            if one.named and joins.can_join(one, other) and (one.facts > 1 or one.named.first < other.named.first)
            if scene.left_over(one.support).overlaps(other.named) and overlap(one.profile, other.profile) > 0
        ]
        return [joins.join(scene, one, other) for one, other in _best_pairs(pairs, 2 * _KEPT)]

    def _combined(self, single: Sequence[Draft], simple: Sequence[Draft]) -> list[Draft]:
        """What two first facts, or a first fact and a cue, make together."""
        scene = self.scene
        facts = _varied(single, _JOINED_A_NAME)[:_KEPT]
        found = self._joined(facts, single)
        found += [each for draft in facts for each in joins.repeated(self.scout, draft, self.things, self.edges)]
        found += [each for draft in facts for each in joins.also(scene, draft, facts)]
        found += [each for draft in facts[:_BEAM] for each in joins.alike(scene, draft)]
        found = best(found, _KEPT)
        found += self._narrowed(found[: 2 * _BEAM])
        if scene.question.cued("negation"):
            found += [each for base in _varied(simple, 5)[:_KEPT] for each in joins.negated(scene, base, facts)]
        if self.whether:
            return found + self._checked([*simple, *found])
        qualified = (joins.qualified(scene, thing, self.edges[thing.node], facts) for thing in self.things[:_BEAM])
        return found + best(chain.from_iterable(qualified), 3)

    def _checked(self, drafts: Sequence[Draft]) -> list[Draft]:
        """For a yes or no: is a named thing in one of these sets? Nothing here looks at whether it is."""
        sets = [draft for draft in _varied(drafts, _JOINED_A_NAME) if not draft.is_thing][: 2 * _KEPT]
        pairs = _best_pairs(
            (pair for pair in product(self.things, sets) if not pair[0].used.overlaps(pair[1].used)), 3 * _KEPT
        )
        return best((joins.member(self.scene, thing, self.edges[thing.node], draft) for thing, draft in pairs), _KEPT)

    def _beam(self, fresh: Sequence[Draft], leader: Draft) -> list[Draft]:
        """The best of the new drafts that leave something unsaid."""
        scene = self.scene
        whole = not self._is_open(leader) and not scene.left_over(scene.described(leader))
        # Operators come last, so a draft is less behind for having left them.
        pending = scene.cost(NO_WORDS, dict.fromkeys(scene.question.content.without(scene.operator_words), 1.0))
        bar = leader.promise - (_BEHIND_A_WHOLE if whole else _BEHIND) + min(0.0, pending) / 2
        unfinished = (
            draft
            for draft in fresh
            if draft.kind == "resource"
            and draft.promise > bar
            and self._is_open(draft)
            and not has_inner_order(draft.node)
        )
        beam = _varied(unfinished, _BEAM)[: _BEAM + 1]
        if self.has_operators:  # A whole class explains few words, but "the longest river" starts from nothing else.
            beam += best((draft for draft in fresh if not draft.named and not draft.facts and draft not in beam), 2)
        return beam

    def _is_open(self, draft: Draft) -> bool:
        """Whether the question has more to say of this draft than further names."""
        scene = self.scene
        left = scene.left_over(scene.described(draft))
        return any(scene.sorts[index] != "name" for index in left) or not is_what_is_asked(scene, draft)

    def _grown(self, draft: Draft) -> Iterator[Draft]:
        """The draft with one more fact or operator."""
        scene = self.scene
        known = self._is_known_class(draft)
        edges = scene.vocabulary.class_edges(draft.node.classes[0]) if known else self.edges[draft.node]
        if (known or draft.size > SURVEY_SIZE) and self.graph.schema.complete:
            edges = {**self.scout.unsurveyed(draft), **edges}
        if self.has_operators:
            yield from measures.measured(scene, draft, edges, self.things)
            yield from measures.tallied(scene, draft)
            yield from measures.alive(scene, draft)
            yield from joins.lacking(scene, draft, edges)
            yield from joins.coinciding(scene, draft, edges)
        # A bare name has had its first facts, and one that is being checked leads no further.
        if draft.facts < _LONGEST_CHAIN and not (draft.is_thing and (self.whether or not draft.node.links)):
            yield from steps(self.scout, draft, edges, _EDGES)

    def _measurable_things(self) -> list[Draft]:
        """The named things that an operator can apply to: "is X higher than…", "which is higher, X or Y"."""
        things = (thing for thing in self.things if self.whether or len(thing.node.terms) > 1)
        return _varied(things, 2)[:_BEAM] if self.has_operators else []

    def _is_known_class(self, draft: Draft) -> bool:
        """Whether it is a whole class whose edges the schema knows, which tells more than a look at a few members."""
        return self.graph.schema.complete and bool(draft.node.classes) and replace(draft.node, classes=()) == Node()


def _varied(drafts: Iterable[Draft], each: int) -> list[Draft]:
    """The best drafts, with so few of a kind that one strong start crowds out no other."""
    counts: Counter[object] = Counter()
    kept = []
    for draft in best(drafts):
        start = draft.named, draft.uses[0][2]
        words = start, draft.used
        way = words, draft.edge, draft.node.classes, draft.node.links[1:]
        limits = {draft.named: 1.5 * each, start: each, words: 0.6 * (each + 1), way: each / 4}
        if all(counts[kind] < limit for kind, limit in limits.items()):
            counts.update(limits.keys())
            kept.append(draft)
    return kept


def _best_pairs(pairs: Iterable[tuple[Draft, Draft]], count: int) -> list[tuple[Draft, Draft]]:
    return sorted(pairs, key=lambda pair: -pair[0].promise - pair[1].promise)[:count]
