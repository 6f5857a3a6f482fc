"""A sheet as it is saved: rows of text, before anything is made of them."""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cache

from qa_core import lang
from qa_core.text import fold, split_words

Row = tuple[int, list[str]]
"""Its number as the user's program shows it, and its cells."""

MOST_COLUMNS = 2000


class Stored(str):
    """A number that a workbook holds as a number. Its point is a decimal point, whatever the text around it uses."""

    __slots__ = ()


@dataclass(frozen=True, slots=True)
class Grid:
    name: str
    where: str
    """The file, and the sheet in it, as messages give them."""
    rows: Callable[[], Iterator[Row]]
    """Reads the rows again at each call, so that none need be kept."""
    separator: str = ""
    """Empty for a workbook."""
    book: str = ""
    """The workbook's name."""


@cache
def sheet_words(name: str) -> frozenset[str]:
    """One list of `sheets.yml`, in all the languages."""
    return frozenset(word for language in lang.LANGUAGES for word in lang.data(language, "sheets")[name])


def header_key(header: str) -> str:
    """Equal for "DeptCode", "dept_code" and "Dept. code"."""
    return fold(split_words(header))


def says(header: str, name: str) -> bool:
    """Whether a header holds a word or a phrase of one list of `sheets.yml`."""
    key = f" {re.sub(r'[0-9]+', '', header_key(header))} "
    return any(f" {word} " in key for word in sheet_words(name))
