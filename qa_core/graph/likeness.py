"""How much one folded name resembles another. Each measure is 0 when it does not apply, and always below 1."""

import string
from collections.abc import Iterable, Iterator
from dataclasses import replace

from rapidfuzz.distance import OSA

from qa_core.graph.protocol import Name
from qa_core.sound import sound_similarity

GUESSES = 8
"""The most meanings that are given for one name."""
TWO_EDITS_FROM = 8

_LEAST_BY_SOUND = 0.7
_ALMOST = 0.98


def single_edits(letters: str, first: int, last: int) -> Iterator[str]:
    """Every string that one slip between these positions would give."""
    for position in range(first, last + 1):
        head, tail = letters[:position], letters[position:]
        yield head + tail[1:]
        yield head + tail[1:2] + tail[:1] + tail[2:]
        for letter in string.ascii_lowercase:
            yield head + letter + tail
            yield head + letter + tail[1:]


def as_misspelt(key: str, other: str) -> float:
    """One edit is allowed, or two in a long name. Spaces do not count."""
    letters = key.replace(" ", "")
    distance = OSA.distance(letters, other.replace(" ", ""))
    # "Apollo 12" is not a slip for "Apollo 13".
    same_digits = list(filter(str.isdigit, key)) == list(filter(str.isdigit, other))
    if distance > (2 if len(letters) >= TWO_EDITS_FROM else 1) or not same_digits:
        return 0.0
    return min(_ALMOST, 1 - distance / max(len(key), len(other)))


def as_part(key: str, other: str) -> float:
    """All the words of one are in the other, best at its start: "harvard" and "harvard university"."""
    if not set(key.split()) <= set(other.split()):
        return 0.0
    return (0.6 if other.startswith(key) else 0.5) + 0.3 * min(1.0, len(key) / len(other))


def as_heard(key: str, other: str, language: str) -> float:
    likeness = min(_ALMOST, sound_similarity(key, other, language))
    return likeness if likeness >= _LEAST_BY_SOUND else 0.0


def likeliest(guesses: Iterable[tuple[float, Name]]) -> list[Name]:
    """The best guess at each thing, from the likeliest."""
    best: dict[object, tuple[float, Name]] = {}
    for similarity, name in sorted(guesses, key=_promise, reverse=True):
        best.setdefault(name.term, (similarity, name))
    return [replace(name, similarity=round(similarity, 3)) for similarity, name in list(best.values())[:GUESSES]]


def _promise(guess: tuple[float, Name]) -> tuple[float, str]:
    """A thing ten times better known is worth about one more edit in a name of ten letters."""
    similarity, name = guess
    return similarity + 0.03 * name.popularity.bit_length(), name.text
