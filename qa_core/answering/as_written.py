"""A string that a load read as a number or a date is given back, in an answer's values, as its graph has it."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace

from qa_core.answering.answer import Answer, Value
from qa_core.answering.knowledge import properties_of
from qa_core.graph.query import Query
from qa_core.graph.schema import Schema
from qa_core.graph.table import Cell, Table


def as_written(answer: Answer, query: Query | Table, schema: Schema) -> Answer:
    spellings = schema.traits.spellings
    if not spellings:
        return answer
    if isinstance(query, Table):
        columns = [[column.property] if isinstance(column, Cell) else [] for column in query.columns]
    else:
        columns = [properties_of(query.node) if query.form == "select" else []]

    def written(cell: Value, properties: Iterable[str]) -> Value:
        found = (spellings.get(name, {}).get(str(cell.value)) for name in properties)
        return replace(cell, value=next(filter(None, found), cell.value))

    rows = (zip(row, columns, strict=True) for row in answer.rows)
    return replace(
        answer,
        values=tuple(written(cell, columns[0]) for cell in answer.values),
        rows=tuple(tuple(cell and written(cell, properties) for cell, properties in row) for row in rows),
    )
