"""Gives mangled questions, spreadsheets and stored contexts to their readers, and lists what crashes or hangs.

A case depends only on its number, so `--case N` runs it again, with its input and its traceback.
"""

import io
import json
import logging
import signal
import sys
import tempfile
import time
import traceback
import zipfile
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from functools import cache
from itertools import count
from pathlib import Path
from random import Random
from typing import Any

import xlsxwriter
import yaml

from benchmarks.common import ROOT, parser, print_table
from qa_core import Engine, InputError, Settings
from qa_core.dialogue import Dialogue
from qa_core.evaluation.sets import read_set
from qa_core.graph.loading.inputs import listed, unpacked
from qa_core.graph.loading.load import load
from qa_core.graph.loading.sheets import mapping
from qa_core.graph.loading.sheets.fixes import Conventions

Case = tuple[object, Callable[[], object]]
"""An input, and the call that reads it."""

_DATA = ROOT / "benchmarks" / "data"
_HANG = 20
"""In seconds of processor time, so that a busy machine is not taken for one."""
_ODD = [
    "", " ", "\t", "\n", "\r", "\0", '"', "'", "\\", "{", "}", "{0}", "%s", "%", "<", ">", "(", ")", ",", ";",
    "?", "-", "0", "-1", "1e999", "nan", "inf", "9" * 30, "9" * 400, "1,234", "1.234,5", "0.0000000001", "1/0",
    "½", "²", "٣", "Ⅷ", "0th", "1000000th", "31/02/2021", "0000-00-00", "9999-99-99", "13/13/13", "25:61",
    "99999", "5 %", "$5", "3 km", "é", "e\u0301", "\u0301", "ß", "İ", "ǆ", "\u202e", "\ufeff", "\u00a0", "😀",
    "漢字", "a" * 300, "_", "&", "C++", "=A1",
]  # fmt: skip
_REQUESTS = [
    "more", "why", "show the query", "that's wrong", "yes", "no", "2", "the last one", "sort them by name",
    "in all", "only the first 3", "add their salary", "compare them", "and its population?", "how many?",
    "trie-les", "et elle ?",
]  # fmt: skip
_VALUES: list[Any] = [None, True, 0, 1, 2, 7, -1, 10**30, 1.5, "", "fr", "choice", "sort", "total", "urn:x", [], {}]
_COLUMNS: dict[str, Callable[[Random, int], object]] = {
    "id": lambda _, row: row + 1,
    "team_id": lambda pick, _: pick.randint(1, 4),
    "Name": lambda pick, row: f"{pick.choice(('Pier', 'Élan', 'Total'))} {row}",
    "manager": lambda pick, _: pick.choice(("", 1, 2)),
    "Price ($)": lambda pick, _: pick.randint(1, 99_999) / 100,
    "Poids (kg)": lambda pick, _: f"{pick.randint(1, 9)},{pick.randint(0, 999)}",
    "hiredate": lambda pick, _: f"{pick.randint(1, 28)}/{pick.randint(1, 12)}/20{pick.randint(10, 30)}",
    "Date": lambda pick, _: f"2021-{pick.randint(1, 12):02}-{pick.randint(1, 28):02}",
    "active": lambda pick, _: pick.choice(("yes", "no", "N/A")),
    "share": lambda pick, _: f"{pick.randint(0, 100)}%",
}
_FIXES = {
    "version": 1,
    "dates": "day-first",
    "tables": {
        "teams": {"label": "squads", "name": "Name", "header": 1, "encoding": "cp1250", "separator": ";"},
        "staff": {"keep_totals": True, "columns": {"id": "text", "Date": "number", "team_id": {"link": "teams.id"}}},
    },
}


class HangError(BaseException):
    """No handler in the product catches it."""


@cache
def _engine(graph: str | None) -> Engine:
    engine = Engine.open(graph and _DATA / graph, Settings(timeout=600))
    engine.warm()
    return engine


@cache
def _dialogues() -> list[tuple[str | None, list[str]]]:
    """A graph, and what is said to it. Those that are kept for measuring are left out."""
    loose = [each for each in yaml.safe_load((_DATA / "everyday_dialogues.yml").read_bytes()) if each["id"] % 3]
    tables = yaml.safe_load((_DATA / "tables.yml").read_bytes())["company"]
    asked = {name: read_set(_DATA / f"{name}.json") for name in ("phrasings", "company")}
    return [
        *((each.get("graph") and "company.ttl", [turn[0] for turn in each["turns"]]) for each in loose),
        *(("company.ttl", [each[language]]) for each in tables for language in ("en", "fr")),
        *(("company.ttl", [each.text]) for each in asked["company"] if not each.unseen),
        *((None, [each.text]) for each in asked["phrasings"][:150] if not each.unseen),
    ]


