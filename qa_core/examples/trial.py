"""Puts drafts to the engine, one kind after another, and keeps those that it reads as they were meant."""

from __future__ import annotations

from collections import deque
from collections.abc import Iterator
from itertools import islice
from typing import TYPE_CHECKING

from qa_core.answering.answer import Answer
from qa_core.examples.drafts import KINDS, Draft
from qa_core.examples.topics import Topics
from qa_core.examples.writer import Writer
from qa_core.graph.protocol import Graph

if TYPE_CHECKING:
    from qa_core.engine import Engine

_PATIENCE = 8
"""How many drafts of a kind may fail in a row before the kind is given up."""
_LONGEST = 90
_MOST_VALUES = 60


def tried(engine: Engine, language: str) -> Iterator[str | None]:
    """A question that passed, or None after each failure, so that the caller can watch the time."""
    topics = Topics(engine.graph, language)
    writer = Writer(topics.knowledge, language)
    kinds = deque(kind(topics, writer) for kind in KINDS)
    while kinds:
        drafts = kinds.popleft()
        fresh = (draft for draft in drafts if draft.text and len(draft.text) <= _LONGEST and topics.is_new(draft.about))
        for draft in islice(fresh, _PATIENCE):
            assert draft.text
            # As a user would send it, with its language left to be detected.
            answer = engine.ask(draft.text)
            if answer.status == "answered" and answer.language == language and _is_meant(engine.graph, draft, answer):
                topics.use(draft.about)
                kinds.append(drafts)
                yield draft.text
                break
            yield None


def _is_meant(graph: Graph, draft: Draft, answer: Answer) -> bool:
    result = graph.run(draft.query)
    meant = {result} if isinstance(result, bool) else {term if isinstance(term, str) else term.value for term in result}
    return len(meant) <= _MOST_VALUES and meant == {value.value for value in answer.values}
