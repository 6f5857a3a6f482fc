"""Phrases, and the agreement, elision and contraction that put them into a template."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache
from typing import Any

from babel.lists import format_list

from qa_core import lang

Templates = str | Sequence[str]
"""One template, or several of which the first that can be filled is used."""

_SLOT = re.compile(r"\{(\w+)(?::(\w+))?\}|\((\w*)\|(\w*)\)")
_FORMS = frozenset({"on", "number", "measure"})
"""The forms that only some phrases have: a date's, a bare number's and that of a number with its unit."""


class UnsayableError(Exception):
    """A template needs a gender that is not known, or a form that its phrase does not have."""


@dataclass(frozen=True, slots=True)
class Phrase:
    """A noun phrase, with its article."""

    text: str
    gender: str | None = None
    plural: bool = False
    kinds: frozenset[str] = frozenset()
    """The words of its classes, such as "person"."""
    forms: Mapping[str, str] = field(default_factory=dict)
    """What it is after a preposition or in a role, where the rules do not tell: {"in": "en France"}."""
    parts: tuple[Phrase, ...] = ()
    """The items of a list, each of which may need its own preposition."""
    conjunction: str = "standard"
    whole: bool = False
    """Its first word is no article, whatever it looks like: Le Corbusier."""


def rewrite(rules: Sequence[Sequence[str]], text: str) -> str:
    """Apply the first [pattern, replacement] that matches."""
    for pattern, replacement in rules:
        changed, matches = re.subn(pattern, replacement, text, count=1)
        if matches:
            return changed
    return text


def capitalised(text: str) -> str:
    """With a capital, unless it starts with a name such as iPhone."""
    return text if text[1:2].isupper() and text[:1].isascii() else text[:1].upper() + text[1:]


def sentence(text: str) -> str:
    text = text.rstrip(",; ")
    return capitalised(text) + ("" if text.rstrip(" ”»").endswith((".", "?", "!", "…")) else ".")


class Grammar:
    """The rules of `lang/<language>/replies_grammar.yml`."""

    def __init__(self, language: str) -> None:
        self.language = language
        self.rules: Mapping[str, Any] = lang.data(language, "replies_grammar")
        self.default_gender: str | None = self.rules.get("default gender")
        self._vowel = re.compile(self.rules["vowel"], re.IGNORECASE)

    def attach(self, word: str, text: str, *, whole: bool = False) -> str:
        """Put a small word before some text: "de" and "le Canada" give "du Canada"."""
        first, _, rest = text.partition(" ")
        merged = self.rules["contractions"].get(f"{word} {first.lower()}")
        if merged and rest and not whole:
            return self.attach(merged, rest, whole=True)
        if word in self.rules["elisions"] and self._vowel.match(text):
            return f"{self.rules['elisions'][word]}{text}"
        return f"{word} {text}"

    def article(self, kind: str, gender: str | None, plural: bool) -> str:
        """The "definite" or "indefinite" article, or the word for "one"."""
        articles: Mapping[str, str] = self.rules["articles"][kind]
        return articles.get("plural", "") if plural else articles[self._known(gender)]

    def determined(self, kind: str, text: str, gender: str | None, plural: bool = False) -> str:
        article = self.article(kind, gender, plural)
        return self.attach(article, text, whole=True) if article else text

    def quoted(self, text: str) -> str:
        return self.fill(self.rules["quotes"], x=text)

    def join(self, items: Sequence[str], conjunction: str = "standard") -> str:
        if len(items) == 1:
            return items[0]
        return format_list(items, conjunction, self.rules.get("list locale", self.language))  # type: ignore[arg-type]

    def listed(self, parts: Sequence[Phrase], conjunction: str = "standard") -> Phrase:
        if len(parts) == 1:
            return parts[0]
        genders = {part.gender for part in parts}
        return Phrase(
            self.join([part.text for part in parts], conjunction),
            gender="m" if "m" in genders else "f" if genders == {"f"} else None,
            plural=conjunction == "standard",
            kinds=frozenset.intersection(*(part.kinds for part in parts)),
            parts=tuple(parts),
            conjunction=conjunction,
        )

    def form(self, phrase: Phrase, name: str) -> str:
        """A phrase in one of `_FORMS`, as a place ("in", "from"), or after the preposition `name`."""
        if name in phrase.forms:
            return phrase.forms[name]
        if phrase.parts and (name in _FORMS or self.rules["repeat prepositions"]):
            return self.join([self.form(part, name) for part in phrase.parts], phrase.conjunction)
        if name in _FORMS:
            raise UnsayableError(name)
        word = self.rules[name] if name in ("in", "from") else name
        return self.attach(word, phrase.text, whole=phrase.whole)

    def fill(self, templates: Templates, subject: Phrase | None = None, /, **slots: Phrase | str | None) -> str:
        """As `attempt`, for templates of which one must fit."""
        if (text := self.attempt(templates, subject, **slots)) is None:
            raise UnsayableError(templates)
        return text

    def attempt(
        self, templates: Templates, subject: Phrase | None = None, /, **slots: Phrase | str | None
    ) -> str | None:
        """Fill the first template that can be. Its endings agree with `subject`, and a slot of None rules it out."""
        for template in alternatives(templates):
            try:
                filled = _SLOT.sub(lambda match: self._slot(match, subject or Phrase(""), slots), template)
            except UnsayableError:
                continue
            return re.sub(" {2,}", " ", filled).strip()
        return None

    def verb(self, templates: Templates, subject: Phrase, *, negated: bool = False) -> list[str]:
        """Verb phrase templates, put in the subject's number."""
        forms = alternatives(templates)
        if subject.plural:
            forms = [rewrite(self.rules["plural verbs"], form) for form in forms]
        return [rewrite(self.rules["negative verbs"], form) for form in forms] if negated else forms

    def reduced(self, templates: Templates) -> list[str]:
        """Those verb phrases that can follow a noun without their verb: "born in {x}"."""
        cut = (re.subn(self.rules["copula"], "", template) for template in alternatives(templates))
        return [template for template, matches in cut if matches]

    def _slot(self, match: re.Match[str], subject: Phrase, slots: Mapping[str, Phrase | str | None]) -> str:
        name, form, masculine, feminine = match.groups()
        endings: Mapping[str, str] = self.rules["endings"]
        if name is None:
            return str(feminine if self._known(subject.gender) == "f" else masculine)
        if name in ("e", "s"):
            return (endings[self._known(subject.gender)] if name == "e" else "") + endings["plural"] * subject.plural
        if name == "the":
            return self.article("definite", subject.gender, subject.plural)
        value = slots[name]
        if value is None:
            raise UnsayableError(name)
        phrase = Phrase(value) if isinstance(value, str) else value
        return self.form(phrase, form) if form else phrase.text

    def _known(self, gender: str | None) -> str:
        if known := self.default_gender or gender:
            return known
        raise UnsayableError("gender")


def alternatives(templates: Templates) -> list[str]:
    return [templates] if isinstance(templates, str) else list(templates)


@cache
def grammar_of(language: str) -> Grammar:
    return Grammar(language)
