"""Put two candidates together: both hold, or one holds and the other does not."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from qa_core.analysis.span import NO_WORDS, Span
from qa_core.graph.query import Edge, Link, Node
from qa_core.ranking import features as F
from qa_core.ranking import vetoes
from qa_core.search import places, syntax
from qa_core.search.candidate import Candidate, merged
from qa_core.search.edges import EdgeBundle, EdgeSelector, far_profile, label, overlap
from qa_core.search.hops import free_mentions, mention_support, said, step
from qa_core.search.state import SearchState

_QUALIFIER_REACH = 3


def can_join(one: Candidate, other: Candidate) -> bool:
    return not one.used.overlaps(other.used) and not other.is_thing and one.kind == other.kind and not one.node.order


def join(state: SearchState, one: Candidate, other: Candidate, *, negation: Span = NO_WORDS) -> Candidate:
    """The members of `one` that are in `other`, or with a `negation`, that are not."""
    question = state.question
    gap = (one.named or one.head).between(other.named or other.head)
    joined_by_and = "and" in question.tags(gap)
    same_edge = bool(one.edge and other.edge and label(state, one.edge) == label(state, other.edge))
    features = {
        F.JOIN_NEGATED if negation else F.JOIN_THING if one.is_thing else F.JOIN: 1.0,
        F.JOIN_OVERLAP: overlap(one.profile, other.profile),
        F.JOIN_CLASS_SHARE: math.log(0.01 + other.profile.get(one.node.classes[0], 0.0)) / 3
        if one.node.classes
        else 0.0,
        F.JOIN_AND: float(joined_by_and and not one.is_thing),
        F.JOIN_SAME_EDGE: float(same_edge and joined_by_and),
        F.JOIN_SAME_EDGE_WITHOUT_AND: float(same_edge and not joined_by_and),
        F.JOIN_BESIDE: float(not gap.overlaps(question.content) and not joined_by_and),
        F.JOIN_UNEQUAL: abs(one.facts - other.facts) * (not one.is_thing),
    }
    if not one.is_thing and not negation and vetoes.takes_or_for_and(state, gap):
        features |= vetoes.takes_or_for_and.evidence
    if one.is_thing:
        if vetoes.narrows_an_adjective(state, one):
            features |= vetoes.narrows_an_adjective.evidence
        features |= syntax.tie_features(state, one.named, other.head | other.named)
        features[F.JOIN_OTHER_KIND] = float(other.facts > 0 and not features[F.JOIN_OVERLAP])
        # "Are there volcanoes in Italy" does not ask whether Italy is one.
        features[F.JOIN_KIND_OF_AN_OBJECT] = float(not other.facts and syntax.follows_a_preposition(state, one.named))
    links = tuple(replace(link, negated=True) for link in other.node.links) if negation else other.node.links
    node = replace(one.node, links=one.node.links + links, classes=one.node.classes or other.node.classes)
    if one.is_thing and other.node.order:
        # The order has to pick its members before the thing is looked for among them, so they meet at its value.
        edge = other.node.order.edge
        node = replace(one.node, links=(Link((edge,), Node(links=(Link((edge.reversed(),), other.node),))),))
    elif one.is_thing:
        node = replace(node, excluded=other.node.excluded, same=other.node.same)
    smaller = one if negation or one.is_thing or one.size <= other.size else other
    both = merged(one, other._replace(support=state.described(other)) if one.is_thing else other)._replace(
        node=node,
        head=one.head if one.is_thing else one.head | other.head,
        profile=smaller.profile,
        size=smaller.size,
        facts=max(one.facts, other.facts),
    )
    shared = Span.union(question.cued("same")).without(both.used) if joined_by_and and not one.is_thing else NO_WORDS
    return state.extend(both, features, negation | shared, "operator")


def member(state: SearchState, thing: Candidate, edges: Mapping[Edge, int], candidate: Candidate) -> Candidate:
    """For a yes or no: the thing is in the set. When it is a place that something is "in", so are those inside it."""
    both = join(state, thing, candidate)
    if candidate.edge and candidate.edge.reversed() not in edges:
        both = both._replace(evidence=(*both.evidence, {F.WHETHER_NO_SUCH_FACT: 1.0}))
    link = (
        candidate.node.links[0]
        if candidate.facts == 1 and candidate.node == Node(links=candidate.node.links[:1])
        else None
    )
    if link and not (link.inside or link.node.links) and syntax.introducer(state, thing.named) in {"in", "from"}:
        turned = Link(tuple(edge.reversed() for edge in link.edges), thing.node)
        if wider := places.widened(state, turned, edges):
            return both._replace(node=replace(link.node, links=(wider,)))
    return both


def repeated(
    selector: EdgeSelector, candidate: Candidate, things: Sequence[Candidate], edges: Mapping[Node, Mapping[Edge, int]]
) -> Iterator[Candidate]:
    """LAMA's conjunction: "made in Canada and the USA" says the same property of a second thing."""
    for thing in things:
        follows = thing.named.first > candidate.named.first and not thing.used.overlaps(candidate.used)
        joined = follows and "and" in selector.state.question.tags(candidate.named.between(thing.named))
        if joined and candidate.edge and (facts := edges[thing.node].get(candidate.edge)):
            yield join(
                selector.state,
                candidate,
                step(selector, thing, EdgeBundle((candidate.edge,), facts, {F.EDGE_REPEATED: 1.0}), None, ()),
            )


