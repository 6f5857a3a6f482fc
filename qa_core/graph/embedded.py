"""A graph folder, opened read-only: Oxigraph holds the triples, and an index finds the way into them."""

import sqlite3
import threading
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import replace
from functools import partial
from itertools import chain, islice
from pathlib import Path

from cachetools import LRUCache, cached

from qa_core.errors import GraphError
from qa_core.graph import deadline, sparql
from qa_core.graph.captions import caption, is_address
from qa_core.graph.folder import INDEX, STORE, current_data
from qa_core.graph.index.guessing import guess
from qa_core.graph.index.naming import is_opaque
from qa_core.graph.index.prefixes import starting_with
from qa_core.graph.index.reader import Index, Record
from qa_core.graph.index.sheet_copy import COLUMNS
from qa_core.graph.profiles import dbpedia, wikibase
from qa_core.graph.protocol import SAMPLE_SIZE, SURVEY_SIZE, Name, Resource, Sample
from qa_core.graph.query import Edge, Literal, Node, Query, Term
from qa_core.graph.runner import Runner
from qa_core.graph.schema import Schema
from qa_core.graph.shortlist import narrowed
from qa_core.graph.steps import Steps, TooFarError
from qa_core.graph.table import Row, Table
from qa_core.graph.totals import Columns, ShortcutWriter
from qa_core.graph.triples import Triples
from qa_core.graph.walk import Walk
from qa_core.lang import LANGUAGES
from qa_core.text import fold

_FACTS_A_GLANCE = 2500
"""What one node of a search may cost. Most nodes are wrong guesses, and some of those span half the graph."""
_FACTS_ONCE_FOUND = 700
"""What it may still cost once it is known not to be empty."""
_CACHED_TERMS = 50_000


