"""Finds a name that is misspelt, misheard or given in part. Each way reads a few rows, whatever the graph's size."""

from collections.abc import Iterator

from rapidfuzz.distance import OSA, Prefix

from qa_core import lang
from qa_core.graph.index.famous import nearly_homophones
from qa_core.graph.index.reader import Index, as_json
from qa_core.graph.likeness import GUESSES, TWO_EDITS_FROM, as_heard, as_misspelt, as_part, likeliest, single_edits
from qa_core.graph.protocol import Name
from qa_core.sound import sound_key
from qa_core.text import fold

_SHORTEST_PART = 3
_SHORTEST_MISSPELT = 4
_LONGEST = 80
_NEIGHBOURS = 8
_KEYS = 6
_HOMOPHONES = 30

_NEIGHBOURS_QUERY = """
    SELECT letters, rank FROM (SELECT * FROM {0} WHERE letters >= ?1 ORDER BY letters LIMIT ?2) UNION ALL
    SELECT letters, rank FROM (SELECT * FROM {0} WHERE letters < ?1 ORDER BY letters DESC LIMIT ?2)
"""


def guess(index: Index, key: str, language: str, by_sound: bool) -> list[Name]:
    """The meanings of the names that resemble a folded name, from the likeliest."""
    if not _SHORTEST_PART <= len(key) <= _LONGEST:
        return []
    homophones = _homophones(index, key, language) if by_sound or len(key) >= TWO_EDITS_FROM else []
    nearly = nearly_homophones(index, key, language) if by_sound and language in lang.LANGUAGES else []
    ways = [
        {other: as_misspelt(key, other) for other in (*_spelt_alike(index, key), *homophones)},
        {other: as_part(key, other) for other in _holding(index, key)},
        {other: as_heard(key, other, language) for other in (*homophones, *nearly) if by_sound},
    ]
    likeness: dict[str, float] = {}
    for way in ways:
        others = [other for other, similarity in way.items() if similarity and other != key]
        for other in sorted(others, key=way.__getitem__, reverse=True)[:_KEYS]:
            likeness[other] = max(way[other], likeness.get(other, 0.0))
    guesses = [
        (likeness[other], name)
        for other, names in index.names(likeness).items()
        for name in names[:GUESSES]
        if name.kind != "acronym"
    ]
    return likeliest([*guesses, *_familiar(index, key)])


def _spelt_alike(index: Index, key: str) -> list[str]:
    """Every name one edit away, and those two edits away that start or end the same. Spaces do not count."""
    letters = key.replace(" ", "")
    if len(letters) < _SHORTEST_MISSPELT:
        return []
    starts = index.rows(_NEIGHBOURS_QUERY.format("forwards"), letters, _NEIGHBOURS)
    ends = index.rows(_NEIGHBOURS_QUERY.format("backwards"), letters[::-1], _NEIGHBOURS)
    # A single edit lies after the longest known start at the latest, and before the longest known end.
    last = max((Prefix.similarity(letters, other) for other, _ in starts), default=0)
    first = len(letters) - max((Prefix.similarity(letters[::-1], other) for other, _ in ends), default=0) - 2
    edits = list(set(single_edits(letters, max(first, 0), last)))
    query = "SELECT letters, rank FROM json_each(?) CROSS JOIN forwards ON letters = value"
    nearby = [*starts, *((other[::-1], rank) for other, rank in ends), *index.rows(query, as_json(edits))]
    ranks = sorted({rank for other, rank in nearby if OSA.distance(letters, other, score_cutoff=2) <= 2})
    query = "SELECT keys.key FROM json_each(?) CROSS JOIN keys ON rank = value"
    return [other for (other,) in index.rows(query, str(ranks))]


def _holding(index: Index, key: str) -> list[str]:
    """The best known names that hold all of these words: "harvard" is in "harvard university"."""
    query = """
        SELECT key FROM (SELECT rowid FROM words WHERE words MATCH ? ORDER BY rowid LIMIT ?) AS found
        CROSS JOIN keys ON rank = found.rowid
    """
    # A folded word holds no quote, so it cannot leave its string.
    words = " ".join(f'"{word}"' for word in key.split())
    return [other for (other,) in index.rows(query, words, _KEYS)]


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
