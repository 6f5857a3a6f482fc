"""Rows that an endpoint sent about names and things, kept on disk so that the next process need not ask again."""

from __future__ import annotations

import hashlib
import json
import logging
import sqlite3
import threading
import time
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path
from typing import Any

from qa_core.graph.query import Literal, Term

FORMAT = 1

_MOST_ENTRIES = 50_000
_TIDY_EVERY = 200

_log = logging.getLogger(__name__)

Rows = Sequence[Mapping[str, Term]]


class Shelf:
    """Keys are kept as hashes, so no word of a question is. If the file cannot be used, all is asked for again."""

    def __init__(self, path: Path, seconds: float) -> None:
        self._path, self._seconds = path.with_suffix(f".{FORMAT}.sqlite"), seconds
        self._lock = threading.Lock()
        self._database: sqlite3.Connection | None = None
        self._writes = 0

    def recall(self, keys: Iterable[str]) -> tuple[dict[str, Rows], list[str]]:
        """The rows of those keys that have some, and the other keys."""
        if not (hashes := {_hash(key): key for key in keys}):
            return {}, []
        query = "SELECT hash, content FROM json_each(?) CROSS JOIN entries ON hash = value WHERE taken > ?"
        found = self._run(query, [(json.dumps(list(hashes)), time.time() - self._seconds)])
        known: dict[str, Rows] = {hashes[digest]: _rows(content) for digest, content in found}
        return known, [key for key in hashes.values() if key not in known]

    def keep(self, values: Mapping[str, Rows]) -> None:
        if not values:
            return
        now = time.time()
        entries = [(_hash(key), now, json.dumps(rows)) for key, rows in values.items()]
        self._run("INSERT OR REPLACE INTO entries VALUES (?, ?, ?)", entries)
        if self._writes % _TIDY_EVERY == 0:
            surplus = "taken <= (SELECT taken FROM entries ORDER BY taken DESC LIMIT 1 OFFSET ?)"
            self._run(f"DELETE FROM entries WHERE taken < ? OR {surplus}", [(now - self._seconds, _MOST_ENTRIES)])
        self._writes += 1

    def clear(self) -> None:
        self._run("DELETE FROM entries", [()])

    def _run(self, statement: str, parameters: Sequence[Sequence[Any]]) -> list[Any]:
        try:
            with self._lock:
                database = self._database = self._database or self._open()
                with database:
                    return [row for each in parameters for row in database.execute(statement, each)]
        except (OSError, sqlite3.Error) as error:
            _log.info("%s cannot be used: %s", self._path, error)
            return []

    def _open(self) -> sqlite3.Connection:
        self._path.parent.mkdir(mode=0o700, exist_ok=True)
        database = sqlite3.connect(self._path, timeout=0.2, check_same_thread=False)
        database.executescript(
            "PRAGMA journal_mode=WAL; PRAGMA synchronous=NORMAL;"
            "CREATE TABLE IF NOT EXISTS entries (hash TEXT PRIMARY KEY, taken REAL, content TEXT);"
            "CREATE INDEX IF NOT EXISTS by_age ON entries (taken);"
        )
        return database


def _hash(key: str) -> str:
    return hashlib.sha256(key.encode(errors="replace")).hexdigest()[:32]


def _rows(content: str) -> Rows:
    return [
        {name: cell if isinstance(cell, str) else Literal(*cell) for name, cell in row.items()}
        for row in json.loads(content)
    ]
