"""Fit the ranker to question sets: its weights, its table of words, its confidence and its threshold.

Only answers are needed, since any reading that gives the right answer is taken as right. The questions are cut into
folds, and each is read by a model that was fitted to the others. So the weights learn how far the table of words
can be trusted on new questions, and confidence is calibrated on them too.
"""

from __future__ import annotations

import zlib
from collections import Counter, defaultdict
from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from statistics import fmean

import yaml

from qa_core.engine import Engine
from qa_core.errors import InputError
from qa_core.evaluation.sets import Example, read_set
from qa_core.learning import softmax
from qa_core.learning.observations import GOOD_ENOUGH, Marked, Observation, observe
from qa_core.ranking import features as F
from qa_core.ranking.features import Evidence
from qa_core.ranking.model import FORMAT, Model

FOLDS = 4
_ROUNDS = 3
"""The search depends on the weights, so it is run again once they are better."""
_MANY = 2000
"""With this many questions one search is enough: the engine's own weights lead it to the right readings."""
_PENALTY = 5.0
_LEAST_WEIGHT = 0.02
_SMALL_SET = 500
"""A set with fewer questions than this counts for more, so that the large ones do not drown it."""
_ALIGNMENT_PASSES = 6
_IDLE_WORDS = 50.0
"""Any word may say no property. Without these, a small set would credit half of a word's uses to that."""
_LEAST_SHARE = 0.15
_LEAST_MEETINGS = 1.2
_THRESHOLD = 0.35
"""The gate's. What each kind of mistake costs is in the importances below."""
_ENOUGH_TO_CALIBRATE = 30
_UNANSWERABLE_IMPORTANCE = 3.0
_MISREAD_IMPORTANCE = 0.15
_NEARBY_IMPORTANCE = 0.25
_RIVALRY = {F.SHARE, F.WHETHER_HOLDS}
"""That a reading has rivals, or says no, is no reason to decline it."""
_OF_ONE_GRAPH = (
    F.POPULARITY,
    F.SCORE,
    "edge:facts",
    F.EDGE_RAW,
    "edge:from",
    "measure:facts",
    F.CLASS_SIZE,
    "result:",
    "type:wh",
)
"""Evidence that depend on a graph's size or vocabulary. Confidence must hold on any graph, so it does without them."""

Case = tuple[Evidence, bool, float]
"""The evidence about a reading, whether it is right, and how much it counts."""


def priors(section: str = "ranking") -> dict[str, float]:
    return dict(yaml.safe_load(Path(__file__).with_name("priors.yml").read_text(encoding="utf-8"))[section])


def fold(example: Example) -> int:
    """Both languages of a question are in one fold."""
    return zlib.crc32(example.id.encode()) % FOLDS


def fit(engine: Engine, sets: Sequence[Path], into: Path, *, afresh: bool = False) -> str:
    """Fit to the questions whose id does not divide by 3, and write the model. Returns a line of report.

    The fit stays near the engine's own model, or `afresh` near the priors alone.
    """
    FORMAT.check_place(into)
    examples = [[example for example in read_set(path) if not example.unseen] for path in sets]
    start = replace(engine.model, weights=priors(), words={}) if afresh else engine.model
    models = [engine.model] * FOLDS
    for _ in range(_ROUNDS if sum(map(len, examples)) < _MANY else 1):
        readers = [Engine(engine.graph, engine.settings, model=model) for model in models]
        seen = [[observe(readers[fold(example)], example) for example in each] for each in examples]
        if not any(candidate.right for each in seen for one in each for candidate in one.candidates):
            raise InputError("No question of these sets has a right reading on this graph, so there is nothing to fit.")
        models = [fit_weights(without_fold(seen, number), start) for number in range(FOLDS)]
    observations = [one.ranked(models[fold(one.example)]) for each in seen for one in each]
    calibrated(fit_weights(seen, start), observations).save(into)
    score = fmean(one.candidates[0].f1 if one.candidates else 0.0 for one in observations if one.example.gold)
    return f"Fitted to {len(observations)} questions. The first reading's mean F1, cross-validated, is {score:.3f}."


def without_fold(sets: Sequence[Sequence[Observation]], number: int) -> list[list[Observation]]:
    return [[one for one in each if fold(one.example) != number] for each in sets]


def _importance(size: int) -> float:
    return min(2.5, max(1.0, _SMALL_SET / size))


