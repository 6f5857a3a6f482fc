"""WordNet's variants of a word (SemGraphQA), scored by ReMatch's measures."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from qa_core.errors import InputError

_FILES = {"n": "noun", "v": "verb", "a": "adj"}
_SENSE_KEY_PARTS = {"1": "n", "2": "v", "3": "a", "5": "a"}
_HYPERNYM, _ANTONYM, _SIMILAR, _ATTRIBUTE = "@", "!", "&", "="
_VARIANTS = {"+", _ATTRIBUTE, "\\", "<"}
"""Derivation (die, death), attribute (high, height), pertainym (urban, city) and participle."""

_DEEPEST = 19
_HYPERNYM_STEPS = 2
_VARIANT, _VARIANT_OF_SYNONYM, _SIMILAR_ADJECTIVE = 0.95, 0.75, 0.6

Key = tuple[str, str]
"""A part of speech and an offset in its file."""


@dataclass(frozen=True, slots=True)
class Pointer:
    symbol: str
    target: Key
    source_word: int
    target_word: int
    """Counted from 1; 0 when the pointer joins whole synsets."""


@dataclass(frozen=True, slots=True)
class Synset:
    words: tuple[str, ...]
    pointers: tuple[Pointer, ...]


def taxonomic_similarity(steps: int, depth: int) -> float:
    """The mean of the path, Wu-Palmer and Leacock-Chodorow measures, to an ancestor that lies at this depth."""
    path = 1 / (1 + steps)
    wu_palmer = 2 * depth / (2 * depth + steps)
    leacock_chodorow = 1 - math.log(1 + steps) / math.log(2 * _DEEPEST)
    return (path + wu_palmer + leacock_chodorow) / 3


class WordNet:
    """The database files of WordNet 3.0, as Debian's `wordnet-base` installs them."""

    def __init__(self, folder: Path) -> None:
        if not (folder / "data.noun").is_file():
            raise InputError(f"There is no WordNet database in {folder}.")
        self._synsets = {
            (part, fields[0]): _synset(fields)
            for part, name in _FILES.items()
            for fields in _records(folder / f"data.{name}")
        }
        counts = {
            (key.partition("%")[0], _SENSE_KEY_PARTS.get(key.partition("%")[2][0]), int(number) - 1): int(count)
            for key, number, count in _records(folder / "cntlist.rev")
        }
        uses: dict[str, dict[Key, float]] = defaultdict(dict)
        for part, name in _FILES.items():
            for word, _, senses, *rest in _records(folder / f"index.{name}"):
                for rank, offset in enumerate(rest[-int(senses) :]):
                    # WordNet's capitalised words are names, which a label word is not.
                    if word in self._synsets[part, offset].words:
                        uses[word][part, offset] = counts.get((word, part, rank), 0) + 1 / (1 + rank)
        self.senses = {
            word: {key: (count / max(found.values())) ** 0.2 for key, count in found.items()}
            for word, found in uses.items()
        }
        """How usual each sense of a word is, from 0 to 1."""
        self._depth = cache(self._measure_depth)

    def related(self, word: str) -> dict[str, float]:
        """Synonyms, variants and near hypernyms, each discounted when it needs a rare sense of either word."""
        found: dict[str, float] = {}
        for key, usual in self.senses.get(word, {}).items():
            for other, other_key, score in self._neighbours(word, key):
                if other != word and other_key in self.senses.get(other, ()):
                    found[other] = max(found.get(other, 0.0), score * usual * self.senses[other][other_key])
        return found

    def antonyms(self, word: str) -> set[str]:
        return {
            other
            for key in self.senses.get(word, ())
            for pointer in self._pointers(key, _ANTONYM)
            for other in self._synsets[pointer.target].words
        }

    def _neighbours(self, word: str, key: Key) -> Iterator[tuple[str, Key, float]]:
        synset = self._synsets[key]
        yield from ((other, key, 1.0) for other in synset.words)
        for pointer in self._pointers(key, _SIMILAR, *_VARIANTS):
            # "Height" has both "high" and "low", so an attribute is only followed from its adjective.
            if pointer.symbol == _ATTRIBUTE and key[0] == "n":
                continue
            own = pointer.source_word in {0, synset.words.index(word) + 1}
            for number, other in enumerate(self._synsets[pointer.target].words, 1):
                direct = own and pointer.target_word in {0, number}
                score = _VARIANT if direct else _VARIANT_OF_SYNONYM
                yield other, pointer.target, _SIMILAR_ADJECTIVE if pointer.symbol == _SIMILAR else score
        # A question's word may be narrower than a label ("son" for child), and is seldom wider.
        level = [key]
        for steps in range(1, _HYPERNYM_STEPS + 1):
            level = [pointer.target for each in level for pointer in self._pointers(each, _HYPERNYM)]
            for ancestor in level:
                score = taxonomic_similarity(steps, self._depth(ancestor))
                yield from ((other, ancestor, score) for other in self._synsets[ancestor].words)

    def _pointers(self, key: Key, *symbols: str) -> list[Pointer]:
        return [p for p in self._synsets[key].pointers if p.symbol in symbols and p.target in self._synsets]

    def _measure_depth(self, key: Key) -> int:
        # WordNet 3.0 has a cycle among its verbs, so the climb is bounded.
        for depth in range(1, _DEEPEST):
            if not (parents := self._pointers(key, _HYPERNYM)):
                return depth
            key = parents[0].target
        return _DEEPEST


def _records(path: Path) -> Iterator[list[str]]:
    """The fields of each line, without the licence at the top and the gloss at the end."""
    for line in path.read_text(encoding="utf-8").splitlines():
        if not line.startswith(" "):
            yield line.partition("|")[0].split()


def _synset(fields: list[str]) -> Synset:
    end = 4 + 2 * int(fields[3], 16)
    words = tuple(word.partition("(")[0] for word in fields[4:end:2])
    quads = (fields[start : start + 4] for start in range(end + 1, end + 1 + 4 * int(fields[end]), 4))
    pointers = tuple(
        Pointer(symbol, (part.replace("s", "a"), offset), int(ends[:2], 16), int(ends[2:], 16))
        for symbol, offset, part, ends in quads
    )
    return Synset(words, pointers)
