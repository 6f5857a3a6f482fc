"""Finds the names that start with some letters."""

from qa_core.graph.index.reader import Index
from qa_core.graph.protocol import Name

_KEYS = 24
_LAST = "\U0010ffff"
# The first part ranks every whole name. The second adds surnames, which are not ranked, from a bounded scan.
_QUERY = """
    SELECT key FROM (SELECT rank FROM forwards WHERE letters >= ?1 AND letters < ?2 ORDER BY rank LIMIT ?3)
    CROSS JOIN keys USING (rank)
    UNION SELECT * FROM (
        SELECT key FROM (SELECT key, popularity FROM names WHERE key >= ?4 AND key < ?5 LIMIT 3000)
        ORDER BY popularity DESC LIMIT ?3
    )
"""


def starting_with(index: Index, start: str) -> list[Name]:
    """The meanings of the best known names that have this folded start, from the most popular."""
    letters = start.replace(" ", "")
    rows = index.rows(_QUERY, letters, letters + _LAST, _KEYS, start, start + _LAST)
    keys = [key for (key,) in rows if key.startswith(start)]
    return sorted((name for names in index.names(keys).values() for name in names), key=lambda name: -name.popularity)
