"""Works out a table's totals, ranks and tests from the columns of a large spreadsheet. Oxigraph then does the rest.

Whatever is not translated here is left to Oxigraph too. A property test holds the two to the same rows.
"""

import json
import sqlite3
import time
from collections.abc import Sequence
from contextlib import closing
from decimal import Decimal
from pathlib import Path
from typing import Any

from qa_core.errors import GraphUnavailableError
from qa_core.graph.deadline import OUT_OF_TIME
from qa_core.graph.index.sheet_copy import Stored
from qa_core.graph.literals import numeric_literal
from qa_core.graph.query import Literal, Node, Term
from qa_core.graph.table import (
    Among,
    Arithmetic,
    Cell,
    Condition,
    Either,
    Exists,
    Expression,
    First,
    Test,
    Thing,
    Total,
    kind_of,
    operands,
    spanned,
)
from qa_core.graph.table_sparql import SetWriter, TableWriter, block
from qa_core.graph.vocabulary import SHEETS, XSD

_MOST_GROUPS = 50_000
_DIGITS = 13
"""Of a sum of floats, those that a million roundings leave right."""
_COMPARISONS = ("<", "<=", "=", "!=", ">=", ">")
_TEXT_TESTS = {"contains": str.__contains__, "starts": str.startswith, "ends": str.endswith}


class _BeyondError(Exception):
    """This part of the table is not translated."""


class Columns:
    def __init__(self, path: Path) -> None:
        self._uri = f"{path.as_uri()}?mode=ro&immutable=1"
        self.tables, columns = json.loads(self.rows("SELECT content FROM about", (), float("inf"))[0][0])
        self.columns = {iri: Stored(*about) for iri, about in columns.items()}

    def rows(self, query: str, parameters: Sequence[object], end: float) -> list[Any]:
        with closing(sqlite3.connect(self._uri, uri=True)) as database:
            database.set_progress_handler(lambda: time.monotonic() > end, 100_000)
            for name, test in _TEXT_TESTS.items():
                database.create_function(name, 2, lambda a, b, test=test: a is not None and test(a.lower(), b))
            return database.execute(query, parameters).fetchall()


class ShortcutWriter(TableWriter):
    """Writes the values of a subquery in its place, where the columns give them."""

    def __init__(self, sets: SetWriter, columns: Columns, seconds: float) -> None:
        super().__init__(sets)
        self._columns, self._end = columns, time.monotonic() + seconds

    def _totals(self, totals: Sequence[Total], shown: Sequence[Expression] = (), tail: str = "") -> list[str]:
        try:
            rows = _Select(self._columns, self._end).totals(totals)
        except _BeyondError:
            return super()._totals(totals, shown, tail)
        given: tuple[Expression, ...] = (*totals[0].per, *totals)
        return block(f"SELECT {' '.join(map(self.variable, shown or given))} WHERE", [self._values(given, rows)], tail)

    def _set(self, members: Among | First) -> list[str]:
        try:
            return [self._values([members.key], _Select(self._columns, self._end).first(members))]
        except _BeyondError:
            return super()._set(members)

    def _body(
        self, values: Sequence[Expression], where: Sequence[Condition], optional: Sequence[Cell] = ()
    ) -> list[str]:
        """With the rows that pass its tests listed first, if they are few, since Oxigraph would read them all."""
        lines = super()._body(values, where, optional)
        tests = [each for each in where if isinstance(each, Test | Either)]
        cells = [each for test in tests for each in operands(test) if isinstance(each, Cell)]
        if not cells or not any(line.startswith(f"?{cells[0].thing.name} a ") for line in lines):
            return lines
        try:
            thing = Cell(cells[0].thing)
            return [self._values([thing], _Select(self._columns, self._end).members(thing, tests)), *lines]
        except _BeyondError:
            return lines

    def _values(self, given: Sequence[Expression], rows: Sequence[Sequence[Term | None]]) -> str:
        written = (" ".join("UNDEF" if term is None else self.sets.name(term) for term in row) for row in rows)
        return f"VALUES ({' '.join(map(self.variable, given))}) {{ {' '.join(f'({row})' for row in written)} }}"


