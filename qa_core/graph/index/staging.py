"""Brings together on disk all that the files say of each node, in whatever order they say it."""

import itertools
import marshal
import sqlite3
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from operator import itemgetter
from pathlib import Path
from typing import Any, NamedTuple, get_args

from pyoxigraph import NamedNode

from qa_core.graph.index.roles import Role, role_of
from qa_core.graph.index.tables import node_id, node_key
from qa_core.graph.literals import kind_of
from qa_core.graph.profiles import dbpedia
from qa_core.graph.profiles.wikibase import Site
from qa_core.graph.query import Kind, Literal
from qa_core.graph.schema import Traits
from qa_core.graph.terms import from_oxigraph
from qa_core.graph.vocabulary import RDF_TYPE, SUBCLASS_OF, XSD

KINDS: tuple[Kind, ...] = get_args(Kind)
"""A property's number times their count, plus a kind's position, is a fact's `usage`."""

# Most facts are only counted, so each is staged as one integer: its usage, and above that a hash of its object that
# tells a repeated triple from a new one. Integers are several times cheaper to write and read back than tuples.
_USAGE_BITS = 24
_USAGE = (1 << _USAGE_BITS) - 1
_HASH = (1 << 36) - 1
_TRIPLES_IN_MEMORY = 100_000
_BUCKET_BITS = 12
_WITHOUT_REFERENCES = 2  # The last version of marshal that does not look for shared objects.
_LONGEST_TEXT = 300
_LONGEST_VALUE = 50
# A shorter run of digits is a number or a year far more often than a code.
_SHORTEST_CODE = 5
_WITHOUT_VALUES = (Role.LABEL, Role.PLAIN_NAME, Role.DESCRIPTION, Role.HOUSEKEEPING)


