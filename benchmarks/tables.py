"""Accuracy of tables: on other people's databases, with and without the patterns, and French against English."""

import json
from collections import defaultdict
from collections.abc import Iterator, Sequence
from pathlib import Path

import yaml

from benchmarks.accuracy import DATA, wrong_share
from benchmarks.common import SHARED, loaded_slice, parser, print_table
from qa_core import Engine, Settings
from qa_core.evaluation.report import Measures, Outcome, evaluate
from qa_core.evaluation.sets import Example, read_set
from qa_core.lang import LANGUAGES

GRAPHS = SHARED / "graphs"
_PATIENT = 60


def unseen_graphs() -> list[Path]:
    return [GRAPHS / name for name in (GRAPHS / "unseen.txt").read_text("utf-8").split()]


def on_graph(folder: Path, *, sheets: bool = False, without: str = "", every: int = 1) -> Sequence[Outcome]:
    source = folder / "tables" if sheets else next(folder.glob("graph.*"))
    engine = Engine.open(source, Settings(timeout=_PATIENT, without=frozenset(without.split())))
    return evaluate(engine.ask, read_set(folder / "questions.json")[::every]).outcomes


def written(name: str, graph: Path) -> dict[str, Sequence[Outcome]]:
    """The outcomes of one list of `tables.yml`, by language."""
    engine = Engine.open(graph, Settings(timeout=_PATIENT))
    examples = list(_examples(name, engine))
    return {code: evaluate(engine.ask, [e for e in examples if e.language == code]).outcomes for code in LANGUAGES}


def _examples(name: str, engine: Engine) -> Iterator[Example]:
    document = yaml.safe_load((DATA / "tables.yml").read_text("utf-8"))
    for number, each in enumerate(document[name]):
        solutions = engine.graph.select(f"{document['prefixes']} SELECT {each['rows']}")
        rows = tuple(tuple(t if isinstance(t, str) else t.value for t in row.values()) for row in solutions)
        assert rows and rows[0], f"{each['en']} has no answer"
        for language in LANGUAGES:
            yield Example(str(number), language, each[language], gold=tuple(row[0] for row in rows), table=rows)


def _row(name: str, outcomes: Sequence[Outcome]) -> list[object]:
    measures = Measures.of(outcomes)
    return [name, measures.questions, measures.f1, measures.answered, wrong_share(outcomes)]


def main() -> None:
    options = parser(__doc__).parse_args()
    kinds: dict[str, list[Outcome]] = defaultdict(list)
    for folder in unseen_graphs():
        listed = json.loads((folder / "questions.json").read_text("utf-8"))["questions"]
        for outcome, item in zip(on_graph(folder), listed, strict=True):
            for kind in ("all", *item["kinds"]):
                kinds[kind].append(outcome)
    rows = [_row(kind, outcomes) for kind, outcomes in sorted(kinds.items(), key=lambda pair: (pair[0] != "all", pair))]
    rows.append(_row("all, as CSV files", [o for folder in unseen_graphs() for o in on_graph(folder, sheets=True)]))
    rows.append(
        _row("all, no patterns", [o for folder in unseen_graphs() for o in on_graph(folder, without="patterns")])
    )
    for name, graph in (("company", DATA / "company.ttl"), ("slice", options.graph or loaded_slice())):
        rows += [_row(f"{name} {language}", outcomes) for language, outcomes in written(name, graph).items()]
    print_table(["Questions", "Number", "Mean F1", "Answered", "Share of those wrong"], rows)


if __name__ == "__main__":
    main()
