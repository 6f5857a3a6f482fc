"""The years that a date stands for, when the question was how old someone or something is."""

from __future__ import annotations

import datetime
from collections.abc import Sequence

from qa_core.answering.knowledge import Knowledge, properties_of, values_of
from qa_core.graph import literals
from qa_core.graph.query import Edge, Node, Term
from qa_core.text import iri_words

_BIRTH = {"birth date", "date of birth"}
_DEATH = {"death date", "date of death"}
_FEWEST_YEARS = 2

Day = tuple[int, int, int]


def of(knowledge: Knowledge, node: Node, dates: Sequence[Term]) -> tuple[str, int]:
    """The name of the sentence that gives the years, and their number. No name if the graph does not settle it."""
    day = _one_day(dates)
    if not day or len(node.links) != 1:
        return "", 0
    names, owner = {iri_words(iri).lower() for iri in properties_of(node)}, node.links[0].node
    start, end, frame = day, datetime.date.today().timetuple()[:3], "ago"
    if names & _DEATH:
        start, end, frame = _fact(knowledge, owner, _BIRTH) or day, day, "aged"
    elif names & _BIRTH and (death := _fact(knowledge, owner, _DEATH)):
        end, frame = death, "lived"
    # There was no year 0, and graphs differ on how they number those before it.
    years = end[0] - start[0] - (end[1:] < start[1:]) if start[0] > 0 else 0
    return (frame, years) if years >= _FEWEST_YEARS else ("", 0)


def _fact(knowledge: Knowledge, owner: Node, names: set[str]) -> Day | None:
    edges = [Edge(iri) for iri in list(knowledge.schema.properties) if iri_words(iri).lower() in names]
    return _one_day(knowledge.members(values_of(owner, edges))) if edges else None


def _one_day(terms: Sequence[Term]) -> Day | None:
    """The one whole date among some values."""
    parts = (literals.date_parts(term) for term in terms if not isinstance(term, str))
    days = {(year, month, day) for year, month, day in filter(None, parts) if month and day}
    return days.pop() if len(days) == 1 else None
