"""A question that names a unit is read without it, if what it then asks for can be given in that unit."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace

from qa_core import units
from qa_core.analysis.conversion import wanted_unit
from qa_core.graph.query import Literal, Query
from qa_core.graph.schema import Schema
from qa_core.graph.table import Cell, Table, Total
from qa_core.graph.vocabulary import XSD
from qa_core.search.reading import Interpretation, Reading
from qa_core.text import iri_words


def in_wanted_unit(text: str, language: str, schema: Schema, read: Callable[[str], Interpretation]) -> Interpretation:
    """Otherwise the words are read as any others: "paid in euros" is a condition, and a unit is never dropped."""
    if wanted := wanted_unit(text, language):
        found = read(wanted.rest)
        stored = _unit_of(found.readings[0], schema) if found.verdict == "understood" else ""
        if stored and units.convertible(stored, unit := units.meant(wanted.unit, stored)):
            return replace(found, question=text, unit=unit)
        if wanted.rest == text:
            return found
        whole, reading = read(text), found.readings[0] if found.verdict == "understood" else None
        if reading and isinstance(reading.query, Query) and (reading.query.form, reading.type) == ("select", "number"):
            is_dropped = whole.verdict != "understood" or whole.readings[0].query == reading.query
            if is_dropped:
                return replace(found, question=text, unit_fault="unconvertible" if stored else "unitless")
        return whole
    return read(text)


def _unit_of(reading: Reading, schema: Schema) -> str:
    """Of the figures that it gives, or that it ranks by."""
    if isinstance(reading.query, Table):
        measures = (
            each.of if isinstance(each, Total) and each.function != "count" else each for each in reading.query.columns
        )
        return next(filter(None, (schema.unit(each.property) for each in measures if isinstance(each, Cell))), "")
    node = reading.query.node
    edges = [node.order.edge] if node.order else [edge for link in node.links for edge in link.edges if edge.inverse]
    datatypes = {term.datatype for term in reading.sample if isinstance(term, Literal)}
    found = [schema.unit(edge.property) for edge in edges]
    found += (units.named(iri_words(iri)) for iri in sorted(datatypes) if iri and not iri.startswith(XSD))
    return next(filter(None, found), "") if reading.query.form == "select" else ""
