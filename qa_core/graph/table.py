"""The relational top of a query: columns, totals, conditions and order, over a tree of sets.

Each value knows the thing that it belongs to, and each thing knows how it is joined to its parent. So a table has no
list of joins: it joins just the things that its columns and conditions speak of, and those between them.
"""

from __future__ import annotations

import typing
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass

from qa_core.graph.query import Edge, Kind, Literal, Node, Term
from qa_core.graph.vocabulary import XSD

Function = typing.Literal["count", "sum", "avg", "min", "max"]
Sign = typing.Literal["+", "-", "*", "/"]
Relation = typing.Literal["<", "<=", "=", "!=", ">=", ">", "contains", "starts", "ends"]
Row = tuple[Term | None, ...]

MOST_ROWS = 10_000
"""A longer result is cut, and says so. Totals are taken before the cut."""


@dataclass(frozen=True, slots=True)
class Thing:
    """A member of `node`. If it has a parent, `edge` leads from the parent to it."""

    name: str
    """Of its variable. No two things of a table share one."""
    node: Node
    parent: Thing | None = None
    edge: Edge | None = None

    def __hash__(self) -> int:
        return hash(self.name)

    def lineage(self) -> Iterator[Thing]:
        thing: Thing | None = self
        while thing:
            yield thing
            thing = thing.parent


@dataclass(frozen=True, slots=True)
class Cell:
    """A thing's value for a property, or with no property the thing itself."""

    thing: Thing
    property: str = ""
    kind: Kind = "resource"
    loose: bool = False
    """Whether some values are not typed as `kind` says, as a number that is stored as a string."""
    sparse: bool = False
    """Whether some things lack it."""
    digits: int = 0
    """Of a date, how much is kept: 4 for its year, 7 for its month, or 0 for all of it."""
    language: str = ""
    """Of a text that comes in several."""


@dataclass(frozen=True, slots=True)
class Total:
    """One value for all that meet `where`, or one for each value of `per`. Each thing counts once."""

    function: Function
    of: Expression
    per: tuple[Cell, ...] = ()
    where: tuple[Condition, ...] = ()


@dataclass(frozen=True, slots=True)
class Arithmetic:
    sign: Sign
    left: Expression
    right: Expression


Expression = Cell | Total | Arithmetic


@dataclass(frozen=True, slots=True)
class Test:
    """`right` is another expression, some terms to be one of, a number, or a string.

    A string is a date, compared at its own precision, or the text that is looked for.
    """

    left: Expression
    relation: Relation
    right: Expression | tuple[Term, ...] | float | str


@dataclass(frozen=True, slots=True)
class Exists:
    cell: Cell


@dataclass(frozen=True, slots=True)
class Either:
    tests: tuple[Test, ...]


@dataclass(frozen=True, slots=True)
class Among:
    """`key` is in a set of its own: those for which all the conditions of some option hold.

    Two of these give an intersection, two options a union, and a negated one a difference.
    """

    key: Cell
    options: tuple[tuple[Condition, ...], ...]
    negated: bool = False


@dataclass(frozen=True, slots=True)
class Sort:
    by: Expression
    descending: bool = False


@dataclass(frozen=True, slots=True)
class First:
    """`key` is one of the first that meet `where`."""

    key: Cell
    sort: Sort
    limit: int
    offset: int = 0
    where: tuple[Condition, ...] = ()


Condition = Test | Exists | Either | Among | First


@dataclass(frozen=True, slots=True)
class Table:
    columns: tuple[Expression, ...]
    where: tuple[Condition, ...] = ()
    order: tuple[Sort, ...] = ()


def kind_of(expression: Expression) -> Kind:
    if isinstance(expression, Cell):
        return expression.kind
    return (
        kind_of(expression.of) if isinstance(expression, Total) and expression.function in {"min", "max"} else "number"
    )


def operands(part: Expression | Condition) -> Iterator[Cell | Total]:
    """The values that a part needs beside it. What a total or a set needs inside itself is not among them."""
    match part:
        case Cell() | Total():
            yield part
        case Arithmetic() | Test():
            yield from operands(part.left)
            if isinstance(part.right, Expression):
                yield from operands(part.right)
        case Either():
            for test in part.tests:
                yield from operands(test)
        case Exists():
            yield part.cell
        case Among() | First():
            yield part.key


def parts(root: Table | Expression | Condition) -> Iterator[Expression | Condition]:
    """Every expression and condition, at any depth."""
    inner: Iterable[Expression | Condition]
    match root:
        case Table():
            inner = (*root.columns, *root.where, *(sort.by for sort in root.order))
        case Total():
            inner = (root.of, *root.per, *root.where)
        case Arithmetic() | Test():
            inner = (root.left, root.right) if isinstance(root.right, Expression) else (root.left,)
        case Either():
            inner = root.tests
        case Among():
            inner = (root.key, *(condition for option in root.options for condition in option))
        case First():
            inner = (root.key, root.sort.by, *root.where)
        case Exists():
            inner = (root.cell,)
        case Cell():
            inner = ()
    for part in inner:
        yield part
        yield from parts(part)


def spanned(things: Iterable[Thing]) -> list[Thing]:
    """These things and those that lie between them, each after its parent."""
    lines = [list(thing.lineage())[::-1] for thing in {thing.name: thing for thing in things}.values()]
    shared = sum(len({thing.name for thing in level}) == 1 for level in zip(*lines, strict=False))
    return list({thing.name: thing for line in lines for thing in line[max(0, shared - 1) :]}.values())


def is_empty(table: Table, rows: Sequence[Row]) -> bool:
    """A total of nothing still has its row, with 0 in it, which says no more than no row does."""
    is_one_total = len(rows) == 1 and all(isinstance(each, Total) and not each.per for each in table.columns)
    return not rows or (is_one_total and all(cell in {None, Literal("0", XSD + "integer")} for cell in rows[0]))
