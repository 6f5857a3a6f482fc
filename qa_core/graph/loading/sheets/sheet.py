"""A table that has been read once through: its columns and their types, and what names its rows."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from itertools import islice

import numpy as np

from qa_core import lang
from qa_core.errors import InputError
from qa_core.graph.index.roles import Role, role_of_words
from qa_core.graph.loading.inputs import CORRECTIONS, Note
from qa_core.graph.loading.sheets.cells import DAY_FIRST
from qa_core.graph.loading.sheets.fields import Column
from qa_core.graph.loading.sheets.fixes import MARKS, NONE, ColumnFix, TableFix
from qa_core.graph.loading.sheets.grid import Row, header_key, says
from qa_core.graph.loading.sheets.layout import Layout

_CELLS_A_BATCH = 20_000
_LONGEST_NAME = 80
_CLEAR_LEAD = 1.0
"""How much commoner, in powers of ten, a header's words must be in one language to be in that language."""


@dataclass(slots=True, eq=False)
class Sheet:
    name: str
    layout: Layout
    fix: TableFix
    columns: list[Column]
    size: int = 0
    naming: dict[Column, Role] = field(default_factory=dict)
    """The column that names a row, or those of a given name and a family name."""
    links: dict[Column, tuple["Sheet", Column]] = field(default_factory=dict)

    @property
    def where(self) -> str:
        return self.layout.grid.where

    @property
    def kept(self) -> list[Column]:
        return [column for column in self.columns if column.filled and column.type != "skip"]

    def column(self, name: str) -> Column:
        """The column that the user's corrections name."""
        for column in self.columns:
            if header_key(column.name) == header_key(name):
                return column
        known = ", ".join(column.name for column in self.columns)
        raise InputError(f"{CORRECTIONS}: the table {self.name} has no column {name}. It has: {known}.")

    def batches(self, left_out: Callable[[int, str], None] = lambda _row, _reason: None) -> Iterator[list[Row]]:
        rows = self.layout.rows(left_out)
        return iter(lambda: list(islice(rows, 1 + _CELLS_A_BATCH // len(self.columns))), [])


def survey_sheet(name: str, layout: Layout, fix: TableFix, note: Note, progress: Callable[[int], None]) -> Sheet:
    sheet = Sheet(name, layout, fix, [Column(heading, ColumnFix()) for heading in layout.headings])
    for header, correction in fix.columns.items():
        sheet.column(header).fix = correction
    left_out: dict[str, list[int]] = {}
    for batch in sheet.batches(lambda row, reason: left_out.setdefault(reason, []).append(row)):
        numbers, rows = zip(*batch, strict=True)
        for column, cells in zip(sheet.columns, zip(*rows, strict=True), strict=True):
            column.observe(numbers, cells)
        sheet.size += len(batch)
        progress(sheet.size)
    for reason, (first, *others) in left_out.items():
        note(f"{sheet.where}: left out row {first}, {reason}{f', and {len(others)} more' if others else ''}.")
    if not layout.header:
        note(f"{sheet.where}: no header was found, so the columns are numbered. `header` in {CORRECTIONS} sets one.")
    if any(heading.group for heading in layout.headings):
        note(f"{sheet.where}: the data is taken to start after row {layout.after}, under a header of two rows.")
    for column in sheet.columns:
        column.settle_type()
        if column.spellings:
            odd, usual = next(iter(column.spellings.items()))
            more = f", and so for {len(column.spellings) - 1} more" if len(column.spellings) > 1 else ""
            note(f"{sheet.where}: {odd[:40]!r} in the column {column.name} is read as {usual[:40]!r}{more}.")
        _check_unique(column, sheet.size)
        count, first_odd = column.odd_cells()
        if first_odd and column.type != "skip":
            more = f", like {count - 1} more" if count > 1 else ""
            cell = f"{sheet.where}, row {first_odd[0]}: {first_odd[1][:40]!r} in the column {column.name}"
            note(f"{cell} is not a {column.type}, so it stays text{more}.")
        elif column.type == "text" and column.kinds["number"] == column.filled > 0 and not column.fix.type:
            note(f"{sheet.where}: the column {column.name} mixes units that cannot be converted, so it stays text.")
    return sheet


def _check_unique(column: Column, size: int) -> None:
    """Empty cells all have one key, so a key column has as many keys as cells, and one more if any is empty."""
    if column.keys is not None and len(np.unique(column.keys)) != column.filled + (column.filled < size):
        column.keys = None


def settle_conventions(sheets: Sequence[Sheet], note: Note) -> None:
    """Settle "1,234" and "03/04/2020" from the options, the rest of the sheet, its habits, or the other sheets."""
    for sheet in sheets:
        given = sheet.fix.conventions
        for column in sheet.kept:
            if (doubt := column.doubt()) is None:
                continue
            if column.type == "number":
                column.mark = MARKS.get(given.decimals) or _shown([sheet], "mark") or _usual_mark(sheet, doubt[1])
                column.mark = column.mark or _shown(sheets, "mark")
            # A column that holds both orders has been mangled, and its neighbours cannot tell how.
            elif given.dates or sum(sign.endswith("-first") for sign in column.shown) < 2:
                column.order = given.dates or _shown([sheet], "order") or _usual_order(sheet) or _shown(sheets, "order")
            if column.doubt():
                note(_question(sheet, column, *doubt))
                column.type, column.unit = "text", ""


def _shown(sheets: Iterable[Sheet], what: str) -> str:
    found = {column.shows(what) for sheet in sheets for column in sheet.kept} - {""}
    return found.pop() if len(found) == 1 else ""


def _usual_mark(sheet: Sheet, cell: str) -> str:
    """Programs separate by commas where the decimal mark is a point, and by semicolons where it is a comma."""
    separator = sheet.layout.grid.separator
    if separator == ";":
        return "," if "," in cell else ""
    if "." in cell:
        return "." if separator == "," or _mark_of(language_of(sheet)) != "," else ""
    language = language_of(sheet)
    return _mark_of(language) or ("." if separator == "," else "")


def _mark_of(language: str) -> str:
    return lang.data(language, "words")["decimal_mark"] if language else ""


def _usual_order(sheet: Sheet) -> str:
    """No country that writes a decimal comma puts the month first."""
    if _shown([sheet], "mark") == ",":
        return DAY_FIRST
    language = language_of(sheet)
    return (language and lang.data(language, "sheets")["dates_order"]) or ""


def language_of(sheet: Sheet) -> str:
    """The language that the headers are clearly in, if any."""
    from wordfreq import zipf_frequency

    words = [word for cell in sheet.layout.header for word in cell.replace("_", " ").split() if len(word) > 2]
    *_, (second, _), (best, language) = sorted(
        (sum(zipf_frequency(word, language) for word in words), language) for language in lang.LANGUAGES
    )
    return language if best - second >= _CLEAR_LEAD * max(1.5, len(words) / 3) else ""


def _question(sheet: Sheet, column: Column, row: int, cell: str) -> str:
    if column.type == "date":
        doubt, option, one, other = "may have the day or the month first", "dates", "day-first", "month-first"
    else:
        doubt, option, one, other = "may hold a decimal mark or a thousands mark", "decimals", "comma", "point"
    return (
        f"{sheet.where}, row {row}: {cell} in the column {column.name} is ambiguous: it {doubt}. It stays text. "
        f"Say which with `load --{option} {one}` or `--{option} {other}`, with CAUSERIE_{option.upper()}, "
        f"or with `{option}:` in {CORRECTIONS}."
    )


def is_own(column: Column, sheet: Sheet) -> bool:
    """Whether a header is its table's own name: "Player" in players."""
    return singular(header_key(column.name)) == singular(header_key(sheet.name))


def singular(key: str) -> str:
    """Enough of each word for its singular and its plural to be equal."""
    return " ".join(word.rstrip("sx").removesuffix("e").rstrip("siy") or word for word in key.split())


def choose_names(sheet: Sheet) -> None:
    """Find what names a row. A column that links to another table names that table's rows, if it names any."""
    if sheet.fix.name:
        sheet.naming = {} if sheet.fix.name == NONE else _named_by(sheet.column(sheet.fix.name))
        return
    texts = [column for column in sheet.kept if column.type == "text" and column not in sheet.links]
    by_role: dict[Role, list[Column]] = {}
    for column in texts:
        by_role.setdefault(role_of_words(header_key(column.fix.label or column.name)), []).append(column)
    plain, weak = by_role.get(Role.PLAIN_NAME, []), by_role.get(Role.WEAK_NAME, [])
    given, family = by_role.get(Role.GIVEN_NAME), by_role.get(Role.FAMILY_NAME) or plain
    if given and family:
        sheet.naming = {given[0]: Role.GIVEN_NAME, family[0]: Role.FAMILY_NAME}
        return
    table = set(singular(header_key(sheet.name)).split())
    distinct = [
        column
        for column in texts
        if column.keys is not None and column.filled > sheet.size / 2 and max(map(len, column.sample)) <= _LONGEST_NAME
    ]
    wordy = [c for c in distinct if not says(c.name, "keys") and not says(c.name, "codes") and not c.kinds["code"]]
    candidates = [
        *plain,
        *(column for column in weak if table & set(singular(header_key(column.name)).split())),
        *(column for column in texts if is_own(column, sheet)),
        *(column for column in weak if column in distinct or len(header_key(column.name).split()) == 1),
        # With no word to go by, people put the name first.
        *(column for column in wordy if column is next(c for c in texts if not says(c.name, "keys"))),
        *(column for column in wordy if column is sheet.kept[-1] and len(wordy) == 1 and not _is_prose(column)),
        *family,
    ]
    sheet.naming = _named_by(candidates[0]) if candidates else {}


def _is_prose(column: Column) -> bool:
    return any(cell.count(" ") > 3 or not cell[0].isupper() for cell in column.sample)


def _named_by(column: Column) -> dict[Column, Role]:
    """A name that several rows share, or that is also a fact such as a country, stays a value to look rows up by."""
    plain = column.keys is not None and role_of_words(header_key(column.name)) is Role.PLAIN_NAME
    return {column: Role.PLAIN_NAME if plain else Role.WEAK_NAME}
