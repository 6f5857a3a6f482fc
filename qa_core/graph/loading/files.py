"""An RDF file's syntax, and its text whatever the compression and the encoding."""

import io
import re
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import IO

from pyoxigraph import RdfFormat

from qa_core.errors import InputError
from qa_core.graph.loading.packing import Allowance, decompressed, extension, look_ahead, reading
from qa_core.saved_text import WINDOWS_FALLBACK, encoding_of

SYNTAXES = {
    **dict.fromkeys((".ttl", ".turtle", ".n3"), RdfFormat.TURTLE),
    **dict.fromkeys((".nt", ".ntriples"), RdfFormat.N_TRIPLES),
    **dict.fromkeys((".nq", ".nquads", ".tql"), RdfFormat.N_QUADS),
    ".trig": RdfFormat.TRIG,
    **dict.fromkeys((".rdf", ".rdfs", ".owl", ".owx", ".xml"), RdfFormat.RDF_XML),
    **dict.fromkeys((".jsonld", ".json"), RdfFormat.JSON_LD),
}
_DECLARED_ENCODING = re.compile(rb"""<\?xml[^>]*encoding=["']((?:iso-8859|windows)-\d+)["']""", re.IGNORECASE)
_TURTLE_START = re.compile(r"\s*(#|@|prefix\s|base\s|<[a-z]+://)", re.IGNORECASE)


@dataclass(frozen=True, slots=True)
class OpenFile:
    path: Path
    name: str
    """As messages give it."""
    syntax: RdfFormat
    text: IO[str]
    raw: IO[bytes]
    """The file as it is on disk, whose position is the progress."""


@contextmanager
def open_rdf(path: Path, name: str = "") -> Iterator[OpenFile]:
    """Open a file. A failure to read it, now or inside the block, becomes an `InputError`."""
    name = name or str(path)
    try:
        with reading(name), path.open("rb") as raw:
            content = decompressed(raw, Allowance.of(path, name))
            head = content.read(1024)
            look_ahead(content, raw)
            content.seek(0)
            declared = _DECLARED_ENCODING.match(head)
            encoding = declared[1].decode() if declared else encoding_of(head)
            syntax = SYNTAXES[extension(path.name)]
            # Ontology editors save Turtle under .owl and .rdf too.
            if syntax == RdfFormat.RDF_XML and _TURTLE_START.match(head.decode(encoding, "ignore")):
                syntax = RdfFormat.TURTLE
            with io.TextIOWrapper(content, encoding, WINDOWS_FALLBACK) as text:
                yield OpenFile(path, name, syntax, text, raw)
    except (UnicodeError, LookupError) as error:
        raise InputError(f"{name} is not text in UTF-8, UTF-16 or Windows-1252.") from error
    except MemoryError as error:
        raise InputError(f"{name} holds a term over 16 MB, or one that is never closed, or memory ran out.") from error
