"""Finds the columns that link one sheet to another, from their headers and their values."""

from collections.abc import Iterator, Sequence
from functools import cache

import numpy as np
from numpy.typing import NDArray

from qa_core.errors import InputError
from qa_core.graph.loading.inputs import CORRECTIONS
from qa_core.graph.loading.sheets.fields import Column, key_of
from qa_core.graph.loading.sheets.fixes import NONE
from qa_core.graph.loading.sheets.grid import header_key, says, sheet_words
from qa_core.graph.loading.sheets.sheet import Sheet, singular

_NAMED_SHARE = 0.5
"""How many of a column's values must be keys of a table that its header names. Real sheets have stray ones."""
_UNNAMED_SHARE = 0.9
_FEW_KEYS = 6
_SHORTEST_CLIP = 3


class Lookup:
    """The row that has each key of a column."""

    def __init__(self, column: Column) -> None:
        keys = np.array(column.keys or (), np.int64)
        self._rows = np.argsort(keys, kind="stable")
        self._keys = keys[self._rows]

    def rows(self, cells: Sequence[str]) -> NDArray[np.int64]:
        """Rows count from 1, and 0 is none."""
        keys = np.fromiter(map(key_of, cells), np.int64, len(cells))
        places = np.searchsorted(self._keys, keys).clip(max=len(self._keys) - 1)
        return np.where((self._keys[places] == keys) & (keys != key_of("")), self._rows[places] + 1, 0)


def find_links(sheets: Sequence[Sheet]) -> None:
    lookup = cache(Lookup)
    targets = [(sheet, key) for sheet in sheets for key in sheet.kept if _may_be_key(key, sheet)]
    found = []
    for sheet in sheets:
        for column in sheet.kept:
            if column.fix.link and column.fix.link != NONE:
                sheet.links[column] = _corrected(column, sheets)
            elif not column.fix.link and column.type in ("text", "number", "date") and not column.fractional:
                for other, key in targets:
                    if key is not column and (weight := _weight(sheet, column, other, key)):
                        share = float(np.mean(lookup(key).rows(list(column.sample)) > 0))
                        if share >= (_NAMED_SHARE if weight >= 3 else _UNNAMED_SHARE):
                            found.append(((weight, share, _substance(other)), sheet, column, other, key))
    for _, sheet, column, other, key in sorted(found, key=lambda link: link[0], reverse=True):
        if column not in sheet.links and not _leads_back(other, key, column):
            sheet.links[column] = other, key


def _substance(sheet: Sheet) -> tuple[int, int]:
    """Of two tables with the same keys, the one that the other adds to has more rows, or more text."""
    return sheet.size, sum(column.type == "text" for column in sheet.kept)


def _leads_back(sheet: Sheet, key: Column, column: Column) -> bool:
    """Two tables that share a key are linked one way only."""
    while key in sheet.links and key is not column:
        sheet, key = sheet.links[key]
    return key is column


def _corrected(column: Column, sheets: Sequence[Sheet]) -> tuple[Sheet, Column]:
    link = column.fix.link
    table, _, name = link.rpartition(".")
    for sheet in sheets:
        if header_key(sheet.name) == header_key(link):
            keys = [key for key in sheet.kept if key.keys is not None and key is not column]
        elif header_key(sheet.name) == header_key(table):
            keys = [key for key in [sheet.column(name)] if key.keys is not None]
        else:
            continue
        if not keys:
            raise InputError(f"{CORRECTIONS}: {column.name} cannot link to {link}, whose values repeat.")
        return sheet, max(keys, key=lambda key: np.count_nonzero(Lookup(key).rows(list(column.sample))))
    raise InputError(f"{CORRECTIONS}: {column.name} links to {link}, which is not a table or a table's column.")


def _may_be_key(column: Column, sheet: Sheet) -> bool:
    whole = column.keys is not None and column.filled > sheet.size / 2
    return whole and column.type != "boolean" and not column.fractional and not column.unit


