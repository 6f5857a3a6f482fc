"""Questions that only a Wikibase's statements can answer: a fact with its dates, or with the role that was played.

The search walks plain facts. These readers each know one shape of statement, and must account for every word.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace

from qa_core.graph.protocol import Graph
from qa_core.search.reading import Interpretation
from qa_core.search.state import SearchState
from qa_core.search.statements import casting, periods, sights
from qa_core.search.statements.asker import Asker


def restated(
    state: SearchState, graph: Graph, plain: Interpretation, read: Callable[[str], Interpretation]
) -> Interpretation:
    """`plain`, the search's interpretation, or a better one. `read` interprets the question with a part blanked out."""
    if not (site := state.schema.site):
        return plain
    asker = Asker(state, graph, site)
    reading = (
        casting.role(asker)
        or periods.date_of(asker)
        or periods.as_of(asker, read)
        or periods.at_present(asker, plain)
        or sights.in_a_place(asker)
    )
    if reading is None and (left := periods.undated(asker, plain)):
        return replace(plain, verdict="unknown_property", unexplained=tuple(map(state.question.source, left.runs())))
    if reading is None:
        return plain
    return replace(plain, verdict="understood", readings=(reading,), unexplained=(), vetoes=(), asks_age=False)
