"""A large spreadsheet's cells again, in SQLite, which groups and adds them up far faster than Oxigraph."""

import json
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path
from typing import NamedTuple

from qa_core.graph.index.staging import scratch_database
from qa_core.graph.query import Literal

COLUMNS = "columns.sqlite"
LARGE = 10_000
"""From so many rows in one sheet, the columns of every sheet are kept."""


class Stored(NamedTuple):
    """Where a property's values are."""

    owner: str
    """The class."""
    name: str
    holds: str
    """"number", "text", the datatype of its dates or booleans, or for a link the class that it leads to."""
    mixed: bool = False
    """Whether it also holds some text."""


class ColumnWriter:
    def __init__(self, folder: Path) -> None:
        self._database = scratch_database(folder / COLUMNS)
        self._tables: dict[str, str] = {}
        self._columns: dict[str, Stored] = {}

    def start(self, owner: str, properties: Mapping[str, tuple[str, bool]]) -> None:
        """Begin a class's table. Each property comes with what it holds and whether that is mixed."""
        table = self._tables[owner] = f"t{len(self._tables)}"
        columns = {iri: Stored(owner, f"c{at}", *about) for at, (iri, about) in enumerate(properties.items())}
        self._columns |= columns
        self._database.execute(f"CREATE TABLE {table} ({', '.join(column.name for column in columns.values())})")

    def add(self, owner: str, columns: Sequence[Iterable[float | str | None]]) -> None:
        """The next rows, which SQLite numbers from 1 as their IRIs are."""
        insert = f"INSERT INTO {self._tables[owner]} VALUES ({', '.join('?' * len(columns))})"
        self._database.executemany(insert, zip(*columns, strict=True))

    def close(self) -> None:
        self._database.execute("CREATE TABLE about AS SELECT ? AS content", [json.dumps([self._tables, self._columns])])
        self._database.commit()
        self._database.close()


def cell(literal: Literal | None, holds: str) -> float | str | None:
    if literal is None or holds != "number" or not literal.datatype:
        return literal and literal.value
    return int(literal.value) if literal.value.lstrip("-").isdigit() else float(literal.value)
