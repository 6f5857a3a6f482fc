"""Chooses a table's chart, if any: bars for a total of each group, a line for a number over time."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass
from typing import Literal

from bot.display.tabular import DATE, Entry, Rows
from qa_core import lang
from qa_core.text import fold

MOST_BARS = 20
_MOST_POINTS = 1000
_YEAR = re.compile(r"(?:1[0-9]|20)[0-9]{2}(?:\.0)?")
_PROJECTION = re.compile(r"^SELECT (?:DISTINCT )?(.*?) WHERE", re.MULTILINE)
_TOTAL = re.compile(r"\((?:COUNT|SUM|AVG|MIN|MAX)\(.*? AS (\?\w+)\)")
_COMPUTED = re.compile(r"\(.*? AS (\?\w+)\)")


@dataclass(frozen=True, slots=True)
class Point:
    label: str
    x: float
    """On a line, the time in years. For a bar, its place."""
    y: float
    text: str
    """`y` as the table writes it."""


@dataclass(frozen=True, slots=True)
class Chart:
    kind: Literal["bars", "line"]
    measure: str
    by: str
    points: tuple[Point, ...]
    left_out: int = 0


def chart_of(table: Rows, sparql: str) -> Chart | None:
    """None for a mere list of things and their numbers, which may be codes, and for groups that repeat."""
    numbers = [column for column, numeric in enumerate(table.numeric) if numeric]
    totals = _totals(sparql)
    keys = [column for column in range(len(table.titles)) if column not in totals]
    measures = [column for column in numbers if column in totals]
    if not totals and len(keys) == 2:
        keys = [column for column in keys if table.holds(column, DATE)]
        measures = [column for column in numbers if keys and not _is_a_code(table.titles[column])]
    if not (keys and measures):
        return None
    measure = measures[0]
    found = [([row[key] for key in keys], cell) for row in table.entries if (cell := row[measure])]
    found = [(key, cell) for key, cell in found if math.isfinite(float(cell.value))]
    if len(found) < 2 or len({tuple(key) for key, _ in found}) < len(found):
        return None
    titles = table.titles[measure], ", ".join(_in_a_sentence(table.titles[key]) for key in keys)
    if len(keys) == 1 and (table.holds(keys[0], DATE) or _holds_years(table, keys[0])):
        dated = [Point(key.label, _time(key), float(cell.value), cell.label) for (key,), cell in found if key]
        if len({point.x for point in dated}) > 2 and len(dated) <= _MOST_POINTS:
            return Chart("line", *titles, tuple(sorted(dated, key=lambda point: point.x)))
    if not totals:
        return None
    bars = tuple(
        Point(", ".join(part.label if part else "–" for part in key), place, float(cell.value), cell.label)
        for place, (key, cell) in enumerate(found[:MOST_BARS])
    )
    return Chart("bars", *titles, bars, len(found) - len(bars))


def _totals(sparql: str) -> list[int]:
    """The columns that an aggregate gives, read from a query as `sparql.write` lays it out."""
    projection = _PROJECTION.search(sparql)
    variables = _COMPUTED.sub(r"\1", projection[1]).split() if projection and "GROUP BY" in sparql else []
    totals = set(_TOTAL.findall(sparql))
    return [column for column, variable in enumerate(variables) if variable in totals]


def _in_a_sentence(title: str) -> str:
    return title.lower() if title[1:].islower() else title


def _is_a_code(title: str) -> bool:
    return fold(title).rpartition(" ")[2] in lang.data("", "labels")["keys"]


def _holds_years(table: Rows, column: int) -> bool:
    """A year is written whole, where a price of 2,000 has a separator."""
    return table.holds(column, _YEAR) and all(cell.label.isdigit() for row in table.entries if (cell := row[column]))


def _time(cell: Entry) -> float:
    """Near enough to place a point: every month has 31 days."""
    parts = [int(part) for part in re.findall("[0-9]+", cell.value)] if DATE.fullmatch(cell.value) else []
    year, month, day, hour, minute = [*parts, *(int(cell.value[:4]), 1, 1, 0, 0)[len(parts) :]][:5]
    return year + (month - 1 + (day - 1 + (hour + minute / 60) / 24) / 31) / 12
