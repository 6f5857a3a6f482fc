"""Grow a candidate by one fact, along an edge that the graph has at that place."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence

from qa_core import lang
from qa_core.analysis.span import NO_WORDS, Span
from qa_core.graph.protocol import SURVEY_SIZE
from qa_core.graph.query import Edge, Link, Node
from qa_core.linking.mention import PropertyMention
from qa_core.ranking import features as F
from qa_core.ranking import vetoes
from qa_core.ranking.features import Feature
from qa_core.search import syntax
from qa_core.search.candidate import Candidate, Support, best
from qa_core.search.edges import MEMBERSHIP, EdgeBundle, EdgeSelector, far_profile, label
from qa_core.search.state import EXPLAINED, FULL_SUPPORT, SearchState

_MENTIONS_AN_EDGE = 3
_FAINTEST_ECHO = 0.45


def steps(selector: EdgeSelector, near: Candidate, edges: Mapping[Edge, int], width: int) -> list[Candidate]:
    """The best candidates that are one fact further than `near`."""
    state, candidates = selector.state, []
    # A country has a largest city, but its five largest have to be found by their size.
    ranks = Span.union(s.words for s in state.question.superlatives if (s.limit > 1 or s.offset) and len(s.words) > 1)
    for bundle in selector.select(near, edges, width):
        if ranks and _holds_the_rank(state, bundle.edges[0].property, ranks):
            continue
        if _is_only_the_first(state, bundle.edges[0].property):
            continue
        mentions = free_mentions(state, bundle.edges[0].property, near.used | ranks)
        if F.EDGE_ANYWHERE_IN in bundle.features:  # Only one of its edges is called "city".
            mentions = [each for each in mentions if each.words.without(state.mentions.class_words)]
        options = [step(selector, near, bundle, mention, mentions) for mention in mentions[:_MENTIONS_AN_EDGE]]
        plainly_said = (
            mentions
            and mentions[0].strength >= FULL_SUPPORT
            and not mentions[0].words.overlaps(state.mentions.class_words)
        )
        # With no name to start from, an unsaid property could be any.
        if near.named and (near.is_thing or not plainly_said):
            options.append(step(selector, near, bundle, None, mentions))
        if options:
            chosen, *others = best(options)
            # When the best option takes words that a later step may need, another that leaves them stays too.
            spare = next((other for other in others if chosen.used.without(other.used)), None)
            candidates += [chosen, spare] if spare and state.left_over(chosen.support) else [chosen]
    return candidates


def _holds_the_rank(state: SearchState, iri: str, ranks: Span) -> bool:
    """Whether the property's own name has the superlative in it, as "largest city" does."""
    mentions = state.mentions.properties.property(iri)
    return any(
        each.words.overlaps(ranks) and each.words.without(ranks) and each.strength >= FULL_SUPPORT for each in mentions
    )


def _is_only_the_first(state: SearchState, iri: str) -> bool:
    """A country's "largest city" is one of its cities, and never stands for them all."""
    is_ranked = state.vocabulary.property(iri).name in lang.concepts()["foremost"]
    return is_ranked and all(
        each.words.within(state.mentions.class_words) for each in free_mentions(state, iri, NO_WORDS)
    )