def also(state: SearchState, one: Candidate, others: Sequence[Candidate]) -> Iterator[Candidate]:
    """Two verbs for one name: "written and directed by Woody Allen"."""
    for other in others if _is_a_verb(one) else ():
        gap = one.head.between(other.head)
        follows = one.head.first < other.head.first and not gap.overlaps(state.question.content)
        is_paired = follows and "and" in state.question.tags(gap) and _is_a_verb(other) and one.uses[0] == other.uses[0]
        if is_paired and one.kind == other.kind and one.edge != other.edge and overlap(one.profile, other.profile):
            # The name counts once.
            score = other.score - state.model.score(other.evidence[0])
            rest = other._replace(evidence=other.evidence[1:], score=score, uses=other.uses[1:])
            node = replace(one.node, links=one.node.links + other.node.links)
            both = merged(one, rest)._replace(node=node, head=one.head | other.head, size=min(one.size, other.size))
            yield state.extend(both, {F.JOIN_TWO_VERBS: 1.0}, NO_WORDS, "operator")


def _is_a_verb(fact: Candidate) -> bool:
    return any(F.ORDER_DOER in each for each in fact.evidence)


def qualified(
    state: SearchState, thing: Candidate, edges: Mapping[Edge, int], others: Sequence[Candidate]
) -> Iterator[Candidate]:
    """A name that another one narrows down: "Cameron's Titanic", "Le Cri de Munch"."""
    for other in others:
        near = len(thing.named.between(other.used)) <= _QUALIFIER_REACH
        if near and other.edge and other.edge.reversed() in edges and can_join(thing, other) and not other.node.classes:
            yield join(state, thing, other)


def negated(state: SearchState, base: Candidate, others: Sequence[Candidate]) -> Iterator[Candidate]:
    for cue in state.question.cued("negation"):
        for other in others:
            governs = cue.first < other.named.first and not cue.between(other.named).overlaps(base.used)
            # "With no coast" denies a property, whatever band has that name.
            if not (
                other.head or other.named.overlaps(state.name_words) or syntax.follows_a_preposition(state, other.named)
            ):
                continue
            if (
                governs
                and can_join(base, other)
                and not cue.overlaps(base.used | other.used)
                and not other.node.classes
            ):
                yield join(state, base, other, negation=cue)


def lacking(state: SearchState, base: Candidate, edges: Mapping[Edge, int]) -> Iterator[Candidate]:
    """Things that do not have a property at all: "lakes with no outflow"."""
    for cue in state.question.cued("negation"):
        for edge in edges if not cue.overlaps(base.used) else ():
            mentions = [m for m in free_mentions(state, edge.property, base.used | cue) if m.words.first > cue.first]
            if mentions and not edge.inverse:
                node = replace(base.node, links=(*base.node.links, Link((edge,), Node(), negated=True)))
                support = mention_support(state, mentions[0], mentions)
                found = state.extend(
                    base, said(mentions[0]), mentions[0].words, "property", edge.property, support=support
                )
                yield state.extend(found, {F.LACKING: 1.0}, cue, "operator", node=node)


def alike(state: SearchState, candidate: Candidate) -> Iterator[Candidate]:
    """ "In the same time zone as Utah": there along a property, and back."""
    for cue in state.question.cued("same"):
        if (
            candidate.edge
            and candidate.head
            and not cue.overlaps(candidate.used)
            and (origin := candidate.node.links[0].node.terms)
        ):
            back = Link(tuple(edge.reversed() for edge in candidate.node.links[0].edges), candidate.node)
            yield state.extend(
                candidate,
                {F.SAME: 1.0},
                cue,
                "operator",
                node=Node(links=(back,), excluded=origin),
                profile=far_profile(state, candidate.edge.reversed()),
                kind="resource",
                head=NO_WORDS,
                size=10.0,
                edge=None,
            )


def coinciding(state: SearchState, base: Candidate, edges: Mapping[Edge, int]) -> Iterator[Candidate]:
    """ "Died in the same place that they were born in": two properties with one value."""
    for cue in state.question.cued("same"):
        pairs = [(edge, found[0]) for edge in edges if (found := free_mentions(state, edge.property, base.used | cue))]
        pairs = sorted((pair for pair in pairs if not pair[0].inverse), key=lambda pair: -pair[1].strength)[:6]
        for position, (edge, mention) in enumerate(pairs):
            for other_edge, other in pairs[position + 1 :]:
                kinds = {state.schema.property(each.property).kind for each in (edge, other_edge)}
                if len(kinds) == 1 and mention.words.without(other.words) and other.words.without(mention.words):
                    features = {
                        F.SAME_TWO_PROPERTIES: 1.0,
                        F.PROPERTY_MATCH("strength"): mention.strength + other.strength,
                    }
                    found_both = state.extend(base, features, mention.words | other.words, "property", edge.property)
                    yield state.extend(
                        found_both, {}, cue, "operator", node=replace(base.node, same=(edge, other_edge))
                    )
