"""Brings together on disk all that the files say of each node, in whatever order they say it."""

import itertools
import marshal
import sqlite3
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from operator import itemgetter
from pathlib import Path
from typing import Any

from pyoxigraph import NamedNode

from qa_core.graph import dbpedia
from qa_core.graph.index.roles import Role, role_of
from qa_core.graph.index.tables import node_id, node_key
from qa_core.graph.literals import kind_of
from qa_core.graph.query import Kind, Literal
from qa_core.graph.terms import from_oxigraph
from qa_core.graph.vocabulary import SUBCLASS_OF

Fact = tuple[int, Kind, str, str]
"""A property's number, then its object's kind, value and language."""

_TRIPLES_IN_MEMORY = 100_000
_BUCKET_BITS = 12
_LONGEST_TEXT = 300
_LONGEST_VALUE = 50
# A shorter run of digits is a number or a year far more often than a code.
_SHORTEST_CODE = 5
_WITHOUT_VALUES = (Role.LABEL, Role.PLAIN_NAME, Role.DESCRIPTION, Role.HOUSEKEEPING)


@dataclass(slots=True)
class StagedNode:
    id: int
    key: str
    facts: list[Fact]
    """Those of which it is the subject. Like the others, they repeat if the files repeat them."""
    incoming: list[tuple[int, int]]
    """Those of which it is the object, as a property's number and a subject's id."""


def scratch_database(path: Path) -> sqlite3.Connection:
    """A database that is thrown away if its writer fails, and so needs no journal."""
    database = sqlite3.connect(path)
    database.executescript("PRAGMA journal_mode=OFF; PRAGMA synchronous=OFF; PRAGMA cache_size=-16000;")
    return database


class Staging:
    """Spreads the nodes over buckets by their ids. One bucket at a time is then small enough to sort in memory."""

    def __init__(self, folder: Path) -> None:
        self.properties: dict[str, int] = {}
        self.roles: list[Role] = []
        self.classes: set[str] = set()
        self.parents: dict[str, set[str]] = {}
        self.triples = 0
        self._flushed = 0
        self._outgoing: defaultdict[str, list[Fact]] = defaultdict(list)
        self._incoming: defaultdict[str, list[tuple[int, int]]] = defaultdict(list)
        self._path = folder / "staging.sqlite"
        self._database = scratch_database(self._path)
        self._database.execute("CREATE TABLE parts (bucket INT, content BLOB)")

    def add(self, triples: Sequence[Any]) -> None:
        """Take a batch of Oxigraph's triples. This loop is a third of a load's time, hence its local names."""
        properties, roles, incoming, typing = self.properties, self.roles, self._incoming, Role.TYPE
        last, subject_id = "", 0
        facts: list[Fact] = []
        for triple in triples:
            subject, predicate, target = triple.subject.value, triple.predicate.value, triple.object
            if subject != last:
                last, subject_id, facts = subject, node_id(subject), self._outgoing[subject]
            number = properties.get(predicate)
            if number is None:
                number = properties[predicate] = len(roles)
                roles.append(role_of(predicate))
            if type(target) is NamedNode:
                value = target.value
                facts.append((number, "resource", value, ""))
                if roles[number] is typing and not value.startswith(dbpedia.YAGO):
                    self.classes.add(value)
                else:
                    incoming[value].append((number, subject_id))
                    if predicate == SUBCLASS_OF and not subject.startswith(dbpedia.YAGO):
                        self.parents.setdefault(subject, set()).add(value)
            else:
                literal: Any = from_oxigraph(target)
                kind = kind_of(literal)
                facts.append((number, kind, literal.value[:_LONGEST_TEXT], literal.language))
                if kind == "text" and roles[number] not in _WITHOUT_VALUES and _is_value(literal):
                    incoming[node_key(literal)].append((number, subject_id))
        self.triples += len(triples)
        if self.triples - self._flushed >= _TRIPLES_IN_MEMORY:
            self._flush()

    def nodes(self) -> Iterator[tuple[StagedNode, float]]:
        """Every node in the order of its id, with the share of the work that is done."""
        self._flush()
        self._database.execute("CREATE INDEX by_bucket ON parts (bucket)")
        parts = self._database.execute("SELECT bucket, content FROM parts ORDER BY bucket")
        for bucket, rows in itertools.groupby(parts, itemgetter(0)):
            nodes: dict[int, StagedNode] = {}
            for _, content in rows:
                for id_, key, facts, incoming in marshal.loads(content):
                    if node := nodes.get(id_):
                        node.facts += facts
                        node.incoming += incoming
                    else:
                        nodes[id_] = StagedNode(id_, key, facts, incoming)
            share = 0.5 + bucket / 2**_BUCKET_BITS
            for id_ in sorted(nodes):
                yield nodes[id_], share

    def _flush(self) -> None:
        buckets = defaultdict(list)
        outgoing, incoming = self._outgoing, self._incoming
        for key in outgoing.keys() | incoming.keys():
            id_ = node_id(key)
            buckets[id_ >> (64 - _BUCKET_BITS)].append((id_, key, outgoing.get(key, []), incoming.get(key, [])))
        rows = ((bucket, marshal.dumps(nodes)) for bucket, nodes in buckets.items())
        self._database.executemany("INSERT INTO parts VALUES (?, ?)", rows)
        outgoing.clear()
        incoming.clear()
        self._flushed = self.triples

    def close(self) -> None:
        self._database.close()
        self._path.unlink(missing_ok=True)


def _is_value(literal: Literal) -> bool:
    """Whether a question might quote this string."""
    value = literal.value
    return (
        not literal.datatype
        and 0 < len(value) <= _LONGEST_VALUE
        and (len(value) >= _SHORTEST_CODE or not value.isdigit())
    )
