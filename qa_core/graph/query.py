"""A question's meaning as a small tree, which any graph can run.

A `Node` stands for a set of things, and its links narrow the set. "The capital of France" is
the node that is linked, against the direction of `capital`, to the node that holds France.
"""

from __future__ import annotations

import typing
from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

Kind = typing.Literal["resource", "date", "number", "text"]
Operator = typing.Literal["<", "<=", "=", ">=", ">"]
Form = typing.Literal["select", "count", "ask"]


class Literal(NamedTuple):
    """A literal as the graph has it. A plain string has neither datatype nor language."""

    value: str
    datatype: str = ""
    language: str = ""


Term = str | Literal
"""An IRI or a literal."""


class Edge(NamedTuple):
    """A step from a node: the node is the property's subject, or its object if `inverse`."""

    property: str
    inverse: bool = False

    def reversed(self) -> Edge:
        return Edge(self.property, not self.inverse)


@dataclass(frozen=True, slots=True)
class Bound:
    """A test on a number or a date.

    `limit` is a number; or a date as "YYYY", "YYYY-MM" or "YYYY-MM-DD", compared at that
    precision; or a node, whose values are the limit ("higher than Mont Blanc").
    """

    operator: Operator
    limit: float | str | Node
    kind: Kind = "number"


@dataclass(frozen=True, slots=True)
class Link:
    """A condition: one of `edges` leads to a member of `node`."""

    edges: tuple[Edge, ...]
    node: Node
    negated: bool = False
    inside: tuple[str, ...] = ()
    """Properties of which one more step may be taken to reach `node`: Lyon is in France."""
    count: Bound | None = None
    """How many members must be reached, when one is not enough."""


@dataclass(frozen=True, slots=True)
class Order:
    """Keep the first members by the value that `edge` leads to.

    When `kind` is "resource", the order is by how many members of `counted` it leads to.
    """

    edge: Edge
    kind: Kind
    descending: bool
    limit: int = 1
    offset: int = 0
    counted: Node | None = None


@dataclass(frozen=True, slots=True)
class Node:
    """The things that meet every one of these conditions. `Node()` is anything."""

    terms: tuple[Term, ...] = ()
    """It is one of these."""
    classes: tuple[str, ...] = ()
    """It is in one of these."""
    links: tuple[Link, ...] = ()
    bounds: tuple[Bound, ...] = ()
    excluded: tuple[Term, ...] = ()
    same: tuple[Edge, Edge] | None = None
    """These two edges lead to one value: born and died in the same place."""
    order: Order | None = None

    def walk(self) -> Iterator[Node]:
        """This node, then every node below it."""
        yield self
        for link in self.links:
            yield from link.node.walk()
        for bound in self.bounds:
            if isinstance(bound.limit, Node):
                yield from bound.limit.walk()


@dataclass(frozen=True, slots=True)
class Query:
    """List the members of `node`, count them, or ask whether it has any."""

    node: Node
    form: Form = "select"
