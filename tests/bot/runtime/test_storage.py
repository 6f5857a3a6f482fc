import sqlite3
import time

import pytest

from bot.runtime.storage import SqliteRecords, Storage, StorageError
from qa_core.errors import InputError


@pytest.fixture
def storage(tmp_path):
    return Storage(tmp_path / "conversations.sqlite", expiry_seconds=60)


def test_a_record_outlives_its_connection_in_a_private_file(storage):
    SqliteRecords(storage).put("rest:a", "kept")
    assert SqliteRecords(storage).get("rest:a") == "kept"
    assert storage.file.stat().st_mode & 0o077 == 0


def test_a_conversation_left_alone_expires(storage, monkeypatch):
    records, now = SqliteRecords(storage), time.time()
    records.put("rest:a", "old")
    monkeypatch.setattr(time, "time", lambda: now + 61)
    records.put("rest:b", "new")
    assert records.get("rest:a") is None
    assert (records.delete_expired(), records.keys()) == (1, ["rest:b"])


def test_erasing_leaves_no_trace_in_the_files(storage):
    records = SqliteRecords(storage)
    records.put("rest:a", "a private question")
    assert storage.erase("rest", "a") == 1
    assert not any(b"private" in file.read_bytes() for file in storage.file.parent.iterdir())


def test_a_platforms_user_is_erased_from_every_chat_and_nobody_else_is(storage):
    records = SqliteRecords(storage)
    for conversation in ("telegram:7:7", "telegram:-1:7", "telegram:-1:77", "slack:7", "rest:7:1"):
        records.put(conversation, "{}")
    assert (storage.erase("telegram", "7"), storage.erase("rest", "7")) == (2, 0)
    assert (storage.erase(None, None), records.keys()) == (3, [])


def test_an_unknown_format_is_refused_and_left_as_it_is(storage):
    sqlite3.connect(storage.file).execute("PRAGMA user_version = 9")
    before = storage.file.read_bytes()
    with pytest.raises(StorageError, match="format 9"):
        SqliteRecords(storage)
    assert storage.file.read_bytes() == before


def test_a_damaged_file_is_named(storage):
    storage.file.write_text("not a database, though long enough to be taken for one")
    with pytest.raises(StorageError, match=r"conversations\.sqlite"):
        SqliteRecords(storage)


@pytest.mark.parametrize("url", ["localhost:6379", "redis://:hunter2@localhost:port", "http://:hunter2@localhost"])
def test_a_wrong_redis_url_is_not_quoted(url):
    pytest.importorskip("redis", reason="Rasa is not installed")
    with pytest.raises(InputError, match="must look like") as error:
        Storage(redis_url=url).redis()
    assert "hunter2" not in str(error.value)
