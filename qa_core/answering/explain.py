"""How a question was read, as JSON for the terminal and the web page."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from qa_core.answering import table_drawing
from qa_core.answering.knowledge import Knowledge, iris_in
from qa_core.answering.limits import bounds_phrase
from qa_core.answering.paraphrase import Describer, is_names
from qa_core.answering.property_words import class_noun
from qa_core.answering.speaker import Speaker
from qa_core.answering.table_words import TableWords, named_in
from qa_core.graph import sparql
from qa_core.graph.protocol import Graph
from qa_core.graph.query import Edge, Node, Query, Term
from qa_core.graph.stated import as_stated
from qa_core.graph.table import Table
from qa_core.search.reading import Interpretation, Reading, Use

MOST_READINGS = 5


def explain(graph: Graph, interpretation: Interpretation, reading: Reading | None = None) -> dict[str, Any]:
    """The mentions and the drawing are those of `reading`, or else of the best one."""
    readings = interpretation.readings[:MOST_READINGS]
    reading = reading or next(iter(readings), None)
    uses = sorted(reading.uses, key=lambda use: use.start) if reading else []
    knowledge = Knowledge(graph)
    named = [use.term for use in uses if use.role == "entity" and use.term]
    knowledge.learn([*named, *(iri for each in (*readings, reading) if each for iri in _named_in(each.query))])
    describer = Describer(Speaker(knowledge, interpretation.language))
    return {
        "mentions": [_mention(describer.speaker, interpretation.question, use) for use in uses],
        "patterns": list(interpretation.patterns),
        "vetoes": list(interpretation.vetoes),
        "graph": _drawn(describer, reading.query if reading else None),
        "readings": [
            {
                "text": _worded(describer, each.query),
                "score": round(each.score, 3),
                "confidence": round(each.confidence, 3),
                "sparql": as_stated(sparql.write(each.query), graph),
            }
            for each in readings
        ],
    }


def _named_in(query: Query | Table) -> Sequence[Term]:
    return named_in(query) if isinstance(query, Table) else iris_in(query.node)


def _worded(describer: Describer, query: Query | Table) -> str:
    return TableWords(describer.speaker, query).summary() if isinstance(query, Table) else describer.query(query)


def _drawn(describer: Describer, query: Query | Table | None) -> dict[str, Any]:
    if isinstance(query, Table):
        return table_drawing.drawing(TableWords(describer.speaker, query))
    drawing = _Drawing(describer)
    if query:
        drawing.add(query.node, "answer")
    return {"nodes": drawing.nodes, "edges": drawing.edges}


def _mention(speaker: Speaker, question: str, use: Use) -> dict[str, Any]:
    iri = use.term if isinstance(use.term, str) else None
    if iri and use.role == "property":
        label: str | None = speaker.relation(Edge(iri)).label
    elif iri and use.role == "class" and iri in speaker.knowledge.schema.classes:
        label = class_noun(speaker.knowledge.schema, iri, speaker.language).singular
    else:
        label = speaker.label(use.term) if use.term else None
    text = question[use.start : use.end]
    return {"start": use.start, "end": use.end, "text": text, "role": use.role, "iri": iri, "label": label or text}


class _Drawing:
    """A query tree as nodes and arrows. An arrow goes from a fact's subject to its object."""

    def __init__(self, describer: Describer) -> None:
        self.describer = describer
        self.speaker = describer.speaker
        self.words = describer.speaker.replies["drawing"]
        self.nodes: list[dict[str, str]] = []
        self.edges: list[dict[str, str]] = []

    def add(self, node: Node, role: str = "variable", properties: Sequence[str] = ()) -> str:
        speaker = self.speaker
        if node.terms:
            label = " / ".join(dict.fromkeys(speaker.label(term, properties) for term in node.terms))
            here = self._node(label, "entity" if isinstance(node.terms[0], str) else "value")
        elif node.bounds and node == Node(bounds=node.bounds):
            return self._node(bounds_phrase(speaker, node.bounds, properties, self.describer.phrase).text, "value")
        else:
            here = self._node("?", role)
        if is_names(node):
            return here

        if node.classes:
            nouns = (class_noun(speaker.knowledge.schema, iri, speaker.language).singular for iri in node.classes)
            self._arrow(here, self._node(" / ".join(dict.fromkeys(nouns)), "class"), self.words["is a"])
        for link in node.links:
            there = self.add(link.node, properties=[edge.property for edge in link.edges])
            note = f" ({bounds_phrase(speaker, [link.count], (), self.describer.phrase).text})" if link.count else ""
            self._step(here, there, link.edges[0], f"{self.words['not']} " * link.negated, note)
        if node.same:
            shared = self._node("?", "variable")
            for edge in node.same:
                self._step(here, shared, edge)
        if node.bounds:
            self._arrow(here, self.add(Node(bounds=node.bounds), properties=properties), self.words["is"])
        if node.order:
            extreme = self.words["most" if node.order.descending else "least"]
            self._step(here, self._node(extreme, "value"), node.order.edge)
        return here

    def _node(self, label: str, role: str) -> str:
        self.nodes.append({"id": f"n{len(self.nodes)}", "label": label, "role": role})
        return self.nodes[-1]["id"]

    def _step(self, here: str, there: str, edge: Edge, before: str = "", after: str = "") -> None:
        source, target = (there, here) if edge.inverse else (here, there)
        self._arrow(source, target, before + self.speaker.relation(edge).label + after)

    def _arrow(self, source: str, target: str, label: str) -> None:
        self.edges.append({"source": source, "target": target, "label": label})
