import pytest

from support.conversation import Chat


@pytest.mark.parametrize(
    ("question", "prompt", "name", "expected"),
    [
        ("What's the population?", "The population of what?", "Paris", {"2100000"}),
        ("what is the capital", "The capital of what?", "of spain please", {"Madrid"}),
        ("Quelle est la capitale ?", "La capitale de quoi ?", "celle de l'Espagne", {"Madrid"}),
        ("What is the birth date?", "The birth date of whom?", "Marie Curie", {"1867-11-07"}),
        ("When was he born?", "Who or what do you mean by “he”?", "Pierre Curie", {"1859-05-15"}),
        ("Où est-il né ?", "À qui ou à quoi renvoie « il » ?", "Roger Federer", {"Basel"}),
        ("What is its currency?", "Who or what do you mean by “its”?", "Poland", {"Zloty"}),
    ],
)
def test_a_missing_name_is_asked_for(chat: Chat, question: str, prompt: str, name: str, expected: set[str]) -> None:
    turn = chat.say(question)
    assert (turn.text, turn.awaits) == (prompt, "name")
    assert chat.values(name) == expected
    assert chat.context["language"] == turn.language


def test_a_name_with_namesakes_leads_to_a_choice(chat: Chat) -> None:
    assert chat.say("What is the capital?", "Georgia").awaits == "choice"
    assert chat.values("the country") == {"Tbilisi"}


@pytest.mark.parametrize("leaving", ["never mind", "laisse tomber", "Who wrote Carrie?"])
def test_the_question_can_be_left(chat: Chat, leaving: str) -> None:
    assert not chat.say("What is the capital?", leaving).awaits
    assert chat.values("Spain") == {"Spain"}


def test_the_last_subject_is_taken_before_a_name_is_asked_for(chat: Chat) -> None:
    assert chat.values("What is the currency of Spain?", "What is the capital?") == {"Madrid"}


@pytest.mark.parametrize("before", [[], ["What is the currency of Spain?"]])
def test_a_message_that_was_not_understood_leaves_nothing_to_refer_to(chat: Chat, before: list[str]) -> None:
    assert chat.say(*before, "snarfle Poland up the wazoo bazinga", "What is the capital?").awaits == "name"