@cache
def _subject(name: str) -> tuple[str, ...]:
    """What a header or a table's name is about: "dept" for "DeptID", "dept_code" and "depts"."""
    words = header_key(name).split()
    found = [word for word in words if word not in sheet_words("keys") and not word.isdigit()]
    if len(words) == 1 and found and words[0].endswith("id"):
        found = [words[0].removesuffix("id")]
    return tuple(singular(word) for word in found if word)


def is_clipped(short: str, long: str) -> bool:
    """Whether a word is another, or is short for it: "emp", "dept", "crs"."""
    letters = iter(long)
    skeleton = short[0] == long[0] and all(letter in letters for letter in short) and len(short) <= len(long) - 2
    return short == long or (len(short) >= _SHORTEST_CLIP and (long.startswith(short) or (skeleton and len(short) < 5)))


def _names(header: str, table: str) -> float:
    """1 if a header ends with a table's whole name, and less if with its last word or holds only its first."""
    words, name = _subject(header), _subject(table)
    if not words or not name or len(words[-1]) == 1:
        return 0
    if "".join(words).endswith("".join(name)) and (len(words) >= len(name) or "".join(words) == "".join(name)):
        return 1 if len(words) <= len(name) else 0.9
    matched = sum(any(is_clipped(word, part) for word in words) for part in name)
    if is_clipped(words[-1], name[-1]):
        return 0.4 + 0.4 * matched / len(name)
    return 0.3 if matched == len(name) or all(any(is_clipped(word, part) for part in name) for word in words) else 0


def _primary(sheet: Sheet) -> Column | None:
    """The column that identifies a table's own rows."""
    keys = [column for column in sheet.kept if _may_be_key(column, sheet)]

    def ranks() -> Iterator[Column]:
        coded = [key for key in keys if says(key.name, "keys") or header_key(key.name).endswith("id")]
        named = (key for key in coded if _names(key.name, sheet.name) > 0.3)
        yield from (key for key in coded if key is sheet.kept[0] and not _subject(key.name))
        yield from sorted(named, key=lambda key: -_names(key.name, sheet.name))
        yield from (key for key in coded if key is sheet.kept[0] or not _subject(key.name))
        yield from (key for key in keys if key is sheet.kept[0])

    return next(ranks(), None)


def _weight(sheet: Sheet, column: Column, other: Sheet, key: Column) -> float:
    """How well the headers say that a column holds a table's key. From 3 up they name it; at 0 it is ruled out."""
    primary, own = key is _primary(other), column is _primary(sheet)
    subject, key_subject = _subject(column.name), _subject(key.name)
    if (column.type == "date") != (key.type == "date") or (own and not subject):
        return 0
    named = _names(column.name, other.name)
    if own and _names(column.name, sheet.name) >= max(named, 0.4):
        return 0
    same = bool(key_subject) and header_key(column.name).endswith(header_key(key.name))
    if column.type == "date":
        return 2 if same and primary and other is not sheet else 0
    textual = column.type == "text" and not column.kinds["code"]
    if other is sheet:
        refers = says(column.name, "superiors") or (same and primary) or (named >= 0.9 and says(column.name, "keys"))
        return 2.5 if refers and not own and (primary or textual) else 0
    if not textual and says(column.name, "amounts"):
        return 0
    if named and (primary or textual or (same and _names(key.name, other.name))):
        return 3 + named + same / 2 + primary / 4 if named > 0.3 or same else 2 + primary / 4
    if primary and (same or (subject and subject == key_subject)):
        return 3
    if (
        primary
        and says(column.name, "staff_roles")
        and _subject(other.name)[-1:] in map(_subject, sheet_words("staff"))
    ):
        return 2.2
    if textual:
        leading = primary or key is next(c for c in other.kept if c.type == "text" or c is key)
        return 1 + primary / 4 if leading and not own and len(column.sample) > 1 and column.keys is None else 0
    # Small numbers are among the keys of any table that counts its rows from 1.
    sparse = sum(len(cell.removesuffix(".0")) > len(str(other.size)) + 1 for cell in column.sample) > 1
    # But a table with no key of its own is likely to be a list of links, and to use all the rows that it links.
    covering = _primary(sheet) is None and other.size == len(column.sample) >= _FEW_KEYS
    return 1 if primary and (sparse or covering) and not own and says(key.name, "keys") else 0
