"""Fills the Oxigraph store on a second core while the index is built."""

from concurrent.futures import Future, ThreadPoolExecutor
from pathlib import Path

import pyoxigraph as ox

# Oxigraph sorts in memory what one call gives it, so this size bounds a load's memory.
_CHUNK_BYTES = 32_000_000


class StoreWriter:
    """Triples wait in files for their turn, so that reading is never held up and memory does not fill."""

    def __init__(self, folder: Path) -> None:
        self._folder = folder
        self._store = ox.Store(folder)
        self._thread = ThreadPoolExecutor(1)
        self._tasks: list[Future[None]] = []
        self._size = 0

    def add(self, ntriples: bytes) -> None:
        """Take triples that are already checked."""
        if not ntriples:
            return
        with self._chunk().open("ab") as file:
            self._size += file.write(ntriples)
        if self._size >= _CHUNK_BYTES:
            self._submit()

    def written(self) -> ox.Store:
        """The store, once all is in it."""
        if self._size:
            self._submit()
        self.wait()
        return self._store

    def finish(self) -> None:
        """Start to write what is left and to compact the store. `wait` returns when that is done."""
        if self._size:
            self._submit()
        self._tasks += map(self._thread.submit, (self._store.flush, self._store.optimize))

    def wait(self) -> None:
        for task in self._tasks:
            task.result()

    def close(self) -> None:
        self._thread.shutdown(cancel_futures=True)
        # Oxigraph has no close(): it releases its files with the last reference.
        del self._store

    def _chunk(self) -> Path:
        return self._folder.with_name(f"chunk-{len(self._tasks)}.nt")

    def _submit(self) -> None:
        # A full disk should stop the load now, and not once everything has been read.
        for task in filter(Future.done, self._tasks):
            task.result()
        self._tasks.append(self._thread.submit(self._write, self._chunk()))
        self._size = 0

    def _write(self, chunk: Path) -> None:
        self._store.bulk_load(chunk.read_bytes(), ox.RdfFormat.N_TRIPLES, lenient=True)
        chunk.unlink()
