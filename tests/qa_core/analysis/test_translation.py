import pytest

from qa_core.analysis.translation import Translator
from qa_core.engine import Engine
from qa_core.errors import InputError
from qa_core.graph.deadline import deadline
from qa_core.settings import Settings
from support.endpoints import SMALL_GRAPH
from support.stand_in import Response, StandIn

FRENCH, ENGLISH = "Qui a bâti le Taj Mahal ?", "Who built the Taj Mahal?"
SLANG = "Qui a scribouillé, gribouillé et torché Germinal ?"


@pytest.fixture
def libre():
    with StandIn(lambda _: Response({"translatedText": ENGLISH})) as server:
        yield server


@pytest.mark.parametrize("suffix", ["", "/", "/translate"])
def test_a_self_hosted_libretranslate_needs_no_key(libre, suffix):
    assert Translator("libre", libre.url + suffix).to_english(FRENCH, "fr") == ENGLISH
    (request,) = libre.requests
    assert request.path == "/translate"
    assert request.parameters == {"q": FRENCH, "source": "fr", "target": "en", "format": "text"}


def test_the_key_is_sent_and_never_logged(libre, monkeypatch, caplog):
    monkeypatch.setenv("CAUSERIE_TRANSLATOR_KEY", "sesame")
    libre.reply = lambda _: Response({"error": "Invalid API key"}, 403)
    assert Translator("LibreTranslate", libre.url).to_english(FRENCH, "fr") is None
    assert libre.requests[0].parameters["api_key"] == "sesame"
    assert "failed" in caplog.text
    assert "sesame" not in caplog.text
    assert "Taj Mahal" not in caplog.text


@pytest.mark.parametrize(
    ("provider", "body"),
    [
        ("google", f'<html><body><div class="result-container">{ENGLISH}</div></body></html>'),
        ("mymemory", {"responseData": {"translatedText": ENGLISH}}),
    ],
)
def test_other_providers(provider, body):
    with StandIn(lambda _: Response(body)) as server:
        assert Translator(provider, server.url).to_english(FRENCH, "fr") == ENGLISH
    assert server.requests[0].parameters["q"] == FRENCH


def test_an_error_page_is_no_translation_and_is_not_remembered():
    page = '<html><body><div class="result-container">{}</div></body></html>'
    with StandIn(lambda _: Response(page.format("Error 500 (Server Error)!!1500. Try again later."))) as server:
        translator = Translator("google", server.url)
        assert translator.to_english(FRENCH, "fr") is None
        server.reply = lambda _: Response(page.format(ENGLISH))
        assert translator.to_english(FRENCH, "fr") == ENGLISH


def test_a_text_is_sent_once_and_english_never(libre):
    translator = Translator("libre", libre.url)
    assert [translator.to_english(FRENCH, "fr") for _ in range(3)] == [ENGLISH] * 3
    assert translator.to_english("Who?", "en") == "Who?"
    assert len(libre.requests) == 1


@pytest.mark.parametrize(
    "fault",
    [
        Response({"error": "Slow down"}, 429),
        Response("<html>Bad gateway</html>", 502),
        Response("<html>Sign in to this network</html>"),
        Response({}),
        Response({"translatedText": None}),
        Response({"translatedText": " "}),
        Response({"translatedText": "word " * 1000}),
    ],
)
def test_a_failure_gives_none_and_is_not_remembered(libre, fault):
    translator, working = Translator("libre", libre.url), libre.reply
    libre.reply = lambda _: fault
    assert translator.to_english(FRENCH, "fr") is None
    libre.reply = working
    assert translator.to_english(FRENCH, "fr") == ENGLISH


def test_a_silent_server_is_given_up_on_and_not_flooded(libre):
    libre.reply = libre.hang
    translator = Translator("libre", libre.url, timeout=0.02)
    assert {translator.to_english(f"{FRENCH} {number}", "fr") for number in range(20)} == {None}
    assert len(libre.requests) <= 8


def test_the_question_s_deadline_shortens_the_wait(libre):
    libre.reply = libre.hang
    translator = Translator("libre", libre.url, timeout=3600)
    with deadline(0.05):
        assert translator.to_english(FRENCH, "fr") is None


@pytest.mark.parametrize(
    ("provider", "url", "cause"),
    [("babel", None, "choose one of"), ("libre", None, "CAUSERIE_TRANSLATOR_URL"), ("libre", "host:5000", "http://")],
)
def test_a_wrong_setting_is_named(provider, url, cause):
    with pytest.raises(InputError, match=cause):
        Translator(provider, url)


def test_a_weak_french_reading_is_answered_through_english_and_in_french(libre):
    libre.reply = lambda _: Response({"translatedText": "Who wrote Germinal?"})
    assert Engine.open(SMALL_GRAPH).ask(SLANG, "fr").confidence < 0.5
    answer = Engine.open(SMALL_GRAPH, Settings(translator="libre", translator_url=libre.url)).ask(SLANG, "fr")
    assert ([value.label for value in answer.values], answer.language) == (["Émile Zola"], "fr")
    assert (answer.question, libre.requests[0].parameters["q"]) == (SLANG, SLANG)


def test_a_sure_reading_is_not_sent_away_and_a_failure_changes_nothing(libre):
    libre.reply = lambda _: Response("", 503)
    engine = Engine.open(SMALL_GRAPH, Settings(translator="libre", translator_url=libre.url))
    assert engine.ask("Quelle est la capitale de la France ?").values[0].label == "Paris"
    assert not libre.requests
    assert engine.ask(SLANG, "fr").text == Engine.open(SMALL_GRAPH).ask(SLANG, "fr").text
    assert len(libre.requests) == 1
