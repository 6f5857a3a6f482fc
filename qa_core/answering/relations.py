"""The words for a property or a class: from the language's templates, or else from the graph's own label."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cache, lru_cache
from typing import Any

from qa_core import lang
from qa_core.answering.grammar import alternatives, grammar_of, rewrite
from qa_core.answering.names import clean, unqualified
from qa_core.answering.nouns import Noun, gender_of, is_noun, noun, optional_data, quoted_noun
from qa_core.graph import dbpedia
from qa_core.graph.schema import Schema
from qa_core.text import iri_words

Labels = Mapping[str, Sequence[str]]


@dataclass(frozen=True, slots=True)
class Relation:
    """How to say a property. Each tuple holds templates, and may be empty."""

    noun: Noun
    label: str
    quoted: bool = False
    """The label is no noun that is known, so `noun` holds it in quotes."""
    one: bool = False
    """A thing has one of these."""
    many: bool = False
    """A thing usually has several."""
    heading: str = ""
    """What a description puts before the values, where the noun will not do."""
    says: tuple[str, ...] = ()
    """What the subject does: "was born {x:in}"."""
    has: tuple[str, ...] = ()
    """The same, where the noun makes the better answer: "has {x} as its capital"."""
    inverse: tuple[str, ...] = ()
    """What the object does: "wrote {x}"."""
    short: tuple[str, ...] = ()
    """What follows a noun: "by {x}"."""
    more: tuple[str, ...] = ()
    less: tuple[str, ...] = ()
    most: tuple[str, ...] = ()
    least: tuple[str, ...] = ()


_TEMPLATE_FIELDS = ("says", "has", "inverse", "short", "more", "less", "most", "least")


def _by_word(entries: Mapping[str, Any]) -> dict[str, Any]:
    return {word: entry for words, entry in entries.items() for word in words.split(", ")}


@cache
def _templates(language: str, section: str) -> Mapping[str, Any]:
    return _by_word(lang.data(language, "replies_properties")[section])


@cache
def _lexicon(language: str, section: str) -> Mapping[str, Any]:
    return dict(optional_data(language, "lexicon").get(section, {}))


def _label(labels: Labels, language: str) -> str | None:
    """Without the unit that DBpedia adds in brackets, and without a capital that only begins a label."""
    label = unqualified(clean(next(iter(labels.get(language, ())), "")))
    return (label.lower() if label[1:].islower() else label) or None


def _own_words(iri: str) -> str:
    words = clean(dbpedia.title(iri))
    return words if dbpedia.is_category(iri) else words.lower()


def _concepts(iri: str, labels: Labels) -> tuple[str, ...]:
    """The English words under which the templates and the lexicon may know a property or a class."""
    words = list(filter(None, (iri_words(iri).lower(), _label(labels, "en"))))
    words += [inner for each in words if (inner := _shape(each, "en").get("noun"))]
    return tuple(dict.fromkeys([*words, *(rewrite(grammar_of("en").rules["singular nouns"], each) for each in words)]))


def _labelled(iri: str, labels: Labels, language: str) -> tuple[str, bool]:
    """The best label, and whether it may be in this language."""
    if label := _label(labels, language):
        return label, True
    if label := _label(labels, "en"):
        return label, False
    if foreign := next(filter(None, (_label(labels, code) for code in sorted(labels) if code)), None):
        return foreign, False
    english = iri.startswith(dbpedia.ONTOLOGY) or dbpedia.is_raw(iri)
    return _label(labels, "") or _own_words(iri), language == "en" or not english


def relation(schema: Schema, iri: str, language: str, kinds: frozenset[str] = frozenset()) -> Relation:
    """`kinds` are the words of the subject's classes: a river flows through its country, and a city is in it."""
    labels = schema.property(iri).labels
    return _relation(_concepts(iri, labels), *_labelled(iri, labels, language), language, kinds)


@lru_cache(maxsize=4096)
def _relation(concepts: tuple[str, ...], label: str, native: bool, language: str, kinds: frozenset[str]) -> Relation:
    known = _templates(language, "properties")
    entry = next((known[concept] for concept in concepts if concept in known), None)
    if entry is None:
        entry = _shape(label, language) if native else {}
    special = (fields for kind, fields in _by_word(entry.get("for", {})).items() if kind in kinds)
    entry = {**entry, **next(special, {})}

    lexicon = _lexicon(language, "properties")
    translations = [name for concept in concepts for name in (lexicon.get(concept) or {}).get("nouns", ())[:1]]
    # In another language, a label that only repeats the English words is a last resort.
    own = [label] if native else []
    names = [*translations, *own] if label in concepts and language != "en" else [*own, *translations]
    if "noun" in entry:
        label, usable = entry["noun"], gender_of(entry["noun"], language) is not None
    else:
        name = next((name for name in names if is_noun(name, language)), None)
        label, usable = name or [*names, label][0], name is not None
    word = noun(label, language) if usable else quoted_noun(label, "property", language)
    fields: dict[str, Any] = {field: tuple(alternatives(entry.get(field, ()))) for field in _TEMPLATE_FIELDS}
    fields |= {field: entry[field] for field in ("one", "many", "heading") if field in entry}
    return Relation(word, label, not usable, **fields)


def _shape(label: str, language: str) -> Mapping[str, Any]:
    """What a label shows of its own grammar: "has manager" holds a noun, and "works for" is a verb."""
    for shape in grammar_of(language).rules["shapes"]:
        if match := re.match(shape["match"], label):
            return {field: match.expand(template) for field, template in shape.items() if field != "match"}
    return {}


def class_noun(schema: Schema, iri: str, language: str) -> Noun:
    labels = schema.classes[iri].labels if iri in schema.classes else {}
    if dbpedia.is_category(iri):
        return quoted_noun(_own_words(iri), "class", language)
    label, native = _labelled(iri, labels, language)
    concepts = _concepts(iri, labels)
    known, lexicon = _templates(language, "classes"), {} if language == "en" else _lexicon(language, "classes")
    names = [
        *(known[concept] for concept in concepts if concept in known),
        *(lexicon[concept][0] for concept in concepts if lexicon.get(concept)),
        *([label] if native else []),
    ]
    words = (noun(name, language) for name in names)
    return next((word for word in words if word.gender), None) or quoted_noun([*names, label][0], "class", language)


def translated_kind(kind: str, language: str) -> str | None:
    """The language's word for an English one such as "novel", if it is that of a known class."""
    return _templates(language, "classes").get(kind) or next(iter(_lexicon(language, "classes").get(kind) or ()), None)


def kind_noun(kind: str, language: str) -> Noun:
    """The noun for a class that is known only by its English words, such as "person" or "thing"."""
    return noun(_templates(language, "classes").get(kind, kind), language)
