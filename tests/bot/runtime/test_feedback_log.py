import json
import sqlite3
import time

import pytest

from benchmarks.common import ROOT
from bot.runtime.feedback_log import KEPT_DAYS, FeedbackLog
from bot.runtime.storage import StorageError
from qa_core import Engine
from support.conversation import Chat

COMPANY = ROOT / "benchmarks" / "data" / "company.ttl"
DECLINED, MEANT = "What is the wonga of Greta Solvang?", "What is the salary of Greta Solvang?"


@pytest.fixture(scope="module")
def replies():
    chat = Chat(Engine.open(COMPANY))
    return [chat.say(message).details() for message in (DECLINED, MEANT, "That's wrong", "set an alarm for six")]


@pytest.fixture
def log(tmp_path):
    return FeedbackLog(tmp_path / "feedback.sqlite")


def test_it_is_off_until_it_is_turned_on(tmp_path, monkeypatch):
    monkeypatch.setenv("CAUSERIE_DATA", str(tmp_path))
    assert FeedbackLog.if_wanted() is None and not list(tmp_path.iterdir())
    monkeypatch.setenv("CAUSERIE_FEEDBACK", "1")
    assert FeedbackLog.if_wanted() and FeedbackLog.place().stat().st_mode & 0o077 == 0


def test_a_correction_is_kept_until_its_user_rejects_it(log, replies):
    for reply in replies[:2]:
        log.record("rest:a", reply)
    assert [(e.corrects, e.question, e.answers) for e in log.entries() if e.is_a_correction] == [
        (DECLINED, MEANT, ("96000",))
    ]
    log.record("rest:b", replies[2])
    assert log.entries()[1].is_a_correction
    log.record("rest:a", replies[2])
    assert not log.entries()[1].is_a_correction


def test_an_order_for_another_assistant_is_not_kept(log, replies):
    assert log.record("rest:a", replies[3]) is None and not log.entries()


def test_only_its_asker_marks_an_answer(log, replies):
    entry = log.record("rest:a", replies[1])
    assert not log.mark("rest:b", entry, good=False)
    assert log.mark("rest:a", entry, good=False) and log.mark("rest:a", entry, good=True)
    assert log.entries()[0].mark == "good"


def test_old_entries_go_unless_they_are_approved(log, replies, monkeypatch):
    _, correction = (log.record("rest:a", reply) for reply in replies[:2])
    log.review([correction[:6]], approved=True)
    later = time.time() + (KEPT_DAYS + 1) * 86_400
    monkeypatch.setattr(time, "time", lambda: later)
    log.trim()
    assert [entry.id for entry in log.entries()] == [correction]


def test_an_unknown_format_is_refused(tmp_path):
    sqlite3.connect(tmp_path / "log").execute("PRAGMA user_version = 9")
    with pytest.raises(StorageError, match="format 9"):
        FeedbackLog(tmp_path / "log")


def test_from_review_to_a_better_answer_and_then_forgetting(log, replies, tmp_path, causerie):
    env, into = {"CAUSERIE_DATA": str(tmp_path), "CAUSERIE_GRAPH": str(COMPANY)}, tmp_path / "learned"
    _, correction = (log.record("rest:a", reply) for reply in replies[:2])
    assert DECLINED in causerie("feedback", "unanswered", env=env).stdout
    assert json.loads(causerie("feedback", "corrected", "--json", env=env).stdout)["id"] == correction
    assert causerie("feedback", "approve", correction, "nothing", env=env).returncode == 2
    assert "No correction is approved" in causerie("learn", "corrections", "--into", into, env=env).stderr

    causerie("feedback", "approve", correction, env=env)
    assert "1 of 1" in causerie("learn", "corrections", "--into", into, env=env).stdout
    learned = {**env, "CAUSERIE_SYNONYMS": str(into / "synonyms.yml"), "CAUSERIE_WEIGHTS": str(into / "weights.json")}
    assert "78,000" in causerie("ask", "What is the wonga of Omar Tessaly?", env=learned).stdout

    assert "2 entries" in causerie("forget", "rest", "a", env=env).stdout
    assert not any(b"Solvang" in file.read_bytes() for file in tmp_path.glob("feedback.*"))
