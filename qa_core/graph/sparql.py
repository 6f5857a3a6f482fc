"""The one place where a query tree becomes SPARQL.

Text from a user or a graph enters a query only through `term`, which escapes it.
"""

from __future__ import annotations

import itertools
import re
from collections.abc import Callable, Iterator, Mapping, Sequence

from qa_core.graph.profiles import dbpedia, wikibase
from qa_core.graph.query import Bound, Edge, Link, Node, Order, Query, Term
from qa_core.graph.table import Row, Table
from qa_core.graph.table_sparql import SetWriter, TableWriter, block

_XSD = "http://www.w3.org/2001/XMLSchema#"
_TYPE = "http://www.w3.org/1999/02/22-rdf-syntax-ns#type"
_PREFIXES = {"dbo": dbpedia.ONTOLOGY, "dbp": dbpedia.PROPERTY, "dbr": dbpedia.RESOURCE, "xsd": _XSD}
_PLAIN_NAME = re.compile(r"[A-Za-z][A-Za-z0-9_]*")
_NOT_IN_IRI = re.compile(r'[\x00-\x20<>"{}|^`\\\ud800-\udfff]')
_LANGUAGE_TAG = re.compile(r"[A-Za-z]+(-[A-Za-z0-9]+)*")
_ESCAPES = str.maketrans({"\\": "\\\\", '"': '\\"', "\n": "\\n", "\r": "\\r", "\t": "\\t"})
# SPARQL expands \u before it parses, so a backslash of the text must not be followed by a plain u.
_CODE_POINT = re.compile(r"(?<=\\)[uU]")


def term(value: Term) -> str:
    """An IRI or a literal, written so that it stays one term whatever it holds."""
    if isinstance(value, str):
        return "<" + _NOT_IN_IRI.sub(lambda match: f"%{ord(match[0]) % 256:02X}", value) + ">"
    text = value.value.encode(errors="replace").decode().translate(_ESCAPES)
    quoted = '"' + _CODE_POINT.sub(lambda match: f"\\u{ord(match[0]):04X}", text) + '"'
    if _LANGUAGE_TAG.fullmatch(value.language):
        return f"{quoted}@{value.language}"
    return f"{quoted}^^{term(value.datatype)}" if value.datatype else quoted


def pattern(node: Node, variable: str = "?x", prefix: str = "v") -> str:
    """The body of a group that binds `variable` to the node's members. Its other variables start with `prefix`."""
    return " ".join(_Writer(term, prefix).members(node, variable))


def write(query: Query | Table) -> str:
    """A whole query, laid out to be read."""
    if isinstance(query, Table):
        return write_table(query)[0]
    names = _ShortNames()
    writer = _Writer(names, "v")
    if query.form == "select" and query.node.order:
        lines = writer.first(query.node, query.node.order, "?x")
    else:
        head = {"select": "SELECT DISTINCT ?x WHERE", "count": "SELECT (COUNT(DISTINCT ?x) AS ?count) WHERE"}
        lines = block(head.get(query.form, "ASK WHERE"), writer.members(query.node, "?x"))
    return names.before(lines)


def write_table(
    table: Table, limit: int | None = None, by: Callable[[SetWriter], TableWriter] = TableWriter
) -> tuple[str, list[str]]:
    """A table's query, and the variable of each column."""
    names = _ShortNames()
    writer = by(_Writer(names, "v"))
    text = names.before(writer.select(table, limit))
    return text, [writer.variable(column)[1:] for column in table.columns]


def rows(
    table: Table,
    limit: int,
    select: Callable[[str], Sequence[Mapping[str, Term]]],
    by: Callable[[SetWriter], TableWriter] = TableWriter,
) -> list[Row]:
    """A table's first rows, from anything that runs a SELECT."""
    text, variables = write_table(table, limit, by)
    found = (tuple(map(solution.get, variables)) for solution in select(text))
    return [row for row in found if any(cell is not None for cell in row)]


def value_counts(limits: Sequence[tuple[str, int]]) -> str:
    """How often each value comes among the first facts of each property, which is given by its index."""
    facts = (f"SELECT ?value WHERE {{ ?s {term(iri)} ?value }} LIMIT {limit:d}" for iri, limit in limits)
    union = " UNION ".join(f"{{ {{ {each} }} BIND({index} AS ?property) }}" for index, each in enumerate(facts))
    return f"SELECT ?property ?value (COUNT(*) AS ?count) WHERE {{ {union} }} GROUP BY ?property ?value"


class _ShortNames:
    """Writes terms with a prefix where there is one, and remembers which it used."""

    def __init__(self) -> None:
        self._used: dict[str, str] = {}

    def __call__(self, value: Term) -> str:
        site = wikibase.site_of(value) if isinstance(value, str) else None
        for prefix, namespace in (site.prefixes if site else _PREFIXES).items():
            if isinstance(value, str) and value.startswith(namespace) and _PLAIN_NAME.fullmatch(value, len(namespace)):
                self._used[prefix] = namespace
                return f"{prefix}:{value[len(namespace) :]}"
        return term(value)

    def before(self, lines: Sequence[str]) -> str:
        return "\n".join([*(f"PREFIX {prefix}: <{self._used[prefix]}>" for prefix in sorted(self._used)), *lines])


def _is_constant(node: Node) -> bool:
    return len(node.terms) == 1 and node == Node(node.terms)