def step(
    selector: EdgeSelector,
    near: Candidate,
    bundle: EdgeBundle,
    mention: PropertyMention | None,
    others: Sequence[PropertyMention],
) -> Candidate:
    """Follow some edges, as said by a mention or left unsaid. `others` are all the words that may say it."""
    state, edge = selector.state, bundle.edges[0]
    record, name = state.schema.property(edge.property), label(state, edge)
    is_a_country = near.is_thing and state.share(near.profile, "country") > 0
    later = "" if near.is_thing else " in a chain" if near.facts else " of a class"
    features = {
        **bundle.features,
        **selector.lexicalised(edge, near.named if near.is_thing else near.used),
        F.FACT(near.facts + 1): 1.0,
        F.EDGE_INVERSE(later): float(edge.inverse),
        F.EDGE_FACTS_HERE(later): math.log1p(bundle.facts) / 3,
        F.EDGE_FACTS_IN_ALL: math.log1p(record.count) / 10,
        F.EDGE_YEAR: float(name.endswith("year>")),
        F.EDGE_CROWD_FOR_ONE: math.log(bundle.facts) / 3 * (edge.inverse and is_a_country and not state.wants_many),
        F.EDGE_FROM_A_CROWD: math.log(max(1.0, near.size / SURVEY_SIZE)) / 5,
        F.EDGE_BACK: float(near.edge is not None and label(state, near.edge.reversed()) == name),
        F.IMPLICIT_NODE: float(not near.is_thing and near.facts > 0 and not near.head),
    }
    if not edge.inverse and vetoes.takes_a_detour(state, near, mention):
        features |= vetoes.takes_a_detour.evidence
    if near.is_thing:
        if vetoes.looks_inside_what_is_compared(state, near):
            features |= {F.EITHER_COMPARED: 1.0, **vetoes.looks_inside_what_is_compared.evidence}
        features[F.VIA("demonym" if near.has_a_demonym else syntax.introducer(state, near.head), name)] = 1.0
    if mention:
        written = " ".join(state.question.words[index].key for index in mention.words)
        features |= said(mention) | syntax.step_features(state, near.head or near.named, edge, mention, near.used)
        features[F.PROPERTY(later)] = 1.0
        features[F.PROPERTY_AS_WRITTEN] = float(written == state.vocabulary.property(edge.property).spelling)
        features[F.PROPERTY_CLASS_WORDS] = float(mention.words.within(state.mentions.class_words))
        # "Cities in Canada" are not the things whose city is Canada, since Canada is no city.
        kinds = [each for each in state.mentions.classes if each.words == mention.words]
        misfit = edge.inverse and kinds and not any(state.fit(each, near.profile) for each in kinds)
        features[F.PROPERTY_CLASS_OF_NEITHER_END] = float(bool(misfit and near.profile and mention.voice == "noun"))
        features[F.CHAIN_THROUGH_A_BARE_VERB] = float(_is_one_clause(state, near, mention))
        features[F.ORDER_CROSSED] = float(_is_crossed(state, near, mention))
        is_confirming = near.is_thing and all(near.support.get(index, 0.0) >= EXPLAINED for index in mention.words)
        features[F.PROPERTY_CONFIRMING] = float(is_confirming)
        features[F.PROPERTY_LIGHT_WORDS] = float(state.is_light(mention.words))
    else:
        features[F.IMPLICIT_PREPOSITION] = float(near.is_thing and selector.by_preposition(near, edge))
        features[F.EDGE_CATEGORY if edge.property in MEMBERSHIP else F.IMPLICIT(later)] = 1.0
    if state.question.asks == "where" and not edge.inverse and (not mention or state.is_light(mention.words)):
        meanings = state.vocabulary.property(edge.property).meanings
        features[F.EDGE_WHEREABOUTS] = float(not meanings.isdisjoint(lang.concepts()["whereabouts"]))
    words = mention.words if mention else NO_WORDS
    beside = (words | near.head).shifted(1) | (words | near.head).shifted(-1)
    loose = state.mentions.class_words.without(beside)
    return state.extend(
        near._replace(support=state.described(near)),
        features,
        words,
        "property",
        edge.property,
        # Followed backwards, a property's noun names the near end, so it cannot say what the far one is.
        support=mention_support(state, mention, [o for o in others if not (edge.inverse and o.words.overlaps(loose))]),
        node=Node(links=(Link(tuple(each.reversed() for each in bundle.edges), near.node),)),
        head=words | (near.head if edge.property in MEMBERSHIP else NO_WORDS),
        profile=far_profile(state, edge),
        kind="resource" if edge.inverse else record.kind,
        size=bundle.facts * (max(1.0, near.size / SURVEY_SIZE) if near.facts else 1.0),
        facts=near.facts + 1,
        edge=edge,
    )


def _is_crossed(state: SearchState, near: Candidate, mention: PropertyMention) -> bool:
    """In "who is the daughter of X married to", the daughter is X's own, and not that of X's wife."""
    if near.facts != 1 or not near.edge or not near.named:
        return False
    earlier = state.mentions.properties.property(near.edge.property)
    if any(each.words == near.head and each.voice == "noun" for each in earlier):
        return False
    tags = state.question.tags(mention.words.between(near.named))
    return mention.words.last < near.named.first < near.head.first and tags in (["of"], ["of", "article"])


def _is_one_clause(state: SearchState, near: Candidate, mention: PropertyMention) -> bool:
    """In "which instrument did X play", the verb and the noun say one fact, and no noun stands for a thing between."""
    question = state.question
    if near.facts != 1 or near.node.classes or not near.evidence[-1].get(F.ORDER_DOER):
        return False
    gap = mention.words.between(near.used)
    is_bare = not gap.overlaps(question.content) and {"relative", "of", "pronoun"}.isdisjoint(question.tags(gap))
    is_subject = near.named.first < near.head.first or question.words[0].tag != "asks"
    return mention.words.first < near.used.first and is_bare and is_subject


def said(mention: PropertyMention | None) -> dict[Feature, float]:
    """A mention's evidence, as features of a reading."""
    return {F.PROPERTY_MATCH(name): value for name, value in mention.features.items()} if mention else {}


def free_mentions(state: SearchState, iri: str, used: Span) -> list[PropertyMention]:
    """The words that may say the property. "Highest" alone orders things, and names no property."""
    is_an_order = state.vocabulary.property(iri).name in lang.concepts()["ordinal"]
    return [
        mention
        for mention in state.mentions.properties.property(iri)
        if not mention.words.overlaps(used)
        and (mention.words.without(state.operator_words) or mention.features.get("label") or is_an_order)
    ]


def mention_support(state: SearchState, mention: PropertyMention | None, others: Sequence[PropertyMention]) -> Support:
    """The mention's words, and those that echo it: "win" in "which awards did she win"."""
    if mention is None:
        return {}
    words = state.question.words
    stems = {words[index].stem for index in mention.words}
    support: dict[int, float] = {}
    for other in others:
        for index in (other.words.without(state.operator_words)).without(mention.words):
            # The same word again is no echo: "the mother of the mother" is two facts.
            if other.strength >= _FAINTEST_ECHO and words[index].stem not in stems:
                support[index] = max(support.get(index, 0.0), min(1.0, other.strength / FULL_SUPPORT))
    return support | dict.fromkeys(mention.words, min(1.0, mention.strength / FULL_SUPPORT))
