"""The kinds of example. Each is a function that drafts questions, with the query that each should come to."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace

from qa_core.answering.knowledge import values_of
from qa_core.examples.topics import Fact, Topics
from qa_core.examples.writer import Writer
from qa_core.graph.query import Bound, Edge, Link, Node, Order, Query, Term
from qa_core.graph.table import Table


@dataclass(frozen=True, slots=True)
class Draft:
    text: str | None
    """None when the language has no natural way to say it."""
    query: Query | Table
    about: tuple[Term, ...]
    """The things, classes and properties that it names, so that the next examples can name others."""


def _values(fact: Fact) -> Node:
    return values_of(Node((fact.subject,)), [Edge(fact.property)])


def _members(topics: Topics, fact: Fact, condition: Node | None = None) -> Node:
    """The subject's class, or those in it whose value of the property meets the condition."""
    classes = (fact.class_iri, *topics.schema.classes[fact.class_iri].implied_by)
    return Node(classes=classes, links=(Link((Edge(fact.property),), condition),) if condition else ())


def _sharing(topics: Topics) -> Iterator[tuple[Fact, Node]]:
    """Facts whose value several things of the class share, each with the node of those things."""
    for fact in topics.facts("resource", "text"):
        if topics.is_named(fact.values[0]):
            node = _members(topics, fact, Node((fact.values[0],)))
            if (sample := topics.graph.sample([node])[0]) and len(sample.terms) > 2:
                yield fact, node


def a_fact(topics: Topics, writer: Writer) -> Iterator[Draft]:
    for fact in topics.facts():
        if topics.is_named(fact.subject):
            yield Draft(writer.fact(fact, _values(fact)), Query(_values(fact)), (fact.subject, fact.property))


def a_list(topics: Topics, writer: Writer) -> Iterator[Draft]:
    for fact, node in _sharing(topics):
        if topics.is_named(fact.subject):
            yield Draft(writer.members("which", node), Query(node), (fact.values[0], fact.property, fact.class_iri))


def an_extreme(topics: Topics, writer: Writer) -> Iterator[Draft]:
    for fact in topics.facts("number"):
        if fact.is_amount() and topics.is_named(fact.subject):
            node = replace(_members(topics, fact), order=Order(Edge(fact.property), fact.kind, descending=True))
            yield Draft(writer.extreme(node), Query(node), (fact.class_iri, fact.property))


def a_description(topics: Topics, writer: Writer) -> Iterator[Draft]:
    for thing, class_iri in topics.things():
        if topics.is_named(thing):
            yield Draft(writer.description(thing), Query(Node((thing,))), (thing, class_iri))


def a_count(topics: Topics, writer: Writer) -> Iterator[Draft]:
    for fact, node in _sharing(topics):
        about = (fact.values[0], fact.property, fact.class_iri)
        yield Draft(writer.members("how many", node), Query(node, "count"), about)


def a_check(topics: Topics, writer: Writer) -> Iterator[Draft]:
    for fact in topics.facts("resource"):
        if len(fact.values) == 1 and topics.is_named(fact.subject) and topics.is_named(fact.values[0]):
            query = Query(replace(_values(fact), terms=(fact.values[0],)), "ask")
            yield Draft(writer.check(fact, _values(fact)), query, (fact.subject, fact.property))


def a_comparison(topics: Topics, writer: Writer) -> Iterator[Draft]:
    for fact in topics.facts("number", "date"):
        if topics.is_named(fact.subject):
            node = _members(topics, fact, Node(bounds=(Bound(">", _values(fact), fact.kind),)))
            yield Draft(writer.members("which", node), Query(node), (fact.subject, fact.property, fact.class_iri))


def a_chain(topics: Topics, writer: Writer) -> Iterator[Draft]:
    for first in topics.facts("resource"):
        middle = first.values[0]
        if len(first.values) > 1 or not isinstance(middle, str) or not topics.is_named(first.subject):
            continue
        if class_iri := topics.knowledge.narrowest(topics.knowledge.classes(middle)):
            for second in topics.facts_of(middle, class_iri)[:2]:
                if first.subject not in second.values and second.property != first.property:
                    node = values_of(_values(first), [Edge(second.property)])
                    yield Draft(
                        writer.fact(second, node), Query(node), (first.subject, first.property, second.property)
                    )


def a_size(topics: Topics, writer: Writer) -> Iterator[Draft]:
    """The size of a class: the one question that a graph with no names still has."""
    for class_iri in dict.fromkeys(class_iri for _, class_iri in topics.things()):
        node = Node(classes=(class_iri, *topics.schema.classes[class_iri].implied_by))
        yield Draft(writer.members("size", node), Query(node, "count"), (class_iri,))
