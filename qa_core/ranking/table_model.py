"""The weights that choose among tables, and those that say how far to trust the choice."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import asdict, dataclass, replace
from functools import cache
from pathlib import Path

from qa_core.linking.learned import Format

SHIPPED = Path(__file__).with_name("table_weights.json")
FORMAT = Format("tables", 1, "model")


@dataclass(frozen=True)
class TableModel:
    weights: Mapping[str, float]
    calibration: Mapping[str, float]
    """Gives the odds that a reading is right."""
    threshold: float
    """The confidence below which a reading is not given."""

    def confidence(self, features: Mapping[str, float]) -> float:
        odds = sum(self.calibration.get(name, 0.0) * value for name, value in features.items())
        return 1 / (1 + math.exp(-max(-30.0, odds)))

    def adjusted(self, weights: Mapping[str, float]) -> TableModel:
        return replace(self, weights={**self.weights, **weights}) if weights else self

    def save(self, path: Path) -> None:
        FORMAT.write(path, asdict(self))


@cache
def shipped() -> TableModel:
    return TableModel(**FORMAT.read(SHIPPED))
