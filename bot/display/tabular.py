"""An answer's table, as aligned text and as CSV."""

from __future__ import annotations

import csv
import io
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

# With a leading zero it is a code, such as a postcode.
NUMBER = re.compile(r"[-+]?(?:0|[1-9][0-9]*)(?:\.[0-9]+)?(?:[eE][-+]?[0-9]+)?")
DATE = re.compile(r"[0-9]{4}-[0-9]{2}(?:-[0-9]{2}(?:T[0-9:.]+)?)?(?:Z|[-+][0-9]{2}:[0-9]{2})?")
# A spreadsheet set to another separator starts a cell after any of these, whatever the quotes.
_FORMULA = re.compile(r"(^|[;\t\r\n])(?=[\s\"]*[-=+@＝＋－＠])")


class Entry(NamedTuple):
    value: str
    label: str


@dataclass(frozen=True, slots=True)
class Rows:
    titles: Sequence[str]
    entries: Sequence[Sequence[Entry | None]]

    @classmethod
    def of(cls, answer: Mapping[str, Any]) -> Rows:
        rows = [[cell and Entry(str(cell["value"]), cell["label"]) for cell in row] for row in answer["rows"]]
        return cls(answer["columns"], rows)

    def holds(self, column: int, pattern: re.Pattern[str]) -> bool:
        """Whether the column has values, all of this form."""
        cells = [cell for row in self.entries if (cell := row[column])]
        return bool(cells) and all(pattern.fullmatch(cell.value) for cell in cells)

    @property
    def numeric(self) -> list[bool]:
        return [self.holds(column, NUMBER) for column in range(len(self.titles))]

    def labels(self, count: int) -> list[list[str]]:
        """The titles and the first rows, each cell on one line."""
        rows = ([cell.label if cell else "" for cell in row] for row in self.entries[:count])
        return [[" ".join(text.split()) for text in row] for row in (self.titles, *rows)]

    def aligned(self, count: int) -> list[str]:
        """Lines for a fixed-width font: the titles and the first rows, with numbers to the right."""
        from rich.cells import cell_len, set_cell_size  # here, so that `ask` starts without it

        titles, *rows = self.labels(count)
        widths = [max(map(cell_len, column)) for column in zip(titles, *rows, strict=True)]
        numeric = self.numeric

        def padded(text: str, width: int, right: bool) -> str:
            return " " * (width - cell_len(text)) + text if right else set_cell_size(text, width)

        return ["  ".join(map(padded, row, widths, numeric)).rstrip() for row in (titles, *rows)]

    def csv(self) -> bytes:
        """With the byte order mark by which Excel knows UTF-8. `table.js` writes the same in the browser."""
        file = io.StringIO()
        writer = csv.writer(file)
        writer.writerow(map(_inert, self.titles))
        writer.writerows([_saved(cell) for cell in row] for row in self.entries)
        return file.getvalue().encode("utf-8-sig", "replace")


def _saved(cell: Entry | None) -> str:
    """A number or a date as the graph has it, so that a spreadsheet can reckon with it. Else the label."""
    if cell is None:
        return ""
    return cell.value if NUMBER.fullmatch(cell.value) or DATE.fullmatch(cell.value) else _inert(cell.label)


def _inert(text: str) -> str:
    return _FORMULA.sub(r"\1'", text)
