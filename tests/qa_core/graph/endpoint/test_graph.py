"""The protocol, on a real Virtuoso and on a standard endpoint."""

import pytest

from qa_core.graph.profiles.dbpedia import ONTOLOGY, RESOURCE
from qa_core.graph.protocol import SAMPLE_SIZE
from qa_core.graph.query import Bound, Edge, Link, Literal, Node, Order, Query
from qa_core.graph.sources import open_graph
from support.endpoints import SMALL_GRAPH
from support.virtuoso import MAX_ROWS


def thing(name):
    return Node((RESOURCE + name,))


def link(name, node, **options):
    return Link(tuple(Edge(ONTOLOGY + step.lstrip("^"), step[0] == "^") for step in name.split("|")), node, **options)


def some(kind, *links, **options):
    return Node(classes=tuple(ONTOLOGY + name for name in kind.split()), links=links, **options)


HEIGHT, BIRTH = Edge(ONTOLOGY + "elevation"), Edge(ONTOLOGY + "birthDate")
NODES = {
    "one fact": some("", link("^capital", thing("France"))),
    "nothing": some("", link("^capital", thing("Denali"))),
    "chain": some("Book", link("author", some("", link("birthPlace", thing("Paris"))))),
    "either edge": some("Person", link("birthPlace|deathPlace", thing("Paris"))),
    "either way": some("", link("^capital|country", thing("France"))),
    "either class": some("City Mountain", link("country", thing("France"))),
    "inside": some("Person", link("birthPlace", thing("France"), inside=(ONTOLOGY + "country",))),
    "negated": some("City", link("country", thing("France"), negated=True)),
    "counted": some("Person", link("^author", some("Book"), count=Bound(">", 1))),
    "above a number": some("Mountain", link("elevation", Node(bounds=(Bound(">", 5000),)))),
    "above a thing": some(
        "", link("elevation", Node(bounds=(Bound(">", some("", link("^elevation", thing("Denali")))),)))
    ),
    "before a year": some("Person", link("birthDate", Node(bounds=(Bound("<", "1900", "date"),)))),
    "same": some("Person", same=(Edge(ONTOLOGY + "birthPlace"), Edge(ONTOLOGY + "deathPlace"))),
    "excluded": some("Country", excluded=(RESOURCE + "France",)),
    "second highest": some("Mountain", order=Order(HEIGHT, "number", descending=True, offset=1)),
    "oldest": some("Person", order=Order(BIRTH, "date", descending=False)),
    "most": some("Person", order=Order(Edge(ONTOLOGY + "author", True), "resource", descending=True)),
    "of the highest": some("", link("^elevation", some("Mountain", order=Order(HEIGHT, "number", descending=True)))),
    "long number": some("", link("^areaTotal", thing("France"))),
    "true": Node((RESOURCE + "Paris",), links=(link("^capital", thing("France")),)),
    "false": Node((RESOURCE + "Besançon",), links=(link("^capital", thing("France")),)),
}


@pytest.fixture
def embedded():
    return open_graph(SMALL_GRAPH, timeout=60)


def unordered(result):
    return result if isinstance(result, bool) else set(result)


@pytest.mark.parametrize("form", ["select", "count", "ask"])
def test_queries_give_what_the_embedded_store_gives(graph, embedded, form):
    def results(source):
        return {name: unordered(source.run(Query(node, form))) for name, node in NODES.items()}

    assert results(graph) == results(embedded)


def test_samples_and_edges_are_the_embedded_store_s_and_take_one_request_each(graph, embedded):
    def samples(source):
        found = source.sample(list(NODES.values()))
        return {name: (set(sample.terms), dict(sample.classes)) for name, sample in zip(NODES, found, strict=True)}

    chains = [NODES[name] for name in ("one fact", "nothing", "chain", "most")]
    before = graph.requests
    assert samples(graph) == samples(embedded)
    assert list(graph.edges(chains)) == list(embedded.edges(chains))
    assert graph.requests == before + 4  # with the ranking inside "of the highest", and the labels


def test_the_first_members_keep_their_order(graph):
    node = some("Mountain", order=Order(HEIGHT, "number", descending=True, limit=3))
    graph.sample([node])
    assert graph.run(Query(node)) == [RESOURCE + name for name in ("Mount_Everest", "Denali", "Mont_Blanc")]


def test_what_was_fetched_with_a_name_or_a_sample_is_not_fetched_again(graph, embedded):
    graph.find(["France"])
    graph.sample([NODES["one fact"]])
    before = graph.requests
    assert graph.edges([thing("France")]) == embedded.edges([thing("France")])
    assert graph.resources([RESOURCE + "France"]) == embedded.resources([RESOURCE + "France"])
    assert list(graph.run(Query(NODES["one fact"]))) == [RESOURCE + "Paris"]
    assert graph.requests == before


def test_dates_come_as_the_graph_has_them(graph):
    dates = {term.value for term in graph.run(Query(some("", link("^birthDate", some("Person")))))}
    assert dates == {"1840-4-2", "1802-02-26", "1920"}


def test_facts_and_the_edges_of_a_value(graph):
    assert graph.facts(RESOURCE + "Victor_Hugo")[ONTOLOGY + "birthPlace"] == [RESOURCE + "Besançon"]
    assert graph.edges([Node((Literal("In God We Trust", "", "en"),))]) == [{Edge(ONTOLOGY + "motto", True): 1}]


def test_a_result_past_the_row_limit_comes_whole(indexed):
    grains = Node(classes=("urn:Grain",))
    assert len(indexed.sample([grains])[0].terms) == SAMPLE_SIZE
    assert set(indexed.run(Query(grains))) == {f"urn:grain:{number}" for number in range(2 * MAX_ROWS + 1)}
    assert indexed.run(Query(grains, "count"))[0].value == str(2 * MAX_ROWS + 1)
