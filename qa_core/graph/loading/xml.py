"""What Oxigraph's RDF/XML parser lacks: it accepts a file that is cut short, and its errors give no line."""

import io
import re
from typing import Any
from xml.parsers import expat

import pyoxigraph as ox

from qa_core.errors import InputError
from qa_core.graph.loading.files import OpenFile

_DECLARATION = re.compile(r"\A\s*<\?xml\s[^>]*\?>")
_CHUNK = 1 << 16
_LONGEST_ENTITY = 10_000


class _Lines(io.RawIOBase):
    """The file in UTF-8, never past the end of a line in one read, so that a parser's position is known."""

    def __init__(self, file: OpenFile) -> None:
        file.text.seek(0)
        self.text = file.text
        self.pending = _without_declaration(file.text.read(200)).encode()
        self.line = self.next_line = 1

    def readable(self) -> bool:
        return True

    def readinto(self, buffer: Any) -> int:
        self.pending = self.pending or self.text.readline(_CHUNK).encode()
        size = min(len(buffer), self.pending.find(b"\n") + 1 or len(self.pending))
        buffer[:size], self.pending = self.pending[:size], self.pending[size:]
        self.line = self.next_line
        self.next_line += bytes(buffer[size - 1 : size]) == b"\n"
        return size


def checked_xml(file: OpenFile) -> io.BufferedReader:
    """The file in UTF-8, once it is known to be well formed and to need nothing from outside."""
    parser = expat.ParserCreate("utf-8")
    sizes: dict[str, int] = {}

    def declared(name: str, _parameter: bool, value: str | None, *_: object) -> None:
        where = f"{file.name}, line {parser.CurrentLineNumber}: the entity {name}"
        if value is None:
            raise InputError(f"{where} is external, and nothing is fetched.")
        sizes[name] = len(value) + sum(sizes.get(inner, 0) for inner in re.findall(r"&([^;]+);", value))
        if sizes[name] > _LONGEST_ENTITY:
            raise InputError(f"{where} expands to more than {_LONGEST_ENTITY} characters.")

    parser.EntityDeclHandler = declared
    try:
        parser.ParseFile(io.BufferedReader(_Lines(file)))
    except expat.ExpatError as error:
        raise InputError(f"{file.name}, line {error.lineno}: {expat.ErrorString(error.code)}.") from error
    return io.BufferedReader(_Lines(file))


def line_of_error(file: OpenFile, base: str) -> int | None:
    """The line at which well-formed XML stops being RDF."""
    lines: Any = _Lines(file)
    try:
        for _ in ox.parse(lines, ox.RdfFormat.RDF_XML, base_iri=base):
            pass
    except SyntaxError:
        return int(lines.line)
    return None


def _without_declaration(head: str) -> str:
    """The declaration names an encoding that the text no longer has."""
    return _DECLARATION.sub(lambda match: "\n" * match[0].count("\n"), head)
