"""The facts that an answer rests on, found by walking its query back from each value."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from qa_core.errors import GraphUnavailableError
from qa_core.graph.protocol import Graph
from qa_core.graph.query import Edge, Link, Node, Term
from qa_core.graph.vocabulary import RDF_TYPE

_PER_LINK = 3


class Fact(NamedTuple):
    subject: Term
    property: str
    object: Term


def facts_behind(graph: Graph, node: Node, members: Sequence[Term]) -> list[Fact]:
    """Facts of the graph that make each of these a member of the node."""
    return list(dict.fromkeys(fact for member in members for fact in _witness(graph, node, member)))


def facts_instead(graph: Graph, node: Node) -> list[Fact]:
    """For a "no": what the graph does state about the question's things, with the question's properties."""
    found: list[Fact] = []
    for part in node.walk():
        for term in part.terms:
            found += _classes(graph, term) if part.classes else []
            for link in part.links:
                for edge in link.edges:
                    subjects = link.node.terms if edge.inverse else (term,)
                    found += (f for subject in subjects for f in _steps(graph, subject, Edge(edge.property), Node()))
        if not part.terms and any(link.node.terms for link in part.links):
            loose = replace(part, bounds=(), links=tuple(link for link in part.links if link.node.terms)[:1])
            found += facts_behind(graph, loose, _members(graph, loose)) if not loose.classes else []
    return list(dict.fromkeys(found))


def _witness(graph: Graph, node: Node, member: Term) -> Iterator[Fact]:
    for link in node.links:
        if not link.negated:
            yield from _follow(graph, member, link)
    for edge in (*(node.same or ()), *([node.order.edge] if node.order else [])):
        yield from _steps(graph, member, edge, (node.order and node.order.counted) or Node())
    for bound in node.bounds:
        if isinstance(bound.limit, Node):
            yield from facts_behind(graph, bound.limit, _members(graph, bound.limit)[:1])
    if node.classes and isinstance(member, str):
        stated = graph.resources([member])[member].classes
        yield from (Fact(member, RDF_TYPE, iri) for iri in node.classes if iri in stated)


def _follow(graph: Graph, member: Term, link: Link) -> list[Fact]:
    """The step that meets the link, and the facts beyond it."""
    within = Node(links=(Link(tuple(map(Edge, link.inside)), link.node),))
    for target in (link.node, within) if link.inside else (link.node,):
        for edge in link.edges:
            if steps := _steps(graph, member, edge, target):
                steps = steps if link.count else steps[:1]
                reached = [step.subject if edge.inverse else step.object for step in steps]
                return steps + facts_behind(graph, target, reached)
    return []


def _steps(graph: Graph, start: Term, edge: Edge, target: Node) -> list[Fact]:
    back = Link((edge.reversed(),), Node(terms=(start,)))
    if target.order:  # The order ranks the whole of the target, so it cannot be narrowed first.
        target = Node(terms=_members(graph, target))
    ends = _members(graph, replace(target, links=(back, *target.links)))
    return [Fact(end, edge.property, start) if edge.inverse else Fact(start, edge.property, end) for end in ends]


def _members(graph: Graph, node: Node) -> tuple[Term, ...]:
    if (sample := graph.sample([node])[0]) is None:
        raise GraphUnavailableError("finding the facts behind the answer took too long")
    return sample.terms[:_PER_LINK]


def _classes(graph: Graph, term: Term) -> list[Fact]:
    """Its most specific classes."""
    if not isinstance(term, str):
        return []
    known = [graph.schema.classes[iri] for iri in graph.resources([term])[term].classes if iri in graph.schema.classes]
    above = {iri for each in known for iri in each.ancestors - {each.iri}}
    return [Fact(term, RDF_TYPE, iri) for iri in sorted({each.iri for each in known} - above)[:_PER_LINK]]
