"""Ranks the properties that a question expresses (ReMatch). It needs no parser, and builds no reading."""

from __future__ import annotations

import heapq
import math
from collections import defaultdict
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from qa_core.analysis.analyse import analyse
from qa_core.analysis.detect import detect
from qa_core.errors import InputError
from qa_core.graph.deadline import deadline
from qa_core.graph.protocol import Graph
from qa_core.graph.schema import Property
from qa_core.lang import LANGUAGES
from qa_core.linking.learned import Format
from qa_core.linking.relations_guesses import Guess, Guesser
from qa_core.linking.schema_words import ENGLISH, Vocabulary
from qa_core.linking.synonyms import read_synonyms
from qa_core.settings import MAX_LENGTH, Settings
from qa_core.text import iri_words

FORMAT = Format("linker", 1, "weights")
SHIPPED = Path(__file__).with_name("relations_weights.json")
_REQUESTS = 3
"""Names, misspelt names and edges: each may take the time-out."""


@dataclass(frozen=True, slots=True)
class RankedProperty:
    iri: str
    label: str
    score: float
    """From 0 to 1. The scores of all the candidates add up to 1."""


class RelationLinker:
    def __init__(self, graph: Graph, settings: Settings | None = None, weights: Path | None = None) -> None:
        """`weights` is a file made by `causerie learn linker`, to use in place of the one that ships."""
        chosen = settings or Settings()
        synonyms = read_synonyms(chosen.synonyms) if chosen.synonyms else {}
        self.graph = graph
        self.weights = FORMAT.read_weights(weights or SHIPPED)
        self._seconds = chosen.timeout * _REQUESTS
        self._vocabulary = cache(lambda language: Vocabulary(graph, language, chosen, synonyms))

    def link(self, question: str, language: str | None = None, top: int = 10) -> list[RankedProperty]:
        """The likeliest properties, best first. A property's score is the probability of all its guesses."""
        if language is not None and language not in LANGUAGES:
            raise InputError(f"The language must be {' or '.join(LANGUAGES)}, not {language!r}.")
        language = language or detect(question[:MAX_LENGTH]) or ENGLISH
        guesses = self.guesses(question, language)
        scores = [sum(self.weights.get(name, 0.0) * value for name, value in g.features.items()) for g in guesses]
        highest = max(scores, default=0.0)
        odds: dict[str, float] = defaultdict(float)
        for guess, score in zip(guesses, scores, strict=True):
            odds[guess.iri] += math.exp(score - highest)
        total = sum(odds.values())
        return [
            RankedProperty(iri, _label(self.graph.schema.property(iri), language), odds[iri] / total)
            for iri in heapq.nsmallest(top, odds, key=lambda iri: (-odds[iri], iri))
        ]

    def guesses(self, question: str, language: str) -> list[Guess]:
        if len(question) > MAX_LENGTH:
            raise InputError(f"A question may have {MAX_LENGTH:,} characters, and this one has {len(question):,}.")
        if language not in LANGUAGES:
            return []
        analysed, vocabulary = analyse(question, language), self._vocabulary(language)
        if not analysed.words:
            return []
        vocabulary.prepare()
        with deadline(self._seconds):
            return list(Guesser(analysed, vocabulary).guesses())


def _label(record: Property, language: str) -> str:
    labels = record.labels.get(language) or record.labels.get(ENGLISH) or next(iter(record.labels.values()), ())
    return labels[0] if labels else iri_words(record.iri)
