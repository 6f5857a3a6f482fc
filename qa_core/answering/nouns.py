"""Common nouns: their gender, their plural, and what to do with a label that is not one."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache, lru_cache
from typing import Any

from qa_core import lang
from qa_core.analysis.lemmas import dictionary_head
from qa_core.answering.agreement import grammar_of, rewrite


@dataclass(frozen=True, slots=True)
class Noun:
    singular: str
    plural: str
    gender: str | None

    def inflected(self, plural: bool) -> str:
        return self.plural if plural else self.singular


@cache
def _nouns(language: str) -> Mapping[str, Any]:
    """A language with no genders needs no list of nouns."""
    return {} if grammar_of(language).default_gender else dict(lang.data(language, "replies_nouns"))


@cache
def _genders(language: str) -> Mapping[str, str]:
    nouns = _nouns(language)
    listed = {word: gender for gender in "mf" for word in nouns.get(gender, "").split()}
    return listed | {word: gender for gender, words in nouns.get("adjectives", {}).items() for word in words}


def is_listed(text: str, language: str) -> bool:
    return text.partition(" ")[0] in _genders(language)


def gender_of(text: str, language: str, *, certain_noun: bool = False, in_name: bool = False) -> str | None:
    """The gender of a noun phrase, if its first word is a known noun or has a sure ending.

    More endings tell the gender of a `certain_noun` than of a word that may be a verb or an adjective.
    """
    if default := grammar_of(language).default_gender:
        return default
    nouns = _nouns(language)
    head = next((word for word in text.lower().split() if word not in nouns["neutral adjectives"]), "")
    if in_name and head in nouns["in names"]:
        return str(nouns["in names"][head])
    endings = [*nouns["endings"].items(), *(nouns["endings of nouns"].items() if certain_noun else ())]
    by_ending = (gender for gender, ending in endings if re.search(ending, head))
    return _genders(language).get(head) or next(by_ending, None)


def plural_of(text: str, language: str) -> str:
    rules = grammar_of(language).rules
    head, *complement = re.split(rules["complement"], text, maxsplit=1)
    words = head.split() if rules.get("every word agrees") else [head]
    return " ".join([*(rewrite(rules["plural nouns"], word) for word in words), *complement])


@lru_cache(maxsize=4096)
def singular_of(text: str, language: str) -> str:
    """The singular of a label that is written in the plural, as a table's name often is. Any other stays as it is."""
    rules = grammar_of(language).rules
    head, *complement = re.split(rules["complement"], text, maxsplit=1)
    words = head.split()
    agreeing = range(len(words)) if rules.get("every word agrees") else [len(words) - 1]
    single = [dictionary_head(word, language) if index in agreeing else word for index, word in enumerate(words)]
    found = " ".join([*single, *complement])
    return found if plural_of(found, language) == text else text


@lru_cache(maxsize=4096)
def noun(text: str, language: str) -> Noun:
    """Words that are known to be a noun."""
    return Noun(text, plural_of(text, language), gender_of(text, language, certain_noun=True))


def is_noun(label: str, language: str) -> bool:
    """Whether a graph's label can safely be given an article."""
    return not re.search(grammar_of(language).rules["not nouns"], label) and gender_of(label, language) is not None


def quoted_noun(label: str, role: str, language: str) -> Noun:
    """A noun that holds any label of a "property" or a "class" in quotes, and so is always correct."""
    grammar = grammar_of(language)
    forms = grammar.rules["quoted"][role]
    singular, plural = (grammar.fill(forms[number], x=grammar.quoted(label)) for number in ("singular", "plural"))
    return Noun(singular, plural, forms["gender"])


def for_a_woman(word: Noun, language: str) -> Noun | None:
    """The noun as it is said of a woman, or None if that is not known."""
    if word.gender == "f" or grammar_of(language).default_gender:
        return word
    head, *rest = re.split(grammar_of(language).rules["complement"], word.singular, maxsplit=1)
    if feminine := _nouns(language)["feminine"].get(head):
        text = " ".join([feminine, *rest])
        return Noun(text, plural_of(text, language), "f")
    return None
