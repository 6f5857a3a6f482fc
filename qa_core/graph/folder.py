"""A graph folder: a manifest, and the one subfolder of data that it names.

A load builds a new subfolder and then replaces the manifest, which is atomic. So whenever a load stops, the folder
holds the earlier graph or the new one, whole.
"""

import json
import os
import re
import secrets
import shutil
import sqlite3
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path

from qa_core.errors import GraphError, InputError

FORMAT = 3
"""Raise it with any change to the index's tables, or to how its keys are made: `fold`, `sound_key`, `names.yml`.

`loading/upgrade.py` must then bring each earlier format up to date.
"""
READABLE = (2, FORMAT)
"""Format 2 has the same tables, but no derived facts and no traits."""

MANIFEST = "causerie-graph.json"
STORE = "store"
INDEX = "index.sqlite"

_LOCK = "causerie-graph.lock"
_DRAFT = "causerie-graph.new"
_DATA = re.compile(r"data-[0-9a-f]{16}")


def is_graph(folder: Path) -> bool:
    return (folder / MANIFEST).is_file()


def format_of(folder: Path) -> int:
    return _manifest(folder)[0]


def current_data(folder: Path) -> Path:
    """The subfolder that holds the graph."""
    return folder / _manifest(folder)[1]


def _manifest(folder: Path) -> tuple[int, str]:
    if not is_graph(folder):
        raise GraphError(f"{folder} is not a graph folder. Make one with: causerie load FILES --into FOLDER")
    try:
        manifest = json.loads((folder / MANIFEST).read_bytes())
        if manifest["format"] not in READABLE:
            raise GraphError(
                f"{folder} is in graph format {manifest['format']!r}, and this version of Causerie reads formats "
                f"{READABLE[0]} to {FORMAT}. Open it with the version that made it, or load its files again."
            )
        if not _DATA.fullmatch(manifest["data"]):
            raise ValueError("it names no data")
        return manifest["format"], manifest["data"]
    except (OSError, ValueError, KeyError, TypeError) as error:
        raise GraphError(f"{folder / MANIFEST} cannot be read ({error}). Load the graph's files again.") from error


@contextmanager
def replacing(folder: Path, *, waiting: bool = False) -> Iterator[Path]:
    """An empty subfolder to fill. It becomes the graph if the block ends well."""
    from filelock import FileLock, Timeout  # Slow to import, and reading a graph has no use for it.

    _claim(folder)
    try:
        with FileLock(folder / _LOCK, timeout=-1 if waiting else 0):
            _sweep(folder)
            data = folder / f"data-{secrets.token_hex(8)}"
            data.mkdir()
            try:
                yield data
                _publish(folder, data)
            finally:
                _sweep(folder, data)
    except Timeout as error:
        raise GraphError(f"Another load is writing {folder}.") from error
    except (OSError, sqlite3.Error) as error:
        raise GraphError(f"Cannot write the graph in {folder}: {error}.") from error


def _claim(folder: Path) -> None:
    try:
        folder.mkdir(parents=True, exist_ok=True)
        others = [path for path in folder.iterdir() if not is_ours(path.name) and not path.name.startswith(".")]
    except FileExistsError as error:
        raise InputError(f"{folder} is a file. A graph goes into a folder.") from error
    except OSError as error:
        raise InputError(f"Cannot use the folder {folder}: {error.strerror}.") from error
    if others and not is_graph(folder):
        raise InputError(f"{folder} holds files and is not a graph folder. Choose a new or an empty folder.")


def is_ours(name: str) -> bool:
    return name in (_LOCK, _DRAFT) or bool(_DATA.fullmatch(name))


def _publish(folder: Path, data: Path) -> None:
    (folder / _DRAFT).write_text(json.dumps({"format": FORMAT, "data": data.name}) + "\n", encoding="utf-8")
    for path in (data / INDEX, folder / _DRAFT):
        with path.open("rb+") as file:
            os.fsync(file.fileno())
    (folder / _DRAFT).replace(folder / MANIFEST)


def _sweep(folder: Path, draft: Path | None = None) -> None:
    """Remove the data of earlier and of unfinished loads, unless a running process still reads it."""
    try:
        stale = set(folder.iterdir()) - {current_data(folder)} if is_graph(folder) else set(folder.iterdir())
    except GraphError:
        # The data of another format's graph is kept until this load has replaced it.
        stale = {draft} if draft else set()
    for path in stale:
        if _DATA.fullmatch(path.name) and not _is_read(path):
            shutil.rmtree(path, ignore_errors=True)


def _is_read(data: Path) -> bool:
    """An open graph holds a read lock on its index."""
    try:
        with closing(sqlite3.connect(data / INDEX, timeout=0)) as index:
            index.execute("BEGIN EXCLUSIVE")
    except sqlite3.Error as error:
        return "locked" in str(error)
    return False
