"""The `Graph` protocol on a SPARQL endpoint."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from functools import partial
from itertools import chain

from qa_core.background import in_background
from qa_core.errors import GraphUnavailableError
from qa_core.graph import sparql
from qa_core.graph.endpoint import queries
from qa_core.graph.endpoint.catalogue import Catalogue
from qa_core.graph.endpoint.client import Client, Row, integer, text
from qa_core.graph.endpoint.memory import Memory
from qa_core.graph.endpoint.names import Names
from qa_core.graph.endpoint.sampling import closure
from qa_core.graph.endpoint.services import Lookup, Spotlight
from qa_core.graph.endpoint.things import ONE_QUESTION, Things, edges_in
from qa_core.graph.literals import number
from qa_core.graph.profiles import dbpedia
from qa_core.graph.protocol import SAMPLE_SIZE, SURVEY_SIZE, Name, Resource, Sample
from qa_core.graph.query import Edge, Literal, Node, Query, Term
from qa_core.graph.schema import Schema
from qa_core.graph.table import Table
from qa_core.graph.vocabulary import XSD

_NODES_AT_ONCE = 24
_REMEMBERED = 2000
_VIRTUOSO_SORTS = 9999
"""It refuses a sorted query whose limit is past 10,000, however few rows there are."""
_LABELLED = 3
_UNORDERED = 3
"""So few values need not be put in the order of their fame."""
_ROUNDED = (XSD + "double", XSD + "float")


class EndpointGraph:
    def __init__(
        self, client: Client, catalogue: Catalogue, lookup: Lookup | None = None, spotlight: Spotlight | None = None
    ) -> None:
        self._client = client
        self.catalogue = catalogue
        self._services = lookup, spotlight
        self._start()

    def forget(self) -> None:
        """Start again with nothing known of the graph's things. Its schema is kept."""
        self.catalogue.shelf.clear()
        self._start()

    def _start(self) -> None:
        self._things, self._names = self._finders()
        self._surveyed: Memory[Node, Mapping[Edge, int]] = Memory(_REMEMBERED)
        self._whole: Memory[Node, Sequence[Term]] = Memory(_REMEMBERED, ONE_QUESTION)

    def _finders(self) -> tuple[Things, Names]:
        things = Things(self._client, self.catalogue)
        return things, Names(self._client, self.catalogue, things, *self._services)

    def _samples(self, nodes: Mapping[int, Node], limit: int) -> str:
        return queries.samples(nodes, limit)

    def _surveys(self, nodes: Mapping[int, Node], limit: int) -> str:
        return queries.surveys(nodes, limit)

    def _facts(self, iri: str) -> str:
        return queries.facts(iri, sorted(dbpedia.HOUSEKEEPING - {dbpedia.THUMBNAIL}))

    @property
    def schema(self) -> Schema:
        return self.catalogue.schema

    @property
    def requests(self) -> int:
        """How many requests the endpoint has been sent."""
        return self._client.transport.requests

    def ping(self) -> None:
        """Raise `GraphUnavailableError` unless the endpoint answers now."""
        self._client.ping()

    def find(self, names: Sequence[str]) -> Mapping[str, Sequence[Name]]:
        return self._names.find(names)

    def guess(self, names: Sequence[str], language: str, *, by_sound: bool = False) -> Mapping[str, Sequence[Name]]:
        return self._names.guess(names, language, by_sound=by_sound)

    def edges(self, nodes: Sequence[Node]) -> Sequence[Mapping[Edge, int]]:
        listed = {node for node in nodes if node.terms and node == Node(node.terms)}
        own = self._things.edges([term for node in listed for term in node.terms])
        found, missing = self._surveyed.recall(node for node in nodes if node not in listed)
        surveyed = dict(zip(missing, map(edges_in, self._each(missing, self._surveys, SURVEY_SIZE)), strict=True))
        self._surveyed.keep(surveyed)
        found |= surveyed
        for node in listed:
            found[node] = sum((Counter(own[term]) for term in node.terms), Counter())
        self.catalogue.meet(edge.property for edges in found.values() for edge in edges)
        return [found[node] for node in nodes]

    def sample(self, nodes: Sequence[Node]) -> Sequence[Sample]:
        distinct = list(dict.fromkeys(nodes))
        # One of the first is most often the answer, so their labels are fetched meanwhile, and not a round trip later.
        likeliest = [node for node in distinct[:_LABELLED] if not any(part.order for part in node.walk())]
        labelling = [self._things.labels(dict(enumerate(likeliest)), _UNORDERED)] if likeliest else []
        labels = in_background(partial(self._client.select_all, labelling))
        samples: dict[Node, Sample] = {}
        few: dict[str, frozenset[str]] = {}
        # One more than is wanted shows whether the sample is the whole node, which then need not be run.
        for node, rows in zip(distinct, self._each(distinct, self._samples, SAMPLE_SIZE + 1), strict=True):
            stated = {_member(row): text(row.get("classes")).split() for row in rows if "x" in row}
            classes = {term: closure(self.schema, stated[term]) for term in tuple(stated)[:SAMPLE_SIZE]}
            if len(stated) <= SAMPLE_SIZE and not (node.order and len(stated) > 1):
                self._whole.keep({node: tuple(classes)})
            if node in likeliest and len(stated) <= _UNORDERED:
                few.update((term, found) for term, found in classes.items() if isinstance(term, str))
            samples[node] = Sample(tuple(classes), Counter(chain.from_iterable(classes.values())))
        with suppress(GraphUnavailableError):  # They are then asked for with the answer.
            self._things.glimpse(few, labels.result() if few else ())
        return [samples[node] for node in nodes]

    def run(self, query: Query) -> Sequence[Term] | bool:
        node = query.node
        if (terms := self._whole.recall([node])[0].get(node)) is not None:
            count = Literal(str(len(terms)), XSD + "integer")
            return bool(terms) if query.form == "ask" else [count] if query.form == "count" else terms
        (node,) = self._with_rankings_run([node])
        query = replace(query, node=node)
        if query.form == "ask":
            return self._client.ask(sparql.write(query))
        if query.form == "select":
            rows = self._client.select(sparql.write(query) if node.order else queries.members(node))
            return list(dict.fromkeys(_member(row) for row in rows if "x" in row))
        counts = [text(row.get("count")) for row in self._client.select(sparql.write(query))]
        if len(counts) != 1 or not counts[0].isdecimal():
            raise GraphUnavailableError(f"{self._client.transport.name} did not send the count that it was asked for")
        return [Literal(counts[0], XSD + "integer")]

    def rows(self, table: Table, limit: int) -> Sequence[tuple[Term | None, ...]]:
        asked = min(limit, _VIRTUOSO_SORTS) if table.order and self._client.virtuoso else limit
        rows = sparql.rows(table, asked, self.select)
        if len(rows) == asked < limit:
            raise GraphUnavailableError(f"{self._client.transport.name} does not sort more than {asked:,} rows")
        return rows

    def select(self, query: str) -> Sequence[Mapping[str, Term]]:
        return self._client.select(query)

    def resources(self, iris: Sequence[str]) -> Mapping[str, Resource]:
        return self._things.resources(iris)

    def facts(self, iri: str) -> Mapping[str, Sequence[Term]]:
        found: dict[str, list[Term]] = {}
        for row in self._client.select(self._facts(iri)):
            found.setdefault(text(row.get("p")), []).append(_member(row))
        return found

    def _each(
        self, nodes: Sequence[Node], write: Callable[[Mapping[int, Node], int], str], limit: int
    ) -> list[list[Row]]:
        """The rows for each node, from requests that each hold several nodes and run in parallel."""
        numbered = queries.batches(list(enumerate(self._with_rankings_run(nodes))), _NODES_AT_ONCE)
        rows: defaultdict[int, list[Row]] = defaultdict(list)
        for row in self._client.select_all([write(dict(batch), limit) for batch in numbered]):
            rows[integer(row.get("node"))].append(row)
        return [rows[index] for index in range(len(nodes))]

    def _with_rankings_run(self, nodes: Sequence[Node]) -> list[Node]:
        """The nodes with each inner "highest …" replaced by its members: Virtuoso may rank again for every row."""
        inner = [part for node in nodes for link in node.links for part in link.node.walk()]
        ranked = list(dict.fromkeys(part for part in inner if part.order and part.order.limit <= SAMPLE_SIZE))
        if not ranked:
            return list(nodes)
        members, missing = self._whole.recall(ranked)
        members.update((node, sample.terms) for node, sample in zip(missing, self.sample(missing), strict=True))

        def plain(node: Node) -> Node:
            links = (
                replace(link, node=Node(tuple(members[link.node])) if members.get(link.node) else plain(link.node))
                for link in node.links
            )
            return replace(node, links=tuple(links))

        return list(map(plain, nodes))


def _member(row: Row) -> Term:
    """The row's `?x`, with the digits that Virtuoso rounds away."""
    member = row.get("x", "")
    if isinstance(member, Literal) and member.datatype in _ROUNDED:
        exact = number(Literal(text(row.get("digits"))))
        # The last digit that it prints is noise: 9589.2 comes as 9589.200000000001.
        if exact is not None and float(f"{exact:.15g}") != number(member):
            return member._replace(value=f"{exact:.15g}")
    return member
