"""From a message to the whole questions that it may stand for."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from qa_core.dialogue import phrases
from qa_core.dialogue.among import resolve_among
from qa_core.dialogue.attempt import Attempt, Puzzle
from qa_core.dialogue.context import Asked, Context
from qa_core.dialogue.ellipsis import resolve_ellipsis
from qa_core.dialogue.pronouns import resolve_pronouns
from qa_core.engine import Engine

_SHORTEST_TITLE = 3
"""In words, after the opener. "And I?" is a follow-up, whatever songs the graph has."""


def complete(engine: Engine, asked: Asked, context: Context) -> Sequence[Attempt] | Puzzle:
    """Best first. The message is read alone before anything else, and the context only fills what it leaves open."""
    text = phrases.bare(asked.question, asked.language)
    rest = phrases.after(text, asked.language, "openers")
    announced = rest != text and not _opens_a_name(engine, asked, rest)
    alone = Attempt.make(engine, replace(asked, question=rest) if announced and rest else asked)
    return (
        resolve_among(engine, alone, context)
        or resolve_pronouns(engine, alone, context)
        or resolve_ellipsis(engine, alone, context, announced=announced)
        or [alone]
    )


def _opens_a_name(engine: Engine, asked: Asked, rest: str) -> bool:
    """As "And" does in "And Then There Were None"."""
    if len(rest.split()) < _SHORTEST_TITLE:
        return False
    whole = Attempt.make(engine, asked)
    start = asked.question.rindex(rest)
    return whole.understood and any(use.start < start < use.end for use in whole.uses("entity"))
