"""`causerie feedback`: what went unanswered, what was marked, and the corrections to review."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import asdict
from enum import Enum
from typing import Annotated

import typer

from bot.cli.options import print_json, printable
from bot.runtime.feedback_log import Entry, FeedbackLog
from qa_core.errors import InputError
from qa_core.text import fold

_LONGEST_LINE = 200


class Task(str, Enum):
    unanswered = "unanswered"
    marked = "marked"
    corrected = "corrected"
    approve = "approve"
    reject = "reject"


def command(
    task: Annotated[Task, typer.Argument(metavar="unanswered|marked|corrected|approve|reject")],
    ids: Annotated[list[str] | None, typer.Argument(metavar="[ID]...", help="To approve or reject.")] = None,
    as_json: Annotated[bool, typer.Option("--json", help="List each entry as a line of JSON.")] = False,
) -> None:
    """Read the log that 'serve --feedback' keeps, and review its corrections.

    'learn corrections' then turns those that are approved into synonyms and weights.
    """
    if (task in (Task.approve, Task.reject)) != bool(ids):
        raise InputError("'approve' and 'reject' take the ids of corrections, and the lists take none")
    log = FeedbackLog.existing()
    if ids:
        log.review(ids, approved=task is Task.approve)
        print(f"{'Approved' if task is Task.approve else 'Rejected'}: {len(ids)}.")
        return
    entries = [entry for entry in log.entries() if _is_listed(entry, task)]
    if as_json:
        for entry in entries:
            print_json(asdict(entry))
        return
    lines = _unanswered(entries) if task is Task.unanswered else (line for e in entries for line in _described(e, task))
    print(printable("\n".join(lines)) or "There are none.")


def _is_listed(entry: Entry, task: Task) -> bool:
    if task is Task.corrected:
        return entry.is_a_correction
    return bool(entry.mark) if task is Task.marked else entry.status != "answered"


def _unanswered(entries: Sequence[Entry]) -> Iterator[str]:
    """Each question once, the most asked first."""
    latest = {fold(entry.question): entry for entry in entries}
    for key, count in Counter(fold(entry.question) for entry in entries).most_common():
        yield f"{count:>4}  {latest[key].status:<14}  {_line(latest[key].question)}"


def _described(entry: Entry, task: Task) -> Iterator[str]:
    if task is Task.corrected:
        yield f"{entry.id}  {entry.review or 'new':<8}  {_line(entry.corrects)}"
        if entry.question != entry.corrects:
            yield f"{'':14}read as   {_line(entry.question)}"
    else:
        yield f"{entry.id}  {entry.mark:<8}  {_line(entry.question)}"
    yield f"{'':14}answer    {_line(entry.reply)}"


def _line(text: str) -> str:
    """On one line, so that a user's text cannot pass for another entry."""
    line = " ".join(text.split())
    return line if len(line) <= _LONGEST_LINE else f"{line[:_LONGEST_LINE]}…"
