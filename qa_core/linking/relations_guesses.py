"""The relation linker's candidates, and the evidence for each.

A guess is a property, the words that say it and the name that it starts from; either of the last two may be
missing. Its features are the matcher's string, WordNet, vector and lexicon measures, the property's frequency,
and how its domain and range suit the question.
"""

from __future__ import annotations

import heapq
import math
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass

from qa_core.analysis.grammar import grammar
from qa_core.analysis.question import Question
from qa_core.analysis.span import NO_WORDS, Span
from qa_core.graph import vocabulary as standard
from qa_core.graph.profiles import dbpedia
from qa_core.graph.query import Edge, Node
from qa_core.graph.schema import Property
from qa_core.linking.link import link
from qa_core.linking.mention import EntityMention, PropertyMention, Signs
from qa_core.linking.schema_words import Vocabulary
from qa_core.ranking import features as F

_MOST_USED = 5000
"""How many properties are searched by their words alone. An edge of a named thing is always considered."""
_NAMES = 10
_MENTIONS = 3
_FAINTEST = 0.3
_NEVER_MEANT = dbpedia.HOUSEKEEPING | {standard.RDF_TYPE, standard.RDFS_LABEL}


@dataclass(frozen=True, slots=True)
class Guess:
    iri: str
    features: Signs


class Guesser:
    def __init__(self, question: Question, vocabulary: Vocabulary) -> None:
        self._question, self._vocabulary, self._graph = question, vocabulary, vocabulary.graph
        self._mentions = link(question, self._graph, vocabulary)
        light = grammar(question.language).light
        self._telling = Span.of(i for i in question.content if question.words[i].stem not in light)
        for words in [each.words for each in question.superlatives] + [each.words for each in question.comparisons]:
            self._telling = self._telling.without(words)
        self._capitals = Span.of(index for index, word in enumerate(question.words) if word.capitalised)
        self._opening = Span.of(list(question.content)[:1] if question.asks in {"which", "list", "count"} else ())

    def guesses(self) -> Iterator[Guess]:
        names = heapq.nlargest(_NAMES, self._mentions.entities, key=_promise)
        named = list(zip(names, self._graph.edges([Node(name.terms) for name in names]), strict=True)) if names else []
        for name, edges in named:
            total = sum(edges.values())
            for edge, count in edges.items():
                if edge.property in _NEVER_MEANT:
                    continue
                along: dict[str, float] = {
                    **{str(key): value for key, value in name.features.items()},
                    "inverse": edge.inverse,
                    "edge share": math.log(count / total) / 5,
                }
                ends = [
                    other.words
                    for other, its in named
                    if edge.reversed() in its and not other.words.overlaps(name.words)
                ]
                for said in (None, *self._said(edge.property, name.words)):
                    # "Was Marie Curie born in Paris?" names both ends.
                    end = max(
                        (words for words in ends if not (said and words.overlaps(said.words))),
                        key=len,
                        default=NO_WORDS,
                    )
                    along[f"both ends:{self._question.asks == 'whether'}"] = float(bool(end))
                    yield Guess(edge.property, self._features(edge, said, name, end) | along)
        for record in heapq.nlargest(_MOST_USED, self._graph.schema.properties.values(), key=lambda p: p.count):
            if record.count and record.iri not in _NEVER_MEANT:
                for said in self._said(record.iri, NO_WORDS):
                    yield Guess(record.iri, self._features(Edge(record.iri), said, None))

    def _said(self, iri: str, taken: Span) -> list[PropertyMention]:
        mentions = self._mentions.properties.property(iri)
        return [mention for mention in mentions if mention.strength >= _FAINTEST and not mention.words.overlaps(taken)][
            :_MENTIONS
        ]

    def _features(
        self, edge: Edge, said: PropertyMention | None, name: EntityMention | None, end: Span = NO_WORDS
    ) -> dict[str, float]:
        question, record = self._question, self._graph.schema.property(edge.property)
        how = "said" if said else "unsaid"
        used = (said.words if said else NO_WORDS) | (name.words if name else NO_WORDS) | end
        features = {
            "frequency": math.log1p(record.count) / 10,
            f"frequency:{how}:{'named' if name else 'alone'}": math.log1p(record.count) / 10,
            f"{how}:{'named' if name else 'alone'}": 1.0,
            "raw": float(dbpedia.is_raw(edge.property)),
            "converted": float(dbpedia.is_converted(edge.property)),
            f"prior:{how}:{self._vocabulary.property(edge.property).name}": 0.5,
        }
        if said:
            features |= said.features
            features["in a name"] = float(said.words.overlaps(self._capitals))
            features["also a class"] = float(said.words.within(self._mentions.class_words))
            features["says the answer's class"] = float(features["also a class"] and said.words.overlaps(self._opening))
            features["light words"] = float(not said.words.overlaps(self._telling))
            if name:
                order = "before" if said.words.first < name.words.first else "after"
                features[f"voice:{said.voice}:{order}:{edge.inverse}"] = 1.0
        features |= self._types(record, edge, name, used)
        left = self._telling.without(used)
        features["unexplained"] = len(left.without(self._mentions.class_words)) / 2
        features["unexplained property word"] = float(
            bool((left & self._mentions.property_words).without(self._capitals))
        )
        features["unexplained capitals"] = float(left.overlaps(self._capitals))
        for operator in {"superlative" for _ in question.superlatives} | {each.kind for each in question.comparisons}:
            features[f"operator:{operator}:{record.kind}"] = 1.0
        return features

    def _types(self, record: Property, edge: Edge, name: EntityMention | None, used: Span) -> dict[str, float]:
        """How the far end of the edge suits the question word, and the classes that the question names."""
        asks, far = self._question.asks, record.domain if edge.inverse else record.range
        features = {f"asks:{asks}:{'resource' if edge.inverse else record.kind}": 1.0}
        for kind, classes in self._vocabulary.kinds.items():
            features[f"asks:{asks}:{kind}"] = max((far.get(iri, 0.0) for iri in classes), default=0.0)
        if free := [mention for mention in self._mentions.classes if not mention.words.overlaps(used)]:
            ends = (far,) if name else (record.domain, record.range)
            fit = max(mention.strength * end.get(mention.iri, 0.0) ** 0.25 for mention in free for end in ends)
            features["class fits" if name else "class fits alone"] = fit
            features["class misfits"] = float(not fit)
        if not name:
            known = (
                iri for entity in self._mentions.entities if not entity.words.overlaps(used) for iri in entity.classes
            )
            features["domain fits a name"] = max((record.domain.get(iri, 0.0) for iri in known), default=0.0)
        return features


def _promise(name: EntityMention) -> float:
    """A rough order, to choose the names whose edges are worth fetching."""
    features = defaultdict(float, name.features)
    likely = len(name.words) / 2 + features[F.ENTITY_CAPITALISED] * 2 + features[F.ENTITY_UNCOMMON]
    unlikely = features[F.ENTITY_INSIDE_LONGER] * 2 + features[F.ENTITY_DISTANCE] + features[F.POPULARITY_BEHIND]
    return likely - unlikely - features[F.ENTITY_COMMON_WORDS]
