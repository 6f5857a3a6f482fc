"""What the commands share: common options, opening the engine, and safe input and output.

A command reports a failure by raising a `CauserieError`, which `main` turns into one line and an exit status.
"""

from __future__ import annotations

import json
import os
import re
import sys
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from bot.cli.progress import showing_progress
from qa_core.errors import CauserieError, InputError
from qa_core.lang import LANGUAGES

if TYPE_CHECKING:
    from qa_core.engine import Engine
    from qa_core.settings import Settings
    from qa_core.several import Engines

_CONTROLS = re.compile(r"[\x00-\x08\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ud800-\udfff]")


def _known_language(code: str | None) -> str | None:
    if code is not None and code.lower() not in LANGUAGES:
        raise typer.BadParameter(f"use {' or '.join(LANGUAGES)}")
    return code and code.lower()


GraphOption = Annotated[
    str | None,
    typer.Option(
        "--graph",
        metavar="G",
        help="'starter' (the default), 'wikidata', 'dbpedia', a SPARQL endpoint's URL, a folder made by 'load', or "
        "anything that 'load' reads. Repeat it to ask several in order.",
    ),
]
LangOption = Annotated[
    str | None,
    typer.Option(
        "--lang", metavar="|".join(LANGUAGES), help="Use this language, undetected.", callback=_known_language
    ),
]
JsonOption = Annotated[bool, typer.Option("--json", help="Print JSON.")]
BatchOption = Annotated[
    str | None,
    typer.Option(
        "--batch",
        metavar="FILE",
        help="Read a question a line ('-' for standard input) and print a JSON object a line.",
    ),
]


def open_engine(graph: str | None, **changes: Any) -> Engine:
    """The engine on this graph, with the environment's settings and any `changes` that are not None."""
    from qa_core.engine import Engine

    with showing_progress() as progress:
        return Engine.open(one_graph(graph), _settings(changes), progress=progress)


def open_engines(graphs: str | None, **changes: Any) -> Engines:
    """The same for every graph that `--graph` was given."""
    from qa_core.several import Engines

    with showing_progress() as progress:
        return Engines(graphs, _settings(changes), progress)


def _settings(changes: Mapping[str, Any]) -> Settings:
    from qa_core.settings import Settings

    return replace(Settings.from_env(), **{name: value for name, value in changes.items() if value is not None})


def one_graph(graph: str | None) -> str | None:
    """What `--graph` names, for a command that reads only one. None is the starter graph."""
    from qa_core.graph.sources import is_starter

    if graph and "\n" in graph:
        raise InputError("This command reads one graph. Give --graph once.")
    return None if is_starter(graph or "") else graph


def one_graph_option(arguments: Sequence[str]) -> list[str]:
    """The arguments with every `--graph` made one: a graph a line, which is how its variable holds them."""
    graphs: list[str] = []
    others, left = [], list(arguments)
    while left and left[0] != "--":
        word = left.pop(0)
        if word.startswith("--graph="):
            graphs.append(word.partition("=")[2])
        elif word == "--graph" and left:
            graphs.append(left.pop(0))
        else:
            others.append(word)
    return [*others[:1], *["--graph=" + "\n".join(graphs)] * bool(graphs), *others[1:], *left]


def batch_lines(source: str) -> Iterator[str]:
    """Each line of a file, or of standard input as it arrives. Blank lines count, so that output lines up."""
    from qa_core.saved_text import decode, encoding_of, read_text

    if source != "-":
        yield from _lines(read_text(Path(source)))
        return
    for number, line in enumerate(sys.stdin.buffer):
        # In UTF-16 a line does not end at that byte, so the input is read whole.
        whole = number == 0 and encoding_of(line) != "utf-8-sig"
        try:
            text = decode(line + sys.stdin.buffer.read() if whole else line, "standard input")
        except InputError:  # one line of noise must not cost the others their answers
            text = line.decode(errors="replace")
        yield from _lines(text)


def _lines(text: str) -> list[str]:
    return [line.strip() for line in text.removesuffix("\n").split("\n")] if text else []


def typed(argument: str) -> str:
    """An argument with its accents, which an ASCII locale leaves undecoded."""
    return os.fsencode(argument).decode(errors="replace") if sys.getfilesystemencoding() == "ascii" else argument


def printable(text: str) -> str:
    """Text without the control characters through which a label or a question could drive a terminal."""
    return _CONTROLS.sub("", text)


def print_json(value: Any) -> None:
    """Print one line of JSON at once, with accents as they are and control characters escaped."""
    line = json.dumps(value, ensure_ascii=False)
    print(_CONTROLS.sub(lambda found: f"\\u{ord(found[0]):04x}", line), flush=True)


def report(message: str) -> None:
    """Tell the user something that is not the command's output."""
    print(printable(message), file=sys.stderr, flush=True)


def fail(error: CauserieError) -> int:
    """Report an error in one line, and give the exit status for it."""
    report(f"causerie: {error}")
    return 2 if isinstance(error, InputError) else 1
