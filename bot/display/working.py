"""Shows that a slow turn is being worked on."""

import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from itertools import cycle

from qa_core import lang
from qa_core.settings import MAX_LENGTH

PATIENCE = 1.0
"""Seconds before it shows."""
_FRAMES = "⠋⠙⠹⠸⠼⠴⠦⠧⠇⠏"


def notice(question: str, language: str | None) -> str:
    """What to say meanwhile, in the question's language unless another is given."""
    from qa_core.analysis.detect import detect

    code = language or detect(question[:MAX_LENGTH])
    return lang.data(code if code in lang.LANGUAGES else lang.LANGUAGES[0], "channels")["working"]


@contextmanager
def spinner(question: str, language: str | None) -> Iterator[None]:
    """On standard error, and erased when the block ends. Nothing is written to a pipe or a file."""
    if not sys.stderr.isatty():
        yield
        return
    done = threading.Event()
    thread = threading.Thread(target=_spin, args=(done, question, language), daemon=True)
    thread.start()
    try:
        yield
    finally:
        done.set()
        thread.join()


def _spin(done: threading.Event, question: str, language: str | None) -> None:
    if done.wait(PATIENCE):
        return
    words = notice(question, language)
    for frame in cycle(_FRAMES):
        print(f"\r{frame} {words}", end="", file=sys.stderr, flush=True)
        if done.wait(0.1):
            break
    print("\r\x1b[K", end="", file=sys.stderr, flush=True)
