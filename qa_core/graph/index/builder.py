"""Writes the index, in one pass over the staged nodes."""

import json
import sqlite3
from array import array
from collections import Counter, defaultdict
from collections.abc import Callable, Iterator
from contextlib import closing
from dataclasses import asdict
from pathlib import Path
from typing import Any

from qa_core.graph.index import naming
from qa_core.graph.index.items import as_item
from qa_core.graph.index.lookups import UNSORTED, write_lookups
from qa_core.graph.index.naming import Spelling, Text
from qa_core.graph.index.roles import Role
from qa_core.graph.index.staging import KINDS, StagedNode, Staging, scratch_database
from qa_core.graph.index.survey import ClassSets, Survey
from qa_core.graph.index.tables import ANYTHING, HUB, TABLES, node_id
from qa_core.graph.profiles import dbpedia
from qa_core.graph.vocabulary import RDF_TYPE, is_metaclass
from qa_core.text import fold

_BATCH = 20_000
_KINDS = len(KINDS)
# An acronym fits too many things to be given to any but the best known. A small graph has few enough for all.
_POPULAR = 40
_SMALL_GRAPH = 100_000
_SAYS_NOTHING = (Role.LABEL, Role.TYPE, Role.POINTER, Role.HOUSEKEEPING, Role.DESCRIPTION)
_encode = json.JSONEncoder(ensure_ascii=False, separators=(",", ":")).encode


def build_index(staging: Staging, path: Path, progress: Callable[[str, float], None]) -> None:
    with closing(scratch_database(path)) as database:
        database.executescript(TABLES + UNSORTED)
        builder = _Builder(staging)
        progress("Indexing things", 0.0)
        for node, share in staging.nodes():
            builder.add(node)
            if len(builder.nodes) >= _BATCH:
                builder.flush(database)
                progress("Indexing things", share)
        builder.flush(database)
        builder.write_vocabulary(database)
        write_lookups(database, lambda share: progress("Indexing names", share))
        database.commit()


def _labels_json(labels: dict[str, str]) -> str:
    """Four times faster than encoding the dictionary, which is done for every node."""
    return "{" + ",".join([f'"{language}":{_encode(label)}' for language, label in labels.items()]) + "}"


def _packed(ids: list[int]) -> bytes:
    return array("q", ids).tobytes()


