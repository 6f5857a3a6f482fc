import pytest

from support.conversation import Chat

GEORGIA = "What is the capital of Georgia?"


def test_close_readings_are_put_to_the_user(chat: Chat) -> None:
    turn = chat.say(GEORGIA)
    assert turn.answer is None
    assert {button.title for button in turn.buttons} == {"Georgia (country)", "Georgia (U.S. state)"}


def test_every_button_gives_its_own_answer(chat: Chat) -> None:
    capitals = {button.title: chat.values(button.payload) for button in chat.say(GEORGIA).buttons}
    assert capitals == {"Georgia (country)": {"Tbilisi"}, "Georgia (U.S. state)": {"Atlanta"}}


@pytest.mark.parametrize("reply", ["the country", "Georgia (country)", "I mean the contry", "the country one, please"])
def test_name_picks_a_choice(chat: Chat, reply: str) -> None:
    assert chat.values(GEORGIA, reply) == {"Tbilisi"}


@pytest.mark.parametrize("reply", ["2", "number two", "the second one", "la deuxième"])
def test_number_picks_a_choice(chat: Chat, reply: str) -> None:
    second = chat.say(GEORGIA).buttons[1].title
    assert second in chat.say(reply).text


def test_choice_keeps_the_language(chat: Chat) -> None:
    assert chat.say("Quelle est la capitale de la Géorgie ?", "the second one").language == "fr"


def test_number_out_of_range_asks_again(chat: Chat) -> None:
    turn = chat.say(GEORGIA, "7")
    assert "1 to 2" in turn.text
    assert len(turn.buttons) == 2


def test_new_question_drops_the_choice(chat: Chat) -> None:
    assert chat.values(GEORGIA, "What is the capital of Spain?") == {"Madrid"}
    assert not chat.values("1")


def test_follow_up_builds_on_the_choice(chat: Chat) -> None:
    assert chat.values(GEORGIA, "the US state", "What is its population?") == {"500000"}


@pytest.mark.parametrize(("choice", "capital"), [("the US state", "Atlanta"), ("the country", "Tbilisi")])
def test_fragment_does_not_reopen_the_choice(chat: Chat, choice: str, capital: str) -> None:
    assert chat.values(GEORGIA, choice, "Which?") == {capital}


def test_wrong_offers_the_next_reading_and_then_gives_up(chat: Chat) -> None:
    assert chat.values(GEORGIA, "the country", "That's wrong") == {"Atlanta"}
    assert "no other way" in chat.say("That's wrong").text


def test_wrong_offers_the_other_referent(chat: Chat) -> None:
    assert chat.values("Who was the doctoral advisor of Pierre Curie?", "When was he born?") == {"1845-08-16"}
    assert chat.values("That's not what I meant") == {"1859-05-15"}
