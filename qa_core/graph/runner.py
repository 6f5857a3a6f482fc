"""Runs SPARQL in worker processes, because Oxigraph has no time-out and a thread cannot be stopped.

A worker reads one request a line and writes one reply a line. When a query outlives its time the worker ends itself,
so a costly query stops, with its memory, even if the process that asked for it is gone.
"""

import faulthandler
import json
import os
import subprocess
import sys
import time
import weakref
from contextlib import suppress
from pathlib import Path
from typing import Any

import pyoxigraph as ox

from qa_core.errors import GraphUnavailableError
from qa_core.graph.deadline import OUT_OF_TIME
from qa_core.graph.query import Literal, Term
from qa_core.graph.terms import from_oxigraph, graphs_asked

_IDLE_WORKERS = 4
_DIED = "The process that ran the query ended unexpectedly."
# The worker must import this very copy of the package, installed or not, and nothing from the current folder.
_START = "import sys; sys.path[:] = sys.argv[2:]; from qa_core.graph.runner import serve; serve(sys.argv[1])"


class Runner:
    def __init__(self, store: Path) -> None:
        self._store = store
        self._owner = os.getpid()
        # The first one starts now, while the caller has other things to load.
        self._idle = [self._start()]
        self.close = weakref.finalize(self, _stop_all, self._idle)

    def run(self, sparql: str, seconds: float) -> list[Term] | bool:
        """The first column of a SELECT, or the truth of an ASK."""
        reply = self._ask(sparql, seconds)
        return reply if isinstance(reply, bool) else [_term(row[0]) for row in reply[1:] if row[0] is not None]

    def select(self, sparql: str, seconds: float) -> list[dict[str, Term]]:
        """Each solution of a SELECT, by the names of its variables."""
        names, *rows = self._ask(sparql, seconds)
        return [{name: _term(cell) for name, cell in zip(names, row, strict=True) if cell is not None} for row in rows]

    def _ask(self, sparql: str, seconds: float) -> Any:
        if seconds <= 0:
            raise GraphUnavailableError(OUT_OF_TIME)
        worker, end = self._take(), time.monotonic() + seconds
        assert worker.stdin and worker.stdout
        try:
            worker.stdin.write(json.dumps([sparql, seconds]).encode() + b"\n")
            worker.stdin.flush()
            reply = json.loads(worker.stdout.readline())
        except BaseException as error:
            _stop(worker)
            if isinstance(error, OSError | ValueError):
                raise GraphUnavailableError(OUT_OF_TIME if time.monotonic() >= end else _DIED) from error
            raise
        if len(self._idle) < _IDLE_WORKERS:
            self._idle.append(worker)
        else:
            _stop(worker)
        if isinstance(reply, str):
            raise GraphUnavailableError(f"The query failed: {reply}")
        return reply

    def _take(self) -> "subprocess.Popen[bytes]":
        if self._owner != os.getpid():
            # After a fork, the workers are the parent's.
            self._owner = os.getpid()
            self._idle.clear()
        with suppress(IndexError):
            while (worker := self._idle.pop()).poll() is not None:
                _stop(worker)
            return worker
        return self._start()

    def _start(self) -> "subprocess.Popen[bytes]":
        paths = [str(Path(__file__).parents[2]), *filter(None, sys.path)]
        try:
            # In a session of its own, it is spared the Ctrl-C that is meant for its parent.
            return subprocess.Popen(
                [sys.executable, "-c", _START, str(self._store), *paths],
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                stderr=subprocess.DEVNULL,
                start_new_session=True,
            )
        except OSError as error:
            raise GraphUnavailableError(f"Cannot start a process for the query: {error}.") from error


def _term(cell: str | list[str]) -> Term:
    return cell if isinstance(cell, str) else Literal(*cell)


def _stop(worker: "subprocess.Popen[bytes]") -> None:
    with suppress(OSError), worker:
        worker.kill()


def _stop_all(workers: "list[subprocess.Popen[bytes]]") -> None:
    while workers:
        _stop(workers.pop())


def serve(folder: str) -> None:
    """A worker's life."""
    store = ox.Store.read_only(folder)
    graphs = graphs_asked(store)
    for line in sys.stdin.buffer:
        sparql, seconds = json.loads(line)
        # This watchdog is a C thread, so it fires whatever Oxigraph does with the interpreter's lock.
        faulthandler.dump_traceback_later(max(seconds, 0.001), exit=True)
        reply: object
        try:
            result = store.query(sparql, default_graph=graphs)
            if isinstance(result, ox.QuerySolutions):
                names = [variable.value for variable in result.variables]
                reply = [names, *([None if cell is None else from_oxigraph(cell) for cell in row] for row in result)]
            else:
                reply = bool(result)
        except (SyntaxError, OSError, RuntimeError) as error:
            reply = " ".join(str(error).split())[:200]
        faulthandler.cancel_dump_traceback_later()
        print(json.dumps(reply), flush=True)
