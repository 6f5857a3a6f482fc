"""The names that a thing goes by: its labels, and the shorter forms that people use."""

import re
from collections.abc import Iterator, Mapping, Sequence
from functools import cache

from qa_core import lang
from qa_core.graph.index.roles import Role, words
from qa_core.graph.profiles import dbpedia
from qa_core.graph.protocol import NameKind
from qa_core.graph.vocabulary import BLANK, LABELS, SHEETS
from qa_core.text import fold

Text = tuple[Role, str, str, str]
"""A string that may name its subject: the property's role and IRI, the string, and its language."""
Spelling = tuple[str, str, NameKind, str]
"""A key, the text that it comes from, its kind and its language."""

_BRACKET = re.compile(r"\s*\([^()]*\)$")
_SEVERAL = re.compile(r"\s*[,;/]\s*")
_ROW = re.compile(r"^[^?]*/[^/=?]+=[^/]*$")
_ID = re.compile(r"[/#:](?:[A-Za-z]{0,2}[-_]?\d+|(?=[a-f-]*\d)[0-9a-f-]{16,})$")
_LABEL_RANKS = {iri: rank for rank, iri in enumerate(LABELS)}
_SHORTEST = 3
_ACRONYM_LETTERS = range(2, 7)


def without_bracket(label: str) -> str:
    return _BRACKET.sub("", label) or label


def is_internal(iri: str) -> bool:
    """Whether an IRI was made up for a blank node or a row, and so spells no name."""
    return iri.startswith(BLANK) or ("=" in iri and not iri.startswith(dbpedia.RESOURCE) and bool(_ROW.search(iri)))


def is_opaque(iri: str) -> bool:
    """Whether an IRI ends in an id, and not in words: "p17", "2041", a UUID."""
    return is_internal(iri) or (not iri.startswith(dbpedia.RESOURCE) and bool(_ID.search(iri)))


def labels_of(iri: str, texts: Sequence[Text]) -> tuple[dict[str, str], list[tuple[str, str]]]:
    """The best label in each language, and the other names with their languages."""
    if len(texts) == 1 and texts[0][0] is Role.LABEL and texts[0][3] in lang.LANGUAGES:
        return {texts[0][3]: texts[0][2]}, []
    if not texts and iri.startswith((BLANK, SHEETS)):
        return {}, []
    by_role: dict[Role, list[tuple[str, str]]] = {}
    # Of two labels, the one with a bracket is the likelier to be a namesake's, attached by mistake.
    ranked = sorted(texts, key=lambda text: (text[0], _LABEL_RANKS.get(text[1], 0), text[2].endswith(")")))
    for role, _, text, language in ranked:
        by_role.setdefault(role, []).append((text, language))
    names = [*by_role.get(Role.LABEL, ()), *by_role.get(Role.PLAIN_NAME, ())]
    aliases = by_role.get(Role.ALIAS, [])
    # Beside a given name, a plain "nom" is the family name.
    given, family = by_role.get(Role.GIVEN_NAME), by_role.get(Role.FAMILY_NAME) or by_role.get(Role.PLAIN_NAME)
    if given and family and given[0][0] not in family[0][0]:
        names.insert(len(by_role.get(Role.LABEL, ())), (f"{given[0][0]} {family[0][0]}", ""))
    title = "" if is_internal(iri) else dbpedia.title(iri)
    if not names:
        weak = [text for text in texts if text[0] is Role.WEAK_NAME]
        # A thing's own name tends to come before its supplier's.
        names = [(text, language) for _, property_iri, text, language in weak if property_iri == weak[0][1]]
        aliases = [*aliases, (title, "")] if names else aliases
    labels: dict[str, str] = {}
    for text, language in names:
        if language in lang.LANGUAGES or not language:
            labels.setdefault(language, text)
    if not labels and (fallback := names[0][0] if names and not iri.startswith(dbpedia.RESOURCE) else title):
        labels[""] = fallback
    others = [name for name in (*names, *aliases) if name[1] in lang.LANGUAGES or not name[1]]
    return labels, [name for name in others if labels.get(name[1]) != name[0]]


def spellings(label: str, language: str, *, person: bool, popular: bool) -> Iterator[Spelling]:
    """A label's keys, from the surest."""
    key = fold(label)
    yield key, label, "label", language
    plain = without_bracket(label) if label.endswith(")") else label
    head, _, tail = plain.partition(", ")
    # What follows the comma is a place or a title in "Paris, Texas", and part of the name in "Paris, je t'aime".
    head = plain if tail[:1].islower() and not person else head
    if head != label:
        yield fold(plain), label, "short", language
        key = fold(head)
        yield key, label, "short", language
    if " " not in key:
        return
    for pattern in _affixes():
        short = pattern.sub("", key)
        if short != key and len(short) >= _SHORTEST:
            yield short, label, "short", language
    if person:
        for surname in _surnames(head):
            yield surname, label, "surname", language
    if popular and (acronym := _acronym(key, person)):
        yield acronym, label, "acronym", language


def has_surname(labels: Mapping[str, str]) -> bool:
    """Anne de Clèves looks like Honoré de Balzac, until her English label shows that she is of a place."""
    return len(labels) == 1 or all(
        any(_surnames(without_bracket(label).partition(", ")[0])) for label in labels.values()
    )


def demonyms(text: str, language: str) -> Iterator[Spelling]:
    """An infobox lists several in one string: "Swiss, Helvetian (rare)"."""
    for part in _SEVERAL.split(text):
        yield fold(without_bracket(part)), without_bracket(part), "demonym", language


@cache
def _affixes() -> tuple[re.Pattern[str], ...]:
    article, before, after = (
        "|".join(sorted(words(name), key=len, reverse=True)) for name in ("articles", "before", "after")
    )
    return re.compile(f"^(?:{article}) "), re.compile(f"^(?:{before}) | (?:{after})$")


def _surnames(name: str) -> Iterator[str]:
    """Vincent van Gogh has "gogh" and "van gogh". Anne of Cleves has none."""
    parts = [part for part in map(fold, name.split()) if part and part not in words("surname_suffixes")]
    if len(parts) < 2 or len(parts[-1]) < _SHORTEST:
        return
    start = len(parts) - 1
    while start > 1 and parts[start - 1] in words("surname_particles"):
        start -= 1
    if parts[start - 1] in words("particles"):
        return
    for first in range(start, len(parts)):
        yield " ".join(parts[first:])
    if (
        len(parts) > 2
        and start == len(parts) - 1
        and len(parts[-2]) >= _SHORTEST
        and parts[-3] not in words("particles")
    ):
        yield " ".join(parts[-2:])


def _acronym(key: str, person: bool) -> str:
    initials = "".join(word[0] for word in key.split() if word not in words("particles"))
    enough = len(initials) in _ACRONYM_LETTERS and not (person and len(initials) < _SHORTEST)
    return initials if enough and initials.isalpha() else ""
