"""Questions that word order, a preposition or a second verb decides, on a small fictional graph."""

import datetime
from pathlib import Path

import pytest

from qa_core import Engine
from support.conversation import Chat


@pytest.fixture(scope="module")
def engine():
    return Engine.open(Path(__file__).parents[2] / "data" / "family.ttl")


@pytest.mark.parametrize(
    ("question", "expected"),
    [
        ("Who is the mother of Basile Varnier?", {"Odile Varnier"}),
        ("Who is Basile Varnier's mother?", {"Odile Varnier"}),
        ("Qui est la mère de Basile Varnier ?", {"Odile Varnier"}),
        ("Who is the daughter of Basile Varnier?", {"Maud Tessique"}),
        ("What did Odile Varnier die of?", {"Pneumonia"}),
        ("How did Odile Varnier die?", {"Pneumonia"}),
        ("De quoi est morte Odile Varnier ?", {"Pneumonia"}),
        ("Which films were written and directed by Maud Tessique?", {"Ambrule"}),
        ("Quels films ont été écrits et réalisés par Maud Tessique ?", {"Ambrule"}),
        ("Name two films directed by Maud Tessique", {"Ambrule", "Vornay"}),
        ("Who was born on January 1, 1930?", {"Basile Varnier"}),
    ],
)
def test_answers(engine, question, expected):
    assert {value.label for value in engine.ask(question).values} == expected


@pytest.mark.parametrize(
    ("question", "ending"),
    [
        ("How old was Odile Varnier when she died?", "June 14, 1980, at the age of 79."),
        ("How old is Odile Varnier?", "June 15, 1900, and lived to be 79."),
        ("Quel âge a Basile Varnier ?", f"1930, il y a {datetime.date.today().year - 1930} ans."),
        ("How old is Maud Tessique?", "in 1960."),
        ("When was Odile Varnier born?", "June 15, 1900."),
        ("Does Basile Varnier have children?", "Maud Tessique."),
    ],
)
def test_an_age_is_given_when_it_is_asked_for_and_sure(engine, question, ending):
    assert engine.ask(question).text.endswith(ending)


@pytest.mark.parametrize(
    ("message", "parts"),
    [
        ("When and where was Odile Varnier born?", ["1900", "Quellor"]),
        ("Où et quand est morte Odile Varnier ?", ["Drazmin", "1980"]),
        ("Who wrote Vornay, and when was he born?", ["Basile Varnier", "1930"]),
    ],
)
def test_two_questions_in_one_message_get_two_answers(engine, message, parts):
    text = Chat(engine).say(message).text
    assert 0 <= text.find(parts[0]) < text.find(parts[1])
