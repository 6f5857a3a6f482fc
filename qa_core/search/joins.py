"""Put two drafts together: both hold, or one holds and the other does not."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from qa_core.analysis.span import NO_WORDS, Span
from qa_core.graph.query import Edge, Link, Node
from qa_core.search import places, syntax
from qa_core.search.candidate import DROPS, Draft, merged
from qa_core.search.edges import Scout, Way, far_profile, label, overlap
from qa_core.search.hops import free_mentions, mention_support, said, step
from qa_core.search.state import Scene

_QUALIFIER_REACH = 3


def can_join(one: Draft, other: Draft) -> bool:
    return not one.used.overlaps(other.used) and not other.is_thing and one.kind == other.kind and not one.node.order


def join(scene: Scene, one: Draft, other: Draft, *, negation: Span = NO_WORDS) -> Draft:
    """The members of `one` that are in `other`, or with a `negation`, that are not."""
    question = scene.question
    gap = (one.named or one.head).between(other.named or other.head)
    joined_by_and = "and" in question.tags(gap)
    same_edge = bool(one.edge and other.edge and label(scene, one.edge) == label(scene, other.edge))
    features = {
        "join:negated" if negation else "join:thing" if one.is_thing else "join": 1.0,
        "join:overlap": overlap(one.profile, other.profile),
        "join:class share": math.log(0.01 + other.profile.get(one.node.classes[0], 0.0)) / 3
        if one.node.classes
        else 0.0,
        "join:and": float(joined_by_and and not one.is_thing),
        "join:same edge": float(same_edge and joined_by_and),
        "join:same edge without and": float(same_edge and not joined_by_and),
        "join:beside": float(not gap.overlaps(question.content) and not joined_by_and),
        "join:unequal": abs(one.facts - other.facts) * (not one.is_thing),
    }
    if not one.is_thing and not negation and not gap.overlaps(question.content) and "or" in question.tags(gap):
        features[DROPS] = 1.0
    if one.is_thing:
        features |= syntax.tie_features(scene, one.named, other.head | other.named)
        features["join:thing of another kind"] = float(other.facts > 0 and not features["join:overlap"])
        # "Are there volcanoes in Italy" does not ask whether Italy is one.
        features["join:kind of an object"] = float(not other.facts and syntax.follows_a_preposition(scene, one.named))
    links = tuple(replace(link, negated=True) for link in other.node.links) if negation else other.node.links
    node = replace(one.node, links=one.node.links + links, classes=one.node.classes or other.node.classes)
    if one.is_thing and other.node.order:
        # The order has to pick its members before the thing is looked for among them, so they meet at its value.
        edge = other.node.order.edge
        node = replace(one.node, links=(Link((edge,), Node(links=(Link((edge.reversed(),), other.node),))),))
    elif one.is_thing:
        node = replace(node, excluded=other.node.excluded, same=other.node.same)
    smaller = one if negation or one.is_thing or one.size <= other.size else other
    both = merged(one, other._replace(support=scene.described(other)) if one.is_thing else other)._replace(
        node=node,
        head=one.head if one.is_thing else one.head | other.head,
        profile=smaller.profile,
        size=smaller.size,
        facts=max(one.facts, other.facts),
    )
    shared = Span.union(question.cued("same")).without(both.used) if same_edge and joined_by_and else NO_WORDS
    return scene.extend(both, features, negation | shared, "operator")


def member(scene: Scene, thing: Draft, edges: Mapping[Edge, int], draft: Draft) -> Draft:
    """For a yes or no: the thing is in the set. When it is a place that something is "in", so are those inside it."""
    both = join(scene, thing, draft)
    if draft.edge and draft.edge.reversed() not in edges:
        both = both._replace(evidence=(*both.evidence, {"whether:no such fact at all": 1.0}))
    link = draft.node.links[0] if draft.facts == 1 and draft.node == Node(links=draft.node.links[:1]) else None
    if link and not (link.inside or link.node.links) and syntax.introducer(scene, thing.named) in {"in", "from"}:
        turned = Link(tuple(edge.reversed() for edge in link.edges), thing.node)
        if wider := places.widened(scene, turned, edges):
            return both._replace(node=replace(link.node, links=(wider,)))
    return both


def repeated(
    scout: Scout, draft: Draft, things: Sequence[Draft], edges: Mapping[Node, Mapping[Edge, int]]
) -> Iterator[Draft]:
    """LAMA's conjunction: "made in Canada and the USA" says the same property of a second thing."""
    for thing in things:
        follows = thing.named.first > draft.named.first and not thing.used.overlaps(draft.used)
        joined = follows and "and" in scout.scene.question.tags(draft.named.between(thing.named))
        if joined and draft.edge and (facts := edges[thing.node].get(draft.edge)):
            yield join(
                scout.scene, draft, step(scout, thing, Way((draft.edge,), facts, {"edge:repeated": 1.0}), None, ())
            )