class StagedNode(NamedTuple):
    id: int
    key: str
    usages: list[int]
    """One for each fact of which it is the subject."""
    types: list[str]
    notes: list[tuple[int, str, str]]
    """The facts that name it, describe it or point from it: a property's number, the object, and its language."""
    subjects: dict[int, set[int]]
    """The ids of those that have it as their object, by the property's number."""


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
        self.declared: dict[str, Role] = {}
        """The roles that the graph gives to its own properties."""
        self.classes: dict[str, int] = {}
        self.parents: dict[str, set[str]] = {}
        self.site: Site | None = None
        self.triples = 0
        self.traits = Traits()
        self._flushed = 0
        self._retracting = False
        self._outgoing: defaultdict[str, list[Any]] = defaultdict(list)
        self._incoming: defaultdict[str, list[int]] = defaultdict(list)
        self._path = folder / "staging.sqlite"
        self._database = scratch_database(self._path)
        self._database.execute("CREATE TABLE parts (bucket INT, content BLOB, retracted INT)")

    def number(self, predicate: str) -> int:
        if predicate not in self.properties:
            self.properties[predicate] = len(self.roles)
            self.roles.append(self.declared.get(predicate, role_of(predicate)))
        return self.properties[predicate]

    def retract(self, triples: Sequence[Any]) -> None:
        """Take back triples that were added."""
        self._flush()
        self._retracting = True
        self.add(triples)
        for triple in triples:
            # The store respells typed literals, so their hashes differ. Their usage alone stands for them.
            if not isinstance(term := from_oxigraph(triple.object), str) and term.datatype.startswith(XSD):
                usage = self.number(triple.predicate.value) * len(KINDS) + KINDS.index(kind_of(term))
                self._outgoing[triple.subject.value].append(usage)
        self._flush()
        self._retracting = False

    def add(self, triples: Sequence[Any]) -> None:
        """Take a batch of Oxigraph's triples. This loop is a third of a load's time, hence its local names."""
        properties, roles, classes, incoming = self.properties, self.roles, self.classes, self._incoming
        typing, pointing, describing, kinds = Role.TYPE, Role.POINTER, Role.DESCRIPTION, len(KINDS)
        last, subject_id = "", 0
        facts: list[Any] = []
        for triple in triples:
            subject, predicate, target = triple.subject.value, triple.predicate.value, triple.object
            if subject != last:
                last, subject_id, facts = subject, node_id(subject) << _USAGE_BITS, self._outgoing[subject]
            number = properties.get(predicate)
            if number is None:
                number = self.number(predicate)
            role = roles[number]
            if type(target) is not NamedNode:
                literal: Any = from_oxigraph(target)
                kind = kind_of(literal)
                facts.append((hash(target) & _HASH) << _USAGE_BITS | number * kinds + KINDS.index(kind))
                if role <= describing:
                    facts.append((number, literal.value[:_LONGEST_TEXT], literal.language))
                if kind == "text" and role not in _WITHOUT_VALUES and _is_value(literal):
                    incoming[node_key(literal)].append(subject_id | number)
                continue
            value = target.value
            if role is typing and not value.startswith(dbpedia.YAGO):
                # A class is staged as its number, made negative.
                facts.append(~classes.setdefault(value, len(classes)))
                continue
            facts.append((hash(value) & _HASH) << _USAGE_BITS | number * kinds)
            incoming[value].append(subject_id | number)
            if role is pointing:
                facts.append((number, value, ""))
            elif predicate == SUBCLASS_OF and not subject.startswith(dbpedia.YAGO):
                self.parents.setdefault(subject, set()).add(value)
        self.triples += len(triples)
        if self.triples - self._flushed >= _TRIPLES_IN_MEMORY:
            self._flush()

    def nodes(self) -> Iterator[tuple[StagedNode, float]]:
        """Every node in the order of its id, with the share of the work that is done."""
        self._flush()
        self._database.execute("CREATE INDEX by_bucket ON parts (bucket)")
        parts = self._database.execute("SELECT bucket, content, retracted FROM parts ORDER BY bucket, rowid")
        classes, typing = list(self.classes), self.properties.get(RDF_TYPE, 0) * len(KINDS)
        for bucket, rows in itertools.groupby(parts, itemgetter(0)):
            share = 0.5 + bucket / 2**_BUCKET_BITS
            for id_, key, facts, incoming in _merged(rows):
                node = StagedNode(id_, key, [], [], [], {})
                for fact in dict.fromkeys(facts):
                    if type(fact) is tuple:
                        node.notes.append(fact)
                    elif fact >= 0:
                        node.usages.append(fact & _USAGE)
                    else:
                        node.usages.append(typing)
                        node.types.append(classes[~fact])
                for fact in incoming:
                    node.subjects.setdefault(fact & _USAGE, set()).add(fact >> _USAGE_BITS)
                yield node, share

    def _flush(self) -> None:
        buckets = defaultdict(list)
        outgoing, incoming = self._outgoing, self._incoming
        for key in outgoing.keys() | incoming.keys():
            id_ = node_id(key)
            buckets[id_ >> (64 - _BUCKET_BITS)].append((id_, key, outgoing.get(key, []), incoming.get(key, [])))
        rows = ((n, marshal.dumps(nodes, _WITHOUT_REFERENCES), self._retracting) for n, nodes in buckets.items())
        self._database.executemany("INSERT INTO parts VALUES (?, ?, ?)", rows)
        outgoing.clear()
        incoming.clear()
        self._flushed = self.triples

    def close(self) -> None:
        self._database.close()
        self._path.unlink(missing_ok=True)


def _merged(parts: Iterable[tuple[int, bytes, bool]]) -> list[Any]:
    """The nodes of one bucket by id, each with what every part says of it."""
    nodes: dict[int, Any] = {}
    for _, part, retracted in parts:
        for node in marshal.loads(part):
            if retracted:
                _subtract(nodes, *node)
            elif (known := nodes.setdefault(node[0], node)) is not node:
                known[2].extend(node[2])
                known[3].extend(node[3])
    return [nodes[id_] for id_ in sorted(nodes)]


def _subtract(nodes: dict[int, Any], id_: int, key: str, facts: list[Any], incoming: list[int]) -> None:
    gone, unlinked = set(facts), set(incoming)
    _, _, facts, incoming = nodes.pop(id_, (id_, key, [], []))
    facts = [f for f in facts if f not in gone and (type(f) is tuple or f < 0 or f & _USAGE not in gone)]
    incoming = [fact for fact in incoming if fact not in unlinked]
    if facts or incoming:
        nodes[id_] = id_, key, facts, incoming


def _is_value(literal: Literal) -> bool:
    """Whether a question might quote this string."""
    value = literal.value
    return (
        not literal.datatype
        and 0 < len(value) <= _LONGEST_VALUE
        and (len(value) >= _SHORTEST_CODE or not value.isdigit())
    )
