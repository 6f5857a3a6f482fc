"""Brings a folder of an earlier format up to date from the store that it holds, since its files may be gone."""

import json
import logging
import shutil
import sqlite3
from collections.abc import Iterator
from contextlib import closing
from itertools import groupby, islice
from pathlib import Path
from typing import Any

import pyoxigraph as ox

from qa_core.errors import GraphError, InputError
from qa_core.graph.folder import FORMAT, INDEX, STORE, current_data, format_of, replacing
from qa_core.graph.index.staging import Staging
from qa_core.graph.loading.load import Progress, complete
from qa_core.graph.loading.sheets.fixes import Conventions
from qa_core.graph.loading.store import StoreWriter
from qa_core.graph.profiles import dbpedia

_BATCH = 20_000
_log = logging.getLogger(__name__)


def upgrade(folder: Path, progress: Progress | None = None) -> None:
    """Rebuild the index if it would gain by it. If that fails, the folder is as it was, and still opens."""
    old = current_data(folder)
    try:
        with closing(sqlite3.connect(f"{(old / INDEX).resolve().as_uri()}?mode=ro", uri=True)) as index:
            documents = dict(index.execute("SELECT name, content FROM documents"))
        properties = json.loads(documents["properties"])
    except (sqlite3.Error, KeyError, ValueError):
        properties, documents = [], {}
    if dbpedia.is_mostly(properties) or "site" in documents:
        return
    triples = sum(record[3] for record in json.loads(documents["schema"])["properties"]) if documents else 0
    try:
        # Of two processes that start together, one rebuilds and the other waits for it.
        with replacing(folder, waiting=True) as data:
            if format_of(folder) == FORMAT:
                raise _AlreadyDoneError
            _log.warning("Bringing the graph in %s up to date. This is done once.", folder)
            _rebuild(old, data, properties, triples, progress or (lambda _step, _share: None))
    except _AlreadyDoneError:
        pass
    except (GraphError, InputError) as error:
        _log.warning(
            "%s It was made by an earlier version, and opens as it is, without inference or units. To have those, "
            "make it writable or open a copy.",
            error,
        )


class _AlreadyDoneError(Exception):
    pass


def _rebuild(old: Path, data: Path, properties: list[str], triples: int, progress: Progress) -> None:
    shutil.copytree(old / STORE, data / STORE, copy_function=shutil.copyfile)
    (data / STORE).chmod(0o755)
    with closing(StoreWriter(data / STORE)) as store, closing(Staging(data)) as staging:
        # Where two properties may name a thing, the one that the files used first is preferred.
        for name in properties:
            staging.number(name)
        quads = _in_order(store.written(), staging.properties)
        while batch := list(islice(quads, _BATCH)):
            staging.add(batch)
            progress("Reading the stored graph", min(1.0, staging.triples / (triples or 1)))
        del quads
        for note in complete(store, staging, data, Conventions.from_env(), progress):
            _log.warning("%s", note)


def _in_order(store: ox.Store, numbers: dict[str, int]) -> Iterator[Any]:
    for _, quads in groupby(store, lambda quad: quad.subject):
        yield from sorted(quads, key=lambda quad: numbers.get(quad.predicate.value, 0))
