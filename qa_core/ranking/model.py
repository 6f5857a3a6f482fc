"""The ranker's weights: one linear model over named features, and two that say how far to trust its choice."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import asdict, dataclass, field, replace
from functools import cached_property
from pathlib import Path

from qa_core.errors import InputError
from qa_core.linking.learned import Format
from qa_core.ranking import features as F
from qa_core.ranking.features import Evidence

SHIPPED = Path(__file__).with_name("weights.json")
FORMAT = Format("ranker", 1, "model")

_SIGNAL_FEATURES: dict[str, tuple[str, ...]] = {
    "learned": (F.PAIR.prefix, F.SKIPPED.prefix, F.VIA.prefix, F.PRIOR.prefix),
    "popularity": (F.POPULARITY,),
    "types": (F.TYPE.prefix, F.CLASS_SHARE, F.JOIN_OVERLAP),
}
"""The features that a signal is made of, for the signals that are nothing but weights."""


@dataclass(frozen=True)
class Model:
    weights: Mapping[str, float]
    calibration: Mapping[str, float]
    """Gives the odds that a reading is right."""
    gate: Mapping[str, float]
    """Gives the odds that a reading is of the question that was asked, and not of one nearby."""
    threshold: float
    """The chance at the gate below which the engine declines."""
    words: Mapping[str, Mapping[str, float]]
    """For each "language:stem", how often it stood for each property in the questions that the model was fitted to."""
    tables: Mapping[str, float] = field(default_factory=dict)
    """Weights that take the place of the shipped ones in choosing among tables. Only corrections give any."""

    def score(self, features: Evidence) -> float:
        weight = self.weights.get
        total = 0.0
        for name, value in features.items():
            total += weight(name, 0.0) * value
        return total

    @cached_property
    def pairs(self) -> Mapping[str, Mapping[str, float]]:
        """The weights of the features "pair:language|stem|property", by word and then by property."""
        pairs: dict[str, dict[str, float]] = {}
        for name, weight in self.weights.items():
            if name.startswith(F.PAIR.prefix):
                word, _, meaning = name.rpartition("|")
                pairs.setdefault(word + "|", {})[meaning] = weight
        return pairs

    def confidence(self, features: Evidence) -> float:
        return _chance(self.calibration, features)

    def faithfulness(self, features: Evidence) -> float:
        return _chance(self.gate, features)

    def without(self, signals: frozenset[str]) -> Model:
        dropped = tuple(prefix for signal in signals for prefix in _SIGNAL_FEATURES.get(signal, ()))
        weights = {name: weight for name, weight in self.weights.items() if not name.startswith(dropped)}
        return replace(self, weights=weights, words={} if "learned" in signals else self.words)

    @classmethod
    def load(cls, path: Path) -> Model:
        stored = FORMAT.read(path)
        try:
            words = {word: _numbers(shares) for word, shares in stored["words"].items()}
            weights, calibration, gate = (_numbers(stored[name]) for name in ("weights", "calibration", "gate"))
            return cls(
                weights, calibration, gate, float(stored["threshold"]), words, _numbers(stored.get("tables", {}))
            )
        except (ValueError, KeyError, TypeError, AttributeError) as error:
            raise InputError(f"{path} is damaged: it lacks weights that 'causerie learn ranker' writes.") from error

    def save(self, path: Path) -> None:
        FORMAT.write(path, asdict(self))


def _chance(weights: Mapping[str, float], features: Evidence) -> float:
    odds = sum(weights.get(name, 0.0) * value for name, value in features.items())
    return 1 / (1 + math.exp(-max(-30.0, odds)))


def _numbers(stored: Mapping[str, float]) -> dict[str, float]:
    return {name: float(value) for name, value in stored.items()}
