"""What the search hands on: the ways to read a question, best first."""

from __future__ import annotations

import typing
from collections.abc import Sequence
from dataclasses import dataclass, field

from qa_core.graph.query import Node, Query, Term
from qa_core.graph.table import Row, Table
from qa_core.ranking.features import Evidence

Role = typing.Literal["entity", "class", "property", "value", "operator"]
AnswerType = typing.Literal["boolean", "date", "number", "text", "resource"]
Verdict = typing.Literal[
    "understood",  # the first reading is the answer, though the graph may hold nothing for it
    "description",  # "Who is X?": the first reading's node holds X
    "unknown_name",  # `unexplained` holds a name that the graph lacks
    "unknown_property",  # the names are known, and the graph says no such thing of them
    "unclear",  # no reading is likely enough
    "out_of_scope",  # an opinion, a command or a prediction
    "other_language",
    "empty",  # no word at all
    "too_long",
]


@dataclass(frozen=True, slots=True)
class Use:
    """Some words of the question, by character offsets, and what a reading takes them for."""

    start: int
    end: int
    role: Role
    term: Term | None = None
    guessed: bool = False
    """Whether the words only resemble the thing's name."""
    noun: str = ""
    """A noun that says the property more narrowly than its label does: "son"."""


@dataclass(frozen=True, slots=True)
class Frame:
    """The sentence of `statements.yml` that words a reading, with what fills it: a set, a property or a date."""

    name: str
    slots: tuple[tuple[str, Node | str], ...]


@dataclass(frozen=True, slots=True)
class Reading:
    query: Query | Table
    type: AnswerType
    uses: tuple[Use, ...]
    sample: tuple[Term, ...]
    """Some members of the query's node, enough to see whether two readings differ."""
    features: Evidence
    score: float
    confidence: float
    """The calibrated chance that this reading gives the right answer."""
    frame: Frame | None = None
    """Only for a query through statements, whose own shape is not the question's."""
    rows: Sequence[Row] | None = field(default=None, compare=False)
    """Of a table that was run while the question was read."""


@dataclass(frozen=True, slots=True)
class Interpretation:
    question: str
    language: str
    verdict: Verdict
    type: AnswerType = "resource"
    """The type that the question's words ask for."""
    readings: tuple[Reading, ...] = ()
    """Best first. With a verdict that declines, they only show what was understood."""
    patterns: tuple[str, ...] = ()
    """The names of the patterns that fired."""
    unexplained: tuple[str, ...] = ()
    """The asker's words that the best reading has no use for."""
    vetoes: tuple[str, ...] = ()
    """The reasons why the best reading was ruled out, if it was."""
    nearby: Reading | None = None
    """A sound reading that leaves words out. It may be offered, and is never given."""
    asks: str = ""
    """How it asks, as `Question.asks` says."""
    undated: bool = False
    """Whether a year in the question was taken to mean now."""
    unit: str = ""
    """The unit that the answer is wanted in, if one was named."""
    unit_fault: str = ""
    """Why the figure cannot be given in the unit that was asked for: "unitless" or "unconvertible"."""
    asks_age: bool = False
    """Whether a date is wanted for the years that have passed since."""
