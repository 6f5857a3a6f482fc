"""What reaches standard error: the bot's own events, never a question's text, and none of its libraries' chatter."""

import logging
import os
import sys
import threading
import warnings
from collections.abc import Iterator
from contextlib import contextmanager, redirect_stderr, redirect_stdout
from typing import Any, TextIO

# Rasa logs a failed action at length. The bot reports the same failure in a line.
_SILENT = ("rasa", "sanic", "tensorflow", "absl", "matplotlib", "jax")


def configure(level: str | None = None, *, timed: bool = False) -> None:
    """Call before Rasa is imported. A later call keeps the level and the layout that an earlier one chose."""
    import structlog

    os.environ.update(RASA_TELEMETRY_ENABLED="false", TF_CPP_MIN_LOG_LEVEL="3")
    warnings.simplefilter("ignore")
    structlog.configure(wrapper_class=structlog.make_filtering_bound_logger(logging.CRITICAL))
    layout = "%(asctime)s %(levelname)s %(message)s" if timed else "%(message)s"
    logging.basicConfig(level=logging.WARNING, format=layout, datefmt="%Y-%m-%dT%H:%M:%S%z")
    logging.getLogger("py.warnings").setLevel(logging.CRITICAL)
    logging.captureWarnings(True)
    if level:
        logging.getLogger("bot").setLevel(level)
    for name in _SILENT:
        logging.getLogger(name).propagate = False
        logging.getLogger(name).addHandler(logging.NullHandler())


class _MutedHere:
    """A stream that drops what the thread that made it writes."""

    def __init__(self, stream: TextIO) -> None:
        self._stream, self._thread = stream, threading.current_thread()

    def write(self, text: str) -> int:
        return len(text) if threading.current_thread() is self._thread else self._stream.write(text)

    def __getattr__(self, name: str) -> Any:
        return getattr(self._stream, name)


@contextmanager
def muted() -> Iterator[None]:
    """Hide this thread's prints and progress bars."""
    with redirect_stdout(_MutedHere(sys.stdout)), redirect_stderr(_MutedHere(sys.stderr)):
        yield
