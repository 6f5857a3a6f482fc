"""Which words of a question say a given property or class."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Container, Iterator, Mapping, Sequence
from dataclasses import replace

from qa_core import lang
from qa_core.analysis.grammar import entries, grammar
from qa_core.analysis.lemmas import stem
from qa_core.analysis.question import Question
from qa_core.analysis.span import NO_WORDS, Span
from qa_core.linking.lexicon import Phrase, PhraseIndex
from qa_core.linking.mention import ClassMention, PropertyMention, Voice
from qa_core.linking.schema_words import Entry, Label, Vocabulary
from qa_core.ranking import features as F

_TRUST = {"label": 1.0, "asked": 0.9, "gloss": 0.8, "verb gloss": 0.8, "spelling": 0.85, "wordnet": 0.7, "vectors": 0.7}
"""How far each source is believed when words are aligned. The ranker has its own, learned, view."""
_FAINTEST = 0.2
_FAINTEST_CLASS = 0.45
_CLASSES_A_SPAN = 3
_PLAIN = 0.8
_OUTDONE = 0.22
_PARTICLE_REACH = 2
_OTHER_TYPE = 0.5


class Matcher:
    """Matches lazily, since the search only asks about the properties that it meets."""

    def __init__(self, question: Question, vocabulary: Vocabulary) -> None:
        self.question, self.vocabulary = question, vocabulary
        self._places: dict[str, list[int]] = defaultdict(list)
        self._senses: dict[str, list[tuple[float, int, Mapping[str, float]]]] = defaultdict(list)
        for index in question.content:
            word = question.words[index]
            self._places[word.stem].append(index)
            if not word.known and (mended := vocabulary.mend(word.stem)) and mended != word.stem:
                self._places[mended].append(index)
            for sense, scores in vocabulary.senses(word.text.lower(), word.known, word.capitalised).items():
                self._senses[sense].append((max(_TRUST[s] * score for s, score in scores.items()), index, scores))
        for language in vocabulary.label_languages:
            for implied in entries(grammar(language).raw["implied"].get(question.asks, "")):
                sense = f"{language}:{stem(implied, language)}"
                self._senses[sense].append((_TRUST["asked"], question.asking.first, {"asked": 1.0}))
        self._typed: list[Phrase] = []
        self._stranded: set[Span] = set()
        """The words of each phrase whose preposition opens or ends the question: "what did X die of"."""
        self._phrases = self._find_phrases(vocabulary.property_phrases)
        self._scales = self._find_scales()
        self._keys = {*self._phrases, *self._scales, *self._senses}
        self._mentions: dict[str, Sequence[PropertyMention]] = {}

    def property(self, iri: str) -> Sequence[PropertyMention]:
        """The ways in which the question may say this property, strongest first."""
        if iri not in self._mentions:
            entry = self.vocabulary.property(iri)
            unsaid = self._keys.isdisjoint(entry.meanings) and self._keys.isdisjoint(entry.words)
            found = () if unsaid else self._match(entry, self._phrases, self._scales)
            self._mentions[iri] = [self._against_particles(mention) for mention in found]
        return self._mentions[iri]

    def _against_particles(self, mention: PropertyMention) -> PropertyMention:
        if mention.words not in self._stranded or "particle" in mention.features:
            return mention
        return replace(mention, features={**mention.features, "particle of another": 1.0})

    def said_by(self, words: Span) -> list[str]:
        """The properties that the lexicon has a phrase for in some of these words."""
        meanings = [
            meaning
            for meaning, mentions in self._phrases.items()
            if any(each.words.overlaps(words) and each.strength >= _PLAIN for each in mentions)
        ]
        return self.vocabulary.properties_meaning(meanings) if meanings else []

    def nouns_for(self, words: Span) -> list[str]:
        """The concepts of which these words are the usual noun."""
        return [
            meaning
            for meaning, mentions in self._phrases.items()
            if any(each.words == words and each.voice == "noun" and each.features.get("usual") for each in mentions)
        ]

    def check_types(self, classes: set[str]) -> None:
        """Weaken each mined pattern that was only seen with other classes than the question's (QAKiS)."""
        if misfits := {entry for entry in self._typed if entry.classes.isdisjoint(classes)}:
            self._phrases = self._find_phrases(self.vocabulary.property_phrases, misfits)
            self._mentions.clear()

    def property_words(self) -> Span:
        """The words that say some property of the lexicon, whether or not the search meets it."""
        found = NO_WORDS
        for mentions in self._phrases.values():
            for mention in mentions:
                found |= NO_WORDS if "learned" in mention.features else mention.words
        return found

    def classes(self) -> list[ClassMention]:
        """The best classes for each span. Of several with one name, from several vocabularies, the largest stays."""
        phrases = self._find_phrases(self.vocabulary.class_phrases)
        by_key, schema = self.vocabulary.classes_by_key, self.vocabulary.graph.schema
        found = []
        for iri in {iri for key in (*phrases, *self._senses) for iri in by_key.get(key, ())}:
            size = math.log1p(schema.classes[iri].count) / math.log(self.vocabulary.largest_class + 2)
            for mention in filter(self._may_name_a_class, self._match(self.vocabulary.classes[iri], phrases)):
                features = {F.CLASS_MATCH(name): value for name, value in mention.features.items()}
                found.append(ClassMention(mention.words, iri, mention.strength, features | {F.CLASS_SIZE: size}))
        kept: list[ClassMention] = []
        for each in sorted(
            found, key=lambda one: (-one.strength - 0.2 * one.features[F.CLASS_SIZE], one.iri, one.words)
        ):
            rivals = [other for other in kept if other.words == each.words]
            twin = any(self.vocabulary.classes[o.iri].name == self.vocabulary.classes[each.iri].name for o in rivals)
            outdone = any(
                other.words.overlaps(each.words) and other.strength > each.strength + _OUTDONE for other in kept
            )
            if len(rivals) < _CLASSES_A_SPAN and not twin and not outdone:
                kept.append(each)
        return [self._within(each, kept) for each in kept if not self._is_a_relative(each)]

    def _is_a_relative(self, mention: ClassMention) -> bool:
        """A word for a person that has an owner says a relation: "la femme de Pierre Curie" is not just anyone."""
        if mention.iri not in self.vocabulary.kinds["person"] or not self.question.is_followed_by(mention.words, "of"):
            return False
        symmetric = (self._phrases.get(concept, ()) for concept in lang.concepts()["symmetric"])
        return any(each.words == mention.words for mentions in symmetric for each in mentions)

    def _within(self, mention: ClassMention, others: Sequence[ClassMention]) -> ClassMention:
        """A hockey player is a player but no tennis player, and a mountain range is no mountain."""
        classes = self.vocabulary.graph.schema.classes
        longer = [o for o in others if mention.words.strictly_within(o.words) and o.strength >= _PLAIN]
        if not longer or any(mention.iri in (other.iri, *classes[other.iri].ancestors) for other in longer):
            return mention
        return replace(mention, features={**mention.features, F.CLASS_PART_OF_ANOTHER: 1.0})

    def _may_name_a_class(self, mention: PropertyMention) -> bool:
        """ "Wrote" leads to the label "writer", but names no class."""
        words, features = mention.words, mention.features
        together = ((Span.at(words.first)).between(Span.at(words.last)) & self.question.content).within(words)
        is_verb = "verb gloss" in features and not features.keys() & {"label", "lexicon", "gloss"}
        # "The biggest city" is not just a big city.
        is_graded = "label" not in features and any(words.overlaps(each.words) for each in self.question.superlatives)
        return (
            together
            and not is_graded
            and not is_verb
            and mention.strength >= _FAINTEST_CLASS
            and not words.overlaps(self.question.asking)
        )

    def _find_phrases(
        self, sources: Sequence[PhraseIndex], misfits: Container[Phrase] = ()
    ) -> Mapping[str, list[PropertyMention]]:
        """Each phrase whose content words are all in the question, in any order, by its meaning."""
        found: dict[str, list[PropertyMention]] = defaultdict(list)
        for first_stem, places in self._places.items():
            for entry in (entry for source in sources for entry in source.starting(first_stem)):
                if all(other in self._places for other in entry.stems):
                    if entry in misfits:
                        entry = replace(entry, weight=entry.weight * _OTHER_TYPE)
                    elif entry.classes:
                        self._typed.append(entry)
                    found[entry.meaning] += [self._place(entry, index) for index in places]
        return found

    def _place(self, entry: Phrase, start: int) -> PropertyMention:
        words = Span.at(start)
        for other in entry.stems[1:]:
            words |= Span.at(min(self._places[other], key=lambda index: abs(index - start)))
        gaps = len((Span.range(words.first, words.last + 1) & self.question.content).without(words))
        features = {entry.source: entry.weight, "usual": float(entry.usual), "scattered": float(gaps > 0)}
        strength = 0.9 * entry.weight + 0.05 * entry.usual - 0.15 * (gaps > 0)
        if entry.particles:
            around = Span.range(words.first, min(len(self.question.words), words.last + 1 + _PARTICLE_REACH))
            stranded = {self.question.words[0].tag, self.question.words[-1].tag}
            met = entry.particles <= {*self.question.tags(around), *stranded}
            features["particle" if met else "no particle"] = 1.0
            strength -= 0.1 * (not met)
            if entry.particles <= stranded:
                self._stranded.add(words)
        return PropertyMention(words, strength, entry.voice, features)

    def _find_scales(self) -> Mapping[str, list[PropertyMention]]:
        """The quantities that a plain adjective or a unit asks for: "how high", "how many metres"."""
        found = defaultdict(list)
        rules = grammar(self.question.language)
        stems, keys = [word.stem for word in self.question.words], [word.key for word in self.question.words]
        for index in self.question.content:
            adjective, unit = rules.adjectives.at(stems, index), rules.units.at(keys, index)
            end, scale = (adjective[0], adjective[1].scale) if adjective else unit or (index, "")
            for concept, (fit, _) in scale_concepts(scale.partition("-")[0]).items():
                found[concept].append(PropertyMention(Span.range(index, end), fit * 0.9, "", {"scale": fit}))
        return found

    def _match(self, entry: Entry, *sources: Mapping[str, list[PropertyMention]]) -> list[PropertyMention]:
        mentions = [mention for source in sources for meaning in entry.meanings for mention in source.get(meaning, ())]
        if not self._keys.isdisjoint(entry.words):
            mentions += [mention for label in entry.labels for mention in self._align(label)]
        by_words: dict[Span, list[PropertyMention]] = defaultdict(list)
        for mention in mentions:
            by_words[mention.words].append(mention)
        return sorted(map(_pool, by_words.values()), key=lambda mention: (-mention.strength, mention.words))

    def _align(self, label: Label) -> Iterator[PropertyMention]:
        """The label from each word that means a part of it: alone, and with the best words for its other parts."""
        options = [self._senses.get(word, ()) for word in label.words]
        for part, choices in enumerate(options):
            for choice in choices:
                chosen = [choice]
                if mention := _aligned(label, chosen):
                    yield mention
                for others in options[:part] + options[part + 1 :]:
                    free = [other for other in others if all(other[1] != taken[1] for taken in chosen)]
                    if free:
                        chosen.append(max(free, key=lambda other: other[0] - 0.05 * abs(other[1] - choice[1])))
                if len(chosen) > 1 and (mention := _aligned(label, chosen)):
                    yield mention


