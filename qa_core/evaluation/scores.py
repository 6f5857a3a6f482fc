"""How well one set of values matches the right one."""

from __future__ import annotations

import re
from collections.abc import Hashable, Iterable
from decimal import Decimal

NUMBER = re.compile(r"[-+]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][-+]?[0-9]{1,4})?")


def _key(value: str | bool) -> Hashable:
    if isinstance(value, bool):
        return ("boolean", value)  # Python holds True equal to 1
    return Decimal(value.strip()) if NUMBER.fullmatch(value.strip()) else value


def precision_recall(values: Iterable[str | bool], gold: Iterable[str | bool]) -> tuple[float, float]:
    """Both are 1 when nothing is given and nothing is expected, and 0 when only one side is empty."""
    given, expected = set(map(_key, values)), set(map(_key, gold))
    if not given or not expected:
        return (1.0, 1.0) if given == expected else (0.0, 0.0)
    right = len(given & expected)
    return right / len(given), right / len(expected)


def harmonic_mean(precision: float, recall: float) -> float:
    return 2 * precision * recall / (precision + recall) if precision + recall else 0.0


def f1(values: Iterable[str | bool], gold: Iterable[str | bool]) -> float:
    """The F1 of IRIs, lexical forms or booleans. Numbers compare by value: "8848.0" is "8.848E3"."""
    return harmonic_mean(*precision_recall(values, gold))
