"""Step 4: build readings by beam search, from the named things outward, along edges that the graph has."""

from __future__ import annotations

import itertools
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace

from qa_core.analysis.question import indexes
from qa_core.graph import deadline
from qa_core.graph.protocol import Graph
from qa_core.graph.query import Edge, Node
from qa_core.reading import joins, measures, starts
from qa_core.reading.draft import Draft, promise, unordered
from qa_core.reading.scene import Scene
from qa_core.reading.steps import Stepper

_ROUNDS = 3
"""After the first fact. Each round asks the graph once."""
_LONGEST_CHAIN = 3
_EDGES_A_THING = 6
_EDGES_A_SET = 6
_BEAM = 6
_JOINED_A_NAME = 7
_KEPT = 30
_SOME = 0.2
_BEHIND = 6.0
"""How far a draft may trail the best one and still be grown."""
_BEHIND_A_WHOLE = 3.0
"""The same, when the best one already explains every word."""


class Search:
    def __init__(self, scene: Scene, graph: Graph) -> None:
        self.scene, self.graph, self.stepper = scene, graph, Stepper(scene)
        self.whether = scene.question.asks == "whether"
        self.edges: dict[Node, Mapping[Edge, int]] = {}
        self.things = starts.things(scene)
        self.things += starts.alternatives(scene, self.things)

    def drafts(self) -> list[Draft]:
        """Every draft that was built, whole or not."""
        self._survey(self.things)
        single = self._first_facts()
        fresh = [*single, *self._narrowed(single), *starts.classes(self.scene)]
        fresh += self._combined(single, fresh)
        found = [*self.things, *fresh]
        for number in range(_ROUNDS if found else 0):
            deadline.check()
            grown = self._grow(fresh, found, () if number else self._measurable_things())
            if not grown:
                break
            fresh = [*grown, *self._narrowed(grown)]
            fresh += self._checked(fresh) if self.whether else self._best(self._joined(self._best(grown, 3), single), 10)
            found += fresh
        return found

    def _best(self, drafts: Iterable[Draft], count: int) -> list[Draft]:
        return sorted(drafts, key=promise, reverse=True)[:count]

    def _survey(self, drafts: Sequence[Draft]) -> None:
        nodes = list({draft.node: None for draft in drafts if draft.node not in self.edges})
        if nodes:
            self.edges.update(zip(nodes, self.graph.edges(list(map(unordered, nodes))), strict=True))

    def _first_facts(self) -> list[Draft]:
        found = []
        for rank, thing in enumerate(self.things):
            edges = self.edges[thing.node]
            steps = self.stepper.steps(thing, edges, _EDGES_A_THING + 4 * (rank < 2) - 2 * (rank > 4))
            found += steps + [wider for step in self._best(steps, 2) if (wider := self.stepper.inside(step, thing, edges))]
        return self._best(found, len(found))

    def _narrowed(self, drafts: Sequence[Draft]) -> list[Draft]:
        return [each for draft in self._varied(drafts, 10)[:_KEPT] for each in self.stepper.with_classes(draft)]

    def _varied(self, drafts: Iterable[Draft], each: int) -> list[Draft]:
        """The best drafts for each name, and for each choice of words, so that one strong start crowds out no other."""
        counts: Counter[object] = Counter()
        kept = []
        for draft in sorted(drafts, key=promise, reverse=True):
            if counts[draft.named] < each and counts[draft.named, draft.used] < (each + 1) * 0.6:
                counts.update((draft.named, (draft.named, draft.used)))
                kept.append(draft)
        return kept

    def _is_open(self, draft: Draft) -> bool:
        """Whether the question has more to say than this draft does."""
        asks, share = self.scene.question.asks, self.scene.share
        unsaid = asks == "when" and draft.kind != "date"
        if self.scene.question.content & ~draft.used:  # A word that seemed a mere echo may be the missing step.
            unsaid = unsaid or (asks == "who" and not share(draft.profile, "person") + share(draft.profile, "organisation") > _SOME)
        left = self.scene.left_over(self.scene.described(draft))
        return unsaid or any(self.scene.sorts[index] != "name" for index in indexes(left))

    def _joined(self, ones: Sequence[Draft], others: Sequence[Draft]) -> list[Draft]:
        scene = self.scene
        others = self._varied(others, _JOINED_A_NAME)[:_KEPT]
        pairs = [
            (one, other)
            for one, other in itertools.product(ones, others)
            if one.named and one.used & -one.used != other.used & -other.used and joins.can_join(one, other)
            if one.facts > 1 or one.named < other.named
            if scene.left_over(one.support) & other.named and joins.overlap(one.profile, other.profile) > 0
        ]
        pairs.sort(key=lambda pair: -pair[0].promise - pair[1].promise)
        return [joins.join(scene, one, other) for one, other in pairs[: 2 * _KEPT]]

    def _combined(self, single: Sequence[Draft], simple: Sequence[Draft]) -> list[Draft]:
        """What two first facts, or a first fact and a cue, make together."""
        scene = self.scene
        best = self._varied(single, _JOINED_A_NAME)[:_KEPT]
        named = {thing.node: thing for thing in self.things}
        found = self._joined(best, single)
        found += [each for draft in best for each in joins.repeated(self.stepper, draft, named, self.edges)]
        found += [each for draft in best[:_BEAM] for each in joins.alike(scene, draft)]
        found = self._best(found, _KEPT)
        found += [each for draft in found[: 2 * _BEAM] for each in self.stepper.with_classes(draft)]
        if scene.question.cued("negation"):
            found += [each for base in self._varied(simple, 3)[:_KEPT] for each in joins.negated(scene, base, best)]
        if self.whether:
            return found + self._checked([*simple, *found])
        qualified = (joins.qualified(scene, thing, self.edges[thing.node], best) for thing in self.things[:_BEAM])
        return found + self._best(itertools.chain(*qualified), 3)

    def _checked(self, drafts: Sequence[Draft]) -> list[Draft]:
        """For a yes or no: is a named thing in one of these sets? Nothing here looks at whether it is."""
        sets = [draft for draft in self._varied(drafts, _JOINED_A_NAME) if not draft.is_thing][: 2 * _KEPT]
        pairs = [(thing, draft) for thing in self.things for draft in sets if not thing.used & draft.used]
        pairs.sort(key=lambda pair: -pair[0].promise - pair[1].promise)
        return self._best((joins.member(self.stepper, thing, self.edges[thing.node], draft) for thing, draft in pairs[: 3 * _KEPT]), _KEPT)

    def _grow(self, fresh: Sequence[Draft], found: Sequence[Draft], things: Sequence[Draft]) -> list[Draft]:
        """One more fact or operator on the best of the drafts that leave something unsaid."""
        scene, question = self.scene, self.scene.question
        # Operators come last, so a draft is not behind for having left them.
        pending = scene.cost(0, dict.fromkeys(indexes(~scene.operator_words & question.content), 1.0))
        best = max(found, key=promise)
        bar = best.promise - (_BEHIND if self._is_open(best) or scene.left_over(scene.described(best)) else _BEHIND_A_WHOLE) + min(0.0, pending) / 2
        operators = bool(question.superlatives or question.comparisons or question.cues)
        open_drafts = [
            draft
            for draft in fresh
            if draft.kind == "resource" and draft.promise > bar and self._is_open(draft)
            if not any(node.order for link in draft.node.links for node in link.node.walk())
        ]
        beam = [*self._varied(open_drafts, _BEAM - 1)[:_BEAM], *things]
        if operators:  # A whole class explains few words, but "the longest river" starts from nothing else.
            beam += self._best((draft for draft in fresh if not draft.named and not draft.facts and draft not in beam), 2)
        self._survey([draft for draft in beam if not self._is_known_class(draft)])
        grown: list[Draft] = []
        for draft in beam:
            known = self._is_known_class(draft)
            edges = scene.vocabulary.class_edges(draft.node.classes[0]) if known else self.edges[draft.node]
            if operators:
                grown += measures.measured(scene, draft, edges, self.things)
                grown += measures.tallied(scene, draft)
                grown += measures.alive(scene, draft)
                grown += joins.lacking(scene, draft, edges)
                grown += joins.coinciding(scene, draft, edges)
            if draft.facts < _LONGEST_CHAIN and (not draft.is_thing or draft.node.links) and not (self.whether and draft.is_thing):
                grown += self.stepper.steps(draft, edges, _EDGES_A_SET)
        return self._best(grown, _KEPT)

    def _measurable_things(self) -> list[Draft]:
        """The named things that an operator can apply to: "is X higher than…", "which is higher, X or Y"."""
        question = self.scene.question
        if not (question.superlatives or question.comparisons or question.cues):
            return []
        return self._varied((thing for thing in self.things if self.whether or len(thing.node.terms) > 1), 2)[:_BEAM]

    def _is_known_class(self, draft: Draft) -> bool:
        """Whether it is a whole class whose edges the schema knows, which tells more than a look at a few members."""
        return self.graph.schema.complete and bool(draft.node.classes) and replace(draft.node, classes=()) == Node()


def compose(scene: Scene, graph: Graph) -> list[Draft]:
    return Search(scene, graph).drafts()