def _mangled(pick: Random, text: str) -> str:
    words = text.split()
    for _ in range(pick.choice((1, 1, 2, 3, 6))):
        at, other = pick.randint(0, len(words)), pick.choice(pick.choice(_dialogues())[1]).split()
        some = other[pick.randrange(len(other)) :][: pick.randint(1, 5)]
        odd, own = pick.choice([*_ODD, "\ud800"]), "".join(words[at : at + 1])
        edits = [
            [],
            [odd],
            [own + odd],
            [own.upper()],
            [own[1:]],
            some,
            [own, *some],
            [own, *some * pick.randint(2, 60)],
        ]
        words[at : at + 1] = pick.choice(edits)
    return " ".join(words)


def _reply(dialogue: Dialogue, text: str, context: Any, *, spoken: bool = False) -> Any:
    turn = dialogue.reply(text, context, spoken=spoken)
    assert turn.text, "the reply is empty"
    json.dumps(turn.details(), allow_nan=False)
    return json.loads(json.dumps(turn.context))


def question(pick: Random, _folder: Path) -> Case:
    graph, said = pick.choice(_dialogues())
    texts = [*said[: pick.randrange(len(said))], _mangled(pick, pick.choice(said))]
    texts += [_mangled(pick, pick.choice(_REQUESTS))] * (pick.random() < 0.3)
    engine, spoken = _engine(graph), pick.random() < 0.2

    def read() -> None:
        context = None
        for text in texts:
            context = _reply(Dialogue(engine), text, context, spoken=spoken)
        json.dumps(engine.ask(texts[-1]).to_json(), allow_nan=False)

    return (graph, texts, spoken), read


def _places(value: Any) -> Iterator[tuple[Any, Any]]:
    """Each container in some JSON, with each of its keys."""
    for key in value if isinstance(value, dict) else range(len(value)) if isinstance(value, list) else ():
        yield value, key
        yield from _places(value[key])


def _altered(pick: Random, value: Any, donor: Any) -> Any:
    """A copy of some JSON with a few parts changed, mostly to values of their own type, which get further."""
    value, donor = json.loads(json.dumps([value, donor]))
    parts = [(key, holder[key]) for holder, key in _places(donor)]
    for _ in range(pick.randint(1, 3)):
        holder, key = pick.choice(list(_places(value)))
        anything = [*_VALUES, *_ODD, *(part for _, part in parts)]
        alike = [each for each in anything if type(each) is type(holder[key])]
        namesakes = [part for name, part in parts if name == key]
        holder[key] = json.loads(json.dumps(pick.choice(pick.choice([anything, alike, alike, namesakes]) or anything)))
        if pick.random() < 0.05 and len(holder) > 1:
            del holder[key]
    return value


@cache
def _stored(graph: str | None, said: tuple[str, ...]) -> Any:
    return _reply(Dialogue(_engine(graph)), said[-1], _stored(graph, said[:-1])) if said else None


def context(pick: Random, _folder: Path) -> Case:
    def draw() -> tuple[str | None, Sequence[str], Any]:
        graph, said = pick.choice(_dialogues()[:100])
        said = [*said[: pick.randint(1, len(said))], *pick.sample(_REQUESTS[8:13], pick.randint(0, 1))]
        return graph, said, _stored(graph, tuple(said))

    graph, said, stored = draw()
    altered, text = _altered(pick, stored, draw()[2]), pick.choice([*_REQUESTS, *said])
    return (graph, altered, text), lambda: _reply(Dialogue(_engine(graph)), text, altered)


def _cells(pick: Random) -> list[list[object]]:
    names = pick.choices(list(_COLUMNS), k=pick.randint(1, 6))
    rows: list[list[object]] = [[*names], *([_COLUMNS[name](pick, row) for name in names] for row in range(8))]
    for _ in range(pick.randint(0, 8)):
        row, at, odd = pick.choice([rows[0], *rows]), pick.randint(0, len(names)), pick.choice(_ODD)
        for each in rows[1:] if pick.random() < 0.2 else [row]:
            each[at : at + 1] = pick.choice(
                [[], [odd], [odd], [odd, odd], [f"{cell}{odd}" for cell in each[at : at + 1]]]
            )
    rows.insert(pick.randrange(len(rows)), pick.choice([[], ["Report"], ["Total", 12], rows[0]]))
    return rows[: pick.choice((1, 2, 3, 10, 10, 10))]


def _damaged(pick: Random, content: bytes) -> bytes:
    for _ in range(pick.choice((0, 0, 1, 4))):
        at = pick.randint(0, len(content))
        noise = pick.choice([pick.randbytes(pick.randint(0, 3)), pick.choice(_ODD).encode()])
        content = content[:at] + noise + content[at + pick.choice((0, 1, 5, len(content))) :]
    return content


