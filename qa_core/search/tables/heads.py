"""What a count, a negation or an "and" is about, and the clauses that have to be joined on it."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple, cast

from qa_core.graph.table import (
    Among,
    Cell,
    Condition,
    Either,
    Exists,
    Test,
    operands,
)
from qa_core.ranking import table_features as f
from qa_core.ranking.table_features import Evidence
from qa_core.search.tables.bound import Bound, Chooser
from qa_core.search.tables.building import pruned


class Clause(NamedTuple):
    part: int
    """Its index."""
    conditions: tuple[Condition, ...]
    after_or: bool = False


class Heads:
    def __init__(self, bound: Bound, chooser: Chooser) -> None:
        self.bound, self.chooser, self.parts, self.leads = bound, chooser, bound.parts, bound.leads
        self._keys: dict[Cell | None, Cell] = {}

    def key(self, index: int, apart_from: Cell | None) -> Cell:
        """What the part at an index says something of, when it takes several rows to tell: its grammatical head."""
        if apart_from not in self._keys:
            self._keys[apart_from] = self.chooser.among(self._heads(index, apart_from))
        return self._keys[apart_from]

    def _heads(self, index: int, apart_from: Cell | None) -> list[tuple[Cell, Evidence]]:
        bound = self.bound
        heads = [
            (place, bound.cell(part.measure.target))
            for place, part in enumerate(self.parts)
            if part.kind in {"thing", "mention", "column", "echo"} and part.measure.target
            if part.measure.function in {"", "count"} and part.measure.target.kind != "value"
            if not part.measure.function or (place < index and bound.cell(part.measure.target) != apart_from)
        ]
        before = [cell for place, cell in heads if place < index] or [cell for _, cell in heads]
        before = [
            cell
            for cell in before
            if not (apart_from and bound.fixes(cell, apart_from) and cell.thing == apart_from.thing)
        ]
        options: dict[Cell, Evidence] = {}
        for cell in (*before[:2], *before[-1:]):
            is_first, is_nearest = cell == before[0], cell == before[-1]
            place = f.KEY.of("first", value=is_first) + f.KEY.of("nearest", value=is_nearest)
            if cell.property:
                sort = f.KEY.of("value", bound.sort_of(cell)) + f.KEY.of("value", "unique", value=bound.is_unique(cell))
                options.setdefault(cell, place + sort)
            thing = Cell(cell.thing)
            if not (apart_from and bound.determines(cell.thing, apart_from.thing)):
                said = f.KEY.of("said") if thing in before else f.KEY.of("thing", "unsaid")
                options[thing] = f.KEY.of("first", value=cell.thing == before[0].thing) + said
                options[thing] += f.KEY.of("nearest", value=cell.thing == before[-1].thing)
        if not heads:
            options[Cell(bound.things[0])] = ()
        return list(options.items())

    def coordinated(self, clauses: Sequence[Clause]) -> list[Clause]:
        """Makes one clause of those that "or" joins, and of those that no single row could meet together."""
        done: list[Clause] = []
        for clause in clauses:
            is_bare = all(isinstance(each, Exists) for each in clause.conditions)
            partners = [
                place
                for place, other in enumerate(done)
                if (clause.after_or and is_bare == all(isinstance(each, Exists) for each in other.conditions))
                or _clash(other, clause)
            ]
            if not partners or (is_bare and any(later.after_or for later in clauses if later.part > clause.part)):
                done.append(clause)
                continue
            clashing = [place for place in partners if _clash(done[place], clause)]
            other = done[place := (clashing or partners)[-1]]
            is_listed = any(later.after_or for later in clauses if later.part >= clause.part)
            if is_listed or not self._are_both_meant(other, clause):
                done[place] = other._replace(conditions=(self._either(other, clause),))
            else:
                key = self.key(other.part, cast(Cell, cast(Test, clause.conditions[0]).left))
                done[place] = other._replace(
                    conditions=tuple(Among(key, (each.conditions,)) for each in (other, clause))
                )
        return done

    def _are_both_meant(self, one: Clause, other: Clause) -> bool:
        """ "Books of poetry and of drama" are of either, while "authors of poetry and drama" wrote both."""
        if not isinstance(cast(Test, other.conditions[0]).left, Cell):
            return False
        return not self.chooser.whether("and is or", self.parts[0].measure.function, self.leads[other.part])

    def _either(self, one: Clause, other: Clause) -> Condition:
        first, second = one.conditions[0], other.conditions[0]
        if (
            len(one.conditions) == len(other.conditions) == 1
            and isinstance(first, Test | Either)
            and isinstance(second, Test)
        ):
            is_twin = isinstance(first, Test) and first.left == second.left and first.relation == second.relation == "="
            if (
                isinstance(first, Test)
                and is_twin
                and isinstance(first.right, tuple)
                and isinstance(second.right, tuple)
            ):
                return replace(first, right=(*first.right, *second.right))
            tests = (*(first.tests if isinstance(first, Either) else (first,)), second)
            if len({each.thing for test in tests for each in operands(test) if isinstance(each, Cell)}) == 1:
                return Either(tests)
        key = self.key(one.part, None)
        return Among(key, tuple(pruned(each.conditions, [key]) for each in (one, other)))


def _clash(one: Clause, other: Clause) -> bool:
    """Whether two clauses ask of one value what it cannot be at once."""
    first, second = one.conditions[0], other.conditions[0]
    if not (isinstance(first, Test) and isinstance(second, Test) and first.left == second.left):
        return False
    if first.relation == second.relation == "=":
        return first.right != second.right
    if not (isinstance(first.right, float | str) and type(first.right) is type(second.right)):
        return False
    low, high = (first, second) if first.relation.startswith("<") else (second, first)
    is_apart = cast(float, low.right) < cast(float, high.right) or (low.right == high.right and low.relation == "<")
    return low.relation.startswith("<") and high.relation.startswith(">") and is_apart