class _Writer:
    def __init__(self, name: Callable[[Term], str], prefix: str) -> None:
        self.name = name
        self.variables: Iterator[str] = (f"?{prefix}{number}" for number in itertools.count(1))

    def members(self, node: Node, variable: str) -> list[str]:
        if node.order:
            return block("", self.first(node, node.order, variable))
        return self.conditions(node, variable)

    def conditions(self, node: Node, variable: str) -> list[str]:
        """All but the order, with what binds few members first: stores tend to join in the order written."""
        lines = [f"VALUES {variable} {{ {' '.join(map(self.name, node.terms))} }}"] if node.terms else []
        anchored = [link for link in node.links if not link.negated and any(n.terms for n in link.node.walk())]
        for link in anchored:
            lines += self.link(link, variable)
        if node.classes and (site := wikibase.site_of(node.classes[0])):
            lines += self.instances(site, node.classes, variable)
        elif len(node.classes) == 1:
            lines.append(f"{variable} a {self.name(node.classes[0])} .")
        elif node.classes:
            kind = next(self.variables)
            lines += [f"{variable} a {kind} .", f"FILTER({kind} IN ({', '.join(map(self.name, node.classes))}))"]
        for link in node.links:
            if link not in anchored:
                lines += self.link(link, variable)
        if node.same:
            shared = next(self.variables)
            lines += [f"{variable} {self.path((edge,))} {shared} ." for edge in node.same]
        for bound in node.bounds:
            lines += self.bound(bound, variable)
        return lines + [f"FILTER({variable} != {self.name(value)})" for value in node.excluded]

    def instances(self, site: wikibase.Site, classes: Sequence[str], variable: str) -> list[str]:
        """In two triples, since Oxigraph may take many seconds over the same path written as one."""
        kind, top = next(self.variables), self.name(classes[0]) if len(classes) == 1 else next(self.variables)
        lines = [] if len(classes) == 1 else [f"VALUES {top} {{ {' '.join(map(self.name, classes))} }}"]
        typing, above = self.path(tuple(map(Edge, site.typing))), site.having("wdt", "subclass of")
        if not above:
            return [*lines, f"{variable} {typing} {top} ."]
        return [*lines, f"{variable} {typing} {kind} .", f"{kind} {self.name(above[0])}* {top} ."]

    def link(self, link: Link, variable: str) -> list[str]:
        if link.count:
            member = next(self.variables)
            having = f"HAVING (COUNT(DISTINCT {member}) {link.count.operator} {link.count.limit:g})"
            select = block(
                f"SELECT {variable} WHERE", self.step(link, variable, member), f"GROUP BY {variable} {having}"
            )
            lines = block("", select)
        elif _is_constant(link.node):
            lines = [self.triple(link, variable, self.name(link.node.terms[0]))]
        else:
            lines = self.step(link, variable, next(self.variables))
        return block("FILTER NOT EXISTS", lines) if link.negated else lines

    def step(self, link: Link, variable: str, member: str) -> list[str]:
        triple, rest = [self.triple(link, variable, member)], self.members(link.node, member)
        return rest + triple if any(n.terms or n.order for n in link.node.walk()) else triple + rest

    def triple(self, link: Link, near: str, far: str) -> str:
        edges = link.edges
        if all(edge.inverse for edge in edges) and not link.inside:
            near, far, edges = far, near, tuple(edge.reversed() for edge in edges)
        path = self.path(edges)
        if link.inside:
            path = f"({path}|{path}/{self.path(tuple(map(Edge, link.inside)))})"
        return f"{near} {'a' if edges == (Edge(_TYPE),) and not link.inside else path} {far} ."

    def path(self, edges: Sequence[Edge]) -> str:
        steps = ["^" * edge.inverse + self.name(edge.property) for edge in edges]
        return steps[0] if len(steps) == 1 else f"({'|'.join(steps)})"

    def bound(self, bound: Bound, variable: str) -> list[str]:
        limit, operator = bound.limit, bound.operator
        if isinstance(limit, Node):
            other = next(self.variables)
            test = f"isNumeric({variable}) && isNumeric({other}) && {variable} {operator} {other}"
            if bound.kind == "date":
                test = f"STR({variable}) {operator} STR({other})"
            return [*self.members(limit, other), f"FILTER({test})"]
        if not isinstance(limit, str):
            # Virtuoso holds any string to be greater than any number.
            return [f"FILTER(isNumeric({variable}) && {variable} {operator} {limit:.15g})"]
        # Dates are compared by their text, since YEAR() fails on a bare year and on "1912-4-20".
        if limit.isdecimal():
            year = f'{self.name(_XSD + "integer")}(REPLACE(STR({variable}), "^(-?[0-9]+).*$", "$1"))'
            return [f'FILTER(REGEX(STR({variable}), "^-?[0-9]") && {year} {operator} {int(limit)})']
        day = re.sub(r"[^0-9-]", "", limit)
        return [f'FILTER(SUBSTR(STR({variable}), 1, {len(day)}) {operator} "{day}")']

    def first(self, node: Node, order: Order, variable: str) -> list[str]:
        """A SELECT of the first members. Ties go by IRI, so that every store gives the same ones."""
        key = next(self.variables)
        lines = [*self.conditions(node, variable), self.triple(Link((order.edge,), Node()), variable, key)]
        best = "MAX" if order.descending else "MIN"
        if order.kind == "resource":
            lines += self.members(order.counted or Node(), key)
            value = f"COUNT(DISTINCT {key})"
        elif order.kind == "date":
            lines.append(f'FILTER(REGEX(STR({key}), "^-?[0-9]{{4}}"))')
            value = f"{best}(STR({key}))"
        else:
            lines.append(f"FILTER(isNumeric({key}))")
            value = f"{best}({key})"
        tail = f"GROUP BY {variable} ORDER BY {'DESC' if order.descending else 'ASC'}({value}) STR({variable})"
        offset = f" OFFSET {order.offset:d}" if order.offset else ""
        return block(f"SELECT {variable} WHERE", lines, f"{tail} LIMIT {order.limit:d}{offset}")
