"""How `sparql.write` writes a table. Each total and each set is a subquery, so that no join can count a thing twice."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from typing import Protocol

from qa_core.graph.query import Link, Literal, Node, Term
from qa_core.graph.table import (
    Among,
    Arithmetic,
    Cell,
    Condition,
    Either,
    Expression,
    First,
    Sort,
    Table,
    Test,
    Thing,
    Total,
    kind_of,
    operands,
    spanned,
)
from qa_core.graph.vocabulary import XSD
from qa_core.text import fold, iri_words

_NUMBER = '"^ *[-+]?[0-9]*[.]?[0-9]+([eE][-+]?[0-9]+)? *$"'
_TEXT_TESTS = {"contains": "CONTAINS", "starts": "STRSTARTS", "ends": "STRENDS"}


class SetWriter(Protocol):
    """The part of the writing that knows sets."""

    name: Callable[[Term], str]

    def members(self, node: Node, variable: str) -> list[str]: ...

    def triple(self, link: Link, near: str, far: str) -> str: ...


def block(head: str, lines: Sequence[str], tail: str = "") -> list[str]:
    return [f"{head} {{".lstrip(), *(f"  {line}" for line in lines), f"}} {tail}".rstrip()]


class TableWriter:
    def __init__(self, sets: SetWriter) -> None:
        self.sets = sets
        self._variables: dict[object, str] = {}

    def select(self, table: Table, limit: int | None = None) -> list[str]:
        """The variables are the table's columns, in their order."""
        tail = self._order(table.order) + ("" if limit is None else f" LIMIT {limit:d}")
        totals = [column for column in table.columns if isinstance(column, Total)]
        needed = [*table.columns, *(sort.by for sort in table.order)]
        if totals and not table.where and len(self._batches(totals)) == 1 and {*needed} <= {*totals, *totals[0].per}:
            return self._totals(totals, table.columns, tail)
        # A thing that lacks one of several values still has its row.
        optional = [each for each in needed if isinstance(each, Cell) and each.sparse and len(needed) > 1]
        head = " ".join(map(self._projected, table.columns))
        return block(f"SELECT DISTINCT {head} WHERE", self._body(needed, table.where, optional), tail)

    def variable(self, value: Expression) -> str:
        if isinstance(value, Cell) and not value.property:
            return f"?{value.thing.name}"
        key = (value.thing.name, value.property, value.digits, value.language) if isinstance(value, Cell) else value
        if key not in self._variables:
            if isinstance(value, Cell):
                words = re.findall("[a-z0-9]+", fold(iri_words(value.property)))
                stem = "_".join([value.thing.name, *(word for word in words if word != value.thing.name)]).strip("_")
                stem += "_value" * (stem == value.thing.name)
            else:
                stem = f"{value.function}_" if isinstance(value, Total) else "result_"
                stem += str(1 + sum(not isinstance(other, tuple) for other in self._variables))
            while f"?{stem}" in self._variables.values():
                stem += "_"
            self._variables[key] = f"?{stem}"
        return self._variables[key]

    def _projected(self, value: Expression) -> str:
        variable = self.variable(value)
        return f"({self._value(value)} AS {variable})" if isinstance(value, Arithmetic) else variable

    def _value(self, value: Expression) -> str:
        """As it is compared or reckoned with."""
        if isinstance(value, Arithmetic):
            left = self._value(value.left)
            # Some stores divide whole numbers as whole numbers.
            return f"({left}{' * 1.0' * (value.sign == '/')} {value.sign} {self._value(value.right)})"
        if isinstance(value, Cell) and value.loose and value.kind == "number":
            return f"{self.sets.name(XSD + 'double')}(STR({self.variable(value)}))"
        return f"STR({self.variable(value)})" if isinstance(value, Cell) and value.loose else self.variable(value)

    def _guards(self, values: Iterable[Expression]) -> list[str]:
        """Filters that keep out the strings that are no numbers, since one of them would void a whole sum."""
        cells = (cell for value in values for cell in operands(value) if isinstance(cell, Cell))
        loose = (self.variable(cell) for cell in cells if cell.loose and cell.kind == "number")
        return [f"FILTER(REGEX(STR({variable}), {_NUMBER}))" for variable in dict.fromkeys(loose)]

    def _order(self, order: Sequence[Sort]) -> str:
        keys = (f"{'DESC' if sort.descending else 'ASC'}({self._value(sort.by)})" for sort in order)
        return f"ORDER BY {' '.join(keys)}" if order else ""

    def _body(
        self, values: Sequence[Expression], where: Sequence[Condition], optional: Sequence[Cell] = ()
    ) -> list[str]:
        """The patterns that bind these values, and the conditions."""
        needed = list(dict.fromkeys(each for part in (*where, *values) for each in operands(part)))
        totals = [each for each in needed if isinstance(each, Total)]
        sets = [each for each in where if isinstance(each, First) or (isinstance(each, Among) and not each.negated)]
        bound = list(dict.fromkeys([*(key for total in totals for key in total.per), *(each.key for each in sets)]))
        cells = [each for each in needed if isinstance(each, Cell) and each not in bound]
        # A store starts from the things that are named, if they come first.
        listed = [each for each in where if isinstance(each, Test) and _names_things(each)]
        lines = [f"VALUES {self.variable(each.left)} {{ {self._terms(each, ' ')} }}" for each in listed]
        lines += [line for batch in self._batches(totals) for line in block("", self._totals(batch))]
        lines += [line for each in sets for line in self._set(each)]
        # What a subquery gives needs no pattern, unless it has to be tied to something else.
        if cells or len({*(total.per for total in totals if total.per), *((each.key,) for each in sets)}) > 1:
            required = {each for part in where if not isinstance(part, Either) for each in operands(part)}
            required |= {each for value in values for each in operands(value)} - {*optional}
            loosely = {each for part in where if isinstance(part, Either) for each in operands(part)}
            spare = [cell for cell in cells if cell.sparse and cell in {*optional, *loosely} - required]
            lines += self._patterns([cell for cell in (*bound, *cells) if cell not in spare], spare)
        for each in where:
            if isinstance(each, Among) and each.negated:
                # Virtuoso ignores a MINUS that holds a subquery.
                mark = self._variables.setdefault(each, f"?excluded_{len(self._variables)}")
                marked = block(f"SELECT {self.variable(each.key)} (1 AS {mark}) WHERE", self._set(each))
                lines += [*block("OPTIONAL", marked), f"FILTER(!BOUND({mark}))"]
            elif isinstance(each, Either):
                lines.append(f"FILTER({' || '.join(f'({self._test(test)})' for test in each.tests)})")
            elif isinstance(each, Test) and each not in listed:
                lines.append(f"FILTER({self._test(each)})")
        return lines

    def _patterns(self, cells: Sequence[Cell], optional: Sequence[Cell]) -> list[str]:
        """From the first thing outward, so that each pattern shares a variable with one before it."""
        things = spanned(cell.thing for cell in (*cells, *optional))
        lines: list[str] = []
        seen: set[str] = set()

        def visit(thing: Thing, joined: list[str]) -> None:
            seen.add(thing.name)
            variable = f"?{thing.name}"
            lines.extend(joined + self.sets.members(thing.node, variable))
            lines.extend(self._fact(cell) for cell in cells if cell.property and cell.thing.name == thing.name)
            for other in things:
                child, parent = (other, thing) if other.parent == thing else (thing, other)
                if other.name not in seen and child.parent == parent and child.edge:
                    visit(other, [self.sets.triple(Link((child.edge,), Node()), f"?{parent.name}", f"?{child.name}")])

        visit((*cells, *optional)[0].thing, [])
        return lines + [f"OPTIONAL {{ {self._fact(cell)} }}" for cell in optional]

    def _fact(self, cell: Cell) -> str:
        if cell.digits:
            whole = replace(cell, digits=0)
            cut = f"SUBSTR(STR({self.variable(whole)}), 1, {cell.digits:d})"
            return f"{self._fact(whole)} BIND({cut} AS {self.variable(cell)})"
        fact = f"?{cell.thing.name} {self.sets.name(cell.property)} {self.variable(cell)} ."
        tag = self.sets.name(Literal(cell.language))
        return f"{fact} FILTER(LANGMATCHES(LANG({self.variable(cell)}), {tag}))" if cell.language else fact

    def _set(self, members: Among | First) -> list[str]:
        key = self.variable(members.key)
        if isinstance(members, First):
            by = members.sort.by
            best = f"{'DESC(MAX' if members.sort.descending else 'ASC(MIN'}({self._value(by)}))"
            tail = f"GROUP BY {key} ORDER BY {best} STR({key}) LIMIT {members.limit:d}"
            body = self._body([members.key, by], members.where) + self._guards([by])
            return block(
                "", block(f"SELECT {key} WHERE", body, tail + f" OFFSET {members.offset:d}" * bool(members.offset))
            )
        lines: list[str] = []
        for option in members.options:
            lines += ["UNION"] * bool(lines)
            lines += block("", block(f"SELECT DISTINCT {key} WHERE", self._body([members.key], option)))
        return lines

    def _batches(self, totals: Iterable[Total]) -> list[list[Total]]:
        """The totals that one subquery can give."""
        batches: dict[object, list[Total]] = defaultdict(list)
        for total in dict.fromkeys(totals):
            batches[total.of, total.per, total.where].append(total)
        return list(batches.values())

    def _totals(self, totals: Sequence[Total], shown: Sequence[Expression] = (), tail: str = "") -> list[str]:
        of, per, where = totals[0].of, totals[0].per, totals[0].where
        keys = " ".join(map(self.variable, per))
        body = self._body([*per, of], where) + self._guards([of])
        values = list(operands(of))
        owners = [Cell(each.thing) for each in values if isinstance(each, Cell)]
        owners += [key for each in values if isinstance(each, Total) for key in each.per]
        cells = [each for part in (*per, *where, of) for each in operands(part) if isinstance(each, Cell)]
        if {"sum", "avg"} & {total.function for total in totals} and len(spanned(c.thing for c in owners + cells)) > 1:
            kept: list[Expression] = [*per, *owners, *values]
            distinct = " ".join(dict.fromkeys(map(self.variable, kept)))
            body = block(f"SELECT DISTINCT {distinct} WHERE", body)

        def projected(value: Expression) -> str:
            if not isinstance(value, Total):
                return self.variable(value)
            inside = f"DISTINCT {self.variable(of)}" if value.function == "count" else self._value(of)
            return f"({value.function.upper()}({inside}) AS {self.variable(value)})"

        columns: Sequence[Expression] = shown or [*per, *totals]
        head = " ".join(map(projected, columns))
        return block(f"SELECT {head} WHERE", body, (f"GROUP BY {keys} " * bool(per) + tail).strip())

    def _terms(self, test: Test, separator: str) -> str:
        assert isinstance(test.right, tuple)
        terms = (term if isinstance(term, str) else Literal(term.value) for term in test.right)
        return separator.join(dict.fromkeys(map(self.sets.name, terms)))

    def _test(self, test: Test) -> str:
        left, relation, right = test.left, test.relation, test.right
        if isinstance(right, tuple):
            # By its text, a value is found whatever language or datatype it was stored with.
            value = self.variable(left) if isinstance(right[0], str) else f"STR({self.variable(left)})"
            return f"{value} {'NOT IN' if relation == '!=' else 'IN'} ({self._terms(test, ', ')})"
        if isinstance(right, str):
            text = f"STR({self.variable(left)})"
            if relation in _TEXT_TESTS:
                return f"{_TEXT_TESTS[relation]}(LCASE({text}), {self.sets.name(Literal(right.lower()))})"
            return f"SUBSTR({text}, 1, {len(right)}) {relation} {self.sets.name(Literal(right))}"
        limit = self._value(right) if isinstance(right, Expression) else f"{right:.15g}"
        if kind_of(left) == "date" and isinstance(right, Expression):
            return f"STR({self.variable(left)}) {relation} STR({self.variable(right)})"
        guards = (guard.removeprefix("FILTER(")[:-1] for guard in self._guards([left]))
        return " && ".join([*guards, f"{self._value(left)} {relation} {limit}"])


def _names_things(test: Test) -> bool:
    return test.relation == "=" and isinstance(test.right, tuple) and all(isinstance(term, str) for term in test.right)
