"""The `causerie` command. Each subcommand is a module of this package with one function, `command`."""

import gc
import io
import os
import sys
from collections.abc import Sequence
from importlib import import_module
from typing import Annotated, Any

import typer

from bot.cli.options import fail, one_graph_option
from qa_core.errors import CauserieError

COMMANDS = ("chat", "serve", "listen", "ask", "examples", "mcp", "link", "load", "learn", "eval", "feedback", "forget")
_MODULES = {"eval": "evaluate"}
_OBJECTS_A_COLLECTION = 100_000
"""At Python's 700, a start or a load spends a fifth of its time in searching for cycles, of which it makes few."""


def _print_version(wanted: bool) -> None:
    if wanted:
        from importlib import metadata

        print(f"causerie {metadata.version('causerie')}")
        raise typer.Exit


def _root(
    version: Annotated[
        bool, typer.Option("--version", help="Print the version.", callback=_print_version, is_eager=True)
    ] = False,
) -> None:
    """Answer French and English questions from DBpedia or any RDF graph."""


def build(names: Sequence[str] = COMMANDS) -> Any:
    """The command line with these subcommands, each option also being a `CAUSERIE_*` variable."""
    app = typer.Typer(add_completion=False, no_args_is_help=True, pretty_exceptions_enable=False, rich_markup_mode=None)
    app.callback()(_root)
    for name in names:
        app.command(name)(import_module(f"{__name__}.{_MODULES.get(name, name)}").command)
    group: Any = typer.main.get_command(app)
    for command in group.commands.values():
        for option in command.params:
            if option.param_type_name == "option":
                option.envvar = option.envvar or "CAUSERIE_" + max(option.opts, key=len)[2:].upper().replace("-", "_")
                option.show_envvar = True
    return group


def main(arguments: Sequence[str] | None = None) -> None:
    """Run a command and exit: 0 when it ran, 1 when the graph or a service failed, 2 for a wrong call."""
    arguments = sys.argv[1:] if arguments is None else arguments
    gc.set_threshold(_OBJECTS_A_COLLECTION)
    # No array here is large enough to gain by more, and they spin for a while when numpy is imported.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    for stream in (sys.stdout, sys.stderr):
        # French cannot be written in an ASCII locale, and no reply is worth a traceback.
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="replace")
    # Only the command that was asked for is imported, so that it starts quickly.
    first = arguments[0] if arguments else ""
    names = [first] if first in COMMANDS else () if first == "--version" else COMMANDS
    try:
        build(names).main(one_graph_option(arguments), prog_name="causerie")
    except CauserieError as error:
        sys.exit(fail(error))
    finally:
        gc.freeze()  # or the exit searches all that was loaded for cycles
