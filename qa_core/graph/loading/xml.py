"""What Oxigraph's RDF/XML parser lacks: it accepts a file that is cut short, its errors give no line, and it reads
only the plainest DOCTYPE.
"""

import io
import re
from dataclasses import dataclass, field
from typing import Any
from xml.parsers import expat

import pyoxigraph as ox

from qa_core.errors import InputError
from qa_core.graph.loading.files import OpenFile
from qa_core.graph.loading.owl_xml import ROOT
from qa_core.graph.vocabulary import RDF

_DECLARATION = re.compile(r"\A\s*<\?xml\s[^>]*\?>")
_REFERENCE = re.compile(r"&([^;]+);")
_CHUNK = 1 << 16
_LONGEST_ENTITY = 10_000
_ESCAPES = str.maketrans({'"': "&quot;", "<": "&lt;", ">": "&gt;", "\n": "&#10;"})


@dataclass(slots=True)
class _Doctype:
    entities: dict[str, str] = field(default_factory=dict)
    """Each with the entities inside it replaced."""
    end: int = 0

    def simplified(self, prologue: bytes) -> bytes:
        """What may stand for all that comes before the root element, on as many lines."""
        quoted = {name: value.translate(_ESCAPES) for name, value in self.entities.items()}
        entities = "".join(f'<!ENTITY {name} "{value}">' for name, value in quoted.items())
        return f"<!DOCTYPE r [{entities}]>".encode() + b"\n" * prologue.count(b"\n")


class _Lines(io.RawIOBase):
    """The file in UTF-8, never past the end of a line in one read, so that a parser's position is known."""

    def __init__(self, file: OpenFile, doctype: _Doctype | None = None) -> None:
        file.text.seek(0)
        self.text = file.text
        self.pending = _without_declaration(file.text.read(200)).encode()
        self.line = self.next_line = 1
        if doctype and doctype.end:
            head = self.pending + self.text.read(doctype.end).encode()
            self.pending = doctype.simplified(head[: doctype.end]) + head[doctype.end :]

    def readable(self) -> bool:
        return True

    def readinto(self, buffer: Any) -> int:
        self.pending = self.pending or self.text.readline(_CHUNK).encode()
        size = min(len(buffer), self.pending.find(b"\n") + 1 or len(self.pending))
        buffer[:size], self.pending = self.pending[:size], self.pending[size:]
        self.line = self.next_line
        self.next_line += bytes(buffer[size - 1 : size]) == b"\n"
        return size


class CheckedXml:
    """A file that is known to be well formed and to need nothing from outside."""

    def __init__(self, file: OpenFile) -> None:
        self._file, self._doctype = file, _Doctype()
        self.is_owl = False
        self._parser = parser = expat.ParserCreate("utf-8", "}")
        parser.EntityDeclHandler, parser.StartElementHandler = self._declared, self._started
        parser.EndDoctypeDeclHandler = lambda: setattr(self._doctype, "end", parser.CurrentByteIndex + 1)
        try:
            parser.ParseFile(io.BufferedReader(_Lines(file)))
        except expat.ExpatError as error:
            raise InputError(f"{file.name}, line {error.lineno}: {expat.ErrorString(error.code)}.") from error

    def _declared(self, name: str, _parameter: bool, value: str | None, *_: object) -> None:
        where = f"{self._file.name}, line {self._parser.CurrentLineNumber}: the entity {name}"
        if value is None:
            raise InputError(f"{where} is external, and nothing is fetched.")
        known = self._doctype.entities
        if len(value) + sum(len(known.get(inner, "")) for inner in _REFERENCE.findall(value)) > _LONGEST_ENTITY:
            raise InputError(f"{where} expands to more than {_LONGEST_ENTITY} characters.")
        known[name] = _REFERENCE.sub(lambda inner: known.get(inner[1], inner[0]), value)

    def _started(self, root: str, attributes: dict[str, str]) -> None:
        # RDF/XML may have the same root, as the one thing that it describes.
        self.is_owl = "{" + root == ROOT and not any(name.startswith(RDF) for name in attributes)
        self._parser.StartElementHandler = None

    def content(self) -> io.BufferedReader:
        """The file in UTF-8."""
        return io.BufferedReader(_Lines(self._file, self._doctype))

    def line_of_error(self, base: str) -> int | None:
        """The line at which well-formed XML stops being RDF."""
        lines: Any = _Lines(self._file, self._doctype)
        try:
            for _ in ox.parse(lines, ox.RdfFormat.RDF_XML, base_iri=base):
                pass
        except SyntaxError:
            return int(lines.line)
        return None


def _without_declaration(head: str) -> str:
    """The declaration names an encoding that the text no longer has."""
    return _DECLARATION.sub(lambda match: "\n" * match[0].count("\n"), head)
