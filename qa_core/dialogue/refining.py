"""Applies the user's refinements to a reading: its list is sorted, narrowed, given a column or totalled."""

from __future__ import annotations

import typing
from collections.abc import Sequence
from dataclasses import fields, is_dataclass, replace
from typing import Any

from qa_core.analysis.analyse import analyse
from qa_core.answering.knowledge import Knowledge
from qa_core.answering.property_words import class_noun
from qa_core.dialogue import columns, phrases
from qa_core.dialogue.context import Refinement
from qa_core.engine import Engine
from qa_core.graph.query import Node, Query
from qa_core.graph.schema import Class
from qa_core.graph.table import Cell, Expression, First, Function, Sort, Table, Test, Thing, Total, kind_of
from qa_core.search.reading import Interpretation, Reading

_MOST_LISTED = 500
"""The most things that a narrowed query may name, when its condition cannot be joined to it."""


def apply(engine: Engine, found: Interpretation, rank: int, refinements: Sequence[Refinement]) -> Interpretation:
    """The interpretation with one reading refined. It is unclear if any refinement cannot be grounded."""
    if not refinements or rank >= len(found.readings) or found.verdict != "understood":
        return found
    reading = found.readings[rank]
    query: Query | Table | None = reading.query
    for refinement in refinements:
        query = query and _refined(engine, reading, query, refinement)
    if query is None:
        return replace(found, verdict="unclear", readings=(), unexplained=(refinements[-1].words,))
    if isinstance(query, Table) and isinstance(reading.query, Query) and reading.query.form == "count":
        query = Table((Total("count", query.columns[0], where=query.where),))
    kind = kind_of(query.columns[0]) if isinstance(query, Table) else reading.type
    refined = replace(reading, query=query, type=kind, rows=None)
    return replace(found, readings=(*found.readings[:rank], refined, *found.readings[rank + 1 :]))


def among(table: Table, iris: tuple[str, ...]) -> Table:
    thing = columns.subject(table)
    return _with_node(table, thing, replace(thing.node, terms=iris)) if thing and not thing.node.terms else table


def shared_class(knowledge: Knowledge, iris: Sequence[str]) -> Class | None:
    """The narrowest class of all those that have any."""
    knowledge.learn(iris)
    typed = [classes for iri in iris if (classes := knowledge.classes(iri))]
    known = knowledge.schema.classes
    shared = [known[iri] for iri in frozenset.intersection(*typed) if iri in known] if typed else []
    return max(shared, key=lambda each: (len(each.ancestors), -each.count, each.iri), default=None)


def _refined(engine: Engine, reading: Reading, query: Query | Table, refinement: Refinement) -> Query | Table | None:
    words, language = refinement.words, refinement.language
    table = query if isinstance(query, Table) else _as_table(engine, query, reading)
    match refinement.kind:
        case "narrow":
            return _compared(engine, table, words, language) or _narrowed(engine, query, table, words, language)
        case "drop":
            return _dropped(engine, query, table, words, language)
        case "sort":
            return _sorted(engine, table, words, language)
        case "total":
            return _totalled(engine, table, words, language)
    kept = table if refinement.kind == "add" else replace(table, columns=table.columns[:1])
    added = [columns.column_named(engine, table, part, language) for part in phrases.split(words, language, "listing")]
    known = [column for column in added if column]
    return _showing(kept, *known) if known and len(known) == len(added) else None


def _as_table(engine: Engine, query: Query, reading: Reading) -> Table:
    """A list of values, such as "the salaries of the nurses", becomes a table of their owners."""
    node = query.node
    if reading.type != "resource" and query.form == "select" and node == Node(links=node.links[:1]) != Node():
        [link] = node.links
        if link.edges[0].inverse:
            owner = Thing("item", link.node)
            return Table((Cell(owner), columns.cell_of(engine, owner, link.edges[0].property)))
    return Table((Cell(Thing("item", node)),))


def _showing(table: Table, *shown: Expression) -> Table:
    return replace(table, columns=tuple(dict.fromkeys((*table.columns, *shown))))


def _sorted(engine: Engine, table: Table, text: str, language: str) -> Table | None:
    if phrases.contains(text, language, "reversed") and table.order:
        return replace(table, order=tuple(replace(sort, descending=not sort.descending) for sort in table.order))
    descending = phrases.contains(text, language, "descending") or phrases.contains(text, language, "reversed")
    if phrases.contains(text, language, "alphabetical"):
        return replace(table, order=(Sort(table.columns[0], descending),))
    rest = phrases.without(text, language, "descending", "ascending", "reversed", "at_the_top", "ranking")
    question = analyse(rest, language)
    by: Expression | None = None
    if columns.naming_words(question) and not (by := columns.column_named(engine, table, rest, language)):
        return None
    if question.superlatives:  # "From the cheapest to the dearest": the first one tells.
        first = question.superlatives[0]
        scaled = columns.column_on_scale(engine, _showing(table, by) if by else table, first.scale, language)
        if not (by := by or (scaled and scaled[0])):
            return None
        descending = first.more != bool(scaled and scaled[0] == by and scaled[1])
    by = by or columns.measure(table) or table.columns[0]
    # A ranking starts from the top, and a sort from the bottom.
    if not (question.superlatives or phrases.contains(text, language, "ascending")) and kind_of(by) == "number":
        descending = descending or phrases.contains(text, language, "ranking")
    return replace(_showing(table, by), order=(Sort(by, descending),))


