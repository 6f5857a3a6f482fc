"""A conversation on each platform, and the benchmark routes, through the real `serve`."""

import re

import pytest
import requests

from support import slack, telegram
from support.speech import recording

NEXT_PAGE = r"\d+ to \d+ of \d+"


def test_telegram(served, served_telegram):
    chat = served_telegram
    assert "Bonjour" in chat.ask("/start", user=501, app_language="fr")["text"]
    chat.fail("sendMessage", "drop", "429")
    assert "Lima" in chat.ask("Quelle est la capitale du Pérou ?", user=501)["text"]
    chat.fail("getUpdates", "drop")
    assert "capital of Spain" not in chat.ask("And Spain?", user=502)["text"]
    assert "capital of Spain is Madrid" in chat.ask("And Spain?", user=501)["text"]

    first_page = chat.ask("Which countries use the euro?", user=501)
    count = len(chat.calls["sendMessage"])
    chat.press(first_page, 0, user=501)
    assert re.match(NEXT_PAGE, chat.wait("sendMessage", count + 1)[count]["text"])
    log = served.log.read_text()
    assert "Telegram: answering as @causerie_bot, by long polling" in log
    assert telegram.TOKEN.partition(":")[2] not in log


def test_a_telegram_voice_note(served, served_telegram):
    if served.env.get("CAUSERIE_SPEECH_MODEL", "none") == "none":
        pytest.skip("speech is not installed")
    count = len(served_telegram.calls["sendMessage"])
    served_telegram.speak(recording("What is the capital of France?", "en", "ogg"), user=503)
    heard, answer = served_telegram.wait("sendMessage", count + 1)[count]["text"].split("\n\n")
    assert "capital of france" in heard.lower()
    assert "Paris" in answer


def test_slack(served, served_slack):
    chat, thread = served_slack, {"channel": "C501", "thread_ts": "5.01"}
    chat.fail("chat.postMessage", "drop")
    posted = chat.ask(f"<@{slack.ME}> What is the capital of Peru?", **thread)
    assert ("Lima" in posted["text"], posted["thread_ts"]) == (True, "5.01")
    chat.cut_socket()
    assert "Madrid" in chat.ask(f"<@{slack.ME}> Et l'Espagne ?", **thread)["text"]

    first_page = chat.ask("Which countries use the euro?", channel="D501")
    count = len(chat.calls["chat.postMessage"])
    chat.push(chat.press(first_page, 0))
    assert re.match(NEXT_PAGE, chat.wait("chat.postMessage", count + 1)[count]["text"])
    assert slack.BOT_TOKEN not in served.log.read_text()
    assert slack.APP_TOKEN not in served.log.read_text()


def test_the_benchmark_routes(served):
    question = "Quelle est la capitale du Pérou ?"
    [entry] = requests.post(f"{served.url}/gerbil", f"query={question}&lang=fr".encode()).json()["questions"]
    assert entry["answers"][0]["results"]["bindings"] == [
        {"x": {"type": "uri", "value": "http://dbpedia.org/resource/Lima"}}
    ]
    reply = requests.get(f"{served.url}/text2sparql", {"dataset": "starter", "question": question}).json()
    assert reply["query"] == entry["query"]["sparql"]
