import pytest
from hypothesis import given, seed, settings
from hypothesis import strategies as st

from qa_core import lang
from qa_core.sound import sound_key, sound_similarity
from qa_core.text import fold


def pairs(section):
    return [
        (language, fold(name), fold(heard))
        for language in lang.LANGUAGES
        for name, hearings in lang.data(language, "sounds")[section].items()
        for heard in hearings
    ]


@pytest.mark.parametrize(("language", "name", "heard"), pairs("examples"))
def test_a_name_shares_its_key_with_what_is_heard_for_it(language, name, heard):
    assert sound_key(name, language) == sound_key(heard, language)


@pytest.mark.parametrize(("language", "name", "other"), pairs("rejects"))
def test_names_that_sound_different_have_different_keys(language, name, other):
    assert sound_key(name, language) != sound_key(other, language)


def test_similarity_ranks_the_names_that_share_a_key():
    assert sound_key("brazil", "en") == sound_key("parcel", "en") == sound_key("brasill", "en")
    assert sound_similarity("brasill", "brazil", "en") > sound_similarity("brasill", "parcel", "en")


@seed(6)
@settings(max_examples=200, deadline=None)
@given(st.text(), st.sampled_from(lang.LANGUAGES))
def test_any_name_has_a_key_without_spaces_and_sounds_like_itself(text, language):
    name = fold(text)
    assert " " not in sound_key(name, language)
    assert sound_similarity(name, name, language) == 1
