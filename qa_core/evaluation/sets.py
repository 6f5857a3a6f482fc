"""Question sets, read from QALD JSON."""

from __future__ import annotations

import json
import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from qa_core.errors import InputError
from qa_core.evaluation.scores import NUMBER
from qa_core.graph.literals import kind_of
from qa_core.graph.query import Literal
from qa_core.lang import LANGUAGES
from qa_core.saved_text import read_text
from qa_core.search.reading import AnswerType

_ASK = re.compile(r"(?<![\w?$:/#])ASK\s*(WHERE|FROM|\{)", re.IGNORECASE)
_YEAR = re.compile(r"\d{3,4}")
_DATE = re.compile(r"-?\d{3,4}-\d\d?-\d\d?")
_WHEN = re.compile(r"(?:date|year)>?\s", re.IGNORECASE)


@dataclass(frozen=True, slots=True)
class Example:
    """One question in one language, with its right answer."""

    id: str
    language: str
    text: str
    sparql: str = ""
    gold: tuple[str | bool, ...] = ()
    """IRIs and lexical forms, or yes or no. Empty when the question cannot be answered."""
    type: AnswerType = "resource"
    support: str = ""
    """A label by which the set groups its questions, if it has one."""
    table: tuple[tuple[str, ...], ...] = ()
    """The whole answer, if it has more columns than `gold`."""

    @property
    def rows(self) -> Sequence[Sequence[str | bool]]:
        return self.table or [(each,) for each in self.gold]

    @property
    def unseen(self) -> bool:
        """Whether it is in the third that is kept for measuring: its number divides by 3."""
        number = re.search(r"[0-9]{1,100}$", self.id)
        return number is not None and int(number[0]) % 3 == 0


def read_set(path: str | Path) -> tuple[Example, ...]:
    """One example for each question and each of its languages that Causerie speaks."""
    try:
        # Published sets have raw tabs and line breaks in their queries.
        document = json.loads(read_text(Path(path)), strict=False)
    except json.JSONDecodeError as error:
        raise InputError(f"{path}, line {error.lineno}: not valid JSON ({error.msg})") from error
    except (RecursionError, ValueError) as error:
        raise InputError(f"{path} is not QALD JSON: {error}") from error
    questions = document.get("questions") if isinstance(document, dict) else document
    if not isinstance(questions, list):
        raise InputError(f'{path} is not QALD JSON: it has no list of "questions"')
    examples: list[Example] = []
    for position, question in enumerate(questions, 1):
        try:
            examples += _examples(question, position)
        except KeyError as error:
            raise InputError(f'{path}: question {position} has no "{error.args[0]}"') from error
        except (AttributeError, TypeError) as error:
            raise InputError(f"{path}: question {position} is not laid out as in QALD JSON") from error
    if not examples:
        raise InputError(f"{path} has no question in {' or '.join(LANGUAGES)}")
    return tuple(examples)


def _examples(question: Mapping[str, Any], position: int) -> Iterator[Example]:
    query = question.get("query") or {}
    sparql = (query if isinstance(query, str) else query.get("sparql") or "").strip()
    cells = [cell for result in _as_list(question["answers"]) for cell in _cells(result, sparql)]
    gold = tuple(dict.fromkeys(cell if isinstance(cell, bool) else str(cell["value"]) for cell in cells))
    texts: dict[str, str] = {}
    for wording in _as_list(question["question"]):
        language = re.split("[-_]", wording["language"].strip().lower())[0]
        # QALD-9-plus gives several wordings in one language, and QALD-9 leaves some empty.
        if language in LANGUAGES and (text := (wording.get("string") or "").strip()):
            texts.setdefault(language, text)
    name, support = str(question.get("id", position)).strip(), str(question.get("support") or "")
    answer_type = _type(cells, sparql)
    results = (result.get("results") or {} for result in _as_list(question["answers"]))
    wide = [
        tuple(str(cell["value"]) for cell in row.values()) for each in results for row in each.get("bindings") or ()
    ]
    rows = tuple(dict.fromkeys(filter(None, wide))) if any(row[1:] for row in wide) else ()
    return (Example(name, language, text, sparql, gold, answer_type, support, rows) for language, text in texts.items())


def _as_list(value: Any) -> list[Any]:
    return value if isinstance(value, list) else [value] if value else []


def _cells(result: Mapping[str, Any], sparql: str) -> list[Any]:
    """The values of a SPARQL result: its boolean, or the first column of its rows."""
    if result.get("boolean") is not None:
        return [str(result["boolean"]).strip().lower() == "true"]
    rows = (result.get("results") or {}).get("bindings") or []
    columns = (result.get("head") or {}).get("vars") or []
    cells = [
        next((row[column] for column in columns if column in row), next(iter(row.values()))) for row in rows if row
    ]
    if _ASK.search(sparql):
        return [str(cell["value"]).lower() in ("true", "1") for cell in cells]
    return cells


def _type(cells: list[Any], sparql: str) -> AnswerType:
    types = [_cell_type(cell, sparql) for cell in cells]
    # A set often holds one value twice, typed and as plain text. The typed one says more.
    typed: list[AnswerType] = [kind for kind in types if kind != "text"] or types
    return max(dict.fromkeys(typed), key=typed.count, default="resource")


def _cell_type(cell: Any, sparql: str) -> AnswerType:
    if isinstance(cell, bool):
        return "boolean"
    value = str(cell["value"])
    if cell.get("type") in ("uri", "bnode"):
        return "resource"
    # Older sets give no datatypes, and a year is often typed as an integer.
    if _DATE.match(value) or (_YEAR.fullmatch(value) and _WHEN.search(sparql) and "COUNT" not in sparql.upper()):
        return "date"
    if "datatype" in cell:
        return kind_of(Literal(value, cell["datatype"]))
    return "number" if NUMBER.fullmatch(value) else "text"
