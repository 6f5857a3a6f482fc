import json

import pytest

from qa_core.graph.endpoint import open_endpoint
from qa_core.graph.profiles.dbpedia import ONTOLOGY, PROPERTY, RESOURCE
from qa_core.graph.query import Node
from qa_core.graph.sources import open_graph
from support.endpoints import SMALL_GRAPH, PlainSparql
from support.stand_in import Response, StandIn


@pytest.fixture
def kept(plain, tmp_path):
    """The file that a first opening leaves."""
    open_endpoint(plain.url, timeout=60)
    plain.requests.clear()
    (path,) = (tmp_path / "cache" / "endpoints").iterdir()
    return path


def change(path, **fields):
    path.write_text(json.dumps(json.loads(path.read_text()) | fields))


def test_the_schema_is_the_embedded_store_s(graph):
    expected = open_graph(SMALL_GRAPH).schema
    assert graph.schema.complete
    for name in ("capital", "author", "country", "birthDate", "elevation", "motto"):
        assert graph.schema.properties[ONTOLOGY + name] == expected.properties[ONTOLOGY + name]
    for name in ("City", "Place", "Book"):
        assert graph.schema.classes[ONTOLOGY + name] == expected.classes[ONTOLOGY + name]


def test_superclasses_that_are_not_stated_are_inferred(tmp_path):
    turtle = """@prefix : <urn:farm:> . @prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .
        :Goat rdfs:subClassOf :Mammal . :Mammal rdfs:subClassOf :Animal . :nanny a :Goat ; :eats :hay ."""
    (tmp_path / "farm.ttl").write_text(turtle)
    with StandIn(PlainSparql(tmp_path / "farm.ttl")) as server:
        schema = open_endpoint(server.url, timeout=60).schema
    assert schema.classes["urn:farm:Animal"].implied_by == ("urn:farm:Goat",)
    assert schema.properties["urn:farm:eats"].domain["urn:farm:Animal"] == 1


def test_a_second_opening_sends_nothing(plain):
    first = open_endpoint(plain.url, timeout=60)
    second = open_endpoint(plain.url, timeout=60)
    assert (second.schema, second.catalogue.habits, second.requests) == (first.schema, first.catalogue.habits, 0)


@pytest.mark.parametrize("fields", [{"taken": 0}, {"format": 99}, {"schema": None}])
def test_an_old_unknown_or_damaged_survey_is_taken_again(plain, kept, fields, caplog):
    change(kept, **fields)
    assert ONTOLOGY + "capital" in open_endpoint(plain.url, timeout=60).schema.properties
    assert plain.requests
    assert ("its format is 99" in caplog.text) == ("format" in fields)


def test_an_old_survey_serves_while_the_endpoint_is_down(plain, kept):
    change(kept, taken=0)
    plain.reply = lambda _: Response("", 500)
    assert ONTOLOGY + "capital" in open_endpoint(plain.url, timeout=60).schema.properties


def test_a_graph_too_large_to_count_starts_from_its_ontology_and_is_completed_in_use(plain):
    working = plain.reply

    def reply(request):
        if "WHERE { ?s ?x ?o } GROUP BY" in request.parameters["query"]:
            return Response({"results": {"bindings": []}}, headers={"X-SQL-State": "S1TAT"})
        return working(request)

    plain.reply = reply
    graph = open_endpoint(plain.url, timeout=60)
    assert graph.schema.properties[ONTOLOGY + "capital"].range == {ONTOLOGY + "City": 1, ONTOLOGY + "Place": 1}
    assert graph.schema.properties[ONTOLOGY + "birthDate"].kind == "date"
    assert not graph.schema.property(PROPERTY + "callingCode").domain
    assert not graph.schema.complete

    graph.edges([Node((RESOURCE + "France",))])
    graph.catalogue.settle()
    for schema in (graph.schema, open_endpoint(plain.url, timeout=60).schema):
        code = schema.properties[PROPERTY + "callingCode"]
        assert (code.kind, code.domain[ONTOLOGY + "Country"]) == ("number", 1)
