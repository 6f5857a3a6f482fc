"""Short ways to write a query tree and get its answer, with no question to read."""

from functools import cache

from qa_core.answering.answer import Answer
from qa_core.answering.respond import respond
from qa_core.graph.profiles import dbpedia
from qa_core.graph.protocol import Graph
from qa_core.graph.query import Bound, Edge, Kind, Link, Node, Operator, Order, Query
from qa_core.graph.sources import open_graph
from qa_core.search.reading import Interpretation, Reading, Verdict


@cache
def starter() -> Graph:
    return open_graph(None)


def _iri(name: str, namespace: str) -> str:
    return name if ":" in name else namespace + name.replace(" ", "_")


def thing(name: str | Node) -> Node:
    return name if isinstance(name, Node) else Node((_iri(name, dbpedia.RESOURCE),))


def edge(name: str) -> Edge:
    """A leading "^" makes it inverse."""
    return Edge(_iri(name.lstrip("^"), dbpedia.ONTOLOGY), name.startswith("^"))


def has(name: str, other: str | Node, *, negated: bool = False, count: Bound | None = None) -> Link:
    return Link((edge(name),), thing(other), negated=negated, count=count)


def every(kind: str | None, *links: Link, order: Order | None = None) -> Node:
    return Node(classes=(_iri(kind, dbpedia.ONTOLOGY),) if kind else (), links=links, order=order)


def the(name: str, subject: str | Node, kind: str | None = None) -> Node:
    return every(kind, has(f"^{name}", subject))


def beyond(operator: Operator, limit: float | str | Node) -> Node:
    return Node(bounds=(Bound(operator, limit, "date" if isinstance(limit, str) else "number"),))


def top(name: str, kind: Kind = "number", *, descending: bool = True, limit: int = 1, offset: int = 0) -> Order:
    return Order(edge(name), kind, descending, limit, offset)


def whether(subject: str, *links: Link, kind: str | None = None) -> Query:
    return Query(Node(thing(subject).terms, every(kind).classes, links), "ask")


def reading_of(query: Query | Node) -> Reading:
    return Reading(query if isinstance(query, Query) else Query(query), "resource", (), (), {}, 1.0, 0.9)


def answer(
    query: Query | Node,
    language: str = "en",
    graph: Graph | None = None,
    *,
    verdict: Verdict = "understood",
    is_starter: bool = False,
) -> Answer:
    reading = reading_of(query)
    interpretation = Interpretation("?", language, verdict, readings=(reading,))
    return respond(graph or starter(), interpretation, reading, starter=is_starter)


def plain(text: str) -> str:
    """With ordinary spaces for the unbreakable ones."""
    return " ".join(text.split())
