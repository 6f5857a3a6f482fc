"""What the columns and the ranks of one table share: its conditions and groups, and the totals taken under them."""

from __future__ import annotations

from collections.abc import Sequence
from typing import cast

from qa_core.graph.table import (
    Among,
    Cell,
    Condition,
    Either,
    Exists,
    Expression,
    Test,
    Total,
    operands,
)
from qa_core.search.tables.bound import Bound, Chooser
from qa_core.search.tables.building import total
from qa_core.search.tables.conditions import Conditions
from qa_core.shaping.shape import Measure, Part

TOTALS = {"sum", "avg", "min", "max"}


class Scope:
    def __init__(self, bound: Bound, chooser: Chooser) -> None:
        self.bound, self.chooser, self.parts, self.leads = bound, chooser, bound.parts, bound.leads
        self.conditions = Conditions(bound, chooser)
        self.comparer, self.plain = self.conditions.comparer, self.conditions.plain()
        self.groups = [bound.cell(part.measure.target) for part in self.of("group").values() if part.measure.target]
        self.groups = self.groups or self._bare_groups()
        self.derived: list[Condition] = []
        """The conditions on totals, and the ranks."""
        self.measures: list[Expression] = []
        """What the rows are chosen or sorted by, which is worth showing beside them."""

    def of(self, *kinds: str) -> dict[int, Part]:
        return {index: part for index, part in enumerate(self.parts) if part.kind in kinds}

    def _bare_groups(self) -> list[Cell]:
        """ "The average salary by department": a class after "by", of which nothing else is said."""
        last = self.parts[-1]
        is_totalled = any(part.measure.function for part in self.of("column").values())
        is_bare = is_totalled and last.kind in {"mention", "echo"} and self.leads[-1] == "by"
        return [self.bound.cell(last.measure.target)] if is_bare and last.measure.target else []

    def per(self, index: int, of: Expression) -> list[Cell]:
        counted = next(each for each in operands(of) if isinstance(each, Cell))
        groups = [group for group in self.groups if group != counted]
        return groups or [self.conditions.heads.key(index, counted)]

    def counted(self, index: int) -> Cell:
        """What is counted when no word says: the rows that the head of the question has several of."""
        said = (part.measure for part in self.parts if part.measure.function == "count" and part.measure.target)
        if measure := next((each for each in said if each is not self.parts[index].measure), None):
            return cast(Cell, self.comparer.value(measure))
        bound = self.bound
        ends = [thing for thing in bound.things if all(bound.determines(thing, other) for other in bound.things)]
        return Cell((ends or bound.things)[-1])

    def aggregate(self, index: int, measure: Measure, per: Sequence[Cell] | None = None) -> Expression:
        """A measure for each group, or for each of whatever the part speaks of."""
        value = self.comparer.value(measure) if measure.target else self.counted(index)
        function = "count" if measure.counts else measure.function
        if function == "count" and self.is_amount(value, measure):
            function = "sum"
        return total(function, value, self.per(index, value) if per is None else per, self.plain)

    def is_amount(self, value: Expression, measure: Measure) -> bool:
        """ "The number of pages" is a stored number, and no count."""
        return isinstance(value, Cell) and self.bound.sort_of(value) == "number" and not measure.distinct

    def add_tallies(self) -> None:
        measure = Measure()
        for index in self.conditions.tallies:
            part = self.parts[index]
            measure = part.measure if part.measure.function else measure
            left = self.aggregate(index, measure)
            tests = self.comparer.tests(part, left)
            last = self.derived[-1] if self.derived else None
            if self.parts[index - 1].kind == "or" and isinstance(last, Test) and last.left == left:
                self.derived[-1] = Either((last, cast(Test, tests[0])))
            elif self.parts[index - 1].kind == "or" and last:
                self.derived[-1] = Among(cast(Total, left).per[0], ((last,), tuple(tests)))
            elif self.parts[index - 1].kind == "or" or self.parts[index + 1 :][:1] == (self.of("or").get(index + 1),):
                self._tally_or(index, cast(Total, left), tests)
            else:
                self.derived += tests
                self.measures.append(left)

    def _tally_or(self, index: int, left: Total, tests: Sequence[Condition]) -> None:
        """ "With two books or born in Lyon": the other side is then no condition on what is counted."""
        others = [each for each in self.plain if not isinstance(each, Exists)]
        if not others:
            self.derived += tests
            return
        self.plain.remove(others[-1])
        alone = self.comparer.tests(self.parts[index], total(left.function, left.of, left.per, self.plain))
        self.derived.append(Among(left.per[0], (tuple(alone), (others[-1],))))


def is_about(condition: Condition, keys: Sequence[Cell]) -> bool:
    """Whether it chooses among the values of these keys."""
    return any(each in keys or (isinstance(each, Total) and each.per == tuple(keys)) for each in operands(condition))
