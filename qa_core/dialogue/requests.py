"""The replies to each intent that is no question: requests about the last answer, help, yes and no, and small talk."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import replace

from qa_core.answering.answer import Answer
from qa_core.dialogue import phrases
from qa_core.dialogue.attempt import Attempt
from qa_core.dialogue.choices import chosen
from qa_core.dialogue.citations import cite, links_of
from qa_core.dialogue.context import Context, recall
from qa_core.dialogue.languages import written_in
from qa_core.dialogue.replies import answered, example_buttons, more_button, said, which
from qa_core.dialogue.turn import Button, Turn
from qa_core.engine import Engine
from qa_core.errors import GraphUnavailableError
from qa_core.examples import examples
from qa_core.graph.deadline import deadline
from qa_core.graph.query import Query
from qa_core.lang import LANGUAGES
from qa_core.search.reading import Interpretation

PAGE_SIZE = 10

Handler = Callable[[Engine, str, Context], Turn]


def _about_last(handle: Callable[[Engine, Attempt, Answer, Context], Turn]) -> Handler:
    """Answers the last question again, since a context keeps no results, and hands that to `handle`."""

    def handler(engine: Engine, _: str, state: Context) -> Turn:
        if state.last is None:
            return said(state, phrases.reply(state.language, "no_question"))
        attempt = Attempt.make(engine, state.last)
        answer = attempt.answer(engine, state.language)
        if answer.status == "unavailable":
            raise GraphUnavailableError(answer.text)
        return handle(engine, attempt, answer, state)

    return handler


def _more(engine: Engine, attempt: Attempt, answer: Answer, state: Context) -> Turn:
    rows = answer.rows or [(value,) for value in answer.values]
    page = [" · ".join(cell.label for cell in row if cell) for row in rows[state.shown : state.shown + PAGE_SIZE]]
    if not page:
        return said(state, phrases.reply(state.language, "no_more"))
    first, total = state.shown + 1, len(rows)
    state = replace(state, shown=state.shown + len(page))
    items = phrases.reply(state.language, "semicolon" if answer.rows or "," in "".join(page) else "comma").join(page)
    text = phrases.reply(state.language, "page", first=first, last=state.shown, total=total, items=items)
    return replace(said(state, text), buttons=more_button(state, total))


def _sources(engine: Engine, attempt: Attempt, answer: Answer, state: Context) -> Turn:
    if not attempt.reading or answer.status != "answered":
        return said(state, phrases.reply(state.language, "no_facts" if attempt.understood else "no_query"))
    if not isinstance(attempt.reading.query, Query):  # A table is its own facts, and its query shows where they are.
        return replace(_query(engine, attempt, answer, state), links=links_of(engine.graph, answer))
    with deadline(engine.settings.timeout):
        lines, links = cite(engine.graph, attempt.reading.query, answer)
    return replace(said(state, "\n".join(lines), " ".join(lines)), links=links)


def _query(engine: Engine, attempt: Attempt, answer: Answer, state: Context) -> Turn:
    if not answer.sparql:
        return said(state, phrases.reply(state.language, "no_query"))
    lead, spoken = (phrases.reply(state.language, name) for name in ("query", "query_spoken"))
    return said(state, f"{lead}\n{answer.sparql}", spoken)


def _wrong(engine: Engine, _: str, state: Context) -> Turn:
    if state.asking == "suggestion" or (state.asking and state.last is None):
        return said(replace(state, choices=(), asking=""), phrases.reply(state.language, "rephrase"))
    if state.last is None:
        return said(state, phrases.reply(state.language, "rephrase" if state.failed else "no_question"))
    last = state.last
    state = replace(state, failed=state.failed or ("" if last.pins or last.refinements else last.question))
    left = tuple(choice for choice in state.choices if choice.asked != last)
    if not left:
        understood = Attempt.make(engine, last).understood
        text = phrases.reply(state.language, "no_other_reading" if understood else "rephrase")
        return replace(said(state, text), rejects=True)
    lead = phrases.reply(state.language, "next_reading")
    turn = answered(engine, Attempt.make(engine, left[0].asked), state, left, steered=True)
    return replace(turn, text=f"{lead}\n{turn.text}", spoken=f"{lead} {turn.spoken}", rejects=True)


def _language(engine: Engine, text: str, state: Context) -> Turn:
    if named := phrases.language_named(text):
        return said(replace(state, language=named, fixed=True), phrases.reply(named, "language_fixed"))
    if any(phrases.contains(text, code, "any_language") for code in LANGUAGES):
        language = written_in(text)
        state = replace(state, language=language if language in LANGUAGES else state.language, fixed=False)
        return said(state, phrases.reply(state.language, "language_free"))
    return said(state, phrases.reply(state.language, "language_unknown"))


def choose(engine: Engine, number: int, state: Context) -> Turn:
    """The reply to a message that picks one of the choices or suggestions on offer."""
    if not 1 <= number <= len(state.choices):
        return which(state, phrases.reply(state.language, "no_such_choice", count=len(state.choices)))
    attempt = chosen(engine, state.choices[number - 1], state.language)
    if state.asking == "suggestion":
        return answered(engine, attempt, state, steered=True)
    turn = answered(engine, attempt, state, state.choices)
    # The buttons stay on the screen, so another of them may yet be pressed.
    return replace(turn, context=replace(recall(turn.context), choices=state.choices, asking="choice").to_json())


def _yes(engine: Engine, _: str, state: Context) -> Turn:
    if state.asking == "suggestion":
        return choose(engine, 1, state)
    return which(state) if state.asking and not state.last else said(state, phrases.reply(state.language, "listening"))


def _no(engine: Engine, text: str, state: Context) -> Turn:
    return (
        _cancel(engine, text, state) if state.gap or not (state.last or state.asking) else _wrong(engine, text, state)
    )


def _cancel(engine: Engine, _: str, state: Context) -> Turn:
    state = replace(state, gap=None, choices=(), asking="", failed="")
    return said(state, phrases.reply(state.language, "cancelled"))


def _help(engine: Engine, _: str, state: Context) -> Turn:
    questions = examples(engine, state.language)
    ask = phrases.reply(state.language, "help_example" if questions else "help_ask", example=next(iter(questions), ""))
    turn = said(replace(state, gap=None), f"{ask}\n{phrases.reply(state.language, 'help')}", ask)
    return replace(turn, buttons=tuple(Button(question, question) for question in questions))


def _order(engine: Engine, text: str, state: Context) -> Turn:
    """Declined without a change to the context: an order was never a part of this conversation."""
    answer = engine.answer(Interpretation(text, state.language, "out_of_scope"))
    turn = said(replace(state, gap=None), answer.text, answer.spoken)
    return replace(turn, answer=answer, buttons=example_buttons(engine, state.language), handled=False)


def _forget(engine: Engine, _: str, state: Context) -> Turn:
    return said(Context(state.language), phrases.reply(state.language, "forgotten"))


def _saying(name: str) -> Handler:
    """Small talk, for `Dialogue` used alone. Under Rasa the responses of `domain.yml` are said instead."""
    return lambda engine, text, state: said(state, phrases.reply(state.language, name))


HANDLERS: Mapping[str, Handler] = {
    "more": _about_last(_more),
    "sources": _about_last(_sources),
    "query": _about_last(_query),
    "wrong": _wrong,
    "language": _language,
    "affirm": _yes,
    "deny": _no,
    "cancel": _cancel,
    "help": _help,
    "order": _order,
    "forget": _forget,
    "identity": _saying("identity"),
    "goodbye": _saying("goodbye"),
    **dict.fromkeys(("greet", "how_are_you"), _saying("inviting")),
    **dict.fromkeys(("thank", "acknowledge"), _saying("listening")),
}
