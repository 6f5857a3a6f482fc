"""Finds the column that some words name, for the things of a table: "their capitals", "the cheapest", "the total"."""

from __future__ import annotations

from qa_core.analysis.analyse import analyse
from qa_core.analysis.grammar import grammar
from qa_core.analysis.question import Question
from qa_core.analysis.span import Span
from qa_core.answering.knowledge import values_of
from qa_core.dialogue import phrases
from qa_core.engine import Engine
from qa_core.graph.query import Edge, Literal
from qa_core.graph.table import Cell, Expression, Table, Thing, Total, kind_of
from qa_core.graph.vocabulary import XSD
from qa_core.linking.matcher import Matcher, scale_concepts

_PLAIN = 0.6
"""How fully the words must say a property."""


def subject(table: Table) -> Thing | None:
    """What the table's rows are about."""
    return next((column.thing for column in table.columns if isinstance(column, Cell)), None)


def measure(table: Table) -> Expression | None:
    """What "over 100" and "the total" speak of: the number that the table is sorted by, or else its last."""
    shown = [*(sort.by for sort in table.order), *reversed(table.columns)]
    return next((each for kind in ("number", "date") for each in shown if kind_of(each) == kind), None)


def naming_words(question: Question) -> Span:
    """The content words that are no part of a superlative or a comparison."""
    operators = Span.union([*(each.words for each in question.superlatives), *(c.words for c in question.comparisons)])
    content = question.content.without(operators)
    light = grammar(question.language).light
    return Span.of(index for index in content if question.words[index].stem not in light) or content


def column_named(engine: Engine, table: Table, text: str, language: str) -> Expression | None:
    """One of the table's columns if the words name it, or else a property of its subject."""
    question = analyse(text, language)
    words, matcher = naming_words(question), Matcher(question, engine.vocabularies[language])

    def strength(name: str) -> float:
        return max((each.strength for each in matcher.property(name) if words.within(each.words)), default=0.0)

    for column in reversed(table.columns):
        cell = column.of if isinstance(column, Total) else column
        if words and isinstance(cell, Cell) and cell.property and strength(cell.property) >= _PLAIN:
            return column
        if isinstance(column, Total) and function_named(text, language)[0] in (column.function, "sum"):
            return column
    if not (words and (thing := subject(table))):
        return None
    edges = {edge: count for edge, count in engine.graph.edges([thing.node])[0].items() if not edge.inverse}
    best = max(edges, key=lambda edge: (round(strength(edge.property), 1), edges[edge]), default=None)
    return cell_of(engine, thing, best.property) if best and strength(best.property) >= _PLAIN else None


def column_on_scale(engine: Engine, table: Table, scale: str, language: str) -> tuple[Expression, bool] | None:
    """What an adjective measures, and whether more of it is a smaller value. A column that is shown comes first."""
    thing, vocabulary = subject(table), engine.vocabularies[language]
    meant = [
        (name, backwards)
        for concept, (_, backwards) in scale_concepts(scale).items()
        for name in vocabulary.properties_meaning([concept])
    ]
    shown = {column.property: column for column in table.columns if isinstance(column, Cell)}
    if found := next(((shown[name], backwards) for name, backwards in meant if name in shown), None):
        return found
    # "Highest first" is said of any number.
    if (last := measure(table)) and (scale in ("", "height", "size") or (kind_of(last) == "date" and scale == "time")):
        return last, False
    edges = engine.graph.edges([thing.node])[0] if thing else {}
    return next(((cell_of(engine, thing, n), back) for n, back in meant if thing and Edge(n) in edges), None)


def function_named(text: str, language: str) -> tuple[str, str]:
    """The aggregate that the text names, if any, and the text without it."""
    for function, names in phrases.entry(language, "functions").items():
        if found := phrases.places(text, language, names):
            for start, end in reversed(found):
                text = f"{text[:start]} {text[end:]}"
            return function, text.strip()
    return "", text


def cell_of(engine: Engine, thing: Thing, name: str) -> Cell:
    kind = engine.graph.schema.property(name).kind
    sample = engine.graph.sample([values_of(thing.node, [Edge(name)])])[0] if kind in ("number", "date") else None
    values = sample.terms if sample else ()
    loose = any(not isinstance(value, Literal) or value.datatype in ("", XSD + "string") for value in values)
    return Cell(thing, name, kind, loose=loose, sparse=True)
