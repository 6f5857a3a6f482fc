"""Grow a draft by one fact, along an edge that the graph has at that place."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from functools import lru_cache
from typing import NamedTuple

from qa_core import lang
from qa_core.analysis.question import Span, between, indexes
from qa_core.graph import dbpedia, vocabulary
from qa_core.graph.protocol import SURVEY_SIZE
from qa_core.graph.query import Edge, Link, Node
from qa_core.linking.mention import Features, PropertyMention
from qa_core.reading import syntax
from qa_core.reading.draft import Draft, promise, Support
from qa_core.reading.scene import FULL_SUPPORT, Scene
from qa_core.reading.starts import class_node, class_profile

_MENTIONS_AN_EDGE = 3
_MOSTLY = 0.4
_HINT_REACH = 6.5
_CLASSES_A_DRAFT = 2
_FAINTEST_ECHO = 0.45
_SURE_CLASS = 0.85
_UNSURVEYED = 1000
"""From this many facts, a property's profile leaves out classes that are rare in it."""
_UNASKED = dbpedia.HOUSEKEEPING | {vocabulary.RDFS_LABEL, vocabulary.RDFS_COMMENT, vocabulary.SUBCLASS_OF, dbpedia.ABSTRACT}
_MEMBERSHIP = {vocabulary.RDF_TYPE, dbpedia.SUBJECT}


class Way(NamedTuple):
    """An edge, with any that say the same thing and are followed along with it."""

    edges: tuple[Edge, ...]
    count: int
    features: Features


def label(scene: Scene, edge: Edge) -> str:
    """The edge's name in features, which is the same in every graph."""
    return scene.vocabulary.property(edge.property).name + ("<" if edge.inverse else ">")


@lru_cache(maxsize=50_000)
def is_askable(edge: Edge) -> bool:
    iri = edge.property
    return iri not in _UNASKED and not dbpedia.is_converted(iri) and (edge.inverse or iri not in _MEMBERSHIP)


def free_mentions(scene: Scene, iri: str, used: Span) -> list[PropertyMention]:
    """The words that may say the property. "Highest" alone orders things, and names no property."""
    return [
        mention
        for mention in scene.mentions.properties.property(iri)
        if not mention.words & used and (mention.words & ~scene.operator_words or mention.features.get("label"))
    ]


def mention_support(scene: Scene, mention: PropertyMention | None, others: Sequence[PropertyMention]) -> Support:
    """The mention's words, and those that echo it: "win" in "which awards did she win"."""
    words = scene.question.words
    own = mention.words if mention else 0
    said = {words[index].stem for index in indexes(own)}
    support: dict[int, float] = {}
    for other in others:
        for index in indexes(other.words & ~scene.operator_words & ~own):
            # "The mother of the mother" is two facts.
            if mention and other.strength >= _FAINTEST_ECHO and words[index].stem not in said:
                support[index] = max(support.get(index, 0.0), min(1.0, other.strength / FULL_SUPPORT))
    if mention:
        support |= dict.fromkeys(indexes(own), min(1.0, mention.strength / FULL_SUPPORT))
    return support


def _best_free(options: Sequence[tuple[Span, float]], used: Span) -> float:
    return max([value for words, value in options if not words & used], default=0.0)


