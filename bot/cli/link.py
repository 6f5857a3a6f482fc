"""`causerie link`: rank the properties that a question expresses."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from bot.cli.options import (
    BatchOption,
    GraphOption,
    JsonOption,
    LangOption,
    batch_lines,
    one_graph,
    print_json,
    printable,
    report,
    typed,
)
from qa_core.errors import CauserieError, GraphUnavailableError, InputError

if TYPE_CHECKING:
    from qa_core.linking.relations import RankedProperty, RelationLinker


def command(
    question: Annotated[str | None, typer.Argument(metavar="QUESTION", help="In French or English.")] = None,
    top: Annotated[int, typer.Option(min=1, metavar="K", help="How many properties to give.")] = 10,
    graph: GraphOption = None,
    lang: LangOption = None,
    as_json: JsonOption = False,
    batch: BatchOption = None,
    linker: Annotated[Path | None, typer.Option(metavar="FILE", help="Weights made by 'learn linker'.")] = None,
) -> None:
    """Rank the properties that a question expresses."""
    if (question is None) == (batch is None):
        raise InputError("Give either a question or --batch FILE.")
    opened = open_linker(graph, linker)
    if question is None:
        return _run_batch(opened, str(batch), lang, top)
    question = typed(question)
    ranked = opened.link(question, lang, top)
    if as_json:
        return print_json(_to_json(question, ranked))
    if not ranked:
        report("No property of the graph matches this question.")
    width = max((len(each.label) for each in ranked), default=0)
    for each in ranked:
        print(printable(f"{each.score:.3f}  {' '.join(each.label.split()):{width}}  {each.iri}"))
    return None


def open_linker(graph: str | None, weights: Path | None = None) -> RelationLinker:
    from qa_core.graph.sources import open_graph
    from qa_core.linking.relations import RelationLinker
    from qa_core.settings import Settings

    settings = Settings.from_env()
    return RelationLinker(open_graph(one_graph(graph), timeout=settings.timeout), settings, weights)


def _run_batch(linker: RelationLinker, source: str, language: str | None, top: int) -> None:
    """A line that fails still gets its object, so that the output lines up with the input."""
    lost = 0
    for line in batch_lines(source):
        try:
            print_json(_to_json(line, linker.link(line, language, top)))
        except CauserieError as error:
            lost += isinstance(error, GraphUnavailableError)
            print_json(_to_json(line, []) | {"error": str(error)})
    if lost:
        raise GraphUnavailableError(f"The graph was unavailable for {lost} of the questions.")


def _to_json(question: str, ranked: list[RankedProperty]) -> dict[str, Any]:
    properties = [{"iri": each.iri, "label": each.label, "score": round(each.score, 4)} for each in ranked]
    return {"question": question, "properties": properties}
