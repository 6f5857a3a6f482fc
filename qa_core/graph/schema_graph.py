"""The schema as a graph: classes as vertices, with their attributes, and the properties that really join them."""

from __future__ import annotations

import heapq
import itertools
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import lru_cache

from qa_core.graph.query import Edge, Kind, Node, Term

_SAID = 0.45
"""What a step costs, against 1, when the question speaks of it."""
_SIDEWAYS = 0.7
"""What it adds to go up to something shared and down again: two things in one town have little else in common."""
_FARTHEST = 6.5


@dataclass(frozen=True, slots=True, eq=False)
class Vertex:
    """A class, or the things with no class that one property leads to."""

    iri: str
    node: Node
    count: int
    ancestors: frozenset[str] = frozenset()
    typed: bool = True
    legible: bool = False
    """Whether its members' IRIs are names, and not keys."""

    def covers(self, other: Vertex) -> bool:
        return self is other or (self.typed and self.iri in other.ancestors)

    def is_akin(self, other: Vertex) -> bool:
        return self is other or self.iri in other.ancestors or other.iri in self.ancestors


@dataclass(frozen=True, slots=True, eq=False)
class Attribute:
    """A property whose values lead no further. With no property, it is the thing itself."""

    owner: Vertex
    property: str = ""
    kind: Kind = "resource"
    loose: bool = False
    coverage: float = 1.0
    """How many facts it has for each thing of its class."""
    unique: bool = True
    """Whether no two things share a value."""
    values: Sequence[Term] = ()
    """Some of its distinct values, or all of them if it is `listed`."""
    listed: bool = False
    languages: frozenset[str] = frozenset()
    range: tuple[float, float] | None = None
    """Of the numbers, or of the years, that were seen."""


@dataclass(frozen=True, slots=True, eq=False)
class Join:
    near: Vertex
    edge: Edge
    far: Vertex
    to_one: bool
    from_one: bool
    then: Edge | None = None
    """Where two tables share a key and no link, `edge` leads to the key, and this leads on from it."""

    def reversed(self) -> Join:
        first, then = (self.then.reversed(), self.edge.reversed()) if self.then else (self.edge.reversed(), None)
        return Join(self.far, first, self.near, self.from_one, self.to_one, then)


@dataclass(eq=False)
class SchemaGraph:
    vertices: Sequence[Vertex]
    attributes: Sequence[Attribute]
    joins: Sequence[Join]
    """Each in the direction of its property."""
    leaving: Mapping[Vertex, Sequence[Join]] = field(init=False)

    def __post_init__(self) -> None:
        both_ways = [*self.joins, *(join.reversed() for join in self.joins)]
        self.leaving = {
            vertex: [join for join in both_ways if join.near.is_akin(vertex) and not join.far.is_akin(vertex)]
            for vertex in self.vertices
        }
        self.paths = lru_cache(maxsize=20_000)(self._paths)

    def attributes_of(self, vertex: Vertex) -> list[Attribute]:
        return [attribute for attribute in self.attributes if attribute.owner.covers(vertex)]

    def _paths(
        self, starts: tuple[Vertex, ...], goal: Vertex, said: frozenset[Vertex | str], count: int = 2
    ) -> list[tuple[int, tuple[Join, ...]]]:
        """The cheapest ways to join one more class to a tree, each with the index of the vertex that it leaves.

        Growing a tree so, a class at a time, is the usual shortest-path heuristic for a Steiner tree. It is cheaper to
        pass through the classes and properties that are `said`.
        """
        tie = itertools.count()
        # Of equal ways, the one from the class that was spoken of last comes first.
        frontier: list[tuple[float, int, int, tuple[Join, ...]]] = [
            (0.0, next(tie), index, ()) for index in reversed(range(len(starts)))
        ]
        visits: dict[Vertex, int] = defaultdict(int)
        found: list[tuple[int, tuple[Join, ...]]] = []
        while frontier and len(found) < count:
            cost, _, start, path = heapq.heappop(frontier)
            here = path[-1].far if path else starts[start]
            if path and here.is_akin(goal):
                found.append((start, path))
                continue
            visits[here] += 1
            passed = [*starts, *(join.far for join in path)]
            for join in self.leaving[here] if visits[here] <= count else ():
                step = (_SAID if join.far in said else 1.0) - 0.1 * (join.edge.property in said)
                step += _SIDEWAYS * bool(path and is_sideways(path[-1], join))
                if cost + step < _FARTHEST and not any(join.far.is_akin(other) for other in passed):
                    heapq.heappush(frontier, (cost + step, next(tie), start, (*path, join)))
        return found


def is_sideways(one: Join, then: Join) -> bool:
    return one.to_one and not one.from_one and not then.to_one


def narrowest(vertices: Iterable[Vertex]) -> Vertex:
    return max(vertices, key=lambda vertex: len(vertex.ancestors))
