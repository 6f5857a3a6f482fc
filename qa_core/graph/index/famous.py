"""Finds a well-known name that was heard with a sound missing, added or changed, which its sound key would not find."""

from collections import defaultdict
from weakref import WeakKeyDictionary

from rapidfuzz import process
from rapidfuzz.distance import Indel

from qa_core.graph.index.reader import Index
from qa_core.sound import rough_sounds, sound_similarity

_FAMOUS = 25_000
_FEWEST_SOUNDS = 5
_CANDIDATES = 8
_LEAST = 0.8

# For each index and ear, the names and their sounds under their first sound, which is seldom the one misheard.
_tables: WeakKeyDictionary[Index, dict[str, dict[str, dict[str, str]]]] = WeakKeyDictionary()


def nearly_homophones(index: Index, key: str, language: str) -> list[str]:
    sounds = rough_sounds(key, language)
    if len(sounds) < _FEWEST_SOUNDS:
        return []
    choices = _table(index, language).get(sounds[0], {})
    near = process.extract(sounds, choices, scorer=Indel.normalized_similarity, score_cutoff=_LEAST, limit=_CANDIDATES)
    return [other for _, _, other in near if sound_similarity(key, other, language) >= _LEAST]


def _table(index: Index, language: str) -> dict[str, dict[str, str]]:
    ears = _tables.setdefault(index, {})
    if language not in ears:
        table: dict[str, dict[str, str]] = defaultdict(dict)
        for (key,) in index.rows("SELECT key FROM keys WHERE rank <= ?", _FAMOUS):
            sounds = rough_sounds(key, language)
            table[sounds[:1]][key] = sounds
        ears[language] = table
    return ears[language]
