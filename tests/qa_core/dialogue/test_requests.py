import pytest

from qa_core.dialogue import Link, fixed_language
from support.conversation import Chat


def test_more_names_every_value_once(chat: Chat) -> None:
    turn = chat.say("Which books did Stephen King write?")
    assert turn.answer is not None
    labels, texts = [value.label for value in turn.answer.values], [turn.text]
    while turn.buttons:
        turn = chat.say(turn.buttons[0].payload)
        texts.append(turn.text)
    assert len(texts) == 3
    assert all("22" in text for text in texts)
    assert [" ".join(texts).count(label) for label in labels] == [1] * 22
    assert chat.say("more").text == "That's all I have."


@pytest.mark.parametrize(
    ("question", "facts"),
    [
        ("When was the doctoral advisor of Pierre Curie born?", ["Gabriel Lippmann", "Pierre Curie", "1845"]),
        ("How many scientists were born in Warsaw?", ["Marie Curie", "Casimir Funk", "scientist"]),
        ("Which book has the most pages?", ["138 pages"]),
        ("Is Paris the capital of Spain?", ["does not state", "Madrid"]),
        ("Which books did Stephen King write?", ["3 of the 22"]),
    ],
)
def test_sources_give_the_facts_used(chat: Chat, question: str, facts: list[str]) -> None:
    text = chat.say(question, "How do you know?").text
    assert [fact for fact in facts if fact not in text] == []


def test_sources_link_to_the_things_named(chat: Chat) -> None:
    turn = chat.say("Quelle est la capitale de l'Espagne ?", "Comment le sais-tu ?")
    assert turn.links[0] == Link("Espagne", "http://dbpedia.org/resource/Spain")


def test_query_is_the_answers_own_and_is_not_read_aloud(chat: Chat) -> None:
    answer = chat.say("Where was Marie Curie born?", "And when?").answer
    turn = chat.say("Show me the query")
    assert answer is not None and answer.sparql is not None
    assert turn.text.endswith(answer.sparql)
    assert "SELECT" not in turn.spoken


@pytest.mark.parametrize("act", ["more", "sources", "query", "wrong"])
def test_request_with_nothing_to_go_back_to(chat: Chat, act: str) -> None:
    assert "Ask me a question first" in chat.say("whatever the intent was", act=act).text


@pytest.mark.parametrize("message", ["set a timer for an hour", "allume la lumière du couloir"])
def test_an_order_is_not_handled_and_changes_nothing(chat: Chat, message: str) -> None:
    turn = chat.say("What is the capital of France?", message)
    assert (turn.intent, turn.handled, turn.details()["handled"]) == ("order", False, False)
    assert chat.values("And Spain?") == {"Madrid"}


@pytest.mark.parametrize("act", ["order", "help", "sources", "goodbye"])
def test_a_guessed_intent_gives_way_to_a_question_that_the_graph_answers(chat: Chat, act: str) -> None:
    assert chat.values("What is the capital of Spain?", act=act, guessed=True) == {"Madrid"}


def test_help_gives_questions_that_this_graph_answers(chat: Chat) -> None:
    buttons = chat.say("what sort of things can I ask").buttons
    assert buttons and all(chat.values(button.payload) for button in buttons)


def test_language_is_fixed_until_it_is_freed(chat: Chat) -> None:
    assert chat.say("Réponds en anglais").language == "en"
    assert fixed_language(chat.context) == "en"
    assert "Spain" in chat.say("Quelle est la capitale de l'Espagne ?", language="en").text
    assert chat.say("Réponds dans ma langue").language == "fr"
    assert fixed_language(chat.context) is None
