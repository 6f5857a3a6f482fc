"""What a Wikibase's statements add to an answer: its sentence, a number's unit, a date's precision."""

from __future__ import annotations

from collections.abc import Sequence

from qa_core import lang
from qa_core.answering import quantities
from qa_core.answering.agreement import Phrase
from qa_core.answering.knowledge import Knowledge, iris_in
from qa_core.answering.paraphrase import Describer
from qa_core.answering.speaker import Speaker
from qa_core.graph import literals, value_sparql
from qa_core.graph.profiles import wikibase
from qa_core.graph.query import Edge, Literal, Node, Term
from qa_core.graph.vocabulary import XSD
from qa_core.search.reading import Frame
from qa_core.text import spell_out

_MONTH = 10
"""The precision of a date that is known to the month. A year's is one less, and a day's one more."""
_MOST_REFINED = 20


def named_in(frame: Frame) -> list[str]:
    return [iri for _, slot in frame.slots if isinstance(slot, Node) for iri in iris_in(slot)]


def framed(speaker: Speaker, frame: Frame, terms: Sequence[Term]) -> str:
    def phrase(name: str, slot: Node | str) -> Phrase | str:
        if isinstance(slot, Node):
            return speaker.term(slot.terms[0]) if slot.terms else Describer(speaker).phrase(slot)
        if name == "date" and (parts := literals.date_parts(Literal(slot))):
            return quantities.date_phrase(*parts, speaker.language).forms["on"]
        return speaker.name(speaker.relation(Edge(slot)))

    slots = dict.fromkeys(("work",)) | {name: phrase(name, slot) for name, slot in frame.slots}
    templates = lang.data(speaker.language, "statements")["answers" if terms else "nothing"][frame.name]
    return speaker.grammar.fill(templates, values=speaker.values(terms) if terms else None, **slots)


def refined(knowledge: Knowledge, node: Node, terms: Sequence[Term]) -> Sequence[Term]:
    """The values as they should be said. A plain fact has no unit, and writes a year as its first of January."""
    site = knowledge.schema.site
    vague = [term for term in terms if isinstance(term, Literal) and _is_vague(term)] if site else []
    if not (site and vague):
        return terms
    details = _details(knowledge, site, node) if len(vague) <= _MOST_REFINED else {}
    knowledge.learn(detail for detail in details.values() if isinstance(detail, str))
    return [_precise(knowledge, term, details.get(_key(term))) if term in vague else term for term in terms]


def _is_vague(value: Literal) -> bool:
    kind = literals.kind_of(value)
    return kind == "number" or (kind == "date" and (literals.date_parts(value) or (0, 0, 0))[2] == 1)


def _key(value: Term) -> object:
    return value if isinstance(value, str) else literals.number(value) or literals.date_parts(value)


def _details(knowledge: Knowledge, site: wikibase.Site, node: Node) -> dict[object, Term]:
    """The unit or the precision of each value, where all its statements agree on one."""
    link = next((link for link in node.links if link.edges[0].inverse and not link.negated), None)
    if link is None or not any(part.terms for part in link.node.walk()):
        return {}
    found: dict[object, set[Term]] = {}
    for row in knowledge.graph.select(value_sparql.details(site, link.node, link.edges[0].property)):
        found.setdefault(_key(row["x"]), set()).add(row["detail"])
    return {key: details.pop() for key, details in found.items() if len(details) == 1}


def _precise(knowledge: Knowledge, value: Term, detail: Term | None) -> Term:
    assert isinstance(value, Literal)
    if literals.kind_of(value) == "number":
        if not isinstance(detail, str) or detail == wikibase.NO_UNIT:
            return value
        spell_out({detail: knowledge.label(detail, "en")[0]})
        return Literal(value.value, detail)
    year, month, _ = literals.date_parts(value) or (0, 1, 1)
    # Where no statement tells, the first of January is taken for a year: that says less, and nothing false.
    precision = literals.number(detail) if isinstance(detail, Literal) else _MONTH + (1 if month != 1 else -1)
    if precision is None or precision > _MONTH:
        return value
    return (
        Literal(f"{year:04}-{month:02}", XSD + "gYearMonth")
        if precision == _MONTH
        else Literal(f"{year:04}", XSD + "gYear")
    )
