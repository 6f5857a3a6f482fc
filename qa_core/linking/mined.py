"""The file of relational patterns that `causerie learn patterns` writes (QAKiS)."""

from __future__ import annotations

import json
from collections.abc import Iterable, Sequence
from dataclasses import asdict, dataclass
from pathlib import Path
from typing import Any

from qa_core.errors import InputError
from qa_core.files import read_text

FORMAT = "causerie-patterns"
VERSION = 1


@dataclass(frozen=True, slots=True)
class MinedPattern:
    """A way of stating a property: [Bridge] spans [River]."""

    language: str
    words: tuple[str, ...]
    """The words that join the two names, as they were written."""
    property: str
    inverse: bool
    """Whether the object is named first."""
    subject_class: str | None
    object_class: str | None
    """The narrowest class of most of the things that it was seen with, if they have one."""
    weight: float
    """From 0 to 1: how surely the words mean this property."""
    support: int
    """How many facts it was seen with."""


def dumps(patterns: Iterable[MinedPattern]) -> str:
    """JSON with a pattern on each line, so that a wrong one is easy to find and delete."""
    lines = ",\n".join(json.dumps(asdict(pattern), ensure_ascii=False) for pattern in patterns)
    return f'{{"format": "{FORMAT}", "version": {VERSION}, "patterns": [\n{lines}\n]}}\n'


def load(path: Path, language: str) -> Sequence[MinedPattern]:
    """The file's patterns in one language."""
    try:
        content = json.loads(read_text(path))
    except (ValueError, RecursionError) as error:
        raise InputError(f"{path} is not valid JSON: {error}.") from error
    if (
        not isinstance(content, dict)
        or content.get("format") != FORMAT
        or not isinstance(content.get("patterns"), list)
    ):
        raise InputError(f"{path} is not a file made by 'causerie learn patterns'.")
    if (version := content.get("version")) != VERSION:
        raise InputError(f"{path} holds patterns of version {version!r}, and this Causerie reads version {VERSION}.")
    patterns = (_pattern(entry, f"{path}, pattern {number}") for number, entry in enumerate(content["patterns"], 1))
    return [pattern for pattern in patterns if pattern.language == language]


_FIELDS: dict[str, Any] = {
    "language": str,
    "words": list,
    "property": str,
    "inverse": bool,
    "subject_class": str | None,
    "object_class": str | None,
    "weight": int | float,
    "support": int,
}


def _pattern(entry: Any, place: str) -> MinedPattern:
    fields: dict[str, Any] = {name: entry.get(name) if isinstance(entry, dict) else None for name in _FIELDS}
    for name, kind in _FIELDS.items():
        if not isinstance(fields[name], kind):
            raise InputError(f"{place}: '{name}' is missing or of the wrong type.")
    if not all(isinstance(word, str) for word in fields["words"]):
        raise InputError(f"{place}: 'words' must be a list of strings.")
    if not 0 <= fields["weight"] <= 1:
        raise InputError(f"{place}: 'weight' must be between 0 and 1.")
    fields["words"] = tuple(fields["words"])
    return MinedPattern(**fields)
