"""Finds the words of `lang/*/dialogue.yml` in a message."""

from __future__ import annotations

import re
import typing
import unicodedata
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cache

from qa_core.analysis.detect import detect
from qa_core.dialogue.turn import Act
from qa_core.lang import LANGUAGES, data

_PUNCTUATION = " \t\r\n,;:.!?…"
_REQUESTS: tuple[Act, ...] = ("more", "sources", "query", "wrong", "language")


@dataclass(frozen=True, slots=True)
class Pronoun:
    start: int
    end: int
    stands_for: typing.Literal["person", "thing", "place", "any"]
    gender: str
    plural: bool
    possessive: bool
    bound: bool
    """It may stand for a noun earlier in its sentence: "Paris est-elle…"."""
    doubles: bool
    """It may announce a noun that comes later: "il est né où, Federer"."""


def reply(language: str, name: str, /, **values: object) -> str:
    return str(data(language, "dialogue")["replies"][name]).format(**values)


def plain(text: str) -> str:
    """Lower case without accents, a character for a character, so that offsets hold."""
    return "".join(" " if c.isspace() else unicodedata.normalize("NFD", c)[0].lower()[0] for c in text).replace(
        "’", "'"
    )


def contains(text: str, language: str, name: str) -> bool:
    return find(text, language, name) is not None


def find(text: str, language: str, name: str) -> tuple[int, int] | None:
    match = _words(language, name).search(plain(text))
    return match.span() if match else None


def is_only(text: str, language: str, name: str) -> bool:
    return bool(_words(language, name).fullmatch(plain(bare(text, language))))


def after(text: str, language: str, *names: str) -> str:
    """The text without the words of these lists that it starts with."""
    for name in names:
        if match := _words(language, name).match(plain(text)):
            text = text[match.end() :].lstrip(_PUNCTUATION)
    return text


def before(text: str, language: str, *names: str) -> str:
    """The text without the words of these lists that it ends with."""
    for name in names:
        text = text.rstrip(_PUNCTUATION)
        ends = (match.start() for match in _words(language, name).finditer(plain(text)) if match.end() == len(text))
        text = text[: next(ends, None)]
    return text.rstrip(_PUNCTUATION)


def bare(text: str, language: str) -> str:
    """The message without its asides and outer punctuation: "OK, thanks! More, please." gives "More"."""
    text = text.strip(_PUNCTUATION)
    while (shorter := after(text, language, "asides")) != text:
        text = shorter
    return before(text, language, "asides")


def request(text: str) -> tuple[Act, tuple[str, ...]]:
    """The request that is the whole of this message, and the languages in which it is one."""
    for act in _REQUESTS:
        languages = tuple(
            language
            for language in LANGUAGES
            if is_only(text, language, act) or is_only(after(bare(text, language), language, "openers"), language, act)
        )
        if languages:
            return act, languages
    return "question", ()


def is_aside(text: str, language: str) -> bool:
    """Whether a message only says something like "OK, thanks"."""
    return language in LANGUAGES and contains(text, language, "asides") and not bare(text, language)


def language_of(text: str) -> str | None:
    """As `detect`, but for the short messages of a conversation, which their first words give away."""
    _, languages = request(text)
    if languages:
        return languages[0] if len(languages) == 1 else None
    opening = [code for code in LANGUAGES if after(bare(text, code), code, "openers") != bare(text, code)]
    return opening[0] if len(opening) == 1 else detect(text)


def language_named(text: str) -> str | None:
    """The last language that the message names, so that "not in French, in English" gives English."""
    named = [
        (match.start(), code)
        for language in LANGUAGES
        for code, names in data(language, "dialogue")["languages"].items()
        for match in _pattern(names).finditer(plain(text))
    ]
    return max(named)[1] if named else None


def ordinal(text: str, language: str) -> int | None:
    """The number in "2", "number two" or "the second one", when the message says no more."""
    text = plain(after(bare(text, language), language, "picking"))
    for words in (text, after(text, language, "articles")):
        if match := re.fullmatch(r"#?([0-9]{1,3})\)?", words):
            return int(match[1])
        for number, names in enumerate(data(language, "dialogue")["ordinals"], 1):
            if (match := _pattern(names).match(words)) and not after(words[match.end() :].strip(), language, "ones"):
                return number
    return None


def pronouns(text: str, language: str) -> list[Pronoun]:
    """The pronouns that stand for something, from left to right."""
    words = plain(text)
    taken = [match.span() for match in _words(language, "idioms").finditer(words)]
    found = []
    for entry in data(language, "dialogue")["pronouns"]:
        for match in _pattern(entry["words"]).finditer(words):
            if not any(start < match.end() and match.start() < end for start, end in taken):
                taken.append(match.span())
                flags = (entry.get(flag, False) for flag in ("plural", "possessive", "bound", "doubles"))
                found.append(Pronoun(match.start(), match.end(), entry["is"], entry.get("gender", ""), *flags))
    return sorted(found, key=lambda pronoun: pronoun.start)


def partitive(text: str, language: str) -> tuple[int, int, str] | None:
    """The place of words like "which of them", if more follows, and the template that replaces them."""
    for words, template in data(language, "dialogue")["partitives"].items():
        if (match := _pattern([words]).search(plain(text))) and bare(text[match.end() :], language):
            return match.start(), match.end(), template
    return None


def gender_named(text: str, language: str) -> str:
    """The gender that the first of the words like "wife" or "father" gives."""
    genders = data(language, "dialogue")["genders"].items()
    named = [(match.start(), gender) for gender, words in genders if (match := _pattern(words).search(plain(text)))]
    return str(min(named)[1]) if named else ""


def interrogative(text: str, language: str) -> tuple[str, int, int] | None:
    """The kind and the place of the first question word."""
    kinds = data(language, "dialogue")["interrogatives"].items()
    matches = [
        (kind, match) for kind, words in kinds for word in words if (match := _pattern([word]).search(plain(text)))
    ]
    found = [(kind, match.start(), match.end()) for kind, match in matches]
    return min(found, key=lambda each: (each[1], -each[2]), default=None)


def says(text: str, language: str, kind: str) -> bool:
    """Whether the text holds a question word of this kind."""
    return bool(_pattern(data(language, "dialogue")["interrogatives"][kind]).search(plain(text)))


def lone_interrogative(text: str, language: str) -> str | None:
    """The kind of question word that the message is, if it is no more: "when", "when was that?"."""
    text = bare(text, language)
    kind, start, end = interrogative(text, language) or (None, 0, 0)
    return None if start or after(text[end:].strip(), language, "tails") else kind


def _words(language: str, name: str) -> re.Pattern[str]:
    return _pattern(data(language, "dialogue")["words"][name])


def _pattern(words: Iterable[str]) -> re.Pattern[str]:
    return _compile(tuple(words))


@cache
def _compile(words: tuple[str, ...]) -> re.Pattern[str]:
    # A hyphen or an apostrophe is its own boundary: "-elle", "l'".
    return re.compile(rf"(?:(?<!\w)|(?=-))(?:{'|'.join(words)})(?:(?!\w)|(?<='))")
