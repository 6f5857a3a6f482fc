"""SPARQL queries sent through SPARQLWrapper. A result comes back whole, or not at all."""

from __future__ import annotations

import contextlib
import json
import logging
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import partial
from http import HTTPStatus
from typing import Any
from urllib.parse import parse_qsl, urlsplit

from SPARQLWrapper import JSON, POST, SPARQLWrapper

from qa_core.errors import GraphUnavailableError
from qa_core.graph.deadline import remaining
from qa_core.graph.endpoint.credentials import Credentials
from qa_core.graph.endpoint.transport import RefusedError, Reply, Transport
from qa_core.graph.query import Literal, Term
from qa_core.graph.vocabulary import BLANK, RDF, XSD

MAX_ROWS = 200_000
"""The most rows that are fetched for one query, page by page."""

_ROUND = 500
_PLAIN = (XSD + "string", RDF + "langString")
_VIRTUOSO_SHORTEST_TIMEOUT = 1000
_VIRTUOSO_TRIAL = 'SELECT (bif:length("abc") AS ?n) WHERE {}'

_log = logging.getLogger(__name__)

Row = Mapping[str, Term]


@dataclass(frozen=True, slots=True)
class _Result:
    rows: list[Row]
    boolean: bool | None
    cut: bool
    """Whether the endpoint's row limit may have been reached."""


