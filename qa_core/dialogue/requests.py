"""Requests about the conversation itself: more, the sources, the query, "that's wrong", and the language."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import replace

from qa_core.answering.answer import Answer
from qa_core.dialogue import phrases
from qa_core.dialogue.attempt import Attempt
from qa_core.dialogue.citations import cite
from qa_core.dialogue.context import Context
from qa_core.dialogue.replies import answer_to, answered, more_button, said
from qa_core.dialogue.turn import Act, Turn
from qa_core.engine import Engine
from qa_core.errors import GraphUnavailableError
from qa_core.graph.deadline import deadline
from qa_core.lang import LANGUAGES

PAGE_SIZE = 10

Handler = Callable[[Engine, str, Context], Turn]


def _about_last(handle: Callable[[Engine, Attempt, Answer, Context], Turn]) -> Handler:
    """Answers the last question again, since a context keeps no results, and hands that to `handle`."""

    def handler(engine: Engine, _: str, state: Context) -> Turn:
        if state.last is None:
            return said(state, phrases.reply(state.language, "no_question"))
        attempt = Attempt.make(engine, state.last)
        answer = answer_to(engine, attempt, state.language)
        if answer.status == "unavailable":
            raise GraphUnavailableError(answer.text)
        return handle(engine, attempt, answer, state)

    return handler


def _more(engine: Engine, attempt: Attempt, answer: Answer, state: Context) -> Turn:
    page = answer.values[state.shown : state.shown + PAGE_SIZE]
    if not page:
        return said(state, phrases.reply(state.language, "no_more"))
    first, total = state.shown + 1, len(answer.values)
    state = replace(state, shown=state.shown + len(page))
    items = phrases.reply(state.language, "semicolon" if any("," in value.label for value in page) else "comma").join(
        value.label for value in page
    )
    text = phrases.reply(state.language, "page", first=first, last=state.shown, total=total, items=items)
    return replace(said(state, text), buttons=more_button(state, total))


def _sources(engine: Engine, attempt: Attempt, answer: Answer, state: Context) -> Turn:
    if not attempt.reading or answer.status != "answered":
        return said(state, phrases.reply(state.language, "no_facts" if attempt.understood else "no_query"))
    with deadline(engine.settings.timeout):
        lines, links = cite(engine.graph, attempt.reading.query, answer)
    return replace(said(state, "\n".join(lines), " ".join(lines)), links=links)


def _query(engine: Engine, attempt: Attempt, answer: Answer, state: Context) -> Turn:
    if not answer.sparql:
        return said(state, phrases.reply(state.language, "no_query"))
    lead, spoken = (phrases.reply(state.language, name) for name in ("query", "query_spoken"))
    return said(state, f"{lead}\n{answer.sparql}", spoken)


def _wrong(engine: Engine, _: str, state: Context) -> Turn:
    if state.last is None:
        return said(state, phrases.reply(state.language, "rephrase" if state.asking else "no_question"))
    left = tuple(choice for choice in state.choices if choice.asked != state.last)
    if not left:
        understood = Attempt.make(engine, state.last).understood
        return said(state, phrases.reply(state.language, "no_other_reading" if understood else "rephrase"))
    lead = phrases.reply(state.language, "next_reading")
    turn = answered(engine, Attempt.make(engine, left[0].asked), state, left)
    return replace(turn, text=f"{lead}\n{turn.text}", spoken=f"{lead} {turn.spoken}")


def _language(engine: Engine, text: str, state: Context) -> Turn:
    if named := phrases.language_named(text):
        return said(replace(state, language=named, fixed=True), phrases.reply(named, "language_fixed"))
    if any(phrases.contains(text, code, "any_language") for code in LANGUAGES):
        language = phrases.language_of(text)
        state = replace(state, language=language if language in LANGUAGES else state.language, fixed=False)
        return said(state, phrases.reply(state.language, "language_free"))
    return said(state, phrases.reply(state.language, "language_unknown"))


HANDLERS: Mapping[Act, Handler] = {
    "more": _about_last(_more),
    "sources": _about_last(_sources),
    "query": _about_last(_query),
    "wrong": _wrong,
    "language": _language,
}
