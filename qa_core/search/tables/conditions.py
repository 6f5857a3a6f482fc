"""The conditions of a grounded shape, with the scope of each "not", "or", "and" and comparison."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import NamedTuple, cast

from qa_core import units
from qa_core.graph.query import Literal
from qa_core.graph.table import (
    Among,
    Arithmetic,
    Cell,
    Condition,
    Either,
    Exists,
    Expression,
    Function,
    Relation,
    Sign,
    Test,
    Total,
    kind_of,
    operands,
    spanned,
)
from qa_core.linking.tokens import Token
from qa_core.ranking import table_features as f
from qa_core.ranking.table_features import Evidence
from qa_core.search.tables.bound import Bound, Chooser, SenselessError
from qa_core.shaping.shape import Measure, Part

_TURNED = {"<": ">", "<=": ">=", ">=": "<=", ">": "<"}
_NARROWING = {"condition", "mention", "echo", "or"}
_NEW_CLAUSE = {"sentence", "request"}


class Clause(NamedTuple):
    part: int
    """Its index."""
    conditions: tuple[Condition, ...]
    after_or: bool = False


def pruned(conditions: Iterable[Condition], values: Iterable[Expression] = ()) -> tuple[Condition, ...]:
    """Without saying that a thing exists, when it is joined anyway."""
    kept = list(dict.fromkeys(conditions))
    for each in [each for each in kept if isinstance(each, Exists)]:
        needed = [one for part in (*values, *kept) if part != each for one in operands(part)]
        cells = [cell for one in needed for cell in ((one,) if isinstance(one, Cell) else one.per)]
        is_bare = not each.cell.property or not each.cell.sparse
        if each.cell in cells or (is_bare and each.cell.thing in spanned(cell.thing for cell in cells)):
            kept.remove(each)
    return tuple(kept)


def total(function: str, of: Expression, per: Sequence[Cell], where: Iterable[Condition]) -> Total:
    return Total(cast(Function, function), of, tuple(dict.fromkeys(per)), pruned(where, (of, *per)))


class Conditions:
    def __init__(self, bound: Bound, chooser: Chooser) -> None:
        self.bound, self.chooser, self.parts, self.leads = bound, chooser, bound.parts, bound.leads
        self.tallies: list[int] = []
        """The parts that bound a count or a total. They come last, since the others narrow what they count."""
        self._keys: dict[Cell | None, Cell] = {}
        self._last: Expression | None = None
        self.clauses = self._clauses(0, len(self.parts))

    def plain(self) -> list[Condition]:
        return [each for clause in self.clauses for each in clause.conditions]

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
                conditions.append(Exists(cast(Cell, self.value(part.measure))))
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
        return self._coordinated(found)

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
                yield self._equal(token)
            elif token and token.kind == "class" and (test := self.bound.kind_test(token)):
                yield test
        if (modifier := part.measure.modifier) and modifier.kind == "class":
            yield Exists(self.bound.cell(modifier))

    def _equal(self, token: Token) -> Test:
        return Test(self.bound.cell(token), "=", self.bound.grounding.bindings[token].choice.terms)

    def _is_a_tally(self, part: Part) -> bool:
        measure = part.measure
        if not measure.function:
            is_again = part.scale == "again" and bool(self.tallies) and self._last is None
            return is_again and not part.reference
        if measure.function != "count" or not measure.target:
            return True
        cell = self.value(measure)
        is_amount = kind_of(cell) == "number" and isinstance(cell, Cell) and self.bound.sort_of(cell) == "number"
        return not is_amount or measure.distinct or self.chooser.whether("bound on a sum")

    def _left(self, part: Part) -> Expression:
        if part.operand and part.operand.kind == "value":
            self._last = self.bound.cell(part.operand)
        elif part.measure.target:
            self._last = self.value(part.measure)
        elif part.reference and part.reference.target:
            self._last = self.value(part.reference)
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
        tests = self.tests(part, left, inner)
        return [Among(owner, (tuple(tests),), negated=True)] if part.denied else tests

    def tests(self, part: Part, left: Expression, inner: Sequence[Condition] = ()) -> list[Condition]:
        """`inner` narrows what a reference is taken over."""
        operand, said = part.operand, part.relation
        relation = cast(Relation, _TURNED.get(said, said) if self.bound.is_turned(part.measure.target) else said)
        if part.rival:
            rival = self._equal(part.rival)
            if isinstance(left, Cell) and relation == "=":
                return [Among(left, ((rival,),)), replace(rival, relation="!=")]
            return [Test(left, relation, self._of_rival(left, rival))]
        if part.reference:
            return [Test(left, relation, self._reference(part.reference, left, relation, inner))]
        assert operand
        if operand.kind == "value":
            return [self._equal(operand)]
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
        key = self.key(index, None)
        conditions = pruned(inner, [key])
        if not conditions:
            raise SenselessError
        if self.parts[index].kind == "not":
            return [Among(key, (conditions,), negated=True)]
        tests = [each for each in conditions if isinstance(each, Test) and each.relation == "="]
        if not tests:
            raise SenselessError
        return [Among(key, (conditions,)), Among(key, ((replace(tests[-1], relation="!="),),), negated=True)]

    def _coordinated(self, clauses: Sequence[Clause]) -> list[Clause]:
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


def _says_some(part: Part) -> bool:
    """ "With at least one book" counts nothing."""
    is_one = part.relation == ">=" and part.operand is not None and part.operand.number == 1
    target = part.measure.target
    return is_one and part.measure.function == "count" and target is not None and target.kind != "field"


def flat(clauses: Iterable[Clause]) -> list[Condition]:
    return [each for clause in clauses for each in clause.conditions]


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
