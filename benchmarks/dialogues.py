"""How many turns of whole conversations are right, on the slice."""

import json
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any
from urllib.parse import unquote

from benchmarks.common import ROOT, loaded_slice, parser, print_table
from qa_core import Engine
from qa_core.dialogue import Dialogue, Turn
from qa_core.graph.profiles.dbpedia import RESOURCE
from qa_core.lang import LANGUAGES

SETS = ("dialogues", "dialogues_unseen")
"""The second is only measured: nothing is changed because of its failures."""


@dataclass(frozen=True, slots=True)
class Result:
    language: str
    opens: bool
    """Whether it is the first turn of its dialogue."""
    right: bool
    transcript: str


def play(dialogue: Dialogue, name: str) -> Iterator[Result]:
    """Each turn gets the context that the one before really left, so that a mistake carries on."""
    scripts = json.loads((ROOT / "benchmarks" / "data" / f"{name}.json").read_text(encoding="utf-8"))["dialogues"]
    for script in scripts:
        earlier: list[Turn] = []
        transcript = ""
        for expected in script["turns"]:
            turn = dialogue.reply(expected["say"], earlier[-1].context if earlier else None)
            transcript += f"> {expected['say']}\n{turn.text}\n"
            right = turn.language == expected.get("language", script["language"]) and meets(turn, expected, earlier)
            yield Result(script["language"], not earlier, right, transcript)
            earlier.append(turn)


def meets(turn: Turn, expected: Mapping[str, Any], earlier: list[Turn]) -> bool:
    values = {_plain(value.value) for value in turn.answer.values} if turn.answer else set()
    mentions = all(words in turn.text for words in expected.get("mentions", ()))
    match expected["expect"]:
        case "answer" if "values" in expected:
            return values == {_plain(value) for value in expected["values"]}
        case "answer":
            return bool(values) and values >= set(expected.get("includes", ()))
        case "choice":
            return turn.answer is None and len({button.title for button in turn.buttons}) > 1
        case "page":
            listed = next((before.answer.values for before in reversed(earlier) if before.answer), ())
            new = [value for value in listed if not any(value.label in before.text for before in earlier)]
            return str(len(listed)) in turn.text and any(value.label in turn.text for value in new)
        case "sources":
            return mentions and bool(turn.links)
        case "query":
            return mentions
        case "refusal":
            return not values and turn.awaits != "choice"
        case "remark":
            return turn.answer is None and not turn.buttons
    raise ValueError(f"unknown expectation: {expected['expect']}")


def _plain(value: str | bool) -> str | float:
    """Numbers compare by value, and resources by name."""
    try:
        return str(value) if isinstance(value, bool) else float(value)
    except ValueError:
        return unquote(str(value).removeprefix(RESOURCE))


def _share(results: list[Result]) -> str:
    right = sum(result.right for result in results)
    return f"{right / len(results):.0%} ({right}/{len(results)})"


def main() -> None:
    arguments = parser(__doc__)
    arguments.add_argument("--failures", action="store_true", help="run only the first set, and print each wrong turn")
    options = arguments.parse_args()
    dialogue = Dialogue(Engine.open(options.graph or loaded_slice()))
    rows = []
    for name in SETS[:1] if options.failures else SETS:
        results = list(play(dialogue, name))
        if options.failures:
            print(*(result.transcript for result in results if not result.right), sep="\n")
        by_language = [_share([result for result in results if result.language == code]) for code in LANGUAGES]
        follow_ups = [result for result in results if not result.opens]
        rows.append([name, len(results) - len(follow_ups), _share(results), *by_language, _share(follow_ups)])
    print_table(["Set", "Dialogues", "Turns right", *LANGUAGES, "After the first turn"], rows)


if __name__ == "__main__":
    main()
