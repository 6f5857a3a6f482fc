"""Accuracy on the unseen third of each set, with the language detected, and with each signal off in turn."""

import os
from collections.abc import Iterator, Sequence
from concurrent.futures import ProcessPoolExecutor
from multiprocessing import get_context
from pathlib import Path
from statistics import fmean

from benchmarks.common import PEOPLE, QUESTIONS, ROOT, loaded_slice, parser, print_table
from qa_core import Engine, Settings
from qa_core.evaluation.report import Measures, Outcome, evaluate
from qa_core.evaluation.sets import read_set
from qa_core.lang import LANGUAGES

DATA = ROOT / "benchmarks" / "data"
SETS = [
    *(PEOPLE / f"{name}.json" for name in ("webquestions", "mkqa", "natural", "trec", "qald-fr", "decline")),
    *(QUESTIONS / f"{name}.json" for name in ("everyday", "qald9-train", "lcquad-train", "simple-valid")),
    DATA / "phrasings.json",
]
UNANSWERABLE = DATA / "unanswerable.json"
NO_PIPELINE = "no trained spaCy pipeline"
ABLATIONS = {
    "no patterns": {"dependency", "pos"},
    "dependency patterns only": {"pos"},
    "part-of-speech patterns only": {"dependency"},
    NO_PIPELINE: set(),
    **{
        f"no {signal}": {signal}
        for signal in ("lexicon", "learned", "wordnet", "vectors", "spelling", "popularity", "types")
    },
}
_GOOD_ENOUGH = 0.5
Results = dict[str, Sequence[Outcome]]


def by_language(name: str, outcomes: Sequence[Outcome]) -> Iterator[tuple[str, Sequence[Outcome]]]:
    for language in LANGUAGES:
        if own := [outcome for outcome in outcomes if outcome.example.language == language]:
            yield f"{name} {language}", own


def wrong_share(outcomes: Sequence[Outcome]) -> float:
    answered = [each for each in outcomes if each.answered]
    return sum(each.f1 < _GOOD_ENOUGH for each in answered) / max(1, len(answered))


def on_slice(graph: Path, ablation: str = "") -> Results:
    if ablation == NO_PIPELINE:
        os.environ.update({f"CAUSERIE_SPACY_{language.upper()}": "none" for language in LANGUAGES})
    engine = Engine.open(graph, Settings(without=frozenset(ABLATIONS.get(ablation, ()))))
    results: Results = {}
    for path in (*SETS, UNANSWERABLE):
        report = evaluate(engine.ask, [example for example in read_set(path) if example.unseen])
        results.update(by_language(path.stem, report.outcomes))
    return results


def on_own_graphs() -> Results:
    """Nothing is fitted to these graphs, so all of their questions count."""
    results: Results = {}
    for name in ("company", "orchards"):
        report = evaluate(Engine.open(DATA / f"{name}.ttl").ask, read_set(DATA / f"{name}.json"))
        results.update(by_language(name, report.outcomes))
    return results


def row(name: str, outcomes: Sequence[Outcome]) -> list[object]:
    measures = Measures.of(outcomes)
    general = [outcome.f1 for outcome in outcomes if outcome.example.support == "general"]
    figures = (
        measures.f1,
        fmean(general) if general else None,
        measures.precision,
        measures.macro_f1_qald,
        measures.type_accuracy,
    )
    shown = ("" if each is None else f"{each:.3f}" for each in figures)
    return [name, measures.questions, measures.answered, f"{wrong_share(outcomes):.0%}", *shown]


def main() -> None:
    arguments = parser(__doc__)
    arguments.add_argument("--ablation", nargs="*", choices=list(ABLATIONS), help="these, or with no name all of them")
    options = arguments.parse_args()
    graph = options.graph or loaded_slice()
    whole = on_slice(graph)
    header = ["Set", "Questions", "Answered", "Of those, wrong", "Mean F1", "F1, general support", "Precision"]
    header += ["Macro F1 QALD", "Type right"]
    print_table(header, [row(*each) for each in (whole | on_own_graphs()).items()])
    if options.ablation is not None:
        names = options.ablation or list(ABLATIONS)
        tables = {"everything": whole}
        for pair in (names[start : start + 2] for start in range(0, len(names), 2)):
            # New processes each time, since a pipeline that is switched off stays off.
            with ProcessPoolExecutor(2, get_context("spawn")) as pool:
                tables.update(zip(pair, pool.map(on_slice, [graph] * len(pair), pair), strict=True))
        print_table(
            ["Mean F1", *whole],
            [[name, *(Measures.of(each).f1 for each in table.values())] for name, table in tables.items()],
        )


if __name__ == "__main__":
    main()
