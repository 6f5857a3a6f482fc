"""The table that compares some things: a row for each, and a column for each key fact that they share."""

from __future__ import annotations

from collections import Counter

from qa_core.answering.description import portrait
from qa_core.answering.knowledge import Knowledge
from qa_core.dialogue.columns import cell_of
from qa_core.dialogue.refining import shared_class
from qa_core.engine import Engine
from qa_core.graph.deadline import deadline
from qa_core.graph.query import Node
from qa_core.graph.table import Cell, Table, Thing
from qa_core.search.reading import Interpretation, Reading

_MOST_COLUMNS = 6


def interpret(engine: Engine, question: str, language: str, iris: tuple[str, ...]) -> Interpretation:
    knowledge = Knowledge(engine.graph)
    with deadline(engine.settings.timeout * len(iris)):
        kind = shared_class(knowledge, iris)  # It gives the first column its title.
        is_shared = kind is not None and all(kind.iri in knowledge.classes(iri) for iri in iris)
        thing = Thing("item", Node(iris, (kind.iri, *kind.implied_by) if kind and is_shared else ()))
        facts = [portrait(knowledge, iri, language).facts for iri in iris]
        held = Counter(name for each in facts for name in each)
        # A property with several values would give a thing several rows.
        shared = [name for name, count in held.items() if count > 1 and all(len(f.get(name, ())) < 2 for f in facts)]
        cells = [cell_of(engine, thing, name) for name in shared[:_MOST_COLUMNS]]
    reading = Reading(Table((Cell(thing), *cells)), "resource", (), iris, {}, 0.0, 1.0)
    return Interpretation(question, language, "understood", readings=(reading,))
