"""`causerie ask`: answer one question, or a file of them, without Rasa."""

from __future__ import annotations

from typing import TYPE_CHECKING, Annotated, Any

import typer

from bot.cli import options
from bot.cli.options import BatchOption, GraphOption, JsonOption, LangOption
from bot.display import Display
from bot.display.working import spinner
from qa_core.errors import GraphUnavailableError, InputError

if TYPE_CHECKING:
    from qa_core.answering.answer import Answer
    from qa_core.engine import Engine


def command(
    question: Annotated[str | None, typer.Argument(help="A question in French or English.", show_default=False)] = None,
    graph: GraphOption = None,
    lang: LangOption = None,
    json: JsonOption = False,
    explain: Annotated[
        bool, typer.Option("--explain", help="Also show the mentions, the patterns, the best readings and the SPARQL.")
    ] = False,
    batch: BatchOption = None,
) -> None:
    """Answer a question."""
    if (question is None) == (batch is None):
        raise InputError("Give either a question or --batch FILE.")
    questions = [options.typed(question or "")] if batch is None else options.batch_lines(batch)
    engines, failed = None, False
    for each in questions:
        # Opened at the first question, so that a file that cannot be read is reported at once.
        engines = engines or options.open_engines(graph)
        with spinner(each, lang):
            source, answer = engines.asked(each, lang)
        explanation = (
            _explanation(engines.engine(source), answer) if explain and answer.status != "unavailable" else None
        )
        if json or batch is not None:
            options.print_json(answer.to_json() | ({"explanation": explanation} if explain else {}))
        else:
            print(options.printable("\n".join([*_whole(answer), *_lines(answer, explanation)])))
        failed |= answer.status == "unavailable"
    for cause in engines.outages.values() if engines else ():
        options.report(f"causerie: {cause}")
    if failed:
        raise typer.Exit(1)


def _whole(answer: Answer) -> list[str]:
    """A long table has all its rows here, since there is no next turn in which to ask for more."""
    from qa_core.answering.table_replies import SHOWN_ROWS

    display = Display.of(answer.text, answer.to_json()) if len(answer.rows) > SHOWN_ROWS else None
    return [display.caption, *display.table.aligned(len(answer.rows))] if display and display.table else [answer.text]


def _explanation(engine: Engine, answer: Answer) -> dict[str, Any] | None:
    from qa_core.answering.explain import explain

    try:
        return explain(engine.graph, engine.interpret(answer.question, answer.language))
    except GraphUnavailableError as error:
        options.report(f"No explanation: {error}")
        return None


def _lines(answer: Answer, explanation: dict[str, Any] | None) -> list[str]:
    if explanation is None:
        return []
    mentions = explanation["mentions"]
    width = max((len(mention["text"]) for mention in mentions), default=0)
    sections = {
        "Mentions": [f"{each['text']:{width}}  {each['role']:8}  {each['iri'] or each['label']}" for each in mentions],
        "Patterns": explanation["patterns"],
        "Readings (score, confidence)": [
            f"{each['score']:6.2f}  {each['confidence']:4.0%}  {each['text']}" for each in explanation["readings"]
        ],
        **({"Vetoes against the best reading": explanation["vetoes"]} if explanation["vetoes"] else {}),
        "SPARQL": (answer.sparql or "").split("\n") if answer.sparql else [],
    }
    return [line for title, rows in sections.items() for line in ("", title, *(f"  {row}" for row in rows or ["none"]))]
