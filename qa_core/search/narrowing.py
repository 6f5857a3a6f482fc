"""Words that pick among a property's values: "daughter" among children, "county" among regions, "current".

This is done once the reading is chosen, by naming the values to leave out, so the query still gives the answer.
"""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from dataclasses import replace

from qa_core import lang
from qa_core.analysis.span import Span
from qa_core.graph.profiles import dbpedia
from qa_core.graph.protocol import SAMPLE_SIZE, Graph
from qa_core.graph.query import Edge, Link, Node, Query, Term
from qa_core.linking.genders import gender_in, values_meaning
from qa_core.search.focus import focus
from qa_core.search.parses import Parse
from qa_core.search.state import SearchState
from qa_core.text import fold


def narrowed(state: SearchState, parse: Parse, graph: Graph) -> tuple[Query, dict[Span, str]]:
    """The query, and the nouns that now say a property better than its label: "son" for "child"."""
    nouns: dict[Span, str] = {}
    said = [(words, iri) for words, role, iri in parse.candidate.uses if role == "property"]

    def by_gender(node: Node) -> Node:
        node = replace(node, links=tuple(replace(link, node=by_gender(link.node)) for link in node.links))
        iri = node.links[0].edges[0].property if len(node.links) == 1 and not node.terms else None
        # The hops were made from the inside out, as this goes.
        if (use := next((each for each in said if each[1] == iri), None)) is None or iri is None:
            return node
        said.remove(use)
        relative = state.rules.relatives.get(state.question.words[use[0].first].stem)
        if not relative or state.vocabulary.property(iri).name not in lang.concepts()["kin"]:
            return node
        members = _members(graph, node)
        genders = [gender_in(values_meaning(state.vocabulary, state.facts(each), "gender")) for each in members]
        if members and all(genders) and node.links[0].edges[0].inverse:
            nouns[use[0]] = relative[1]
        others = (each for each, gender in zip(members, genders, strict=True) if gender not in {None, relative[0]})
        return replace(node, excluded=(*node.excluded, *others))

    node = parse.query.node
    if parse.query.form != "ask" and any(word.stem in state.rules.relatives for word in state.question.words):
        node = by_gender(node)
    terms = parse.sample.terms if parse.sample else ()
    if parse.query.form == "select" and 1 < len(terms) < SAMPLE_SIZE and not node.order and not node.terms:
        kept = [term for term in terms if term not in node.excluded]
        for keeps in (_is_a_thing, _bears_the_noun(state, parse), _is_in_office(state, parse)):
            kept = list(filter(keeps, kept)) or kept
        node = replace(node, excluded=tuple(dict.fromkeys((*node.excluded, *(t for t in terms if t not in kept)))))
    return replace(parse.query, node=node), nouns


def _members(graph: Graph, node: Node) -> list[str]:
    (sample,) = graph.sample([node])
    terms: Sequence[Term] = sample.terms if sample and len(sample.terms) < SAMPLE_SIZE else ()
    return [term for term in terms if isinstance(term, str)]


def _is_a_thing(term: Term) -> bool:
    """An infobox links to "List of…" pages among its values."""
    return not isinstance(term, str) or not re.match(lang.concepts()["not things"], dbpedia.title(term))


def _bears_the_noun(state: SearchState, parse: Parse) -> Callable[[Term], bool]:
    """Of the places that hold a town, "which county" wants the one that is called a county."""
    edge, (wanted, _) = parse.candidate.edge, focus(state, parse.candidate)
    meanings = state.vocabulary.property(edge.property).meanings if edge and not edge.inverse else frozenset()
    if meanings.isdisjoint(lang.concepts()["containers"]) or not wanted or state.is_plural(wanted.first):
        return lambda _: True
    # The lexicon's concepts are English words, as titles are.
    nouns = {state.question.words[wanted.first].key, *state.mentions.properties.nouns_for(Span.at(wanted.first))}
    nouns &= set(lang.concepts()["named divisions"])
    return lambda term: isinstance(term, str) and not nouns.isdisjoint(fold(dbpedia.title(term)).split())


def _is_in_office(state: SearchState, parse: Parse) -> Callable[[Term], bool]:
    """Whoever has died is not the current one."""
    words, edge = state.question.words, parse.candidate.edge
    if not edge or edge.inverse or not any(word.key in state.rules.lists["present"] for word in words):
        return lambda _: True
    return lambda term: not isinstance(term, str) or not values_meaning(state.vocabulary, state.facts(term), "death")


def holder(state: SearchState, parse: Parse) -> Query | None:
    """ "Who is the Prime Minister of Canada?" names an office, and asks for whoever holds it."""
    iri = parse.query.node.terms[0]
    words = state.question.words
    is_present = any(word.key in state.rules.lists["present_tense"] for word in words)
    if state.question.asks != "who" or not is_present or not isinstance(iri, str):
        return None
    concepts = lang.concepts()["holder"]
    edges = [Edge(each, inverse=True) for each in state.facts(iri) if state.vocabulary.property(each).name in concepts]
    return Query(Node(links=(Link(tuple(edges), Node((iri,))),))) if edges else None
