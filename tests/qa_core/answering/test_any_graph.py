"""The general forms, on a fictional graph for which there is no template, and on query trees of any shape."""

import re
from collections.abc import Sequence
from typing import Any

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from qa_core.answering.explain import explain
from qa_core.answering.paraphrase import paraphrase
from qa_core.graph.protocol import Graph
from qa_core.graph.query import Bound, Link, Literal, Node, Order, Query, Term
from qa_core.graph.sources import open_graph
from qa_core.graph.vocabulary import XSD
from qa_core.search.reading import Interpretation
from support.wording import answer, beyond, edge, every, has, plain, reading_of, starter, the, thing

FICTION = r"""
@prefix : <x:/> . @prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> . @prefix foaf: <http://xmlns.com/foaf/0.1/> .
:worksFor rdfs:label "works for"@en, "travaille pour"@fr .
:salary rdfs:label "salary"@en, "salaire"@fr .
:blips rdfs:label "blips"@en, "blipe"@fr .
:p1 rdfs:label "lieu de décès"@fr .
:Welder rdfs:label "welder"@en, "soudeur"@fr .
:Ana a foaf:Person, :Welder ; rdfs:label "Ana" ; :worksFor :Acme ; :salary 52000 ; :hasManager :Ugo ; :blips :Ugo ;
    :birthPlace :Nowhere_Bay ; :motto "Weld\u001B[31m\non\u202E {x} (a|b)" .
:Ugo a foaf:Person, :Welder ; rdfs:label "Ugo" ; :worksFor :Acme ; :p1 :Nowhere_Bay ; :source :Acme .
"""


@pytest.fixture(scope="module")
def fiction(tmp_path_factory: pytest.TempPathFactory) -> Graph:
    path = tmp_path_factory.mktemp("fiction") / "fiction.ttl"
    path.write_text(FICTION, encoding="utf-8")
    return open_graph(path)


@pytest.mark.parametrize(
    ("node", "english", "french"),
    [
        (the("x:/salary", "x:/Ana"), "The salary of Ana is 52,000.", "Le salaire d'Ana est de 52 000."),
        (the("x:/source", "x:/Ugo"), "The source of Ugo is Acme.", "La source d'Ugo est Acme."),
        (the("x:/p1", "x:/Ugo"), "Ugo died in Nowhere Bay.", "Ugo mourut à Nowhere Bay."),
        (
            every("x:/Welder", has("x:/salary", beyond(">=", 5e4))),
            "I found one welder that has a salary of at least 50,000: Ana.",
            "J'ai trouvé un soudeur qui a un salaire d'au moins 50 000 : Ana.",
        ),
        (the("x:/worksFor", "x:/Ana"), "Ana works for Acme.", "Ana travaille pour Acme."),
        (the("x:/blips", "x:/Ana"), "The blip of Ana is Ugo.", "Ana a pour « blipe » Ugo."),
        (the("x:/hasManager", "x:/Ana"), "The manager of Ana is Ugo.", "Le responsable d'Ana est Ugo."),
        (the("x:/birthPlace", "x:/Ana"), "Ana was born in Nowhere Bay.", "Ana a vu le jour à Nowhere Bay."),
        (
            every("x:/Welder", has("x:/worksFor", "x:/Acme")),
            "2 welders work for Acme: Ana and Ugo.",
            "2 soudeurs travaillent pour Acme : Ana et Ugo.",
        ),
    ],
)
def test_words_come_from_the_graph(fiction: Graph, node: Node, english: str, french: str) -> None:
    assert [plain(answer(node, language, fiction).text) for language in ("en", "fr")] == [english, french]


def test_a_node_with_no_class_takes_a_noun_from_its_property() -> None:
    query = Query(every(None, has("currency", the("currency", "Peru"))))
    assert paraphrase(starter(), query, "fr") == "les pays qui ont la même monnaie que le Pérou"


def test_a_graphs_text_stays_text(fiction: Graph) -> None:
    found = answer(the("x:/motto", "x:/Ana"), "en", fiction)
    assert found.text == "The motto of Ana is Weld[31m on {x} (a|b)."
    assert "\x1b" in str(found.values[0].value)


_PROPERTIES = "birthPlace birthDate capital elevation author spouse country populationTotal starring zorgs isZorgOf"
_edges = st.sampled_from([edge(sign + name) for name in _PROPERTIES.split() for sign in ("", "^")])
_operators = st.sampled_from(["<", "<=", "=", ">=", ">"])
_names = [thing(name).terms[0] for name in ("Marie Curie", "United States", "The Beatles", "Seine", "Unknown")]
_terms = st.lists(st.sampled_from([*_names, Literal("x"), Literal("1912-04-20")]), max_size=2).map(tuple)


def _nodes(inner: st.SearchStrategy[Node]) -> st.SearchStrategy[Node]:
    numbers = st.builds(Bound, _operators, st.sampled_from([1, 1950, 2.5e6]))
    bounds = numbers | st.builds(Bound, _operators, st.sampled_from(["1950", "1950-02-01"]) | inner, st.just("date"))
    kinds = st.sampled_from(["number", "date", "resource"])
    links = st.builds(Link, st.tuples(_edges), inner, st.booleans(), st.just(()), st.none() | numbers)
    return st.builds(
        Node,
        terms=st.just(()) | _terms,
        classes=st.sampled_from([every(kind).classes for kind in (None, "Writer", "City", "Zorg")]),
        links=st.lists(links, max_size=2).map(tuple),
        bounds=st.lists(bounds, max_size=1).map(tuple),
        excluded=st.just(()) | _terms,
        same=st.none() | st.tuples(_edges, _edges),
        order=st.none() | st.builds(Order, _edges, kinds, st.booleans(), st.integers(1, 3), st.integers(0, 12)),
    )


_trees = st.recursive(st.builds(Node, _terms), _nodes, max_leaves=4)
_facts = st.builds(lambda step, terms: Node(links=(Link((step,), Node(terms)),)), _edges, _terms)
_queries = st.builds(Query, _trees | _facts, st.sampled_from(["select", "count", "ask"]))
_datatypes = st.sampled_from(["", XSD + "date", XSD + "double", XSD + "integer", "x:/unit"])


@settings(max_examples=120)
@given(_queries, st.sampled_from(["en", "fr"]))
def test_any_tree_can_be_worded(query: Query, language: str) -> None:
    text = paraphrase(starter(), query, language)
    assert text and not re.search(r"[{}|]|http|  |\b(de|à) les? [A-ZÉ]", text)
    assert explain(starter(), Interpretation("?", language, "understood", readings=(reading_of(query),)))["graph"]


class Anything:
    """The starter graph, but for giving these values to every query."""

    def __init__(self, values: Sequence[Term]) -> None:
        self.values = values

    def run(self, query: Query) -> Sequence[Term] | bool:
        count = Literal(str(len(self.values)))
        return {"select": self.values, "count": [count], "ask": len(self.values) > 1}[query.form]

    def __getattr__(self, name: str) -> Any:
        return getattr(starter(), name)


_literals = st.builds(Literal, st.text(max_size=5) | st.sampled_from(["12", "1e400", "-0044-13-01"]), _datatypes)


@given(_queries, st.lists(st.sampled_from(_names) | _literals, max_size=12), st.sampled_from(["en", "fr"]))
def test_any_result_can_be_worded(query: Query, values: list[Term], language: str) -> None:
    found = answer(query, language, Anything(values))
    assert found.text and found.spoken and "http" not in found.text
    assert bool(found.values) == (found.status == "answered")
