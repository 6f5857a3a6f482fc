"""Builds turns, and with them the context that the next message will meet."""

from __future__ import annotations

from dataclasses import replace

from qa_core.answering.answer import Answer
from qa_core.answering.explain import explain
from qa_core.answering.speaker import named
from qa_core.dialogue import phrases
from qa_core.dialogue.attempt import Attempt
from qa_core.dialogue.context import Choice, Context
from qa_core.dialogue.referents import remember
from qa_core.dialogue.turn import Button, Turn
from qa_core.engine import Engine


def said(state: Context, text: str, spoken: str = "") -> Turn:
    return Turn(text, spoken or text, state.language, state.to_json())


def which(state: Context, lead: str = "") -> Turn:
    """Asks which of the context's choices was meant."""
    lead = lead or phrases.reply(state.language, "which")
    lines = [f"{number}. {choice.title}" for number, choice in enumerate(state.choices, 1)]
    buttons = tuple(Button(choice.title, str(number)) for number, choice in enumerate(state.choices, 1))
    spoken = " ".join(f"{number}, {choice.title}." for number, choice in enumerate(state.choices, 1))
    return replace(said(state, "\n".join([lead, *lines]), f"{lead} {spoken}"), buttons=buttons)


def answer_to(engine: Engine, attempt: Attempt, language: str) -> Answer:
    interpretation = replace(attempt.interpretation, language=language)
    return engine.answer(interpretation, attempt.reading if attempt.asked.rank else None)


def more_button(state: Context, total: int) -> tuple[Button, ...]:
    title = phrases.reply(state.language, "more_button")
    return (Button(title, title.lower()),) if state.shown < total else ()


def answered(
    engine: Engine, attempt: Attempt, state: Context, choices: tuple[Choice, ...] = (), *, asking: bool = False
) -> Turn:
    """Answers a question, which becomes the one that follow-ups refer to unless it was about nothing."""
    answer = answer_to(engine, attempt, state.language)
    interpretation = replace(attempt.interpretation, language=state.language)
    if attempt.understood or attempt.uses("entity") or interpretation.verdict == "unknown_name" or attempt.asked.pins:
        referents = remember(attempt, answer, state.referents)
        shown = named(len(answer.values), spoken=attempt.asked.spoken)
        state = replace(state, last=attempt.asked, shown=shown, referents=referents, choices=choices, asking=asking)
    return replace(
        said(state, answer.text, answer.spoken),
        answer=answer,
        explanation=explain(engine.graph, interpretation, attempt.reading) if attempt.reading else None,
        buttons=more_button(state, len(answer.values)),
    )
