"""The phrases that say each property and class in a language, from its `lexicon.yml`."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import astuple, dataclass
from functools import cache
from itertools import starmap
from pathlib import Path

from qa_core import lang
from qa_core.analysis import dictionary
from qa_core.analysis.grammar import grammar
from qa_core.analysis.lemmas import stem
from qa_core.analysis.words import split
from qa_core.kept import kept, stamp_of
from qa_core.linking.mention import Voice
from qa_core.text import fold

_OPPOSITE: dict[Voice, Voice] = {"forward": "backward", "backward": "forward"}
_VOICES: dict[str, Voice] = {"nouns": "noun", "forward": "forward", "backward": "backward", "adjectives": ""}


@dataclass(frozen=True, slots=True)
class Phrase:
    meaning: str
    """A concept, or the IRI of a property or a class."""
    stems: tuple[str, ...]
    """Of its content words."""
    particles: frozenset[str]
    """The tags of its function words, which only add evidence: the "in" of "born in"."""
    voice: Voice
    source: str = "lexicon"
    weight: float = 1.0
    usual: bool = False
    """Whether it is the first way that is listed."""
    classes: frozenset[str] = frozenset()
    """Those of the things that a mined pattern was seen with."""


def phrase(text: str, language: str, meaning: str, voice: Voice, **details: str | float | bool) -> Phrase:
    """Read a phrase. A passive one ("written by") is turned round, as it is in a question."""
    tags = grammar(language).tags
    words = split(text.lower())
    particles = frozenset(tags[word] for word in words if word in tags)
    if words and tags.get(words[-1]) == "by":
        voice = _OPPOSITE.get(voice, voice)
    stems = tuple(stem(word, language) for word in words if word not in tags)
    return Phrase(meaning, stems, particles, voice, **details)  # type: ignore[arg-type]


class PhraseIndex:
    """Phrases by their first content word."""

    def __init__(self, phrases: Iterable[Phrase]) -> None:
        self._phrases: dict[str, list[Phrase]] = defaultdict(list)
        for entry in phrases:
            self._phrases[entry.stems[0] if entry.stems else ""].append(entry)

    def starting(self, first_stem: str) -> Sequence[Phrase]:
        return self._phrases.get(first_stem, ())

    def stems(self) -> set[str]:
        return {each for phrases in self._phrases.values() for entry in phrases for each in entry.stems}


def _index(name: str, language: str, read: Callable[[str], Iterable[Phrase]]) -> PhraseIndex:
    """Kept between starts, since finding the stems of the whole lexicon is a fifth of one."""
    core = lang.FOLDER.parent
    sources = [Path(__file__), core / "text.py", *core.glob("analysis/*.py"), *(lang.FOLDER / language).glob("*.yml")]
    stamp = stamp_of(*sources), dictionary.STAMP
    rows = kept(f"{language}-{name}-phrases", stamp, lambda: [astuple(each) for each in read(language)])
    return PhraseIndex(starmap(Phrase, rows))


def _property_phrases(language: str) -> Iterator[Phrase]:
    for concept, lists in lang.data(language, "lexicon")["properties"].items():
        for name, voice in _VOICES.items():
            for rank, text in enumerate(lists.get(name) or ()):
                yield phrase(text, language, concept, voice, usual=rank == 0)


@cache
def property_phrases(language: str) -> PhraseIndex:
    return _index("properties", language, _property_phrases)


@cache
def prepositions(language: str) -> Mapping[tuple[str, bool], frozenset[str]]:
    """The concepts that a preposition says alone, by its tag and by whether the value follows it: "books by X"."""
    found = defaultdict(set)
    for entry in property_phrases(language).starting(""):
        for tag in entry.particles if len(entry.particles) == 1 else ():
            found[tag, (entry.voice == "forward") != (tag == "by")].add(entry.meaning)
    return {key: frozenset(concepts) for key, concepts in found.items()}


def _class_phrases(language: str) -> Iterator[Phrase]:
    for concept, texts in lang.data(language, "lexicon")["classes"].items():
        for rank, text in enumerate(texts):
            yield phrase(text, language, concept, "noun", usual=rank == 0)


@cache
def class_phrases(language: str) -> PhraseIndex:
    return _index("classes", language, _class_phrases)


@cache
def same_concepts() -> Mapping[str, tuple[str, ...]]:
    """The concepts that another English label stands for: "place of birth" is "birth place"."""
    concepts = defaultdict(list)
    for concept, lists in lang.data("en", "lexicon")["properties"].items():
        for label in lists.get("same") or ():
            concepts[fold(label)].append(concept)
    return {label: tuple(found) for label, found in concepts.items()}


@cache
def concepts_named(language: str, section: str) -> Mapping[str, tuple[str, ...]]:
    """The concepts that a label in this language stands for, for a graph with no English labels."""
    concepts = defaultdict(list)
    for concept, lists in lang.data(language, "lexicon")[section].items():
        for label in (lists.get("nouns") or ()) if isinstance(lists, dict) else lists:
            concepts[fold(label)].append(concept)
    return {label: tuple(found) for label, found in concepts.items()}
