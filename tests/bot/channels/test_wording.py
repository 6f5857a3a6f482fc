import pytest
from hypothesis import given
from hypothesis import strategies as st

from bot.channels.wording import known_language, length, split
from qa_core import lang


@given(st.text("ab ,\n🙂é"), st.integers(2, 12))
def test_pieces_fit_and_lose_nothing(text, limit):
    pieces = split(text, limit)
    assert all(0 < length(piece) <= limit for piece in pieces)
    assert "".join("".join(pieces).split()) == "".join(text.split())


def test_a_list_is_cut_between_its_items():
    assert split("Victor Hugo, Jules Verne, George Sand", 20) == ["Victor Hugo,", "Jules Verne,", "George Sand"]


@pytest.mark.parametrize(("tag", "language"), [("fr-CA", "fr"), ("FR", "fr"), ("de", "en"), (None, "en")])
def test_a_language_tag_gives_one_of_ours(tag, language):
    assert known_language(tag) == language


@pytest.mark.parametrize("name", ["channels", "web"])
def test_every_language_has_every_phrase(name):
    assert len({frozenset(lang.data(language, name)) for language in lang.LANGUAGES}) == 1
