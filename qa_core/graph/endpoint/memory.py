"""A bounded cache that forgets, so that a graph which changes is seen to."""

import threading
from collections.abc import Iterable, Mapping
from typing import Generic, TypeVar

from cachetools import TTLCache

K = TypeVar("K")
V = TypeVar("V")


class Memory(Generic[K, V]):
    def __init__(self, size: int, seconds: float = 600) -> None:
        self._cache: TTLCache[K, V] = TTLCache(size, seconds)
        self._lock = threading.Lock()

    def recall(self, keys: Iterable[K]) -> tuple[dict[K, V], list[K]]:
        """What is known of these keys, and the keys of which nothing is."""
        with self._lock:
            found = {key: self._cache.get(key) for key in keys}
        known = {key: value for key, value in found.items() if value is not None}
        return known, [key for key in found if key not in known]

    def keep(self, values: Mapping[K, V]) -> None:
        with self._lock:
            self._cache.update(values)
