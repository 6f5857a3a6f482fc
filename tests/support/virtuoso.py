"""A real Virtuoso on loopback, with the row limit of DBpedia's public endpoint.

It needs Debian's `virtuoso-opensource-7-bin`, which holds the engine and starts no service.
"""

from __future__ import annotations

import shutil
import socket
import subprocess
import time
from collections.abc import Iterable
from pathlib import Path

MISSING = None if shutil.which("virtuoso-t") else "Virtuoso is not installed (apt install virtuoso-opensource-7-bin)"
"""The reason to skip a test that needs Virtuoso, if there is one."""

GRAPH = "http://dbpedia.org"
MAX_ROWS = 10_000
_PATIENCE = 120

_INI = """\
[Database]
DatabaseFile = virtuoso.db
ErrorLogFile = virtuoso.log
LockFile = virtuoso.lck
TransactionFile = virtuoso.trx
xa_persistent_file = virtuoso.pxa
TempStorage = TempDatabase
[TempDatabase]
DatabaseFile = virtuoso-temp.db
TransactionFile = virtuoso-temp.trx
[Parameters]
ServerPort = 127.0.0.1:{sql_port}
DisableUnixSocket = 1
DirsAllowed = .
NumberOfBuffers = 120000
MaxDirtyBuffers = 90000
CheckpointInterval = 0
MaxClientConnections = 10
ThreadsPerQuery = 1
CaseMode = 2
[HTTPServer]
ServerPort = 127.0.0.1:{http_port}
ServerRoot = .
MaxClientConnections = 50
ServerThreads = 50
[SPARQL]
ResultSetMaxRows = {max_rows}
MaxQueryExecutionTime = 120
"""


def _free_ports() -> tuple[int, int]:
    with socket.create_server(("127.0.0.1", 0)) as one, socket.create_server(("127.0.0.1", 0)) as other:
        return one.getsockname()[1], other.getsockname()[1]


class Virtuoso:
    """The database in `folder`. It keeps its address and its data from one `start` to the next."""

    def __init__(self, folder: Path, max_rows: int = MAX_ROWS) -> None:
        self.folder = folder
        self._max_rows = max_rows
        self._sql_port, self._http_port = _free_ports()
        self._process: subprocess.Popen[bytes] | None = None
        self.url = f"http://127.0.0.1:{self._http_port}/sparql"

    def __enter__(self) -> Virtuoso:
        self.start()
        return self

    def __exit__(self, *_: object) -> None:
        self.stop()

    def start(self) -> None:
        self.folder.mkdir(parents=True, exist_ok=True)
        ini = _INI.format(sql_port=self._sql_port, http_port=self._http_port, max_rows=self._max_rows)
        (self.folder / "virtuoso.ini").write_text(ini)
        output = self.folder / "output.log"
        with output.open("wb") as log:
            self._process = subprocess.Popen(["virtuoso-t", "+foreground"], cwd=self.folder, stdout=log, stderr=log)
        end = time.monotonic() + _PATIENCE
        while b" Server online" not in output.read_bytes():
            if self._process.poll() is not None or time.monotonic() > end:
                self.stop()
                raise RuntimeError(f"Virtuoso did not start:\n{output.read_text(errors='replace')[-2000:]}")
            time.sleep(0.05)

    def stop(self) -> None:
        """Kill it at once, as a crash would. What `load` wrote is already on disk."""
        if self._process:
            self._process.kill()
            self._process.wait()
            self._process = None
            (self.folder / "virtuoso.lck").unlink(missing_ok=True)

    def load(self, files: Iterable[Path], *, text_index: bool = True) -> None:
        """Bulk-load N-Triples or Turtle files, plain or gzipped."""
        inbox = self.folder / "inbox"
        inbox.mkdir()
        for file in files:
            shutil.copy(file, inbox)
        self.sql(f"ld_dir('./inbox', '*', '{GRAPH}'); rdf_loader_run();")
        shutil.rmtree(inbox)
        errors = self.sql("SELECT 'failed:', ll_file, ll_error FROM DB.DBA.load_list WHERE ll_error IS NOT NULL;")
        if "./inbox" in errors:
            raise RuntimeError(errors)
        if text_index:
            self.sql("DB.DBA.RDF_OBJ_FT_RULE_ADD(NULL, NULL, 'all'); DB.DBA.VT_INC_INDEX_DB_DBA_RDF_OBJ();")
        self.sql("DELETE FROM DB.DBA.load_list; checkpoint;")

    def sql(self, statements: str) -> str:
        """Run SQL as the administrator that every new Virtuoso database has."""
        command = ["isql-vt", f"127.0.0.1:{self._sql_port}", "dba", "dba", f"exec={statements}"]
        output = subprocess.run(command, capture_output=True, text=True, check=True, errors="replace")
        if "*** Error" in output.stdout + output.stderr:
            raise RuntimeError(output.stdout + output.stderr)
        return output.stdout
