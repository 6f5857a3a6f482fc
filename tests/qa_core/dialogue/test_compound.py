import pytest

from qa_core.dialogue.compound import split_compound


@pytest.mark.parametrize(
    ("text", "language", "expected"),
    [
        ("When and where was Ana born?", "en", ("When was Ana born?", "where was Ana born?")),
        ("Qui a écrit Dune, et quand ?", "fr", ("Qui a écrit Dune", "et quand ?")),
        ("And when?", "en", None),
        ("Who sang Here and Where?", "en", None),
        ("Which is the town where Ana was born and where Ugo died?", "en", None),
        ("Who was born in Lyon and died in Paris?", "en", None),
    ],
)
def test_halves(text, language, expected):
    assert split_compound(text, language) == expected
