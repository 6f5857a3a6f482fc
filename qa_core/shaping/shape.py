"""A question cut into typed parts."""

from __future__ import annotations

import typing
from collections.abc import Iterator
from dataclasses import dataclass

from qa_core.analysis.question import Question
from qa_core.analysis.span import Span
from qa_core.linking.tokens import Token
from qa_core.ranking.table_features import Evidence

PartKind = typing.Literal[
    "column",  # a value that is asked for
    "thing",  # a class whose members are asked for
    "mention",  # a class or a join that is only spoken of
    "echo",  # an attribute that is only spoken of
    "condition",
    "group",
    "order",
    "direction",
    "rank",
    "limit",
    "not",
    "only",
    "or",
]


@dataclass(frozen=True, slots=True)
class Measure:
    """An attribute or a class, perhaps counted or totalled, or two attributes reckoned together."""

    target: Token | None = None
    """None when another part has to say it, as for the "minimum" of "minimum and maximum price"."""
    function: str = ""
    modifier: Token | None = None
    counts: bool = False
    """Whether the function is of counts: "the average number of books"."""
    distinct: bool = False
    sign: str = ""
    second: Token | None = None


@dataclass(frozen=True, slots=True)
class Part:
    kind: PartKind
    pattern: str
    start: int
    end: int
    evidence: Evidence
    score: float
    """Of its evidence, and of the best choice for each of its tokens."""
    measure: Measure = Measure()
    relation: str = "="
    operand: Token | None = None
    """A value, a number, a date, a period or a text."""
    upper: Token | None = None
    reference: Measure | None = None
    """What the measure is compared with, when that is no constant: "the average"."""
    rival: Token | None = None
    """The named thing that it is compared with."""
    denied: bool = False
    """Whether it holds its own "not"."""
    more: bool = True
    """The direction of an order or a rank."""
    scale: str = ""

    def tokens(self) -> Iterator[Token]:
        """Those that have to be grounded, in the order that they are."""
        measure, reference = self.measure, self.reference or Measure()
        for token in (measure.target, measure.second, measure.modifier, self.operand, reference.target, self.rival):
            if token and token.choices:
                yield token


@dataclass(frozen=True, slots=True)
class Shape:
    question: Question
    parts: tuple[Part, ...]
    leads: tuple[str, ...]
    """The kind of word that leads to each part: "of", "and", "comma", "sentence"."""
    skipped: tuple[tuple[int, str], ...]
    """The index and the sort of each word that is in no part."""
    evidence: Evidence
    score: float

    def left_out(self, *sorts: str) -> Span:
        return Span.of(index for index, sort in self.skipped if sort in sorts)

    @property
    def needs_a_table(self) -> bool:
        """Whether it asks for more than the members of one set, or their number."""
        columns = [part for part in self.parts if part.kind == "column"]
        is_grouped = any(part.kind == "group" for part in self.parts) or bool(self.left_out("each"))
        return (
            len(columns) > 1
            or any(
                part.kind in {"column", "thing"} and lead == "and"
                for part, lead in zip(self.parts[1:], self.leads[1:], strict=True)
            )
            or (is_grouped and bool(columns))
            or any(part.measure.function not in {"", "count"} or part.measure.sign for part in self.parts)
            or any(part.kind in {"order", "direction", "only"} or part.reference for part in self.parts)
            or any(part.pattern == "rank_commonest" or part.pattern.startswith("text") for part in self.parts)
        )

    @property
    def only_names(self) -> bool:
        """Whether it says nothing but names, as "Who is Ada?" does."""
        return all(part.pattern in {"value", "thing_of_a_kind"} or part.scale == "who" for part in self.parts)