class Client:
    def __init__(self, url: str, transport: Transport, credentials: Credentials | None = None) -> None:
        self.url = url
        self.transport = transport
        self._credentials = credentials or Credentials()
        self._all_in_form = False
        """Whether the address's parameters are posted with the query, as QLever wants."""
        self.virtuoso = False
        """Whether the server is known to be Virtuoso."""

    def ping(self) -> None:
        self.ask("ASK {}")

    def recognise(self) -> None:
        """Find out whether the server is Virtuoso by one of its own functions: a proxy may hide its `Server` header."""
        if not self.virtuoso:
            with contextlib.suppress(RefusedError):
                self.virtuoso = [text(row.get("n")) for row in self.select(_VIRTUOSO_TRIAL)] == ["3"]

    def ask(self, query: str) -> bool:
        (result,) = self._send([query], 1)
        if result.boolean is not None:
            return result.boolean
        # Some versions of Virtuoso answer ASK with a table: one row that holds 1, or none.
        return any(text(value) in ("1", "true") for row in result.rows for value in row.values())

    def select(self, query: str, patience: int = 1) -> list[Row]:
        return self.select_all([query], patience)

    def select_all(self, queries: Sequence[str], patience: int = 1) -> list[Row]:
        return [row for rows in self.select_each(queries, patience) for row in rows]

    def select_each(self, queries: Sequence[str], patience: int = 1) -> list[list[Row]]:
        """The rows of each of these queries, which run in parallel. None may repeat a row.

        `patience` is how many time-outs they may take.
        """
        tables = []
        for query, result in zip(queries, self._send(queries, patience), strict=True):
            if result.boolean is not None:
                raise GraphUnavailableError(f"{self.transport.name} sent yes or no in place of a table")
            tables.append(self._all_pages(query, result.rows, patience) if result.cut else result.rows)
        return tables

    def _all_pages(self, query: str, first: list[Row], patience: int) -> list[Row]:
        lines = query.split("\n")
        prologue = "".join(f"{line}\n" for line in lines if line.startswith("PREFIX "))
        body = "\n".join(line for line in lines if not line.startswith("PREFIX "))
        (counted,) = self._send([f"{prologue}SELECT (COUNT(*) AS ?rows) WHERE {{ {{ {body} }} }}"], patience)
        total = sum(integer(row.get("rows")) for row in counted.rows)
        if total == len(first):
            return first
        if total > MAX_ROWS:
            raise GraphUnavailableError(f"The result has {total:,} rows, and at most {MAX_ROWS:,} are fetched")
        columns = " ".join(sorted({f"?{name}" for row in first for name in row}))
        ordered = f"SELECT {columns} WHERE {{ {{ {body} }} }} ORDER BY {columns}"
        if self.virtuoso:  # it refuses to sort past its row limit, unless the sort is in a subquery
            ordered = f"SELECT {columns} WHERE {{ {{ {ordered} }} }}"
        pages = [f"{prologue}{ordered} LIMIT {len(first)} OFFSET {start}" for start in range(0, total, len(first))]
        rows = {frozenset(row.items()): row for page in self._send(pages, patience) for row in page.rows}
        if len(rows) != total:
            raise GraphUnavailableError(f"{self.transport.name} sent {len(rows):,} rows of {total:,}")
        return list(rows.values())

    def _send(self, queries: Sequence[str], patience: int = 1) -> list[_Result]:
        try:
            return self.transport.together([partial(self._query, query) for query in queries], patience)
        except GraphUnavailableError as error:
            # The asker is only told that the graph is unavailable. The end of a server's message may quote the query.
            _log.info("A query failed: %s", ": ".join(str(error).split(": ")[:2]))
            raise

    def _negotiate(self, query: str) -> Reply:
        """Post the query, and again if the refusal shows that the server wants it otherwise."""
        in_form = self._all_in_form
        try:
            return self._post(query, in_form=in_form)
        except RefusedError as error:
            status, challenge = error.reply.status, error.reply.headers.get("WWW-Authenticate", "")
            if status == HTTPStatus.UNAUTHORIZED and self._credentials.meet(challenge):
                return self._post(query, in_form=in_form)
            if status != HTTPStatus.BAD_REQUEST or in_form or self.virtuoso or not urlsplit(self.url).query:
                raise
        reply = self._post(query, in_form=True)
        self._all_in_form = True
        return reply

    def _post(self, query: str, *, in_form: bool) -> Reply:
        address = urlsplit(self.url)
        url = address._replace(query="").geturl() if in_form else self.url
        wrapper = SPARQLWrapper(url, returnFormat=JSON)
        for name, value in parse_qsl(address.query) if in_form else ():
            wrapper.addParameter(name, value)
        wrapper.setMethod(POST)  # a batch is too long for an address
        wrapper.setOnlyConneg(True)
        wrapper.setQuery(query)
        if authorization := self._credentials.authorization(POST, url):
            wrapper.addCustomHttpHeader("Authorization", authorization)
        if self.virtuoso:  # so that it stops working on a query once nobody is waiting for it
            wrapper.addParameter("timeout", str(max(int((remaining() or 0) * 1000), _VIRTUOSO_SHORTEST_TIMEOUT)))
        # `wrapper.query()` would drop the query at a redirect, and hand the credentials to whatever host is named.
        return self.transport.send(wrapper._createRequest())

    def _query(self, query: str) -> _Result:
        reply = self._negotiate(query)
        self.virtuoso = self.virtuoso or reply.headers.get("Server", "").startswith("Virtuoso")
        capped = "X-SPARQL-MaxRows" in reply.headers
        interrupted = reply.headers.get("X-SQL-State", "00000") != "00000"
        partial_result = f"{self.transport.name} ran out of time and sent only part of the result"
        if interrupted or (reply.status == HTTPStatus.PARTIAL_CONTENT and not capped):
            raise GraphUnavailableError(partial_result)
        try:
            document = json.loads(reply.body.decode("utf-8-sig", "replace"), strict=False)
            if "boolean" in document:
                return _Result([], {"true": True, "false": False}[str(document["boolean"]).lower()], cut=False)
            rows: list[Row] = [{k: _term(v) for k, v in row.items()} for row in document["results"]["bindings"]]
        except (ValueError, LookupError, TypeError, AttributeError, RecursionError) as error:
            if b"TimeoutException" in reply.body:  # Wikidata's results just stop, and the exception follows.
                self.transport.failed()
                raise GraphUnavailableError(partial_result) from error
            raise GraphUnavailableError(f"{self.transport.name} sent something other than SPARQL results") from error
        # Other servers cut a result without a word, but always at a round number.
        limit = integer(reply.headers.get("X-SPARQL-MaxRows"))
        return _Result(rows, None, bool(rows) and (len(rows) >= limit if capped else len(rows) % _ROUND == 0))


def _term(cell: Mapping[str, Any]) -> Term:
    value = str(cell["value"])
    if cell["type"] == "uri":
        return value
    if cell["type"] == "bnode":
        return BLANK + value
    datatype = cell.get("datatype", "")
    return Literal(value, "" if datatype in _PLAIN else datatype, cell.get("xml:lang", "").lower())


def text(value: Term | None) -> str:
    """An IRI or a literal's lexical form; nothing for an unbound variable."""
    return value.value if isinstance(value, Literal) else value or ""


def integer(value: Term | None) -> int:
    digits = text(value).strip()
    return int(digits) if digits.isdecimal() else 0