def _aligned(label: Label, chosen: Sequence[tuple[float, int, Mapping[str, float]]]) -> PropertyMention | None:
    size = len(label.words)
    strength = sum(score for score, _, _ in chosen) / size
    if strength < _FAINTEST:
        return None
    features: dict[str, float] = defaultdict(float)
    for _, _, scores in chosen:
        for source, score in scores.items():
            features[source] += score / size
    features["whole label"] = float(len(chosen) == size) * strength
    literal = "label" in features or "spelling" in features
    return PropertyMention(Span.of(index for _, index, _ in chosen), strength, label.voice if literal else "", features)


def _pool(mentions: Sequence[PropertyMention]) -> PropertyMention:
    """One mention with the evidence of all those that use the same words."""
    best = max(mentions, key=lambda mention: mention.strength)
    features: dict[str, float] = {"strength": best.strength, "words": math.log2(len(best.words))}
    for mention in mentions:
        for name, value in mention.features.items():
            features[name] = max(value, features.get(name, 0.0))
    if not all("no particle" in mention.features for mention in mentions):
        features.pop("no particle", None)
    voices: set[Voice] = {m.voice for m in mentions if m.voice and m.strength > best.strength - 0.12}
    voice: Voice = "" if {"forward", "backward"} <= voices else best.voice or min(voices, default="")
    return PropertyMention(best.words, best.strength, voice, features)


def scale_concepts(scale: str) -> Mapping[str, tuple[float, bool]]:
    """What a scale may measure: how likely each concept is, and whether it runs the other way."""
    concepts: Sequence[str] = lang.concepts()["scales"].get(scale, ())
    return {name.lstrip("-"): (1 / (1 + rank / 8), name.startswith("-")) for rank, name in enumerate(concepts)}
