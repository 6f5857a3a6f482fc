"""Fits a linear model that chooses among candidates, of which several may be right."""

from __future__ import annotations

from collections import Counter
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

_RATE, _MOMENTUM, _MEMORY = 0.08, 0.9, 0.99


@dataclass(frozen=True, slots=True)
class Choice:
    """One question's candidates. At least one must be right."""

    candidates: Sequence[Mapping[Any, float]]
    right: Sequence[bool]
    importance: float = 1.0


def fit(
    choices: Sequence[Choice],
    *,
    penalty: float = 1.0,
    least: int = 2,
    steps: int = 200,
    start: Mapping[str, float] = {},
    fixed: Collection[str] = (),
) -> dict[str, float]:
    """The weights that give the right candidates the most probability, found by Adam.

    `penalty` pulls each weight towards its value in `start`, or else 0. A feature that is not in `start` and
    occurs in fewer than `least` choices gets no weight. One in `fixed` keeps its value.
    """
    met = Counter(name for choice in choices for name in {n for c in choice.candidates for n, v in c.items() if v})
    names = sorted({*start, *(name for name, count in met.items() if count >= least)})
    column = {name: index for index, name in enumerate(names)}
    candidates = [candidate for choice in choices for candidate in choice.candidates]
    cells = np.fromiter(
        ((row, column[n], v) for row, each in enumerate(candidates) for n, v in each.items() if v and n in column),
        dtype=[("row", np.intp), ("column", np.intp), ("value", float)],
    )
    rows, columns, values = (np.ascontiguousarray(cells[field]) for field in ("row", "column", "value"))
    sizes = np.array([len(choice.candidates) for choice in choices])
    firsts = np.cumsum(sizes) - sizes
    wrong = np.where([right for choice in choices for right in choice.right], 0.0, -np.inf)
    importance = np.repeat([choice.importance for choice in choices], sizes)

    def shares(scores: NDArray[Any]) -> NDArray[Any]:
        odds = np.exp(scores - np.repeat(np.maximum.reduceat(scores, firsts), sizes))
        return odds / np.repeat(np.add.reduceat(odds, firsts), sizes)

    prior = np.array([start.get(name, 0.0) for name in names])
    weights, mean, square = prior.copy(), np.zeros(len(names)), np.zeros(len(names))
    for step in range(1, steps + 1):
        scores = np.bincount(rows, values * weights[columns], len(candidates))
        error = (shares(scores + wrong) - shares(scores)) * importance
        slope = np.bincount(columns, values * error[rows], len(names)) - penalty * (weights - prior)
        slope[[column[name] for name in fixed]] = 0
        mean = _MOMENTUM * mean + (1 - _MOMENTUM) * slope
        square = _MEMORY * square + (1 - _MEMORY) * slope**2
        rate = _RATE * min(1.0, 3 * (1 - (step - 1) / steps))
        weights += rate * mean / (1 - _MOMENTUM**step) / (np.sqrt(square / (1 - _MEMORY**step)) + 1e-8)
    return {name: rounded for name, weight in zip(names, weights, strict=True) if (rounded := round(float(weight), 3))}
