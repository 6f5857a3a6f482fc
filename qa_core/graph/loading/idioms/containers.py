"""Nodes that only hold other things: `rdf:List`, `rdf:Seq` and its kin, and the labels of SKOS-XL."""

import re
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator
from typing import Any

from qa_core.graph import sparql
from qa_core.graph.loading.idioms.view import Fact, View, either, iri
from qa_core.graph.vocabulary import OWL, RDF, RDF_TYPE, RDFS, SKOS

_FIRST, _REST, _NIL = RDF + "first", RDF + "rest", RDF + "nil"
_POSITION = re.compile(re.escape(RDF) + r"_\d+")
_XL = "http://www.w3.org/2008/05/skos-xl#"
_OF_AXIOMS = (RDF, OWL, "http://www.w3.org/ns/shacl#")


def open_lists(view: View) -> None:
    if _FIRST not in view.properties:
        return

    def cells(head: Any) -> list[Any]:
        found, seen = [head], {head}
        for cell in found:
            found += (new := set(view.objects(cell, _REST)) - seen)
            seen |= new
        return found

    def members(head: Any) -> list[Any]:
        return [member for cell in cells(head) for member in view.objects(cell, _FIRST)]

    heads = (quad.subject for quad in view.facts(None, _FIRST))
    links = _links_to(view, [*heads, iri(_NIL)])
    step = f"{sparql.term(_REST)}*/{sparql.term(_FIRST)}"
    test = f"$o != {sparql.term(_NIL)} && NOT EXISTS {{ $o {sparql.term(_FIRST)} [] }}"
    spent = {cell: None for quads in links.values() for quad in quads for cell in cells(quad.object)}
    _bypass(view, links, members, step, test)
    view.retire(quad for cell in spent for name in (_FIRST, _REST) for quad in view.facts(cell, name))


def open_sequences(view: View) -> None:
    positions = [name for name in view.properties if _POSITION.fullmatch(name)]
    holders = dict.fromkeys(quad.subject for name in positions for quad in view.facts(None, name))

    def held(holder: Any) -> list[Any]:
        return [quad for quad in view.facts(holder) if _POSITION.fullmatch(quad.predicate.value)]

    def is_bare(holder: Any) -> bool:
        return all(q.predicate.value == RDF_TYPE or _POSITION.fullmatch(q.predicate.value) for q in view.facts(holder))

    links = _links_to(view, filter(is_bare, holders))
    test = f"NOT EXISTS {{ $o {sparql.term(RDF + '_1')} [] }}"
    _bypass(view, links, lambda holder: [quad.object for quad in held(holder)], "!a", test)
    view.retire(fact for quads in links.values() for quad in quads for fact in view.facts(quad.object))
    # What is left has a name or facts of its own, as a playlist does, and so stays a thing with members.
    if view.add((holder, iri(RDFS + "member"), quad.object) for holder in holders for quad in held(holder)):
        view.retire(quad for holder in holders for quad in held(holder))
        view.define(RDFS + "member", either(map(view.path, (RDFS + "member", *positions))))


def _links_to(view: View, holders: Iterable[Any]) -> dict[str, list[Any]]:
    links = defaultdict(list)
    own = set(view.own_properties())
    for holder in holders:
        for quad in view.facts(target=holder):
            if quad.predicate.value in own and not quad.predicate.value.startswith(_OF_AXIOMS):
                links[quad.predicate.value].append(quad)
    return links


def _bypass(view: View, links: dict[str, list[Any]], members: Callable[[Any], list[Any]], step: str, test: str) -> None:
    """Link each subject to the members, and not to their holder. `step` goes from one to the other."""
    for name, quads in links.items():
        view.retire(quads)
        view.define(name, f"({view.path(name)}/({step})?)", test)
        view.add((quad.subject, quad.predicate, member) for quad in quads for member in members(quad.object))


def open_labels(view: View) -> None:
    form = _XL + "literalForm"
    for name in ("prefLabel", "altLabel", "hiddenLabel"):

        def labels(name: str = name) -> Iterator[Fact]:
            for quad in view.facts(None, _XL + name):
                yield from ((quad.subject, iri(SKOS + name), text) for text in view.objects(quad.object, form))

        if view.add(labels()):
            view.define(SKOS + name, either([view.path(SKOS + name), f"{view.path(_XL + name)}/{view.path(form)}"]))
        view.retire(view.facts(None, _XL + name))
    view.retire(fact for quad in view.facts(None, form) for fact in view.facts(quad.subject))
