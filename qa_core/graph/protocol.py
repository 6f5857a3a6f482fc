"""What the engine asks of a graph.

Each method takes a batch, so that an endpoint can serve it in one request. Any of them raises
`GraphUnavailableError` when it cannot give a whole answer. All are safe to call from threads.
"""

from __future__ import annotations

import typing
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Protocol

from qa_core.graph.query import Edge, Node, Query, Term
from qa_core.graph.schema import Schema
from qa_core.graph.table import Row, Table

SAMPLE_SIZE = 20
"""The most members that `Graph.sample` gives."""
SURVEY_SIZE = 40
"""The most members that `Graph.edges` looks at."""

NameKind = typing.Literal[
    "label",  # "Dune (novel)"
    "short",  # a label without its bracket, its comma part or its article: "Dune", "Dole", "Hobbit"
    "alias",  # a redirect, an alternative label or a disambiguation page's title
    "surname",  # "Kerouac"
    "acronym",  # "JFK"
    "demonym",  # "Canadian", for Canada
    "category",  # a category or a YAGO class, whose members are one edge away
    "value",  # a short string that is the object of some fact
]


@dataclass(frozen=True, slots=True)
class Resource:
    iri: str
    labels: Mapping[str, str]
    """The best label by language; "" is the key of a label with no language."""
    classes: frozenset[str]
    """With their superclasses."""
    popularity: int
    """How many facts it takes part in, as subject or object."""
    descriptions: Mapping[str, str] = field(default_factory=dict)
    """By language, the few words by which a Wikibase tells it from its namesakes."""


@dataclass(frozen=True, slots=True)
class Name:
    """One thing that some words may name."""

    term: Term
    text: str
    """The name as the graph spells it."""
    kind: NameKind
    language: str
    classes: frozenset[str]
    popularity: int
    similarity: float = 1.0
    """Below 1 when the words only resemble the name."""
    about: str = ""
    """Its descriptions, as one text."""


@dataclass(frozen=True, slots=True)
class Sample:
    """Some members of a node. Having none means that the node is empty, and is never a time-out."""

    terms: tuple[Term, ...]
    classes: Mapping[str, int]
    """How many of `terms` are in each class, superclasses included."""


class Graph(Protocol):
    @property
    def schema(self) -> Schema: ...

    def find(self, names: Sequence[str]) -> Mapping[str, Sequence[Name]]:
        """What each name may stand for, whatever its case and accents, most popular first."""

    def guess(self, names: Sequence[str], language: str, *, by_sound: bool = False) -> Mapping[str, Sequence[Name]]:
        """What each name may stand for if it is misspelt, misheard or only part of a name."""

    def edges(self, nodes: Sequence[Node]) -> Sequence[Mapping[Edge, int]]:
        """The edges that leave each node's members, with how many facts each has.

        Exact for a node that is only terms; otherwise taken from `SURVEY_SIZE` members.
        """

    def sample(self, nodes: Sequence[Node]) -> Sequence[Sample | None]:
        """Up to `SAMPLE_SIZE` members of each node, or None where it would take too long to find one."""

    def run(self, query: Query) -> Sequence[Term] | bool:
        """Run the query's SPARQL: every member, the count as one literal, or yes or no."""

    def rows(self, table: Table, limit: int) -> Sequence[Row]:
        """Run the table's SPARQL, up to `limit` rows."""

    def select(self, query: str) -> Sequence[Mapping[str, Term]]:
        """The solutions of a SELECT that was written in this package, by the names of its variables."""

    def resources(self, iris: Sequence[str]) -> Mapping[str, Resource]:
        """The labels, classes and popularity of each IRI."""

    def facts(self, iri: str) -> Mapping[str, Sequence[Term]]:
        """The objects of each property that has this IRI as its subject."""
