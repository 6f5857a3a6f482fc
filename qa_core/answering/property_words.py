"""The words for a property or a class: from the language's templates, or else from the graph's own label."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import Any

from qa_core.answering.agreement import alternatives
from qa_core.answering.concepts import ENGLISH, Label, by_word, label_of, lexicon, shape, templates
from qa_core.answering.nouns import Noun, gender_of, is_noun, noun, quoted_noun, singular_of
from qa_core.answering.proper_names import clean
from qa_core.graph.profiles import dbpedia
from qa_core.graph.schema import Property, Schema
from qa_core.lang import LANGUAGES
from qa_core.linking.schema_words import without_unit
from qa_core.text import iri_words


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


def relation(schema: Schema, iri: str, language: str, kinds: frozenset[str] = frozenset()) -> Relation:
    """`kinds` are the words of the subject's classes: a river flows through its country, and a city is in it."""
    record = schema.property(iri)
    label = label_of(iri, _unitless(record) if iri in schema.traits.units else record.labels, "properties", language)
    # "Films" leads to films, each of which is a film, but "earnings" is one figure.
    if record.kind == "resource" and label.native and not shape(label.text, language):
        label = replace(label, text=singular_of(label.text, language))
    return _relation(label, language, kinds)


def _unitless(record: Property) -> Mapping[str, Sequence[str]]:
    """ "Weight" for "weight kg", since each value is said with its unit."""
    labels = record.labels or {"": (iri_words(record.iri),)}
    return {
        code: [without_unit(text, code if code in LANGUAGES else ENGLISH) or text for text in texts]
        for code, texts in labels.items()
    }


@lru_cache(maxsize=4096)
def _relation(label: Label, language: str, kinds: frozenset[str]) -> Relation:
    known = templates(language, "properties")
    entry: dict[str, Any] = next((known[concept] for concept in label.concepts if concept in known), {})
    special = (fields for kind, fields in by_word(entry.get("for", {})).items() if kind in kinds)
    entry = {**(shape(label.text, language) if label.native else {}), **entry, **next(special, {})}

    nouns = lexicon(language, "properties")
    names = [label.text] * label.native + [name for concept in label.near for name in nouns.get(concept, ())[:1]]
    names = names[label.native :] + names[: label.native] if label.is_shorthand else names
    name = entry.get("noun") or next((name for name in names if is_noun(name, language)), None)
    usable = name is not None and gender_of(name, language, certain_noun=True) is not None
    name = name or [*names, label.text][0]
    fields: dict[str, Any] = {field: tuple(alternatives(entry.get(field, ()))) for field in _TEMPLATE_FIELDS}
    fields |= {field: entry[field] for field in ("one", "many", "heading") if field in entry}
    return Relation(
        noun(name, language) if usable else quoted_noun(name, "property", language), name, not usable, **fields
    )


def class_noun(schema: Schema, iri: str, language: str) -> Noun:
    if dbpedia.is_category(iri):
        return quoted_noun(clean(dbpedia.title(iri)), "class", language)
    label = label_of(iri, found.labels if (found := schema.class_of(iri)) else {}, "classes", language)
    known, nouns = templates(language, "classes"), lexicon(language, "classes")
    chosen = [known[concept] for concept in label.concepts[:1] if concept in known]
    own = [singular_of(label.text, language)] * label.native
    translated = [name for concept in label.near for name in nouns.get(concept, ())[:1]]
    # DBpedia's labels in other languages are often loose, but a graph's own are the words that its users know.
    if not iri.startswith(dbpedia.ONTOLOGY):
        names = [*own, *chosen, *translated]
    else:
        names = [*chosen, *own, *translated] if language == ENGLISH else [*chosen, *translated, *own]
    words = (noun(name, language) for name in names)
    return next((word for word in words if word.gender), None) or quoted_noun(
        [*names, label.text][0], "class", language
    )


def translated_kind(kind: str, language: str) -> str | None:
    """The language's word for an English one such as "novel", if it is that of a known class."""
    return templates(language, "classes").get(kind) or next(iter(lexicon(language, "classes").get(kind, ())), None)


def kind_noun(kind: str, language: str) -> Noun:
    """The noun for a class that is known only by its English words, such as "person" or "thing"."""
    return noun(templates(language, "classes").get(kind, kind), language)
