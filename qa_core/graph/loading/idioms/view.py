"""The graph that questions are asked of: what was stated, less what is replaced, with what is derived."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from itertools import islice
from typing import Any

import pyoxigraph as ox

from qa_core.graph import sparql
from qa_core.graph.profiles import dbpedia
from qa_core.graph.schema import Definition
from qa_core.graph.terms import DEFAULT, DERIVED, REPLACED

Fact = tuple[Any, Any, Any]
_BATCH = 50_000


def iri(value: str) -> ox.NamedNode:
    return ox.NamedNode(value)


class View:
    """Changes a store in place. Nothing is lost: a replaced triple moves to a graph of its own."""

    def __init__(self, store: ox.Store, properties: Iterable[str]) -> None:
        self.store = store
        self.properties = dict.fromkeys(properties)
        """Those that have, or once had, some fact."""
        self.definitions: dict[str, Definition] = {}
        self.units: dict[str, str] = {}
        self.converted: dict[str, dict[str, str]] = {}
        self.spellings: dict[str, dict[str, str]] = {}
        self.shortcuts: dict[str, str] = {}
        """The property that each one ends with."""
        self.notes: list[str] = []

    def own_properties(self) -> list[str]:
        """All but DBpedia's, which its extraction has already cleaned and completed."""
        return [name for name in self.properties if not name.startswith((dbpedia.ONTOLOGY, dbpedia.PROPERTY))]

    def facts(self, subject: Any = None, predicate: str | None = None, target: Any = None) -> Iterator[Any]:
        """Quads, as they were when the call was made."""
        if isinstance(subject, ox.Literal) or (predicate and predicate not in self.properties):
            return iter(())
        named = iri(predicate) if predicate else None
        found = [self.store.quads_for_pattern(subject, named, target, graph) for graph in (DEFAULT, DERIVED)]
        return (quad for quads in found for quad in quads)

    def objects(self, subject: Any, predicate: str) -> list[Any]:
        return [quad.object for quad in self.facts(subject, predicate)]

    def has(self, subject: Any = None, predicate: str | None = None, target: Any = None) -> bool:
        return next(self.facts(subject, predicate, target), None) is not None

    def select(self, pattern: str) -> Any:
        return self.store.query(f"SELECT * WHERE {{ {pattern} }}", default_graph=[DEFAULT, DERIVED])

    def add(self, facts: Iterable[Fact]) -> int:
        """Derive these facts. Gives how many of them were not stated."""
        new = (ox.Quad(*fact, DERIVED) for fact in facts if ox.Quad(*fact, DEFAULT) not in self.store)
        count = 0
        while batch := list(islice(new, _BATCH)):
            self.store.extend(batch)
            self.properties.update(dict.fromkeys(quad.predicate.value for quad in batch))
            count += len(batch)
        return count

    def retire(self, quads: Iterable[Any]) -> None:
        pending = iter(quads)
        while batch := list(islice(pending, _BATCH)):
            self.store.extend(
                ox.Quad(q.subject, q.predicate, q.object, REPLACED) for q in batch if q.graph_name == DEFAULT
            )
            for quad in batch:
                self.store.remove(quad)

    def definition(self, name: str) -> Definition:
        return self.definitions.get(name) or Definition(sparql.term(name))

    def path(self, name: str) -> str:
        return self.definition(name).path

    def define(self, name: str, path: str, *tests: str, **rest: str) -> None:
        known = self.definition(name)
        self.definitions[name] = replace(known, path=path, tests=tuple(dict.fromkeys((*known.tests, *tests))), **rest)


def either(paths: Iterable[str]) -> str:
    distinct = list(dict.fromkeys(paths))
    return distinct[0] if len(distinct) == 1 else f"({'|'.join(distinct)})"
