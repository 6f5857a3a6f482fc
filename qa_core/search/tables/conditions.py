"""The conditions of a grounded shape, with the scope of each "not", "only" and reference."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import cast

from qa_core.graph.table import (
    Among,
    Cell,
    Condition,
    Exists,
    Expression,
    Test,
    kind_of,
    operands,
)
from qa_core.search.tables.bound import Bound, Chooser, SenselessError
from qa_core.search.tables.building import pruned
from qa_core.search.tables.comparing import Comparer
from qa_core.search.tables.heads import Clause, Heads
from qa_core.shaping.shape import Part

_NARROWING = {"condition", "mention", "echo", "or"}
_NEW_CLAUSE = {"sentence", "request"}


class Conditions:
    def __init__(self, bound: Bound, chooser: Chooser) -> None:
        self.bound, self.chooser, self.parts, self.leads = bound, chooser, bound.parts, bound.leads
        self.tallies: list[int] = []
        """The parts that bound a count or a total. They come last, since the others narrow what they count."""
        self.comparer, self.heads = Comparer(bound, chooser), Heads(bound, chooser)
        self._last: Expression | None = None
        self.clauses = self._clauses(0, len(self.parts))

    def plain(self) -> list[Condition]:
        return [each for clause in self.clauses for each in clause.conditions]

    def _clauses(self, start: int, end: int) -> list[Clause]:
        found: list[Clause] = []
        index, after_or = start, False
        while index < end:
            part, stop = self.parts[index], index + 1
            conditions = [] if self.is_one_of_several(part) else list(self.modifiers(part))
            if part.kind in {"not", "only"}:
                stop = self._scope(index + 1, end)
                conditions += self._denied(index, stop)
            elif _says_some(part):
                conditions.append(Exists(cast(Cell, self.comparer.value(part.measure))))
            elif part.kind == "condition" and self._is_a_tally(part):
                if part.denied:
                    raise SenselessError
                self.tallies.append(index)
                self._last = None
            elif part.kind == "condition":
                stop = self._scope(index + 1, end, strict=True) if part.reference else stop
                if stop > index + 1 and self.chooser.whether("not of the reference", self.leads[index + 1]):
                    stop = index + 1
                conditions += self._said(part, flat(self._clauses(index + 1, stop)))
            elif part.kind in {"mention", "echo"} and part.measure.target:
                target = part.measure.target
                conditions += [
                    *([] if conditions else [Exists(self.bound.cell(target))]),
                    *(Exists(Cell(end)) for end in self.bound.ends(target)[1:]),
                ]
            if part.kind == "or":
                after_or = True
            elif conditions:
                found.append(Clause(index, tuple(conditions), after_or))
                after_or = (
                    after_or and all(isinstance(each, Exists) for each in conditions) and self._tests_follow(stop)
                )
            index = stop
        return self.heads.coordinated(found)

    def _tests_follow(self, index: int) -> bool:
        return index < len(self.parts) and self.parts[index].kind == "condition"

    def is_one_of_several(self, part: Part) -> bool:
        """In "how many poems and how many plays", each count has its own condition."""
        narrowed = [
            each for each in self.parts if each.kind == "column" and each.measure.function and any(self.modifiers(each))
        ]
        return len(narrowed) > 1 and any(part is each for each in narrowed)

    def modifiers(self, part: Part) -> Iterable[Condition]:
        for token in (part.measure.modifier, part.measure.target):
            if token and token.kind == "value":
                yield self.comparer.equal(token)
            elif token and token.kind == "class" and (test := self.bound.kind_test(token)):
                yield test
        if (modifier := part.measure.modifier) and modifier.kind == "class":
            yield Exists(self.bound.cell(modifier))

    def _is_a_tally(self, part: Part) -> bool:
        measure = part.measure
        if not measure.function:
            is_again = part.scale == "again" and bool(self.tallies) and self._last is None
            return is_again and not part.reference
        if measure.function != "count" or not measure.target:
            return True
        cell = self.comparer.value(measure)
        is_amount = kind_of(cell) == "number" and isinstance(cell, Cell) and self.bound.sort_of(cell) == "number"
        return not is_amount or measure.distinct or self.chooser.whether("bound on a sum")

    def _left(self, part: Part) -> Expression:
        if part.operand and part.operand.kind == "value":
            self._last = self.bound.cell(part.operand)
        elif part.measure.target:
            self._last = self.comparer.value(part.measure)
        elif part.reference and part.reference.target:
            self._last = self.comparer.value(part.reference)
        if self._last is None or (part.scale == "again" and kind_of(self._last) not in {"number", "date"}):
            raise SenselessError
        return self._last

    def _said(self, part: Part, inner: Sequence[Condition]) -> Sequence[Condition]:
        left = self._left(part)
        owner = Cell(next(each for each in operands(left) if isinstance(each, Cell)).thing)
        if part.relation == "missing":
            there = Exists(cast(Cell, left))
            return [there if part.denied else Among(owner, ((there,),), negated=True)]
        if part.reference and part.reference.function == "same":
            if not (described := pruned(inner, [left])):
                raise SenselessError
            return [Among(cast(Cell, left), (described,))]
        tests = self.comparer.tests(part, left, inner)
        return [Among(owner, (tuple(tests),), negated=True)] if part.denied else tests

    def _scope(self, start: int, end: int, *, strict: bool = False) -> int:
        """Where the conditions that a "not" or a reference governs come to an end."""
        index = start
        while index < end and self.parts[index].kind in _NARROWING and self.leads[index] not in _NEW_CLAUSE:
            is_joined = self.leads[index] in {"and", "comma"} and (index > start or strict)
            if is_joined and (strict or not self.chooser.whether("denied past and", self.parts[index].pattern)):
                break
            index += 1
        return index

    def _denied(self, index: int, stop: int) -> list[Condition]:
        tallies = len(self.tallies)
        inner = flat(self._clauses(index + 1, stop))
        if len(self.tallies) > tallies:
            raise SenselessError
        key = self.heads.key(index, None)
        conditions = pruned(inner, [key])
        if not conditions:
            raise SenselessError
        if self.parts[index].kind == "not":
            return [Among(key, (conditions,), negated=True)]
        tests = [each for each in conditions if isinstance(each, Test) and each.relation == "="]
        if not tests:
            raise SenselessError
        return [Among(key, (conditions,)), Among(key, ((replace(tests[-1], relation="!="),),), negated=True)]


def _says_some(part: Part) -> bool:
    """ "With at least one book" counts nothing."""
    is_one = part.relation == ">=" and part.operand is not None and part.operand.number == 1
    target = part.measure.target
    return is_one and part.measure.function == "count" and target is not None and target.kind != "field"


def flat(clauses: Iterable[Clause]) -> list[Condition]:
    return [each for clause in clauses for each in clause.conditions]