def also(scene: Scene, one: Draft, others: Sequence[Draft]) -> Iterator[Draft]:
    """Two verbs for one name: "written and directed by Woody Allen"."""
    for other in others if _is_a_verb(one) else ():
        gap = one.head.between(other.head)
        follows = one.head.first < other.head.first and not gap.overlaps(scene.question.content)
        is_paired = follows and "and" in scene.question.tags(gap) and _is_a_verb(other) and one.uses[0] == other.uses[0]
        if is_paired and one.kind == other.kind and one.edge != other.edge and overlap(one.profile, other.profile):
            # The name counts once.
            score = other.score - scene.model.score(other.evidence[0])
            rest = other._replace(evidence=other.evidence[1:], score=score, uses=other.uses[1:])
            node = replace(one.node, links=one.node.links + other.node.links)
            both = merged(one, rest)._replace(node=node, head=one.head | other.head, size=min(one.size, other.size))
            yield scene.extend(both, {"join:two verbs": 1.0}, NO_WORDS, "operator")


def _is_a_verb(fact: Draft) -> bool:
    return any("order:doer" in each for each in fact.evidence)


def qualified(scene: Scene, thing: Draft, edges: Mapping[Edge, int], others: Sequence[Draft]) -> Iterator[Draft]:
    """A name that another one narrows down: "Cameron's Titanic", "Le Cri de Munch"."""
    for other in others:
        near = len(thing.named.between(other.used)) <= _QUALIFIER_REACH
        if near and other.edge and other.edge.reversed() in edges and can_join(thing, other) and not other.node.classes:
            yield join(scene, thing, other)


def negated(scene: Scene, base: Draft, others: Sequence[Draft]) -> Iterator[Draft]:
    for cue in scene.question.cued("negation"):
        for other in others:
            governs = cue.first < other.named.first and not cue.between(other.named).overlaps(base.used)
            # "With no coast" denies a property, whatever band has that name.
            if not (
                other.head or other.named.overlaps(scene.name_words) or syntax.follows_a_preposition(scene, other.named)
            ):
                continue
            if (
                governs
                and can_join(base, other)
                and not cue.overlaps(base.used | other.used)
                and not other.node.classes
            ):
                yield join(scene, base, other, negation=cue)


def lacking(scene: Scene, base: Draft, edges: Mapping[Edge, int]) -> Iterator[Draft]:
    """Things that do not have a property at all: "lakes with no outflow"."""
    for cue in scene.question.cued("negation"):
        for edge in edges if not cue.overlaps(base.used) else ():
            mentions = [m for m in free_mentions(scene, edge.property, base.used | cue) if m.words.first > cue.first]
            if mentions and not edge.inverse:
                node = replace(base.node, links=(*base.node.links, Link((edge,), Node(), negated=True)))
                support = mention_support(scene, mentions[0], mentions)
                found = scene.extend(
                    base, said(mentions[0]), mentions[0].words, "property", edge.property, support=support
                )
                yield scene.extend(found, {"lacking": 1.0}, cue, "operator", node=node)


def alike(scene: Scene, draft: Draft) -> Iterator[Draft]:
    """ "In the same time zone as Utah": there along a property, and back."""
    for cue in scene.question.cued("same"):
        if draft.edge and draft.head and not cue.overlaps(draft.used) and (origin := draft.node.links[0].node.terms):
            back = Link(tuple(edge.reversed() for edge in draft.node.links[0].edges), draft.node)
            yield scene.extend(
                draft,
                {"same": 1.0},
                cue,
                "operator",
                node=Node(links=(back,), excluded=origin),
                profile=far_profile(scene, draft.edge.reversed()),
                kind="resource",
                head=NO_WORDS,
                size=10.0,
                edge=None,
            )


def coinciding(scene: Scene, base: Draft, edges: Mapping[Edge, int]) -> Iterator[Draft]:
    """ "Died in the same place that they were born in": two properties with one value."""
    for cue in scene.question.cued("same"):
        pairs = [(edge, found[0]) for edge in edges if (found := free_mentions(scene, edge.property, base.used | cue))]
        pairs = sorted((pair for pair in pairs if not pair[0].inverse), key=lambda pair: -pair[1].strength)[:6]
        for position, (edge, mention) in enumerate(pairs):
            for other_edge, other in pairs[position + 1 :]:
                kinds = {scene.schema.property(each.property).kind for each in (edge, other_edge)}
                if len(kinds) == 1 and mention.words.without(other.words) and other.words.without(mention.words):
                    features = {"same:two properties": 1.0, "property:strength": mention.strength + other.strength}
                    found_both = scene.extend(base, features, mention.words | other.words, "property", edge.property)
                    yield scene.extend(
                        found_both, {}, cue, "operator", node=replace(base.node, same=(edge, other_edge))
                    )
