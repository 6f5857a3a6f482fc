"""Put the parts of a grounded shape together as a table: its columns, groups, totals, ranks and order."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import cast

from qa_core.graph.table import (
    Among,
    Arithmetic,
    Cell,
    Condition,
    Either,
    Exists,
    Expression,
    First,
    Sort,
    Table,
    Test,
    Total,
    kind_of,
    operands,
)
from qa_core.linking.labels import Labels
from qa_core.ranking import table_features as f
from qa_core.ranking.table_features import Evidence
from qa_core.search.tables.bound import Bound, Chooser, SenselessError, variants
from qa_core.search.tables.conditions import Conditions, pruned, total
from qa_core.search.tables.grounding import Grounding
from qa_core.shaping.shape import Measure, Part

_TOTALS = {"sum", "avg", "min", "max"}


def tables(grounding: Grounding, labels: Labels) -> Iterator[tuple[Table, Evidence]]:
    bound = Bound(grounding, labels)
    if bound.things:
        yield from variants(lambda chooser: _Assembly(bound, chooser).table())


class _Assembly:
    def __init__(self, bound: Bound, chooser: Chooser) -> None:
        self.bound, self.chooser, self.parts, self.leads = bound, chooser, bound.parts, bound.leads
        self.conditions = Conditions(bound, chooser)
        self.plain = self.conditions.plain()
        self.groups = [bound.cell(part.measure.target) for part in self._of("group").values() if part.measure.target]
        self.groups = self.groups or self._bare_groups()
        self.derived: list[Condition] = []
        """The conditions on totals, and the ranks."""
        self.measures: list[Expression] = []
        """What the rows are chosen or sorted by, which is worth showing beside them."""
        self.order: list[Sort] = []
        self.limits = self._of("limit")

    def _of(self, *kinds: str) -> dict[int, Part]:
        return {index: part for index, part in enumerate(self.parts) if part.kind in kinds}

    def _bare_groups(self) -> list[Cell]:
        """ "The average salary by department": a class after "by", of which nothing else is said."""
        last = self.parts[-1]
        is_totalled = any(part.measure.function for part in self._of("column").values())
        is_bare = is_totalled and last.kind in {"mention", "echo"} and self.leads[-1] == "by"
        return [self.bound.cell(last.measure.target)] if is_bare and last.measure.target else []

    def table(self) -> Table:
        self._tallies()
        asked = self._asked()
        self._orders()
        for index, part in reversed(self._of("rank").items()):
            self._rank(index, part)
        columns = self._columns(asked)
        self._directions(columns)
        if self.limits:
            self._first(columns)
        if all(isinstance(column, Cell) for column in columns) or self.groups:
            columns += [each for each in self.measures[:1] if not self._is_shown(each, columns)]
        columns = list(dict.fromkeys(columns))
        return Table(tuple(columns), self._where(columns), tuple(self.order))

    def _is_shown(self, measure: Expression, columns: Sequence[Expression]) -> bool:
        return measure in columns or (isinstance(measure, Total) and any(isinstance(each, Total) for each in columns))

    def _where(self, columns: Sequence[Expression]) -> tuple[Condition, ...]:
        """What a total has checked inside itself is not checked again, if its keys settle the row."""
        values = [*columns, *(sort.by for sort in self.order)]
        needed = [each for part in (*values, *self.derived) for each in operands(part)]
        totals = [each for each in needed if isinstance(each, Total)]
        cells = [each for each in needed if isinstance(each, Cell)]
        if not any(isinstance(each, Cell) or each.per for value in values for each in operands(value)):
            return ()
        keys = {key for each in totals for key in each.per}
        is_settled = bool(keys) and all(any(self.bound.fixes(key, cell) for key in keys) for cell in cells)
        inside = {each for one in totals if one.per for each in one.where}
        outer = [each for each in self.derived if each not in inside]
        return pruned([*([] if is_settled else self.plain), *outer], values)

    def _per(self, index: int, of: Expression) -> list[Cell]:
        counted = next(each for each in operands(of) if isinstance(each, Cell))
        groups = [group for group in self.groups if group != counted]
        return groups or [self.conditions.key(index, counted)]

    def _counted(self, index: int) -> Cell:
        """What is counted when no word says: the rows that the head of the question has several of."""
        said = (part.measure for part in self.parts if part.measure.function == "count" and part.measure.target)
        if measure := next((each for each in said if each is not self.parts[index].measure), None):
            return cast(Cell, self.conditions.value(measure))
        bound = self.bound
        ends = [thing for thing in bound.things if all(bound.determines(thing, other) for other in bound.things)]
        return Cell((ends or bound.things)[-1])

    def _aggregate(self, index: int, measure: Measure, per: Sequence[Cell] | None = None) -> Expression:
        """A measure for each group, or for each of whatever the part speaks of."""
        value = self.conditions.value(measure) if measure.target else self._counted(index)
        function = "count" if measure.counts else measure.function
        if function == "count" and self._is_amount(value, measure):
            function = "sum"
        return total(function, value, self._per(index, value) if per is None else per, self.plain)

    def _is_amount(self, value: Expression, measure: Measure) -> bool:
        """ "The number of pages" is a stored number, and no count."""
        return isinstance(value, Cell) and self.bound.sort_of(value) == "number" and not measure.distinct

    def _tallies(self) -> None:
        measure = Measure()
        for index in self.conditions.tallies:
            part = self.parts[index]
            measure = part.measure if part.measure.function else measure
            left = self._aggregate(index, measure)
            tests = self.conditions.tests(part, left)
            last = self.derived[-1] if self.derived else None
            if self.parts[index - 1].kind == "or" and isinstance(last, Test) and last.left == left:
                self.derived[-1] = Either((last, cast(Test, tests[0])))
            elif self.parts[index - 1].kind == "or" and last:
                self.derived[-1] = Among(cast(Total, left).per[0], ((last,), tuple(tests)))
            elif self.parts[index - 1].kind == "or" or self.parts[index + 1 :][:1] == (self._of("or").get(index + 1),):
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
        alone = self.conditions.tests(self.parts[index], total(left.function, left.of, left.per, self.plain))
        self.derived.append(Among(left.per[0], (tuple(alone), (others[-1],))))

    def _asked(self) -> list[tuple[int, Measure]]:
        """With the functions and the nouns that a list shares: "the minimum and maximum price and weight"."""
        asked = [(index, part.measure) for index, part in self._of("column", "thing").items()]
        if self._is_of_two_classes():
            raise SenselessError
        mentions = [(index, part.measure) for index, part in self._of("mention").items()]
        if asked and mentions and mentions[0][0] < asked[0][0] and self.leads[asked[0][0]] == "and":
            asked.insert(0, mentions[0])  # "The nurses and their salaries"
        if any(measure.function == "count" for _, measure in asked):  # "How many are there in total?"
            asked = [(index, measure) for index, measure in asked if measure.target or measure.function != "sum"]
        for place, (index, measure) in enumerate(asked):
            if not measure.target and measure.function in _TOTALS:
                nouns = [
                    m
                    for _, m in (*asked[place + 1 :], *reversed(asked[:place]))
                    if m.target and m.target.kind == "field"
                ]
                if not nouns or kind_of(self.conditions.value(nouns[0])) not in {"number", "date"}:
                    raise SenselessError
                asked[place] = index, replace(nouns[0], function=measure.function)
            elif place and not measure.function and measure.target and self.leads[index] in {"and", "comma"}:
                before = asked[place - 1][1].function
                if before in _TOTALS and kind_of(self.conditions.value(measure)) == "number":
                    asked[place] = index, replace(measure, function="" if self.chooser.whether("unshared") else before)
        return asked

    def _is_of_two_classes(self) -> bool:
        """ "The phones of the customers and the suppliers" are in no one table."""
        kinds, leads = [part.kind for part in self.parts[-3:]], self.leads[-2:]
        return kinds == ["column", "mention", "mention"] and leads[0] in {"of", "preposition"} and leads[1] == "and"

    def _is_total(self, measure: Measure) -> bool:
        if measure.function == "count" and measure.target and self._is_amount(self.conditions.value(measure), measure):
            if self.groups and all(self.bound.fixes(key, self.bound.cell(measure.target)) for key in self.groups):
                return False
            signs = ("grouped" * bool(self.groups), "narrowed" * any(isinstance(each, Test) for each in self.plain))
            return not self.chooser.whether("stored amount", *signs, "ranked" * bool(self._of("rank")))
        return measure.function not in {"", "everything"}

    def _columns(self, asked: Sequence[tuple[int, Measure]]) -> list[Expression]:
        bound, value = self.bound, self.conditions.value
        totalled = {index for index, measure in asked if self._is_total(measure)}
        plain = {
            index: value(measure)
            for index, measure in asked
            if index not in totalled and measure.function != "everything"
        }
        cells = [each for each in plain.values() if isinstance(each, Cell)]
        per = self._keys(cells, [measure for index, measure in asked if index in totalled]) if totalled else []
        columns: list[Expression] = []
        for index, measure in asked:
            if index in totalled:
                columns += self._total_columns(index, measure, per)
            elif index not in plain:
                columns += bound.everything(self.conditions.key(len(self.parts), None).thing)
            else:
                columns.append(plain[index])
        if not asked:
            heads = [part.measure.target for part in self._of("mention").values() if part.measure.target]
            is_first = bool(heads) and heads[0].kind == "class" and not self._of("condition", "echo").keys() & {0}
            self.chooser.evidence += f.NOTHING_ASKED(not is_first and not self._unasked().property)
            columns.append(bound.cell(heads[0]) if is_first else self._unasked())
        self.chooser.evidence += f.REPEATED_COLUMN(len(columns) - len({*columns}))
        tested = {each.left for each in self.plain if isinstance(each, Test) and each.relation == "="}
        self.chooser.evidence += f.TESTED_COLUMN(tested.issuperset(columns))
        self.chooser.evidence += f.MANY_COLUMN(sum(not bound.determines(cells[0].thing, cell.thing) for cell in cells))
        # A group is named in its row, unless a column does that already.
        keys = [key for column in columns if isinstance(column, Total) for key in column.per] or self.groups
        names = [each for each in cells if bound.sort_of(each) in {"name", "itself"} or bound.is_unique(each)]
        unnamed = [key for key in keys if key not in cells and not any(bound.fixes(key, each) for each in names)]
        columns = [*dict.fromkeys(unnamed), *self._without_heads(columns)]
        shown = [
            each for column in columns for each in (bound.shown(column) if isinstance(column, Cell) else (column,))
        ]
        # A key that no word asked for as a key stands for its thing.
        keys = [each for each in columns if isinstance(each, Cell) and not self._is_asked_as_a_key(each)]
        return shown + [name for key in keys[:1] if not names for name in bound.behind(key)]

    def _unasked(self) -> Cell:
        """What is shown when no part asks: the titles, in "the titles that contain…", or else the first thing."""
        first = self.parts[0]
        if (
            first.kind == "condition"
            and first.measure.target
            and self.leads[0] == "request"
            and first.pattern.startswith("text")
        ):
            return self.bound.cell(first.measure.target)
        return self.groups[0] if self.groups else Cell(self.bound.things[0])

    def _is_asked_as_a_key(self, cell: Cell) -> bool:
        tokens = (part.measure.target for part in self.parts if part.measure.target)
        return any(self.bound.cell(token) == cell and token.meaning == "key" for token in tokens)

    def _without_heads(self, columns: Sequence[Expression]) -> list[Expression]:
        """In "Which books are new? Give their titles", the books are no column of their own."""
        others = [each for each in columns if isinstance(each, Cell) and each.property]
        detailed = {Cell(each.thing) for each in others if self.bound.sort_of(each) == "name" or len(others) > 1}
        things = {self.bound.cell(part.measure.target) for part in self._of("thing").values() if part.measure.target}
        return [column for column in columns if column not in detailed & things]

    def _keys(self, cells: Sequence[Cell], totals: Sequence[Measure]) -> list[Cell]:
        """What the totals that are asked for are taken for each of."""
        if self.groups:
            loose = [cell for cell in cells if not any(self.bound.fixes(key, cell) for key in self.groups)]
            by_value = [cell for cell in loose if cell.property and cell.thing in {key.thing for key in self.groups}]
            return [*self.groups, *(cell for cell in loose if cell not in by_value or len(loose) > 1)]
        if not cells:
            return []
        of = self.conditions.value(totals[0]) if totals[0].target else self._counted(0)
        key = self._per(len(self.parts), of)[0]
        return [key, *(cell for cell in cells if not self.bound.fixes(key, cell) and cell != of)]

    def _total_columns(self, index: int, measure: Measure, per: Sequence[Cell]) -> list[Expression]:
        if measure.function in {"gap", "quotient"}:
            return [self._between_two(measure)]
        if measure.counts:
            counts = self._aggregate(index, measure, per or None)
            return [total(measure.function, counts, (), ())]
        found = cast(Total, self._aggregate(index, measure, per))
        if found.of in per:
            found = replace(found, of=self._counted(index)) if found.function == "count" else found
            if found.of in per:
                raise SenselessError
        if self.bound.is_turned(measure.target) and found.function in {"min", "max"}:
            found = replace(found, function="min" if found.function == "max" else "max")
        # Conditions on the groups themselves choose among the rows, and the others narrow what is totalled.
        inner = [each for each in self.derived if not per or not _is_about(each, per)]
        if self.conditions.is_one_of_several(self.parts[index]):
            inner += self.conditions.modifiers(self.parts[index])
        return [total(found.function, found.of, per, [*self.plain, *inner])]

    def _between_two(self, measure: Measure) -> Arithmetic:
        """ "The difference in price between A and B"."""
        value = self.conditions.value(measure)
        listed = [each for each in self.plain if isinstance(each, Test) and isinstance(each.right, tuple)]
        names = [
            self.bound.grounding.bindings[p.operand].choice.terms for p in self.parts if p.operand and p.operand.choices
        ]
        if len(listed) != 1 or len(names) != 2:
            raise SenselessError
        rest = [each for each in self.plain if each != listed[0]]
        one, other = (total("sum", value, (), [*rest, replace(listed[0], right=terms)]) for terms in names)
        return Arithmetic("-" if measure.function == "gap" else "/", one, other)

    def _measure(self, index: int, measure: Measure) -> Expression:
        """What an order or a rank goes by."""
        if not measure.target:
            return self._aggregate(index, measure)
        value = self.conditions.value(measure)
        is_stored = not measure.function or (measure.function == "count" and self._is_amount(value, measure))
        if not is_stored:
            return self._aggregate(index, measure)
        shared = [m.function for p in self._of("column").values() if (m := p.measure).function in _TOTALS and m.target]
        part, owner = self.parts[index], next(each for each in operands(value) if isinstance(each, Cell)).thing
        # The city with the most beds has several wards.
        sign = "of several" * (not part.scale and not self.bound.determines(self.bound.things[0], owner))
        if self._is_amount(value, measure) and self.chooser.whether(
            "by a sum", part.pattern, bool(shared), part.scale, sign
        ):
            return self._aggregate(index, replace(measure, function=shared[0] if shared else "sum"))
        return value

    def _orders(self) -> None:
        for index, part in self._of("order").items():
            by = self._measure(index, part.measure)
            self.order.append(Sort(by, part.relation == "descending"))
            self.measures.append(by)

    def _directions(self, columns: Sequence[Expression]) -> None:
        for part in self._of("direction").values():
            by = self.order.pop().by if self.order else columns[0]
            self.order.append(Sort(by, part.more))

    def _first(self, columns: Sequence[Expression]) -> None:
        """ "The top three by price"."""
        _, part = self.limits.popitem()
        if self.limits or not self.order or not part.operand or part.operand.kind == "ordinal":
            raise SenselessError
        is_directed = self._of("direction") or any(each.relation != "=" for each in self._of("order").values())
        sort = self.order[0] = self.order[0] if is_directed else replace(self.order[0], descending=True)
        key = self._ranked(sort.by)
        where = pruned([*self.plain, *self.derived], [key, sort.by])
        self.derived.append(First(key, sort, int(part.operand.number), 0, () if isinstance(sort.by, Total) else where))

    def _ranked(self, by: Expression) -> Cell:
        first = next(operands(by))
        return first.per[0] if isinstance(first, Total) else Cell(first.thing)

    def _rank(self, index: int, part: Part) -> None:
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
            self.derived.append(First(key, Sort(by, more), limit, offset, pruned(where, [key, by])))
            self.order += [Sort(by, more)] * (not self.order and not self._is_summed_up())
        else:
            per = [group for group in self.groups if not self.bound.fixes(group, key)]
            self.derived.append(Test(by, "=", total("max" if more else "min", by, per, where)))
        self.measures.insert(0, by)

    def _is_summed_up(self) -> bool:
        return all(part.measure.function for part in self._of("column", "thing").values())

    def _commonest(self, index: int) -> Total:
        """ "The most common genre", or "which genre is the most common"."""
        heads = self._of("column", "thing", "mention", "echo")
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
        counted = self._counted(index)
        if self.bound.fixes(key, counted):
            others = [thing for thing in self.bound.things if not self.bound.fixes(key, Cell(thing))]
            holder = others[-1] if others else self.bound.referrer(key.thing)
            if holder is None:
                raise SenselessError
            counted = Cell(holder)
        return total("count", counted, [key], self.plain)

    def _rivals(self, index: int, by: Expression) -> list[Condition]:
        """The conditions on those that compete. In "the girls of the largest school", no school is left out."""
        if isinstance(by, Total):
            return [each for each in self.derived if _is_about(each, by.per)]
        everything = [*self.plain, *self.derived]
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
        return [*own, *self.derived]


def _is_about(condition: Condition, keys: Sequence[Cell]) -> bool:
    """Whether it chooses among the values of these keys."""
    return any(each in keys or (isinstance(each, Total) and each.per == tuple(keys)) for each in operands(condition))
