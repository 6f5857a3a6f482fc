"""Grow a draft by one fact, along an edge that the graph has at that place."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence

from qa_core.analysis.span import NO_WORDS, Span
from qa_core.graph.protocol import SURVEY_SIZE
from qa_core.graph.query import Edge, Link, Node
from qa_core.linking.mention import PropertyMention
from qa_core.search import syntax
from qa_core.search.candidate import DROPS, Draft, Support, best
from qa_core.search.edges import MEMBERSHIP, Scout, Way, far_profile, label
from qa_core.search.state import FULL_SUPPORT, Scene

_MENTIONS_AN_EDGE = 3
_FAINTEST_ECHO = 0.45


def steps(scout: Scout, near: Draft, edges: Mapping[Edge, int], width: int) -> list[Draft]:
    """The best drafts that are one fact further than `near`."""
    scene, drafts = scout.scene, []
    # A country has a largest city, but its five largest have to be found by their size.
    ranks = Span.union(s.words for s in scene.question.superlatives if (s.limit > 1 or s.offset) and len(s.words) > 1)
    for way in scout.ways(near, edges, width):
        if ranks and _holds_the_rank(scene, way.edges[0].property, ranks):
            continue
        mentions = free_mentions(scene, way.edges[0].property, near.used | ranks)
        if "edge:anywhere in" in way.features:  # Only one of its edges is called "city".
            mentions = [each for each in mentions if each.words.without(scene.mentions.class_words)]
        options = [step(scout, near, way, mention, mentions) for mention in mentions[:_MENTIONS_AN_EDGE]]
        plainly_said = (
            mentions
            and mentions[0].strength >= FULL_SUPPORT
            and not mentions[0].words.overlaps(scene.mentions.class_words)
        )
        # With no name to start from, an unsaid property could be any.
        if near.named and (near.is_thing or not plainly_said):
            options.append(step(scout, near, way, None, mentions))
        if options:
            chosen, *others = best(options)
            # When the best option takes words that a later step may need, another that leaves them stays too.
            spare = next((other for other in others if chosen.used.without(other.used)), None)
            drafts += [chosen, spare] if spare and scene.left_over(chosen.support) else [chosen]
    return drafts


def _holds_the_rank(scene: Scene, iri: str, ranks: Span) -> bool:
    """Whether the property's own name has the superlative in it, as "largest city" does."""
    mentions = scene.mentions.properties.property(iri)
    return any(
        each.words.overlaps(ranks) and each.words.without(ranks) and each.strength >= FULL_SUPPORT for each in mentions
    )


