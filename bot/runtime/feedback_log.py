"""The log that the bot learns from: each question, how it ended, its mark, and the corrections. It needs no Rasa.

Nothing in it changes an answer until the operator approves a correction and runs `causerie learn corrections`.
"""

from __future__ import annotations

import json
import os
import secrets
import sqlite3
import time
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, fields
from pathlib import Path
from typing import Any

from bot.runtime.storage import StorageError
from qa_core.errors import InputError
from qa_core.folders import data_folder
from qa_core.settings import MAX_LENGTH

VERSION = 1
KEPT_DAYS = 90
MOST_ENTRIES = 100_000
"""Past either limit the oldest entries go, unless they are approved."""
_MOST_VALUES = 1000
_SHORTEST_ID = 4


@dataclass(frozen=True, slots=True)
class Entry:
    id: str
    time: float
    conversation: str
    language: str
    question: str
    """Made whole, if it was a follow-up."""
    status: str
    reply: str
    sparql: str
    answers: tuple[str | bool, ...]
    """Its values, or the cells of its table. They are kept only for a correction."""
    corrects: str
    """The question that was misread or declined, if the user steered it to this one."""
    mark: str = ""
    """Good, bad, or empty. "That's wrong" is a bad mark."""
    review: str = ""
    """Approved, rejected, or empty."""

    @property
    def is_a_correction(self) -> bool:
        return bool(self.corrects and self.answers) and (self.mark != "bad" or self.review == "approved")


class FeedbackLog:
    def __init__(self, file: Path) -> None:
        self._file = file
        with self._failing():
            file.parent.mkdir(parents=True, exist_ok=True)
            file.touch(0o600)
            self._db = sqlite3.connect(file, 2, isolation_level=None, check_same_thread=False)
            if (version := self._db.execute("PRAGMA user_version").fetchone()[0]) not in (0, VERSION):
                raise StorageError(
                    f"{file} is in format {version} and this Causerie reads format {VERSION}: "
                    "upgrade Causerie, or move the file away"
                )
            self._db.executescript(f"""
                PRAGMA journal_mode = WAL; PRAGMA synchronous = NORMAL; PRAGMA secure_delete = ON;
                CREATE TABLE IF NOT EXISTS entries (
                    id TEXT UNIQUE, time REAL, conversation TEXT, language TEXT, question TEXT, status TEXT, reply TEXT,
                    sparql TEXT, answers TEXT, corrects TEXT, mark TEXT DEFAULT '', review TEXT DEFAULT ''
                );
                CREATE INDEX IF NOT EXISTS by_conversation ON entries (conversation);
                CREATE INDEX IF NOT EXISTS by_time ON entries (time);
                PRAGMA user_version = {VERSION};
            """)

    @staticmethod
    def place() -> Path:
        return data_folder() / "feedback.sqlite"

    @classmethod
    def if_wanted(cls, wanted: bool | None = None) -> FeedbackLog | None:
        """The log, if the operator turned it on: by this argument, or else by `CAUSERIE_FEEDBACK`."""
        if wanted is None:
            wanted = os.environ.get("CAUSERIE_FEEDBACK", "").lower() in ("1", "true", "t", "yes", "y", "on")
        return cls(cls.place()) if wanted else None

    @classmethod
    def if_present(cls) -> FeedbackLog | None:
        return cls(cls.place()) if cls.place().exists() else None

    @classmethod
    def existing(cls) -> FeedbackLog:
        if not (log := cls.if_present()):
            raise InputError(f"there is no log at {cls.place()}: turn it on with 'serve --feedback'")
        return log

    def record(self, conversation: str, reply: Mapping[str, Any]) -> str | None:
        """Take note of a reply's details. Gives the id by which its answer can be marked, if it has one."""
        with self._failing():
            if reply.get("rejects"):
                last = "SELECT max(rowid) FROM entries WHERE conversation = ?"
                self._db.execute(f"UPDATE entries SET mark = 'bad' WHERE rowid = ({last})", (conversation,))
            if reply.get("status") in (None, "unavailable") or reply.get("intent") == "order":
                return None
            rows = reply.get("rows", [reply["values"]]) if reply.get("corrects") else []
            values = list(dict.fromkeys(cell["value"] for row in rows for cell in row if cell))
            row = (
                *(entry := secrets.token_hex(6), time.time(), conversation, reply["language"]),
                *(reply["question"][:MAX_LENGTH], reply["status"], reply["text"][:MAX_LENGTH], reply["sparql"] or ""),
                *(json.dumps(values if len(values) <= _MOST_VALUES else []), reply.get("corrects", "")),
            )
            self._db.execute("INSERT INTO entries VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, '', '')", row)
            return entry

    def mark(self, conversation: str, entry: str, *, good: bool) -> bool:
        """False unless the entry is this conversation's."""
        with self._failing():
            row = ("good" if good else "bad", entry, conversation)
            return bool(self._db.execute("UPDATE entries SET mark = ? WHERE id = ? AND conversation = ?", row).rowcount)

    def entries(self) -> list[Entry]:
        """The oldest first."""
        with self._failing():
            names = [field.name for field in fields(Entry)]
            rows = self._db.execute(f"SELECT {', '.join(names)} FROM entries ORDER BY rowid")
            named = (dict(zip(names, row, strict=True)) for row in rows)
            return [Entry(**{**row, "answers": tuple(json.loads(row["answers"]))}) for row in named]

    def review(self, ids: Sequence[str], *, approved: bool) -> None:
        """Each id may be cut short. If any is not that of one correction, nothing changes."""
        corrections = [entry.id for entry in self.entries() if entry.is_a_correction]
        chosen = []
        for given in ids:
            found = [each for each in corrections if len(given) >= _SHORTEST_ID and each.startswith(given)]
            if len(found) != 1:
                raise InputError(f"{given!r} is not the id of one correction: 'feedback corrected' lists them")
            chosen.append(("approved" if approved else "rejected", found[0]))
        with self._failing():
            self._db.executemany("UPDATE entries SET review = ? WHERE id = ?", chosen)

    def erase(self, wanted: Callable[[str], bool]) -> int:
        """Erase the entries of these conversations, approved or not, and say how many there were."""
        with self._failing():
            conversations = [name for (name,) in self._db.execute("SELECT DISTINCT conversation FROM entries")]
            return sum(self._delete("conversation = ?", name) for name in conversations if wanted(name))

    def trim(self) -> None:
        with self._failing():
            self._delete("review != 'approved' AND time < ?", time.time() - KEPT_DAYS * 86_400)
            self._delete("review != 'approved' AND rowid <= (SELECT max(rowid) FROM entries) - ?", MOST_ENTRIES)

    def _delete(self, condition: str, value: object) -> int:
        if count := self._db.execute(f"DELETE FROM entries WHERE {condition}", (value,)).rowcount:
            self._db.execute("PRAGMA wal_checkpoint(TRUNCATE)")  # the write-ahead log would otherwise keep a copy
        return count

    @contextmanager
    def _failing(self) -> Iterator[None]:
        try:
            yield
        except (OSError, sqlite3.Error) as error:
            raise StorageError(f"cannot use the feedback log {self._file}: {error}") from error
