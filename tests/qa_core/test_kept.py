"""What is kept between starts is what would have been made, whatever has happened to the cache."""

import pytest
import simplemma
from hypothesis import given
from hypothesis import strategies as st

from qa_core.analysis import dictionary
from qa_core.kept import kept, stamp_of


@pytest.fixture
def cache(tmp_path, monkeypatch):
    monkeypatch.setenv("CAUSERIE_CACHE", str(tmp_path / "cache"))
    return tmp_path / "cache"


def test_it_is_made_again_only_when_its_file_changes(cache, tmp_path):
    (source := tmp_path / "words").write_text("one")
    assert kept("words", stamp_of(source), source.read_text) == "one"
    assert kept("words", stamp_of(source), lambda: "not asked for") == "one"
    source.write_text("three")
    assert kept("words", stamp_of(source), source.read_text) == "three"


@pytest.mark.parametrize(
    "damage", [lambda _: b"", lambda saved: saved[:-1], lambda saved: saved.replace(b"old", b"odd")]
)
def test_a_damaged_copy_is_replaced(cache, damage):
    kept("words", 1, lambda: "old")
    [file] = cache.glob("*/*/*")
    file.write_bytes(damage(file.read_bytes()))
    assert [kept("words", 1, lambda: "new"), kept("words", 1, lambda: "not asked for")] == ["new", "new"]


def test_no_cache_folder_is_needed(cache):
    cache.touch()
    assert kept("words", 1, lambda: "made") == "made"


@given(
    st.sampled_from(["écrivent", "Wrote", "paris", "aujourd'hui", "a", "zygotes", "e\u0301te\u0301"])
    | st.text("aelnsté\0\n\t'-Z", min_size=1, max_size=5),
    st.sampled_from(["en", "fr"]),
)
def test_the_dictionary_is_simplemmas(word, language):
    assert dictionary.holds(word, language) == simplemma.is_known(word, language)
    assert dictionary.lemmatize(word, language) == simplemma.lemmatize(word, language)
