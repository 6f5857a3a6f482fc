"""The columns of a table: those that are asked for, and those that name its rows."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import cast

from qa_core.graph.table import (
    Arithmetic,
    Cell,
    Expression,
    Test,
    Total,
    kind_of,
)
from qa_core.ranking import table_features as f
from qa_core.search.tables.bound import SenselessError
from qa_core.search.tables.building import total
from qa_core.search.tables.scope import TOTALS, Scope, is_about
from qa_core.shaping.shape import Measure


class Asked:
    def __init__(self, scope: Scope) -> None:
        self.scope, self.bound, self.chooser, self.conditions = scope, scope.bound, scope.chooser, scope.conditions
        self.comparer, self.parts, self.leads = scope.comparer, scope.parts, scope.leads

    def measures(self) -> list[tuple[int, Measure]]:
        """With the functions and the nouns that a list shares: "the minimum and maximum price and weight"."""
        asked = [(index, part.measure) for index, part in self.scope.of("column", "thing").items()]
        if self._is_of_two_classes() or self._asks_for_its_verb():
            raise SenselessError
        mentions = [(index, part.measure) for index, part in self.scope.of("mention").items()]
        if asked and mentions and mentions[0][0] < asked[0][0] and self.leads[asked[0][0]] == "and":
            asked.insert(0, mentions[0])  # "The nurses and their salaries"
        if any(measure.function == "count" for _, measure in asked):  # "How many are there in total?"
            asked = [(index, measure) for index, measure in asked if measure.target or measure.function != "sum"]
        for place, (index, measure) in enumerate(asked):
            if not measure.target and measure.function in TOTALS:
                nouns = [
                    m
                    for _, m in (*asked[place + 1 :], *reversed(asked[:place]))
                    if m.target and m.target.kind == "field"
                ]
                if not nouns or kind_of(self.comparer.value(nouns[0])) not in {"number", "date"}:
                    raise SenselessError
                asked[place] = index, replace(nouns[0], function=measure.function)
            elif place and not measure.function and measure.target and self.leads[index] in {"and", "comma"}:
                before = asked[place - 1][1].function
                if before in TOTALS and kind_of(self.comparer.value(measure)) == "number":
                    asked[place] = index, replace(measure, function="" if self.chooser.whether("unshared") else before)
        return asked

    def _is_of_two_classes(self) -> bool:
        """ "The phones of the customers and the suppliers" are in no one table."""
        kinds, leads = [part.kind for part in self.parts[-3:]], self.leads[-2:]
        return kinds == ["column", "mention", "mention"] and leads[0] in {"of", "preposition"} and leads[1] == "and"

    def _asks_for_its_verb(self) -> bool:
        """In "Which readers borrowed the most books?", the readers are asked for, and not what they borrowed."""
        patterns = [part.pattern for part in self.parts]
        return patterns[:2] == ["mention", "column_join"] and len(patterns) > 2 and {*self.leads[1:3]} == {"none"}

    def _is_total(self, measure: Measure) -> bool:
        if (
            measure.function == "count"
            and measure.target
            and self.scope.is_amount(self.comparer.value(measure), measure)
        ):
            if self.scope.groups and all(
                self.bound.fixes(key, self.bound.cell(measure.target)) for key in self.scope.groups
            ):
                return False
            signs = (
                "grouped" * bool(self.scope.groups),
                "narrowed" * any(isinstance(each, Test) for each in self.scope.plain),
            )
            return not self.chooser.whether("stored amount", *signs, "ranked" * bool(self.scope.of("rank")))
        return measure.function not in {"", "everything"}

    def columns(self, asked: Sequence[tuple[int, Measure]]) -> list[Expression]:
        bound, value = self.bound, self.comparer.value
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
                columns += bound.everything(self.conditions.heads.key(len(self.parts), None).thing)
            else:
                columns.append(plain[index])
        if not asked:
            heads = [part.measure.target for part in self.scope.of("mention").values() if part.measure.target]
            is_first = bool(heads) and heads[0].kind == "class" and not self.scope.of("condition", "echo").keys() & {0}
            self.chooser.evidence += f.NOTHING_ASKED(not is_first and not self._unasked().property)
            columns.append(bound.cell(heads[0]) if is_first else self._unasked())
        self.chooser.evidence += f.REPEATED_COLUMN(len(columns) - len({*columns}))
        tested = {each.left for each in self.scope.plain if isinstance(each, Test) and each.relation == "="}
        self.chooser.evidence += f.TESTED_COLUMN(tested.issuperset(columns))
        self.chooser.evidence += f.MANY_COLUMN(sum(not bound.determines(cells[0].thing, cell.thing) for cell in cells))
        # A group is named in its row, unless a column does that already.
        keys = [key for column in columns if isinstance(column, Total) for key in column.per] or self.scope.groups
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
        return self.scope.groups[0] if self.scope.groups else Cell(self.bound.things[0])

    def _is_asked_as_a_key(self, cell: Cell) -> bool:
        tokens = (part.measure.target for part in self.parts if part.measure.target)
        return any(self.bound.cell(token) == cell and token.meaning == "key" for token in tokens)

    def _without_heads(self, columns: Sequence[Expression]) -> list[Expression]:
        """In "Which books are new? Give their titles", the books are no column of their own."""
        others = [each for each in columns if isinstance(each, Cell) and each.property]
        detailed = {Cell(each.thing) for each in others if self.bound.sort_of(each) == "name" or len(others) > 1}
        things = {
            self.bound.cell(part.measure.target) for part in self.scope.of("thing").values() if part.measure.target
        }
        return [column for column in columns if column not in detailed & things]

    def _keys(self, cells: Sequence[Cell], totals: Sequence[Measure]) -> list[Cell]:
        """What the totals that are asked for are taken for each of."""
        if self.scope.groups:
            loose = [cell for cell in cells if not any(self.bound.fixes(key, cell) for key in self.scope.groups)]
            by_value = [
                cell for cell in loose if cell.property and cell.thing in {key.thing for key in self.scope.groups}
            ]
            return [*self.scope.groups, *(cell for cell in loose if cell not in by_value or len(loose) > 1)]
        if not cells:
            return []
        of = self.comparer.value(totals[0]) if totals[0].target else self.scope.counted(0)
        key = self.scope.per(len(self.parts), of)[0]
        return [key, *(cell for cell in cells if not self.bound.fixes(key, cell) and cell != of)]

    def _total_columns(self, index: int, measure: Measure, per: Sequence[Cell]) -> list[Expression]:
        if measure.function in {"gap", "quotient"}:
            return [self._between_two(measure)]
        if measure.counts:
            counts = self.scope.aggregate(index, measure, per or None)
            return [total(measure.function, counts, (), ())]
        found = cast(Total, self.scope.aggregate(index, measure, per))
        if found.of in per:
            found = replace(found, of=self.scope.counted(index)) if found.function == "count" else found
            if found.of in per:
                raise SenselessError
        if self.bound.is_turned(measure.target) and found.function in {"min", "max"}:
            found = replace(found, function="min" if found.function == "max" else "max")
        # Conditions on the groups themselves choose among the rows, and the others narrow what is totalled.
        inner = [each for each in self.scope.derived if not per or not is_about(each, per)]
        if self.conditions.is_one_of_several(self.parts[index]):
            inner += self.conditions.modifiers(self.parts[index])
        return [total(found.function, found.of, per, [*self.scope.plain, *inner])]

    def _between_two(self, measure: Measure) -> Arithmetic:
        """ "The difference in price between A and B"."""
        value = self.comparer.value(measure)
        listed = [each for each in self.scope.plain if isinstance(each, Test) and isinstance(each.right, tuple)]
        names = [
            self.bound.grounding.bindings[p.operand].choice.terms for p in self.parts if p.operand and p.operand.choices
        ]
        if len(listed) != 1 or len(names) != 2:
            raise SenselessError
        rest = [each for each in self.scope.plain if each != listed[0]]
        one, other = (total("sum", value, (), [*rest, replace(listed[0], right=terms)]) for terms in names)
        return Arithmetic("-" if measure.function == "gap" else "/", one, other)
