"""Whether 20 corrections raise the F1 of a graph's other questions.

A program plays the user, who knows the right answer. After a wrong one it says "That's wrong", takes a suggestion, or
asks again with a word of the graph's own in the place of one that the graph lacks. The other questions are those
that were not corrected, and do not have the answer of one that was.
"""

import json
import tempfile
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import islice
from pathlib import Path
from statistics import fmean

from benchmarks.common import parser, print_table
from qa_core import Engine, Settings
from qa_core.analysis.words import cut
from qa_core.dialogue import Dialogue, Turn
from qa_core.evaluation.report import evaluate
from qa_core.evaluation.sets import Example, read_set
from qa_core.graph.schema import Class, Property
from qa_core.learning import corrections
from qa_core.text import fold, local_name

CORRECTIONS = 20
_REJECTIONS = 3
_REWORDINGS = 16


def corrected(engine: Engine, example: Example, query: str) -> corrections.Correction | None:
    for turn in _attempts(engine, example, query):
        if turn.corrects and turn.answer and _is_right(turn, example):
            values = corrections.cells(turn.answer)
            return corrections.Correction(turn.corrects, example.language, turn.answer.question, values)
    return None


def _attempts(engine: Engine, example: Example, query: str) -> Iterator[Turn]:
    dialogue = Dialogue(engine)
    turn = dialogue.reply(example.text, act="question", language=example.language)
    if turn.awaits == "suggestion":
        yield dialogue.reply("yes", turn.context, act="affirm")
    for _ in range(_REJECTIONS if turn.answer and turn.answer.values else 0):
        yield (turn := dialogue.reply("wrong", turn.context, act="wrong"))
    for text in islice(_rewordings(engine, example, query), _REWORDINGS):
        yield dialogue.reply(text, turn.context, act="question", language=example.language)


def _rewordings(engine: Engine, example: Example, query: str) -> Iterator[str]:
    schema, said = engine.graph.schema, fold(example.text)
    records: dict[str, Class | Property] = {**schema.classes, **schema.properties}
    labels = [
        label
        for iri, record in records.items()
        if f" {fold(local_name(iri))} " in f" {fold(query)} "
        for labels in list(record.labels.values())[:1]
        for label in labels[:1]
        if fold(label) not in said
    ]
    known = {word for record in records.values() for word in _stems(record)}
    odd = [
        w.text
        for w in cut(example.text, example.language)
        if w.known and not (w.tag or w.capitalised or w.stem in known)
    ]
    for words in dict.fromkeys([*engine.interpret(example.text, example.language).unexplained, *odd]):
        yield from (example.text.replace(words, label, 1) for label in dict.fromkeys(labels))


def _stems(record: Class | Property) -> set[str]:
    return {word.stem for labels in record.labels.values() for label in labels for word in cut(label, "en")}


def _is_right(turn: Turn, example: Example) -> bool:
    answer = turn.answer
    return answer is not None and evaluate(lambda *_, **__: answer, [example]).overall.f1 > 0.99


def _scores(engine: Engine, examples: Sequence[Example]) -> list[float]:
    return [evaluate(engine.ask, [example]).overall.f1 for example in examples]


def measure(engine: Engine, path: Path) -> tuple[int, int, float, float]:
    """How many corrections were made, how many other questions there are, and their F1 before and after."""
    examples = read_set(path)
    queries = {str(each["id"]): " ".join(each["query"].values()) for each in json.loads(path.read_bytes())["questions"]}
    before = dict(zip(examples, _scores(engine, examples), strict=True))
    tried = (
        (example, corrected(engine, example, queries[example.id])) for example in examples if before[example] < 0.5
    )
    made = dict(islice(((example, each) for example, each in tried if each), CORRECTIONS))
    others = [example for example in examples if example.rows not in [each.rows for each in made]]
    with tempfile.TemporaryDirectory() as folder:
        into = Path(folder)
        print(corrections.learn(engine, [each for each in made.values() if each], into).rpartition("\n")[0])
        files = {"synonyms": into / corrections.SYNONYMS_FILE, "weights": into / corrections.WEIGHTS_FILE}
        after = _scores(Engine(engine.graph, replace(engine.settings, **files)), others)  # type: ignore[arg-type]
    return len(made), len(others), fmean(before[example] for example in others), fmean(after)


def main() -> None:
    arguments = parser(__doc__)
    arguments.add_argument("questions", type=Path, help="a QALD JSON set on the graph")
    options = arguments.parse_args()
    engine = Engine.open(options.graph, Settings(timeout=60))
    print_table(["Corrections", "Other questions", "F1 before", "F1 after"], [measure(engine, options.questions)])


if __name__ == "__main__":
    main()