class Stepper:
    def __init__(self, scene: Scene) -> None:
        self.scene = scene
        concepts = lang.data("", "concepts")
        self._symmetric, self._containers = set(concepts["symmetric"]), set(concepts["containers"])
        self._hints: dict[Edge, tuple[float, Sequence[tuple[Span, float]], Sequence[tuple[Span, float]]]] = {}
        question = scene.question
        self._plain = [
            (1 << index, f"pair:{question.language}|{word.stem}|")
            for index in indexes(question.content)
            if (word := question.words[index]).known and not word.capitalised
        ]
        self._asked = f"prior:{question.asks}|"
        self._pairs: dict[str, float] = defaultdict(float)
        for _, pair in self._plain:
            for name, weight in scene.model.pairs.get(pair, {}).items():
                self._pairs[name] += weight

    def steps(self, near: Draft, edges: Mapping[Edge, int], width: int) -> list[Draft]:
        """The best drafts that are one fact further than `near`."""
        hints = {edge: self._hint(edge, near.used) + 0.25 * math.log(edges[edge] + 1) for edge in edges if is_askable(edge)}
        chosen = sorted(hints, key=lambda edge: (-hints[edge], edge))[:width]
        chosen = [edge for edge in chosen if hints[edge] > hints[chosen[0]] - _HINT_REACH]
        drafts = []
        for way in self._ways(chosen, edges):
            mentions = free_mentions(self.scene, way.edges[0].property, near.used)
            options = [self.step(near, way, mention, mentions) for mention in mentions[:_MENTIONS_AN_EDGE]]
            if near.named and (near.is_thing or not mentions or mentions[0].strength < FULL_SUPPORT or self.scene.mentions.class_words & mentions[0].words):  # With no name to start from, an unsaid property could be any.
                options.append(self.step(near, way, None, mentions))
            if not options:
                continue
            options.sort(key=promise, reverse=True)
            # When the best option takes words that a later step may need, another that leaves them stays too.
            spare = next((other for other in options[1:] if options[0].used & ~other.used), None)
            drafts += [options[0], spare] if spare and self.scene.left_over(options[0].support) else options[:1]
        return drafts

    def _hint(self, edge: Edge, used: Span) -> float:
        """A quick look at an edge, to choose which ones get a full one."""
        if edge not in self._hints:
            scene, profile, name = self.scene, self._profile(edge), label(self.scene, edge)
            weight = scene.model.weights.get
            habit = weight("prior:any|" + name, 0.0) + weight(self._asked + name, 0.0) + self._pairs.get(name[:-1], 0.0)
            said = scene.mentions.properties.property(edge.property)
            classes = [each for each in scene.mentions.classes if each.iri in profile]
            self._hints[edge] = (
                habit,
                [(each.words, 4 * each.strength + each.features["words"]) for each in said] if said else (),
                [(each.words, 1.5 * each.strength * profile[each.iri] ** 0.3) for each in classes] if classes else (),
            )
        hint, properties, kinds = self._hints[edge]
        return hint + _best_free(properties, used) + _best_free(kinds, used) if properties or kinds else hint

    def _profile(self, edge: Edge) -> Mapping[str, float]:
        record = self.scene.schema.property(edge.property)
        return record.domain if edge.inverse else record.range

    def _habits(self, edge: Edge, used: Span) -> dict[str, float]:
        """Features of this very property, and of its meeting with each word."""
        name = label(self.scene, edge)
        features = {f"prior:any|{name}": 1.0}
        return features | {pair + name[:-1]: 1.0 for word, pair in self._plain if not word & used}

    def _ways(self, chosen: Sequence[Edge], edges: Mapping[Edge, int]) -> Iterator[Way]:
        """Each edge alone, and together with its twins: `dbo:` with `dbp:`, or both directions of "spouse"."""
        twins: dict[str, list[Edge]] = defaultdict(list)
        for edge in chosen:
            name = label(self.scene, edge)
            twins[name[:-1] if name[:-1] in self._symmetric else name].append(edge)
        for group in twins.values():
            group.sort(key=lambda edge: (dbpedia.is_raw(edge.property), edge.inverse, -edges[edge]))
            most = max(edges[edge] for edge in group)
            for edge in group:
                raw = dbpedia.is_raw(edge.property)
                features = {
                    "edge:raw": float(raw),
                    "edge:raw twin": float(raw and not dbpedia.is_raw(group[0].property)),
                    "edge:poorer twin": min(3.0, math.log(most / edges[edge])),
                }
                yield Way((edge,), edges[edge], features)
            if len(group) > 1:
                both_ways = len({edge.inverse for edge in group}) > 1
                yield Way(tuple(group), most, {"edge:both ways" if both_ways else "edge:pooled": 1.0})

    def step(self, near: Draft, way: Way, mention: PropertyMention | None, others: Sequence[PropertyMention]) -> Draft:
        scene, edge = self.scene, way.edges[0]
        record, name = scene.schema.property(edge.property), label(scene, edge)
        later = "" if near.is_thing else " in a chain"
        features = {
            **way.features,
            **self._habits(edge, near.named if near.is_thing else near.used),
            f"fact:{near.facts + 1}": 1.0,
            f"edge:inverse{later}": float(edge.inverse),
            f"edge:facts here{later}": math.log1p(way.count) / 3,
            "edge:year": float(name.endswith("year>")),
            "edge:facts in all": math.log1p(record.count) / 10,
            "edge:from a crowd": math.log(max(1.0, near.size / SURVEY_SIZE)) / 5,
            "edge:back": float(near.edge is not None and label(scene, near.edge.reversed()) == name),
        }
        if near.is_thing:
            demonym = any("entity:demonym" in each for each in near.evidence)
            features[f"via:{'demonym' if demonym else syntax.introducer(scene, near.head)}|{name}"] = 1.0
        if mention:
            features |= {f"property:{key}": value for key, value in mention.features.items()}
            features |= syntax.step_features(scene, near.head or near.named, edge, mention)
            features[f"property{later}"] = 1.0
            features["property:class words"] = float(not mention.words & ~scene.mentions.class_words)
            features["property:light words"] = float(all(scene.sorts.get(i) == "light" for i in indexes(mention.words)))
        elif edge.property in _MEMBERSHIP:
            features["edge:category"] = 1.0
        else:
            features[f"implicit{later}"] = 1.0
        if not near.is_thing and near.facts and not near.head:
            features["implicit:node"] = 1.0
        words = mention.words if mention else 0
        return scene.extend(
            near._replace(support=scene.described(near)),
            features,
            words,
            "property",
            edge.property,
            support=mention_support(scene, mention, others),
            node=Node(links=(Link(tuple(each.reversed() for each in way.edges), near.node),)),
            head=words | (near.head if edge.property in _MEMBERSHIP else 0),
            profile=self._profile(edge),
            kind="resource" if edge.inverse else record.kind,
            size=way.count * (max(1.0, near.size / SURVEY_SIZE) if near.facts else 1.0),
            facts=near.facts + 1,
            edge=edge,
        )

    def widened(self, link: Link, edges: Mapping[Edge, int]) -> Link | None:
        """A link to a place, which also reaches the places inside it. `edges` are those of the place."""
        scene, edge = self.scene, link.edges[0]
        inward = [
            each
            for each in edges
            if each.inverse and not dbpedia.is_raw(each.property)
            if not self._containers.isdisjoint(scene.vocabulary.property(each.property).meanings)
        ]
        if edge.inverse or not inward or self.scene.share(scene.schema.property(edge.property).range, "place") < _MOSTLY:
            return None
        inward.sort(key=lambda each: (-edges[each], each))
        return replace(link, inside=tuple(each.property for each in inward[:2]))

    def inside(self, draft: Draft, place: Draft, edges: Mapping[Edge, int]) -> Draft | None:
        """The same fact, of the places inside the place too: born in Germany, or in a German town."""
        wider = self.widened(draft.node.links[0], edges)
        if wider is None:
            return None
        towns = 1 - self.scene.share(self.scene.schema.property(wider.edges[0].property).range, "country")
        features = {
            "inside": 1.0,
            "inside:of a country": self.scene.share(place.profile, "country") * towns,
            "inside:places": math.log(edges[Edge(wider.inside[0], inverse=True)]) / 5,
            f"prior:inside|{label(self.scene, wider.edges[0])}": 1.0,
        }
        return self.scene.extend(draft, features, 0, "operator", node=Node(links=(wider,)))

    def with_classes(self, draft: Draft) -> list[Draft]:
        """The draft narrowed to each class that some free words may name."""
        scene, found = self.scene, []
        if draft.kind != "resource" or draft.node.classes:
            return []
        broad = draft.facts == 1 and draft.edge and scene.schema.property(draft.edge.property).count > _UNSURVEYED <= draft.size * 10
        for mention in scene.mentions.classes:
            if mention.words & draft.used:
                continue
            share = draft.profile.get(mention.iri, 0.0)
            related = scene.fit(mention, draft.profile) or not draft.profile or draft.is_thing
            if not related and not (broad and mention.strength >= _SURE_CLASS):
                continue
            beside = draft.head or draft.named
            features = {
                **mention.features,
                **syntax.tie_features(scene, mention.words, draft.head | draft.named),
                "class": 1.0,
                "class:share": 0.0 if draft.is_thing else math.log(share + 0.01) / 3,
                "class:gap": math.log1p((between(mention.words, beside) & scene.question.content & ~draft.used).bit_count()),
                "class:after implicit fact": float(not draft.head),
                "class:light word": float(all(scene.sorts.get(index) == "light" for index in indexes(mention.words))),
                f"prior:class|{scene.vocabulary.classes[mention.iri].name}": 1.0,
            }
            found.append(
                scene.extend(
                    draft,
                    features,
                    mention.words,
                    "class",
                    mention.iri,
                    support=dict.fromkeys(indexes(mention.words), min(1.0, mention.strength / FULL_SUPPORT)),
                    node=replace(draft.node, classes=class_node(scene, mention)),
                    head=draft.head | mention.words,
                    profile=class_profile(scene, mention),
                    size=max(1.0, draft.size * share),
                )
            )
        return sorted(found, key=promise, reverse=True)[:_CLASSES_A_DRAFT]
