"""Reads the index. Only the schema and a bounded cache are held in memory."""

import json
import sqlite3
import threading
from array import array
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path
from typing import Any

import numpy as np
from cachetools import LRUCache, cached
from numpy.typing import NDArray

from qa_core.errors import GraphUnavailableError
from qa_core.graph.index.survey import schema_from_json, site_schema
from qa_core.graph.index.tables import ANYTHING, node_id, node_key, node_term
from qa_core.graph.profiles import wikibase
from qa_core.graph.protocol import Name
from qa_core.graph.query import Edge, Term

Ids = NDArray[np.int64]

_CACHED_POSTING_BYTES = 32_000_000
_CACHED_RECORDS = 20_000
_CACHED_CLASS_SETS = 4096
_PAGE = 20
_RECORD = "node, classes, popularity, labels, edges"


@dataclass(frozen=True, slots=True)
class Record:
    """What the index knows of an IRI or a short string."""

    stated: frozenset[str]
    """Its classes as the graph states them."""
    classes: frozenset[str]
    """With their superclasses."""
    popularity: int
    labels_json: str
    edges: "array[int]"
    """Packed as in the table. `Index.degree` and `Index.edges` read it."""

    @property
    def labels(self) -> dict[str, str]:
        return dict(json.loads(self.labels_json))


class Index:
    def __init__(self, path: Path) -> None:
        self._lock = threading.Lock()
        self._database = sqlite3.connect(f"{path.resolve().as_uri()}?mode=ro", uri=True, check_same_thread=False)
        # The transaction is never ended. Its read lock tells a later load that this data is still in use.
        self._database.execute("BEGIN")
        documents = dict(self._database.execute("SELECT name, content FROM documents"))
        self.schema = schema_from_json(documents["schema"])
        if "site" in documents:
            self.schema = site_schema(wikibase.Site(**json.loads(documents["site"])), self.schema)
        self._edges = [Edge(iri, inverse) for iri in json.loads(documents["properties"]) for inverse in (False, True)]
        self._edge_numbers = {edge: number for number, edge in enumerate(self._edges)}
        postings: LRUCache[Any, Ids] = LRUCache(_CACHED_POSTING_BYTES, lambda ids: ids.nbytes + 300)
        self.posting = cached(postings, lock=threading.Lock())(self._posting)
        self._records: dict[str, Record] = {}
        self._class_set = lru_cache(_CACHED_CLASS_SETS)(self._read_class_set)

    def rows(self, query: str, *parameters: object) -> list[Any]:
        try:
            with self._lock:
                return self._database.execute(query, parameters).fetchall()
        except sqlite3.Error as error:
            raise GraphUnavailableError(f"The graph's index cannot be read: {error}.") from error

    def names(self, keys: Iterable[str]) -> dict[str, list[Name]]:
        """The meanings of those keys that have some, from the most popular."""
        found: dict[str, list[Name]] = {}
        query = """
            SELECT names.key, node, text, kind, language, classes, popularity
            FROM json_each(?) AS wanted CROSS JOIN names ON names.key = wanted.value
        """
        for key, node, text, kind, language, classes, popularity in self.rows(query, as_json(list(set(keys)))):
            name = Name(node_term(node), text, kind, language, self._class_set(classes)[1], popularity)
            found.setdefault(key, []).append(name)
        return found

    def record(self, term: Term) -> Record | None:
        if not isinstance(term, str) and term.datatype:
            return None
        key = node_key(term)
        if record := self._records.get(key):
            return record
        rows = self.rows(f"SELECT {_RECORD} FROM nodes WHERE id = ?", node_id(key))
        return self._keep(*rows[0]) if rows and rows[0][0] == key else None

    def terms(self, ids: Ids) -> Iterator[Term]:
        """The nodes that have these ids, read a few at a time with their records, which the caller will want next."""
        query = f"SELECT {_RECORD} FROM json_each(?) CROSS JOIN nodes ON nodes.id = value"
        for start in range(0, len(ids), _PAGE):
            for row in self.rows(query, str(ids[start : start + _PAGE].tolist())):
                if row[0] not in self._records:
                    self._keep(*row)
                yield node_term(row[0])

    def degree(self, record: Record, edge: Edge) -> int:
        """How many facts a node has on an edge."""
        number, numbers = self._edge_numbers.get(edge), record.edges[::2]
        return record.edges[2 * numbers.index(number) + 1] if number is not None and number in numbers else 0

    def edges(self, records: Iterable[Record]) -> dict[Edge, int]:
        """How many facts some nodes have together on each edge."""
        pairs = np.frombuffer(b"".join(record.edges for record in records), np.uint32).reshape(-1, 2)
        totals = np.bincount(pairs[:, 0], pairs[:, 1]).astype(np.int64)
        (numbers,) = totals.nonzero()
        return dict(zip(map(self._edges.__getitem__, numbers.tolist()), totals[numbers].tolist(), strict=True))

    def close(self) -> None:
        with self._lock:
            self._database.close()

    def _posting(self, edge: Edge, target: Term | None) -> Ids:
        """The sorted ids of the nodes that an edge leads to a hub, to a class, or with None to anything.

        It is empty for any other target.
        """
        query = "SELECT ids FROM postings WHERE target = ? AND edge = ? ORDER BY rowid"
        chunks = self.rows(
            query, ANYTHING if target is None else node_id(node_key(target)), self._edge_numbers.get(edge)
        )
        return np.frombuffer(b"".join(chunk for (chunk,) in chunks), np.int64)

    def _keep(self, key: str, classes: int, popularity: int, labels: str, edges: bytes) -> Record:
        # Starting afresh now and then costs less than keeping an order of use at every look-up.
        if len(self._records) >= _CACHED_RECORDS:
            self._records.clear()
        record = self._records[key] = Record(*self._class_set(classes), popularity, labels, array("I", edges))
        return record

    def _read_class_set(self, number: int) -> tuple[frozenset[str], frozenset[str]]:
        stated, closed = self.rows("SELECT stated, closed FROM class_sets WHERE id = ?", number)[0]
        classes = frozenset(json.loads(closed))
        if self.schema.site:  # Its queries follow the class tree, as if every superclass were stated.
            return classes, frozenset(filter(self.schema.classes.__contains__, classes))
        return frozenset(json.loads(stated)), classes


def as_json(values: Sequence[str]) -> str:
    """A list as one parameter, for `json_each`, so that one prepared statement serves every length."""
    return json.dumps(values, ensure_ascii=False)
