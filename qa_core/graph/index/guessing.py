"""Finds a name that is misspelt, misheard or given in part. Each way reads a few rows, whatever the graph's size."""

import string
from collections.abc import Iterator
from dataclasses import replace

from rapidfuzz.distance import OSA, Prefix

from qa_core import lang
from qa_core.graph.index.reader import Index, as_json
from qa_core.graph.protocol import Name
from qa_core.sound import sound_key, sound_similarity
from qa_core.text import fold

GUESSES = 8
"""The most meanings that are given for one name."""

_SHORTEST_PART = 3
_SHORTEST_MISSPELT = 4
_TWO_EDITS_FROM = 8
_LONGEST = 80
_NEIGHBOURS = 8
_KEYS = 6
_HOMOPHONES = 30
_LEAST_LIKENESS = 0.7
_ALMOST = 0.98

_NEIGHBOURS_QUERY = """
    SELECT letters, rank FROM (SELECT * FROM {0} WHERE letters >= ?1 ORDER BY letters LIMIT ?2) UNION ALL
    SELECT letters, rank FROM (SELECT * FROM {0} WHERE letters < ?1 ORDER BY letters DESC LIMIT ?2)
"""


def guess(index: Index, key: str, language: str, by_sound: bool) -> list[Name]:
    """The meanings of the names that resemble a folded name, from the likeliest."""
    if not _SHORTEST_PART <= len(key) <= _LONGEST:
        return []
    homophones = _homophones(index, key, language) if by_sound or len(key) >= _TWO_EDITS_FROM else []
    ways = [_misspelt(index, key, homophones), _partial(index, key)]
    if by_sound:
        heard = ((other, min(_ALMOST, sound_similarity(key, other, language))) for other in homophones)
        ways.append({other: likeness for other, likeness in heard if likeness >= _LEAST_LIKENESS})
    likeness: dict[str, float] = {}
    for way in ways:
        way.pop(key, None)
        for other in sorted(way, key=way.__getitem__, reverse=True)[:_KEYS]:
            likeness[other] = max(way[other], likeness.get(other, 0.0))
    guesses = [
        (likeness[other], name)
        for other, names in index.names(likeness).items()
        for name in names[:GUESSES]
        if name.kind != "acronym"
    ]
    best: dict[object, tuple[float, Name]] = {}
    for similarity, name in sorted([*guesses, *_familiar(index, key)], key=_promise, reverse=True):
        best.setdefault(name.term, (similarity, name))
    return [replace(name, similarity=round(similarity, 3)) for similarity, name in list(best.values())[:GUESSES]]


def _promise(guess: tuple[float, Name]) -> tuple[float, str]:
    """A thing ten times better known is worth about one more edit in a name of ten letters."""
    similarity, name = guess
    return similarity + 0.03 * name.popularity.bit_length(), name.text


def _misspelt(index: Index, key: str, homophones: list[str]) -> dict[str, float]:
    """Every name one edit away, and those two edits away that start, end or sound the same. Spaces do not count."""
    letters = key.replace(" ", "")
    if len(letters) < _SHORTEST_MISSPELT:
        return {}
    starts = index.rows(_NEIGHBOURS_QUERY.format("forwards"), letters, _NEIGHBOURS)
    ends = index.rows(_NEIGHBOURS_QUERY.format("backwards"), letters[::-1], _NEIGHBOURS)
    # A single edit lies after the longest known start at the latest, and before the longest known end.
    last = max((Prefix.similarity(letters, other) for other, _ in starts), default=0)
    first = len(letters) - max((Prefix.similarity(letters[::-1], other) for other, _ in ends), default=0) - 2
    edits = list(set(_edits(letters, max(first, 0), last)))
    query = "SELECT letters, rank FROM json_each(?) CROSS JOIN forwards ON letters = value"
    nearby = [*starts, *((other[::-1], rank) for other, rank in ends), *index.rows(query, as_json(edits))]
    allowed = 2 if len(letters) >= _TWO_EDITS_FROM else 1
    ranks = sorted({rank for other, rank in nearby if OSA.distance(letters, other, score_cutoff=allowed) <= allowed})
    query = "SELECT keys.key FROM json_each(?) CROSS JOIN keys ON rank = value"
    found = {}
    for other in [*(row[0] for row in index.rows(query, str(ranks))), *homophones]:
        distance = OSA.distance(letters, other.replace(" ", ""))
        # "Apollo 12" is not a slip for "Apollo 13".
        if distance <= allowed and _digits(other) == _digits(key):
            found[other] = min(_ALMOST, 1 - distance / max(len(key), len(other)))
    return found


def _edits(letters: str, first: int, last: int) -> Iterator[str]:
    for position in range(first, last + 1):
        head, tail = letters[:position], letters[position:]
        yield head + tail[1:]
        yield head + tail[1:2] + tail[:1] + tail[2:]
        for letter in string.ascii_lowercase:
            yield head + letter + tail
            yield head + letter + tail[1:]


def _digits(key: str) -> list[str]:
    return list(filter(str.isdigit, key))


def _partial(index: Index, key: str) -> dict[str, float]:
    """The best known names that hold all of these words: "harvard" is in "harvard university"."""
    query = """
        SELECT key FROM (SELECT rowid FROM words WHERE words MATCH ? ORDER BY rowid LIMIT ?) AS found
        CROSS JOIN keys ON rank = found.rowid
    """
    # A folded word holds no quote, so it cannot leave its string.
    words = " ".join(f'"{word}"' for word in key.split())
    return {
        other: (0.6 if other.startswith(key) else 0.5) + 0.3 * min(1.0, len(key) / len(other))
        for (other,) in index.rows(query, words, _KEYS)
    }


def _familiar(index: Index, key: str) -> Iterator[tuple[float, Name]]:
    """People with this surname whose first name is cut short, or whose middle name is added: "Liz Taylor"."""
    given, _, surname = key.rpartition(" ")
    if not given or given.count(" ") > 1:
        return
    first = given.partition(" ")[0]
    for name in index.names([surname]).get(surname, ()):
        known = fold(name.text).partition(" ")[0]
        fits = first in known if len(first) >= _SHORTEST_PART else first == known[:1]
        if fits and name.kind == "surname" and known != surname:
            yield 0.8, name


def _homophones(index: Index, key: str, language: str) -> list[str]:
    sound = sound_key(key, language) if language in lang.LANGUAGES else ""
    query = "SELECT key FROM sounds CROSS JOIN keys USING (rank) WHERE language = ? AND sound = ? ORDER BY rank LIMIT ?"
    return [other for (other,) in index.rows(query, language, sound, _HOMOPHONES)] if sound else []
