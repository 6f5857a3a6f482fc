"""The words that one graph has for its properties and classes, as seen from one language."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache

from rapidfuzz import process
from rapidfuzz.distance import OSA, Indel

from qa_core import lang
from qa_core.analysis.grammar import grammar
from qa_core.analysis.lemmas import lemma, stem
from qa_core.graph.profiles import dbpedia
from qa_core.graph.protocol import Graph
from qa_core.graph.query import Edge
from qa_core.graph.schema import Class, Property
from qa_core.linking import lexicon, mined, thesaurus
from qa_core.linking.lexicon import Phrase, PhraseIndex
from qa_core.linking.mention import Voice
from qa_core.settings import Settings
from qa_core.text import fold, iri_words

ENGLISH = "en"
Senses = Mapping[str, Mapping[str, float]]
"""The label words, as "language:stem", that a word may mean, each with the score that each source gives it."""

_SHORTEST_SLIP = 4
_SHORTEST_ROOT = 5
_COGNATE = 0.8
_DERIVATIVE = 0.7
_CROWD = 2000


@dataclass(frozen=True, slots=True)
class Label:
    words: tuple[str, ...]
    """Its content words, each as "language:stem"."""
    voice: Voice


@dataclass(frozen=True, slots=True)
class Entry:
    """How a property or a class is said."""

    name: str
    """Its plain label, which it shares with its twins in other namespaces."""
    spelling: str
    """The words of its own IRI, which tell it from them: "awards" from "award"."""
    meanings: frozenset[str]
    """The keys under which phrases may list it: its concepts and its IRI."""
    labels: tuple[Label, ...]
    words: frozenset[str]


class Vocabulary:
    def __init__(
        self,
        graph: Graph,
        language: str,
        settings: Settings,
        synonyms: Mapping[str, Sequence[str]],
        learned: Mapping[str, Mapping[str, float]] = {},
    ) -> None:
        """`learned` gives, for each "language:stem", how often it has stood for each property."""
        self.graph, self.language, self.without = graph, language, settings.without
        self.synonyms = {name if "://" in name else fold(name): words for name, words in synonyms.items()}
        self.aliases = {fold(word): name for name, words in synonyms.items() for word in words}
        self._entries: dict[str, Entry] = {}
        self._parents: dict[str, str | None] = {}
        self._class_edges: dict[str, Mapping[Edge, int]] = {}
        self._meanings: tuple[int, Mapping[str, Sequence[str]]] = 0, {}
        self.senses = lru_cache(maxsize=20_000)(self._senses)
        self._learned = learned
        self._patterns = mined.load(settings.patterns, language) if settings.patterns else ()

    def prepare(self) -> None:
        """Load the language's dictionary and lexicon."""
        self.senses(self.language, True, False)
        _ = self.classes_by_key, self._phrase_stems, self._spelling_list

    @cached_property
    def property_phrases(self) -> Sequence[PhraseIndex]:
        found = [] if "lexicon" in self.without else [lexicon.property_phrases(self.language)]
        learned = [
            Phrase(name, (word.partition(":")[2],), frozenset(), "", "learned", share)
            for word, shares in self._learned.items()
            if word.startswith(f"{self.language}:")
            for name, share in shares.items()
        ]
        return [*found, PhraseIndex((*learned, *map(self._mined, () if "mined" in self.without else self._patterns)))]

    @cached_property
    def class_phrases(self) -> Sequence[PhraseIndex]:
        return [] if "lexicon" in self.without else [lexicon.class_phrases(self.language)]

    def _mined(self, pattern: mined.MinedPattern) -> Phrase:
        voice: Voice = "backward" if pattern.inverse else "forward"
        if pattern.inverse and pattern.words and grammar(self.language).tags.get(fold(pattern.words[-1])) == "of":
            voice = "noun"  # "O is the capital of S"
        text = " ".join(pattern.words)
        read = lexicon.phrase(text, self.language, pattern.property, voice, source="mined", weight=pattern.weight)
        return replace(read, classes=frozenset(filter(None, (pattern.subject_class, pattern.object_class))))

    def property(self, iri: str) -> Entry:
        if iri not in self._entries:
            self._entries[iri] = self._entry(self.graph.schema.property(iri), "properties")
        return self._entries[iri]

    @cached_property
    def classes(self) -> Mapping[str, Entry]:
        return {iri: self._entry(record, "classes") for iri, record in self.graph.schema.classes.items()}

    @cached_property
    def classes_by_key(self) -> Mapping[str, Sequence[str]]:
        """The classes that have each meaning or label word."""
        found = defaultdict(list)
        for iri, entry in self.classes.items():
            for key in entry.meanings | entry.words:
                found[key].append(iri)
        return found

    @cached_property
    def largest_class(self) -> int:
        return max((each.count for each in self.graph.schema.classes.values()), default=0)

    @cached_property
    def crowding(self) -> float:
        """How likely a common word is to name something by chance, from 0 to 1. In DBpedia they all do."""
        return min(1.0, math.log1p(self.largest_class) / math.log(_CROWD)) ** 2 if self.graph.schema.complete else 1.0

    @cached_property
    def kinds(self) -> Mapping[str, frozenset[str]]:
        """The classes of people, of places and so on."""
        return {
            kind: frozenset(iri for iri, entry in self.classes.items() if entry.meanings.intersection(concepts))
            for kind, concepts in lang.concepts()["kinds"].items()
        }

    def parent(self, iri: str) -> str | None:
        """The smallest class above this one."""
        classes = self.graph.schema.classes
        if iri not in self._parents:
            above = sorted(ancestor for ancestor in classes[iri].ancestors if ancestor in classes and ancestor != iri)
            self._parents[iri] = max(above, key=lambda ancestor: len(classes[ancestor].ancestors), default=None)
        return self._parents[iri]

    def class_edges(self, iri: str) -> Mapping[Edge, int]:
        """About how many facts of each property the members of a class have."""
        if iri not in self._class_edges:
            self._class_edges[iri] = {
                Edge(record.iri, inverse): math.ceil(shares[iri] * record.count)
                for record in list(self.graph.schema.properties.values())
                for inverse, shares in ((False, record.domain), (True, record.range))
                if shares.get(iri) and record.count
            }
        return self._class_edges[iri]

    def properties_meaning(self, concepts: Sequence[str]) -> list[str]:
        properties = self.graph.schema.properties
        if len(properties) != self._meanings[0]:  # An endpoint's schema grows as it is met.
            by_meaning = defaultdict(list)
            for iri in (iris := list(properties)):
                for meaning in self.property(iri).meanings:
                    by_meaning[meaning].append(iri)
            self._meanings = len(iris), by_meaning
        return sorted({iri for concept in concepts for iri in self._meanings[1].get(concept, ())})

    def texts(self, record: Property | Class) -> Iterator[tuple[str, str]]:
        """Each label that a question in this language may meet, with its language."""
        own = record.labels.get("", ()) or (iri_words(record.iri),)
        for language, labels in record.labels.items():
            if language in {self.language, ENGLISH} or (language in lang.LANGUAGES and ENGLISH not in record.labels):
                yield from ((label, language) for label in labels)
        for label in own:
            yield label, ENGLISH
            if self.language not in record.labels and not record.iri.startswith((dbpedia.ONTOLOGY, dbpedia.PROPERTY)):
                yield label, self.language

    def _entry(self, record: Property | Class, section: str) -> Entry:
        texts = [(text.partition(" (")[0], language) for text, language in self.texts(record)]
        if not record.iri.startswith((dbpedia.ONTOLOGY, dbpedia.PROPERTY)):
            texts += [(bare, language) for text, language in texts if (bare := without_unit(text, language))]
        meanings = {record.iri}
        for text, language in texts:
            if language == ENGLISH:
                meanings.update((fold(text), _singular(text)))
            elif ENGLISH not in record.labels:
                meanings.update(lexicon.concepts_named(language, section).get(fold(text), ()))
        for key in {record.iri, *(fold(text) for text, _ in texts)}:
            texts += [(synonym, self.language) for synonym in self.synonyms.get(key, ())]
        name = _singular(iri_words(record.iri))
        if section == "properties":
            same = lexicon.same_concepts()
            meanings.update(concept for meaning in list(meanings) for concept in same.get(meaning, ()))
            name = same.get(fold(iri_words(record.iri)), (name,))[0]
        labels = tuple(label for label in dict.fromkeys(_label(*text) for text in texts) if label.words)
        return Entry(
            name,
            fold(iri_words(record.iri)),
            frozenset((name, *meanings)),
            labels,
            frozenset(word for label in labels for word in label.words),
        )

    @cached_property
    def _spellings(self) -> Mapping[str, str]:
        """Each word of a label, with its language."""
        schema = self.graph.schema
        records: list[Property | Class] = [*schema.properties.values(), *schema.classes.values()]
        texts = {text for record in records for text in self.texts(record)}
        return {word: language for text, language in sorted(texts) for word in fold(text).split() if len(word) > 2}

    @cached_property
    def _spelling_list(self) -> list[str]:
        return list(self._spellings)

    @cached_property
    def _phrase_stems(self) -> list[str]:
        return sorted({each for index in (*self.property_phrases, *self.class_phrases) for each in index.stems()})

    def mend(self, unknown_stem: str) -> str | None:
        """The stem of the lexicon that a misspelt word is one slip away from."""
        if "spelling" in self.without or len(unknown_stem) < _SHORTEST_SLIP:
            return None
        found = process.extractOne(unknown_stem, self._phrase_stems, scorer=OSA.distance, score_cutoff=1)
        return found[0] if found and found[0][0] == unknown_stem[0] else None

    def _senses(self, word: str, known: bool, in_a_name: bool) -> Senses:
        own = stem(word, self.language)
        senses: dict[str, dict[str, float]] = defaultdict(dict)

        def add(label_word: str, language: str, source: str, score: float) -> None:
            scores = senses[f"{language}:{stem(label_word, language)}"]
            scores[source] = max(score, scores.get(source, 0.0))

        for index in (*self.property_phrases, *self.class_phrases):
            for entry in index.starting(own):
                if len(entry.stems) == 1 and entry.meaning.isalpha() and entry.source == "lexicon":
                    add(entry.meaning, ENGLISH, "gloss" if entry.voice == "noun" else "verb gloss", 1.0)
        # WordNet knows that the Karakoram is a range, but a name is not there to say its class.
        for language in () if in_a_name else self.label_languages:
            for other, related in thesaurus.related(lemma(word, self.language), self.language, language).items():
                for source, score in (("wordnet", related.wordnet), ("vectors", related.vectors)):
                    if score and source not in self.without:
                        add(other, language, source, score)
        if "spelling" not in self.without and len(key := fold(word)) >= _SHORTEST_SLIP:
            near = process.extract(key, self._spelling_list, scorer=Indel.normalized_similarity, score_cutoff=_COGNATE)
            for other, score, _ in near:
                # A known word is only a derivative (LAMA: it differs at its end), or a cognate in the other language.
                if (
                    not known
                    or other[:_SHORTEST_SLIP] == key[:_SHORTEST_SLIP]
                    or self._spellings[other] != self.language
                ):
                    add(other, self._spellings[other], "spelling", score)
            for other in self._spelling_list if known and len(own) >= _SHORTEST_ROOT else ():
                if other.startswith(own) and len(other) <= 2 * len(own):  # "planté", "plantation"
                    add(other, self._spellings[other], "spelling", _DERIVATIVE)
        senses[f"{self.language}:{own}"] = {"label": 1.0}
        return dict(senses)

    @cached_property
    def label_languages(self) -> Sequence[str]:
        """English, and the languages in which some property is labelled that has no English label."""
        labelled = (record.labels for record in self.graph.schema.properties.values() if ENGLISH not in record.labels)
        return sorted({ENGLISH, *(code for labels in labelled for code in labels if code in lang.LANGUAGES)})


