"""Choose what each token of a shape stands for, and join it to the tree of things that came before."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping, Sequence
from itertools import chain, pairwise, product
from typing import NamedTuple

from qa_core.graph.schema_graph import Attribute, Join, SchemaGraph, Vertex, is_sideways, narrowest
from qa_core.linking.tokens import Choice, Token
from qa_core.ranking import table_features as f
from qa_core.ranking.table_features import Evidence, Weights, score
from qa_core.shaping.shape import Part, Shape

_BEHIND = 4.0
_BONUS = 0.5
"""What joining a choice to the tree may add to its score."""
_CHOICES = 6
_LIKELY = 1.0
_PLAUSIBLE = -2.0
_OWNING = {"of", "preposition", "in", "from", "to", "have", "be", "verb", "by", "none"}


class Place(NamedTuple):
    """A thing of the tree, with the index of its parent and the join that leads from it."""

    vertex: Vertex
    parent: int = -1
    join: Join | None = None


class Binding(NamedTuple):
    choice: Choice
    place: int
    other: int = -1
    """For a join, the place at its near end."""


class Grounding(NamedTuple):
    score: float
    shape: Shape
    places: tuple[Place, ...] = ()
    bindings: Mapping[Token, Binding] = {}
    evidence: Evidence = ()
    last: Binding | None = None


class Grounder:
    def __init__(self, shape: Shape, schema_graph: SchemaGraph, weights: Weights) -> None:
        self.words, self.shape, self.schema_graph, self.weights = shape.question.words, shape, schema_graph, weights
        self.classes = [_classes(part) for part in shape.parts]
        values = (token for part in shape.parts for token in part.tokens() if token.kind == "value")
        self.valued = {each.vertex for token in values for each in token.choices[:2]}
        joins = (each.target for part in shape.parts for token in part.tokens() for each in token.choices[:2])
        self.said = frozenset[Vertex | str](
            [
                *(vertex for found in self.classes for vertex in found),
                *(j.edge.property for j in joins if isinstance(j, Join)),
            ]
        )

    def groundings(self, width: int) -> list[Grounding]:
        beam = [Grounding(score(self.shape.evidence, self.weights), self.shape, evidence=self.shape.evidence)]
        for index, part in enumerate(self.shape.parts):
            for token in part.tokens():
                choices = self._choices(index, token)
                grown: list[Grounding] = []
                bar = -math.inf
                for state, choice in sorted(product(beam, choices), key=lambda pair: -pair[0].score - pair[1].score):
                    if state.score + choice.score + _BONUS < bar:
                        break
                    grown += self._bound(state, index, token, choice)
                    grown.sort(key=_by_score)
                    del grown[width:]
                    bar = (
                        max(grown[0].score - _BEHIND, grown[-1].score if len(grown) == width else bar) if grown else bar
                    )
                beam = [state for state in grown if state.score >= bar]
        return beam

    def _choices(self, index: int, token: Token) -> list[Choice]:
        """With what the syntax says of each, which does not depend on the other choices."""
        part, owners, found = self.shape.parts[index], self._owners(index), []
        role = "value" if token.kind == "value" else "implied" if token.start == token.end else part.kind
        likely = (each.vertex for each in token.choices if each.score > _PLAUSIBLE)
        is_at_home = role == "column" and any(vertex.is_akin(owner) for vertex in likely for owner in owners)
        for rank, each in enumerate(token.choices):
            if rank >= _CHOICES and each.vertex not in self.said and each.vertex not in self.valued:
                continue
            evidence: Evidence = ()
            if isinstance(each.target, Attribute):
                home = each.target.owner
                evidence = f.OWNER_SAID(home in self.said) + f.OWNER_SAID.of(role, value=home in self.said)
                if owners:
                    where = self._whereabouts(home, owners)
                    evidence += f.OWNER.of(where, value=role != "value") + f.OWNER.of(where, role)
                    evidence += f.PASSED_OVER(is_at_home and where != "same")
            found.append(each.more(evidence, self.weights))
        found.sort(key=lambda each: -each.score)
        return [each for each in found[:_CHOICES] if each.score > found[0].score - _BEHIND]

    def _whereabouts(self, home: Vertex, owners: Sequence[Vertex]) -> str:
        if any(home.is_akin(owner) for owner in owners):
            return "same"
        steps = (join for owner in owners for join in self.schema_graph.leaving[owner] if join.far.is_akin(home))
        return "one step" if any(join.to_one for join in steps) else "elsewhere"

    def _owners(self, index: int) -> Sequence[Vertex]:
        """The classes that the syntax gives a part's attributes to."""
        parts, leads, classes = self.shape.parts, self.shape.leads, self.classes
        part = parts[index]
        if classes[index]:
            return classes[index] if part.measure.modifier else ()
        if index and classes[index - 1] and leads[index] in {"none", "possessive"} and part.kind == "column":
            return classes[index - 1]
        after: Sequence[Vertex] = ()
        for later in range(index + 1, len(parts)):
            if leads[later] in {"sentence", "request"}:
                break
            is_listed = parts[later].kind == "column" and part.kind == "column"
            is_modifier = parts[later].kind in {"condition", "rank", "limit"} and not classes[later]
            if classes[later] or not (is_listed or is_modifier):
                after = classes[later] if leads[later] in _OWNING else ()
                if after and (part.kind == "column" or (later == index + 1 and leads[later] == "none")):
                    return after
                break
        # "Give their names" speaks of the first thing, and a condition of the last.
        return next(filter(None, classes[:index] if part.kind == "column" else reversed(classes[:index])), after)

    def _bound(self, state: Grounding, index: int, token: Token, choice: Choice) -> Iterator[Grounding]:
        join = choice.target if isinstance(choice.target, Join) else choice.via
        ways = self._through(state.places, join, token, choice) if join else self._reached(state.places, choice.vertex)
        before = self.shape.parts[index - 1]
        is_an_alternative = index > 0 and (before.reference is not None or before.kind in {"not", "or"})
        if token.kind == "class" and is_an_alternative and _latest(state.places, choice.vertex) < 0:
            ways = chain(self._beside(state.places, choice.vertex), ways)
        for places, place, other, evidence in ways:
            if token.kind == "class" and index and before.reference:
                evidence += f.REFERENCE_ELSEWHERE(len(places) > len(state.places) and self.shape.leads[index] == "none")
            binding, last = Binding(choice, place, other), state.last
            if last:
                evidence += f.AT_LAST_THING(last.place == place)
                if self.shape.leads[index] in {"and", "comma"} or self.shape.parts[index - 1].kind == "or":
                    evidence += f.SAME_AS_BEFORE(
                        bool(choice.terms and last.choice.terms) and last.choice.target is choice.target
                    )
            total = state.score + choice.score + score(evidence, self.weights)
            evidence = state.evidence + choice.evidence + evidence
            yield Grounding(total, state.shape, places, {**state.bindings, token: binding}, evidence, binding)

    def _reached(
        self, places: tuple[Place, ...], goal: Vertex
    ) -> Iterator[tuple[tuple[Place, ...], int, int, Evidence]]:
        """The tree with a thing of this class in it: the last one that it has, or else a new one."""
        if not places:
            yield (Place(goal),), 0, -1, ()
        elif (index := _latest(places, goal)) >= 0:
            if not goal.covers(places[index].vertex):
                places = (*places[:index], places[index]._replace(vertex=goal), *places[index + 1 :])
            yield places, index, -1, ()
        else:
            starts = tuple(place.vertex for place in places)
            for rank, (parent, path) in enumerate(self.schema_graph.paths(starts, goal, self.said)):
                grown = list(places)
                for join in path:
                    grown.append(Place(narrowest((join.far, goal)) if join is path[-1] else join.far, parent, join))
                    parent = len(grown) - 1
                evidence = (
                    f.STEPS(sum(join.edge.property not in self.said for join in path))
                    + f.STEPS.of("to many", value=sum(not join.to_one for join in path))
                    + f.UNSAID_CLASS(sum(join.far not in self.said for join in path))
                    + f.SIDEWAYS(sum(is_sideways(*pair) for pair in pairwise(path)))
                    + f.SECOND_PATH(rank)
                )
                yield tuple(grown), parent, -1, evidence

    def _beside(
        self, places: tuple[Place, ...], goal: Vertex
    ) -> Iterator[tuple[tuple[Place, ...], int, int, Evidence]]:
        """Engineers who are compared with accountants are one thing, an employee, in two scopes."""
        for index, place in enumerate(places):
            if not place.vertex.ancestors.isdisjoint(goal.ancestors):
                yield places, index, -1, f.SECOND_THING()

    def _through(
        self, places: tuple[Place, ...], join: Join, token: Token, choice: Choice
    ) -> Iterator[tuple[tuple[Place, ...], int, int, Evidence]]:
        """The tree with this join in it, and the places at its far and near ends."""
        after = self.words[token.end].tag if token.end < len(self.words) else ""
        leaves_the_last = (
            after != "of" if choice.voice in {"noun", ""} else (choice.voice == "forward") != (after == "by")
        )
        if not join.near.is_akin(join.far):
            for index, place in enumerate(places):
                if place.join and join.edge in {place.join.edge, place.join.reversed().edge}:
                    ends = (index, place.parent) if place.join.edge == join.edge else (place.parent, index)
                    yield places, *ends, ()
                    return
        for way in (join, join.reversed()):
            is_forward = way is join
            has_far = _latest(places, way.far) >= 0
            if _latest(places, way.near) < 0 and (has_far or not (places or is_forward == leaves_the_last)):
                continue
            for grown, near, _, evidence in self._reached(places, way.near):
                if join.near.is_akin(join.far):
                    evidence += f.AGAINST_VOICE(is_forward != (leaves_the_last or choice.via is not None))
                else:
                    evidence += f.SECOND_THING(_latest(grown, way.far) >= 0)
                ends = (len(grown), near) if is_forward else (near, len(grown))
                yield (*grown, Place(way.far, near, way)), *ends, evidence


def _by_score(state: Grounding) -> float:
    return -state.score


def _latest(places: Sequence[Place], vertex: Vertex) -> int:
    index = len(places) - 1
    while index >= 0 and not places[index].vertex.is_akin(vertex):
        index -= 1
    return index


def _classes(part: Part) -> Sequence[Vertex]:
    """Those that a part may name."""
    tokens = [token for token in part.tokens() if token.kind in {"class", "join"} or "class" in part.pattern]
    return [each.vertex for token in tokens for each in token.choices if each.score > token.choices[0].score - _LIKELY]
