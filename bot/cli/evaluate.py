"""`causerie eval`: score the engine on a QALD JSON set."""

from __future__ import annotations

import sys
from collections.abc import Iterable, Iterator
from enum import Enum
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from bot.cli.options import GraphOption, JsonOption, LangOption, open_engines, print_json, printable
from qa_core.errors import GraphUnavailableError, InputError

if TYPE_CHECKING:
    from qa_core.evaluation.report import Measures, Outcome, Report

_SHOWN = 5
_COLUMNS = ("Questions", "F1", "Answered", "Precision", "F1 QALD", "Type")


class Part(str, Enum):
    all = "all"
    seen = "seen"
    unseen = "unseen"


def command(
    questions: Annotated[Path, typer.Argument(metavar="SET.json", help="A question set in QALD JSON.")],
    graph: GraphOption = None,
    lang: LangOption = None,
    only_language: Annotated[
        str | None, typer.Option(metavar="en|fr", help="Ask only this language's questions, and still detect it.")
    ] = None,
    part: Annotated[Part, typer.Option(help="'unseen' is the questions whose id divides by 3.")] = Part.all,
    without: Annotated[
        list[str] | None, typer.Option(metavar="SIGNAL", help="Switch a signal off. May be repeated.")
    ] = None,
    limit: Annotated[int | None, typer.Option(min=1, metavar="N", help="Ask only the first N questions.")] = None,
    failures: Annotated[bool, typer.Option("--failures", help="List the questions with an F1 below 1.")] = False,
    as_json: JsonOption = False,
) -> None:
    """Score a QALD JSON set, in all and by language, question type and support."""
    from rich.console import Console
    from rich.progress import track

    from qa_core.evaluation.report import evaluate
    from qa_core.evaluation.sets import read_set

    examples = [
        example
        for example in read_set(questions)
        if all(example.language == code.lower() for code in (lang, only_language) if code)
        and (part is Part.all or example.unseen == (part is Part.unseen))
    ][:limit]
    if not examples:
        raise InputError(f"{questions} has no question in the chosen language and part")
    signals = frozenset(name for names in without or () for name in names.replace(",", " ").split())
    engine = open_engines(graph, without=signals or None)
    engine.warm()  # so that the first question's time is its own
    asked = track(examples, "Asking", console=Console(stderr=True), transient=True, disable=not sys.stderr.isatty())
    report = evaluate(lambda text: engine.ask(text, lang), asked)
    if as_json:
        listed = {"failures": [outcome.to_json() for outcome in report.failures]} if failures else {}
        print_json(report.to_json() | listed)
    else:
        print(printable("\n".join([*map(_failure, report.failures if failures else ()), *_table(report)])))
    if lost := report.overall.unavailable:
        raise GraphUnavailableError(f"the graph was unavailable for {lost} of {len(examples)} questions, which score 0")


def _table(report: Report) -> Iterator[str]:
    overall = report.overall
    rows = {"": _COLUMNS, "all": _cells(overall)}
    for heading, group in report.groups.items():
        rows |= {f"{heading} {name}": _cells(measures) for name, measures in group.items()}
    width = max(map(len, rows))
    for name, cells in rows.items():
        aligned = (cell.rjust(max(len(column), 5)) for cell, column in zip(cells, _COLUMNS, strict=True))
        yield "  ".join([name.ljust(width), *aligned])
    yield f"\nTime to answer: median {overall.median_ms:.1f} ms, 95th percentile {overall.p95_ms:.1f} ms"


def _cells(measures: Measures) -> tuple[str, ...]:
    shares = (measures.f1, measures.precision, measures.macro_f1_qald, measures.type_accuracy)
    f1, *others = ("-" if share is None else f"{share:.3f}" for share in shares)
    return (str(measures.questions), f1, str(measures.answered), *others)


def _failure(outcome: Outcome) -> str:
    example, answer = outcome.example, outcome.answer
    details = {
        "expected": _some(example.gold) or "no answer",
        "got": _some(value.value for value in answer.values) or answer.status,
        "gold query": example.sparql,
        "query": answer.sparql,
    }
    lines = (f"  {name + ':':<12}{' '.join(text.split())}\n" for name, text in details.items() if text)
    return f"{example.id} [{example.language}] F1 {outcome.f1:.2f}  {example.text}\n{''.join(lines)}"


def _some(values: Iterable[str | bool]) -> str:
    texts = sorted(map(str, values))
    return ", ".join(texts[:_SHOWN]) + (f" and {len(texts) - _SHOWN} more" if len(texts) > _SHOWN else "")
