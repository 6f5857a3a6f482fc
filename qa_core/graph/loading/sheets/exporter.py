"""The process that reads a workbook, and writes each sheet as lines of JSON. A formula gives its stored value."""

import datetime
import json
import sys
from contextlib import suppress
from pathlib import Path
from typing import Any

from python_calamine import CalamineWorkbook, PasswordError, SheetTypeEnum, SheetVisibleEnum

from qa_core.graph.loading.sheets.grid import MOST_COLUMNS
from qa_core.graph.loading.sheets.styles import column_signs


def main() -> None:
    path, folder, limit = Path(sys.argv[1]), Path(sys.argv[2]), int(sys.argv[3]) * 10**6
    # Windows has no such limit, and macOS may refuse it.
    with suppress(ImportError, ValueError, OSError):
        import resource

        resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
        resource.setrlimit(resource.RLIMIT_AS, (limit, limit))
    reply: object
    try:
        reply = _export(path, folder)
    except MemoryError:
        raise
    except PasswordError:
        reply = "it is protected by a password"
    except Exception as error:  # The reader has a type of error for each layer of each format.
        reply = " ".join(str(error).split())[:200]
    print(json.dumps(reply))


def _export(path: Path, folder: Path) -> list[tuple[str, str]]:
    # From an open file, the format is told by the content and not by the name.
    with path.open("rb") as file:
        book = CalamineWorkbook.from_filelike(file)
    signs = column_signs(path)
    found = []
    for number, about in enumerate(book.sheets_metadata):
        skipped = "it is hidden" if about.visible != SheetVisibleEnum.Visible else ""
        skipped = skipped if about.typ == SheetTypeEnum.WorkSheet else "it holds no cells"
        if not skipped:
            _write(book.get_sheet_by_index(number), signs.get(about.name, {}), folder / f"{number}.jsonl")
        found.append((about.name, skipped))
    return found


def _write(sheet: Any, signs: dict[int, str], path: Path) -> None:
    if sheet.width > MOST_COLUMNS:
        raise ValueError(f"the sheet {sheet.name} has more than {MOST_COLUMNS:,} columns")
    left = sheet.start[1] if sheet.start else 0
    waiting = sorted(sheet.merged_cell_ranges or (), reverse=True)
    merged: list[tuple[int, int, int, Any]] = []
    with path.open("w", encoding="ascii") as file:
        for number, row in enumerate(sheet.iter_rows() if sheet.start else ()):
            # What is merged is shown in each of its cells, though only the first holds it.
            while waiting and waiting[-1][0][0] <= number:
                (_, first), (bottom, last) = waiting.pop()
                if 0 <= first - left < len(row):
                    merged.append((bottom, first - left, min(last - left + 1, len(row)), row[first - left]))
            merged = [area for area in merged if area[0] >= number]
            for _, start, end, value in merged:
                row[start:end] = [value] * (end - start)
            if any(value != "" for value in row):
                cells = [_cell(value, signs.get(left + at, "")) for at, value in enumerate(row)]
                file.write(json.dumps([number + 1, cells]) + "\n")


def _cell(value: Any, sign: str) -> str | list[str]:
    """Text, or a number's text inside a list."""
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, int | float):
        if sign.startswith("0"):
            return f"{value:0{len(sign)}.0f}"
        return [f"{value * 100 if sign == '%' else value:.15g} {sign}".rstrip()]
    if isinstance(value, datetime.timedelta):
        return [f"{value.total_seconds() / 60:.15g} min"]
    return str(value)
