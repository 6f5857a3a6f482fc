"""What one cell's text may stand for: a number or a date as people write them, or nothing."""

import datetime
import re
import unicodedata
from collections.abc import Mapping
from decimal import Decimal
from functools import cache
from typing import NamedTuple

from babel.dates import get_month_names

from qa_core import lang, units
from qa_core.graph.loading.sheets.grid import Stored, sheet_words
from qa_core.text import fold

DAY_FIRST, MONTH_FIRST = "day-first", "month-first"
EITHER = "either"

_CONTROLS = re.compile(r"\x1b\[[0-9;]*m|[\x00-\x08\x0e-\x1f\x7f-\x9f\u200b\ufeff]")
_ERROR = re.compile(r"#[A-Z/0]+[!?]|#N/A|#{3,}|NULL|\\N")
_NUMBER = re.compile(
    r"(?P<open>\()?(?P<sign>[-+])? ?(?P<before>[^\d\s().,+-]{1,4})? ?(?P<late>[-+])?"
    r"(?P<body>\d(?:[\d.,' ]*\d)?|[.,]\d+)(?P<power>[eE][-+]?\d{1,3})?"
    r" ?(?P<after>[^\d\s().,+-][^().,+-]{0,20}\.?)?(?P<minus>-)?(?(open)\))",
    re.ASCII,
)
_PLAIN = re.compile(r"-?(?:0|[1-9]\d{0,14})(\.(?:\d\d?|\d{4,}))?", re.ASCII)
_GROUPS = r"[1-9]\d{{0,2}}(?:(?:[{0}]\d\d)*(?:[{0}]\d{{3}})+)"
_BODIES = {
    mark: re.compile(rf"(?:{_GROUPS.format(others)}|0|[1-9]\d{{0,14}}|)(?:[{mark}]\d+)?")
    for mark, others in ((".", ",' "), (",", ".' "))
}
_SPACES = str.maketrans("\xa0\u202f", "  ")
_SIGNS = str.maketrans({"−": "-", "–": "-", "’": "'"})
_TIME = (
    r"(?:[T ,]+(?P<hour>\d\d?)[:h](?P<minute>\d\d)(?::(?P<second>\d\d)(?P<fraction>\.\d+)?)? ?(?P<half>[ap]m)?"
    r" ?(?P<zone>Z|UTC|[-+]\d\d(?::?\d\d)?)?)?"
)
_YEAR = r"(?P<year>\d{4}|\d\d)"
_DATES = [
    re.compile(day + _TIME, re.IGNORECASE)
    for day in (
        r"(?P<year>\d{4})([-/.])(?P<month>\d\d?)\2(?P<day>\d\d?)",
        rf"(?P<one>\d\d?)([-/])(?P<other>\d\d?)\2{_YEAR}",
        # Dots go with the day first, and "1.2.10" is a version.
        r"(?P<day>\d\d?)\.(?P<month>\d\d?)\.(?P<year>\d{4})",
        r"(?P<day>\d\d)\.(?P<month>\d\d)\.(?P<year>\d\d)",
        rf"(?:[^\W\d]+,? )?(?P<day>\d\d?)[^\W\d]{{0,2}}[ -](?P<name>[^\W\d]+)\.?[ ,-]+{_YEAR}",
        r"(?:[^\W\d]+,? )?(?P<name>[^\W\d]+)\.? (?P<day>\d\d?)[^\W\d]{0,2},? (?P<year>\d{4})",
    )
]
_PIVOT = 40
"""A year of two digits below this is after 2000."""
_SERIAL_ZERO = datetime.date(1899, 12, 30)
_SERIALS = range(10_000, 60_000)


class Amount(NamedTuple):
    with_point: Decimal | None
    """Its value if the decimal mark is a point, or None if it cannot be one."""
    with_comma: Decimal | None
    unit: str = ""
    plain: bool = True
    """Whether it is only digits and a decimal mark."""

    @property
    def mark(self) -> str:
        """The decimal mark that it shows, "" if it does not matter, or `EITHER`: "1,234"."""
        if self.with_point == self.with_comma:
            return ""
        return "," if self.with_point is None else "." if self.with_comma is None else EITHER

    def value(self, mark: str) -> Decimal:
        values = (self.with_comma, self.with_point) if mark == "," else (self.with_point, self.with_comma)
        return next(value for value in values if value is not None)


class Moment(NamedTuple):
    day_first: str
    """The ISO date if the day comes before the month, or "" if it cannot."""
    month_first: str
    time: str = ""

    @property
    def order(self) -> str:
        """The order that it shows, "" if it does not matter, or `EITHER`: "03/04/2020"."""
        if self.day_first == self.month_first:
            return ""
        return MONTH_FIRST if not self.day_first else DAY_FIRST if not self.month_first else EITHER

    def day(self, order: str) -> str:
        return (self.month_first or self.day_first) if order == MONTH_FIRST else (self.day_first or self.month_first)


