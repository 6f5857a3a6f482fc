"""Names looked for as they may be spelt, which any endpoint can do through its ordinary indexes.

A request holds only so much, so each function takes the likeliest names first.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from itertools import chain, islice, zip_longest
from urllib.parse import quote

from qa_core.graph.endpoint import queries, spelling
from qa_core.graph.endpoint.conventions import Habits
from qa_core.graph.endpoint.hits import NO_VALUES
from qa_core.graph.index.roles import role_of
from qa_core.graph.profiles import dbpedia
from qa_core.graph.query import Literal
from qa_core.graph.schema import Schema
from qa_core.text import fold

_LABELS = 1500
_LABELS_BESIDE_INDEX = 120
_LISTS = 6
_VALUES = 600
_ADDRESSES = 1200
_SHARE_FOR_VIRTUOSO = 6
"""Virtuoso is slow to compile a long list, and gets this many times fewer values and addresses."""
_VALUE_PROPERTIES = 100


def texts(names: Sequence[str], schema: Schema, habits: Habits) -> list[str]:
    """Queries for the things that have one of these names, and for the strings that are the value of some fact."""
    if not habits.text_index:
        return [*labels(names, schema, habits), *values(names, schema, habits)]
    # The text index finds a name by its telling words, whatever function words it starts or ends with.
    names = [name for name in names if spelling.stands_alone(name)]
    ways = [[*spelling.variants(name, thorough=False), name.lower()] for name in names]
    in_turn = filter(None, chain.from_iterable(zip_longest(*ways)))
    literals = [*_lists(names, schema), *_literals(in_turn, habits)]
    return queries.named_or_valued(literals[:_LABELS_BESIDE_INDEX], habits.naming)


def _lists(names: Sequence[str], schema: Schema) -> list[Literal]:
    pages = names[:_LISTS] if dbpedia.DISAMBIGUATES in schema.properties else ()
    return [Literal(spelling.title(name) + dbpedia.DISAMBIGUATION, "", "en") for name in pages if name.isprintable()]


def labels(names: Sequence[str], schema: Schema, habits: Habits) -> list[str]:
    """Queries for the things that have one of these names, and the disambiguation pages that list them."""
    lists = _lists(names, schema)
    limit = _LABELS_BESIDE_INDEX if habits.text_index else _LABELS
    return queries.named([*lists, *spelt_out(names, habits, limit - len(lists))], habits.naming, habits.virtuoso)


def spelt_out(names: Sequence[str], habits: Habits, limit: int) -> list[Literal]:
    """The labels that these names may be."""
    spelt = (text for name in names for text in spelling.variants(name, thorough=not habits.text_index))
    return list(islice(_literals(spelt, habits), limit))


def values(names: Sequence[str], schema: Schema, habits: Habits) -> list[str]:
    """Queries for the strings that are the value of one of the most used text properties."""
    counts = {iri: p.count * p.kinds["text"] for iri, p in schema.properties.items() if "text" in p.kinds}
    quotable = sorted((iri for iri in counts if role_of(iri) not in NO_VALUES), key=lambda iri: (-counts[iri], iri))
    spelt = (text for name in names for text in (name, name.capitalize(), name.title(), name.lower()))
    literals = list(islice(_literals(spelt, habits), _allowed(_VALUES, habits)))
    return queries.valued(literals, quotable[:_VALUE_PROPERTIES], habits.virtuoso) if quotable else []


def addresses(names: Sequence[str], schema: Schema, habits: Habits) -> list[str]:
    """A query for the things with no label, by the IRI that each name would give them."""
    limit, yago = _allowed(_ADDRESSES, habits), dbpedia.PERSON in schema.classes
    names = [name for name in names if spelling.stands_alone(name) or not habits.text_index]
    iris = list(dict.fromkeys(iri for name in names[:limit] for iri in _iris(name, habits.namespaces, yago=yago)))
    return [queries.addressed(iris[:limit])] if iris else []


def _allowed(limit: int, habits: Habits) -> int:
    return limit // _SHARE_FOR_VIRTUOSO if habits.virtuoso else limit


def _literals(spelt: Iterable[str], habits: Habits) -> Iterator[Literal]:
    """Virtuoso ends a query at a NUL, and no name holds a control character."""
    seen = set()
    for text in spelt:
        if text.isprintable() and text not in seen:
            seen.add(text)
            yield from (Literal(text, *form) for form in habits.forms)


def _iris(name: str, namespaces: Sequence[str], *, yago: bool) -> Iterator[str]:
    typed, plain = spelling.split(name), fold(name).split()
    capitalised = [word[0].upper() + word[1:] for word in typed]
    if yago and len(typed) > 1:
        yield from (start + "".join(capitalised) for start in (dbpedia.YAGO, dbpedia.WIKICAT))
    ways = (typed, capitalised, plain, [word.capitalize() for word in plain])
    for namespace in namespaces:
        for local in (mark.join(words) for words in ways for mark in ("", "_", "-")):
            yield from (namespace + local, namespace + quote(local))
