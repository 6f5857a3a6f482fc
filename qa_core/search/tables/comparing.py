"""What one condition compares: a measure, with a value, a number, a date or another result."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import cast

from qa_core import units
from qa_core.graph.query import Literal
from qa_core.graph.table import (
    Among,
    Arithmetic,
    Cell,
    Condition,
    Expression,
    Relation,
    Sign,
    Test,
    Total,
    kind_of,
    operands,
)
from qa_core.linking.tokens import Token
from qa_core.search.tables.bound import Bound, Chooser, SenselessError
from qa_core.search.tables.building import pruned, total
from qa_core.shaping.shape import Measure, Part

_TURNED = {"<": ">", "<=": ">=", ">=": "<=", ">": "<"}


class Comparer:
    def __init__(self, bound: Bound, chooser: Chooser) -> None:
        self.bound, self.chooser = bound, chooser

    def value(self, measure: Measure) -> Expression:
        """The measure for one thing, without its function."""
        if not measure.target:
            raise SenselessError
        cell = self.bound.cell(measure.target)
        if measure.target.kind == "value":
            return Cell(cell.thing)
        if not measure.second:
            return cell
        if cell == self.bound.cell(measure.second):
            raise SenselessError
        return Arithmetic(cast(Sign, measure.sign), cell, self.bound.cell(measure.second))

    def equal(self, token: Token) -> Test:
        return Test(self.bound.cell(token), "=", self.bound.grounding.bindings[token].choice.terms)

    def tests(self, part: Part, left: Expression, inner: Sequence[Condition] = ()) -> list[Condition]:
        """`inner` narrows what a reference is taken over."""
        operand, said = part.operand, part.relation
        relation = cast(Relation, _TURNED.get(said, said) if self.bound.is_turned(part.measure.target) else said)
        if part.rival:
            rival = self.equal(part.rival)
            if isinstance(left, Cell) and relation == "=":
                return [Among(left, ((rival,),)), replace(rival, relation="!=")]
            return [Test(left, relation, self._of_rival(left, rival))]
        if part.reference:
            return [Test(left, relation, self._reference(part.reference, left, relation, inner))]
        assert operand
        if operand.kind == "value":
            return [self.equal(operand)]
        if operand.kind in {"quote", "plain"}:
            return [Test(left, relation, (Literal(operand.meaning),) if relation == "=" else operand.meaning)]
        if kind_of(left) not in {"number", "date"}:
            return [Test(left, relation, (Literal(operand.meaning),))]
        if self.bound.is_turned(part.measure.target) and operand.kind == "number":
            raise SenselessError  # An age is no date of birth.
        low = self._constant(left, operand)
        if operand.kind == "period":
            high = f"{operand.number:.0f}" if isinstance(low, str) else operand.number
            ends = {"=": (">=", "<="), ">": ("", ">"), ">=": (">=", ""), "<": ("<", ""), "<=": ("", "<=")}.get(
                relation, ()
            )
            return [
                Test(left, cast(Relation, one), limit) for one, limit in zip(ends, (low, high), strict=False) if one
            ]
        if part.upper:
            return [Test(left, ">=", low), Test(left, "<=", self._constant(left, part.upper))]
        return [Test(left, relation, low)]

    def _constant(self, left: Expression, operand: Token) -> float | str:
        is_dated = operand.kind in {"date", "period"}
        if kind_of(left) == "date" and is_dated:
            return operand.meaning
        if kind_of(left) == "date" or (is_dated and "-" in operand.meaning):
            raise SenselessError
        if is_dated:
            return float(operand.meaning)
        cell = next(operands(left.of if isinstance(left, Total) else left))
        stored = self.bound.labels.vocabulary.graph.schema.unit(cell.property) if isinstance(cell, Cell) else ""
        if not stored or operand.unit in {"", "currency"}:
            return operand.number
        if not units.convertible(operand.unit, stored):
            raise SenselessError
        return units.convert(operand.number, operand.unit, stored)

    def _of_rival(self, left: Expression, rival: Test) -> Total:
        if isinstance(left, Total):
            return total("max", replace(left), (), [Among(left.per[0], ((rival,),))])
        return total("max", left, (), [rival])

    def _reference(self, reference: Measure, left: Expression, relation: str, inner: Sequence[Condition]) -> Expression:
        other = self.value(reference) if reference.target else left
        if kind_of(other) != kind_of(left) or (other == left and not reference.function):
            raise SenselessError
        if not reference.function:
            return other
        function = reference.function
        if function in {"any", "every"}:
            if not pruned(inner, [other]):
                raise SenselessError
            is_all = function == "every" or self.chooser.whether("any is all")
            function = "max" if is_all == relation.startswith(">") else "min"
        return total(function, other, (), inner)