def _delimited(pick: Random) -> bytes:
    separator, form = pick.choice(",,;;\t|"), pick.choice(("{}", '"{}"'))
    text = pick.choice(("\n", "\r\n", "\r")).join(separator.join(map(form.format, row)) for row in _cells(pick))
    return _damaged(pick, text.encode(pick.choice(("utf-8", "utf-8", "utf-8-sig", "utf-16", "cp1252")), "replace"))


def _workbook(pick: Random) -> bytes:
    whole, changed = io.BytesIO(), io.BytesIO()
    with xlsxwriter.Workbook(whole, {"in_memory": True}) as book:
        sheet = book.add_worksheet()
        styles = [None, None, *(book.add_format({"num_format": each}) for each in ("0%", "d/m/yyyy", "[h]:mm", "0 €"))]
        for number, row in enumerate(_cells(pick)):
            sheet.write_row(number, 0, row, pick.choice(styles))
    with zipfile.ZipFile(whole) as parts, zipfile.ZipFile(changed, "w") as copy:
        target = pick.choice([name for name in parts.namelist() if name.startswith("xl/")])
        for name in parts.namelist():
            copy.writestr(name, _damaged(pick, parts.read(name)) if name == target else parts.read(name))
    return _damaged(pick, changed.getvalue()) if pick.random() < 0.2 else changed.getvalue()


def spreadsheet(pick: Random, folder: Path) -> Case:
    files = {f"{name}.csv": _delimited(pick) for name in ("teams", "staff")[: pick.randint(1, 2)]}
    if pick.random() < 0.1:
        files["book.xlsx"] = _workbook(pick)
    if pick.random() < 0.2:
        files["causerie-sheets.yml"] = _damaged(pick, yaml.safe_dump(_altered(pick, _FIXES, _FIXES)).encode())
    (given := folder / "files").mkdir()
    for name, content in files.items():
        (given / name).write_bytes(content)
    whole = pick.random() < 0.05

    def read() -> None:
        with suppress(InputError):
            if whole:  # It takes many times longer.
                load([given], folder / "graph")
                return
            notes: list[str] = []
            sources = unpacked(listed([given], notes.append), folder / "work", notes.append)
            sheets = mapping.understand(sources, folder / "work", Conventions(), notes.append, lambda *_: None)
            for sheet in sheets:
                list(mapping.describe(sheet))
                list(mapping.rows(sheet, None))
            mapping.vocabulary(sheets)

    return files, read


TARGETS = {"questions": question, "spreadsheets": spreadsheet, "contexts": context}


def attempt(target: str, number: int, *, shown: bool = False) -> None:
    """Raises what the case does."""

    def hang(*_: object) -> None:
        raise HangError

    with tempfile.TemporaryDirectory() as folder:
        given, read = TARGETS[target](Random(number), Path(folder))
        if shown:
            print(ascii(given), flush=True)
        signal.signal(signal.SIGPROF, hang)
        signal.setitimer(signal.ITIMER_PROF, _HANG)
        try:
            read()
        finally:
            signal.setitimer(signal.ITIMER_PROF, 0)


def fuzz(target: str, first: int, seconds: float) -> tuple[int, int]:
    """How many cases were run, and in how many places they failed."""
    end, places = time.monotonic() + seconds, set()
    for number in count(first):
        try:
            attempt(target, number)
        except (Exception, HangError) as error:
            frames = [frame for frame in traceback.extract_tb(error.__traceback__) if "qa_core" in frame.filename]
            place = f"{type(error).__name__} at " + "".join(f"{each.filename}:{each.lineno}" for each in frames[-1:])
            if place not in places:
                print(f"{target} --case {number}: {place}: {ascii(str(error))[:200]}", flush=True)
            places.add(place)
        if time.monotonic() > end:
            break
    return number - first + 1, len(places)


def main() -> None:
    arguments = parser(__doc__)
    arguments.add_argument("targets", nargs="*", metavar="TARGET", help=", ".join(TARGETS))
    arguments.add_argument("--seconds", type=float, default=600, help="for each")
    arguments.add_argument("--first", type=int, default=0, help="the number of the first case")
    arguments.add_argument("--case", type=int)
    options = arguments.parse_args()
    if unknown := set(options.targets) - set(TARGETS):
        arguments.error(f"there is no target called {min(unknown)}")
    logging.disable(logging.WARNING)
    rows = []
    for target in options.targets or TARGETS:
        if options.case is not None:
            attempt(target, options.case, shown=True)
            return
        start = time.process_time()
        cases, faults = fuzz(target, options.first, options.seconds)
        rows.append((target, cases, round(time.process_time() - start), faults))
    print_table(("Input", "Cases", "CPU seconds", "Faults"), rows)
    sys.exit(any(faults for *_, faults in rows))


if __name__ == "__main__":
    main()
