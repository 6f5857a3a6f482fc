"""The answer to a table: a short sentence, and its first rows."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from rich.cells import cell_len, set_cell_size

from qa_core.answering.agreement import capitalised, sentence
from qa_core.answering.answer import Answer, Value
from qa_core.answering.knowledge import Knowledge
from qa_core.answering.speaker import Speaker, named
from qa_core.answering.table_words import TableWords, first_cell, named_in, number_label
from qa_core.graph import literals, sparql
from qa_core.graph.protocol import Graph
from qa_core.graph.query import Literal, Term
from qa_core.graph.table import MOST_ROWS, Cell, Expression, First, Row, Table, Total, is_empty, kind_of
from qa_core.graph.vocabulary import XSD
from qa_core.search.reading import Interpretation, Reading

SHOWN_ROWS = 10
_WIDEST_CELL = 40
_MOST_LABELLED = 2000

Cells = tuple[Value | None, ...]


def tabulate(graph: Graph, interpretation: Interpretation, reading: Reading, table: Table) -> Answer:
    knowledge = Knowledge(graph)
    knowledge.wanted_unit = interpretation.unit
    blank = Answer(interpretation.question, interpretation.language, "no_answer", reading.type, "")
    blank = replace(blank, sparql=sparql.write(table), confidence=reading.confidence)
    found = graph.rows(table, MOST_ROWS + 1) if reading.rows is None else reading.rows
    rows = list(found[:MOST_ROWS])
    knowledge.learn([*named_in(table), *(cell for row in rows[:_MOST_LABELLED] for cell in row if cell)])
    text, voice = (TableWords(Speaker(knowledge, blank.language, spoken=spoken), table) for spoken in (False, True))
    if is_empty(table, rows):
        return replace(blank, text=_nothing(text), spoken=_nothing(voice))
    cells = [_cells(text, row) for row in rows]
    if not table.order:  # Stores give rows in any order, and a reader expects the same one twice.
        cells.sort(key=lambda row: [_natural(cell) for cell in row])
        if isinstance(first := table.columns[0], Cell) and not first.property and (asked := first.thing.node.terms):
            cells.sort(key=lambda row: asked.index(str(row[0].value)) if row[0] and row[0].value in asked else 0)
    written, spoken = _worded(text, cells), _worded(voice, cells)
    if len(found) > MOST_ROWS:
        blank = replace(blank, sparql=sparql.write_table(table, MOST_ROWS)[0])
        written += "\n" + text.say("sentences", "cut", count=text.speaker.number(MOST_ROWS))
    values = tuple(dict.fromkeys(row[0] for row in cells if row[0]))
    answer = replace(
        blank, status="answered", type=kind_of(table.columns[0]), text=written, spoken=spoken, values=values
    )
    return replace(answer, columns=_titles(text), rows=tuple(cells)) if len(table.columns) > 1 else answer


def _nothing(words: TableWords) -> str:
    first = words.table.columns[0]
    if isinstance(first, Cell) and first.property and first.sparse and not words.names_its_thing(first):
        return words.say("sentences", "no value", name=words.title(first), things=words.things())
    return words.say("sentences", "nothing", things=_counted(words, 2))


def _titles(words: TableWords) -> tuple[str, ...]:
    return tuple(capitalised(words.title(column)) for column in words.table.columns)


def _cells(words: TableWords, row: Row) -> Cells:
    pairs = zip(words.table.columns, row, strict=True)
    return tuple(None if term is None else _value(words.speaker, column, term) for column, term in pairs)


def _value(speaker: Speaker, column: Expression, term: Term) -> Value:
    if not isinstance(term, Literal):
        return Value(term, speaker.label(term))
    cell = first_cell(column)
    if isinstance(column, Cell) and column.digits:
        return Value(term.value, speaker.label(Literal(term.value, XSD + "gYearMonth")))
    is_in_its_unit = isinstance(column, Cell) or (
        isinstance(column, Total) and kind_of(column.of) == cell.kind != "resource" and column.function != "count"
    )
    number = literals.number(term) if literals.kind_of(term) == "number" else None
    is_converted = term.value in speaker.knowledge.schema.traits.converted.get(cell.property, ())
    if number is None or (is_in_its_unit and is_converted) or (isinstance(column, Cell) and not number.is_integer()):
        return Value(term.value, speaker.label(term, [cell.property]))
    return Value(term.value, number_label(speaker, number, cell if is_in_its_unit else None))


def _natural(cell: Value | None) -> tuple[int, float, str]:
    if cell is None:
        return 2, 0.0, ""
    number = literals.number(Literal(str(cell.value)))
    text = str(cell.value) if str(cell.value)[:4].isdigit() else cell.label.casefold()
    return (1, 0.0, text) if number is None else (0, number, "")


def _counted(words: TableWords, count: int) -> str:
    return words.narrowed(words.kind(words.subject).inflected(count != 1))


def _worded(words: TableWords, rows: Sequence[Cells]) -> str:
    if len(words.table.columns) == 1:
        return sentence(_one_column(words, [row[0].label for row in rows if row[0]], rows[0][0]))
    heading, titles = _heading(words, len(rows)), _titles(words)
    if words.speaker.spoken:
        fields = (
            words.say("filters", "field", name=t.lower(), value=c.label)
            for t, c in zip(titles, rows[0], strict=True)
            if c
        )
        return sentence(
            words.say("sentences", "first row" if rows[1:] else "one row", clause=heading, row=", ".join(fields))
        )
    lines = [
        capitalised(words.say("sentences", "colon", clause=heading)),
        *_aligned(words.table, titles, rows[:SHOWN_ROWS]),
    ]
    if rest := len(rows[SHOWN_ROWS:]):
        lines.append(words.say("sentences", "more", count=words.speaker.number(rest)))
    return "\n".join(lines)


def _one_column(words: TableWords, labels: Sequence[str], first: Value | None) -> str:
    (column,), speaker = words.table.columns, words.speaker
    shown = list(labels[: named(len(labels), spoken=speaker.spoken)])
    if rest := len(labels) - len(shown):
        shown.append(speaker.say("more", count=speaker.number(rest)))
    values = words.grammar.join(shown)
    if isinstance(column, Total) and column.function == "count" and not first_cell(column).property:
        count = int(str(first.value)) if first else 0
        return words.say(
            "sentences", "count one" if count == 1 else "count", count=values, things=_counted(words, count)
        )
    if isinstance(column, Cell) and (not column.property or words.names_its_thing(column)):
        key = "thing" if len(labels) == 1 else "things"
        return words.say(
            "sentences", key, count=speaker.number(len(labels)), things=_counted(words, len(labels)), values=values
        )
    if len(labels) > 1:
        return words.say(
            "sentences", "list", names=words.title(column, plural=True), things=words.things(), values=values
        )
    if not isinstance(column, Cell | Total) and isinstance(column.left, Total):
        return words.say("sentences", "result", name=words.title(column), value=values)
    things = words.things(plural=isinstance(column, Total))
    return words.say("sentences", "value", name=words.title(column), things=things, value=values)


def _heading(words: TableWords, count: int) -> str:
    table = words.table
    totals = [column for column in table.columns if isinstance(column, Total) and column.per]
    if totals and count > 1:
        names = words.grammar.join([words.title(column) for column in totals])
        keys = words.grammar.join([words.title(key) for key in totals[0].per])
        clause = words.narrowed(words.say("sentences", "grouped", names=names, key=keys))
    elif count > 1:
        clause = words.say("sentences", "table", count=words.speaker.number(count), things=words.things())
    else:
        clause = words.say("sentences", "row", things=words.things(plural=isinstance(table.columns[0], Total)))
    if table.order and count > 1 and not any(isinstance(each, First) for each in table.where):
        return words.say("sentences", "sorted", clause=clause, name=words.title(table.order[0].by).lower())
    return clause


def _aligned(table: Table, titles: Sequence[str], rows: Sequence[Cells]) -> list[str]:
    """Numbers to the right, and each column as wide as a terminal draws it."""
    grid = [list(titles), *([cell.label if cell else "" for cell in row] for row in rows)]
    grid = [
        [set_cell_size(t, _WIDEST_CELL - 1) + "…" if cell_len(t) > _WIDEST_CELL else t for t in row] for row in grid
    ]
    widths = [max(map(cell_len, column)) for column in zip(*grid, strict=True)]
    rightward = [kind_of(column) == "number" for column in table.columns]

    def padded(text: str, width: int, right: bool) -> str:
        gap = " " * (width - cell_len(text))
        return gap + text if right else text + gap

    return ["  ".join(map(padded, row, widths, rightward)).rstrip() for row in grid]
