import pytest

from qa_core import Engine
from qa_core.answering.twofold import questions


@pytest.mark.parametrize(
    ("text", "parts"),
    [
        ("When and where was Ada born?", ["When was Ada born?", "where was Ada born?"]),
        ("Où et quand est née Ada ?", ["Où est née Ada ?", "quand est née Ada ?"]),
        ("Who wrote War and Peace?", []),
        ("when and where", []),
    ],
)
def test_two_question_words_make_two_questions(text, parts):
    assert questions(text) == parts


def test_both_are_answered_by_one_query():
    engine = Engine.open()
    answer = engine.ask("When and where was Marie Curie born?")
    assert "1867" in answer.text
    assert "Warsaw" in answer.text
    assert len(engine.graph.select(answer.sparql)) == len(answer.values) > 1
