"""From a graph's label to the plain English words by which the templates and the lexicon know a property or a class."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cache, lru_cache
from typing import Any

from qa_core import lang
from qa_core.answering.agreement import grammar_of, rewrite
from qa_core.answering.nouns import is_listed
from qa_core.answering.proper_names import clean
from qa_core.graph.profiles import dbpedia
from qa_core.linking.lexicon import same_concepts
from qa_core.text import iri_words

ENGLISH = "en"
_STEM = 2


@dataclass(frozen=True, slots=True)
class Label:
    text: str
    native: bool
    """It is in the asker's language."""
    concepts: tuple[str, ...]
    """The surest first."""
    near: tuple[str, ...]
    """Those, and any whose noun will do though its verbs may not: a variety is created, but never founded."""
    is_shorthand: bool = False
    """It is an infobox's key, such as "issue", and the lexicon has a better word for it."""


def by_word(entries: Mapping[str, Any]) -> dict[str, Any]:
    """Entries whose keys are lists of words, as "birth place, place of birth" is."""
    return {word: entry for words, entry in entries.items() for word in words.split(", ")}


@cache
def templates(language: str, section: str) -> Mapping[str, Any]:
    """The "properties" or the "classes" of replies_properties.yml."""
    return by_word(lang.data(language, "replies_properties")[section])


@cache
def lexicon(language: str, section: str) -> Mapping[str, Sequence[str]]:
    """Each concept's nouns, the most natural first."""
    entries = lang.data(language, "lexicon")[section]
    return {concept: entry.get("nouns", ()) if isinstance(entry, dict) else entry for concept, entry in entries.items()}


def _noun_of(entry: str | Mapping[str, str]) -> str | None:
    return entry if isinstance(entry, str) else entry.get("noun")


@cache
def _meanings(language: str, section: str) -> Mapping[str, str]:
    """The concept of each template's noun, and of each passive that has the stem of its noun: "designed by"."""
    meanings: dict[str, str] = {}
    passive = re.compile(grammar_of(language).rules["passive"])
    for concept, entry in templates(language, section).items():
        name, english = (_noun_of(each) for each in (entry, templates(ENGLISH, section).get(concept, concept)))
        # One word may only stand in for its concept, as "source" does for "based on", and mean more elsewhere.
        if name and (" " in name or english == concept):
            meanings.setdefault(name, concept)
    for concept, entry in lang.data(language, "lexicon")[section].items():
        for phrase in filter(passive.match, entry.get("forward", ()) if isinstance(entry, dict) else ()):
            if any(phrase[:_STEM] == name[:_STEM] for name in entry.get("nouns", ())[:1]):
                meanings.setdefault(phrase, concept)
    return meanings


@cache
def _translations(language: str, section: str) -> Mapping[str, str]:
    """The first concept of which each noun is the main one."""
    return {nouns[0]: concept for concept, nouns in reversed(list(lexicon(language, section).items())) if nouns}


def shape(label: str, language: str) -> Mapping[str, str]:
    """What a label shows of its own grammar: "has manager" holds a noun, and "works for" is a verb."""
    for rule in grammar_of(language).rules["shapes"]:
        if match := re.match(rule["match"], label):
            return {field: match.expand(template) for field, template in rule.items() if field != "match"}
    return {}


def label_of(iri: str, labels: Mapping[str, Sequence[str]], section: str, language: str) -> Label:
    """The best label of one of the "properties" or "classes", for an asker of this language."""
    return _label(iri, tuple((code, texts[0]) for code, texts in labels.items() if texts), section, language)


@lru_cache(maxsize=4096)
def _label(iri: str, labels: tuple[tuple[str, str], ...], section: str, language: str) -> Label:
    texts = {code: text for code, label in labels if (text := _tidy(label))}
    texts.setdefault("", clean(dbpedia.title(iri)).lower() or "?")
    code = next(code for code in (language, ENGLISH, *sorted(texts, reverse=True)) if code in texts)
    text, own = texts[code], code or _likely_language(iri, texts[""])

    words = [iri_words(iri).lower(), *([texts[ENGLISH]] if ENGLISH in texts else [text] * (own == ENGLISH))]
    words += [inner for each in words if (inner := shape(each, ENGLISH).get("noun"))]
    words += [rewrite(grammar_of(ENGLISH).rules["singular nouns"], each) for each in words]
    same = [concept for each in words[:1] for concept in same_concepts().get(each, ())[:1] if dbpedia.is_raw(iri)]
    words += same
    meant, near = (
        table(own, section).get(text) if own in lang.LANGUAGES else None for table in (_meanings, _translations)
    )
    concepts = tuple(dict.fromkeys(filter(None, [*words, meant])))
    return Label(text, own == language, concepts, (*concepts, near) if near else concepts, bool(same))


def _tidy(label: str) -> str:
    """Without a capital that only begins the label."""
    label = clean(label)
    return label.lower() if label[1:].islower() else label


def _likely_language(iri: str, text: str) -> str:
    """That of words with no language tag: English, unless they begin with another language's noun."""
    if iri.startswith(dbpedia.ONTOLOGY) or dbpedia.is_raw(iri) or text in lexicon(ENGLISH, "properties"):
        return ENGLISH
    return next((code for code in lang.LANGUAGES if is_listed(text, code)), ENGLISH)
