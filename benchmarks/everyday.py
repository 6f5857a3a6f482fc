"""How many turns of everyday conversations are right, through Rasa, on the starter graph and a company's.

A turn is right when its reply is in the expected language, and:
  gives     its values are those of ?x in this graph pattern, where $N is the Nth value of the last list
  ordered   the same, in that order
  rows      it has a row for each ?x, which holds its ?y
  mentions  its text has these words
  is        it is that kind of reply, or one of those kinds
"""

import re
import tempfile
import uuid
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any

import yaml
from pyoxigraph import Store

from benchmarks.common import ROOT, parser, print_table
from benchmarks.server import Server
from qa_core import Engine
from qa_core.dialogue import Dialogue
from qa_core.lang import LANGUAGES

DATA = ROOT / "benchmarks" / "data"
GRAPHS = {"starter": None, "company": DATA / "company.ttl"}
_PREFIXES = {
    "dbo": "http://dbpedia.org/ontology/",
    "": "https://northwick.example/id/",
    "nw": "https://northwick.example/terms#",
    "schema": "https://schema.org/",
    "foaf": "http://xmlns.com/foaf/0.1/",
}

Message = Mapping[str, Any]
Say = Callable[[str, str], Message]
"""From a sender and a message to the reply, as the REST route gives it."""


@dataclass(frozen=True, slots=True)
class Result:
    language: str
    unseen: bool
    right: bool
    transcript: str


def scripts(graph: str) -> list[dict[str, Any]]:
    every = yaml.safe_load((DATA / "everyday_dialogues.yml").read_bytes())
    return [script for script in every if script.get("graph", "starter") == graph]


def play(say: Say, graph: str) -> Iterator[Result]:
    for script in scripts(graph):
        sender, transcript = uuid.uuid4().hex, ""
        listed: list[str] = []
        for text, expected in script["turns"]:
            reply = say(sender, text)
            details = reply["custom"]
            transcript += f"> {text}\n[{details.get('intent')}] {reply['text']}\n"
            right = details["language"] == expected.get("language", script["language"])
            yield Result(
                script["language"], script["id"] % 3 == 0, right and _meets(reply, expected, graph, listed), transcript
            )
            if len(values := details.get("values", ())) > 1:
                listed = [value["value"] for value in values]


def in_process(engine: Engine) -> Say:
    """The library's `Dialogue` in the place of Rasa."""
    dialogue, contexts = Dialogue(engine), dict[str, Any]()

    def say(sender: str, text: str) -> Message:
        turn = dialogue.reply(text, contexts.get(sender))
        contexts[sender] = turn.context
        return {"text": turn.text, "buttons": turn.buttons, "custom": turn.details()}

    return say


def gold(pattern: str, graph: str, listed: list[str]) -> list[list[str | float]]:
    things = dict(enumerate(listed, 1))
    pattern = re.sub(r"\$(\d)", lambda match: f"<{things.get(int(match[1]), 'urn:nothing')}>", pattern)
    pattern = re.sub(r"dbr:(\S+)", r"<http://dbpedia.org/resource/\1>", pattern)
    query = f"SELECT ?x ?y {{ {pattern} {'' if 'ORDER BY' in pattern else '}'}"
    solutions: Any = _store(graph).query(query, prefixes=_PREFIXES)
    return [[_plain(term.value) for term in row if term] for row in solutions]


def _meets(reply: Message, expected: Mapping[str, Any], graph: str, listed: list[str]) -> bool:
    details = reply["custom"]
    values = [_plain(value["value"]) for value in details.get("values", ())]
    if pattern := expected.get("gives"):
        return bool(values) and set(values) == {row[0] for row in gold(pattern, graph, listed)}
    if pattern := expected.get("ordered"):
        return values == [row[0] for row in gold(pattern, graph, listed)]
    if pattern := expected.get("rows"):
        rows = [{_plain(cell["value"]) for cell in row if cell} for row in details.get("rows", ())]
        return all(any(row >= set(wanted) for row in rows) for wanted in gold(pattern, graph, listed))
    if words := expected.get("mentions"):
        return bool(values) and all(word in reply["text"] for word in words)
    match expected["is"]:
        case "prompt" | "choice" as kind:
            return not values and details.get("awaits") == ("name" if kind == "prompt" else "choice")
        case "refusal":
            return not values
        case "order":
            return details.get("handled") is False and details.get("intent") == "order"
        case "query":
            return "SELECT" in reply["text"]
        case "sources":
            return bool(details.get("links"))
        case kinds:
            return details.get("intent") in ([kinds] if isinstance(kinds, str) else kinds)


@cache
def _store(graph: str) -> Store:
    store, file = Store(), GRAPHS[graph]
    for path in [file] if file else (ROOT / "qa_core" / "graph" / "starter").glob("*.ttl"):
        store.load(path=path)
    return store


def _plain(value: str | bool) -> str | float:
    try:
        return str(value) if isinstance(value, bool) else round(float(value), 2)
    except ValueError:
        return str(value)


def _share(results: list[Result]) -> str:
    right = sum(result.right for result in results)
    return f"{right / len(results):.0%} ({right}/{len(results)})"


def main() -> None:
    arguments = parser(__doc__)
    arguments.add_argument("--library", action="store_true", help="play them through `Dialogue`, without Rasa")
    arguments.add_argument("--failures", action="store_true", help="print each wrong turn of the seen dialogues")
    options = arguments.parse_args()
    results: list[Result] = []
    for name, file in GRAPHS.items():
        if options.library:
            results += play(in_process(Engine.open(file)), name)
            continue
        graph = ("--graph", file) if file else ()
        with tempfile.TemporaryDirectory() as folder, Server(Path(folder), "--rate-limit", 0, *graph) as server:
            results += play(server.wait_ready().say, name)
    if options.failures:
        print(*(result.transcript for result in results if not (result.right or result.unseen)), sep="\n")
    rows = [
        [title, *(_share([r for r in results if (r.unseen, r.language) == (unseen, code)]) for code in LANGUAGES)]
        for title, unseen in (("Seen", False), ("Unseen", True))
    ]
    print_table(["Dialogues", *LANGUAGES], rows)


if __name__ == "__main__":
    main()
