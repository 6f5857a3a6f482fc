"""What to ask: questions written from the graph at hand, each tried on the engine before it is offered."""

from __future__ import annotations

import threading
import time
from collections.abc import Iterator
from typing import TYPE_CHECKING
from weakref import WeakKeyDictionary, proxy

from qa_core.errors import GraphUnavailableError
from qa_core.examples.trial import tried

if TYPE_CHECKING:
    from qa_core.engine import Engine


class _Stock:
    """The examples found so far in one language, and the search for more, which resumes where it stopped."""

    def __init__(self, engine: Engine, language: str) -> None:
        self._engine, self._language = proxy(engine), language
        self._found: dict[str, None] = {}
        self._search: Iterator[str | None] = tried(self._engine, language)
        self._searching = threading.Lock()

    def take(self, count: int, seconds: float) -> tuple[str, ...]:
        end = time.monotonic() + seconds
        if len(self._found) < count and self._searching.acquire(timeout=seconds):
            try:
                while len(self._found) < count and time.monotonic() < end:
                    if question := next(self._search):
                        self._found[question] = None
            except StopIteration:
                pass
            except GraphUnavailableError:
                self._search = tried(self._engine, self._language)
            finally:
                self._searching.release()
        return tuple(self._found)[:count]


_stocks: WeakKeyDictionary[Engine, dict[str, _Stock]] = WeakKeyDictionary()


def examples(engine: Engine, language: str, count: int = 3, *, seconds: float = 4.0) -> tuple[str, ...]:
    """Up to `count` questions of varied kinds that the engine answers, the same ones each time.

    No new one is tried after `seconds`, and a graph that fails gives those found so far.
    """
    stocks = _stocks.setdefault(engine, {})
    return stocks.setdefault(language, _Stock(engine, language)).take(count, seconds)