class _Builder:
    def __init__(self, staging: Staging) -> None:
        self.properties = list(staging.properties)
        self.roles, self.site, self.traits = staging.roles, staging.site, staging.traits
        self.class_sets = ClassSets(staging.parents)
        self.survey = Survey(self.class_sets, inferred=bool(self.site))
        terms = {*staging.properties, *staging.classes, *staging.parents}.union(*staging.parents.values())
        self.vocabulary = {iri for iri in terms if not iri.startswith((dbpedia.RESOURCE, dbpedia.YAGO))}
        self.metaclasses = set(filter(is_metaclass, staging.classes))
        self.popular = _POPULAR if staging.triples > _SMALL_GRAPH else 0
        self.usages: list[int] = []
        self.nodes: list[tuple[Any, ...]] = []
        self.names: list[tuple[Any, ...]] = []
        self.pointers: list[tuple[int, int]] = []
        self.pointer_names: list[tuple[int, str, str, str]] = []
        self.postings: list[tuple[int, int, bytes]] = []
        self.users: defaultdict[int, list[int]] = defaultdict(list)
        self.members: defaultdict[str, list[int]] = defaultdict(list)

    def add(self, node: StagedNode) -> None:
        node = as_item(self.site, node) if self.site else node
        key, roles, types = node.key, self.roles, node.types
        edges = {2 * number + 1: len(ids) for number, ids in node.subjects.items()}
        for usage in node.usages:
            edge = usage // _KINDS * 2
            edges[edge] = edges.get(edge, 0) + 1
        texts: list[Text] = []
        targets = []
        for number, value, language in node.notes:
            if roles[number] is Role.POINTER:
                targets.append(value)
            elif text := " ".join(value.split()):
                texts.append((roles[number], self.properties[number], text, language.partition("-")[0]))
        popularity, packed = sum(edges.values()), array("I", sum(edges.items(), ())).tobytes()
        self.post(node, edges)
        if key.startswith('"'):
            _, language, value = key.split('"', 2)
            self.nodes.append((node.id, key, 0, popularity, "{}", packed))
            if not self.site:  # Its strings are mostly other databases' ids, and its titles again.
                self.name(key, iter([(fold(value), value, "value", language.partition("-")[0])]), 0, popularity)
            return
        labels, aliases = naming.labels_of(key, texts)
        classes = self.class_sets.number(frozenset(types))
        self.nodes.append((node.id, key, classes, popularity, _labels_json(labels), packed))
        if key in self.vocabulary:
            self.survey.texts[key] = texts
            # A class may have facts of its own, as a breed or a product model does, but it is found as a class.
            if not self.site:
                return
        # In a Wikibase, a class is an item like any other, and statements and properties are no things.
        if self.site and not self.site.is_item(key):
            return
        if not self.metaclasses.isdisjoint(types):
            return
        self.count(node, classes, edges)
        if targets:
            self.point(node.id, targets, labels)
            if all(roles[usage // _KINDS] in _SAYS_NOTHING for usage in node.usages):
                return
        self.name(key, self.spellings(key, labels, aliases, texts, classes, popularity), classes, popularity)

    def post(self, node: StagedNode, edges: dict[int, int]) -> None:
        for edge in edges:
            self.users[edge].append(node.id)
        for iri in self.class_sets.closed[self.class_sets.number(frozenset(node.types))] if self.site else node.types:
            self.members[iri].append(node.id)
        for number, ids in node.subjects.items():
            if len(ids) > HUB:
                self.postings.append((node.id, 2 * number, _packed(sorted(ids))))

    def count(self, node: StagedNode, classes: int, edges: dict[int, int]) -> None:
        self.survey.members[classes] += 1
        self.usages += node.usages
        totals = self.survey.edges[classes]
        for edge, count in edges.items():
            totals[edge] += count

    def spellings(
        self,
        iri: str,
        labels: dict[str, str],
        aliases: list[tuple[str, str]],
        texts: list[Text],
        classes: int,
        popularity: int,
    ) -> Iterator[Spelling]:
        if dbpedia.is_category(iri):
            yield from ((fold(label), label, "category", language) for language, label in labels.items())
            return
        person, popular = self.class_sets.people[classes], popularity >= self.popular
        person = person and naming.has_surname(labels)
        for language, label in labels.items():
            yield from naming.spellings(label, language, person=person, popular=popular)
        for alias, language in aliases:
            yield fold(alias), alias, "alias", language
        for role, _, text, language in texts:
            if role is Role.DEMONYM:
                yield from naming.demonyms(text, language)
            elif role is Role.FAMILY_NAME:
                yield fold(text), text, "surname", language

    def name(self, node: str, spellings: Iterator[Spelling], classes: int, popularity: int) -> None:
        self.names += [
            (key, node, text, kind, language, classes, popularity) for key, text, kind, language in spellings if key
        ]

    def point(self, page: int, targets: list[str], labels: dict[str, str]) -> None:
        self.pointers += [(page, node_id(target)) for target in targets]
        for language, label in labels.items():
            keys = {fold(label), fold(naming.without_bracket(label))} - {""}
            self.pointer_names += [(page, key, label, language) for key in keys]

    def flush(self, database: sqlite3.Connection) -> None:
        self.postings += [(ANYTHING, edge, _packed(ids)) for edge, ids in self.users.items()]
        if self.members:
            typing = 2 * self.properties.index(RDF_TYPE)
            self.postings += [(node_id(iri), typing, _packed(ids)) for iri, ids in self.members.items()]
        for usage, count in Counter(self.usages).items():
            self.survey.kinds[usage // _KINDS, KINDS[usage % _KINDS]] += count
        self.usages.clear()
        self.users.clear()
        self.members.clear()
        tables: dict[str, list[Any]] = {
            "postings": self.postings,
            "nodes": self.nodes,
            "unsorted": self.names,
            "pointers": self.pointers,
            "pointer_names": self.pointer_names,
        }
        for table, rows in tables.items():
            if rows:
                database.executemany(f"INSERT INTO {table} VALUES ({', '.join('?' * len(rows[0]))})", rows)
                rows.clear()

    def write_vocabulary(self, database: sqlite3.Connection) -> None:
        class_sets = (
            (number, _encode(sorted(stated)), _encode(sorted(self.class_sets.closed[number])))
            for stated, number in self.class_sets.numbers.items()
        )
        database.executemany("INSERT INTO class_sets VALUES (?, ?, ?)", class_sets)
        documents = {
            "properties": _encode(self.properties),
            "schema": self.survey.to_json(self.properties, self.traits),
        }
        if self.site:
            documents["site"] = _encode(asdict(self.site))
        database.executemany("INSERT INTO documents VALUES (?, ?)", documents.items())
