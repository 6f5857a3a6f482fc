"""Words that mean nearly the same, within a language and across two, from WordNet and from word vectors.

Both are worked out ahead of time by `qa_core.learning.thesaurus`, so a look-up needs neither.
"""

from __future__ import annotations

from collections.abc import Mapping
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

from qa_core import lang
from qa_core.errors import InputError

VERSION = 1
FILE_NAME = "thesaurus.npz"
_STEPS = 50
"""Scores are stored as whole fiftieths, which compress well."""


class Relatedness(NamedTuple):
    """From 0 (that source does not relate the two words) to 1."""

    wordnet: float
    vectors: float


Table = Mapping[str, Mapping[str, Relatedness]]


class Thesaurus:
    """One language's file: for each target language, a sparse matrix in compressed rows."""

    def __init__(self, path: Path) -> None:
        import numpy as np

        with np.load(path) as file:
            if (version := int(file["version"])) != VERSION:
                raise InputError(f"{path} is a thesaurus of version {version}, and this Causerie reads {VERSION}.")
            self._arrays = dict(file)

    def related(self, word: str, target: str) -> Mapping[str, Relatedness]:
        words, key = self._arrays["words"], word.encode()
        row = int(words.searchsorted(key))
        if f"{target}.words" not in self._arrays or row == len(words) or words[row] != key:
            return {}
        start, end = self._arrays[f"{target}.rows"][row : row + 2]
        others = self._arrays[f"{target}.words"][self._arrays[f"{target}.columns"][start:end]].tolist()
        scores = self._arrays[f"{target}.scores"][:, start:end] / _STEPS
        return dict(zip(map(bytes.decode, others), map(Relatedness, *scores.tolist()), strict=True))


@cache
def _shipped(language: str) -> Thesaurus | None:
    path = lang.FOLDER / language / FILE_NAME
    return Thesaurus(path) if path.exists() else None


def related(word: str, language: str, target: str = "en") -> Mapping[str, Relatedness]:
    """The folded lemmas of `target` that a folded lemma of `language` may stand for: "mourir" gives "death"."""
    thesaurus = _shipped(language)
    return thesaurus.related(word, target) if thesaurus else {}


def save(path: Path, tables: Mapping[str, Table]) -> None:
    """Write one language's tables, which are given by target language."""
    import numpy as np

    words = sorted({word for table in tables.values() for word in table})
    arrays: dict[str, Any] = {"version": VERSION, "words": np.array([word.encode() for word in words])}
    for target, table in tables.items():
        rows = [sorted(table.get(word, {}).items()) for word in words]
        others = sorted({other for row in rows for other, _ in row})
        column = {other: index for index, other in enumerate(others)}
        arrays |= {
            f"{target}.words": np.array([other.encode() for other in others]),
            f"{target}.rows": np.cumsum([0, *map(len, rows)], dtype=np.uint32),
            f"{target}.columns": np.array([column[other] for row in rows for other, _ in row], np.uint16),
            f"{target}.scores": np.rint(np.array([s for row in rows for _, s in row]).T * _STEPS).astype(np.uint8),
        }
    np.savez_compressed(path, **arrays)
