"""Finds the table in a sheet: its header under any title, and its rows without totals and footnotes."""

import re
from collections import Counter, deque
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from decimal import Decimal
from functools import cache
from itertools import islice

from qa_core import lang, units
from qa_core.errors import InputError
from qa_core.graph.loading.sheets.cells import amount, is_missing, moment, tidy
from qa_core.graph.loading.sheets.grid import Grid, Row, header_key, sheet_words
from qa_core.text import fold

_SAMPLE_ROWS = 100
_LONGEST_PREAMBLE = 30
_LONGEST_FOOT = 8
_ROWS_TO_ADD_UP = 5000
_YEAR = re.compile(r"(1[89]|2[01])\d\d")


@dataclass(frozen=True, slots=True)
class Heading:
    text: str
    group: str = ""
    """The heading above it, which several columns may share."""
    unit: str = ""
    """From a row of units below it."""


@dataclass(frozen=True, slots=True)
class Layout:
    grid: Grid
    headings: list[Heading]
    header: list[str]
    """The header's cells, which a long listing may repeat. Empty if there is none."""
    after: int
    """The number of the last row above the data."""
    keeps_totals: bool = False

    def rows(self, left_out: Callable[[int, str], None] = lambda _row, _reason: None) -> Iterator[Row]:
        """The rows of data, tidied, each as wide as the header."""
        width = len(self.headings)
        earlier: deque[list[str]] = deque(maxlen=_ROWS_TO_ADD_UP)
        last, in_foot = self.after, False
        for (number, cells), following in _with_following(_filled(self.grid)):
            if number <= self.after or cells[:width] == self.header:
                last = number
                continue
            filled = len(cells) - cells.count("")
            lone = filled == 1 < width and all(len(row) - row.count("") <= 1 for _, row in following)
            at_foot = len(following) < _LONGEST_FOOT and all(
                len(row) - row.count("") <= 1 or _totals_start().match(_first(row)) for _, row in following
            )
            apart, last = in_foot or number > last + 1, number
            if lone and at_foot and (apart or _first(cells).startswith(("*", "#"))):
                in_foot = True
                left_out(number, "a note")
            elif not self.keeps_totals and earlier and _sums_up(cells, earlier, at_foot):
                in_foot = at_foot
                left_out(number, "a total")
            elif any(cells[width:]):
                hint = " Put quotes around a value that holds the separator." if self.grid.separator else ""
                raise InputError(f"{self.grid.where}, row {number}: it has more cells than the header.{hint}")
            else:
                cells = cells if len(cells) == width else (cells + [""] * width)[:width]
                earlier.append(cells)
                yield number, cells


def find_layout(grid: Grid, header_row: int | None = None, *, keeps_totals: bool = False) -> Layout | None:
    """None if the sheet holds no table. A `header_row` of 0 says that there is no header."""
    sample = list(islice((row for row in _filled(grid) if row[0] >= (header_row or 0)), _SAMPLE_ROWS))
    if not sample:
        return None
    at = _header_position(sample) if header_row is None else 0
    number, header = sample[at]
    body = [cells for _, cells in sample[at + 1 :]]
    width = max(len(header), *(len(cells) for cells in body if not grid.separator), 0)
    if header_row == 0 or (header_row is None and _is_data(header, body)):
        return Layout(grid, _headings([""] * width, [], []), [], number - 1, keeps_totals)
    above = sample[at - 1][1] if at and sample[at - 1][0] == number - 1 else []
    above = above if len(set(above) - {""}) > 1 or (above and not above[0]) else []
    if header_row is None and body and _is_lower_header(header, body):
        above, (number, header), body = header, sample[at + 1], body[1:]
        at += 1
    width = max(width, len(header))
    below: list[str] = []
    if len(body) > 1 and _is_units(body[0], body[1]):
        number, below = sample[at + 1]
    header = _padded(header, width)
    return Layout(grid, _headings(header, above, below), header, number, keeps_totals)


def _filled(grid: Grid) -> Iterator[Row]:
    for number, cells in grid.rows():
        # A row of dashes is a rule, or says that no column has a unit.
        if "".join(cells := list(map(tidy, cells))).strip("-="):
            yield number, cells


def _with_following(rows: Iterator[Row]) -> Iterator[tuple[Row, deque[Row]]]:
    following = deque(islice(rows, _LONGEST_FOOT))
    for row in rows:
        following.append(row)
        yield following.popleft(), following
    while following:
        yield following.popleft(), following


def _padded(cells: list[str], width: int) -> list[str]:
    return (cells + [""] * width)[:width]


def _first(cells: Sequence[str]) -> str:
    return next(filter(None, cells))


def _is_value(cell: str) -> bool:
    """Whether a cell is a number or a date. A year may as well be a heading."""
    return bool(amount(cell) or moment(cell))


