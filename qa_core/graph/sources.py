"""Opens whatever `--graph` names."""

from __future__ import annotations

import hashlib
from collections.abc import Callable, Sequence
from pathlib import Path

from qa_core.errors import GraphError, InputError
from qa_core.folders import cache_folder
from qa_core.graph.protocol import Graph

STARTER = Path(__file__).parent / "starter"


def open_graph(
    source: str | Path | None, *, timeout: float = 5.0, progress: Callable[[str, float], None] | None = None
) -> Graph:
    """The starter graph (None), "dbpedia", an endpoint's URL, a folder made by `load`, or an RDF file.

    A file is loaded into the cache the first time, and `progress` is then told each step and its share done.
    """
    if isinstance(source, str) and (source == "dbpedia" or source.lower().startswith(("http://", "https://"))):
        from qa_core.graph.endpoint import open_endpoint

        return open_endpoint(source, timeout=timeout)

    from qa_core.graph.embedded import EmbeddedGraph

    if source is None:
        return EmbeddedGraph(_cached(sorted(STARTER.glob("*.ttl*")), progress), timeout)
    path = Path(source).expanduser()
    if not path.exists():
        raise GraphError(f"There is no graph at {path}. Give a folder made by load, an RDF file, a URL or dbpedia.")
    return EmbeddedGraph(path if path.is_dir() else _cached([path], progress), timeout)


def _cached(files: Sequence[Path], progress: Callable[[str, float], None] | None) -> Path:
    """The folder that holds these files' content, loaded now if it has not been."""
    from filelock import FileLock

    from qa_core.graph.folder import FORMAT, is_graph

    folder = cache_folder() / "graphs" / f"{FORMAT}-{_digest(files)}"
    if not is_graph(folder):
        from qa_core.graph.loading.load import load

        try:
            # Of two processes that start together, one loads and the other waits for it.
            with FileLock(folder / ".waiting"):
                if not is_graph(folder):
                    load(files, folder, progress=progress)
        except OSError as error:
            raise GraphError(
                f"Cannot write {folder}: {error.strerror}. Set CAUSERIE_CACHE to another folder."
            ) from error
    return folder


def _digest(files: Sequence[Path]) -> str:
    digest = hashlib.sha256()
    for path in files:
        if not path.is_file():
            raise InputError(f"{path} is not a file or a folder.")
        # The name gives the syntax, and the base of relative IRIs.
        digest.update(path.name.encode(errors="replace") + b"\0")
        try:
            with path.open("rb") as file:
                while block := file.read(1 << 20):
                    digest.update(block)
        except OSError as error:
            raise InputError(f"Cannot read {path}: {error.strerror}.") from error
    return digest.hexdigest()[:32]
