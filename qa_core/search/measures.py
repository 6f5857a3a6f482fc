"""Attach superlatives and comparisons, each to the property that it measures by."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from qa_core import lang, units
from qa_core.analysis.question import Comparison, Superlative
from qa_core.analysis.span import NO_WORDS, Span
from qa_core.graph.profiles import dbpedia
from qa_core.graph.query import Bound, Edge, Kind, Link, Node, Operator, Order
from qa_core.linking.matcher import scale_concepts
from qa_core.ranking import features as F
from qa_core.ranking.features import Evidence, Feature
from qa_core.search.candidate import Candidate, Support, merged
from qa_core.search.classes import class_node
from qa_core.search.edges import far_profile, is_askable, label
from qa_core.search.hops import free_mentions, mention_support, said
from qa_core.search.state import SearchState

_MEASURES = 3
_MOST_COUNTED = 1000
_MOSTLY = 0.5
_TURNED: dict[Operator, Operator] = {"<": ">", "<=": ">=", "=": "=", ">=": "<=", ">": "<"}


class Measure(NamedTuple):
    candidate: Candidate
    """With the evidence for the measure, and its words taken."""
    edge: Edge
    kind: Kind
    turned: bool
    """Whether more of the adjective is a smaller value."""
    counted: Node = Node()


def measured(
    state: SearchState, candidate: Candidate, edges: Mapping[Edge, int], things: Sequence[Candidate]
) -> Iterator[Candidate]:
    """The candidate with one more of the question's operators."""
    if candidate.kind != "resource" or candidate.node.order:
        return
    for comparison in state.question.comparisons:
        if not comparison.words.overlaps(candidate.used):
            for measure in _measures(state, candidate, edges, comparison):
                yield from _compared(state, measure, comparison, things)
    for superlative in state.question.superlatives:
        if not superlative.words.overlaps(candidate.used) and (not candidate.is_thing or len(candidate.node.terms) > 1):
            for measure in _measures(state, candidate, edges, superlative):
                descending = superlative.more != measure.turned
                counted = measure.counted if measure.counted != Node() else None
                order = Order(measure.edge, measure.kind, descending, superlative.limit, superlative.offset, counted)
                node = replace(candidate.node, order=order)
                features = {F.SUPERLATIVE: 1.0}
                yield state.extend(
                    measure.candidate, features, superlative.words, "operator", node=node, size=order.limit
                )


def tallied(state: SearchState, candidate: Candidate) -> Iterator[Candidate]:
    """Count what the candidate's own fact leads to: "who wrote the most books" goes through the books only once."""
    node = candidate.node
    if candidate.named or candidate.facts != 1 or len(node.links) != 1 or node.order:
        return
    link, counted_words = node.links[0], candidate.uses[0][0]
    for superlative in state.question.superlatives:
        if not superlative.scale and not superlative.words.between(counted_words).overlaps(state.question.content):
            order = Order(link.edges[0], "resource", superlative.more, superlative.limit, superlative.offset, link.node)
            ordered = replace(node, links=(), order=order) if node.classes else replace(node, order=order)
            yield state.extend(candidate, {F.TALLY: 1.0}, superlative.words, "operator", node=ordered, size=order.limit)
    for comparison in state.question.comparisons:
        beside = not comparison.words.between(counted_words).overlaps(state.question.content)
        if beside and _can_measure("resource", comparison, raw=False):
            bounded = replace(node, links=(replace(link, count=comparison.bounds[0]),))
            yield state.extend(candidate, {F.TALLY: 1.0}, comparison.words, "value", node=bounded)


