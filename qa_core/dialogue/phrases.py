"""Finds the phrases of `lang/*/dialogue.yml` among a message's words, as `analysis` cuts and spells them."""

from __future__ import annotations

import re
from collections.abc import Iterable
from functools import cache, lru_cache
from typing import Any, NamedTuple

from qa_core.analysis.numbers import find_numbers
from qa_core.analysis.words import cut
from qa_core.lang import LANGUAGES, data
from qa_core.text import fold

EDITS = ("sorting", "narrowing", "dropping", "adding", "opening_comparison")
"""The lists of words that open a request about a list."""
_SHORT = 3
_PUNCTUATION = " \t\r\n,;:.!?…"


class Place(NamedTuple):
    """Some characters of a message."""

    start: int
    end: int


def entry(language: str, name: str) -> Any:
    return data(language, "dialogue")[name]


def reply(language: str, name: str, /, **values: object) -> str:
    return str(entry(language, "replies")[name]).format(**values)


def places(text: str, language: str, patterns: Iterable[str]) -> list[Place]:
    """Where these regular expressions match whole words, from left to right."""
    keys, offsets = _keys(text, language)
    return [Place(offsets[match.start()], offsets[match.end()]) for match in _compile(tuple(patterns)).finditer(keys)]


def find(text: str, language: str, name: str) -> Place | None:
    return next(iter(_listed(text, language, name)), None)


def contains(text: str, language: str, name: str) -> bool:
    return find(text, language, name) is not None


def after(text: str, language: str, *names: str) -> str:
    """The text without the words of these lists that it starts with."""
    for name in names:
        if (place := find(text, language, name)) and not place.start:
            text = text[place.end :].lstrip(_PUNCTUATION)
    return text


def after_all(text: str, language: str, *names: str) -> str:
    """As `after`, for as long as the text starts with any of them."""
    while (shorter := after(text, language, *names)) != text:
        text = shorter
    return text


def before(text: str, language: str, *names: str) -> str:
    """The text without the words of these lists that it ends with."""
    for name in names:
        text = text.rstrip(_PUNCTUATION)
        text = text[: next((place.start for place in _listed(text, language, name) if place.end == len(text)), None)]
    return text.rstrip(_PUNCTUATION)


def without(text: str, language: str, *names: str) -> str:
    """The text without the words of these lists, wherever they are."""
    for name in names:
        for place in reversed(_listed(text, language, name)):
            text = f"{text[: place.start].rstrip(_PUNCTUATION)} {text[place.end :].lstrip(_PUNCTUATION)}"
    return text.strip(_PUNCTUATION)


def split(text: str, language: str, name: str) -> list[str]:
    """The parts of the text between the words of a list."""
    cuts = [0, *(offset for place in _listed(text, language, name) for offset in place), len(text)]
    return [text[start:end].strip(_PUNCTUATION) for start, end in zip(cuts[::2], cuts[1::2], strict=True)]


def bare(text: str, language: str) -> str:
    """The message without its asides and outer punctuation: "OK, thanks! More, please." gives "More"."""
    return before(after_all(text.strip(_PUNCTUATION), language, "asides"), language, "asides")


def is_aside(text: str, language: str) -> bool:
    """Whether a message only says something like "OK, thanks"."""
    return language in LANGUAGES and contains(text, language, "asides") and not bare(text, language)


def language_named(text: str) -> str | None:
    """The last language that the message names, so that "not in French, in English" gives English."""
    named = [
        (place.start, code)
        for language in LANGUAGES
        for code, names in entry(language, "languages").items()
        for place in places(text, language, names)
    ]
    return max(named)[1] if named else None


def ordinal(text: str, language: str) -> int | None:
    """The number in "2", "number two" or "the second one", when the message says no more. The last is -1."""
    text = after(bare(text, language), language, "picking")
    for words in (text, after(text, language, "articles")):
        if match := re.fullmatch(r"#?([0-9]{1,3})\)?", words):
            return int(match[1])
        for name in ("ordinals", "cardinals"):
            for number, names in entry(language, name).items():
                ends = (place.end for place in places(words, language, names) if not place.start)
                if any(not after(words[end:].strip(), language, "ones") for end in ends):
                    return int(number)
    return None


def top(text: str, language: str) -> int:
    """The number in "the top three" or "only the first 5", when the message says no more. Otherwise 0."""
    if not contains(text, language, "top"):
        return 0
    rest = without(after_all(text, language, "narrowing"), language, "top")
    numbers = list(find_numbers(rest, words := cut(rest, language), language))
    is_alone = len(numbers) == 1 and all(
        word.tag == "article" or numbers[0].start <= index < numbers[0].end for index, word in enumerate(words)
    )
    # "The first one" picks a thing, and keeps the list.
    is_alone = is_alone and (numbers[0].value > 1 or rest.endswith("1"))
    return int(numbers[0].value) if is_alone else 0


def partitive(text: str, language: str) -> tuple[int, int, str] | None:
    """The place of words like "which of them", if more follows, and the template that replaces them."""
    for words, template in entry(language, "partitives").items():
        for start, end in places(text, language, [words])[:1]:
            if bare(text[end:], language):
                return start, end, template
    return None


def gender_named(text: str, language: str) -> str:
    """The gender that the first of the words like "wife" or "father" gives."""
    genders = entry(language, "genders").items()
    named = [(place.start, gender) for gender, words in genders for place in places(text, language, words)]
    return str(min(named)[1]) if named else ""


def interrogative(text: str, language: str) -> tuple[str, int, int] | None:
    """The kind and the place of the first question word."""
    kinds = entry(language, "interrogatives").items()
    found = [(kind, *place) for kind, words in kinds for word in words for place in places(text, language, [word])[:1]]
    return min(found, key=lambda each: (each[1], -each[2]), default=None)


def says(text: str, language: str, kind: str) -> bool:
    """Whether the text holds a question word of this kind."""
    return bool(places(text, language, entry(language, "interrogatives")[kind]))


def lone_interrogative(text: str, language: str) -> str | None:
    """The kind of question word that the message is, if it is no more: "when", "when was that?"."""
    text = bare(text, language)
    kind, start, end = interrogative(text, language) or (None, 0, 0)
    return None if start or after(text[end:].strip(), language, "tails") else kind


def _listed(text: str, language: str, name: str) -> list[Place]:
    return places(text, language, entry(language, "words")[name])


@lru_cache(maxsize=256)
def _keys(text: str, language: str) -> tuple[str, list[int]]:
    """The text with each word's key in its place, and for each of its characters the offset in the text."""
    gaps = "".join(" " if character.isspace() else character for character in text).replace("’", "'")
    keys, offsets, done = "", [], 0
    for word in cut(text, language):
        if word.start >= done:  # "Grandson" is two words in one place.
            # A very short word is one slip from too many function words: "non" is no "nos".
            key = word.key if len(word.text) > _SHORT else fold(word.text)
            keys += gaps[done : word.start] + key
            offsets += [*range(done, word.start), *[word.start] * len(key)]
            done = word.end
    return keys + gaps[done:], [*offsets, *range(done, len(text) + 1)]


@cache
def _compile(words: tuple[str, ...]) -> re.Pattern[str]:
    # A hyphen or an apostrophe is its own boundary: "-elle", "l'".
    return re.compile(rf"(?:(?<!\w)|(?=[-,]))(?:{'|'.join(words)})(?:(?!\w)|(?<=[',]))")
