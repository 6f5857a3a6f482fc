"""Where conversations are kept: a SQLite file, memory or Redis. Erasing one needs no Rasa."""

from __future__ import annotations

import sqlite3
import time
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path
from typing import Any
from urllib.parse import urlsplit

from qa_core.errors import CauserieError, InputError
from qa_core.folders import data_folder
from qa_core.secrets import secret

EXPIRY_MINUTES = 1440
REDIS_PREFIX = "causerie"
REDIS_TIMEOUT = 1.0
"""Rasa's Redis stores block the event loop, so a Redis that hangs must not be waited for."""

_SCHEMA_VERSION = 1


class StorageError(CauserieError):
    """Conversations cannot be read or written."""


def conversation_id(channel: str, sender: str) -> str:
    """The channel comes first and no caller chooses it, so no sender on one channel can pass for one on another."""
    return f"{channel}:{sender}"


def is_held_by(channel: str | None, sender: str | None, conversation: str) -> bool:
    """With no channel, every conversation is."""
    on, _, by = conversation.partition(":")
    # On a chat platform a sender is "chat:user", and a user talks in several chats.
    parts = by.split(":") if on in ("slack", "telegram") else ()
    return channel is None or (on == channel and sender in (by, *parts))


@dataclass(frozen=True, slots=True)
class Storage:
    file: Path | None = None
    redis_url: str | None = field(default=None, repr=False)
    """With neither a file nor a URL, conversations are kept in memory."""
    expiry_seconds: float = EXPIRY_MINUTES * 60
    feedback: bool | None = None
    """Whether to keep the log that the bot learns from. None leaves it to `CAUSERIE_FEEDBACK`."""

    @classmethod
    def from_env(cls, expiry_minutes: float = EXPIRY_MINUTES, *, feedback: bool | None = None) -> Storage:
        url = secret("CAUSERIE_REDIS_URL")
        return cls(None if url else data_folder() / "conversations.sqlite", url, expiry_minutes * 60, feedback)

    def redis(self) -> Any:
        """A client for `redis_url`. Its errors never quote the URL, which may hold a password."""
        import redis

        try:
            if urlsplit(self.redis_url or "").scheme not in ("redis", "rediss", "unix"):
                raise ValueError
            return redis.Redis.from_url(
                self.redis_url or "",
                socket_timeout=REDIS_TIMEOUT,
                socket_connect_timeout=REDIS_TIMEOUT,
                decode_responses=True,
            )
        except ValueError:
            raise InputError("CAUSERIE_REDIS_URL must look like redis://[:password@]host:port/0") from None

    def erase(self, channel: str | None, sender: str | None) -> int:
        """Erase a sender's conversations on a channel, or everyone's, and say how many there were."""
        wanted = partial(is_held_by, channel, sender)
        if not self.redis_url:
            records = SqliteRecords(self)
            return sum(records.delete(conversation) for conversation in records.keys() if wanted(conversation))  # noqa: SIM118

        client, prefix = self.redis(), f"{REDIS_PREFIX}:tracker:"
        from redis import RedisError

        try:
            return sum(client.delete(key) for key in client.scan_iter(f"{prefix}*") if wanted(key[len(prefix) :]))
        except RedisError as error:
            raise StorageError(f"cannot use Redis: {error}") from error


class SqliteRecords:
    """One row of text for each conversation, which expires when it is left alone."""

    def __init__(self, storage: Storage) -> None:
        self._lifetime = storage.expiry_seconds
        try:
            if storage.file:
                storage.file.parent.mkdir(parents=True, exist_ok=True)
                storage.file.touch(0o600)
            self._db = sqlite3.connect(storage.file or ":memory:", 2, isolation_level=None, check_same_thread=False)
            version = self._db.execute("PRAGMA user_version").fetchone()[0]
            if version not in (0, _SCHEMA_VERSION):
                raise StorageError(
                    f"{storage.file} is in format {version} and this Causerie reads format {_SCHEMA_VERSION}: "
                    "upgrade Causerie, or move the file away"
                )
            self._db.executescript(f"""
                PRAGMA journal_mode = WAL; PRAGMA synchronous = NORMAL; PRAGMA secure_delete = ON;
                CREATE TABLE IF NOT EXISTS conversations (id TEXT PRIMARY KEY, expires REAL, record TEXT);
                CREATE INDEX IF NOT EXISTS by_expiry ON conversations (expires);
                PRAGMA user_version = {_SCHEMA_VERSION};
            """)
        except (OSError, sqlite3.Error) as error:
            raise StorageError(f"cannot keep conversations in {storage.file}: {error}") from error

    def get(self, conversation: str) -> str | None:
        query = "SELECT record FROM conversations WHERE id = ? AND expires > ?"
        row = self._db.execute(query, (conversation, time.time())).fetchone()
        return row[0] if row else None

    def put(self, conversation: str, record: str) -> None:
        row = (conversation, time.time() + self._lifetime, record)
        self._db.execute("INSERT OR REPLACE INTO conversations VALUES (?, ?, ?)", row)

    def keys(self) -> list[str]:
        return [conversation for (conversation,) in self._db.execute("SELECT id FROM conversations")]

    def delete(self, conversation: str) -> int:
        return self._delete("id = ?", conversation)

    def delete_expired(self) -> int:
        return self._delete("expires <= ?", time.time())

    def _delete(self, condition: str, value: object) -> int:
        count = self._db.execute(f"DELETE FROM conversations WHERE {condition}", (value,)).rowcount
        if count:
            self._db.execute("PRAGMA wal_checkpoint(TRUNCATE)")  # the log would otherwise keep a copy
        return count
