"""Every pattern's own examples, and what it must not match."""

import pytest

from qa_core import lang
from qa_core.analysis.analyse import analyse
from qa_core.analysis.pipelines import pipeline_name
from qa_core.shaping.sketch import sketch

PATTERNS = [
    pytest.param(language, pattern, id=f"{language}-{pattern['name']}")
    for language in lang.LANGUAGES
    for pattern in lang.data(language, "patterns")
]


def triples(text, language, name):
    question = analyse(text, language)
    return [
        [question.source(part) if part else "?" for part in (found.subject, found.relation, found.object)]
        for found in sketch(question)
        if found.pattern == name
    ]


@pytest.mark.parametrize(("language", "pattern"), PATTERNS)
def test_pattern(language, pattern):
    if pipeline_name(language) is None:
        pytest.skip("there is no trained spaCy pipeline")
    for text, triple in pattern["examples"].items():
        assert triple in triples(text, language, pattern["name"])
    for text in pattern["rejects"]:
        assert not triples(text, language, pattern["name"])


def test_no_pipeline_gives_no_sketch(monkeypatch):
    monkeypatch.setenv("CAUSERIE_SPACY_EN", "none")
    assert sketch(analyse("Who developed Skype?", "en")) == []


@pytest.mark.skipif(pipeline_name("en") is None, reason="there is no trained spaCy pipeline")
def test_a_family_can_be_switched_off():
    found = sketch(analyse("Did Barack marry Michelle?", "en"), frozenset({"dependency"}))
    assert {each.family for each in found} == {"pos"}
