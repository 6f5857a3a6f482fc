"""Tests a value against a bound, as the filters of `sparql.py` do."""

import operator
import re
from collections.abc import Callable, Mapping
from typing import Any

from qa_core.graph.literals import NUMBER_TYPES, number
from qa_core.graph.query import Bound, Operator, Term

COMPARE: Mapping[Operator, Callable[[Any, Any], bool]] = {
    "<": operator.lt,
    "<=": operator.le,
    "=": operator.eq,
    ">=": operator.ge,
    ">": operator.gt,
}
_YEAR = re.compile(r"-?[0-9]{1,18}")


def within(term: Term, bound: Bound, limit: float | str) -> bool:
    """Whether a term meets a bound whose limit is a number or a date."""
    compare = COMPARE[bound.operator]
    if not isinstance(limit, str):
        value = _numeric(term)
        return value is not None and compare(value, limit)
    if limit.isdecimal():
        year = _YEAR.match(_text(term))
        return year is not None and compare(int(year[0]), int(limit))
    return compare(_text(term)[: len(limit)], limit)


def compares(term: Term, bound: Bound, other: Term) -> bool:
    """Whether a term meets a bound whose limit is another term of the graph."""
    if bound.kind == "date":
        return COMPARE[bound.operator](_text(term), _text(other))
    limit = _numeric(other)
    return limit is not None and within(term, bound, limit)


def _numeric(term: Term) -> float | None:
    return number(term) if not isinstance(term, str) and term.datatype in NUMBER_TYPES else None


def _text(term: Term) -> str:
    return term if isinstance(term, str) else term.value