def _is_a_good_example(candidate: Marked) -> bool:
    """Some gold queries ignore words that their question has. Their readings would teach the ranker to do the same."""
    return not is_vetoed(candidate.own)


def fit_weights(sets: Sequence[Sequence[Observation]], start: Model) -> Model:
    choices = [
        softmax.Choice([c.features for c in one.candidates], right, _importance(len(each)))
        for each in sets
        for one in each
        if any(right := [candidate.right and _is_a_good_example(candidate) for candidate in one.candidates])
    ]
    fixed = priors("fixed")
    weights = {**start.weights, **fixed}
    if choices:
        weights = softmax.fit(choices, penalty=_PENALTY, steps=70, start=weights, fixed=fixed)
    kept = {name: weight for name, weight in weights.items() if abs(weight) >= _LEAST_WEIGHT}
    return replace(start, weights=kept, words={**start.words, **align([one for each in sets for one in each])})


def align(observations: Sequence[Observation]) -> Mapping[str, Mapping[str, float]]:
    """How often each word stands for each property, by IBM model 1 over the right readings."""
    pairs = [right for one in observations if (right := next((c for c in one.candidates if c.right), None))]
    occurrences = Counter(word for pair in pairs for word in pair.words)
    chance: dict[tuple[str, str], float] = defaultdict(lambda: 1.0)
    meetings: dict[tuple[str, str], float] = {}
    for _ in range(_ALIGNMENT_PASSES):
        meetings = defaultdict(float)
        for pair in pairs:
            for word in pair.words:
                total = sum(chance[word, name] for name in ("", *pair.properties))
                for name in ("", *pair.properties):  # "" is for a word that says no property.
                    meetings[word, name] += chance[word, name] / total
        totals: dict[str, float] = defaultdict(float, {"": _IDLE_WORDS})
        for (_word, name), count in meetings.items():
            totals[name] += count
        chance.update({key: count / (totals[key[1]] + 1) for key, count in meetings.items()})
    table: dict[str, dict[str, float]] = defaultdict(dict)
    for (word, name), count in sorted(meetings.items()):
        if name and count >= _LEAST_MEETINGS and (share := count / (occurrences[word] + 0.5)) >= _LEAST_SHARE:
            table[word][name] = round(share, 2)
    return dict(table)


def is_vetoed(evidence: Evidence) -> bool:
    """Whether a reading is declined whatever the gate says."""
    return not evidence or F.VETOED in evidence or F.ALL_WORDS_EXPLAINED not in evidence


def calibrated(model: Model, observations: Sequence[Observation]) -> Model:
    """Fit the confidence and the gate. With too few unanswerable questions, nothing changes."""
    if sum(not one.example.gold for one in observations) < _ENOUGH_TO_CALIBRATE:
        return model
    return replace(
        model, calibration=_logistic(_cases(observations)), gate=fit_gate(observations), threshold=_THRESHOLD
    )


def _cases(observations: Sequence[Observation]) -> list[Case]:
    return [(one.evidence(), one.candidates[0].f1 >= GOOD_ENOUGH, 1.0) for one in observations if one.candidates]


def fit_gate(observations: Sequence[Observation]) -> dict[str, float]:
    read = [one for one in observations if one.candidates]
    # A wrong reading of an answerable question is often a fair one, of another Springfield, so it counts for little.
    cases = [
        (evidence, holds, 1.0 if holds else _MISREAD_IMPORTANCE if one.example.gold else _UNANSWERABLE_IMPORTANCE)
        for one, (evidence, holds, _) in zip(read, _cases(read), strict=True)
    ]
    # The sets ask only what the graph holds. People also ask what it lacks, and must not get the next best thing.
    cases += [(one.evidence(nearby=True), False, _NEARBY_IMPORTANCE) for one in read]
    return _logistic([case for case in cases if not is_vetoed(case[0])], _RIVALRY)


def _logistic(cases: Sequence[Case], ignored: Collection[str] = ()) -> dict[str, float]:
    def portable(evidence: Evidence) -> Evidence:
        return {
            name: value
            for name, value in evidence.items()
            if not name.startswith(_OF_ONE_GRAPH) and name not in ignored
        }

    choices = [
        softmax.Choice([portable(each), {}], [holds, not holds], importance) for each, holds, importance in cases
    ]
    return softmax.fit(choices, penalty=3.0, least=5, steps=120, start=priors("confidence"))
