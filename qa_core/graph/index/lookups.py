"""Sorts the names into the tables that find them: whole, misspelt, in part and by sound."""

import itertools
import sqlite3
from collections.abc import Callable, Iterable, Iterator
from operator import itemgetter
from typing import Any

from qa_core import lang
from qa_core.sound import sound_key

UNSORTED = """
CREATE TEMP TABLE unsorted (key, node, text, kind, language, classes, popularity);
CREATE TEMP TABLE pointers (page INT, target INT);
CREATE TEMP TABLE pointer_names (page INT, key, text, language);
CREATE TEMP TABLE unranked (key, popularity);
"""

MEANINGS = 12
"""How many meanings of a name are kept, beside those whose very label it is."""

_MEANINGS_OF_A_KIND = {"acronym": 3, "surname": 8, "value": 3}
SURENESS = {kind: n for n, kind in enumerate(("label", "demonym", "short", "alias", "surname", "acronym"))}
_MOST_LABELS = 1000
_BEST_KNOWN = 250_000
"""How many names can be found by sound. A misheard name is only worth guessing if it is well known."""

# A redirect may lead to a disambiguation page, or the other way round, so a second step is followed.
_FOLLOW_POINTERS = """
INSERT INTO unsorted
SELECT key, node, text, 'alias', language, classes, popularity
FROM pointer_names AS name
JOIN pointers AS first ON first.page = name.page
LEFT JOIN pointers AS second ON second.page = first.target
JOIN nodes ON id = coalesce(second.target, first.target)
"""
_STEPS = (
    "INSERT INTO keys (key) SELECT key FROM unranked ORDER BY popularity DESC, key",
    "INSERT INTO forwards SELECT replace(key, ' ', ''), rank FROM keys ORDER BY 1, 2",
    "INSERT INTO backwards SELECT backwards(key), rank FROM keys ORDER BY 1, 2",
    "INSERT INTO words (rowid, key) SELECT rank, key FROM keys WHERE key LIKE '% %'",
    "INSERT INTO words (words) VALUES ('optimize')",
    *(
        f"INSERT INTO sounds SELECT '{ear}', sound_key(key, '{ear}'), rank FROM keys"
        f" WHERE rank <= {_BEST_KNOWN} ORDER BY 2, 3"
        for ear in sorted(lang.LANGUAGES)
    ),
)


def write_lookups(database: sqlite3.Connection, progress: Callable[[float], None]) -> None:
    database.create_function("backwards", 1, lambda key: key.replace(" ", "")[::-1])
    database.create_function("sound_key", 2, sound_key)
    database.execute("PRAGMA threads=2")
    progress(0.0)
    database.execute("CREATE INDEX temp.by_page ON pointers (page)")
    database.execute(_FOLLOW_POINTERS)
    rows = database.execute("SELECT * FROM unsorted ORDER BY key, popularity DESC, node")
    database.executemany("INSERT INTO names VALUES (?, ?, ?, ?, ?, ?, ?, ?)", _names(rows))
    database.execute(
        "INSERT INTO unranked SELECT key, max(popularity) FROM names"
        " WHERE kind != 'acronym' AND key GLOB '*[^0-9 ]*' GROUP BY key"
    )
    for done, step in enumerate(_STEPS, 2):
        progress(done / (len(_STEPS) + 2))
        database.execute(step)
    progress(1.0)


def keeps(kind: str, nth: int, place: int) -> bool:
    """Whether a name keeps its `nth` meaning of some kind, when it already has `place` more popular ones."""
    if kind in ("label", "category", "demonym"):
        return nth <= _MOST_LABELS
    return place < MEANINGS and nth <= _MEANINGS_OF_A_KIND.get(kind, MEANINGS)


def _names(rows: Iterable[Any]) -> Iterator[tuple[Any, ...]]:
    for key, group in itertools.groupby(rows, itemgetter(0)):
        meanings = list(itertools.islice(group, 2))
        if len(meanings) == 1:
            yield key, 0, *meanings[0][1:]
            continue
        place = 0
        kinds: dict[str, int] = {}
        for _, spellings in itertools.groupby(itertools.chain(meanings, group), itemgetter(1)):
            row = min(spellings, key=_sureness)
            kind = row[3]
            kinds[kind] = kinds.get(kind, 0) + 1
            if keeps(kind, kinds[kind], place):
                yield key, place, *row[1:]
                place += 1


def _sureness(row: Any) -> int:
    return SURENESS.get(row[3], 0)
