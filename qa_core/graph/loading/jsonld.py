"""Cuts a long JSON-LD `@graph` into short documents, because Oxigraph holds a whole JSON object in memory.

It also writes out schema.org's context, which nearly every file names and none includes.
"""

import io
import json
import re
from collections.abc import Iterator
from typing import IO, Any

_CONTEXT = re.compile(r'\s*\{\s*"@context"\s*:\s*')
_GRAPH = re.compile(r'\s*,\s*"@graph"\s*:\s*\[')
_SPACE = re.compile(r"\s*")
_COMMA = re.compile(r"\s*,(?=\s*[^\s\]])")
_BLOCK_CHARACTERS = 2_000_000
_LONGEST_CONTEXT = 5000
_SCHEMA_ORG = re.compile(
    r'("@context"\s*:\s*(?:\[(?:[^\[\]]{0,4000}?,)??\s*)?)'
    r'"https?:(?:\\?/){2}(?:www\.)?schema\.org(?:\\?/(?:docs/jsonldcontext\.json(?:ld)?)?)?"(?=\s*[,\]}])'
)
_OWN_CONTEXT = json.dumps(
    {"@vocab": "http://schema.org/", "schema": "http://schema.org/", "id": "@id", "type": "@type"}
)
_decode = json.JSONDecoder().raw_decode


class _WithContext:
    """A text in which schema.org's context stands in place of its address."""

    def __init__(self, text: IO[str]) -> None:
        self._text, self._ready, self._held = text, io.StringIO(), ""

    def read(self, size: int) -> str:
        found = self._ready.read(size)
        while len(found) < size and self._fill():
            found += self._ready.read(size - len(found))
        return found

    def _fill(self) -> bool:
        block = self._text.read(_BLOCK_CHARACTERS)
        text = _SCHEMA_ORG.sub(lambda match: match[1] + _OWN_CONTEXT, self._held + block)
        # The end of a block may be the start of a context.
        end = max(0, len(text) - _LONGEST_CONTEXT) if block else len(text)
        self._ready, self._held = io.StringIO(text[:end]), text[end:]
        return bool(text)


def documents(file: IO[str]) -> Iterator[tuple[Any, int]]:
    """Documents that together say what the file says, each with what to add to its line numbers.

    A file that does not start with its `@context` and then its `@graph` comes whole.
    """
    text = _WithContext(file)
    pending = text.read(_BLOCK_CHARACTERS)
    head = _head(pending)
    if not head:
        file.seek(0)
        yield _WithContext(file), 0
        return
    pending, lines = pending[len(head) :], 0
    while more := text.read(max(_BLOCK_CHARACTERS, len(pending))):
        if end := _after_last_comma(pending):
            yield f"{head}{pending[: end - 1]}]}}", lines
            lines += pending.count("\n", 0, end)
        pending = pending[end:] + more
    yield head + pending, lines


def _head(start: str) -> str:
    """The text up to the bracket that opens the graph."""
    context = _CONTEXT.match(start)
    end = _end_of_value(start, context.end()) if context else 0
    graph = _GRAPH.match(start, end) if end else None
    return start[: graph.end()] if graph else ""


def _after_last_comma(elements: str) -> int:
    position = 0
    while (end := _end_of_value(elements, position)) and (comma := _COMMA.match(elements, end)):
        position = comma.end()
    return position


def _end_of_value(text: str, position: int) -> int:
    """Zero when the value is cut short or malformed."""
    space = _SPACE.match(text, position)
    try:
        return _decode(text, space.end() if space else position)[1]
    except (ValueError, RecursionError):
        return 0
