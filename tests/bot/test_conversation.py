"""Conversations with the real `serve`, over REST, on the starter graph."""

from concurrent.futures import ThreadPoolExecutor
from statistics import fmean

import pytest

from benchmarks import everyday
from qa_core.lang import LANGUAGES

CAPITALS = {"Peru": "Lima", "Spain": "Madrid", "Japan": "Tokyo", "Kenya": "Nairobi", "Norway": "Oslo"}


@pytest.fixture(scope="module")
def everyday_results(served):
    return list(everyday.play(served.say, "starter"))


def test_a_conversation_in_both_languages(served, sender):
    for message, language, expected in [
        ("bonjour", "fr", "Bonjour"),
        ("Quelle est la capitale du Pérou ?", "fr", "Lima"),
        ("merci", "fr", "plaisir"),
        ("Et l'Espagne ?", "fr", "Madrid"),
        ("What is its currency?", "en", "uro"),
        ("show the query", "en", "SELECT"),
        ("Is Sydney the capital of Australia?", "en", "No"),
        ("who are you?", "en", "Causerie"),
        ("au revoir", "fr", "Au revoir"),
    ]:
        reply = served.say(sender, message)
        assert (reply["custom"]["language"], expected in reply["text"]) == (language, True), (message, reply["text"])


def test_a_form_asks_for_the_missing_name_and_outlasts_small_talk(served, sender):
    assert served.say(sender, "What's the population?")["custom"]["awaits"] == "name"
    replies = served.request("POST", "/webhooks/rest/webhook", json={"sender": sender, "message": "thanks"}).json()
    assert [reply["text"] for reply in replies] == ["You're welcome!", "The population of what?"]
    assert served.say(sender, "Peru")["text"].startswith("Peru has")


@pytest.mark.parametrize("leaving", ["never mind", "bye", "forget me", "What is the capital of Spain?"])
def test_the_form_can_be_left(served, sender, leaving):
    served.say(sender, "What's the population?")
    assert "awaits" not in served.say(sender, leaving)["custom"]
    assert served.say(sender, "thanks")["text"] == "You're welcome!"
    assert served.say(sender, "Peru")["text"].startswith("Peru is")


def test_a_story_tells_what_yes_means(served, sender):
    served.say(sender, "What is the capital of Peru?")
    assert "buttons" not in served.say(sender, "yes")
    served.say(sender, "hello")
    assert served.say(sender, "yes")["buttons"]


def test_an_order_is_marked_as_not_handled(served, sender):
    assert served.say(sender, "turn the heating off")["custom"]["handled"] is False
    assert "handled" not in served.say(sender, "What is the capital of Peru?")["custom"]


@pytest.mark.parametrize("language", LANGUAGES)
def test_everyday_dialogues(everyday_results, language):
    """The floor is a little under what was measured, seen and unseen together."""
    assert fmean(result.right for result in everyday_results if result.language == language) >= 0.92


def test_the_answers_json_rides_along(served, sender):
    details = served.say(sender, "What is the capital of Peru?")["custom"]
    assert details["status"] == "answered"
    assert details["values"] == [{"value": "http://dbpedia.org/resource/Lima", "label": "Lima"}]
    assert "SELECT" in details["sparql"] and details["explanation"]["mentions"]


@pytest.mark.parametrize(
    "question",
    ["Who sang Hello?", "merci, et qui a écrit Dune ?", "help me find the capital of Peru", "Bonjour tristesse"],
)
def test_no_question_is_swallowed_as_small_talk(served, sender, question):
    assert "status" in served.say(sender, question)["custom"]


def test_every_example_in_the_help_is_answered(served, sender):
    for word in ("help", "aide"):
        for button in served.say(sender, word)["buttons"]:
            assert served.say(sender, button["payload"])["custom"]["status"] == "answered", button


