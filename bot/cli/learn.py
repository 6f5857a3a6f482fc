"""`causerie learn`: mine relational patterns from text, or fit weights to question sets."""

from enum import Enum
from pathlib import Path
from typing import Annotated

import typer

from bot.cli.link import open_linker
from bot.cli.options import GraphOption, LangOption, one_graph, open_engine, printable
from qa_core.errors import InputError


class Subject(str, Enum):
    patterns = "patterns"
    ranker = "ranker"
    linker = "linker"
    corrections = "corrections"


def command(
    what: Annotated[Subject, typer.Argument(metavar="patterns|ranker|linker|corrections")],
    into: Annotated[Path, typer.Option(metavar="PATH", help="The file, or for 'corrections' the folder, to write.")],
    files: Annotated[
        list[Path] | None,
        typer.Argument(metavar="FILE...", help="Plain text for 'patterns', QALD JSON for 'ranker' and 'linker'."),
    ] = None,
    graph: GraphOption = None,
    lang: LangOption = None,
    support: Annotated[
        int, typer.Option(min=1, metavar="N", help="patterns: keep those seen with at least N facts.")
    ] = 1,
    afresh: Annotated[
        bool, typer.Option("--afresh", help="ranker, linker: do not start from the weights that ship.")
    ] = False,
) -> None:
    """Mine patterns from text, fit the ranker or the linker to question sets, or learn from users' corrections.

    'patterns' finds how the text words the graph's facts: give its file as CAUSERIE_PATTERNS.
    'ranker' fits the weights that choose a reading: give its file as CAUSERIE_WEIGHTS.
    'linker' fits the weights of the 'link' command: give its file as --linker.
    'corrections' turns those approved with 'feedback approve' into a synonyms file and weights.
    """
    if bool(files := files or []) == (what is Subject.corrections):
        raise InputError(f"'{what.value}' takes {'no file: it reads the feedback log' if files else 'a file or more'}")
    if what is Subject.corrections:
        from bot.runtime.feedback_log import FeedbackLog
        from qa_core.learning import corrections

        entries = [entry for entry in FeedbackLog.existing().entries() if entry.review == "approved"]
        approved = [corrections.Correction(e.corrects, e.language, e.question, e.answers) for e in entries]
        summary = corrections.learn(open_engine(graph), approved, into)
    elif what is Subject.patterns:
        from qa_core.graph.sources import open_graph
        from qa_core.learning import patterns
        from qa_core.settings import Settings

        opened = open_graph(one_graph(graph), timeout=Settings.from_env().timeout)
        summary = patterns.learn(opened, files, into, language=lang, support=support)
    elif what is Subject.linker:
        from qa_core.learning import linker

        summary = linker.fit(open_linker(graph), files, into, afresh=afresh)
    else:
        from qa_core.learning import ranker

        summary = ranker.fit(open_engine(graph), files, into, afresh=afresh)
    print(printable(summary))
