"""One time limit for all that a question asks of the graph."""

import time
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar

from qa_core.errors import GraphUnavailableError

OUT_OF_TIME = "The graph did not answer in time."

_end: ContextVar[float | None] = ContextVar("deadline", default=None)


@contextmanager
def deadline(seconds: float) -> Iterator[None]:
    """Limit the block to `seconds`. An inner deadline never extends an outer one."""
    end, outer = time.monotonic() + seconds, _end.get()
    token = _end.set(end if outer is None else min(end, outer))
    try:
        yield
    finally:
        _end.reset(token)


def remaining() -> float | None:
    """The seconds that are left, or None when there is no deadline."""
    end = _end.get()
    return None if end is None else max(0.0, end - time.monotonic())


def check() -> None:
    """Raise `GraphUnavailableError` once the deadline has passed."""
    end = _end.get()
    if end is not None and time.monotonic() >= end:
        raise GraphUnavailableError(OUT_OF_TIME)
