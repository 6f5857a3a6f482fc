"""The offer of a public service, at a real terminal. "Wikidata" is a server on loopback."""

import asyncio
import json
import os
import pty
import select
import subprocess
import sys
from contextlib import contextmanager
from importlib.util import find_spec

import pytest

from bot.channels.base import Reply
from bot.cli import consent
from support import wikibases
from support.endpoints import PlainSparql
from support.speech import recording, whisper_model
from support.stand_in import StandIn

LACKED = "Who played Roy Batty in Blade Runner?"

needs_rasa = pytest.mark.skipif(not find_spec("rasa"), reason="Rasa is not installed")


@pytest.fixture
def wikidata(tmp_path, monkeypatch):
    with StandIn(PlainSparql(wikibases.write(tmp_path / "dump.nt"))) as server:
        monkeypatch.setenv("CAUSERIE_WIKIDATA_URL", server.url)
        monkeypatch.setenv("CAUSERIE_DBPEDIA_URL", server.url)
        for name in ("WIKIDATA_API", "LOOKUP", "SPOTLIGHT"):
            monkeypatch.setenv(f"CAUSERIE_{name}_URL", "none")
        monkeypatch.setenv("CAUSERIE_DATA", str(tmp_path / "data"))
        monkeypatch.setenv("CAUSERIE_TIMEOUT", "60")
        yield server


@contextmanager
def terminal(*arguments):
    """Gives a function that types some keys, and then waits for some words."""
    ours, theirs = pty.openpty()
    command = [sys.executable, "-m", "bot", *arguments]
    process = subprocess.Popen(command, stdin=theirs, stdout=theirs, stderr=theirs, env={**os.environ, "TERM": "xterm"})
    os.close(theirs)
    seen = bytearray()

    def exchange(keys, *awaited):
        os.write(ours, keys.encode())
        for words in map(str.encode, awaited):
            while words not in seen:
                assert select.select([ours], [], [], 600)[0], seen
                seen.extend(os.read(ours, 4096))
            del seen[: seen.index(words) + len(words)]

    try:
        yield exchange
    finally:
        process.kill()
        process.wait()
        os.close(ours)


@needs_rasa
def test_one_key_accepts_and_nothing_is_sent_before_it(wikidata, tmp_path):
    with terminal("chat") as exchange:
        exchange("", "Ctrl-D", ">")
        exchange(f"{LACKED}\r", "will see this question", "?")
        assert not wikidata.requests
        exchange("w", "From Wikidata", "Rutger Hauer", "next time too?", "?")
        exchange("y", "Kept in")
    assert json.loads((tmp_path / "data" / "consent.json").read_text()) == {"format": 1, "graph": "wikidata"}


@needs_rasa
def test_a_spoken_question_gets_the_offer_too_and_the_choice_need_not_be_kept(wikidata, tmp_path):
    (tmp_path / "question.wav").write_bytes(recording("Who is the head of government of Germany?"))
    with terminal("listen", f"--file={tmp_path / 'question.wav'}", f"--speech-model={whisper_model()}") as exchange:
        exchange("", "I heard", "will see this question", "?")
        assert not wikidata.requests
        exchange("w", "From Wikidata", "Friedrich Merz", "next time too?", "?")
        with pytest.raises(OSError, match="Input/output"):  # The terminal closes as the command ends.
            exchange("n", "Kept in")
    assert not (tmp_path / "data" / "consent.json").exists()


class Bot:
    def __init__(self):
        self.added = []

    async def add_graph(self, graph, *, now=False):
        self.added.append(graph)


def converse(monkeypatch, *, graph=None, tty=True, key=""):
    """The graphs that two lacking answers lead to, and how often a key is asked for."""
    asked = []

    async def press():
        asked.append(key)
        return key

    async def run():
        offer, bot = consent.Offer(graph, None), Bot()
        await offer.resume(bot)
        for _ in range(2):
            await offer.accepted(bot, [Reply("No.", "No.", "en", custom={"status": "no_answer"})])
        return bot.added

    monkeypatch.setattr(consent, "_key", press)
    monkeypatch.setattr(consent, "_is_terminal", lambda: tty)
    return asyncio.run(run()), len(asked)


def test_no_offer_without_a_terminal_or_with_a_graph_and_none_after_a_refusal(wikidata, monkeypatch):
    assert converse(monkeypatch, tty=False, key="w") == ([], 0)
    assert converse(monkeypatch, graph="starter", key="w") == ([], 0)
    assert converse(monkeypatch, key="\r") == ([], 1)
    assert converse(monkeypatch, key="d") == (["dbpedia"], 1)


def test_a_kept_choice_holds_only_at_a_terminal_and_only_for_a_known_service(wikidata, monkeypatch, tmp_path, capsys):
    (tmp_path / "data").mkdir()
    (tmp_path / "data" / "consent.json").write_text('{"format": 1, "graph": "wikidata"}')
    assert converse(monkeypatch) == (["wikidata"], 0)
    assert "is sent to Wikidata" in capsys.readouterr().err
    assert converse(monkeypatch, tty=False) == ([], 0)
    (tmp_path / "data" / "consent.json").write_text(json.dumps({"format": 1, "graph": wikidata.url}))
    assert converse(monkeypatch) == ([], 1)
    assert "ignored" in capsys.readouterr().err
