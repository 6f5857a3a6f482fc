"""Fit the weights that choose among tables: `python -m qa_core.learning.table_fitting FOLDER...`.

Each folder holds a `graph.*` and its `questions.json`. Only answers are needed: a table is right if its rows are. The
confidence is fitted to the choices of weights that have not seen the graph, since that is how it will be used.
"""

from __future__ import annotations

import argparse
import zlib
from collections.abc import Mapping, Sequence
from concurrent.futures import ProcessPoolExecutor
from dataclasses import dataclass, replace
from functools import partial
from multiprocessing import get_context
from pathlib import Path
from statistics import fmean

from qa_core.analysis.analyse import analyse
from qa_core.engine import Engine
from qa_core.errors import GraphUnavailableError
from qa_core.evaluation.scores import compare_rows, harmonic_mean
from qa_core.evaluation.sets import Example, read_set
from qa_core.graph.protocol import Graph
from qa_core.graph.table import Row, is_empty
from qa_core.learning import softmax
from qa_core.ranking import table_features as f
from qa_core.ranking import table_vetoes
from qa_core.ranking.table_model import SHIPPED, TableModel, shipped
from qa_core.ranking.table_rank import doubts
from qa_core.search.tables.candidates import TableCandidate
from qa_core.settings import Settings
from qa_core.shaping import rules
from qa_core.table_reader import TableReader

_FOLDS = 4
_WIDTH = 8
_RIGHT, _GOOD_ENOUGH = 0.9, 0.5
_LEAST_WEIGHT = 0.02
_LOWER_CASE = 4
"""One question in so many is read in lower case, as people type."""
_WRONG_SHARE = 0.147
"""The threshold is the lowest at which no more than this share of the answers is wrong."""


@dataclass(frozen=True)
class Marked:
    features: Mapping[str, float]
    f1: float
    spare_columns: int
    weakest: float
    is_given: bool
    """Whether it has rows, and no veto stops it."""


@dataclass(frozen=True)
class Observed:
    graph: str
    tables: Sequence[Marked]


def priors() -> dict[str, float]:
    return f.priors() | rules.priors()


def observe(folder: Path, model: TableModel) -> list[Observed]:
    engine = Engine.open(next(folder.glob("graph.*")), Settings(timeout=3))
    reader, found = TableReader(engine.graph, engine.vocabularies, model), []
    for number, example in enumerate(read_set(folder / "questions.json")):
        question = analyse(example.text if number % _LOWER_CASE else example.text.lower(), example.language)
        tables = [_marked(engine.graph, each, example) for each in reader.search(question, _WIDTH)[1][:_WIDTH]]
        found.append(Observed(folder.name, tables))
    return found


def _marked(graph: Graph, candidate: TableCandidate, example: Example) -> Marked:
    rows: Sequence[Row]
    try:
        rows = graph.rows(candidate.table, 3 * len(example.rows) + 30)
    except GraphUnavailableError:
        rows = []
    things = graph.resources(list({cell for row in rows for cell in row if isinstance(cell, str)}))
    forms = [
        [(cell, *things[cell].labels.values()) if isinstance(cell, str) else cell[:1] if cell else () for cell in row]
        for row in rows
    ]
    asked = sum(part.kind in {"column", "thing"} for part in candidate.shape.parts)
    empty = is_empty(candidate.table, rows)
    return Marked(
        f.summed(candidate.evidence + f.EMPTY(empty)),
        harmonic_mean(*compare_rows(forms, example.rows)),
        max(0, asked - max(map(len, example.rows), default=0)),
        candidate.weakest,
        not empty and not table_vetoes.reasons(candidate),
    )


def fit_weights(observed: Sequence[Observed]) -> dict[str, float]:
    """The score forgives spare columns. A reading that asks for them has misread some words, so it is not taught."""
    choices = []
    for each in observed:
        best = max(((table.f1, -table.spare_columns) for table in each.tables), default=(0.0, 0))
        if best[0] >= _RIGHT:
            right = [(table.f1, -table.spare_columns) == best for table in each.tables]
            choices.append(softmax.Choice([table.features for table in each.tables], right))
    start = priors()
    weights = softmax.fit(choices, penalty=2.0, least=4, steps=120, start=start, fixed=f.FIXED)
    return {name: weight for name, weight in weights.items() if abs(weight) >= _LEAST_WEIGHT}


def _chosen(each: Observed, weights: Mapping[str, float]) -> tuple[Marked, dict[str, float]]:
    ranked = sorted(
        ((f.score(tuple(table.features.items()), weights), table) for table in each.tables), key=lambda pair: -pair[0]
    )
    best = ranked[0][1]
    return best, doubts(tuple(best.features.items()), [score for score, _ in ranked], best.weakest)


def _fold(each: Observed) -> int:
    return zlib.crc32(each.graph.encode()) % _FOLDS


def _logistic(cases: Sequence[tuple[Marked, Mapping[str, float]]]) -> dict[str, float]:
    choices = [softmax.Choice([signs, {}], [t.f1 >= _GOOD_ENOUGH, t.f1 < _GOOD_ENOUGH]) for t, signs in cases]
    return softmax.fit(choices, penalty=8.0, least=8, steps=120, start=f.CONFIDENCE_PRIORS)


def fit(observed: Sequence[Observed]) -> tuple[TableModel, str]:
    """The model, and a line that says how it does on graphs that it was not fitted to."""
    folds = []
    for number in range(_FOLDS):
        weights = fit_weights([each for each in observed if _fold(each) != number])
        chosen = (_chosen(each, weights) for each in observed if _fold(each) == number and each.tables)
        folds.append([case for case in chosen if case[0].is_given])
    model = TableModel(fit_weights(observed), _logistic([case for fold in folds for case in fold]), 0.0)
    judged = []
    for fold in folds:
        judge = replace(model, calibration=_logistic([case for other in folds if other is not fold for case in other]))
        judged += [(judge.confidence(signs), table.f1) for table, signs in fold]
    judged.sort(reverse=True)
    while fmean(f1 < _GOOD_ENOUGH for _, f1 in judged) > _WRONG_SHARE and judged[1:]:
        judged.pop()
    score = sum(f1 for _, f1 in judged) / len(observed)
    report = (
        f"Of {len(observed)} questions it answers {len(judged)}, for an F1 of {score:.3f}, cross-validated by graph."
    )
    return replace(model, threshold=round(judged[-1][0], 3)), report


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m qa_core.learning.table_fitting", description=__doc__)
    parser.add_argument("folders", nargs="+", type=Path)
    parser.add_argument("--into", type=Path, default=SHIPPED, help="default: the weights that ship")
    parser.add_argument("--rounds", type=int, default=2, help="the search depends on the weights, so it is run again")
    parser.add_argument("--afresh", action="store_true", help="search with the priors at first")
    options = parser.parse_args()
    model = (
        TableModel(priors(), {}, 0.0)
        if options.afresh
        else replace(shipped(), weights={**priors(), **shipped().weights})
    )
    with ProcessPoolExecutor(mp_context=get_context("spawn")) as pool:
        for _ in range(options.rounds):
            model, report = fit(
                [each for found in pool.map(partial(observe, model=model), options.folders) for each in found]
            )
            print(report, flush=True)
    model.save(options.into)


if __name__ == "__main__":
    main()
