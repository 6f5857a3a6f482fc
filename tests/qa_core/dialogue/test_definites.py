import pytest

from support.conversation import Chat

EURO = "Which countries use the euro?"


@pytest.mark.parametrize(
    ("message", "index"),
    [
        ("What is the capital of the second one?", 1),
        ("what's the capital of the first country", 0),
        ("Quelle est la capitale du dernier ?", -1),
    ],
)
def test_an_ordinal_picks_from_the_list_as_it_was_given(chat: Chat, message: str, index: int) -> None:
    answer = chat.say(EURO).answer
    assert answer is not None
    country = str(answer.values[index].value).rsplit("/")[-1]
    assert chat.values(message) == {{"France": "Paris", "Spain": "Madrid"}[country]}


def test_the_list_outlives_a_question_about_one_of_it(chat: Chat) -> None:
    second = chat.values(EURO, "What is the capital of the second one?")
    assert second | chat.values("And the first one?") == {"Paris", "Madrid"}


def test_an_ordinal_past_the_end_says_how_long_the_list_is(chat: Chat) -> None:
    assert "only 2" in chat.say(EURO, "What is the capital of the fifth one?").text


@pytest.mark.parametrize(
    ("messages", "expected"),
    [
        (["Who wrote Carrie?", "Where was the author born?"], {"Portland"}),
        (["Qui a écrit Carrie ?", "Où est né l'auteur ?"], {"Portland"}),
        (["Who wrote Carrie?", "How many pages does the book have?"], {"199"}),
        (["How many pages does Carrie have?", "Where was the author born?"], {"Portland"}),
        (["Who wrote Carrie?", "Where was the author of It born?"], {"Portland"}),
    ],
    ids=str,
)
def test_a_definite_noun_stands_for_what_was_spoken_of(chat: Chat, messages: list[str], expected: set[str]) -> None:
    assert chat.values(*messages) == expected


@pytest.mark.parametrize(
    "correction",
    ["no, I meant Spain", "No wait, Spain", "not France, Spain", "Spain, not France", "pardon, plutôt l'Espagne"],
)
def test_a_correction_asks_again_with_the_other_name(chat: Chat, correction: str) -> None:
    assert chat.values("What is the capital of France?", correction) == {"Madrid"}
