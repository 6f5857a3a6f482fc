"""Articles, plurals and verbs, and the templates that rely on them."""

from collections.abc import Iterator, Mapping
from typing import Any

import pytest

from qa_core import lang
from qa_core.answering.agreement import Phrase, alternatives, grammar_of, sentence
from qa_core.answering.nouns import gender_of, plural_of
from qa_core.answering.proper_names import name_phrase


@pytest.mark.parametrize(
    ("label", "kind", "forms"),
    [
        ("Canada", "country", "le Canada, au Canada, du Canada"),
        ("Iran", "country", "l'Iran, en Iran, de l'Iran"),
        ("États-Unis", "country", "les États-Unis, aux États-Unis, des États-Unis"),
        ("Haïti", "country", "Haïti, en Haïti, de Haïti"),
        ("Cuba", "country", "Cuba, à Cuba, de Cuba"),
        ("Luxembourg", "city", "Luxembourg, à Luxembourg, de Luxembourg"),
        ("Le Caire", "city", "Le Caire, au Caire, du Caire"),
        ("Vienne", "river", "la Vienne, dans la Vienne, de la Vienne"),
        (
            "Université de Paris",
            "university",
            "l'université de Paris, à l'université de Paris, de l'université de Paris",
        ),
        ("Le Corbusier", "person", "Le Corbusier, à Le Corbusier, de Le Corbusier"),
        ("France", "person", "France, à France, de France"),
    ],
)
def test_a_french_name_takes_its_article_and_prepositions(label: str, kind: str, forms: str) -> None:
    name = name_phrase(label, frozenset({kind}), "fr")
    assert grammar_of("fr").fill("{x}, {x:in}, {x:de}", x=name) == forms


@pytest.mark.parametrize(
    ("language", "singular", "plural"),
    [
        ("fr", "langue officielle", "langues officielles"),
        ("fr", "lieu de naissance", "lieux de naissance"),
        ("fr", "jeu vidéo", "jeux vidéo"),
        ("fr", "journal", "journaux"),
        ("en", "place of death", "places of death"),
        ("en", "key person", "key people"),
        ("en", "company", "companies"),
        ("en", "monarch", "monarchs"),
    ],
)
def test_plurals(language: str, singular: str, plural: str) -> None:
    assert plural_of(singular, language) == plural


@pytest.mark.parametrize(
    ("language", "template", "plural", "negative"),
    [
        ("en", "has {x} as its capital", "have {x} as their capital", "does not have {x} as its capital"),
        ("en", "flows into {x}", "flow into {x}", "does not flow into {x}"),
        ("en", "studied at {x}", "studied at {x}", "did not study at {x}"),
        ("fr", "a son siège {x:in}", "ont leur siège {x:in}", "n'a pas son siège {x:in}"),
        ("fr", "se jette dans {x}", "se jettent dans {x}", "ne se jette pas dans {x}"),
        ("fr", "appartient {x:à}", "appartiennent {x:à}", "n'appartient pas {x:à}"),
    ],
)
def test_verbs(language: str, template: str, plural: str, negative: str) -> None:
    verb = grammar_of(language).verb
    assert verb(template, Phrase("", plural=True)) + verb(template, Phrase(""), negated=True) == [plural, negative]


def test_an_agreement_is_never_guessed() -> None:
    templates, fill = ["est né{e}", "a vu le jour"], grammar_of("fr").fill
    assert [fill(templates, Phrase("", gender)) for gender in ("m", "f", None)] == ["est né", "est née", "a vu le jour"]


def test_a_sentence_keeps_a_names_own_capitals_and_full_stop() -> None:
    assert sentence("iPhone is made by Apple Inc.") == "iPhone is made by Apple Inc."


def entries(language: str) -> Iterator[Mapping[str, Any]]:
    for entry in lang.data(language, "replies_properties")["properties"].values():
        yield from (entry, *entry.get("for", {}).values())


def test_every_french_noun_has_a_gender() -> None:
    nouns = [entry["noun"] for entry in entries("fr") if "noun" in entry]
    nouns += lang.data("fr", "replies_properties")["classes"].values()
    nouns += [head for rule in lang.data("fr", "replies_names")["rules"] for head in rule.get("heads", ())]
    assert [noun for noun in nouns if gender_of(noun, "fr") is None] == []


def test_every_french_verb_has_a_plural() -> None:
    fields = ("says", "has", "inverse", "more", "less")
    templates = [each for entry in entries("fr") for field in fields for each in alternatives(entry.get(field, ()))]
    assert not set(templates) & set(grammar_of("fr").verb(templates, Phrase("", plural=True)))


@pytest.mark.parametrize("language", lang.LANGUAGES)
def test_every_language_has_every_reply(language: str) -> None:
    english, replies = lang.data("en", "replies"), lang.data(language, "replies")
    for section in ("answers", "general", "declines", "bounds", "drawing"):
        assert replies[section].keys() == english[section].keys()
