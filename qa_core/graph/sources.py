"""Opens whatever `--graph` names."""

from __future__ import annotations

import hashlib
import logging
from collections.abc import Callable, Sequence
from pathlib import Path

from qa_core.errors import GraphError, InputError, NothingToLoadError
from qa_core.folders import cache_folder
from qa_core.graph.protocol import Graph

STARTER = Path(__file__).parent / "starter"
STARTER_NAME = "starter"
SERVICES = {"wikidata": "Wikidata", "dbpedia": "DBpedia"}

_NOTES = ".notes"
_MOST_NOTES = 10
_log = logging.getLogger(__name__)


def open_graph(
    source: str | Path | None, *, timeout: float = 5.0, progress: Callable[[str, float], None] | None = None
) -> Graph:
    """The starter graph (None), "dbpedia", "wikidata", a URL, a folder made by `load`, or what `load` reads.

    That is loaded into the cache the first time, and `progress` is then told each step and its share done.
    """
    if isinstance(source, str) and is_remote(source):
        from qa_core.graph.endpoint import open_endpoint

        return open_endpoint(source, timeout=timeout)

    from qa_core.graph.embedded import EmbeddedGraph
    from qa_core.graph.folder import FORMAT, format_of, is_graph

    if source is None:
        return EmbeddedGraph(_cached(sorted(STARTER.glob("*.ttl*")), progress), timeout)
    path = Path(source).expanduser()
    if not path.exists():
        raise GraphError(f"There is no graph at {path}. Give a file, a folder, a URL, wikidata or dbpedia.")
    if not is_graph(path):
        try:
            path = _cached([path], progress)
        except NothingToLoadError as error:
            raise GraphError(str(error)) from error
    elif format_of(path) != FORMAT:
        from qa_core.graph.loading.upgrade import upgrade

        upgrade(path, progress)
    return EmbeddedGraph(path, timeout)


def is_starter(source: str) -> bool:
    return not source or (source == STARTER_NAME and not Path(source).exists())


def is_remote(source: str) -> bool:
    """A file or a folder that is called "wikidata" is the user's own, and keeps their questions on their machine."""
    if source == "wikidata":
        return not Path(source).exists()
    return source in SERVICES or source.lower().startswith(("http://", "https://"))


def _cached(paths: Sequence[Path], progress: Callable[[str, float], None] | None) -> Path:
    """The folder that holds the content of these files and folders, loaded now if it has not been."""
    from qa_core.graph.folder import FORMAT, is_graph
    from qa_core.graph.loading.inputs import listed
    from qa_core.graph.loading.sheets.fixes import Conventions

    notes: list[str] = []
    files, conventions = listed(paths, notes.append), Conventions.from_env()
    folder = cache_folder() / "graphs" / f"{FORMAT}-{_digest(files, repr(conventions))}"
    if not is_graph(folder):
        from filelock import FileLock

        from qa_core.graph.loading.load import load

        try:
            # Of two processes that start together, one loads and the other waits for it.
            with FileLock(folder / ".waiting"):
                if not is_graph(folder):
                    loaded = load(files, folder, conventions=conventions, progress=progress)
                    (folder / _NOTES).write_text("\n".join(map(_one_line, loaded.notes)), encoding="utf-8")
        except OSError as error:
            raise GraphError(
                f"Cannot write {folder}: {error.strerror}. Set CAUSERIE_CACHE to another folder."
            ) from error
    if (folder / _NOTES).is_file():
        notes += (folder / _NOTES).read_text(encoding="utf-8").splitlines()
    for note in notes[:_MOST_NOTES]:
        _log.warning("%s", _one_line(note))
    if len(notes) > _MOST_NOTES:
        _log.warning("%d more notes like these are given by `causerie load`.", len(notes) - _MOST_NOTES)
    return folder


def _one_line(note: str) -> str:
    return "".join(character if character.isprintable() else "?" for character in note)


def _digest(files: Sequence[Path], options: str) -> str:
    digest = hashlib.sha256(options.encode())
    for path in files:
        # The name gives the syntax, and the base of relative IRIs.
        digest.update(path.name.encode(errors="replace") + b"\0")
        try:
            with path.open("rb") as file:
                while block := file.read(1 << 20):
                    digest.update(block)
        except OSError as error:
            raise InputError(f"Cannot read {path}: {error.strerror}.") from error
    return digest.hexdigest()[:32]