def step(
    scout: Scout, near: Draft, way: Way, mention: PropertyMention | None, others: Sequence[PropertyMention]
) -> Draft:
    """Follow a way, as said by a mention or left unsaid. `others` are all the words that may say it."""
    scene, edge = scout.scene, way.edges[0]
    record, name = scene.schema.property(edge.property), label(scene, edge)
    later = "" if near.is_thing else " in a chain" if near.facts else " of a class"
    features = {
        **way.features,
        **scout.habits(edge, near.named if near.is_thing else near.used),
        f"fact:{near.facts + 1}": 1.0,
        f"edge:inverse{later}": float(edge.inverse),
        f"edge:facts here{later}": math.log1p(way.facts) / 3,
        "edge:facts in all": math.log1p(record.count) / 10,
        "edge:year": float(name.endswith("year>")),
        "edge:from a crowd": math.log(max(1.0, near.size / SURVEY_SIZE)) / 5,
        "edge:back": float(near.edge is not None and label(scene, near.edge.reversed()) == name),
        "implicit:node": float(not near.is_thing and near.facts > 0 and not near.head),
    }
    if not edge.inverse and _is_a_detour(scene, near, mention):
        features[DROPS] = 1.0
    if near.is_thing:
        # "Which is larger, X or Y" compares X with Y, and not what is in them.
        compared = len(near.node.terms) > 1 and scene.question.superlatives
        if compared and not syntax.follows_a_preposition(scene, near.head):
            features |= {"either:compared": 1.0, DROPS: 1.0}
        demonym = any("entity:demonym" in each for each in near.evidence)
        features[f"via:{'demonym' if demonym else syntax.introducer(scene, near.head)}|{name}"] = 1.0
    if mention:
        written = " ".join(scene.question.words[index].key for index in mention.words)
        features |= said(mention) | syntax.step_features(scene, near.head or near.named, edge, mention, near.used)
        features[f"property{later}"] = 1.0
        features["property:as written"] = float(written == scene.vocabulary.property(edge.property).spelling)
        features["property:class words"] = float(mention.words.within(scene.mentions.class_words))
        # "Cities in Canada" are not the things whose city is Canada, since Canada is no city.
        kinds = [each for each in scene.mentions.classes if each.words == mention.words]
        misfit = edge.inverse and kinds and not any(scene.fit(each, near.profile) for each in kinds)
        features["property:class of neither end"] = float(bool(misfit and near.profile and mention.voice == "noun"))
        features["chain through a bare verb"] = float(_is_one_clause(scene, near, mention))
        features["property:light words"] = float(scene.is_light(mention.words))
    else:
        features["implicit:preposition"] = float(near.is_thing and scout.by_preposition(near, edge))
        features["edge:category" if edge.property in MEMBERSHIP else f"implicit{later}"] = 1.0
    words = mention.words if mention else NO_WORDS
    beside = (words | near.head).shifted(1) | (words | near.head).shifted(-1)
    loose = scene.mentions.class_words.without(beside)
    return scene.extend(
        near._replace(support=scene.described(near)),
        features,
        words,
        "property",
        edge.property,
        # Followed backwards, a property's noun names the near end, so it cannot say what the far one is.
        support=mention_support(scene, mention, [o for o in others if not (edge.inverse and o.words.overlaps(loose))]),
        node=Node(links=(Link(tuple(each.reversed() for each in way.edges), near.node),)),
        head=words | (near.head if edge.property in MEMBERSHIP else NO_WORDS),
        profile=far_profile(scene, edge),
        kind="resource" if edge.inverse else record.kind,
        size=way.facts * (max(1.0, near.size / SURVEY_SIZE) if near.facts else 1.0),
        facts=near.facts + 1,
        edge=edge,
    )


def _is_a_detour(scene: Scene, near: Draft, mention: PropertyMention | None) -> bool:
    """The population of Marseille is not that of its country, and when someone died is no date of where they died."""
    if near.is_thing or not near.edge or near.edge.inverse:
        return False
    unsaid = not (mention and mention.words.overlaps(scene.question.content))
    return not near.head or (unsaid and scene.question.asks == "when" and not near.node.order)


def _is_one_clause(scene: Scene, near: Draft, mention: PropertyMention) -> bool:
    """In "which instrument did X play", the verb and the noun say one fact, and no noun stands for a thing between."""
    question = scene.question
    if near.facts != 1 or near.node.classes or not near.evidence[-1].get("order:doer"):
        return False
    gap = mention.words.between(near.used)
    is_bare = not gap.overlaps(question.content) and {"relative", "of", "pronoun"}.isdisjoint(question.tags(gap))
    is_subject = near.named.first < near.head.first or question.words[0].tag != "asks"
    return mention.words.first < near.used.first and is_bare and is_subject


def said(mention: PropertyMention | None) -> dict[str, float]:
    """A mention's evidence, as features of a reading."""
    return {f"property:{name}": value for name, value in mention.features.items()} if mention else {}


def free_mentions(scene: Scene, iri: str, used: Span) -> list[PropertyMention]:
    """The words that may say the property. "Highest" alone orders things, and names no property."""
    return [
        mention
        for mention in scene.mentions.properties.property(iri)
        if not mention.words.overlaps(used)
        and (mention.words.without(scene.operator_words) or mention.features.get("label"))
    ]


def mention_support(scene: Scene, mention: PropertyMention | None, others: Sequence[PropertyMention]) -> Support:
    """The mention's words, and those that echo it: "win" in "which awards did she win"."""
    if mention is None:
        return {}
    words = scene.question.words
    stems = {words[index].stem for index in mention.words}
    support: dict[int, float] = {}
    for other in others:
        for index in (other.words.without(scene.operator_words)).without(mention.words):
            # The same word again is no echo: "the mother of the mother" is two facts.
            if other.strength >= _FAINTEST_ECHO and words[index].stem not in stems:
                support[index] = max(support.get(index, 0.0), min(1.0, other.strength / FULL_SUPPORT))
    return support | dict.fromkeys(mention.words, min(1.0, mention.strength / FULL_SUPPORT))
