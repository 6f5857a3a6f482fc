"""`causerie examples`."""

from typing import Annotated

import typer

from bot.cli import options
from bot.cli.options import GraphOption, LangOption
from qa_core.lang import LANGUAGES

_SECONDS = 120


def command(
    count: Annotated[int, typer.Option(min=1, max=100, help="How many to print, at most.")] = 10,
    graph: GraphOption = None,
    lang: LangOption = None,
) -> None:
    """Print questions that this graph can answer, one a line."""
    from qa_core.examples import examples

    questions = examples(options.open_engines(graph).first, lang or LANGUAGES[0], count, seconds=_SECONDS)
    for question in questions:
        print(options.printable(question))
    if len(questions) < count:
        options.report(f"Found {len(questions)} of the {count} asked for.")
