import pytest

from qa_core import Engine


@pytest.fixture(scope="module")
def engine(slice_graph):
    return Engine.open(slice_graph)


@pytest.mark.parametrize(
    ("transcript", "language", "expected"),
    [
        ("where was shake spear born", "en", "Stratford"),
        ("what is the capital of vena zwayla", "en", "Caracas"),
        ("dans quel pays est bord d'eau", "fr", "France"),
    ],
)
def test_a_name_heard_as_other_words_is_found_by_its_sound(engine, transcript, language, expected):
    assert expected in engine.ask(transcript, language, spoken=True).text


def test_a_name_does_not_swallow_the_comparison_beside_it(engine):
    answer = engine.ask("is Mount Everest higher than Mount Kilimanjaro", "en", spoken=True)
    assert [value.value for value in answer.values] == [True]
