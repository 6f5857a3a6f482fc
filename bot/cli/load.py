"""`causerie load`: build a graph folder from RDF files, spreadsheets and archives."""

import gc
import time
from pathlib import Path
from typing import Annotated

import typer

from bot.cli.options import printable, report
from bot.cli.progress import showing_progress


def command(
    paths: Annotated[list[Path], typer.Argument(metavar="PATH...", help="Files, archives, or folders that hold some.")],
    into: Annotated[
        Path, typer.Option(metavar="FOLDER", help="Where the graph goes. An earlier graph there is replaced.")
    ],
    skip_bad_lines: Annotated[
        bool, typer.Option("--skip-bad-lines", help="Leave out and count the lines that have a syntax error.")
    ] = False,
    dates: Annotated[
        str, typer.Option(metavar="day-first|month-first", help="How to read 03/04/2020 where a sheet does not show.")
    ] = "",
    decimals: Annotated[
        str, typer.Option(metavar="point|comma", help="The decimal mark, where a sheet does not show it: 1,234.")
    ] = "",
) -> None:
    """Build a graph folder from RDF, CSV files, workbooks, or archives of them."""
    from qa_core.graph.loading.load import load
    from qa_core.graph.loading.sheets.fixes import Conventions

    conventions = Conventions(dates, decimals)
    # A load makes millions of objects and no cycles, so collecting would only cost time.
    gc.disable()
    start = time.monotonic()
    with showing_progress() as progress:
        loaded = load(paths, into, skip_bad_lines=skip_bad_lines, conventions=conventions, progress=progress)
    for line in loaded.tables:
        print(printable(line))
    for note in loaded.notes:
        report(note)
    for cause in loaded.causes:
        report(f"Skipped: {cause}")
    summary = f"Loaded {_counted(loaded.triples, 'triple')} from {_counted(loaded.files, 'file')} into {into}"
    skipped = f" Skipped {_counted(loaded.skipped, 'bad line')}." if skip_bad_lines else ""
    print(printable(f"{summary} in {time.monotonic() - start:.0f} s.{skipped}"))


def _counted(number: int, noun: str) -> str:
    return f"{number:,} {noun}{'' if number == 1 else 's'}"
