"""The bounds on a number or a date, in words: "more than 8,000 m", "before 1950"."""

from __future__ import annotations

from collections.abc import Callable, Sequence

from qa_core.answering import quantities
from qa_core.answering.agreement import Phrase
from qa_core.answering.speaker import Speaker
from qa_core.graph import literals
from qa_core.graph.query import Bound, Literal, Node


def bounds_phrase(
    speaker: Speaker, bounds: Sequence[Bound], properties: Sequence[str], describe: Callable[[Node], Phrase]
) -> Phrase:
    """A phrase that can stand wherever the bounded value could. `describe` words a limit that is a node."""
    words, grammar = speaker.replies["bounds"], speaker.grammar
    kind = "date" if bounds[0].kind == "date" else "number"
    limits = [_limit(speaker, bound, properties, describe) for bound in bounds]

    def worded(kind: str) -> str:
        if [bound.operator for bound in bounds] == [">=", "<="]:
            return grammar.fill(words["between"], low=limits[0], high=limits[1])
        return grammar.join([_test(speaker, bound, kind, limit) for bound, limit in zip(bounds, limits, strict=True)])

    forms = {"on"} if kind == "date" else set.intersection(*(set(limit.forms) for limit in limits))
    return Phrase(worded(kind), forms={form: worded("date" if form == "on" else kind) for form in forms})


def _test(speaker: Speaker, bound: Bound, kind: str, limit: Phrase) -> str:
    # A date's words may need a real date, where the limit only describes one.
    templates = [speaker.replies["bounds"][each][bound.operator] for each in (kind, "number")]
    return speaker.grammar.fill(templates, x=limit)


def _limit(speaker: Speaker, bound: Bound, properties: Sequence[str], describe: Callable[[Node], Phrase]) -> Phrase:
    if isinstance(bound.limit, Node):
        return Phrase(describe(bound.limit).text)
    if isinstance(bound.limit, str):
        parts = literals.date_parts(Literal(bound.limit))
        return quantities.date_phrase(*parts, speaker.language) if parts else speaker.term(Literal(bound.limit))
    if own := speaker.knowledge.unit(properties):
        return quantities.in_own_unit(
            float(f"{bound.limit:.7g}") if bound.limit % 1 else bound.limit,
            own,
            speaker.language,
            spoken=speaker.spoken,
        )
    unit = quantities.unit_of(properties)
    if unit is None and bound.limit in range(1000, 2101):  # It may be a year.
        year = str(int(bound.limit))
        return Phrase(
            year,
            forms={"number": year, "on": quantities.date_phrase(int(year), None, None, speaker.language).forms["on"]},
        )
    return quantities.quantity(bound.limit, unit, speaker.language, spoken=speaker.spoken)