def without_unit(label: str, language: str) -> str:
    """What "weight kg" and "prix en euros" measure. Empty if the label ends in no unit."""
    words, rules = label.split(), grammar(language)
    start, _ = rules.units.before([fold(word) for word in words], len(words)) or (0, "")
    return " ".join(words[: start - (rules.tags.get(words[start - 1].lower()) == "in")]) if start else ""


def _singular(label: str) -> str:
    *rest, head = fold(label).split() or [""]
    plural = head.endswith(tuple(grammar(ENGLISH).lists["plural_endings"]))
    return " ".join((*rest, lemma(head, ENGLISH) if plural else head))


def _label(text: str, language: str) -> Label:
    read = lexicon.phrase(text, language, "", "forward")
    words = fold(text).split()
    rules = grammar(language)
    is_verb = bool(words) and (words[-1] in rules.tags or words[-1].endswith(tuple(rules.lists["participle_endings"])))
    if len(words) == 1 and read.stems and lemma(text, language) != words[0]:  # "Owns" is no plural.
        indexes = lexicon.property_phrases(language), lexicon.class_phrases(language)
        voices = {each.voice for index in indexes for each in index.starting(read.stems[0]) if len(each.stems) == 1}
        is_verb = is_verb or (bool(voices) and voices <= {"forward", "backward"})
    return Label(tuple(f"{language}:{each}" for each in read.stems), read.voice if is_verb else "noun")
