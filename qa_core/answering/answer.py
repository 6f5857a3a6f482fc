"""The answer that callers get."""

from __future__ import annotations

import typing
from dataclasses import asdict, dataclass, fields
from typing import Any

from qa_core.answering.card import Card
from qa_core.search.reading import AnswerType

Status = typing.Literal["answered", "no_answer", "not_understood", "unavailable"]
_WHEN_PRESENT = ("columns", "rows", "suggestions", "graph", "card")


@dataclass(frozen=True, slots=True)
class Value:
    value: str | bool
    """An IRI, a literal's lexical form as the graph has it, or yes or no."""
    label: str

    def to_json(self) -> dict[str, str | bool]:
        return {"value": self.value, "label": self.label}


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
    columns: tuple[str, ...] = ()
    """The titles of `rows`, when there are several. `values` and `type` then describe the first."""
    rows: tuple[tuple[Value | None, ...], ...] = ()
    suggestions: tuple[str, ...] = ()
    """Nearby questions that can be answered, when this one is not."""
    graph: str = ""
    """The name of the graph that answered, when it is not the first of several."""
    card: Card | None = None
    """What `text` says in parts, when it describes one thing."""

    def to_json(self) -> dict[str, Any]:
        """The table, the suggestions and the card are there only when the answer has them."""
        found = {field.name: getattr(self, field.name) for field in fields(self)}
        found |= {
            "values": [value.to_json() for value in self.values],
            "columns": list(self.columns),
            "rows": [[cell and cell.to_json() for cell in row] for row in self.rows],
            "suggestions": list(self.suggestions),
            "card": self.card and {**asdict(self.card), "fields": [asdict(field) for field in self.card.fields]},
        }
        return {name: value for name, value in found.items() if value or name not in _WHEN_PRESENT}
