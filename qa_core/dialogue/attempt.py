"""A whole question together with what the engine made of it."""

from __future__ import annotations

from dataclasses import dataclass, replace

from qa_core.dialogue.context import Asked
from qa_core.engine import Engine
from qa_core.linking.mention import Given
from qa_core.reading.reading import Interpretation, Reading, Role, Use


@dataclass(frozen=True, slots=True)
class Attempt:
    asked: Asked
    interpretation: Interpretation

    @staticmethod
    def make(engine: Engine, asked: Asked) -> Attempt:
        given = [Given(pin.start, pin.end, pin.iris) for pin in asked.pins]
        return Attempt(asked, engine.interpret(asked.question, asked.language, spoken=asked.spoken, given=given))

    def ranked(self, rank: int) -> Attempt:
        """The same question, under another of its readings."""
        return replace(self, asked=replace(self.asked, rank=rank))

    @property
    def reading(self) -> Reading | None:
        readings = self.interpretation.readings
        return readings[self.asked.rank] if self.asked.rank < len(readings) else None

    @property
    def understood(self) -> bool:
        return self.reading is not None and self.interpretation.verdict in ("understood", "description")

    @property
    def describes(self) -> bool:
        return self.interpretation.verdict == "description"

    @property
    def answerable(self) -> bool:
        """Whether it is understood, and the graph has something to say."""
        reading = self.reading
        return self.understood and reading is not None and (bool(reading.sample) or reading.query.form == "ask")

    @property
    def score(self) -> float:
        return self.reading.score if self.reading else 0.0

    @property
    def confidence(self) -> float:
        return self.reading.confidence if self.reading and self.understood else 0.0

    def uses(self, *roles: Role) -> list[Use]:
        """The words that the reading takes in these roles, from left to right."""
        uses = self.reading.uses if self.reading else ()
        return sorted((use for use in uses if use.role in roles), key=lambda use: use.start)

    def takes(self, start: int, end: int, *roles: Role) -> bool:
        """Whether the reading takes some of these characters in one of these roles."""
        return any(use.start < end and start < use.end for use in self.uses(*roles))


@dataclass(frozen=True, slots=True)
class Puzzle:
    """A follow-up that cannot be made whole."""

    reply: str
    """The name of the reply that says why."""
    words: str
