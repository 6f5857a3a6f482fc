"""The answer that callers get."""

from __future__ import annotations

import typing
from dataclasses import asdict, dataclass
from typing import Any

from qa_core.search.reading import AnswerType

Status = typing.Literal["answered", "no_answer", "not_understood", "unavailable"]


@dataclass(frozen=True, slots=True)
class Value:
    value: str | bool
    """An IRI, a literal's lexical form as the graph has it, or yes or no."""
    label: str


@dataclass(frozen=True, slots=True)
class Answer:
    question: str
    language: str
    status: Status
    type: AnswerType
    text: str
    spoken: str = ""
    """A short form to read aloud: no markup, units in words, a long list summed up."""
    values: tuple[Value, ...] = ()
    sparql: str | None = None
    confidence: float = 0.0
    milliseconds: float = 0.0

    def to_json(self) -> dict[str, Any]:
        return {**asdict(self), "values": [asdict(value) for value in self.values]}
