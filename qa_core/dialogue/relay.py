"""A conversation over several graphs: a new question goes to each in turn, and a follow-up to the one that answered."""

from __future__ import annotations

import hashlib
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from qa_core.answering.answer import Answer
from qa_core.answering.respond import unavailable
from qa_core.dialogue.context import recall
from qa_core.dialogue.dialogue import Dialogue
from qa_core.dialogue.follow_up import leans_on_context
from qa_core.dialogue.turn import Turn
from qa_core.errors import GraphUnavailableError
from qa_core.several import Engines, is_final, language_of, most_telling

_GRAPH = "graph"
"""The key that this adds to a context. Without it, the context is about the first graph."""


def relay(engines: Engines, text: str, context: Mapping[str, Any] | None, **options: Any) -> Turn:
    """`Dialogue.reply`, with the same options."""
    sources, mark = engines.sources, (context or {}).get(_GRAPH)
    last = next((source for source in sources if _mark(source) == mark), None) if mark else sources[0]
    turns: dict[str, Turn] = {}
    is_follow_up = last is not None and len(sources) > 1 and leans_on_context(text, context, options.get("act"))
    for source in [last] if is_follow_up and last is not None else sources:
        # What was said of one graph's things means nothing to another.
        known = context if source == last else recall(context).cleared().to_json()
        turn = turns[source] = _reply(engines, source, text, known, options)
        if turn.answer is None or not turn.handled or is_final(turn.answer):
            break
    else:
        answers: dict[str, Answer] = {source: turn.answer for source, turn in turns.items() if turn.answer}
        source = most_telling(list(answers), answers.__getitem__)
    turn = turns[source]
    if source == sources[0]:
        return turn
    turn = replace(turn, context={**turn.context, _GRAPH: _mark(source)})
    if turn.answer is None or turn.answer.status != "answered":
        return turn
    said = engines.credited(replace(turn.answer, text=turn.text, spoken=turn.spoken), source)
    return replace(turn, text=said.text, spoken=said.spoken, answer=engines.credited(turn.answer, source))


def _reply(engines: Engines, source: str, text: str, context: Mapping[str, Any] | None, options: Any) -> Turn:
    try:
        return Dialogue(engines.engine(source)).reply(text, context, **options)
    except GraphUnavailableError:
        answer = unavailable(text, options.get("language") or language_of(text))
        return Turn(answer.text, answer.spoken, answer.language, recall(context).to_json(), answer)


def _mark(source: str) -> str:
    """The same from one run to the next, and free of any key that an address may hold."""
    return hashlib.sha256(source.encode(errors="replace")).hexdigest()[:12]
