"""From the text that an endpoint matched, to the names that it gives to things."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace

from qa_core.graph.endpoint.client import Row, integer, text
from qa_core.graph.endpoint.sampling import as_text
from qa_core.graph.endpoint.services import Suggestion
from qa_core.graph.endpoint.things import Thing
from qa_core.graph.index import naming
from qa_core.graph.index.lookups import SURENESS, keeps
from qa_core.graph.index.roles import Role, is_people, role_of
from qa_core.graph.profiles import dbpedia
from qa_core.graph.protocol import Name, NameKind
from qa_core.graph.query import Edge, Literal
from qa_core.graph.schema import Schema
from qa_core.graph.vocabulary import is_metaclass
from qa_core.text import fold

NO_VALUES = (Role.LABEL, Role.PLAIN_NAME, Role.DESCRIPTION, Role.HOUSEKEEPING)
"""The properties whose strings no question quotes as a value."""

_DESCRIBED = 30
_POINTERS = (Edge(dbpedia.REDIRECTS), Edge(dbpedia.DISAMBIGUATES))
_SAYS_NOTHING = (Role.LABEL, Role.TYPE, Role.POINTER, Role.HOUSEKEEPING, Role.DESCRIPTION)


@dataclass(frozen=True, slots=True)
class Hit:
    """A key by which a thing may be known, before anything else is known of the thing."""

    iri: str
    key: str
    text: str
    kind: NameKind
    language: str
    fame: int = field(default=0, compare=False)
    """What the search itself knew of how well known the thing is."""


def from_rows(rows: Iterable[Row]) -> Iterator[Hit]:
    """The hits in the result of `queries.hits`."""
    for row in rows:
        iri, label = text(row.get("s")), row.get("text")
        if iri == row.get("p"):  # a plain value
            continue
        if isinstance(label, Literal):
            role, _, name, language = as_text(text(row.get("p")), label)
        else:
            role, name, language = Role.LABEL, dbpedia.title(iri), ""
        yield from (replace(hit, fame=integer(row.get("fame"))) for hit in _spelt(iri, role, name, language))
        for target in (row.get("then") or row.get("redirected"), row.get("next") or row.get("listed")):
            if isinstance(target, str):
                yield Hit(target, fold(naming.without_bracket(name)), name, "alias", language)
                yield from _spelt(target, Role.LABEL, dbpedia.title(target), "")


def value_edges(rows: Iterable[Row]) -> dict[Literal, dict[Edge, int]]:
    """The plain values in that result, with the edges that lead to each."""
    found: defaultdict[Literal, dict[Edge, int]] = defaultdict(dict)
    for row in rows:
        edge = Edge(text(row.get("p")), inverse=True)
        if isinstance(value := row.get("text"), Literal) and "n" in row and role_of(edge.property) not in NO_VALUES:
            found[value][edge] = found[value].get(edge, 0) + integer(row["n"])
    return found


def from_suggestions(suggestions: Iterable[Suggestion], language: str) -> Iterator[Hit]:
    for found in suggestions:
        for role, texts in ((Role.LABEL, found.labels), (Role.ALIAS, found.aliases)):
            spelt = (hit for name in texts for hit in _spelt(found.iri, role, name, language))
            yield from (replace(hit, fame=found.fame) for hit in spelt)


def _spelt(iri: str, role: Role, name: str, language: str) -> Iterator[Hit]:
    spellings: Iterable[naming.Spelling]
    if dbpedia.is_category(iri):
        spellings = [(fold(name), name, "category", language)]
    elif role is Role.DEMONYM:
        spellings = naming.demonyms(name, language)
    elif role in (Role.ALIAS, Role.FAMILY_NAME):
        spellings = [(fold(name), name, "alias" if role is Role.ALIAS else "surname", language)]
    elif role is Role.GIVEN_NAME:
        spellings = []
    else:
        spellings = naming.spellings(name, language, person=True, popular=False)
    return (Hit(iri, *spelling) for spelling in spellings if spelling[0])


def shortlist(hits: Iterable[Hit], schema: Schema) -> list[Hit]:
    """The surest hits, for few enough things to describe. A class or a property is not found as a thing."""
    best: dict[str, Hit] = {}
    for hit in sorted(hits, key=lambda hit: (SURENESS.get(hit.kind, 0), not hit.language, len(hit.text), hit.iri)):
        is_term = hit.iri in schema.properties or hit.iri in schema.classes or hit.iri.startswith(dbpedia.ONTOLOGY)
        if not is_term:
            best.setdefault(hit.iri, hit)
    by_kind: defaultdict[NameKind, list[Hit]] = defaultdict(list)
    for hit in best.values():
        by_kind[hit.kind].append(hit)
    return [hit for group in by_kind.values() for hit in group[:_DESCRIBED]]


def to_name(hit: Hit, thing: Thing) -> Name | None:
    """The name, unless what is now known of the thing rules it out."""
    resource = thing.resource
    facts = [edge.property for edge in thing.edges if not edge.inverse]
    is_page = any(edge in thing.edges for edge in _POINTERS) and all(role_of(iri) in _SAYS_NOTHING for iri in facts)
    if is_page or not resource.popularity or any(map(is_metaclass, resource.classes)):
        return None
    if hit.kind == "surname" and hit.key != fold(hit.text) and not any(map(is_people, resource.classes)):
        return None
    # A name under a second property, beside the thing's own label, is only an alias.
    own = hit.text in resource.labels.values() or hit.text == dbpedia.title(hit.iri)
    if not own and hit.kind in ("label", "short", "surname") and hit.language in resource.labels:
        if hit.key != fold(hit.text):
            return None
        return Name(hit.iri, hit.text, "alias", hit.language, resource.classes, resource.popularity)
    return Name(hit.iri, hit.text, hit.kind, hit.language, resource.classes, resource.popularity)


def most_popular(names: Iterable[Name]) -> Sequence[Name]:
    """The meanings that the embedded index would keep, in its order."""
    kept: list[Name] = []
    kinds: Counter[str] = Counter()
    for name in sorted(names, key=lambda name: (-name.popularity, str(name.term))):
        kinds[name.kind] += 1
        if keeps(name.kind, kinds[name.kind], len(kept)):
            kept.append(name)
    return kept
