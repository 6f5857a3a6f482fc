from concurrent.futures import ThreadPoolExecutor

import pytest
from hypothesis import given
from hypothesis import strategies as st

from qa_core.errors import GraphUnavailableError
from qa_core.graph import embedded
from qa_core.graph.deadline import deadline
from qa_core.graph.protocol import SAMPLE_SIZE
from qa_core.graph.query import Edge, Link, Literal, Node, Query
from qa_core.graph.vocabulary import RDF_TYPE, XSD
from support.graphs import EX, graph_of

MEMBERS = 150
IN, KNOWS = Edge(EX + "in"), Edge(EX + "knows")
RESIDENTS = Node(links=(Link((IN,), Node((EX + "hub",))),))


@pytest.fixture(scope="module")
def graph(tmp_path_factory):
    everyone = ", ".join(f":m{number}" for number in range(MEMBERS))
    members = "".join(f":m{number} a :Member ; :in :hub ; :knows {everyone} .\n" for number in range(MEMBERS))
    turtle = """
        :Member rdfs:subClassOf :Agent .
        :hub rdfs:label "Hub"@en, "Moyeu"@fr, "Nabe"@de ; :size 3 ; :motto "Turn"@en ; :address [ :street "Rim" ] .
        :m0 :in :hub ; a yago:WikicatFounders .
    """
    return graph_of(members + turtle, tmp_path_factory.mktemp("embedded"))


def test_the_edges_of_a_thing_are_exact_and_count_a_repeated_triple_once(graph):
    (edges,) = graph.edges([Node((EX + "hub",))])
    assert edges[IN.reversed()] == MEMBERS
    assert edges[Edge(EX + "size")] == 1
    assert IN not in edges


@pytest.mark.parametrize(
    ("value", "name"), [(Literal("Turn", "", "en"), "motto"), (Literal("3", XSD + "integer"), "size")]
)
def test_edges_lead_back_from_a_value(graph, value, name):
    assert graph.edges([Node((value,))]) == [{Edge(EX + name, inverse=True): 1}]


def test_a_sample_is_bounded_and_has_superclasses(graph):
    full, empty = graph.sample([RESIDENTS, Node(classes=(EX + "Absent",))])
    assert len(full.terms) == full.classes[EX + "Agent"] == SAMPLE_SIZE
    assert empty.terms == ()


def test_a_yago_class_is_reached_as_a_class_or_by_an_edge(graph):
    founders = "http://dbpedia.org/class/yago/WikicatFounders"
    nodes = [Node(classes=(founders,)), Node(links=(Link((Edge(RDF_TYPE),), Node((founders,))),))]
    nodes.append(Node((EX + "m0", EX + "m1"), classes=(founders,)))
    assert [sample.terms for sample in graph.sample(nodes)] == [(EX + "m0",)] * 3


def test_run_lists_counts_and_checks(graph):
    assert len(graph.run(Query(RESIDENTS))) == MEMBERS
    assert graph.run(Query(RESIDENTS, "count")) == [Literal(str(MEMBERS), XSD + "integer")]
    assert graph.run(Query(RESIDENTS, "ask")) is True
    assert graph.run(Query(Node((EX + "hub",), links=RESIDENTS.links), "ask")) is False


def test_resources_have_labels_in_the_known_languages_or_from_their_iri(graph):
    found = graph.resources([EX + "hub", EX + "not_here"])
    assert found[EX + "hub"].labels == {"en": "Hub", "fr": "Moyeu"}
    assert found[EX + "not_here"].labels == {"": "not here"}


def test_a_blank_node_can_be_followed(graph):
    (address,) = graph.facts(EX + "hub")[EX + "address"]
    assert graph.facts(address) == {EX + "street": [Literal("Rim")]}
    assert graph.resources([address])[address].labels == {"": "Rim"}


def test_a_costly_query_is_stopped_and_the_next_one_runs(graph):
    node = RESIDENTS
    for _ in range(6):
        node = Node(links=(Link((KNOWS,), node),))
    with pytest.raises(GraphUnavailableError, match="in time"), deadline(0.3):
        graph.run(Query(node, "count"))
    assert graph.run(Query(RESIDENTS, "ask")) is True


@pytest.mark.parametrize("call", ["sample", "edges"])
def test_a_walk_that_is_out_of_time_is_not_empty_but_unavailable(graph, call):
    with pytest.raises(GraphUnavailableError), deadline(0):
        getattr(graph, call)([RESIDENTS])


def test_a_node_that_is_too_costly_to_look_into_is_not_called_empty(graph, monkeypatch):
    monkeypatch.setattr(embedded, "_FACTS_A_GLANCE", 50)
    late = Node(excluded=tuple(f"{EX}m{number}" for number in range(MEMBERS)), links=RESIDENTS.links)
    costly, cheap = graph.sample([late, RESIDENTS])
    assert costly is None
    assert cheap.terms


def test_threads_share_a_graph(graph):
    def work(number):
        node = Node(links=(Link((KNOWS,), Node((f"{EX}m{number}",))),))
        return len(graph.sample([node])[0].terms), len(graph.run(Query(node))), len(graph.find(["hub"])["hub"])

    with ThreadPoolExecutor(3) as pool:
        assert set(pool.map(work, range(30))) == {(SAMPLE_SIZE, MEMBERS, 1)}


@given(st.text(st.characters(), max_size=30))
def test_any_text_is_only_a_name_or_a_term(graph, text):
    assert list(graph.find([text])) == list(graph.guess([text], "fr", by_sound=True)) == [text]
    assert graph.facts("x" + text) == {}
    assert graph.sample([Node(links=(Link((IN,), Node((text, Literal(text)))),))])[0].terms == ()
