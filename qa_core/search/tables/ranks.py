"""The order of a table, and the superlatives and top N that choose its rows."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from qa_core.graph.table import (
    Cell,
    Condition,
    Exists,
    Expression,
    First,
    Sort,
    Test,
    Total,
    kind_of,
    operands,
)
from qa_core.ranking import table_features as f
from qa_core.search.tables.bound import SenselessError
from qa_core.search.tables.building import pruned, total
from qa_core.search.tables.scope import TOTALS, Scope, is_about
from qa_core.shaping.shape import Measure, Part


class Ranks:
    def __init__(self, scope: Scope) -> None:
        self.scope, self.bound, self.chooser, self.conditions = scope, scope.bound, scope.chooser, scope.conditions
        self.comparer, self.parts = scope.comparer, scope.parts
        self.order: list[Sort] = []
        self.limits = scope.of("limit")

    def _measure(self, index: int, measure: Measure) -> Expression:
        """What an order or a rank goes by."""
        if not measure.target:
            return self.scope.aggregate(index, measure)
        value = self.comparer.value(measure)
        is_stored = not measure.function or (measure.function == "count" and self.scope.is_amount(value, measure))
        if not is_stored:
            return self.scope.aggregate(index, measure)
        shared = [
            m.function for p in self.scope.of("column").values() if (m := p.measure).function in TOTALS and m.target
        ]
        part, owner = self.parts[index], next(each for each in operands(value) if isinstance(each, Cell)).thing
        # The city with the most beds has several wards.
        sign = "of several" * (not part.scale and not self.bound.determines(self.bound.things[0], owner))
        if self.scope.is_amount(value, measure) and self.chooser.whether(
            "by a sum", part.pattern, bool(shared), part.scale, sign
        ):
            return self.scope.aggregate(index, replace(measure, function=shared[0] if shared else "sum"))
        return value

    def add_orders(self) -> None:
        for index, part in self.scope.of("order").items():
            by = self._measure(index, part.measure)
            self.order.append(Sort(by, part.relation == "descending"))
            self.scope.measures.append(by)

    def add_directions(self, columns: Sequence[Expression]) -> None:
        for part in self.scope.of("direction").values():
            by = self.order.pop().by if self.order else columns[0]
            self.order.append(Sort(by, part.more))

    def add_first(self) -> None:
        """ "The top three by price"."""
        _, part = self.limits.popitem()
        if self.limits or not self.order or not part.operand or part.operand.kind == "ordinal":
            raise SenselessError
        is_directed = self.scope.of("direction") or any(
            each.relation != "=" for each in self.scope.of("order").values()
        )
        sort = self.order[0] = self.order[0] if is_directed else replace(self.order[0], descending=True)
        key = self._ranked(sort.by)
        where = pruned([*self.scope.plain, *self.scope.derived], [key, sort.by])
        self.scope.derived.append(
            First(key, sort, int(part.operand.number), 0, () if isinstance(sort.by, Total) else where)
        )

    def _ranked(self, by: Expression) -> Cell:
        first = next(operands(by))
        return first.per[0] if isinstance(first, Total) else Cell(first.thing)

    def add_rank(self, index: int, part: Part) -> None:
        if part.pattern == "rank_commonest":
            by: Expression = self._commonest(index)
        else:
            by = self._measure(index, part.measure)
        if kind_of(by) == "resource":
            raise SenselessError
        more = part.more != self.bound.is_turned(part.measure.target)
        key, where = self._ranked(by), self._rivals(index, by)
        near = min(self.limits, key=lambda place: abs(place - index), default=None)
        number = part.operand or (self.limits.pop(near).operand if near is not None else None)
        if number and (number.kind == "ordinal" or number.number > 1):
            limit, offset = (1, int(number.number) - 1) if number.kind == "ordinal" else (int(number.number), 0)
            self.scope.derived.append(First(key, Sort(by, more), limit, offset, pruned(where, [key, by])))
            self.order += [Sort(by, more)] * (not self.order and not self._is_summed_up())
        else:
            per = [group for group in self.scope.groups if not self.bound.fixes(group, key)]
            self.scope.derived.append(Test(by, "=", total("max" if more else "min", by, per, where)))
        self.scope.measures.insert(0, by)

    def _is_summed_up(self) -> bool:
        return all(part.measure.function for part in self.scope.of("column", "thing").values())

    def _commonest(self, index: int) -> Total:
        """ "The most common genre", or "which genre is the most common"."""
        heads = self.scope.of("column", "thing", "mention", "echo")
        nearest = sorted(
            heads, key=lambda place: (place != index + 1, place > index, heads[place].kind == "mention", place)
        )
        targets = [
            target for place in nearest if (target := heads[place].measure.target) and not heads[place].measure.function
        ]
        options = dict.fromkeys(self.bound.cell(target) for target in targets[:3])
        key = self.chooser.among(
            [
                (cell, f.KEY.of("commonest", rank) + f.KEY.of("commonest", self.bound.sort_of(cell)))
                for rank, cell in enumerate(options)
            ]
        )
        counted = self.scope.counted(index)
        if self.bound.fixes(key, counted):
            others = [thing for thing in self.bound.things if not self.bound.fixes(key, Cell(thing))]
            holder = others[-1] if others else self.bound.referrer(key.thing)
            if holder is None:
                raise SenselessError
            counted = Cell(holder)
        return total("count", counted, [key], self.scope.plain)

    def _rivals(self, index: int, by: Expression) -> list[Condition]:
        """The conditions on those that compete. In "the girls of the largest school", no school is left out."""
        if isinstance(by, Total):
            return [each for each in self.scope.derived if is_about(each, by.per)]
        everything = [*self.scope.plain, *self.scope.derived]
        thing, head = self._ranked(by).thing, self.bound.things[0]
        if self.bound.determines(thing, head):
            return everything
        own = [
            each
            for clause in self.conditions.clauses
            for each in clause.conditions
            if clause.part > index or all(isinstance(one, Cell) and one.thing == thing for one in operands(each))
        ]
        if self.chooser.whether("best of those joined"):
            return [*everything, Exists(Cell(head))]
        return [*own, *self.scope.derived]
