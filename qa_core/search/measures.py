"""Attach superlatives and comparisons, each to the property that it measures by."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from qa_core import lang
from qa_core.analysis.question import Comparison, Superlative
from qa_core.analysis.span import NO_WORDS, Span
from qa_core.graph.profiles import dbpedia
from qa_core.graph.query import Bound, Edge, Kind, Link, Node, Operator, Order
from qa_core.linking.matcher import scale_concepts
from qa_core.linking.mention import Features
from qa_core.search.candidate import Draft, Support, merged
from qa_core.search.classes import class_node
from qa_core.search.edges import far_profile, is_askable, label
from qa_core.search.hops import free_mentions, mention_support, said
from qa_core.search.state import Scene

_MEASURES = 3
_MOST_COUNTED = 1000
_MOSTLY = 0.5
_TURNED: dict[Operator, Operator] = {"<": ">", "<=": ">=", "=": "=", ">=": "<=", ">": "<"}
_IN_BASE_UNITS = {
    "length-centimeter": 0.01,
    "length-foot": 0.3048,
    "length-kilometer": 1000.0,
    "length-mile": 1609.344,
    "area-hectare": 1e4,
    "area-square-kilometer": 1e6,
    "area-square-mile": 2_589_988.11,
    "mass-kilogram": 1000.0,
    "mass-pound": 453.592,
    "mass-tonne": 1e6,
    "duration-minute": 60.0,
    "duration-hour": 3600.0,
}
"""Metres, square metres, grams and seconds."""


class Measure(NamedTuple):
    draft: Draft
    """With the evidence for the measure, and its words taken."""
    edge: Edge
    kind: Kind
    turned: bool
    """Whether more of the adjective is a smaller value."""
    counted: Node = Node()


def measured(scene: Scene, draft: Draft, edges: Mapping[Edge, int], things: Sequence[Draft]) -> Iterator[Draft]:
    """The draft with one more of the question's operators."""
    if draft.kind != "resource" or draft.node.order:
        return
    for comparison in scene.question.comparisons:
        if not comparison.words.overlaps(draft.used):
            for measure in _measures(scene, draft, edges, comparison):
                yield from _compared(scene, measure, comparison, things)
    for superlative in scene.question.superlatives:
        if not superlative.words.overlaps(draft.used) and (not draft.is_thing or len(draft.node.terms) > 1):
            for measure in _measures(scene, draft, edges, superlative):
                descending = superlative.more != measure.turned
                counted = measure.counted if measure.counted != Node() else None
                order = Order(measure.edge, measure.kind, descending, superlative.limit, superlative.offset, counted)
                node = replace(draft.node, order=order)
                features = {"superlative": 1.0}
                yield scene.extend(measure.draft, features, superlative.words, "operator", node=node, size=order.limit)


def tallied(scene: Scene, draft: Draft) -> Iterator[Draft]:
    """Count what the draft's own fact leads to: "who wrote the most books" goes through the books only once."""
    node = draft.node
    if draft.named or draft.facts != 1 or len(node.links) != 1 or node.order:
        return
    link, counted_words = node.links[0], draft.uses[0][0]
    for superlative in scene.question.superlatives:
        if not superlative.scale and not superlative.words.between(counted_words).overlaps(scene.question.content):
            order = Order(link.edges[0], "resource", superlative.more, superlative.limit, superlative.offset, link.node)
            ordered = replace(node, links=(), order=order) if node.classes else replace(node, order=order)
            yield scene.extend(draft, {"tally": 1.0}, superlative.words, "operator", node=ordered, size=order.limit)
    for comparison in scene.question.comparisons:
        beside = not comparison.words.between(counted_words).overlaps(scene.question.content)
        if beside and _can_measure("resource", comparison, raw=False):
            bounded = replace(node, links=(replace(link, count=comparison.bounds[0]),))
            yield scene.extend(draft, {"tally": 1.0}, comparison.words, "value", node=bounded)


def _measures(
    scene: Scene, draft: Draft, edges: Mapping[Edge, int], operator: Superlative | Comparison
) -> list[Measure]:
    dated = isinstance(operator, Comparison) and operator.kind == "date"
    scale = operator.scale or ("time" if dated else "")
    if scale == "size" and scene.share(draft.profile, "settlement") > _MOSTLY:
        scale = "size of a settlement"
    concepts = scale_concepts(scale)
    again = dated and draft.edge and draft.edge.inverse
    is_alone = draft.size <= 1 and not draft.node.classes
    found = []
    for edge, count in edges.items():
        record = scene.schema.property(edge.property)
        kind: Kind = "resource" if edge.inverse else record.kind
        if not is_askable(edge) or not _can_measure(kind, operator, raw=dbpedia.is_raw(edge.property)):
            continue
        meanings = scene.vocabulary.property(edge.property).meanings
        fit, turned = max((concepts[name] for name in meanings & concepts.keys()), default=(0.0, False))
        features = {
            "measure:scale": fit,
            "measure:raw": float(dbpedia.is_raw(edge.property)),
            "measure:facts here": math.log1p(min(count, 40) / min(draft.size, 40)),
            "measure:facts in all": math.log1p(record.count) / 10,
            "measure:by count": float(kind == "resource"),
            "measure:counts the set itself": float(
                kind == "resource" and draft.head.overlaps(operator.words.shifted(1))
            ),
            "measure:among one": float(is_alone and isinstance(operator, Superlative)),
            "measure:year": float(any(name.endswith("year") for name in meanings)),
            f"prior:measure|{label(scene, edge)}": 1.0,
            **_unit_features(operator, edge),
        }
        turned = turned or (operator.scale == "age" and kind == "date")
        # "Died in Paris after 1950": the verb has been used for the place, and serves again for the date.
        before = [
            m.strength
            for m in scene.mentions.properties.property(edge.property)
            if m.words.overlaps(draft.head) and again
        ]
        features["measure:said before"] = max(before, default=0.0)
        if fit or before or features.get("measure:unit"):
            found.append(Measure(scene.extend(draft, features, NO_WORDS, "property"), edge, kind, turned))
        found += [
            Measure(each, edge, kind, turned, counted)
            for each, counted in _worded(scene, draft, edge, operator, features)
        ]
    return sorted(found, key=lambda measure: -measure.draft.promise)[:_MEASURES]


