"""Logistic regression over named signs. It is written with numpy alone, which is all that the library installs."""

from __future__ import annotations

import random
from collections import Counter
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

Signs = Mapping[str, float]

_BATCH = 64
_PASSES = 20
_RATE = 0.4
_HIDDEN = 0.25
"""The share of the signs hidden at each step, so that no example is learned by one of them alone."""
_SMALL_CLASS = 80
"""A class with fewer examples, as a newly added intent has, is shown more often."""


def fit(cases: Sequence[tuple[Signs, int]], classes: int) -> dict[str, list[float]]:
    """Each sign's weight for each class, by AdaGrad. The same cases always give the same weights."""
    sizes = Counter(wanted for _, wanted in cases)
    shown = [case for case in cases for _ in range(max(1, min(8, _SMALL_CLASS // sizes[case[1]])))]
    random.Random(0).shuffle(shown)
    rows = {name: row for row, name in enumerate(dict.fromkeys(name for signs, _ in shown for name in signs))}
    batches = [_batch(shown[start : start + _BATCH], rows) for start in range(0, len(shown), _BATCH)]
    weights = np.zeros((len(rows), classes), np.float32)
    squares, chance = np.full_like(weights, 0.3), np.random.default_rng(0)
    for _ in range(_PASSES):
        for used, values, wanted in batches:
            kept = (chance.random((len(used), 1)) > _HIDDEN).astype(np.float32)
            current = weights[used]
            error = _softmax(values @ (current * kept))
            error[np.arange(len(wanted)), wanted] -= 1
            slope = (values.T @ error) * kept
            squares[used] = seen = squares[used] + slope * slope
            weights[used] = current - _RATE * slope / np.sqrt(seen)
    return dict(zip(rows, (weights.astype(float) * (1 - _HIDDEN)).round(2).tolist(), strict=True))


def chances(weights: Mapping[str, Sequence[float]], signs: Signs) -> list[float]:
    known = [name for name in signs if name in weights]
    return _softmax(np.array([signs[name] for name in known]) @ np.array([weights[name] for name in known])).tolist()


def _batch(cases: Sequence[tuple[Signs, int]], rows: Mapping[str, int]) -> tuple[NDArray[Any], ...]:
    """The rows of the signs that these cases have, their values as a dense matrix, and the right classes."""
    used, columns = np.unique([rows[name] for signs, _ in cases for name in signs], return_inverse=True)
    values = np.zeros((len(cases), len(used)), np.float32)
    lines = np.repeat(np.arange(len(cases)), [len(signs) for signs, _ in cases])
    values[lines, columns] = [value for signs, _ in cases for value in signs.values()]
    return used, values, np.array([wanted for _, wanted in cases])


def _softmax(scores: NDArray[Any]) -> NDArray[Any]:
    odds = np.exp(scores - scores.max(axis=-1, keepdims=True))
    return odds / odds.sum(axis=-1, keepdims=True)
