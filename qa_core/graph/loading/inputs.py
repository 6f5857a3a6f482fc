"""Which files to load: those that are named, and those in folders and in archives."""

import os
import re
import shutil
import tempfile
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

from qa_core.errors import InputError, NothingToLoadError
from qa_core.graph.folder import is_graph, is_ours
from qa_core.graph.loading.files import SYNTAXES
from qa_core.graph.loading.packing import ARCHIVES, COMPRESSED, Allowance, decompressed, extension, members, reading

Note = Callable[[str], None]
"""Told of something that was left out or assumed, in one sentence."""

DELIMITED = (".csv", ".tsv", ".tab", ".psv")
WORKBOOKS = (".xlsx", ".xlsm", ".xlsb", ".xls", ".ods")
CORRECTIONS = "causerie-sheets.yml"

# A folder may hold any sort of XML, JSON or text. These count there only if they start as a graph does.
_LOOSE = {
    ".xml": re.compile(rb"<(\w+:)?RDF\b|<Ontology\b"),
    ".json": re.compile(rb'"@(context|graph|id)"\s*:'),
    ".txt": None,
}
_KNOWN = "RDF (.ttl, .nt, .nq, .trig, .rdf, .owl, .jsonld), a spreadsheet (.csv, .tsv, .xlsx, .xls, .ods) or an archive"
_DEEPEST_ARCHIVE = 3
_LONGEST_NAME = 60


@dataclass(frozen=True, slots=True)
class Source:
    path: Path
    name: str
    """As messages give it. That of an archive's member is not its path."""

    @property
    def extension(self) -> str:
        return extension(self.path.name)

    @property
    def is_sheet(self) -> bool:
        return self.extension in (*DELIMITED, *WORKBOOKS, ".txt")

    @property
    def is_corrections(self) -> bool:
        return self.path.name == CORRECTIONS


def listed(paths: Sequence[Path], note: Note) -> list[Path]:
    """The files that are named, and those that can be loaded in or below the folders that are named, once each."""
    found: dict[Path, Path] = {}
    for path in paths:
        if path.is_dir():
            files = list(_in_folder(path, note))
            if all(file.name == CORRECTIONS for file in files):
                raise NothingToLoadError(f"{path} holds no file that can be loaded: {_KNOWN}.")
        elif not path.is_file():
            raise InputError(f"{path} is not a file or a folder." if path.exists() else f"{path} does not exist.")
        elif not _is_known(path.name):
            raise InputError(f"{path} is not named like {_KNOWN}.")
        else:
            beside = path.with_name(CORRECTIONS)
            files = [path, beside] if extension(path.name) not in SYNTAXES and beside.is_file() else [path]
        found.update((file.resolve(), file) for file in files)
    return list(found.values())


def unpacked(files: Sequence[Path], work: Path, note: Note) -> list[Source]:
    """The files, with each archive replaced by its members, which are written under `work`."""
    return [source for path in files for source in _opened(Source(path, str(path)), work, note, None, 0)]


def _is_known(name: str) -> bool:
    return name == CORRECTIONS or extension(name) in (*SYNTAXES, *DELIMITED, *WORKBOOKS, *ARCHIVES, *_LOOSE)


def _is_hidden(name: str) -> bool:
    """What systems and office programs leave beside a user's files."""
    return name.startswith((".", "~$")) or name in ("__MACOSX", "Thumbs.db", "desktop.ini")


def _in_folder(folder: Path, note: Note) -> Iterator[Path]:
    with reading(str(folder)):
        paths = sorted(path for path in folder.iterdir() if not _is_hidden(path.name) and not is_ours(path.name))
    for path in paths:
        if path.is_dir() and not path.is_symlink() and not is_graph(path):
            yield from _in_folder(path, note)
        elif path.is_dir():
            note(f"Skipped {path}: it is {'a link to a folder' if path.is_symlink() else 'a graph folder'}.")
        elif reason := _unfit(path, str(path)):
            note(f"Skipped {path}: {reason}.")
        else:
            yield path


def _unfit_name(name: str) -> str:
    return "" if _is_known(name) else "it is not named like RDF, a spreadsheet or an archive"


def _unfit(path: Path, name: str) -> str:
    """Why a file that was found, and not named, is not loaded."""
    if reason := _unfit_name(path.name):
        return reason
    if not path.is_file():
        return "it is not a plain file"
    if not path.stat().st_size:
        return "it is empty"
    if extension(path.name) not in _LOOSE:
        return ""
    if (start := _LOOSE[extension(path.name)]) is None:
        return "text is read as a table only when the file is named"
    with reading(name), path.open("rb") as raw:
        head = decompressed(raw, Allowance.of(path, name)).read(4096)
    return "" if start.search(head.replace(b"\0", b"")) else "it does not start as RDF does"


def _opened(source: Source, work: Path, note: Note, allowance: Allowance | None, depth: int) -> Iterator[Source]:
    # What an archive holds counts towards its limit, so there a compressed file is unpacked now, and not as it is read.
    packed = COMPRESSED.search(source.path.name) and (allowance or source.is_sheet)
    if source.extension not in ARCHIVES and not packed:
        yield source
        return
    with reading(source.name):
        allowance = allowance or Allowance.of(source.path, source.name)
        if source.extension not in ARCHIVES:
            plain = _place(work, COMPRESSED.sub("", source.path.name))
            with source.path.open("rb") as raw, plain.open("wb") as file:
                shutil.copyfileobj(decompressed(raw, allowance), file)
            allowance.take(plain.stat().st_size, 0)
            yield Source(plain, source.name)
            return
        if depth >= _DEEPEST_ARCHIVE:
            raise InputError(f"{source.name} is inside {_DEEPEST_ARCHIVE} archives, which is the limit.")
        found = sorted(_extracted(source, work, note, allowance), key=lambda member: member.name)
    for member in found:
        yield from _opened(member, work, note, allowance, depth + 1)


def _extracted(archive: Source, work: Path, note: Note, allowance: Allowance) -> Iterator[Source]:
    for inner, content in members(archive.path, allowance):
        parts = [part for part in re.split(r"[/\\]", inner) if part not in ("", ".", "..")]
        if not parts or any(map(_is_hidden, parts)):
            continue
        name = f"{archive.name}/{'/'.join(parts)}"
        reason = "it is not a plain file" if content is None else _unfit_name(parts[-1])
        if content is not None and not reason:
            path = _place(work, parts[-1])
            with path.open("wb") as file:
                shutil.copyfileobj(content, file)
            if not (reason := _unfit(path, name)):
                yield Source(path, name)
        if reason:
            note(f"Skipped {name}: {reason}.")


def _place(work: Path, name: str) -> Path:
    """A new path under `work`. Of a member's own path only the last part is kept, so it cannot lead elsewhere."""
    work.mkdir(exist_ok=True)
    plain = re.sub(r"[\x00-\x1f:]", "_", name)[-_LONGEST_NAME:]
    return Path(tempfile.mkdtemp(dir=work)) / os.fsdecode(plain.encode(errors="replace"))