class _Select:
    """One SQL query. Its text holds only names made here, and every value is a parameter."""

    def __init__(self, columns: Columns, end: float) -> None:
        self.columns, self.end = columns, end
        self.parameters: list[object] = []
        self.things: dict[str, tuple[str, str]] = {}
        """The alias and the class of each thing."""
        self.joined: list[Thing] = []

    def totals(self, totals: Sequence[Total]) -> list[list[Term | None]]:
        of, per = totals[0].of, totals[0].per
        source = self.source([*per, of], totals[0].where)
        keys = [self.key(key) for key in per]
        value = self.key(of) if any(total.function == "count" for total in totals) else self.value(of)
        owners = [self.key(Cell(each.thing)) for each in operands(of) if isinstance(each, Cell)]
        # A row that is joined to several others still counts once.
        inner = [*(f"{key} AS k{at}" for at, key in enumerate(keys)), f"{value} AS v", *owners]
        groups = [f"k{at}" for at in range(len(keys))]
        functions = [self.function(total) for total in totals]
        query = f"SELECT {', '.join(groups + functions)} FROM (SELECT {self.once(of)} {', '.join(inner)} {source})"
        rows = self.run(f"{query} GROUP BY {', '.join(groups)}" if groups else query)
        parts: tuple[Expression, ...] = (*per, *totals)
        return [[self.term(part, cell) for part, cell in zip(parts, row, strict=True)] for row in rows]

    def first(self, first: Among | First) -> list[list[Term | None]]:
        if not isinstance(first, First):
            raise _BeyondError
        source = self.source([first.key, first.sort.by], first.where)
        key, by = self.key(first.key), self.value(first.sort.by)
        best = f"max({by}) DESC" if first.sort.descending else f"min({by})"
        rows = self.run(f"SELECT {key} {source} GROUP BY 1 ORDER BY {best}, CAST({key} AS TEXT)", first)
        return [[self.term(first.key, cell)] for (cell,) in rows]

    def members(self, thing: Cell, where: Sequence[Condition]) -> list[list[Term | None]]:
        source = self.source([thing], where)
        return [[self.term(thing, cell)] for (cell,) in self.run(f"SELECT DISTINCT {self.key(thing)} {source}")]

    def run(self, query: str, first: First | None = None) -> list[Any]:
        limit = f"{first.limit:d} OFFSET {first.offset:d}" if first else _MOST_GROUPS + 1
        try:
            rows = self.columns.rows(f"{query} LIMIT {limit}", self.parameters, self.end)
        except sqlite3.Error as error:
            if time.monotonic() > self.end:
                raise GraphUnavailableError(OUT_OF_TIME) from error
            raise _BeyondError from error
        if len(rows) > _MOST_GROUPS:
            raise _BeyondError
        return rows

    def source(self, values: Sequence[Expression], where: Sequence[Condition]) -> str:
        """The FROM and the WHERE."""
        if any(isinstance(each, Total) for value in values for each in operands(value)):
            raise _BeyondError
        cells = [each for part in (*values, *where) for each in operands(part) if isinstance(each, Cell)]
        self.joined = spanned(cell.thing for cell in cells)
        tests = [test for thing in self.joined for test in self.join(thing)]
        either = [each for part in where if isinstance(part, Either) for each in operands(part)]
        tests += (
            f"{self.place(cell)} IS NOT NULL"
            for cell in cells
            if not cell.sparse or cells.count(cell) > either.count(cell)
        )
        if any(isinstance(each, Cell) and each.loose for each in operands(values[-1])):
            tests.append(f"{self.value(values[-1])} IS NOT NULL")
        tests += map(self.condition, where)
        tables = (f"{self.columns.tables[owner]} AS {alias}" for alias, owner in self.things.values())
        return f"FROM {', '.join(tables)} WHERE {' AND '.join(tests) or 1}"

    def join(self, thing: Thing) -> list[str]:
        node = thing.node
        if (
            len(node.classes) != 1
            or node.classes[0] not in self.columns.tables
            or node != Node(node.terms, node.classes)
        ):
            raise _BeyondError
        self.things[thing.name] = f"a{len(self.things)}", node.classes[0]
        tests = [self.one_of(Cell(thing), node.terms)] if node.terms else []
        if thing.parent and thing.edge and thing.parent.name in self.things:
            start, end = (thing, thing.parent) if thing.edge.inverse else (thing.parent, thing)
            link = Cell(start, thing.edge.property)
            if self.holds(link) != self.things[end.name][1]:
                raise _BeyondError
            tests.append(f"{self.place(link)} = {self.place(Cell(end))}")
        return tests

    def once(self, of: Expression) -> str:
        """No row repeats if every link points away from the thing that is totalled."""
        starts = {each.thing.name for each in operands(of) if isinstance(each, Cell)}
        ends = [t.parent.name if t.edge.inverse else t.name for t in self.joined[1:] if t.parent and t.edge]
        return "" if len({*ends}) == len(ends) and starts - {*ends} else "DISTINCT"

    def stored(self, cell: Cell) -> Stored:
        owner = self.things[cell.thing.name][1]
        stored = self.columns.columns.get(cell.property) if cell.property else Stored(owner, "rowid", owner)
        if stored is None or stored.owner != owner:
            raise _BeyondError
        return stored

    def holds(self, value: Expression) -> str:
        if isinstance(value, Total) and value.function in ("min", "max"):
            return self.holds(value.of)
        return self.stored(value).holds if isinstance(value, Cell) else "number"

    def place(self, cell: Cell) -> str:
        return f"{self.things[cell.thing.name][0]}.{self.stored(cell).name}"

    def key(self, value: Expression) -> str:
        """A value that is told from others, or given back."""
        if not isinstance(value, Cell) or self.stored(value).mixed:
            raise _BeyondError
        return f"substr({self.place(value)}, 1, {value.digits:d})" if value.digits else self.place(value)

    def value(self, value: Expression) -> str:
        """A value that is compared or reckoned with."""
        if isinstance(value, Total):
            return self.scalar(value)
        if isinstance(value, Arithmetic):
            if value.sign == "/" or {self.holds(value.left), self.holds(value.right)} != {"number"}:
                raise _BeyondError
            return f"({self.value(value.left)} {value.sign} {self.value(value.right)})"
        stored, place = self.stored(value), self.place(value)
        if (stored.holds, value.kind) not in (("number", "number"), (XSD + "date", "date")):
            raise _BeyondError
        if stored.mixed and not (value.loose and value.kind == "number"):
            raise _BeyondError
        return f"iif(typeof({place}) = 'text', NULL, {place})" if stored.mixed else place

    def scalar(self, total: Total) -> str:
        if total.per or (total.function != "count" and kind_of(total.of) != "number"):
            raise _BeyondError
        ((found,),) = _Select(self.columns, self.end).totals([total])
        return self.parameter(float(found.value) if isinstance(found, Literal) else None)

    def function(self, total: Total) -> str:
        if total.function == "count":
            return "count(DISTINCT v)" if isinstance(total.of, Cell) and total.of.property else "count(*)"
        self.value(total.of)
        if total.function in ("min", "max"):
            return f"{total.function}(v)"
        if self.holds(total.of) != "number" or total.function not in ("sum", "avg"):
            raise _BeyondError
        return f"coalesce({total.function}(v), 0)"

    def parameter(self, value: object) -> str:
        self.parameters.append(value)
        return f"?{len(self.parameters)}"

    def condition(self, condition: Condition) -> str:
        if isinstance(condition, Exists):
            return "1"
        if isinstance(condition, Either):
            return f"({' OR '.join(map(self.condition, condition.tests))})"
        if not isinstance(condition, Test) or isinstance(condition.left, Total):
            raise _BeyondError
        left, relation, right = condition.left, condition.relation, condition.right
        if relation not in (*_COMPARISONS, *_TEXT_TESTS):
            raise _BeyondError
        if isinstance(right, tuple):
            return f"{'NOT ' * (relation == '!=')}({self.one_of(left, right)})"
        if isinstance(right, str):
            if self.holds(left) not in ("text", XSD + "date"):
                raise _BeyondError
            if relation in _TEXT_TESTS:
                return f"{relation}({self.key(left)}, {self.parameter(right.lower())})"
            return f"substr({self.key(left)}, 1, {len(right)}) {relation} {self.parameter(right)}"
        if self.holds(left) != "number" and not (isinstance(right, Cell) and self.holds(right) == self.holds(left)):
            raise _BeyondError
        limit = self.parameter(right) if isinstance(right, int | float) else self.value(right)
        return f"{self.value(left)} {relation} {limit}"

    def one_of(self, value: Expression, terms: Sequence[Term]) -> str:
        holds = self.holds(value)
        if holds.startswith(SHEETS):
            start = f"{holds}/row="
            wanted: list[object] = [int(t[len(start) :]) for t in terms if isinstance(t, str) and t.startswith(start)]
        elif any(isinstance(term, str) for term in terms) or holds == XSD + "dateTime":
            raise _BeyondError
        else:
            wanted = [term.value for term in terms if not isinstance(term, str)]
        key = f"CAST({self.key(value)} AS TEXT)" if holds == "number" else self.key(value)
        return f"{key} IN ({', '.join(map(self.parameter, wanted)) or 0})"

    def term(self, value: Expression, cell: Any) -> Term | None:
        holds = self.holds(value)
        if cell is None:
            return None
        if isinstance(value, Cell) and value.digits:
            return Literal(cell)
        if holds.startswith(SHEETS):
            return f"{holds}/row={cell}"
        if holds == "number":
            rounded = isinstance(value, Total) and value.function in ("sum", "avg") and isinstance(cell, float)
            return numeric_literal(Decimal(f"{cell:.{_DIGITS}g}" if rounded else repr(cell)))
        return Literal(cell, "" if holds == "text" else holds)
