from pathlib import Path

import pytest

from qa_core import Engine


@pytest.fixture(scope="module")
def engine():
    return Engine.open(Path(__file__).parents[2] / "data" / "zoo.ttl")


@pytest.mark.parametrize(
    ("question", "expected"),
    [
        ("How much does Kibo weigh?", {"190"}),
        ("Quel est l'animal le plus lourd ?", {"Dumbi"}),
        ("Which species are endangered?", {"elephant"}),
        ("How many lions are there?", {"2"}),
    ],
)
def test_labels_with_units_and_names_that_are_common_words(engine, question, expected):
    assert {value.label for value in engine.ask(question).values} == expected
