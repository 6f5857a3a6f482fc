"""The index's tables, and how values are packed into them. `folder.FORMAT` is their version."""

from hashlib import blake2b

from qa_core.graph.query import Literal, Term

ANYTHING = 0
HUB = 64
"""A node is a hub of the properties that it is the object of more often than this."""

_DIGEST = blake2b(digest_size=8)

TABLES = """
-- A node is an IRI or a short string. Its edges are pairs of 32-bit numbers: 2 * property + inverse, and a count.
CREATE TABLE nodes (id INTEGER PRIMARY KEY, node TEXT, classes INT, popularity INT, labels TEXT, edges BLOB);
-- The sorted ids of the nodes that an edge leads to one target, in chunks. The target is a hub, a class or ANYTHING.
CREATE TABLE postings (target INT, edge INT, ids BLOB);
CREATE INDEX postings_by_target ON postings (target, edge);
-- The key is a folded name, and the place counts from its most popular meaning.
CREATE TABLE names (
    key TEXT, place INT, node TEXT, text TEXT, kind TEXT, language TEXT, classes INT, popularity INT,
    PRIMARY KEY (key, place)
) WITHOUT ROWID;
-- The keys that may be guessed, from the most popular, and the ways to reach them.
CREATE TABLE keys (rank INTEGER PRIMARY KEY, key TEXT);
CREATE TABLE forwards (letters TEXT, rank INT, PRIMARY KEY (letters, rank)) WITHOUT ROWID;
CREATE TABLE backwards (letters TEXT, rank INT, PRIMARY KEY (letters, rank)) WITHOUT ROWID;
CREATE TABLE sounds (language TEXT, sound TEXT, rank INT, PRIMARY KEY (language, sound, rank)) WITHOUT ROWID;
CREATE VIRTUAL TABLE words USING fts5(key, content='', detail=none, columnsize=0, tokenize="ascii tokenchars '+#'");
-- The rest is JSON. A class set is the classes that are stated of some node.
CREATE TABLE class_sets (id INTEGER PRIMARY KEY, stated TEXT, closed TEXT);
CREATE TABLE documents (name TEXT PRIMARY KEY, content TEXT);
"""


def node_key(term: Term) -> str:
    """No IRI starts with a quote, so a string can share their table."""
    return term if isinstance(term, str) else f'"{term.language}"{term.value}'


def node_id(key: str) -> int:
    """A hash, so that a load needs no dictionary. With 64 bits, 50 million nodes collide once in 15,000 graphs."""
    digest = _DIGEST.copy()
    digest.update(key.encode("utf-8", "replace"))
    return int.from_bytes(digest.digest(), "little", signed=True)


def node_term(key: str) -> Term:
    if not key.startswith('"'):
        return key
    _, language, value = key.split('"', 2)
    return Literal(value, "", language)
