"""What the user says of their spreadsheets: two options, and the file `causerie-sheets.yml`."""

import codecs
import os
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

import yaml

from qa_core import units
from qa_core.errors import InputError
from qa_core.graph.loading.inputs import Source
from qa_core.graph.loading.sheets.cells import DAY_FIRST, MONTH_FIRST
from qa_core.graph.loading.sheets.grid import header_key
from qa_core.saved_text import read_text

VERSION = 1
ORDERS = (DAY_FIRST, MONTH_FIRST)
MARKS = {"point": ".", "comma": ","}
TYPES = ("text", "number", "date", "boolean", "skip")
NONE = "none"


@dataclass(frozen=True, slots=True)
class Conventions:
    """How to read what could be read two ways. Empty where nothing was said."""

    dates: str = ""
    decimals: str = ""

    def __post_init__(self) -> None:
        for name, value, choices in (("dates", self.dates, ORDERS), ("decimals", self.decimals, tuple(MARKS))):
            if value not in ("", *choices):
                raise InputError(f"The option `{name}` must be {' or '.join(choices)}, not {value!r}.")

    @classmethod
    def from_env(cls) -> "Conventions":
        return cls(os.environ.get("CAUSERIE_DATES", ""), os.environ.get("CAUSERIE_DECIMALS", ""))

    def over(self, other: "Conventions") -> "Conventions":
        return Conventions(self.dates or other.dates, self.decimals or other.decimals)


@dataclass(frozen=True, slots=True)
class ColumnFix:
    type: str = ""
    label: str = ""
    unit: str = ""
    link: str = ""
    """A table, "table.column", or `NONE`."""
    conventions: Conventions = Conventions()


@dataclass(frozen=True, slots=True)
class TableFix:
    where: str = ""
    label: str = ""
    name: str = ""
    """The column that names a row, or `NONE`."""
    header: int | None = None
    encoding: str = ""
    separator: str = ""
    skip: bool = False
    keep_totals: bool = False
    conventions: Conventions = Conventions()
    columns: Mapping[str, ColumnFix] = field(default_factory=dict)


@dataclass(frozen=True, slots=True)
class Corrections:
    conventions: Conventions
    tables: Mapping[str, TableFix]

    def of(self, table: str) -> TableFix:
        fix = self.tables.get(header_key(table), TableFix())
        return replace(fix, conventions=fix.conventions.over(self.conventions))


def read_corrections(files: Sequence[Source], options: Conventions) -> Corrections:
    tables = {}
    for file in files:
        try:
            content = yaml.load(read_text(file.path), yaml.BaseLoader) or {}
        except (yaml.YAMLError, RecursionError) as error:
            raise InputError(f"{file.name} is not valid YAML: {' '.join(str(error).split())[:200]}.") from error
        try:
            top = _entries(content, "the file", version=str, tables=dict)
            if top.get("version", str(VERSION)) != str(VERSION):
                raise InputError(f"it is in version {top['version']}, and this Causerie reads version {VERSION}.")
            options = options.over(top["conventions"])
            for name, entry in top.get("tables", {}).items():
                tables[header_key(name)] = _table(entry, name, file.name)
        except InputError as error:
            raise InputError(f"{file.name}: {error}") from error
    return Corrections(options, tables)


def _entries(entry: Any, what: str, **kinds: type) -> dict[str, Any]:
    kinds |= {"dates": str, "decimals": str}
    if not isinstance(entry, dict):
        raise InputError(f"{what} must be a mapping, with any of: {', '.join(kinds)}.")
    for key, value in entry.items():
        if key not in kinds:
            raise InputError(f"{what} has `{key}`, which is not one of: {', '.join(kinds)}.")
        if not isinstance(value, kinds[key]):
            raise InputError(f"`{key}` of {what} must be {'a mapping' if kinds[key] is dict else 'one value'}.")
    found = dict(entry)
    found["conventions"] = Conventions(found.pop("dates", ""), found.pop("decimals", ""))
    return found


def _table(entry: Any, name: str, file: str) -> TableFix:
    texts = dict.fromkeys(("label", "name", "header", "encoding", "separator", "skip", "keep_totals"), str)
    found = _entries(entry, f"the table {name}", **texts, columns=dict)
    for flag in ("skip", "keep_totals"):
        if found.get(flag, "false") not in ("true", "false"):
            raise InputError(f"`{flag}` of the table {name} must be true or false.")
        found[flag] = found.get(flag) == "true"
    if "header" in found:
        if not (found["header"].isdecimal() or found["header"] == NONE):
            raise InputError(f"`header` of the table {name} must be a row's number, or {NONE}.")
        found["header"] = 0 if found["header"] == NONE else int(found["header"])
    if len(found.get("separator", "")) > 1 or found.get("separator") in ('"', "\n", "\r", "\0"):
        raise InputError(f"`separator` of the table {name} must be one character, other than a quote.")
    try:
        "".encode(codecs.lookup(found.get("encoding", "ascii")).name)
    except (LookupError, ValueError) as error:
        raise InputError(f"the table {name} has the encoding {found['encoding']}, which is not known.") from error
    found["columns"] = {key: _column(value, key) for key, value in found.get("columns", {}).items()}
    return TableFix(where=file, **found)


def _column(entry: Any, name: str) -> ColumnFix:
    entry = {"type": entry} if isinstance(entry, str) else entry
    found = _entries(entry, f"the column {name}", type=str, label=str, unit=str, link=str)
    if found.get("type", TYPES[0]) not in TYPES:
        raise InputError(f"the column {name} has the type {found['type']}, which is not one of: {', '.join(TYPES)}.")
    if "unit" in found and not units.named(found["unit"]):
        raise InputError(f"the column {name} has the unit {found['unit']}, which is not known.")
    found["unit"] = units.named(found.get("unit", ""))
    return ColumnFix(**found)
