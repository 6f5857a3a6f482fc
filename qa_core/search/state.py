"""All that is known of one question while it is searched, and what its words cost when they go unexplained."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Mapping, Sequence
from functools import cache
from typing import Any

from qa_core.analysis.grammar import grammar
from qa_core.analysis.question import Question
from qa_core.analysis.span import NO_WORDS, Span
from qa_core.graph.schema import Schema
from qa_core.linking.link import Mentions
from qa_core.linking.mention import ClassMention
from qa_core.linking.schema_words import Vocabulary
from qa_core.ranking import features as F
from qa_core.ranking.features import Evidence, Feature
from qa_core.ranking.model import Model
from qa_core.search.candidate import Candidate, Support, best_of
from qa_core.search.reading import Role
from qa_core.shaping.sketch import Sketch

EXPLAINED = 0.6
"""The support from which a word counts as understood."""
FULL_SUPPORT = 0.75
"""The strength of a mention from which its words count as wholly explained."""
_NEAR_CLASS = 0.4


class SearchState:
    def __init__(
        self, question: Question, mentions: Mentions, sketches: Sequence[Sketch], vocabulary: Vocabulary, model: Model
    ) -> None:
        self.question, self.mentions, self.sketches = question, mentions, sketches
        self.vocabulary, self.model = vocabulary, model
        self.schema: Schema = vocabulary.graph.schema
        self.pinned = Span.union(entity.words for entity in mentions.entities if F.ENTITY_GIVEN in entity.features)
        """The words that the caller has linked, which every reading must use."""
        self.rules = grammar(question.language)
        self.facts = cache(vocabulary.graph.facts)
        self.operator_words = NO_WORDS
        self.sorts: dict[int, str] = {}
        """What sort of word each content word is, for the cost of leaving it out."""
        self._missed: dict[int, Evidence] = {}
        self._sort_words()
        self.name_words = Span.of(index for index, sort in self.sorts.items() if sort in {"name", "unknown"})
        self.wants_many = question.asks in {"list", "count", "whether"} or bool(self.operator_words)
        self.wants_many |= any(self.is_plural(index) for index in question.content.without(self.name_words))
        self.wants_many |= any(word.tag == "indefinite" for word in question.words)
        self._costs = [
            (index, model.score(missed), model.weights.get(F.ECHO(self.sorts[index]), 0.0))
            for index, missed in self._missed.items()
        ]
        self._class_support: dict[int, tuple[Mapping[str, float], Support]] = {}

    def _sort_words(self) -> None:
        question, mentions = self.question, self.mentions
        light = self.rules.light
        jobs: list[tuple[Span, str]] = [
            (each.words, "rank" if each.offset or each.limit > 1 else "superlative") for each in question.superlatives
        ]
        jobs += [(each.words, "number" if each.is_exact else "comparison") for each in question.comparisons]
        jobs += [(cue.words, cue.job) for cue in question.cues if cue.job not in {"naming", "age"}]
        in_name = demonyms = nameable = NO_WORDS
        for entity in mentions.entities:
            nameable |= (
                entity.words if entity.features.keys() & {F.ENTITY_KIND("label"), F.ENTITY_KIND("alias")} else NO_WORDS
            )
            demonyms |= entity.words if F.ENTITY_SPELLING("demonym") in entity.features else NO_WORDS
            if entity.features.get(F.ENTITY_KIND("label")) and not entity.features[F.ENTITY_GUESSED]:
                in_name |= entity.words if entity.features[F.ENTITY_WORDS] else NO_WORDS
        for index in question.content:
            word, bit = question.words[index], Span.at(index)
            job = next(((words, job) for words, job in jobs if words.overlaps(bit)), None)
            if job and not (word.capitalised and word.known):
                sort, share = job[1], max(0.6, 1 / len(job[0] & question.content))
                self.operator_words |= bit
            else:
                share = 1.0
                sort = next(
                    name
                    for name, holds in (
                        (
                            "name",
                            word.capitalised or (demonyms.overlaps(bit) and not mentions.class_words.overlaps(bit)),
                        ),
                        ("light", word.stem in light),
                        ("class", mentions.class_words & bit),
                        ("property", mentions.property_words & bit),
                        ("word", word.known),
                        ("unknown", True),
                    )
                    if holds
                )
            self.sorts[index] = sort
            self._missed[index] = {F.UNEXPLAINED(sort): share, F.UNEXPLAINED_IN_A_NAME: float(in_name.overlaps(bit))}
            if sort in {"word", "unknown"} and nameable.overlaps(bit):
                self._missed[index] = {**self._missed[index], F.UNEXPLAINED_WHOLE_NAME: 1.0}
            if word.known and not word.capitalised:
                self._missed[index] = {**self._missed[index], F.SKIPPED(question.language, word.stem): 1.0}

    def extend(
        self, candidate: Candidate, features: Evidence, words: Span, role: Role, term: Any = None, **changes: Any
    ) -> Candidate:
        """The candidate with more evidence, which takes some more words."""
        support = changes.pop("support", None)
        support = best_of(candidate.support, dict.fromkeys(words, 1.0) if support is None else support)
        score, used = candidate.score + self.model.score(features), candidate.used | words
        is_thing = changes.get("node", candidate.node).terms
        described = (
            support if is_thing else best_of(support, self._classes_of(changes.get("profile", candidate.profile)))
        )
        return candidate._replace(
            evidence=(*candidate.evidence, features),
            score=score,
            uses=(*candidate.uses, (words, role, term)) if words else candidate.uses,
            used=used,
            support=support,
            promise=score + self.cost(used, described),
            **changes,
        )

    def fit(self, mention: ClassMention, profile: Mapping[str, float]) -> float:
        """How far things of this profile are in the class. A town is nearly a city, so the next class up counts too."""
        parent = self.vocabulary.parent(mention.iri)
        return max(profile.get(mention.iri, 0.0), _NEAR_CLASS * profile.get(parent or "", 0.0))

    def is_plural(self, index: int) -> bool:
        word = self.question.words[index]
        return word.key.endswith(tuple(self.rules.lists["plural_endings"])) and word.key != word.stem

    def is_light(self, words: Span) -> bool:
        return all(self.sorts.get(index) == "light" for index in words)

    def share(self, profile: Mapping[str, float], kind: str) -> float:
        """How many things of this profile are people, places or another of the `kinds` in `concepts.yml`."""
        return max((profile.get(iri, 0.0) for iri in self.vocabulary.kinds[kind]), default=0.0)

    def agents(self, profile: Mapping[str, float]) -> float:
        """How many things of this profile are people or organisations."""
        return min(1.0, self.share(profile, "person") + self.share(profile, "organisation"))

    def described(self, candidate: Candidate, profile: Mapping[str, float] | None = None) -> Support:
        """The candidate's support, with the class words that fit its members though it does not filter by them."""
        profile = candidate.profile if profile is None else profile
        return candidate.support if candidate.is_thing else best_of(candidate.support, self._classes_of(profile))

    def _classes_of(self, profile: Mapping[str, float]) -> Support:
        if id(profile) not in self._class_support:
            support: dict[int, float] = defaultdict(float)
            for mention in self.mentions.classes:
                for index in mention.words if (fit := self.fit(mention, profile)) else ():
                    support[index] = max(support[index], min(1.0, mention.strength / FULL_SUPPORT) * fit)
            self._class_support[id(profile)] = profile, support  # Holding the profile keeps its id its own.
        return self._class_support[id(profile)][1]

    def cost(self, used: Span, support: Support) -> float:
        """The score of `coverage`, without naming its features."""
        total = 0.0
        for index, missed, echo in self._costs:
            value = support.get(index, 0.0)
            total += missed * (1 - value) + (0.0 if index in used else echo * value)
        return total

    def coverage(self, used: Span, support: Support) -> Evidence:
        """The words that are left unexplained, and those that only echo what other words said."""
        features: dict[Feature, float] = defaultdict(float)
        for index, missed in self._missed.items():
            value = support.get(index, 0.0)
            for name, share in missed.items():
                features[name] += share * (1 - value)
            if index not in used:
                features[F.ECHO(self.sorts[index])] += value
        return features

    def left_over(self, support: Support) -> Span:
        """The words that matter and are not explained."""
        return Span.of(
            index for index, sort in self.sorts.items() if sort != "light" and support.get(index, 0.0) < EXPLAINED
        )
