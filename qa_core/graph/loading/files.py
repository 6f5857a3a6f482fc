"""Which files to load, in which syntax, and their text whatever the compression and the encoding."""

import bz2
import gzip
import io
import re
import zlib
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import IO, Any

from pyoxigraph import RdfFormat

from qa_core.errors import InputError
from qa_core.saved_text import WINDOWS_FALLBACK, encoding_of

_SYNTAXES = {
    **dict.fromkeys((".ttl", ".turtle"), RdfFormat.TURTLE),
    **dict.fromkeys((".nt", ".ntriples"), RdfFormat.N_TRIPLES),
    **dict.fromkeys((".nq", ".nquads", ".tql"), RdfFormat.N_QUADS),
    ".trig": RdfFormat.TRIG,
    **dict.fromkeys((".rdf", ".rdfs", ".owl"), RdfFormat.RDF_XML),
    ".jsonld": RdfFormat.JSON_LD,
}
# A folder may hold any sort of XML or JSON, so these count only in a file that is named.
_LOOSE_SYNTAXES = {".xml": RdfFormat.RDF_XML, ".json": RdfFormat.JSON_LD, ".n3": RdfFormat.TURTLE}
_COMPRESSED = re.compile(r"\.(gz|gzip|bz2|bzip2)$")
_KNOWN = ".ttl, .nt, .nq, .trig, .rdf or .jsonld, with or without .gz or .bz2"
_DECLARED_ENCODING = re.compile(rb"""<\?xml[^>]*encoding=["']((?:iso-8859|windows)-\d+)["']""", re.IGNORECASE)
_TURTLE_START = re.compile(r"\s*(#|@|prefix\s|base\s|<[a-z]+://)", re.IGNORECASE)


@dataclass(frozen=True, slots=True)
class OpenFile:
    path: Path
    syntax: RdfFormat
    text: IO[str]
    raw: IO[bytes]
    """The file as it is on disk, whose position is the progress."""


def rdf_files(paths: Sequence[Path]) -> list[Path]:
    """The files that are named, and the RDF files in or below the folders that are named, once each."""
    found: dict[Path, Path] = {}
    for path in paths:
        if path.is_dir():
            files = sorted(file for file in path.rglob("*") if _is_rdf(file, path))
            if not files:
                raise InputError(f"{path} holds no RDF file ({_KNOWN}).")
        elif not path.is_file():
            raise InputError(f"{path} is not a file or a folder." if path.exists() else f"{path} does not exist.")
        elif _extension(path) not in _SYNTAXES | _LOOSE_SYNTAXES:
            raise InputError(f"{path} is not named like an RDF file ({_KNOWN}).")
        else:
            files = [path]
        found.update((file.resolve(), file) for file in files)
    return list(found.values())


@contextmanager
def open_rdf(path: Path) -> Iterator[OpenFile]:
    """Open a file. A failure to read it, now or inside the block, becomes an `InputError`."""
    try:
        with path.open("rb") as raw:
            content = _decompressed(raw)
            head = content.read(1024)
            content.seek(0)
            declared = _DECLARED_ENCODING.match(head)
            encoding = declared[1].decode() if declared else encoding_of(head)
            syntax = (_SYNTAXES | _LOOSE_SYNTAXES)[_extension(path)]
            # Ontology editors save Turtle under .owl and .rdf too.
            if syntax == RdfFormat.RDF_XML and _TURTLE_START.match(head.decode(encoding, "ignore")):
                syntax = RdfFormat.TURTLE
            with io.TextIOWrapper(content, encoding, WINDOWS_FALLBACK) as text:
                yield OpenFile(path, syntax, text, raw)
    except (UnicodeError, LookupError) as error:
        raise InputError(f"{path} is not text in UTF-8, UTF-16 or Windows-1252.") from error
    except (EOFError, zlib.error, gzip.BadGzipFile) as error:
        raise InputError(f"{path} is cut short or damaged: {error}.") from error
    except MemoryError as error:
        raise InputError(f"{path} holds a term over 16 MB, or one that is never closed, or memory ran out.") from error
    except OSError as error:
        raise InputError(f"Cannot read {path}: {error.strerror or error}.") from error


def _extension(path: Path) -> str:
    return Path(_COMPRESSED.sub("", path.name.lower())).suffix


def _is_rdf(file: Path, folder: Path) -> bool:
    hidden = any(part.startswith(".") for part in file.relative_to(folder).parts)
    return _extension(file) in _SYNTAXES and not hidden and not file.is_dir()


def _decompressed(raw: io.BufferedReader) -> Any:
    """The first bytes decide, not the name: browsers unpack a download and leave it its name."""
    magic = raw.peek(3)
    if magic.startswith(b"\x1f\x8b"):
        return gzip.GzipFile(fileobj=raw)
    return bz2.BZ2File(raw) if magic.startswith(b"BZh") else raw
