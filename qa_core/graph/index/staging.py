"""Brings together on disk all that the files say of each node, in whatever order they say it."""

import heapq
import itertools
import marshal
import sqlite3
from collections.abc import Iterable, Iterator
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
    """Those of which it is the subject."""
    incoming: list[tuple[int, set[str]]]
    """The properties of which it is the object, each with the ids of its subjects, in decimal."""


def scratch_database(path: Path) -> sqlite3.Connection:
    """A database that is thrown away if its writer fails, and so needs no journal."""
    database = sqlite3.connect(path)
    database.executescript("PRAGMA journal_mode=OFF; PRAGMA synchronous=OFF; PRAGMA cache_size=-16000;")
    return database


class Staging:
    """Only the vocabulary is held in memory."""

    def __init__(self, folder: Path) -> None:
        self.properties: dict[str, int] = {}
        self.roles: list[Role] = []
        self.classes: set[str] = set()
        self.parents: dict[str, set[str]] = {}
        self.rows = 0
        self._path = folder / "staging.sqlite"
        self._database = scratch_database(self._path)
        self._database.executescript(
            "CREATE TABLE outgoing (id INT, node TEXT, facts BLOB);"
            " CREATE TABLE incoming (id INT, node TEXT, property INT, subject INT)"
        )

    def add(self, triples: Iterable[Any]) -> None:
        """Take a batch of Oxigraph's triples. This loop is most of a load's time."""
        outgoing: dict[str, list[Fact]] = {}
        incoming: list[tuple[str, int, str]] = []
        properties, roles, typing = self.properties, self.roles, Role.TYPE
        for triple in triples:
            subject, predicate, target = triple.subject.value, triple.predicate.value, triple.object
            number = properties.get(predicate)
            if number is None:
                number = properties[predicate] = len(roles)
                roles.append(role_of(predicate))
            fact: Fact
            if type(target) is NamedNode:
                value = target.value
                fact = (number, "resource", value, "")
                if roles[number] is typing and not value.startswith(dbpedia.YAGO):
                    self.classes.add(value)
                else:
                    incoming.append((value, number, subject))
                if predicate == SUBCLASS_OF and not subject.startswith(dbpedia.YAGO):
                    self.parents.setdefault(subject, set()).add(value)
            else:
                literal: Any = from_oxigraph(target)
                kind = kind_of(literal)
                fact = (number, kind, literal.value[:_LONGEST_TEXT], literal.language)
                if kind == "text" and roles[number] not in _WITHOUT_VALUES and _is_value(literal):
                    incoming.append((node_key(literal), number, subject))
            if subject in outgoing:
                outgoing[subject].append(fact)
            else:
                outgoing[subject] = [fact]
        ids = {subject: node_id(subject) for subject in outgoing}
        self._database.executemany(
            "INSERT INTO outgoing VALUES (?, ?, ?)",
            [(ids[subject], subject, marshal.dumps(facts)) for subject, facts in outgoing.items()],
        )
        self._database.executemany(
            "INSERT INTO incoming VALUES (?, ?, ?, ?)",
            [(node_id(key), key, number, ids[subject]) for key, number, subject in incoming],
        )
        self.rows += len(outgoing)

    def nodes(self) -> Iterator[tuple[StagedNode, float]]:
        """Every node in the order of its id, with the share of the work that is done."""
        outgoing = self._database.execute("SELECT id, node, facts FROM outgoing ORDER BY id")
        incoming = self._database.execute(
            "SELECT id, node, property, group_concat(subject) FROM incoming GROUP BY id, property ORDER BY id, property"
        )
        done = 0
        for (id_, key), rows in itertools.groupby(heapq.merge(outgoing, incoming, key=itemgetter(0)), itemgetter(0, 1)):
            facts: list[Fact] = []
            subjects = []
            for row in rows:
                if len(row) == 3:
                    facts += marshal.loads(row[2])
                    done += 1
                else:
                    subjects.append((row[2], set(row[3].split(","))))
            yield StagedNode(id_, key, list(dict.fromkeys(facts)), subjects), done / self.rows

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