class EmbeddedGraph:
    """The `Graph` protocol on a folder. `timeout` limits each call, within any deadline."""

    def __init__(self, folder: Path, timeout: float = 5.0) -> None:
        data = current_data(folder).resolve()
        try:
            self._index = Index(data / INDEX)
            self._triples = Triples(data / STORE)
            self._columns = Columns(data / COLUMNS) if (data / COLUMNS).exists() else None
        except (OSError, RuntimeError, ValueError, KeyError, sqlite3.Error) as error:
            raise GraphError(f"The graph in {folder} cannot be opened ({error}). Load its files again.") from error
        self._runner = Runner(data / STORE)
        self._timeout = timeout
        selections: LRUCache[object, tuple[Term, ...]] = LRUCache(_CACHED_TERMS, lambda terms: len(terms) + 20)
        self._select = cached(selections, lock=threading.Lock())(self._members)

    @property
    def schema(self) -> Schema:
        return self._index.schema

    def find(self, names: Sequence[str]) -> Mapping[str, Sequence[Name]]:
        keys = {name: fold(name) for name in names}
        found = self._index.names(keys.values())
        if self.schema.site:
            described = {key: map(self._described, meanings) for key, meanings in found.items()}
            found = {key: sorted(meanings, key=lambda name: -name.popularity) for key, meanings in described.items()}
        return {name: found.get(key, []) for name, key in keys.items()}

    def guess(self, names: Sequence[str], language: str, *, by_sound: bool = False) -> Mapping[str, Sequence[Name]]:
        found = {}
        for name in names:
            deadline.check()
            found[name] = guess(self._index, fold(name), language, by_sound)
        return found

    def starting_with(self, start: str) -> Sequence[Name]:
        """The best known things that have a name with this start."""
        return starting_with(self._index, fold(start))

    def edges(self, nodes: Sequence[Node]) -> Sequence[Mapping[Edge, int]]:
        with self._walk() as walk:
            return [self._edges(node, walk) for node in nodes]

    def sample(self, nodes: Sequence[Node]) -> Sequence[Sample | None]:
        with self._walk() as walk:
            glances = [_glance(walk, node, SAMPLE_SIZE) for node in nodes]
        return [None if members is None else self._sample(members) for members in glances]

    def run(self, query: Query) -> Sequence[Term] | bool:
        return list(self._select(query.node)) if query.form == "select" else self._run(query)

    def rows(self, table: Table, limit: int) -> Sequence[Row]:
        if self._columns is None:
            return sparql.rows(table, limit, self.select)
        with deadline.deadline(self._seconds()):
            writer = partial(ShortcutWriter, columns=self._columns, seconds=self._seconds())
            return sparql.rows(table, limit, self.select, writer)

    def select(self, query: str) -> Sequence[Mapping[str, Term]]:
        return self._runner.select(query, self._seconds())

    def resources(self, iris: Sequence[str]) -> Mapping[str, Resource]:
        found = {}
        for iri in iris:
            if record := self._index.record(iri):
                labels = self._labels(iri, record) or self._caption(iri, record)
                found[iri] = Resource(iri, labels, record.classes, record.popularity, self._descriptions(iri))
            else:
                found[iri] = Resource(iri, {"": dbpedia.title(iri)}, frozenset(), 0)
        return found

    def facts(self, iri: str) -> Mapping[str, Sequence[Term]]:
        found: dict[str, list[Term]] = {}
        for predicate, term in self._triples.facts(iri):
            found.setdefault(predicate, []).append(term)
        return found

    def close(self) -> None:
        """Stop the workers and release the folder now, without waiting for the process to end."""
        self._runner.close()
        self._index.close()

    def _labels(self, iri: str, record: Record) -> Mapping[str, str]:
        """Without the words of its IRI, which the index falls back on."""
        labels = record.labels
        unnamed = labels == {"": dbpedia.title(iri)} and not iri.startswith(dbpedia.RESOURCE) and not self.schema.site
        return {} if unnamed else labels

    def _caption(self, iri: str, record: Record, depth: int = 0) -> Mapping[str, str]:
        edges = self._index.edges([record])
        if all(edge.inverse for edge in edges) and is_address(iri, (edge.property for edge in edges)):
            return {"": iri}
        if not is_opaque(iri):
            return {"": dbpedia.title(iri)}

        def name_of(other: str, language: str) -> str:
            known = self._index.record(other)
            # What it leads to may have no name either, but what that leads to is left out.
            labels = known and (self._labels(other, known) or (not depth and self._caption(other, known, 1)))
            return (labels.get(language) or next(iter(labels.values()))) if labels else ""

        return caption(iri, self.facts(iri), self.schema, name_of)

    def _descriptions(self, term: Term) -> dict[str, str]:
        texts = self._triples.neighbours(term, Edge(wikibase.DESCRIPTION)) if self.schema.site else ()
        return {text.language: text.value for text in texts if isinstance(text, Literal) and text.language in LANGUAGES}

    def _described(self, name: Name) -> Name:
        counts = self._triples.neighbours(name.term, Edge(wikibase.SITELINKS))
        pages = sum(int(count.value) for count in counts if isinstance(count, Literal) and count.value.isdecimal())
        name = replace(name, popularity=name.popularity + wikibase.FACTS_A_PAGE * pages)
        return wikibase.told_apart(name, self._descriptions(name.term))

    def _seconds(self) -> float:
        left = deadline.remaining()
        return self._timeout if left is None else min(left, self._timeout)

    @contextmanager
    def _walk(self) -> Iterator[Walk]:
        with deadline.deadline(self._seconds()):
            yield Walk(Steps(self._index, self._triples), self._select)

    def _run(self, query: Query) -> list[Term] | bool:
        with self._walk() as walk:
            node = narrowed(walk, query.node)
            if node is None and query.form != "count":
                return [] if query.form == "select" else False
            return self._runner.run(sparql.write(replace(query, node=node or query.node)), self._seconds())

    def _members(self, node: Node) -> tuple[Term, ...]:
        members = self._run(Query(node))
        assert not isinstance(members, bool)
        return tuple(members)

    def _edges(self, node: Node, walk: Walk) -> Mapping[Edge, int]:
        members = dict.fromkeys(node.terms) if node == Node(node.terms) else _glance(walk, node, SURVEY_SIZE)
        records = {term: self._index.record(term) for term in members or ()}
        total = self._index.edges(filter(None, records.values()))
        if (site := self.schema.site) and node.terms:  # Each country is its own country, which answers nothing.
            for edge in map(Edge, site.having("wdt", "country")):
                if all(self._triples.neighbours(term, edge) == (term,) for term in node.terms):
                    total.pop(edge, None)
        # A search goes back from a number or a date that it was given, but not from one that it has reached.
        for term in node.terms:
            if term in records and not records[term]:
                for iri in self._triples.properties_to(term):
                    total[Edge(iri, inverse=True)] = total.get(Edge(iri, inverse=True), 0) + 1
        return total

    def _sample(self, terms: tuple[Term, ...]) -> Sample:
        records = filter(None, (self._index.record(term) for term in terms if isinstance(term, str)))
        return Sample(terms, Counter(chain.from_iterable(record.classes for record in records)))


def _glance(walk: Walk, node: Node, size: int) -> tuple[Term, ...] | None:
    """The first members, or None if the walk gave up before it could tell whether there are any."""
    walk.steps.left = _FACTS_A_GLANCE
    members: list[Term] = []
    try:
        for term in islice(walk.members(node), size):
            members.append(term)
            walk.steps.left = min(walk.steps.left, _FACTS_ONCE_FOUND)
    except TooFarError:
        return tuple(members) or None
    return tuple(members)
