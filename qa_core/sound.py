"""How a name sounds, so that "Jack Carowack" finds Jack Kerouac.

Each word is pronounced by the rules in `lang/<language>/sounds.yml`, and the words are then run together, since a
recogniser cuts an unknown name wherever it likes. Graph folders store these keys: a change to what this module or its
rules return calls for a new version of the index.
"""

import re
from collections.abc import Callable
from functools import cache, lru_cache

from rapidfuzz.distance import Indel

from qa_core import lang

# Sounds that differ only by voicing, and the two nasals, are the ones that get mistaken for each other.
# S is the sound of "sh", Z that of the French "j".
_ALIKE = str.maketrans("bdgvzZmeu", "ptkfsSnio")
_NO_VOWELS = str.maketrans("", "", "aio")
_REPEAT = re.compile(r"(\D)(?=\1)")
# Fewer consonants than this fit thousands of names, so a short name keeps its vowels.
_TELLING = 4
_ROMAN = {
    "x" * tens + units: str(10 * tens + value)
    for tens in range(3)
    for value, units in enumerate(["", "i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix"])
    if tens or value
}


def sound_key(folded_name: str, language: str) -> str:
    """A key that a name shares with its likely mishearings, to the ear of that language. Empty if it is silent."""
    sounds = rough_sounds(folded_name, language)
    consonants = _REPEAT.sub("", sounds.translate(_NO_VOWELS))
    return consonants if len(consonants) >= _TELLING else sounds


def rough_sounds(folded_name: str, language: str) -> str:
    """A name's sounds, a letter each, with those that get mistaken for each other made the same."""
    return _REPEAT.sub("", _pronounce(folded_name, language).translate(_ALIKE))


def sound_similarity(folded_name: str, other: str, language: str) -> float:
    """How alike two names sound, from 0 to 1: finer than the key, to rank the names that share one."""
    exact = Indel.normalized_similarity(*(_REPEAT.sub("", _pronounce(name, language)) for name in (folded_name, other)))
    rough = Indel.normalized_similarity(rough_sounds(folded_name, language), rough_sounds(other, language))
    return (exact + rough) / 2


def _pronounce(folded_name: str, language: str) -> str:
    return "".join(map(_reader(language), folded_name.split()))


@cache
def _reader(language: str) -> Callable[[str], str]:
    """The function that pronounces one word of a language."""
    data = lang.data(language, "sounds")
    whole = _ROMAN | {word: str(number) for number, words in data["numbers"].items() for word in words}
    spellings = re.compile("|".join(f"{spelling}()" for spelling in data["rules"]))
    sounds = ["", *data["rules"].values()]

    def sound(match: re.Match[str]) -> str:
        return sounds[match.lastindex or 0]

    @lru_cache(maxsize=1 << 16)
    def read(word: str) -> str:
        return whole.get(word) or spellings.sub(sound, word)

    return read
