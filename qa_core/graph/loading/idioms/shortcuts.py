"""Facts behind blank nodes, said of the things around them: a shop's town, a product's price, a club's members."""

from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from hashlib import blake2b
from itertools import islice
from typing import Any
from urllib.parse import quote

import pyoxigraph as ox

from qa_core.graph.index.roles import Role, is_unit, is_value, role_of, words
from qa_core.graph.loading.idioms.view import Fact, View, iri
from qa_core.graph.query import Edge
from qa_core.graph.vocabulary import BLANK, OWL, RDF, RDFS, RDFS_LABEL, SKOS, THROUGH
from qa_core.text import iri_words, local_name

_OF_THE_VOCABULARY = (RDF, RDFS, OWL, "http://www.w3.org/ns/shacl#")
_FIRST_LOOK = 200
_LEVELS = 2
"""An offer may hold its price in a blank node of its own."""


@dataclass(slots=True)
class _Passage:
    """The blank nodes that one edge leads to."""

    properties: Counter[str] = field(default_factory=Counter)
    links: Counter[str] = field(default_factory=Counter)
    """Those that lead on to things."""
    is_single: bool = True
    """Whether no thing has several of them."""


def add_shortcuts(view: View) -> None:
    names = [name for name in view.own_properties() if not name.startswith(_OF_THE_VOCABULARY)]
    edges = [Edge(name, inverse) for name in names for inverse in (False, True) if not (inverse and _is_role(name))]
    for _ in range(_LEVELS):
        passages = {edge: passage for edge in edges if (passage := _passage(view, edge))}
        wanted = [(edge, name) for edge, passage in passages.items() for name in _carried(passage)]
        rivals = defaultdict(set)
        for edge, name in wanted:
            rivals[name, edge.inverse].add(edge)
        edges = [Edge(_add(view, edge, name, alone=len(rivals[name, edge.inverse]) == 1)) for edge, name in wanted]


def _is_bare(view: View, term: Any) -> bool:
    """Whether it is a blank node with no name."""
    if not isinstance(term, ox.NamedNode) or not term.value.startswith(BLANK):
        return False
    return all(role_of(quad.predicate.value) > Role.FAMILY_NAME for quad in view.facts(term))


def _pairs(view: View, edge: Edge) -> Iterator[tuple[Any, Any]]:
    """Each thing with a blank node that the edge leads to. Backwards, that is only a node that nothing leads to."""
    for quad in view.facts(None, edge.property):
        start, node = (quad.object, quad.subject) if edge.inverse else (quad.subject, quad.object)
        if _is_bare(view, node) and isinstance(start, ox.NamedNode) and not _is_bare(view, start):
            yield from [(start, node)] * (not edge.inverse or not view.has(target=node))


def _passage(view: View, edge: Edge) -> _Passage | None:
    firsts = islice(view.facts(None, edge.property), _FIRST_LOOK)
    if not any((quad.subject if edge.inverse else quad.object).value.startswith(BLANK) for quad in firsts):
        return None
    passage, starts = _Passage(), set()
    for start, node in _pairs(view, edge):
        passage.is_single = passage.is_single and start not in starts
        starts.add(start)
        for quad in view.facts(node):
            name = quad.predicate.value
            if (
                role_of(name) is Role.FACT
                and not name.startswith(_OF_THE_VOCABULARY)
                and name != edge.property * edge.inverse
            ):
                passage.properties[name] += 1
                passage.links[name] += isinstance(quad.object, ox.NamedNode) and not is_unit(name)
    return passage if starts else None


def _carried(passage: _Passage) -> list[str]:
    """With several nodes to a thing, two facts could come from different ones. So only what they are about is given."""
    if passage.is_single:
        return sorted(passage.properties)
    links = sorted((name for name, count in passage.links.items() if count), key=lambda name: (_is_role(name), name))
    figures = [name for name in passage.properties if not is_unit(name)]
    return links[:1] if links else figures * (len(figures) == 1)


def _is_role(name: str) -> bool:
    """A membership is between a person and a club, and its role only qualifies it."""
    return not words("not_naming").isdisjoint(iri_words(name).lower().split())


def _add(view: View, edge: Edge, name: str, *, alone: bool) -> str:
    """The shortcut is called as the inner property is, unless that says too little or several have it."""
    outer = edge.property
    own = local_name(outer) if is_value(name) and len(iri_words(name).split()) == 1 else ""
    local = own or (local_name(name) if alone else f"{local_name(outer)}_{local_name(name)}")
    shortcut = f"{THROUGH}{blake2b(repr((edge, name)).encode(), digest_size=4).hexdigest()}/{quote(local)}"
    predicate = iri(shortcut)
    view.add((start, predicate, value) for start, node in _pairs(view, edge) for value in view.objects(node, name))
    view.add(_labels(view, predicate, outer, name, "outer" if own else "inner" if alone else "both"))
    inner = view.definition(name)
    path = f"({'^' * edge.inverse}{view.path(outer)}/{inner.path})"
    view.definitions[shortcut] = replace(inner, path=path, tests=tuple(t for t in inner.tests if "$s" not in t))
    view.shortcuts[shortcut] = name
    return shortcut


def _labels(view: View, shortcut: Any, outer: str, inner: str, called: str) -> Iterator[Fact]:
    outers, inners = (
        view.objects(iri(name), RDFS_LABEL) or [ox.Literal(iri_words(name).lower())] for name in (outer, inner)
    )
    if called != "both":
        yield from ((shortcut, iri(RDFS_LABEL), label) for label in (outers if called == "outer" else inners))
    for one in outers:
        for other in inners:
            if one.language == other.language or not (one.language and other.language):
                both = ox.Literal(f"{one.value} {other.value}", language=one.language or other.language)
                yield shortcut, iri(RDFS_LABEL if called == "both" else SKOS + "altLabel"), both