def _header_position(sample: list[Row]) -> int:
    """The first row that names most of the columns, and is neither a title nor a line of details."""
    later = [cells for _, cells in sample[len(sample) // 2 :]]
    uses = Counter(at for cells in later for at, cell in enumerate(cells) if cell)
    width = sum(count >= len(later) / 2 for count in uses.values())
    candidates = []
    for at, (_, cells) in enumerate(sample[: min(_LONGEST_PREAMBLE, max(1, len(sample) - 1))]):
        names = set(cells) - {""}
        remark = _first(cells).endswith(":") or re.match(r"# ?\w.*[ :]|##", _first(cells))
        if len(names) > width / 2 and (len(names) > 1 or width <= 1) and not remark:
            candidates.append(at)
    if not candidates:
        return 0
    # Details come in pairs, which pass for a header when the table is narrow. They end at a gap or a wider row.
    for at in range(candidates[0] + 1, candidates[-1] + 1):
        (above, pair), (number, cells) = sample[at - 1 : at + 1]
        names, body = set(cells) - {""}, [cells for _, cells in sample[at + 1 :]]
        if len(set(pair) - {""}) > 2:
            break
        if at in candidates and (number > above + 1 or len(names) > 2):
            return (
                at if _names_values(cells, body) and (number > above + 1 or at > candidates[0] + 1) else candidates[0]
            )
    return candidates[0]


def _value_columns(body: Sequence[list[str]]) -> list[int]:
    counts = Counter(at for cells in body[:20] for at, cell in enumerate(cells) if cell and _is_value(cell))
    return [at for at, count in counts.items() if count > len(body[:20]) / 2]


def _names_values(row: list[str], body: Sequence[list[str]]) -> bool:
    """Whether a row has words above every column of numbers or dates, of which there are some."""
    cells = [row[at] if at < len(row) else "" for at in _value_columns(body)]
    return any(cells) and not any(_is_value(cell) and not _YEAR.fullmatch(cell) for cell in cells)


def _is_data(row: list[str], body: Sequence[list[str]]) -> bool:
    """Whether the first row is like the others, so that there is no header."""
    columns = [at for at in _value_columns(body) if at < len(row) and row[at]]
    years = [row[at] for at in columns if _YEAR.fullmatch(row[at]) and not _YEAR.fullmatch((body[0] + row)[at])]
    dated = [at for at in columns if moment(row[at]) and not moment((body[0] + row)[at])]
    return bool(columns) and all(_is_value(row[at]) for at in columns) and not years and not dated


def _is_lower_header(upper: list[str], body: Sequence[list[str]]) -> bool:
    """Whether the row below holds the columns' own names, and the upper one only names their groups."""
    lower = body[0]
    spans = any(
        cell and at > 0 and (at >= len(upper) or upper[at] in ("", upper[at - 1])) and any(upper[:at])
        for at, cell in enumerate(lower)
    )
    if len(body) < 2 or all(units.named(cell.strip("()[]")) for cell in lower if cell):
        return False
    if not spans:
        plain = all(cell and not is_missing(cell) and not re.search(r"\d", cell) for cell in lower)
        return plain and len(body) > 2 and _names_values(lower, body[1:])
    wordy = not any(map(_is_value, filter(None, lower))) and not _value_columns(body[1:])
    return _names_values(lower, body[1:]) or (wordy and all(lower) and len(set(lower)) == len(lower))


def _is_units(row: list[str], following: list[str]) -> bool:
    written = {at: cell.strip("()[]") for at, cell in enumerate(row) if cell.strip("-")}
    known = [at for at, cell in written.items() if units.named(cell)]
    numeric = all(at < len(following) and amount(following[at]) for at in written)
    return bool(written) and numeric and not any(map(_is_value, written.values())) and (bool(known) or not row[0])


def _headings(header: list[str], above: list[str], below: list[str]) -> list[Heading]:
    groups, group = [], ""
    for cell in _padded(above, len(header)):
        groups.append(group := cell or group)
    names = [" ".join(cell.split()) for cell in header]
    uses = Counter(map(header_key, names))
    found, seen = [], Counter[str]()
    parts = zip(names, groups, _padded(above, len(header)), _padded(below, len(header)), strict=True)
    for at, (name, group, over, unit) in enumerate(parts, 1):
        if not name or name == group:
            name, group = over or f"{lang.data('en', 'sheets')['column']} {at}", ""
        elif group and (uses[header_key(name)] > 1 or _YEAR.fullmatch(name)):
            name, group = f"{group} {name}", ""
        seen[name.casefold()] += 1
        name = name if seen[name.casefold()] == 1 else f"{name} {seen[name.casefold()]}"
        found.append(Heading(name, group, units.named(unit.strip("()[]"))))
    return found


@cache
def _totals_start() -> re.Pattern[str]:
    """A quick first test, made of every row. Accents come later in these words, if at all."""
    starts = {word.split()[0] for word in sheet_words("totals")}
    return re.compile(rf"(?:.*\s)?(?:{'|'.join(sorted(starts))})\b", re.IGNORECASE)


def _sums_up(cells: list[str], earlier: deque[list[str]], at_foot: bool) -> bool:
    """Whether a row is a total. A firm may be called Total and a film Total Recall, so the word is not enough."""
    first = _first(cells)
    called = bool(_totals_start().match(first))
    if not called and not (at_foot and len(earlier) > 1):
        return False
    numbers = {at: found for at, cell in enumerate(cells) if cell and (found := amount(cell))}
    words = [at for at, cell in enumerate(cells) if cell and at not in numbers]
    if words and not called:
        return False
    previous = _padded(earlier[-1], len(cells))
    has_gaps = any(above and not cell and not amount(above) for above, cell in zip(previous, cells, strict=True))
    if len(words) == 1 and fold(first) in sheet_words("totals") and (at_foot or has_gaps):
        return True
    if len({cells[at] for at in words}) > 2 or not (called or has_gaps):
        return False
    return any(_is_sum(total.value(mark), at, mark, earlier) for at, total in numbers.items() for mark in ".,")


def _is_sum(total: Decimal, column: int, mark: str, earlier: deque[list[str]]) -> bool:
    """Whether the last two rows or more add up to it."""
    running = Decimal(0)
    for count, cells in enumerate(reversed(earlier), 1):
        if column < len(cells) and (found := amount(cells[column])):
            running += found.value(mark)
            if count > 1 and total and abs(running - total) < Decimal("0.011"):
                return True
    return False
