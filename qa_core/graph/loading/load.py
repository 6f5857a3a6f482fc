"""Build a graph folder from RDF files."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import closing
from dataclasses import dataclass, field
from pathlib import Path

from qa_core.errors import InputError
from qa_core.graph.folder import INDEX, STORE, replacing
from qa_core.graph.index.builder import build_index
from qa_core.graph.index.items import stage_site
from qa_core.graph.index.staging import Staging
from qa_core.graph.loading.files import open_rdf, rdf_files
from qa_core.graph.loading.parsing import Batch, batches
from qa_core.graph.loading.store import StoreWriter
from qa_core.graph.profiles import wikibase

Progress = Callable[[str, float], None]
"""Told the name of the step under way, and the share of it that is done."""

_EXAMPLES = 5


@dataclass(slots=True)
class Report:
    files: int = 0
    triples: int = 0
    """As they were read: a triple that is stated twice counts twice."""
    skipped: int = 0
    causes: list[str] = field(default_factory=list)
    """Why the first few lines were skipped."""

    def skip(self, cause: str, lines: int) -> None:
        self.skipped += lines
        if len(self.causes) < _EXAMPLES:
            self.causes.append(cause)


def load(
    paths: Sequence[str | Path], folder: str | Path, *, skip_bad_lines: bool = False, progress: Progress | None = None
) -> Report:
    """Replace the graph in `folder` with the triples of these files and folders. A failure leaves it as it was."""
    files = rdf_files([Path(path) for path in paths])
    tell = progress or (lambda _step, _share: None)
    report = Report(len(files))
    size, done = sum(path.stat().st_size for path in files) or 1, 0
    with (
        replacing(Path(folder)) as data,
        closing(StoreWriter(data / STORE)) as store,
        closing(Staging(data)) as staging,
    ):
        for number, path in enumerate(files):
            for batch, position in _read(path, number, report if skip_bad_lines else None):
                store.add(batch.ntriples)
                staging.add(batch.triples)
                report.triples += len(batch.triples)
                tell("Reading triples", (done + position) / size)
            done += path.stat().st_size
        if not report.triples:
            raise InputError(" ".join([f"No triple was found in {', '.join(map(str, paths))}.", *report.causes[:1]]))
        store.finish()
        if wikibase.DIRECT_CLAIM in staging.properties:
            stage_site(store.written(), staging)
        build_index(staging, data / INDEX, tell)
        tell("Compacting the store", 0.0)
        store.wait()
        tell("Compacting the store", 1.0)
    return report


def _read(path: Path, number: int, report: Report | None) -> Iterator[tuple[Batch, int]]:
    """A file's batches, each with how many of the file's bytes have been read."""
    with open_rdf(path) as file:
        for batch in batches(file, number, report.skip if report else None):
            yield batch, file.raw.tell()
