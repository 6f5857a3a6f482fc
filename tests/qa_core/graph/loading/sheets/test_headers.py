import pytest

from qa_core.graph.loading.sheets.headers import spelt_out


@pytest.mark.parametrize(
    ("label", "words"),
    [
        ("vsl name", "vessel name"),
        ("v name", "vessel name"),
        ("capt id", "captain id"),
        ("launchdate", "launch date"),
        ("captid", "captain id"),
        ("cap size", "cap size"),
        ("draught (m)", "draught (m)"),
    ],
)
def test_a_clipped_or_glued_word_is_spelt_out(label, words):
    assert spelt_out(label, ["Vessels", "captains"]) == words
