"""Builds turns, and with them the context that the next message will meet."""

from __future__ import annotations

from dataclasses import replace

from qa_core.analysis.words import cut
from qa_core.answering.answer import Answer
from qa_core.answering.explain import explain
from qa_core.answering.speaker import named
from qa_core.answering.table_replies import SHOWN_ROWS
from qa_core.dialogue import phrases
from qa_core.dialogue.attempt import Attempt, Unresolved
from qa_core.dialogue.choices import MAX_CHOICES
from qa_core.dialogue.context import Asked, Choice, Context
from qa_core.dialogue.referents import remember
from qa_core.dialogue.turn import Button, Turn
from qa_core.engine import Engine
from qa_core.examples import examples
from qa_core.settings import MAX_LENGTH


def said(state: Context, text: str, spoken: str = "") -> Turn:
    return Turn(text, spoken or text, state.language, state.to_json())


def which(state: Context, lead: str = "") -> Turn:
    """Asks which of the context's choices was meant."""
    lead = lead or phrases.reply(state.language, "which")
    lines = [f"{number}. {choice.title}" for number, choice in enumerate(state.choices, 1)]
    buttons = tuple(Button(choice.title, str(number)) for number, choice in enumerate(state.choices, 1))
    spoken = " ".join(f"{number}, {choice.title}." for number, choice in enumerate(state.choices, 1))
    return replace(said(state, "\n".join([lead, *lines]), f"{lead} {spoken}"), buttons=buttons, awaits="choice")


def asked_back(state: Context, unresolved: Unresolved) -> Turn:
    """Says why a follow-up cannot be made whole, and waits for a name if one would do."""
    text = phrases.reply(state.language, unresolved.reply, words=unresolved.words)
    if unresolved.gap:
        state = replace(state, gap=unresolved.gap, choices=(), asking="")
    return replace(said(state, text), awaits="name" if unresolved.gap else "")


def more_button(state: Context, total: int) -> tuple[Button, ...]:
    title = phrases.reply(state.language, "more_button")
    return (Button(title, title.lower()),) if state.shown < total else ()


def example_buttons(engine: Engine, language: str) -> tuple[Button, ...]:
    """For a decline, which should not be kept waiting for them."""
    return tuple(Button(question, question) for question in examples(engine, language, 2, seconds=1.5))


def answered(
    engine: Engine, attempt: Attempt, state: Context, choices: tuple[Choice, ...] = (), *, steered: bool = False
) -> Turn:
    """Answers a question, which becomes the one that follow-ups refer to if it was understood.

    `steered` says that the user came to it from one that failed, by "That's wrong" or by a suggestion.
    """
    answer, asked = attempt.answer(engine, state.language), attempt.asked
    interpretation = replace(attempt.interpretation, language=state.language)
    is_whole = not (asked.pins or asked.among or asked.refinements) and len(asked.question) <= MAX_LENGTH
    corrects = state.failed if is_whole and answer.values and (steered or _rephrases(asked, state.failed)) else ""
    after = _remembering(attempt, answer, state, choices)
    failed = asked.question if is_whole and not attempt.understood else corrects if steered else ""
    after = replace(after, gap=None, failed=failed)
    buttons = () if answer.rows else more_button(after, len(answer.values))  # A channel pages a table itself.
    if suggestions := [text for text in answer.suggestions if len(text) <= MAX_LENGTH][:MAX_CHOICES]:
        offered = tuple(Choice(Asked(text, state.language, asked.spoken), text) for text in suggestions)
        after = replace(after, choices=offered, asking="suggestion")
        buttons = tuple(Button(text, text) for text in suggestions)
    elif answer.status == "not_understood" and not attempt.names and interpretation.verdict != "too_long":
        buttons = example_buttons(engine, state.language)
    return replace(
        said(after, answer.text, answer.spoken),
        answer=answer,
        explanation=explain(engine.graph, interpretation, attempt.reading) if attempt.reading else None,
        buttons=buttons,
        awaits="suggestion" if suggestions else "",
        handled=interpretation.verdict != "out_of_scope",
        corrects=corrects,
    )


def _remembering(attempt: Attempt, answer: Answer, state: Context, choices: tuple[Choice, ...]) -> Context:
    asked, verdict = attempt.asked, attempt.interpretation.verdict
    # "What is the anthem of Spain?" is understood, though the graph does not say.
    lacks_a_fact = verdict == "unknown_property" and bool(attempt.sure_names)
    if not (attempt.understood or lacks_a_fact or asked.pins or verdict == "unknown_name"):
        # It leaves nothing behind. If it named something, the talk has also moved on from what came before.
        return state.cleared() if attempt.sure_names else replace(state, choices=(), asking="")
    is_list = answer.type == "resource" and (len(answer.values) > 1 or bool(asked.refinements and answer.values))
    follows = bool(asked.pins or asked.refinements)
    return replace(
        state,
        last=asked,
        shown=min(len(answer.rows), SHOWN_ROWS) or named(len(answer.values), spoken=asked.spoken),
        referents=remember(attempt, answer, state.referents),
        choices=choices,
        asking="",
        listed=asked if is_list or len(answer.rows) > 1 else state.listed if follows else None,
    )


def _rephrases(asked: Asked, failed: str) -> bool:
    """Whether a question has at least half of the content words of the one that failed."""
    if not failed or failed == asked.question:
        return False
    before, now = ({w.stem for w in cut(text, asked.language) if not w.tag} for text in (failed, asked.question))
    return 2 * len(before & now) >= len(before) > 0
