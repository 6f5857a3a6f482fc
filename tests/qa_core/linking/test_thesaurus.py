import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from qa_core.analysis.lemmas import lemma
from qa_core.errors import InputError
from qa_core.linking.thesaurus import Relatedness, Thesaurus, related, save


@pytest.mark.parametrize(
    ("word", "language", "other", "target"),
    [
        ("died", "en", "death", "en"),
        ("founded", "en", "founder", "en"),
        ("high", "en", "height", "en"),
        ("wife", "en", "spouse", "en"),
        ("earns", "en", "salary", "en"),
        ("mort", "fr", "death", "en"),
        ("salaire", "fr", "salary", "en"),
        ("pèse", "fr", "weight", "en"),
        ("price", "en", "prix", "fr"),
        ("enseigne", "fr", "professeur", "fr"),
    ],
)
def test_wordnet_relates(word, language, other, target):
    assert related(lemma(word, language), language, target)[other].wordnet >= 0.6


@pytest.mark.parametrize(("word", "language", "other"), [("cost", "en", "fee"), ("fournisseur", "fr", "distributor")])
def test_vectors_relate_what_wordnet_does_not(word, language, other):
    wordnet, vectors = related(word, language)[other]
    assert vectors >= 0.6 > wordnet


@pytest.mark.parametrize(
    ("word", "language", "opposite"),
    [("father", "en", "mother"), ("birth", "en", "death"), ("hauteur", "fr", "low"), ("acheter", "fr", "sell")],
)
def test_opposites_are_not_related(word, language, opposite):
    assert related(word, language)
    assert opposite not in related(word, language)


def test_an_unknown_word_or_language_has_no_relations():
    assert related("zzzz", "en") == related("", "fr") == related("die", "de") == related("die", "en", "de") == {}


@given(st.text())
def test_any_text_can_be_looked_up(text):
    assert all(0 <= score <= 1 for scores in related(text, "fr").values() for score in scores)


def test_a_saved_table_reads_back(tmp_path):
    save(tmp_path / "t.npz", {"en": {"chat": {"cat": Relatedness(1.0, 0.5)}, "chien": {}}})
    thesaurus = Thesaurus(tmp_path / "t.npz")
    assert thesaurus.related("chat", "en") == {"cat": (1.0, 0.5)}
    assert thesaurus.related("chien", "en") == thesaurus.related("chats", "en") == {}


def test_another_version_is_refused(tmp_path):
    np.savez(tmp_path / "t.npz", version=99)
    with pytest.raises(InputError, match="version 99"):
        Thesaurus(tmp_path / "t.npz")
