"""A header in whole words: "CRS_DESCRIPTION" beside a table of courses is the course description."""

from collections.abc import Sequence
from functools import cache

from qa_core import lang
from qa_core.graph.loading.sheets.grid import header_key, sheet_words
from qa_core.graph.loading.sheets.keys import is_clipped
from qa_core.graph.loading.sheets.sheet import singular

# On the Zipf scale, where 3 is once in a million words and 5 is once in ten thousand.
_RARE, _KNOWN, _COMMON = 2.3, 3.7, 4.3
_SHORTEST_PART = 3


def spelt_out(label: str, tables: Sequence[str]) -> str:
    """`tables` are the names that a word may be short for: the column's own table first, or the one it links to."""
    words = [part for word in label.split() for part in _unglued(word)]
    nouns = [word for name in tables for word in header_key(name).split()]
    found = [next((noun for noun in nouns if _is_short_for(word, noun)), word) for word in words]
    # As in "pName", of a player.
    if len(words) > 1 and nouns and words[0] == nouns[0][0] and words[0] not in sheet_words("letters"):
        found[0] = nouns[0]
    return " ".join(word if word == old else _one(word) for word, old in zip(found, words, strict=True))


@cache
def _frequency(word: str) -> float:
    from wordfreq import zipf_frequency

    return max(zipf_frequency(word, language) for language in lang.LANGUAGES)


def _one(noun: str) -> str:
    """Tables are often called in the plural."""
    import simplemma

    return str(simplemma.lemmatize(noun, lang=lang.LANGUAGES)).lower() if noun[-1] in "sx" else noun


def _is_short_for(word: str, noun: str) -> bool:
    clipped = word.isalpha() and singular(word) != singular(noun) and is_clipped(word, noun)
    return clipped and word not in sheet_words("keys") and _frequency(word) < _COMMON


def _unglued(word: str) -> list[str]:
    """As "hire date" for "hiredate"."""
    if not word.isalpha() or len(word) < 2 * _SHORTEST_PART or _frequency(word) > _RARE:
        return [word]
    cuts = [[word[:at], word[at:]] for at in range(_SHORTEST_PART, len(word) - _SHORTEST_PART + 1)]
    if word[-2:] in sheet_words("keys") and word[-2:] not in sheet_words("letters"):
        return [word[:-2], word[-2:]]
    best = max(cuts, key=lambda parts: min(map(_frequency, parts)))
    return best if min(map(_frequency, best)) >= _KNOWN else [word]
