"""A language's `words.yml`, ready to be looked up."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from typing import Any, Generic, TypeVar

from qa_core import lang
from qa_core.analysis.lemmas import stem
from qa_core.graph.query import Operator
from qa_core.text import fold

T = TypeVar("T")


class Phrases(Generic[T]):
    """Phrases, each with a meaning, found by longest match."""

    def __init__(self, entries: Iterable[tuple[str, T]]) -> None:
        self._meanings: dict[tuple[str, ...], T] = {}
        for phrase, meaning in entries:
            self._meanings.setdefault(tuple(fold(phrase).split()), meaning)
        self._openers = {phrase[0] for phrase in self._meanings}
        self._longest = max(map(len, self._meanings), default=0)

    def at(self, keys: Sequence[str], start: int) -> tuple[int, T] | None:
        """Where the longest phrase that begins at `start` ends, and its meaning."""
        if 0 <= start < len(keys) and keys[start] in self._openers:
            for end in range(min(len(keys), start + self._longest), start, -1):
                if (phrase := tuple(keys[start:end])) in self._meanings:
                    return end, self._meanings[phrase]
        return None

    def before(self, keys: Sequence[str], end: int) -> tuple[int, T] | None:
        """Where the longest phrase that ends at `end` begins, and its meaning."""
        for start in range(max(0, end - self._longest), end):
            if (phrase := tuple(keys[start:end])) in self._meanings:
                return start, self._meanings[phrase]
        return None

    def words(self) -> set[str]:
        return {word for phrase in self._meanings for word in phrase}


@dataclass(frozen=True, slots=True)
class Degree:
    """An adjective's sense: more, or less, of one of the scales in `lang/concepts.yml`."""

    scale: str
    more: bool


@dataclass(frozen=True)
class Grammar:
    tags: Mapping[str, str]
    """The tag of each function word, as it is spelt and without its accents."""
    light: frozenset[str]
    dated: frozenset[str]
    commands: frozenset[str]
    support_verbs: frozenset[str]
    titles: Mapping[str, str]
    """The gender that each gives, if any."""
    relatives: Mapping[str, tuple[str, str]]
    """By stem: the gender, and the usual noun."""
    cues: Phrases[str]
    """Phrases by the entry that lists them: "fillers", "negation", "same" and so on."""
    openers: Phrases[bool]
    asks: Phrases[str]
    limits: Phrases[Operator]
    units: Phrases[str]
    twice: Phrases[str]
    adjectives: Phrases[Degree]
    """By stem."""
    superlatives: Mapping[str, Degree]
    raw: Mapping[str, Any]
    lists: Mapping[str, frozenset[str]]
    """Every plain list of the file, folded."""


def entries(text: str | Sequence[str]) -> list[str]:
    """The items of a list that is written with commas."""
    items = text.split(",") if isinstance(text, str) else text
    return [item.strip() for item in items if item.strip()]


def _by_meaning(lists: Mapping[Any, str]) -> list[tuple[str, Any]]:
    return [(phrase, meaning) for meaning, text in lists.items() for phrase in entries(text)]


@cache
def grammar(language: str) -> Grammar:
    raw = lang.data(language, "words")
    spelt = _by_meaning(raw["function"])
    cues = ("fillers", "naming", "negation", "same", "alive", "out_of_scope")
    adjectives = [
        (" ".join(stem(word, language) for word in adjective.split()), Degree(scale, more))
        for scale, sides in raw["scales"].items()
        for more, side in zip((True, False), sides, strict=True)
        for adjective in entries(side)
    ]
    return Grammar(
        tags={fold(word): tag for word, tag in spelt} | dict(spelt),
        light=frozenset(stem(word, language) for word in entries(raw["light"])),
        dated=frozenset(stem(word, language) for word in entries(raw["dated"])),
        commands=frozenset(stem(word, language) for word in entries(raw["commands"])),
        support_verbs=frozenset(stem(word, language) for word in entries(raw["support_verbs"])),
        titles={fold(word): gender for word, gender in _by_meaning(raw["titles"])},
        relatives={
            stem(word, language): (gender, entries(nouns)[0])
            for gender, lists in raw["relatives"].items()
            for nouns in lists
            for word in entries(nouns)
        },
        cues=Phrases(_by_meaning({cue: raw[cue] for cue in cues})),
        openers=Phrases((phrase, True) for phrase in entries(raw["openers"])),
        asks=Phrases(_by_meaning(raw["asks"])),
        limits=Phrases(_by_meaning(raw["limits"])),
        units=Phrases(_by_meaning(raw["units"])),
        twice=Phrases(_by_meaning(raw["twice"])),
        adjectives=Phrases(adjectives),
        superlatives={fold(word): Degree(*sense) for word, sense in raw["superlatives"].items()},
        raw=raw,
        lists={name: frozenset(map(fold, entries(text))) for name, text in raw.items() if isinstance(text, str | list)},
    )
