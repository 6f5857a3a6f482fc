"""The Wyoming agent, driven by the wyoming package's own client as Home Assistant drives it."""

import asyncio
import json
from ipaddress import ip_network

import pytest

pytest.importorskip("wyoming", reason="the bot extra is not installed")
pytest.importorskip("sanic", reason="the bot extra is not installed")

from wyoming.asr import Transcript
from wyoming.client import AsyncTcpClient
from wyoming.event import Event
from wyoming.handle import Handled, NotHandled
from wyoming.info import Describe, Info
from wyoming.ping import Ping, Pong

from bot.channels.base import Reply
from bot.speech.wyoming import MAX_EVENT, Agent, Settings, bind
from qa_core.errors import CauserieError, InputError


class Parrot:
    def __init__(self, **custom):
        self.turns, self.custom = [], custom

    async def say(self, channel, sender, text, *, spoken=False, alternatives=(), language=None):
        self.turns.append((sender, language))
        return [Reply("long form", text, language or "en", custom=self.custom)]


def run(talk, bot=None, allowed=()):
    async def served():
        settings = Settings("127.0.0.1", 0, allowed)
        listener = bind(settings)
        async with await Agent(bot or Parrot(), settings).serve(listener):
            return await asyncio.wait_for(talk(listener.getsockname()[1]), 30)

    return asyncio.run(served())


async def exchange(port, *events):
    """The reply to the last event."""
    async with AsyncTcpClient("127.0.0.1", port) as client:
        for event in events:
            await client.write_event(event)
        return await client.read_event()


def test_it_describes_itself_as_an_agent_for_both_languages():
    (program,) = Info.from_event(run(lambda port: exchange(port, Describe().event()))).handle
    assert program.installed
    assert program.models[0].installed
    assert program.models[0].languages == ["en", "fr"]


def test_unknown_events_are_skipped_and_a_ping_is_answered():
    assert run(lambda port: exchange(port, Event("audio-stop"), Ping("x").event())) == Pong("x").event()


def test_a_conversation_spans_connections_and_stays_apart_from_others():
    bot = Parrot()

    async def talk(port):
        contexts = [{"conversation_id": "kitchen"}, {"conversation_id": "kitchen"}, {"conversation_id": "hall"}, None]
        return [await exchange(port, Transcript("Lequel ?", context, "fr-CA").event()) for context in contexts]

    assert Handled.from_event(run(talk, bot)[0]) == Handled("Lequel ?", {"conversation_id": "kitchen"}, True)
    assert bot.turns[0] == bot.turns[1]
    assert len(set(bot.turns)) == 3
    assert bot.turns[0][1] == "fr"


@pytest.mark.parametrize(("custom", "listens"), [({"awaits": "choice"}, True), ({}, False)])
def test_it_keeps_listening_when_the_reply_asks_back_whatever_its_last_sign(custom, listens):
    event = run(
        lambda port: exchange(port, Transcript("Which? One, a state. Two, a country.").event()), Parrot(**custom)
    )
    assert bool(Handled.from_event(event).continue_conversation) == listens


@pytest.mark.parametrize("custom", [{"fault": "busy"}, {"status": "unavailable"}, {"handled": False}])
def test_a_fault_or_an_order_for_another_assistant_is_not_passed_off_as_an_answer(custom):
    assert (
        run(lambda port: exchange(port, Transcript("Sorry").event()), Parrot(**custom)) == NotHandled("Sorry").event()
    )


@pytest.mark.parametrize("data", [{"text": " "}, {"text": 7, "context": [], "language": 1}, {}])
def test_a_transcript_without_words_was_not_caught(data):
    reply = run(lambda port: exchange(port, Event("transcript", data)))
    assert "didn't catch" in NotHandled.from_event(reply).text


@pytest.mark.parametrize(
    "line",
    [
        "GET / HTTP/1.1",
        "[]",
        "{}",
        "[" * 5000,
        json.dumps({"type": "ping", "data": 1}),
        json.dumps({"type": "transcript", "data_length": MAX_EVENT + 1}),
        json.dumps({"type": "audio-chunk", "payload_length": 2**40}),
    ],
    ids=lambda line: line[:30],
)
def test_a_client_that_does_not_speak_wyoming_is_dropped_quietly(line, caplog):
    async def talk(port):
        reader, writer = await asyncio.open_connection("127.0.0.1", port)
        writer.write(line.encode() + b"\n")
        rest = await reader.read()
        writer.close()
        return rest, await exchange(port, Ping().event())

    assert run(talk) == (b"", Pong().event())
    assert not caplog.records


def test_only_allowed_addresses_are_answered():
    assert run(exchange, allowed=(ip_network("127.0.0.2"),)) is None
    assert run(lambda port: exchange(port, Ping().event()), allowed=(ip_network("127.0.0.0/24"),)) == Pong().event()


@pytest.mark.parametrize(
    ("value", "settings"),
    [("", None), ("10500", Settings("127.0.0.1", 10500)), ("tcp://[::1]:10500", Settings("::1", 10500))],
)
def test_it_is_off_by_default_and_a_port_alone_means_loopback(value, settings):
    assert Settings.from_env({"CAUSERIE_WYOMING": value}) == settings


@pytest.mark.parametrize(
    ("value", "allow", "cause"),
    [
        ("0.0.0.0:10500", "", "no authentication"),
        ("yes", "", "give a port"),
        ("99999", "", "give a port"),
        ("10500", "kitchen", "CAUSERIE_WYOMING_ALLOW"),
    ],
)
def test_a_wrong_setting_names_its_cause(value, allow, cause):
    with pytest.raises(InputError, match=cause):
        Settings.from_env({"CAUSERIE_WYOMING": value, "CAUSERIE_WYOMING_ALLOW": allow})


def test_a_port_in_use_is_one_clear_error():
    with bind(Settings("127.0.0.1", 0)) as taken, pytest.raises(CauserieError, match="in use"):
        bind(Settings(*taken.getsockname()))
