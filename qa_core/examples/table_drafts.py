"""The kinds of example whose answer is a total or a table."""

from __future__ import annotations

from collections.abc import Iterator

from qa_core.examples.drafts import Draft
from qa_core.examples.topics import Fact, Topics
from qa_core.examples.writer import Writer
from qa_core.graph.query import Literal, Node
from qa_core.graph.table import Cell, Table, Thing, Total

_MOST = 0.75
_GROUPS = range(2, 16)
"""How many make a chart worth looking at."""


def _thing(topics: Topics, fact: Fact) -> Thing:
    return Thing("x", Node(classes=(fact.class_iri, *topics.schema.classes[fact.class_iri].implied_by)))


def _groupings(topics: Topics) -> Iterator[tuple[Fact, Cell]]:
    """Properties that sort most of a class into a few groups, some with several members."""
    seen = set()
    for fact in topics.facts("resource", "text"):
        if (fact.class_iri, fact.property) in seen or len(fact.values) > 1 or not topics.is_named(fact.values[0]):
            continue
        seen.add((fact.class_iri, fact.property))
        key = Cell(_thing(topics, fact), fact.property, fact.kind)
        rows = topics.graph.rows(Table((Total("count", Cell(key.thing), per=(key,)), key)), _GROUPS.stop)
        members = sum(int(count.value) for count, _ in rows if isinstance(count, Literal))
        if len(rows) in _GROUPS and members >= max(2 * len(rows), _MOST * topics.schema.classes[fact.class_iri].count):
            yield fact, key


def a_count_by_group(topics: Topics, writer: Writer) -> Iterator[Draft]:
    for fact, key in _groupings(topics):
        table = Table((key, Total("count", Cell(key.thing), per=(key,))))
        yield Draft(writer.table("count by", fact.class_iri, by=fact), table, (fact.class_iri, fact.property))


def an_average_by_group(topics: Topics, writer: Writer) -> Iterator[Draft]:
    for fact, key in _groupings(topics):
        for measure in [each for each in topics.facts_of(fact.subject, fact.class_iri) if each.is_amount()][:1]:
            table = Table((key, Total("avg", Cell(key.thing, measure.property, "number"), per=(key,))))
            text = writer.table("average by", fact.class_iri, x=measure, by=fact)
            yield Draft(text, table, (measure.property, fact.property))


def an_average(topics: Topics, writer: Writer) -> Iterator[Draft]:
    for fact in topics.facts("number"):
        if fact.is_amount():
            table = Table((Total("avg", Cell(_thing(topics, fact), fact.property, "number")),))
            yield Draft(writer.table("average", fact.class_iri, x=fact), table, (fact.class_iri, fact.property))


def two_columns(topics: Topics, writer: Writer) -> Iterator[Draft]:
    for fact in topics.facts("number", "date"):
        others = (each for each in topics.facts_of(fact.subject, fact.class_iri) if each.kind != fact.kind)
        if other := next((each for each in others if len(each.values) == 1), None):
            thing = _thing(topics, fact)
            table = Table((Cell(thing), Cell(thing, fact.property, fact.kind)))
            text = writer.table("columns", fact.class_iri, x=other, y=fact)
            yield Draft(text, table, (fact.class_iri, fact.property, other.property))