def test_a_foreign_title_does_not_change_the_language(served, sender):
    assert served.say(sender, "Qui a écrit The Hobbit ?")["custom"]["language"] == "fr"
    assert served.say(sender, "who wrote le petit prince")["custom"]["language"] == "en"


@pytest.mark.parametrize("ambiguous", ["ok", "La Paz", "2", "🙂"])
def test_an_ambiguous_message_keeps_the_language(served, sender, ambiguous):
    for greeting, language in (("salut", "fr"), ("hello", "en")):
        served.say(sender, greeting)
        assert served.say(sender, ambiguous)["custom"]["language"] == language


def test_a_fixed_language_wins_over_detection(served, sender):
    served.say(sender, "Réponds en anglais")
    assert served.say(sender, "merci")["text"] == "You're welcome!"
    details = served.say(sender, "Quelle est la capitale du Pérou ?")["custom"]
    assert (details["language"], details["status"]) == ("en", "answered")
    served.say(sender, "réponds dans ma langue")
    assert served.say(sender, "merci")["custom"]["language"] == "fr"


def test_the_caller_can_give_the_language(served, sender):
    assert served.say(sender, "hello", lang="fr")["text"].startswith("Bonjour")


@pytest.mark.parametrize(
    "order", ['/greet{"language": "fr"}', ' / /thank{"language": "fr", "context": {}}', "/session_start", "/back"]
)
def test_a_slash_command_sets_no_intent_and_no_slot(served, sender, order):
    served.say(sender, "What is the capital of Peru?")
    reply, as_text = served.say(sender, order), served.say(f"{sender}-2", order.lstrip(" /"))
    assert (reply["custom"]["intent"], reply["custom"]["language"]) == (as_text["custom"]["intent"], "en")
    assert "Madrid" in served.say(sender, "And the capital of Spain?")["text"]


@pytest.mark.parametrize(
    "message", ["", "   ", "🙂", "¿Cuál es la capital de Perú?", "Где родился Пушкин?", '"{0} {x}', "'; }", "\0\ud800"]
)
def test_odd_input_gets_a_helpful_reply(served, sender, message):
    reply = served.say(sender, message)
    assert len(reply["text"]) > 20
    assert "fault" not in reply["custom"] and not reply["custom"].get("values")


def test_a_question_over_the_limit_is_refused_with_that_reason(served, sender):
    reply = served.say(sender, "What is the capital of Peru? " * 40)
    assert "1000" in reply["text"].replace(",", "") and not reply["custom"]["values"]


def test_a_user_can_have_the_conversation_erased(served, sender, causerie):
    served.say(sender, "What is the capital of Peru?")
    assert served.say(sender, "oublie-moi")["text"] == "J'ai effacé notre conversation."
    assert causerie("forget", "rest", sender, env=served.env).stdout == "Erased 0 conversations.\n"
    assert "SELECT" not in served.say(sender, "show the query")["text"]


def test_an_operator_can_erase_a_conversation_while_the_server_runs(served, sender, causerie):
    served.say(sender, "What is the capital of Peru?")
    assert causerie("forget", "rest", sender, env=served.env).stdout == "Erased 1 conversation.\n"
    assert "SELECT" not in served.say(sender, "show the query")["text"]


def test_fifty_conversations_at_once_stay_apart(served, sender):
    def converse(number: int) -> bool:
        country, capital = list(CAPITALS.items())[number % len(CAPITALS)]
        first = served.say(f"{sender}-{number}", f"What is the capital of {country}?")
        second = served.say(f"{sender}-{number}", "show the query")
        return capital in first["text"] and country in second["text"]

    with ThreadPoolExecutor(50) as pool:
        assert all(pool.map(converse, range(50)))


def test_the_log_holds_no_question_no_sender_and_no_noise(served, sender):
    served.say(sender, "Where was Zebulon Quixby born?")
    log = served.log.read_text()
    assert "rest turn" in log
    assert not [word for word in ("Quixby", sender, "tensorflow", "Warning:", "Traceback") if word in log]
