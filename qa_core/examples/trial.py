"""Puts drafts to the engine, one kind after another, and keeps those that it reads as they were meant."""

from __future__ import annotations

from collections import deque
from collections.abc import Iterator
from itertools import islice
from typing import TYPE_CHECKING

from qa_core.answering.answer import Answer
from qa_core.examples import drafts, table_drafts
from qa_core.examples.drafts import Draft
from qa_core.examples.topics import Topics
from qa_core.examples.writer import Writer
from qa_core.graph.protocol import Graph
from qa_core.graph.query import Term
from qa_core.graph.table import Table

if TYPE_CHECKING:
    from qa_core.engine import Engine

_KINDS = (
    drafts.a_fact,
    drafts.a_list,
    table_drafts.a_count_by_group,
    drafts.an_extreme,
    drafts.a_description,
    table_drafts.an_average_by_group,
    drafts.a_count,
    drafts.a_check,
    table_drafts.two_columns,
    drafts.a_comparison,
    table_drafts.an_average,
    drafts.a_chain,
    drafts.a_size,
)
_PATIENCE = 6
"""How many drafts of a kind may fail in a row before the kind is given up."""
_LONGEST = 72
_MOST_VALUES = 60


def tried(engine: Engine, language: str) -> Iterator[str | None]:
    """A question that passed, or None after each failure, so that the caller can watch the time."""
    topics = Topics(engine.graph, language)
    writer = Writer(topics.knowledge, language)
    kinds = deque(each(topics, writer) for each in _KINDS)
    while kinds:
        kind = kinds.popleft()
        fresh = (draft for draft in kind if draft.text and len(draft.text) <= _LONGEST and topics.is_new(draft.about))
        for draft in islice(fresh, _PATIENCE):
            assert draft.text
            # As a user would send it, with its language left to be detected.
            answer = engine.ask(draft.text)
            if answer.status == "answered" and answer.language == language and _is_meant(engine.graph, draft, answer):
                topics.use(draft.about)
                kinds.append(kind)
                yield draft.text
                break
            yield None


def _is_meant(graph: Graph, draft: Draft, answer: Answer) -> bool:
    if isinstance(draft.query, Table):
        # The last column tells. A group may rightly be shown by its name in place of its IRI, and in any order.
        rows = graph.rows(draft.query, _MOST_VALUES + 1)
        last = {_plain(cell) for row in rows if (cell := row[-1])}
        columns = zip(*answer.rows, strict=True) if answer.rows else [answer.values]
        given = [{_plain(str(cell.value)) for cell in column if cell} for column in columns]
        return len(rows) <= _MOST_VALUES and len(given) >= len(draft.query.columns) and last in given
    result = graph.run(draft.query)
    meant = {_plain(str(result))} if isinstance(result, bool) else set(map(_plain, result))
    return len(meant) <= _MOST_VALUES and meant == {_plain(str(value.value)) for value in answer.values}


def _plain(term: Term) -> str:
    """Two ways to reckon an average differ in its last digits."""
    text = term if isinstance(term, str) else term.value
    try:
        return f"{float(text):.9g}"
    except ValueError:
        return text
