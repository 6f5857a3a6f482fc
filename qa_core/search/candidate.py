"""A reading while it is being built."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import replace
from operator import attrgetter
from types import MappingProxyType
from typing import NamedTuple

from qa_core.analysis.span import NO_WORDS, Span
from qa_core.graph.query import Edge, Kind, Link, Node, Term
from qa_core.ranking.features import ENTITY_KIND, Evidence
from qa_core.search.reading import Role

Support = Mapping[int, float]
"""How well each word is explained, by its index, from 0 to 1."""


class Candidate(NamedTuple):
    """A set of things, with the words that describe it and the evidence that they do."""

    node: Node
    head: Span
    """The words that denote the set itself, and not the sets that it is built on."""
    profile: Mapping[str, float]
    """The share of its members that are expected to be in each class."""
    evidence: tuple[Evidence, ...] = ()
    score: float = 0.0
    """Of the evidence alone: the words that are left over are not counted in it."""
    uses: tuple[tuple[Span, Role, Term | None], ...] = ()
    used: Span = NO_WORDS
    """The words that it has taken, which no other part of a reading may have."""
    support: Support = MappingProxyType({})
    named: Span = NO_WORDS
    """The words that name things."""
    kind: Kind = "resource"
    size: float = 1.0
    """An estimate."""
    facts: int = 0
    edge: Edge | None = None
    """The last step that led to it."""
    promise: float = 0.0
    """The score with the cost of the words left over: what the beam is sorted by."""

    @property
    def is_thing(self) -> bool:
        """Whether the question names it, rather than describes it."""
        return bool(self.node.terms)

    @property
    def has_a_demonym(self) -> bool:
        """Whether one of its names is an adjective of place, such as "French"."""
        return any(ENTITY_KIND("demonym") in each for each in self.evidence)


def unordered(node: Node) -> Node:
    """The set that an order picks from. It shows what the first members are like, without the cost of finding them."""
    return replace(node, order=None, links=(*node.links, Link((node.order.edge,), Node()))) if node.order else node


def loosened(node: Node) -> Node:
    """A set with the same edges that is cheaper to list: very high mountains are mountains like any other."""
    links = (Link(link.edges, Node()) if link.node.bounds and not link.negated else link for link in node.links)
    return unordered(replace(node, links=tuple(links)))


def has_inner_order(node: Node) -> bool:
    return any(inner.order for link in node.links for inner in link.node.walk())


def best(candidates: Iterable[Candidate], count: int | None = None) -> list[Candidate]:
    """The most promising first."""
    return sorted(candidates, key=attrgetter("promise"), reverse=True)[:count]


def merged(one: Candidate, other: Candidate) -> Candidate:
    """The first candidate, with the words and the evidence of the second too."""
    return one._replace(
        evidence=one.evidence + other.evidence,
        score=one.score + other.score,
        uses=one.uses + other.uses,
        used=one.used | other.used,
        support=best_of(one.support, other.support),
        named=one.named | other.named,
    )


def best_of(one: Support, other: Support) -> Support:
    if not other:
        return one
    merged = dict(one)
    for index, value in other.items():
        if value > merged.get(index, 0.0):
            merged[index] = value
    return merged