def _measures(
    state: SearchState, candidate: Candidate, edges: Mapping[Edge, int], operator: Superlative | Comparison
) -> list[Measure]:
    dated = isinstance(operator, Comparison) and operator.kind == "date"
    scale = operator.scale or ("time" if dated else "")
    if isinstance(operator, Comparison) and operator.bounds and not scale and not operator.is_exact:
        # "Rivers over 500 km" are long, and "a lamp under 50" is cheap.
        dimension = operator.unit.partition("-")[0]
        is_bare = not dimension and operator.words.last + 1 not in state.question.content
        scale = "price" if is_bare or dimension == "currency" else dimension
    if scale == "size" and state.share(candidate.profile, "settlement") > _MOSTLY:
        scale = "size of a settlement"
    concepts = scale_concepts(scale)
    again = dated and candidate.edge and candidate.edge.inverse
    is_alone = candidate.size <= 1 and not candidate.node.classes
    found = []
    for edge, count in edges.items():
        record = state.schema.property(edge.property)
        kind: Kind = "resource" if edge.inverse else record.kind
        if not is_askable(edge) or not _can_measure(kind, operator, raw=dbpedia.is_raw(edge.property)):
            continue
        meanings = state.vocabulary.property(edge.property).meanings
        fit, turned = max((concepts[name] for name in meanings & concepts.keys()), default=(0.0, False))
        features = {
            F.MEASURE_SCALE: fit,
            F.MEASURE_RAW: float(dbpedia.is_raw(edge.property)),
            F.MEASURE_FACTS_HERE: math.log1p(min(count, 40) / min(candidate.size, 40)),
            F.MEASURE_FACTS_IN_ALL: math.log1p(record.count) / 10,
            F.MEASURE_BY_COUNT: float(kind == "resource"),
            F.MEASURE_COUNTS_ITSELF: float(kind == "resource" and candidate.head.overlaps(operator.words.shifted(1))),
            F.MEASURE_AMONG_ONE: float(is_alone and isinstance(operator, Superlative)),
            F.MEASURE_YEAR: float(any(name.endswith("year") for name in meanings)),
            F.PRIOR("measure", label(state, edge)): 1.0,
            **_unit_features(state, operator, edge),
        }
        turned = turned or (operator.scale == "age" and kind == "date")
        # "Died in Paris after 1950": the verb has been used for the place, and serves again for the date.
        before = [
            m.strength
            for m in state.mentions.properties.property(edge.property)
            if m.words.overlaps(candidate.head) and again
        ]
        features[F.MEASURE_SAID_BEFORE] = max(before, default=0.0)
        if fit or before or features.get(F.MEASURE_UNIT):
            found.append(Measure(state.extend(candidate, features, NO_WORDS, "property"), edge, kind, turned))
        found += [
            Measure(each, edge, kind, turned, counted)
            for each, counted in _worded(state, candidate, edge, operator, features)
        ]
    return sorted(found, key=lambda measure: -measure.candidate.promise)[:_MEASURES]


def _worded(
    state: SearchState, candidate: Candidate, edge: Edge, operator: Superlative | Comparison, features: Evidence
) -> Iterator[tuple[Candidate, Node]]:
    """The candidate with each choice of words for the measure, and with what it then counts."""
    mentions = free_mentions(state, edge.property, candidate.used | operator.words)

    def extended(words: Span, evidence: Evidence, support: Support | None) -> Candidate:
        gap = words.between(operator.words) & state.question.content
        evidence = {**features, **evidence, F.MEASURE_SAID: 1.0, F.MEASURE_GAP: math.log1p(len(gap))}
        return state.extend(candidate, evidence, words, "property", edge.property, support=support)

    for mention in mentions[:2]:
        yield extended(mention.words, said(mention), mention_support(state, mention, mentions)), Node()
    # "The most books": a class says what is counted, and maybe a verb says how.
    for each in state.mentions.classes if features[F.MEASURE_BY_COUNT] else ():
        share = far_profile(state, edge).get(each.iri)
        if share and not each.words.overlaps(candidate.used) and each.words.first > operator.words.first:
            verb = next((mention for mention in mentions if not mention.words.overlaps(each.words)), None)
            words = each.words | (verb.words if verb else NO_WORDS)
            yield extended(words, {**said(verb), F.MEASURE_CLASS: share}, None), Node(classes=class_node(state, each))


