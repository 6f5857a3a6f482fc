"""How well an answer's rows match the right ones."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterable, Sequence
from decimal import Context, Decimal

NUMBER = re.compile(r"[-+]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][-+]?[0-9]{1,4})?")
SPARE_COLUMNS = 2
"""How many columns a row may have beyond those that are expected."""
_EXACT = Context(prec=100)
_MOMENT = re.compile(r"^(-?\d{4}-\d\d-\d\d)[T ](?:00:00:00(?:\.0+)?Z?$)?")


def plain(value: str | bool) -> str:
    """One spelling for equal numbers, moments and words. A fraction counts to five figures."""
    text = str(value).strip()
    if NUMBER.fullmatch(text):
        number = Decimal(text)
        kept = number if number == number.to_integral_value() else Decimal(f"{number:.5g}")
        return str(kept.normalize(_EXACT))
    return text if "://" in text else _MOMENT.sub(r"\1 ", text).strip().casefold()


def compare_rows(
    rows: Sequence[Sequence[Iterable[str | bool]]], gold: Collection[Sequence[str | bool]]
) -> tuple[float, float]:
    """A row is right when it holds every cell of an expected row, in any order. A cell is its value and its label."""
    if not rows or not gold:
        return (1.0, 1.0) if not rows and not gold else (0.0, 0.0)
    if len(rows[0]) > max(map(len, gold)) + SPARE_COLUMNS:
        return 0.0, 0.0
    given = {frozenset(plain(form) for cell in row for form in cell) for row in rows}
    expected = {frozenset(map(plain, row)) for row in gold}
    holding: dict[str, set[frozenset[str]]] = {}
    for row in given:
        for form in row:
            holding.setdefault(form, set()).add(row)
    met = [set.intersection(*(holding.get(form, set()) for form in row)) for row in expected]
    return len(set().union(*met)) / len(given), sum(map(bool, met)) / len(expected)


def precision_recall(values: Iterable[str | bool], gold: Iterable[str | bool]) -> tuple[float, float]:
    """Of one column. Both are 1 when nothing is given and nothing is expected."""
    return compare_rows([[(value,)] for value in values], [(value,) for value in gold])


def harmonic_mean(precision: float, recall: float) -> float:
    return 2 * precision * recall / (precision + recall) if precision + recall else 0.0


def f1(values: Iterable[str | bool], gold: Iterable[str | bool]) -> float:
    return harmonic_mean(*precision_recall(values, gold))
