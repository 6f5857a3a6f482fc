"""A set's questions put to the engine, and the measures of how it did."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Sequence
from dataclasses import asdict, dataclass
from statistics import fmean, median
from typing import Any

from qa_core.answering.answer import Answer
from qa_core.evaluation.scores import compare_rows, harmonic_mean
from qa_core.evaluation.sets import Example


@dataclass(frozen=True, slots=True)
class Outcome:
    example: Example
    answer: Answer
    precision: float
    recall: float

    @classmethod
    def of(cls, example: Example, answer: Answer) -> Outcome:
        if answer.status == "unavailable":  # a failure of the graph is not a refusal to answer
            return cls(example, answer, 0.0, 0.0)
        rows = answer.rows or [(value,) for value in answer.values]
        forms = [[(cell.value, cell.label) if cell else () for cell in row] for row in rows]
        return cls(example, answer, *compare_rows(forms, example.rows))

    @property
    def f1(self) -> float:
        return harmonic_mean(self.precision, self.recall)

    @property
    def answered(self) -> bool:
        return self.answer.status == "answered"

    @property
    def type(self) -> str:
        return self.example.type if self.example.gold else "unanswerable"

    def to_json(self) -> dict[str, Any]:
        return {**asdict(self.example), "f1": self.f1, "answer": self.answer.to_json()}


@dataclass(frozen=True, slots=True)
class Measures:
    questions: int
    f1: float
    """The mean of each question's F1."""
    answered: int
    precision: float | None
    """The mean precision on the answered questions, if there are any."""
    macro_f1_qald: float
    """GERBIL's: the harmonic mean of mean precision and mean recall, where no answer has precision 1."""
    type_accuracy: float | None
    """How often the answer's type is the gold answer's, among the questions that have one."""
    unavailable: int
    median_ms: float
    p95_ms: float

    @classmethod
    def of(cls, outcomes: Sequence[Outcome]) -> Measures:
        times = sorted(outcome.answer.milliseconds for outcome in outcomes)
        answered = [outcome.precision for outcome in outcomes if outcome.answered]
        types = [outcome.answer.type == outcome.example.type for outcome in outcomes if outcome.example.gold]
        return cls(
            questions=len(outcomes),
            f1=fmean(outcome.f1 for outcome in outcomes),
            answered=len(answered),
            precision=fmean(answered) if answered else None,
            macro_f1_qald=harmonic_mean(
                fmean(outcome.precision if outcome.answered else 1.0 for outcome in outcomes),
                fmean(outcome.recall for outcome in outcomes),
            ),
            type_accuracy=fmean(types) if types else None,
            unavailable=sum(outcome.answer.status == "unavailable" for outcome in outcomes),
            median_ms=median(times),
            p95_ms=times[math.ceil(0.95 * len(times)) - 1],
        )


@dataclass(frozen=True, slots=True)
class Report:
    outcomes: tuple[Outcome, ...]

    @property
    def overall(self) -> Measures:
        return Measures.of(self.outcomes)

    @property
    def groups(self) -> dict[str, dict[str, Measures]]:
        """The measures by language, by question type and by support."""
        return {
            "language": self._by(lambda outcome: outcome.example.language),
            "type": self._by(lambda outcome: outcome.type),
            "support": self._by(lambda outcome: outcome.example.support),
        }

    @property
    def failures(self) -> list[Outcome]:
        return [outcome for outcome in self.outcomes if outcome.f1 < 1]

    def to_json(self) -> dict[str, Any]:
        groups = {
            f"by_{heading}": {name: asdict(measures) for name, measures in group.items()}
            for heading, group in self.groups.items()
        }
        return {**asdict(self.overall), **groups}

    def _by(self, key: Callable[[Outcome], str]) -> dict[str, Measures]:
        names = sorted({key(outcome) for outcome in self.outcomes} - {""})
        return {name: Measures.of([outcome for outcome in self.outcomes if key(outcome) == name]) for name in names}


def evaluate(ask: Callable[[str], Answer], examples: Iterable[Example]) -> Report:
    """Put each question to `ask`, which is told nothing else about it."""
    return Report(tuple(Outcome.of(example, ask(example.text)) for example in examples))
