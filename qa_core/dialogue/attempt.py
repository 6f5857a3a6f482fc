"""A whole question together with what the engine made of it."""

from __future__ import annotations

from dataclasses import dataclass, replace

from qa_core.analysis.lemmas import is_known
from qa_core.answering.answer import Answer
from qa_core.dialogue import refining, side_by_side
from qa_core.dialogue.context import Asked, Gap, Pin
from qa_core.engine import Engine
from qa_core.graph.query import Node, Query
from qa_core.graph.table import Table, Total, parts
from qa_core.linking.mention import Given
from qa_core.search.reading import Interpretation, Reading, Role, Use

_SURE = 0.9


@dataclass(frozen=True, slots=True)
class Attempt:
    asked: Asked
    interpretation: Interpretation

    @staticmethod
    def make(engine: Engine, asked: Asked) -> Attempt:
        if asked.compared:
            found = side_by_side.interpret(engine, asked.question, asked.language, asked.compared)
            return Attempt(asked, refining.apply(engine, found, 0, asked.refinements))
        given = [Given(pin.start, pin.end, pin.iris) for pin in asked.pins]
        found = engine.interpret(asked.question, asked.language, spoken=asked.spoken, given=given)
        if asked.among:
            found = replace(found, readings=tuple(_narrowed(reading, asked.among) for reading in found.readings))
        attempt = Attempt(asked, refining.apply(engine, found, asked.rank, asked.refinements))
        if attempt.understood and not attempt.keeps_pins:  # It would answer another question than the one asked.
            return Attempt(asked, replace(found, verdict="unclear", readings=()))
        return attempt

    def answer(self, engine: Engine, language: str) -> Answer:
        return engine.answer(replace(self.interpretation, language=language), self.reading if self.asked.rank else None)

    def runners_up(self) -> list[Attempt]:
        """The same question, under each of its other readings."""
        if self.asked.refinements:
            return []
        ranks = (rank for rank in range(len(self.interpretation.readings)) if rank != self.asked.rank)
        others = (replace(self, asked=replace(self.asked, rank=rank)) for rank in ranks)
        return [other for other in others if other.keeps_pins]

    @property
    def reading(self) -> Reading | None:
        readings = self.interpretation.readings
        return readings[self.asked.rank] if self.asked.rank < len(readings) else None

    @property
    def node(self) -> Node | None:
        """The set that the reading asks about, unless it is a table."""
        return self.reading.query.node if self.reading and isinstance(self.reading.query, Query) else None

    @property
    def totals(self) -> bool:
        """Whether it is read as a sum, an average or the like."""
        query = self.reading.query if self.reading and self.understood else None
        return isinstance(query, Table) and any(isinstance(part, Total) for part in parts(query))

    @property
    def understood(self) -> bool:
        return self.reading is not None and self.interpretation.verdict in ("understood", "description")

    @property
    def describes(self) -> bool:
        return self.interpretation.verdict == "description" and not self.facts

    @property
    def answerable(self) -> bool:
        """Whether it is understood, and the graph has something to say."""
        return self.confidence > 0

    @property
    def score(self) -> float:
        return self.reading.score if self.reading else 0.0

    @property
    def confidence(self) -> float:
        return self.reading.confidence if self.reading and self.understood else 0.0

    @property
    def keeps_pins(self) -> bool:
        return all(self.takes(pin.start, pin.end, "entity") for pin in self.asked.pins)

    @property
    def names(self) -> list[str]:
        return [use.term for use in self.uses("entity") if isinstance(use.term, str)]

    @property
    def sure_names(self) -> list[Use]:
        """Without the common words that a reading short of a subject takes for names: "pages" for Page, Arizona."""
        question, language = self.asked.question, self.asked.language
        return [
            use
            for use in self.uses("entity", "value")
            if (self.confidence >= _SURE and not self.describes)
            or (use.start and not question[use.start : use.end].islower())
            or not is_known(question[use.start : use.end].rsplit("'")[-1], language)
        ]

    @property
    def facts(self) -> int:
        """How many facts the reading chains or joins."""
        return sum(len(node.links) for node in self.node.walk()) if self.node else 0

    def settled(self) -> Attempt:
        """With its names pinned to what they were read as, so that an edit does not reopen a choice."""
        pinned = {pin.start: pin for pin in self.asked.pins}
        named = {
            use.start: Pin(use.start, use.end, (use.term,)) for use in self.uses("entity") if isinstance(use.term, str)
        }
        return replace(self, asked=replace(self.asked, pins=tuple({**named, **pinned}.values())))

    def asks_the_same(self, other: Attempt) -> bool:
        """Whether two readings have the same properties and classes, whatever things they are about."""
        one, two = (attempt.reading.query if attempt.reading else None for attempt in (self, other))
        if not (isinstance(one, Query) and isinstance(two, Query)) or one.form != two.form:
            return False
        ours, theirs = list(one.node.walk()), list(two.node.walk())
        return len(ours) == len(theirs) and all(map(_are_alike, ours, theirs))

    def uses(self, *roles: Role) -> list[Use]:
        """The words that the reading takes in these roles, from left to right."""
        uses = self.reading.uses if self.reading else ()
        return sorted((use for use in uses if use.role in roles), key=lambda use: use.start)

    def takes(self, start: int, end: int, *roles: Role) -> bool:
        """Whether the reading takes some of these characters in one of these roles."""
        return any(use.start < end and start < use.end for use in self.uses(*roles))


def _narrowed(reading: Reading, iris: tuple[str, ...]) -> Reading:
    if isinstance(reading.query, Table):
        return replace(reading, query=refining.among(reading.query, iris), rows=None)
    node = reading.query.node
    return reading if node.terms else replace(reading, query=replace(reading.query, node=replace(node, terms=iris)))


def _are_alike(one: Node, other: Node) -> bool:
    if (one.classes, len(one.links), bool(one.order)) != (other.classes, len(other.links), bool(other.order)):
        return False
    return all(set(ours.edges) & set(theirs.edges) for ours, theirs in zip(one.links, other.links, strict=True))


@dataclass(frozen=True, slots=True)
class Unresolved:
    """A follow-up that cannot be made whole."""

    reply: str
    """The name of the reply that says why."""
    words: str
    gap: Gap | None = None
    """Where a name would make it whole."""
