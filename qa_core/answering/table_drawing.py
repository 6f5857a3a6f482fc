"""A table as nodes and arrows, for the explanation: its things, their joins, and the values that it uses."""

from __future__ import annotations

from typing import Any

from qa_core.answering.table_words import TableWords, first_cell
from qa_core.graph.query import Edge
from qa_core.graph.table import Cell, Test, parts, spanned


def drawing(words: TableWords) -> dict[str, list[dict[str, Any]]]:
    table, speaker = words.table, words.speaker
    cells = list(dict.fromkeys(part for part in parts(table) if isinstance(part, Cell)))
    things = spanned(cell.thing for cell in cells)
    shown = {first_cell(column) for column in table.columns}
    tests = {part.left: part for part in parts(table) if isinstance(part, Test) and isinstance(part.left, Cell)}
    nodes: list[dict[str, Any]] = []
    edges: list[dict[str, Any]] = []
    for thing in things:
        nodes.append(
            {
                "id": thing.name,
                "label": words.kind(thing).singular,
                "role": "answer" if Cell(thing) in shown else "class",
            }
        )
        if thing.parent in things and thing.parent and thing.edge:
            source, target = (thing, thing.parent) if thing.edge.inverse else (thing.parent, thing)
            edges.append({"source": source.name, "target": target.name, "label": speaker.relation(thing.edge).label})
    for number, cell in enumerate(cell for cell in cells if cell.property or cell in tests):
        label = words.outcome(tests[cell]) if cell in tests else "?"
        role = "value" if cell in tests else "answer" if cell in shown else "variable"
        nodes.append({"id": f"n{number}", "label": label, "role": role})
        name = speaker.relation(Edge(cell.property)).label if cell.property else speaker.replies["drawing"]["is"]
        edges.append({"source": cell.thing.name, "target": f"n{number}", "label": name})
    return {"nodes": nodes, "edges": edges}
