"""Build a graph folder from RDF files, spreadsheets and archives."""

import shutil
from collections.abc import Callable, Iterator, Sequence
from contextlib import closing, nullcontext
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path

from qa_core.errors import InputError
from qa_core.graph.folder import INDEX, STORE, replacing
from qa_core.graph.index.builder import build_index
from qa_core.graph.index.items import stage_site
from qa_core.graph.index.sheet_copy import LARGE, ColumnWriter
from qa_core.graph.index.staging import Staging
from qa_core.graph.loading.files import open_rdf
from qa_core.graph.loading.idioms.restate import restate
from qa_core.graph.loading.inputs import Source, listed, unpacked
from qa_core.graph.loading.parsing import Batch, batches
from qa_core.graph.loading.sheets import mapping
from qa_core.graph.loading.sheets.fixes import Conventions
from qa_core.graph.loading.sheets.sheet import Sheet
from qa_core.graph.loading.store import StoreWriter
from qa_core.graph.profiles import dbpedia, wikibase

Progress = Callable[[str, float], None]
"""Told the name of the step under way, and the share of it that is done."""

_EXAMPLES = 5
_WORK = "work"


@dataclass(slots=True)
class Report:
    files: int = 0
    triples: int = 0
    """As they were read: a triple that is stated twice counts twice."""
    skipped: int = 0
    causes: list[str] = field(default_factory=list)
    """Why the first few lines were skipped."""
    notes: list[str] = field(default_factory=list)
    """What else was left out or assumed, a sentence each."""
    tables: list[str] = field(default_factory=list)
    """What was understood of the spreadsheets, as lines to print."""

    def skip(self, cause: str, lines: int) -> None:
        self.skipped += lines
        if len(self.causes) < _EXAMPLES:
            self.causes.append(cause)


def load(
    paths: Sequence[str | Path],
    folder: str | Path,
    *,
    skip_bad_lines: bool = False,
    conventions: Conventions | None = None,
    progress: Progress | None = None,
) -> Report:
    """Replace the graph in `folder` with the content of these files and folders. A failure leaves it as it was."""
    report, conventions = Report(), conventions or Conventions()
    files = listed([Path(path) for path in paths], report.notes.append)
    tell = progress or (lambda _step, _share: None)
    with (
        replacing(Path(folder)) as data,
        closing(StoreWriter(data / STORE)) as store,
        closing(Staging(data)) as staging,
    ):
        sources = unpacked(files, data / _WORK, report.notes.append)
        sheets = mapping.understand(sources, data / _WORK, conventions, report.notes.append, tell)
        report.files = sum(not source.is_corrections for source in sources)
        report.tables = [line for sheet in sheets for line in mapping.describe(sheet)]
        staging.declared = mapping.roles(sheets)
        rdf = [source for source in sources if not (source.is_sheet or source.is_corrections)]
        for reader in (_rows(sheets, data, tell), _triples(rdf, report, skip_bad_lines, tell)):
            for batch in reader:
                store.add(batch.ntriples)
                staging.add(batch.triples)
                report.triples += len(batch.triples)
        shutil.rmtree(data / _WORK, ignore_errors=True)
        if not report.triples:
            nothing = f"No {'triple' if rdf else 'data'} was found in {', '.join(map(str, paths))}."
            raise InputError(" ".join([nothing, *(report.causes or report.notes)[:1]]))
        report.notes += complete(store, staging, data, conventions, tell)
    return report


def complete(store: StoreWriter, staging: Staging, data: Path, conventions: Conventions, tell: Progress) -> list[str]:
    """Once every triple has been given to both, derive what follows and write the index. Gives notes."""
    notes = []
    if wikibase.DIRECT_CLAIM in staging.properties:
        stage_site(store.written(), staging)
    # These two already state what follows from their axioms, and their size would make the search for it slow.
    if not staging.site and not dbpedia.is_mostly(staging.properties):
        notes = restate(store.written(), staging, conventions, partial(tell, "Deriving facts"))
    store.finish()
    build_index(staging, data / INDEX, tell)
    tell("Compacting the store", 0.0)
    store.wait()
    tell("Compacting the store", 1.0)
    return notes


def _rows(sheets: Sequence[Sheet], data: Path, tell: Progress) -> Iterator[Batch]:
    total, done = sum(sheet.size for sheet in sheets), 0
    with closing(ColumnWriter(data)) if any(sheet.size >= LARGE for sheet in sheets) else nullcontext() as copy:
        for sheet in sheets:
            for batch, rows in mapping.rows(sheet, copy):
                yield batch
                done += rows
                tell("Reading rows", done / total)
    if sheets:
        yield mapping.vocabulary(sheets)


def _triples(sources: Sequence[Source], report: Report, skipping: bool, tell: Progress) -> Iterator[Batch]:
    total, done = sum(source.path.stat().st_size for source in sources) or 1, 0
    for number, source in enumerate(sources):
        with open_rdf(source.path, source.name) as file:
            for batch in batches(file, number, report.skip if skipping else None, report.notes.append):
                yield batch
                tell("Reading triples", (done + file.raw.tell()) / total)
        done += source.path.stat().st_size