def _worded(
    scene: Scene, draft: Draft, edge: Edge, operator: Superlative | Comparison, features: Features
) -> Iterator[tuple[Draft, Node]]:
    """The draft with each choice of words for the measure, and with what it then counts."""
    mentions = free_mentions(scene, edge.property, draft.used | operator.words)

    def extended(words: Span, evidence: Features, support: Support | None) -> Draft:
        gap = words.between(operator.words) & scene.question.content
        evidence = {**features, **evidence, "measure:said": 1.0, "measure:gap": math.log1p(len(gap))}
        return scene.extend(draft, evidence, words, "property", edge.property, support=support)

    for mention in mentions[:2]:
        yield extended(mention.words, said(mention), mention_support(scene, mention, mentions)), Node()
    # "The most books": a class says what is counted, and maybe a verb says how.
    for each in scene.mentions.classes if features["measure:by count"] else ():
        share = far_profile(scene, edge).get(each.iri)
        if share and not each.words.overlaps(draft.used) and each.words.first > operator.words.first:
            verb = next((mention for mention in mentions if not mention.words.overlaps(each.words)), None)
            words = each.words | (verb.words if verb else NO_WORDS)
            yield extended(words, {**said(verb), "measure:class": share}, None), Node(classes=class_node(scene, each))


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


def _unit_features(operator: Superlative | Comparison, edge: Edge) -> dict[str, float]:
    asked, stored = getattr(operator, "unit", ""), dbpedia.unit(edge.property)
    if not asked or not stored:
        return {}
    return {"measure:unit" if asked.split("-")[0] == stored.split("-")[0] else "measure:wrong unit": 1.0}


def _compared(scene: Scene, measure: Measure, comparison: Comparison, things: Sequence[Draft]) -> Iterator[Draft]:
    draft, edge = measure.draft, measure.edge

    def narrowed(base: Draft, link: Link, feature: str) -> Draft:
        node = replace(base.node, links=(*base.node.links, link))
        return scene.extend(
            base, {feature: 1.0}, comparison.words, "value" if comparison.bounds else "operator", node=node
        )

    if comparison.bounds and measure.kind == "resource":
        yield narrowed(draft, Link((edge,), measure.counted, count=comparison.bounds[0]), "comparison")
    elif comparison.bounds:
        bounds = tuple(_in_units_of(bound, comparison.unit, measure) for bound in comparison.bounds)
        exact = all(bound.operator == "=" for bound in bounds)
        yield narrowed(
            draft, Link((edge,), Node(bounds=bounds)), f"comparison:exact {comparison.kind}" if exact else "comparison"
        )
    else:
        operator = _TURNED[comparison.operator] if measure.turned else comparison.operator
        rivals = [
            thing
            for thing in things
            if thing.named.first > comparison.words.last and not thing.used.overlaps(draft.used)
        ]
        for thing in rivals[:_MEASURES]:
            limit = Node(links=(Link((edge.reversed(),), thing.node),))
            both = merged(draft, thing)
            yield narrowed(
                both, Link((edge,), Node(bounds=(Bound(operator, limit, measure.kind),))), "comparison:with a thing"
            )


def _in_units_of(bound: Bound, unit: str, measure: Measure) -> Bound:
    operator = _TURNED[bound.operator] if measure.turned else bound.operator
    if isinstance(bound.limit, float) and (stored := dbpedia.unit(measure.edge.property)) and unit:
        return Bound(operator, bound.limit * _IN_BASE_UNITS.get(unit, 1.0) / _IN_BASE_UNITS.get(stored, 1.0))
    if isinstance(bound.limit, str) and measure.kind == "number":
        return Bound(operator, float(bound.limit[:4]))
    return replace(bound, operator=operator)


def alive(scene: Scene, draft: Draft) -> Iterator[Draft]:
    """People of whom the graph records no death."""
    for cue in scene.question.cued("alive"):
        if not cue.overlaps(draft.used) and scene.share(draft.profile, "person"):
            deaths = scene.vocabulary.properties_meaning(lang.concepts()["death"])
            link = Link(tuple(map(Edge, deaths)), Node(), negated=True)
            node = replace(draft.node, links=(*draft.node.links, link))
            if deaths:
                yield scene.extend(draft, {"alive": 1.0}, cue, "operator", node=node)
