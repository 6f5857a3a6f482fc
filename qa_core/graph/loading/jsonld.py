"""Cuts a long JSON-LD `@graph` into short documents, because Oxigraph holds a whole JSON object in memory."""

import json
import re
from collections.abc import Iterator
from typing import IO

_CONTEXT = re.compile(r'\s*\{\s*"@context"\s*:\s*')
_GRAPH = re.compile(r'\s*,\s*"@graph"\s*:\s*\[')
_SPACE = re.compile(r"\s*")
_COMMA = re.compile(r"\s*,(?=\s*[^\s\]])")
_BLOCK_CHARACTERS = 2_000_000
_decode = json.JSONDecoder().raw_decode


def documents(text: IO[str]) -> Iterator[tuple[str | IO[str], int]]:
    """Documents that together say what the file says, each with what to add to its line numbers.

    A file that does not start with its `@context` and then its `@graph` comes whole.
    """
    pending = text.read(_BLOCK_CHARACTERS)
    head = _head(pending)
    if not head:
        text.seek(0)
        yield text, 0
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