def _totalled(engine: Engine, table: Table, text: str, language: str) -> Table | None:
    function, rest = columns.function_named(text, language)
    is_named = columns.naming_words(analyse(rest, language))
    of = columns.column_named(engine, table, rest, language) if is_named else columns.measure(table)
    if function == "count" and not is_named:
        of = table.columns[0]
    elif not (function and of) or kind_of(of) not in (
        ("number", "date") if function in ("min", "max") else ("number",)
    ):
        return None
    return Table((Total(typing.cast(Function, function), of, where=table.where),))


def _compared(engine: Engine, table: Table, text: str, language: str) -> Table | None:
    """A condition on a column that is shown: "over 100", "the top three". Units are left to the engine."""
    question = analyse(text, language)
    if (count := phrases.top(text, language)) and table.order and isinstance(key := table.columns[0], Cell):
        return replace(table, where=(*table.where, First(key, table.order[0], count, where=table.where)))
    if len(question.comparisons) != 1 or question.superlatives or question.cues:
        return None
    [comparison] = question.comparisons
    if comparison.unit or comparison.scale not in ("", "amount") or not comparison.bounds:
        return None
    is_named = columns.naming_words(question)
    column = columns.column_named(engine, table, text, language) if is_named else columns.measure(table)
    if column is None or column not in table.columns or kind_of(column) not in ("number", "date"):
        return None
    tests = []
    for bound in comparison.bounds:
        if isinstance(bound.limit, Node) or (kind_of(column) == "number" and not _is_a_number(bound.limit)):
            return None
        limit = float(bound.limit) if kind_of(column) == "number" else str(bound.limit).removesuffix(".0")
        tests.append(Test(column, bound.operator, limit))
    return replace(table, where=(*table.where, *tests))


def _is_a_number(limit: float | str) -> bool:
    return not isinstance(limit, str) or limit.isdigit()


def _narrowed(engine: Engine, query: Query | Table, table: Table, text: str, language: str) -> Query | Table | None:
    """The condition is read as a question about the class of the table's things, and joined to them."""
    thing = columns.subject(table)
    sample = engine.graph.sample([thing.node])[0] if thing else None
    knowledge = Knowledge(engine.graph)
    kind = shared_class(knowledge, [term for term in sample.terms if isinstance(term, str)]) if sample else None
    if not (thing and kind):
        return None
    things = class_noun(knowledge.schema, kind.iri, language).plural
    found = engine.interpret(phrases.entry(language, "narrowed").format(things=things, condition=text), language)
    if found.verdict != "understood" or found.unexplained or found.readings[0].type != "resource":
        return None
    condition, node = found.readings[0].query, thing.node
    if isinstance(condition, Query) and not node.order and not condition.node.order and not condition.node.terms:
        extra = condition.node
        is_narrower = extra.classes and not set(extra.classes) & {kind.iri, *kind.ancestors}
        classes = extra.classes if is_narrower else node.classes
        node = replace(node, classes=classes, links=node.links + extra.links, excluded=node.excluded + extra.excluded)
        return None if node == thing.node else _about(query, table, thing, node)
    iris = tuple(str(value.value) for value in engine.answer(found).values)
    if not 0 < len(iris) <= _MOST_LISTED or _is_ranked(condition):
        return None
    return replace(table, where=(*table.where, Test(Cell(thing), "=", iris)))


def _dropped(engine: Engine, query: Query | Table, table: Table, text: str, language: str) -> Query | Table | None:
    """Without the things that the words name, if those are in the list."""
    thing, found = columns.subject(table), engine.interpret(text, language)
    if not thing or thing.node.order or found.verdict != "description" or found.unexplained:
        return None
    for reading in found.readings:
        names = tuple(use.term for use in reading.uses if use.role == "entity" and use.term)
        held = tuple(term for term in names if term in thing.node.terms or not thing.node.terms)
        if held and (sample := engine.graph.sample([replace(thing.node, terms=held)])[0]) and sample.terms:
            return _about(query, table, thing, replace(thing.node, excluded=thing.node.excluded + held))
    return None


def _about(query: Query | Table, table: Table, thing: Thing, node: Node) -> Query | Table:
    """A plain list stays one, and is still answered with a sentence."""
    if isinstance(query, Query) and query.node == thing.node:
        return replace(query, node=node)
    return _with_node(table, thing, node)


def _is_ranked(query: Query | Table) -> bool:
    """ "The largest" of the whole class is not the largest of the list."""
    return bool(query.node.order) if isinstance(query, Query) else any(isinstance(c, First) for c in query.where)


def _with_node(part: Any, thing: Thing, node: Node) -> Any:
    """A table, or any part of one, in which the thing is a member of another node."""
    if part == thing:
        return replace(thing, node=node)
    if type(part) is tuple:
        return tuple(_with_node(each, thing, node) for each in part)
    if is_dataclass(part) and not isinstance(part, type | Node):
        return replace(part, **{each.name: _with_node(getattr(part, each.name), thing, node) for each in fields(part)})
    return part