def _can_measure(kind: Kind, operator: Superlative | Comparison, *, raw: bool) -> bool:
    if kind == "text":
        return False
    if isinstance(operator, Comparison) and operator.kind == "date" and not operator.bounds:
        return kind == "date"
    if isinstance(operator, Superlative) or not operator.bounds:
        countable = isinstance(operator, Superlative) and operator.scale in {"", "amount"}
        return kind != "resource" or countable
    if operator.kind == "date":
        return kind == "date" or (kind == "number" and raw)  # An infobox gives a year as a number.
    limit = operator.bounds[0].limit
    few = isinstance(limit, float) and limit < _MOST_COUNTED and not operator.unit and len(operator.bounds) == 1
    few = few and (operator.bounds[0].operator != "=" or len(operator.words) > 1)
    return kind == "number" or (kind == "resource" and few and not operator.scale)


def _unit_features(state: SearchState, operator: Superlative | Comparison, edge: Edge) -> dict[Feature, float]:
    stored = state.schema.unit(edge.property)
    asked = units.meant(getattr(operator, "unit", ""), stored)
    if not asked or not stored:
        return {}
    return {F.MEASURE_UNIT if asked.split("-")[0] == stored.split("-")[0] else F.MEASURE_WRONG_UNIT: 1.0}


def _compared(
    state: SearchState, measure: Measure, comparison: Comparison, things: Sequence[Candidate]
) -> Iterator[Candidate]:
    candidate, edge = measure.candidate, measure.edge

    def narrowed(base: Candidate, link: Link, feature: Feature) -> Candidate:
        node = replace(base.node, links=(*base.node.links, link))
        return state.extend(
            base, {feature: 1.0}, comparison.words, "value" if comparison.bounds else "operator", node=node
        )

    if comparison.bounds and measure.kind == "resource":
        yield narrowed(candidate, Link((edge,), measure.counted, count=comparison.bounds[0]), F.COMPARISON)
    elif comparison.bounds:
        stored = state.schema.unit(edge.property)
        asked = units.meant(comparison.unit, stored) if stored and comparison.unit else stored
        if not units.convertible(asked, stored):
            return
        bounds = tuple(_in_units_of(bound, asked, stored, measure) for bound in comparison.bounds)
        exact = all(bound.operator == "=" for bound in bounds)
        yield narrowed(
            candidate,
            Link((edge,), Node(bounds=bounds)),
            F.COMPARISON_EXACT(comparison.kind) if exact else F.COMPARISON,
        )
    else:
        operator = _TURNED[comparison.operator] if measure.turned else comparison.operator
        rivals = [
            thing
            for thing in things
            if thing.named.first > comparison.words.last and not thing.used.overlaps(candidate.used)
        ]
        for thing in rivals[:_MEASURES]:
            limit = Node(links=(Link((edge.reversed(),), thing.node),))
            both = merged(candidate, thing)
            yield narrowed(
                both, Link((edge,), Node(bounds=(Bound(operator, limit, measure.kind),))), F.COMPARISON_WITH_A_THING
            )


def _in_units_of(bound: Bound, asked: str, stored: str, measure: Measure) -> Bound:
    operator = _TURNED[bound.operator] if measure.turned else bound.operator
    if isinstance(bound.limit, float):
        return Bound(operator, units.convert(bound.limit, asked, stored))
    if isinstance(bound.limit, str) and measure.kind == "number":
        return Bound(operator, float(bound.limit[:4]))
    return replace(bound, operator=operator)


def alive(state: SearchState, candidate: Candidate) -> Iterator[Candidate]:
    """People of whom the graph records no death."""
    for cue in state.question.cued("alive"):
        if not cue.overlaps(candidate.used) and state.share(candidate.profile, "person"):
            deaths = state.vocabulary.properties_meaning(lang.concepts()["death"])
            link = Link(tuple(map(Edge, deaths)), Node(), negated=True)
            node = replace(candidate.node, links=(*candidate.node.links, link))
            if deaths:
                yield state.extend(candidate, {F.ALIVE: 1.0}, cue, "operator", node=node)
