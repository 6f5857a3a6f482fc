"""What a literal stands for. Real graphs hold malformed ones, so nothing here raises."""

import math
import re
from decimal import Decimal
from functools import cache

from qa_core import lang
from qa_core.graph.query import Kind, Literal, Term
from qa_core.graph.vocabulary import XSD

DATE_TYPES = frozenset(XSD + name for name in ("date", "dateTime", "dateTimeStamp", "gYear", "gYearMonth"))
NUMBER_TYPES = frozenset(
    XSD + name
    for name in (
        *("integer", "decimal", "double", "float", "long", "int", "short", "byte"),
        *("nonNegativeInteger", "positiveInteger", "nonPositiveInteger", "negativeInteger"),
        *("unsignedLong", "unsignedInt", "unsignedShort", "unsignedByte"),
    )
)

_DECIMAL_DIGITS = 18
_NUMBER = re.compile(r"[+-]?(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?", re.ASCII)
_DATE = re.compile(r"(-?\d{1,9})(?:-(\d\d?)(?:-(\d\d?))?)?(?:T.*| \d\d:.*|Z|[+-]\d\d:\d\d)?", re.ASCII)
_ISO_DAY = re.compile(r"\d{4}-\d\d-\d\d(?:T[\d:.+Z-]+| \d\d:[\d:.+Z-]+)?", re.ASCII)


def kind_of(term: Term) -> Kind:
    """A number may have a unit as its datatype, and a plain string may be an ISO date."""
    if isinstance(term, str):
        return "resource"
    value, datatype, _ = term
    if datatype in NUMBER_TYPES:
        return "number"
    if datatype in DATE_TYPES or _ISO_DAY.fullmatch(value):
        return "date"
    if datatype and not datatype.startswith(XSD) and _NUMBER.fullmatch(value):
        return "number"
    return "text"


def number(literal: Literal) -> float | None:
    """The finite number that a literal spells, whatever its datatype."""
    if not _NUMBER.fullmatch(literal.value.strip()):
        return None
    value = float(literal.value)
    return value if math.isfinite(value) else None


def date_parts(literal: Literal) -> tuple[int, int | None, int | None] | None:
    """The year, month and day, as far as they are given and possible: "1912-4-20", "-0044", "1912-00-00"."""
    match = _DATE.fullmatch(literal.value.strip())
    if not match:
        return None
    year, month, day = (int(part or 0) for part in match.groups())
    if not 1 <= month <= 12:
        return year, None, None
    leap = year % 4 == 0 and (year % 100 != 0 or year % 400 == 0)
    last = 28 + leap if month == 2 else 30 if month in (4, 6, 9, 11) else 31
    return year, month, day if 1 <= day <= last else None


def numeric_literal(value: Decimal) -> Literal:
    """A number in the narrowest datatype that Oxigraph can hold it in."""
    if value and not -_DECIMAL_DIGITS // 2 <= value.adjusted() < _DECIMAL_DIGITS:
        return Literal(f"{value:E}", XSD + "double")
    if value == int(value):
        return Literal(str(int(value)), XSD + "integer")
    whole, _, fraction = f"{value:f}".partition(".")
    return Literal(f"{whole}.{fraction[:_DECIMAL_DIGITS].rstrip('0') or 0}", XSD + "decimal")


@cache
def _truths(lists: tuple[str, ...]) -> dict[str, bool]:
    pairs = [pair for language in lang.LANGUAGES for name in lists for pair in lang.data(language, "sheets")[name]]
    return {word: truth for pair in pairs for word, truth in zip(pair, (True, False), strict=True)}


def truth_of(text: str, *lists: str) -> bool | None:
    """What a word says among those of some lists of `sheets.yml`: "truths", "answers" or "digits"."""
    return _truths(lists).get(text.casefold())
