"""Fills the Oxigraph store on a second core while the index is built."""

from concurrent.futures import Future, ThreadPoolExecutor
from pathlib import Path

import pyoxigraph as ox

# Oxigraph sorts in memory what one call gives it, so this size bounds a load's memory.
_CHUNK_BYTES = 32_000_000


class StoreWriter:
    def __init__(self, folder: Path) -> None:
        self._store = ox.Store(folder)
        self._thread = ThreadPoolExecutor(1)
        self._running: Future[None] | None = None
        self._pending = bytearray()

    def add(self, ntriples: bytes) -> None:
        """Take triples that are already checked."""
        self._pending += ntriples
        if len(self._pending) >= _CHUNK_BYTES:
            self.wait()
            self._running = self._thread.submit(self._write, self._take())

    def finish(self) -> None:
        """Start to write what is left and to compact the store. `wait` returns when that is done."""
        self.wait()
        self._running = self._thread.submit(self._compact, self._take())

    def wait(self) -> None:
        if self._running:
            self._running.result()

    def close(self) -> None:
        self._thread.shutdown()
        # Oxigraph has no close(): it releases its files with the last reference.
        del self._store

    def _take(self) -> bytes:
        chunk, self._pending = bytes(self._pending), bytearray()
        return chunk

    def _write(self, chunk: bytes) -> None:
        self._store.bulk_load(chunk, ox.RdfFormat.N_TRIPLES, lenient=True)

    def _compact(self, chunk: bytes) -> None:
        self._write(chunk)
        self._store.flush()
        self._store.optimize()
