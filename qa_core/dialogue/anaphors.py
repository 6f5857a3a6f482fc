"""Finds the words that may stand for something said before: pronouns, ordinals and definite nouns."""

from __future__ import annotations

import typing
from collections.abc import Iterator
from dataclasses import dataclass

from qa_core.analysis.lemmas import lemma
from qa_core.analysis.question import Question
from qa_core.dialogue import phrases

_RESTRICTING = frozenset({"of", "by", "in", "from", "to", "with", "preposition", "relative", "possessive", "article"})
"""After a noun, a word with one of these tags goes on to say which one is meant."""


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


@dataclass(frozen=True, slots=True)
class Definite:
    """ "The author", "the second one", "the last film"."""

    start: int
    """Of the words that a name would replace. "Du" stays, since it is also a preposition."""
    end: int
    noun: int | None
    """The index of its noun among the question's words."""
    position: int = 0
    """In the last list, from 1, or -1 for its last. 0 when it has no ordinal."""


def find_pronouns(text: str, language: str) -> list[Pronoun]:
    """The pronouns that stand for something, from left to right."""
    taken = phrases.places(text, language, phrases.entry(language, "words")["idioms"])
    found = []
    for entry in phrases.entry(language, "pronouns"):
        for place in phrases.places(text, language, entry["words"]):
            if not any(start < place.end and place.start < end for start, end in taken):
                taken.append(place)
                flags = (entry.get(flag, False) for flag in ("plural", "possessive", "bound", "doubles"))
                found.append(Pronoun(place.start, place.end, entry["is"], entry.get("gender", ""), *flags))
    return sorted(found, key=lambda pronoun: pronoun.start)


def find_definites(question: Question, *, restricted: bool = False) -> Iterator[Definite]:
    """Each singular noun phrase with a definite article that does not say which thing it is.

    With `restricted`, also those that go on, as "the date of birth" does.
    """
    text, language, words = question.text, question.language, question.words
    index_at = {word.start: index for index, word in enumerate(words)}
    ordinals = {
        place.start: int(position)
        for position, names in phrases.entry(language, "ordinals").items()
        for place in phrases.places(text, language, names)
    }
    for article in phrases.places(text, language, phrases.entry(language, "words")["definite"]):
        index = next((at for start, at in index_at.items() if start >= article.end), len(words))
        if index == len(words) or words[index].capitalised:
            continue
        start = article.start if words[index - 1].tag == "article" else words[index].start
        if position := ordinals.get(words[index].start, 0):
            index += 1
        following = words[index] if index < len(words) else None
        is_noun = bool(following and not following.tag and lemma(following.text, language) == following.key)
        index += is_noun or bool(following and not phrases.after(following.text, language, "ones"))
        is_restricted = index < len(words) and words[index].tag in _RESTRICTING
        if (position or is_noun) and (restricted or not is_restricted):
            yield Definite(start, words[index - 1].end, index - 1 if is_noun else None, position)
