"""Marks and corrections on the real `serve`, which also starts from a conversation that release 0.1.0 stored."""

import json
import sqlite3

import pytest

from benchmarks.common import ROOT
from support.serve import Server


@pytest.fixture(scope="module")
def server(tmp_path_factory):
    folder = tmp_path_factory.mktemp("learning")
    (folder / "data").mkdir()
    with sqlite3.connect(folder / "data" / "conversations.sqlite") as store:
        store.executescript((ROOT / "tests" / "data" / "conversations_version_1.sql").read_text(encoding="utf-8"))
        store.execute("UPDATE conversations SET expires = 1e12")
    with Server(folder, "--feedback", "--rate-limit", 0) as server:
        yield server.wait_ready()


def mark(server, **body):
    return server.request("POST", "/feedback", json=body)


def listed(server, causerie, kind, sender):
    entries = map(json.loads, causerie("feedback", kind, "--json", env=server.env).stdout.splitlines())
    return [entry for entry in entries if entry["conversation"] == f"rest:{sender}"]


def test_a_conversation_of_version_1_carries_on(server):
    assert server.say("demo", "Quelle est la capitale du deuxième ?")["text"] == "The capital of Morocco is Rabat."


def test_only_the_asker_marks_an_answer_and_forgetting_erases_it(server, sender, causerie):
    answer = server.say(sender, "What is the capital of Peru?")["custom"]["id"]
    assert mark(server, sender="another", id=answer, mark="bad").status_code == 404
    assert mark(server, sender=sender, id=answer, mark="meh").status_code == 400
    assert mark(server, sender=sender, id=answer, mark="good").json() == {"recorded": True}
    assert [entry["mark"] for entry in listed(server, causerie, "marked", sender)] == ["good"]
    server.say(sender, "forget me")
    assert mark(server, sender=sender, id=answer, mark="good").status_code == 404


def test_a_suggestion_that_is_taken_is_kept_and_changes_nothing_yet(server, sender, causerie):
    question = "What is the royal capital of Peru?"
    assert server.say(sender, question)["custom"]["awaits"] == "suggestion"
    assert "Lima" in server.say(sender, "yes")["text"]
    assert [entry["corrects"] for entry in listed(server, causerie, "corrected", sender)] == [question]
    assert not server.say(f"{sender}-2", question)["custom"]["values"]


def test_with_the_log_off_nothing_can_be_marked(served, sender):
    assert "id" not in served.say(sender, "What is the capital of Peru?")["custom"]
    assert mark(served, sender=sender, id="0" * 12, mark="good").status_code == 404
