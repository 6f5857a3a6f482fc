"""Workbooks, read in a process of their own, because a few bytes of one can ask for billions of cells."""

import json
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from functools import partial
from pathlib import Path

from qa_core.errors import InputError
from qa_core.graph.loading.inputs import Note, Source
from qa_core.graph.loading.packing import Allowance, checked_zip, reading
from qa_core.graph.loading.sheets.grid import Grid, Row, Stored, header_key, sheet_words

MOST_MEGABYTES = 1500
_SECONDS = 20
_SECONDS_A_MEGABYTE = 10
_START = "import sys; sys.path[:] = sys.argv[4:]; from qa_core.graph.loading.sheets.exporter import main; main()"


def read_workbook(source: Source, work: Path, note: Note) -> list[Grid]:
    with reading(source.name), source.path.open("rb") as raw:
        if not raw.peek(2):
            raise InputError(f"{source.name} is empty.")
        if raw.peek(2).startswith(b"PK"):
            checked_zip(raw, Allowance.of(source.path, source.name))
    work.mkdir(exist_ok=True)
    folder = Path(tempfile.mkdtemp(dir=work))
    grids = []
    for number, (name, skipped) in enumerate(_export(source, folder)):
        where = f"{source.name}, sheet {name}"
        if skipped:
            note(f"Skipped {where}: {skipped}.")
            continue
        unnamed = header_key(name).rstrip("0123456789 ") in sheet_words("default_sheets")
        rows = partial(_rows, folder / f"{number}.jsonl")
        grids.append(Grid(source.path.stem if unnamed else name, where, rows, book=source.path.stem))
    return grids


def _export(source: Source, folder: Path) -> list[tuple[str, str]]:
    """Write each sheet's rows into the folder. Gives each sheet's name, and why it was left out if it was."""
    seconds = _SECONDS + _SECONDS_A_MEGABYTE * source.path.stat().st_size // 10**6
    paths = [str(Path(__file__).parents[4]), *filter(None, sys.path)]
    command = [sys.executable, "-c", _START, str(source.path), str(folder), str(MOST_MEGABYTES), *paths]
    try:
        reply = json.loads(subprocess.run(command, capture_output=True, timeout=seconds, check=True).stdout)
    except subprocess.TimeoutExpired as error:
        raise InputError(f"{source.name} took more than {seconds} s to read, which is the limit.") from error
    except subprocess.CalledProcessError as error:
        raise InputError(
            f"{source.name} needs more than {MOST_MEGABYTES:,} MB of memory to read, which is the limit. "
            "Delete any stray cell far from the table, or save its sheets as CSV."
        ) from error
    if isinstance(reply, str):
        raise InputError(f"{source.name} cannot be read as a workbook: {reply}.")
    return reply


def _rows(path: Path) -> Iterator[Row]:
    with path.open(encoding="ascii") as file:
        for number, cells in map(json.loads, file):
            yield number, [cell if isinstance(cell, str) else Stored(cell[0]) for cell in cells]
