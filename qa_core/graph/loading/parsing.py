"""An RDF file as small batches of checked triples, so that memory does not grow with the file."""

import itertools
import re
from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from typing import Any

import pyoxigraph as ox
from pyoxigraph import RdfFormat

from qa_core.errors import InputError
from qa_core.graph.loading.files import OpenFile
from qa_core.graph.loading.jsonld import documents
from qa_core.graph.loading.owl_xml import owl_triples
from qa_core.graph.loading.xml import CheckedXml
from qa_core.graph.vocabulary import BLANK

Skip = Callable[[str, int], None]
"""Told why some lines were left out, and how many."""

_BATCH_TRIPLES = 20_000
_BLOCK_CHARACTERS = 2_000_000
_LINE_BASED = (RdfFormat.N_TRIPLES, RdfFormat.N_QUADS)
_POSITION = re.compile(r"^Parser error (at|between) [^:]*: ")
_DIRECTIVE = re.compile(r"\s*(@prefix|@base|prefix|base)\s[^<]*<[^>]*>", re.IGNORECASE)
_STATEMENT_END = re.compile(r"\.\s*(#[^\"<>]*)?$")


@dataclass(frozen=True, slots=True)
class Batch:
    """The same triples twice: parsed for the index, and as N-Triples for the store."""

    triples: list[Any]
    ntriples: bytes


def batches(
    file: OpenFile, number: int, skip: Skip | None = None, note: Callable[[str], None] = lambda _: None
) -> Iterator[Batch]:
    """The file's triples. Named graphs are merged, and blank nodes get IRIs that hold the file's `number`."""
    if file.syntax in _LINE_BASED or (skip and file.syntax == RdfFormat.TURTLE):
        groups = _Statements(file, skip).groups()
    else:
        groups = _whole(file, note, skipping=skip is not None)
    for quads in groups:
        triples = [quad.triple for quad in quads] if file.syntax.supports_datasets else quads
        ntriples = ox.serialize(triples, format=RdfFormat.N_TRIPLES) or b""
        if b"_:" in ntriples or b"<<(" in ntriples:
            triples = [ox.Triple(_named(t.subject, number), t.predicate, _named(t.object, number)) for t in triples]
            ntriples = ox.serialize(triples, format=RdfFormat.N_TRIPLES) or b""
        yield Batch(triples, ntriples)


def _named(term: Any, number: int) -> Any:
    if isinstance(term, ox.BlankNode):
        return ox.NamedNode(f"{BLANK}{number}:{term.value.encode().hex()}")
    return ox.Literal(str(term)) if isinstance(term, ox.Triple) else term


def _whole(file: OpenFile, note: Callable[[str], None], skipping: bool) -> Iterator[list[Any]]:
    xml = CheckedXml(file) if file.syntax == RdfFormat.RDF_XML else None
    if xml and xml.is_owl:
        yield from _owl(file, xml, note)
        return
    sources: Iterable[tuple[Any, int]] = [(xml.content() if xml else file.text, 0)]
    if file.syntax == RdfFormat.JSON_LD:
        sources = documents(file.text)
    for source, lines_before in sources:
        parser = ox.parse(source, file.syntax, base_iri=_base(file))
        try:
            while quads := list(itertools.islice(parser, _BATCH_TRIPLES)):
                yield quads
        except SyntaxError as error:
            line = xml.line_of_error(_base(file)) if xml else error.lineno and error.lineno + lines_before
            hint = f" Lines cannot be skipped in {file.syntax.name}." if skipping else ""
            raise InputError(_describe(file, line, error) + hint) from error


def _owl(file: OpenFile, xml: CheckedXml, note: Callable[[str], None]) -> Iterator[list[Any]]:
    left_out: Counter[str] = Counter()
    triples = owl_triples(xml.content(), _base(file), lambda axiom: left_out.update([axiom]))
    try:
        while batch := list(itertools.islice(triples, _BATCH_TRIPLES)):
            yield batch
    except ValueError as error:
        raise InputError(_describe(file, None, SyntaxError(str(error)))) from error
    if left_out:
        counts = ", ".join(f"{count} {axiom}" for axiom, count in left_out.items())
        note(f"{file.name}: left out the axioms that are not plain facts between named things: {counts}.")


def _base(file: OpenFile) -> str:
    """What relative IRIs are resolved against. It leaves out the folder, which answers should not show."""
    return "file:///" + file.path.resolve().as_uri().rpartition("/")[2]


def _describe(file: OpenFile, line: int | None, error: SyntaxError) -> str:
    cause = _POSITION.sub("", error.msg).rstrip(".")
    if "remote context" in cause:
        cause = "its @context is remote, and nothing is fetched: copy the context into the file"
    cause = "".join(character if character.isprintable() else "?" for character in cause[:200])
    return f"{file.name}, line {line}: {cause}." if line else f"{file.name}: {cause}."


class _Statements:
    """Reads blocks of whole statements, and goes through a block that fails one statement at a time.

    Oxigraph's own recovery will not do: after an open quote or bracket it drops good lines and does not say so.
    """

    def __init__(self, file: OpenFile, skip: Skip | None) -> None:
        self.file = file
        self.skip = skip
        self.turtle = file.syntax == RdfFormat.TURTLE
        self.directives: dict[str, None] = {}

    def groups(self) -> Iterator[list[Any]]:
        first = 1
        while lines := self.file.text.readlines(_BLOCK_CHARACTERS):
            if self.turtle:
                self.finish_statement(lines)
            try:
                quads = self.parse(lines)
            except SyntaxError:
                quads = list(self.one_by_one(lines, first))
            yield quads
            first += len(lines)

    def finish_statement(self, lines: list[str]) -> None:
        quotes = sum(map(_long_quotes, lines))
        for _ in range(_BATCH_TRIPLES):
            if (quotes % 2 == 0 and _STATEMENT_END.search(lines[-1])) or not (line := self.file.text.readline()):
                return
            lines.append(line)
            quotes += _long_quotes(line)

    def parse(self, lines: list[str]) -> list[Any]:
        quads = list(ox.parse("".join([*self.directives, *lines]), self.file.syntax, base_iri=_base(self.file)))
        if self.turtle:
            for directive in filter(None, map(_DIRECTIVE.match, lines)):
                text = directive[0] + (" .\n" if directive[1].startswith("@") else "\n")
                self.directives.pop(text, None)
                self.directives[text] = None
        return quads

    def one_by_one(self, lines: list[str], first: int) -> Iterator[Any]:
        start = 0
        while start < len(lines):
            end = self.statement_end(lines, start)
            try:
                yield from self.parse(lines[start:end])
            except SyntaxError as error:
                cause = _describe(self.file, first + start, error)
                if not self.skip:
                    raise InputError(f"{cause} `load --skip-bad-lines` leaves such lines out.") from error
                # What lacks its final dot must not take the next statement with it.
                end = next((n for n in range(start + 1, end) if not lines[n][0].isspace()), end)
                self.skip(cause, sum(1 for line in lines[start:end] if line.strip()))
            start = end

    def statement_end(self, lines: list[str], start: int) -> int:
        first = lines[start].strip()
        if not self.turtle or not first or first.startswith("#") or _DIRECTIVE.fullmatch(first):
            return start + 1
        quotes = 0
        for end in range(start, len(lines)):
            quotes += _long_quotes(lines[end])
            if quotes % 2 == 0 and _STATEMENT_END.search(lines[end]):
                return end + 1
        return len(lines)


def _long_quotes(line: str) -> int:
    return line.count('"""') + line.count("'''")