def tidy(cell: str) -> str:
    """A cell's text, without what programs leave around it. An error is an empty cell."""
    if type(cell) is Stored:
        return cell
    cell = cell.strip()
    if not (cell.isascii() and cell.isprintable()):
        cell = unicodedata.normalize("NFC", _CONTROLS.sub("", cell)).translate(_SPACES).strip()
    if cell[:2] == '="' and cell[-1] == '"':
        return cell[2:-1]
    return "" if cell[:1] in "#N\\" and _ERROR.fullmatch(cell) else cell


def is_missing(cell: str) -> bool:
    """Whether a cell among numbers or dates only says that it has none: "n/a", "-", "?"."""
    key = fold(cell)
    return not key or key in sheet_words("missing")


def amount(cell: str) -> Amount | None:
    """Digits that start with a zero, or that are too many for a spreadsheet's number, are a code."""
    if usual := _PLAIN.fullmatch(cell):
        value = Decimal(cell)
        return Amount(value, None if usual[1] and type(cell) is not Stored else value)
    match = _NUMBER.fullmatch(cell if cell.isascii() else unicodedata.normalize("NFKC", cell).translate(_SIGNS))
    if not match or (match["before"] and match["after"]):
        return None
    written = match["before"] or match["after"]
    unit = units.named(written) if written else ""
    if written and not (unit and (match["after"] or units.is_currency(unit))):
        return None
    sign = "-" if match["open"] or "-" in (match["sign"], match["late"], match["minus"]) else ""
    values = [
        Decimal(sign + re.sub(rf"[^\d{mark}]", "", match["body"]).replace(",", ".") + (match["power"] or ""))
        if pattern.fullmatch(match["body"])
        else None
        for mark, pattern in _BODIES.items()
    ]
    if type(cell) is Stored:
        values = [Decimal(cell.partition(" ")[0])] * 2
    plain = not (unit or match["open"] or match["power"] or match["sign"] == "+" or " " in match["body"])
    return None if values == [None, None] else Amount(values[0], values[1], unit, plain)


@cache
def _months() -> Mapping[str, int]:
    found = {}
    for language in lang.LANGUAGES:
        for width in ("wide", "abbreviated"):
            for number, name in get_month_names(width, locale=language).items():
                found[fold(name)] = number
    return found


def _day(year: int, month: int, day: int) -> str:
    try:
        return datetime.date(year, month, day).isoformat()
    except ValueError:
        return ""


def moment(cell: str) -> Moment | None:
    match = next(filter(None, (pattern.fullmatch(cell) for pattern in _DATES)), None)
    if not match:
        return None
    parts = match.groupdict()
    year = int(parts["year"])
    if len(parts["year"]) == 2:
        year += 2000 if year < _PIVOT else 1900
    if "one" in parts:
        one, other = int(parts["one"]), int(parts["other"])
        days = _day(year, other, one), _day(year, one, other)
    else:
        month = _months().get(fold(parts["name"]), 0) if "name" in parts else int(parts["month"])
        days = (_day(year, month, int(parts["day"])),) * 2
    time = _time(parts) if parts["hour"] else ""
    return Moment(*days, time) if any(days) and time is not None else None


def _time(parts: Mapping[str, str]) -> str | None:
    hour, minute, second = (int(parts[name] or 0) for name in ("hour", "minute", "second"))
    if parts["half"]:
        hour = hour % 12 + 12 * (parts["half"].lower() == "pm")
    if hour > 23 or minute > 59 or second > 59:
        return None
    zone = (parts["zone"] or "").upper().replace(":", "")
    zone = "Z" if zone in ("Z", "UTC", "+0000", "+00") else zone and f"{zone[:3]}:{zone[3:] or '00'}"
    return f"T{hour:02}:{minute:02}:{second:02}{(parts['fraction'] or '').rstrip('0').rstrip('.')}{zone}"


def counted_day(cell: str) -> str:
    """The ISO date that some digits stand for in a column of dates: a spreadsheet's count of days, or YYYYMMDD."""
    if not (cell.isascii() and cell.isdigit()) or len(cell) > len("YYYYMMDD"):
        return ""
    if int(cell) in _SERIALS:
        return (_SERIAL_ZERO + datetime.timedelta(int(cell))).isoformat()
    return _day(int(cell[:4]), int(cell[4:6]), int(cell[6:])) if len(cell) == 8 and cell[:2] in ("19", "20") else ""
