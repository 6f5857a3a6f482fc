"""The audio route and the Wyoming agent of the real `serve`."""

import asyncio

import pytest

from qa_core.text import fold
from support.speech import encode, recording, silence

QUESTION = "What is the capital of France?"


def post(served, body=b"", **query):
    if served.env["CAUSERIE_SPEECH_MODEL"] == "none":
        pytest.skip("needs the speech extra and espeak-ng")
    return served.request("POST", "/webhooks/rest/audio", params=query, data=body)


def test_a_recording_is_answered_and_a_typed_follow_up_continues_it(served, sender):
    [reply] = post(served, recording(QUESTION, "en", "m4a"), sender=sender).json()
    assert fold(reply["custom"]["heard"]) == fold(QUESTION)
    assert (reply["recipient_id"], reply["custom"]["status"]) == (sender, "answered")
    assert "Paris" in reply["custom"]["spoken"]
    assert "Madrid" in served.say(sender, "And Spain?")["text"]


def test_a_form_with_a_file_is_taken_too(served, sender):
    files = {"audio": ("question.wav", recording(QUESTION))}
    [reply] = served.request("POST", f"/webhooks/rest/audio?sender={sender}&lang=en", files=files).json()
    assert "Paris" in reply["text"]


def test_silence_is_not_a_question(served, sender):
    [reply] = post(served, recording_of_silence(2), sender=sender, lang="fr").json()
    assert reply["text"].startswith("Je n'ai pas bien entendu")
    assert reply["custom"] == {"heard": "", "language": "fr", "spoken": reply["text"]}


@pytest.mark.parametrize(
    ("content", "query", "status", "cause"),
    [
        (b"RIFF", {}, 400, "'sender' is missing"),
        (b"RIFF", {"sender": "a", "lang": "de"}, 400, "'lang' must be"),
        (b"", {"sender": "a"}, 400, "empty"),
        (b"%PDF-1.7", {"sender": "a"}, 415, "not audio"),
        (61, {"sender": "a", "lang": "fr"}, 413, "plus de 60 secondes"),
    ],
)
def test_a_bad_request_is_refused_with_its_cause(served, content, query, status, cause):
    response = post(served, recording_of_silence(content) if isinstance(content, int) else content, **query)
    assert (response.status_code, cause in response.json()["error"]) == (status, True)


def recording_of_silence(seconds):
    return encode(silence(seconds), rate=16_000)


def test_home_assistant_holds_a_conversation(served, sender):
    from wyoming.asr import Transcript
    from wyoming.client import AsyncTcpClient
    from wyoming.handle import Handled

    async def say(text):
        async with AsyncTcpClient("127.0.0.1", served.wyoming_port) as client:
            await client.write_event(Transcript(text, {"conversation_id": sender}, "fr").event())
            event = await asyncio.wait_for(client.read_event(), 120)
        assert Handled.is_type(event.type)
        return Handled.from_event(event).text

    assert "Paris" in asyncio.run(say("quelle est la capitale de la france"))
    assert "Madrid" in asyncio.run(say("et l'espagne"))
