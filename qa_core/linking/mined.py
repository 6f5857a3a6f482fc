"""The file of relational patterns that `causerie learn patterns` writes (QAKiS)."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import asdict, dataclass
from pathlib import Path
from typing import Any

from qa_core.errors import InputError
from qa_core.lang import LANGUAGES
from qa_core.linking.learned import Format

FORMAT = Format("patterns", 1, "patterns")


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


def save(path: Path, patterns: Iterable[MinedPattern]) -> None:
    FORMAT.write(path, [asdict(pattern) for pattern in patterns])


def load(path: Path, language: str) -> Sequence[MinedPattern]:
    """The file's patterns in one language."""
    if not isinstance(entries := FORMAT.read(path), list):
        raise InputError(f"{path}: 'patterns' must be a list.")
    patterns = (_pattern(entry, f"{path}, pattern {number}") for number, entry in enumerate(entries, 1))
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
    if fields["language"] not in LANGUAGES:
        raise InputError(f"{place}: 'language' must be {' or '.join(LANGUAGES)}, not {fields['language']!r}.")
    if not all(isinstance(word, str) for word in fields["words"]):
        raise InputError(f"{place}: 'words' must be a list of strings.")
    if not 0 <= fields["weight"] <= 1:
        raise InputError(f"{place}: 'weight' must be between 0 and 1.")
    fields["words"] = tuple(fields["words"])
    return MinedPattern(**fields)
