"""`--graph dbpedia`, with its three addresses pointed at stand-ins."""

import pytest

from qa_core import Engine, Settings
from qa_core.graph.endpoint import open_endpoint
from qa_core.graph.profiles.dbpedia import ONTOLOGY, RESOURCE
from qa_core.graph.vocabulary import RDFS_LABEL
from support.endpoints import PlainSparql
from support.stand_in import Response, StandIn

DOCUMENTS = {
    "Germinal": [{"resource": [RESOURCE + "Germinal_(novel)"], "label": ["Germinal (novel)"]}],
    "Mount McKinley": [{"resource": [RESOURCE + "Denali"], "label": ["Denali"], "redirectlabel": ["Mount McKinley"]}],
    "Atlantis": [{"resource": [RESOURCE + "Atlantis"], "label": ["Atlantis"]}],
}


@pytest.fixture
def lookup():
    with StandIn(lambda request: Response({"docs": DOCUMENTS.get(request.parameters["query"], [])})) as server:
        yield server


@pytest.fixture
def spotlight():
    def reply(request):
        found = [{"@URI": "http://fr.dbpedia.org/resource/Paris", "@surfaceForm": "Paname"}]
        return Response({"Resources": found} if request.parameters["text"] == "Paname" else {})

    with StandIn(reply) as server:
        yield server


@pytest.fixture
def open_dbpedia(plain, lookup, spotlight, monkeypatch):
    monkeypatch.setenv("CAUSERIE_DBPEDIA_URL", plain.url)
    monkeypatch.setenv("CAUSERIE_LOOKUP_URL", lookup.url + "/api/search")
    monkeypatch.setenv("CAUSERIE_SPOTLIGHT_URL", spotlight.url)
    return lambda: open_endpoint("dbpedia", timeout=60)


def terms(found):
    return {text: [name.term for name in names] for text, names in found.items()}


def test_opening_it_counts_nothing_whole_and_sends_no_credentials(open_dbpedia, plain, monkeypatch):
    monkeypatch.setenv("CAUSERIE_ENDPOINT_TOKEN", "sesame")
    assert open_dbpedia().schema.properties
    queries = [request.parameters["query"] for request in plain.requests]
    assert all(
        "LIMIT" in query or "VALUES" in query
        for query in queries
        if not query.endswith("{}") and "directClaim" not in query
    )
    assert not any("Authorization" in request.headers for request in plain.requests)


def test_lookup_adds_names_that_the_graph_has(open_dbpedia, lookup, spotlight):
    found = terms(open_dbpedia().find(["Germinal", "McKinley", "Mount McKinley", "Atlantis", "wrote the"]))
    assert found["Germinal"] == [RESOURCE + "Germinal_(novel)"]
    assert found["Mount McKinley"] == [RESOURCE + "Denali"]
    assert found["Atlantis"] == []
    assert {request.parameters["query"] for request in lookup.requests} == set(DOCUMENTS)
    assert lookup.requests[0].parameters["format"] == "JSON_RAW"
    assert not spotlight.requests


def test_spotlight_is_asked_only_for_what_lookup_misses(open_dbpedia, spotlight):
    found = terms(open_dbpedia().guess(["Germinal", "Paname", "Zzyzx"], "fr"))
    assert found == {"Germinal": [RESOURCE + "Germinal_(novel)"], "Paname": [RESOURCE + "Paris"], "Zzyzx": []}
    asked = {(request.path, request.parameters["text"]) for request in spotlight.requests}
    assert asked == {("/fr/annotate", "Paname"), ("/fr/annotate", "Zzyzx")}


@pytest.mark.parametrize("fault", [Response("", 500), Response("<html>"), Response({"docs": [{}]})])
def test_a_service_that_fails_is_done_without_and_left_alone(open_dbpedia, lookup, fault):
    lookup.reply = lambda _: fault
    graph = open_dbpedia()
    assert terms(graph.find(["Denali"])) == {"Denali": [RESOURCE + "Denali"]}
    assert terms(graph.find(["Victor Hugo"])) == {"Victor Hugo": [RESOURCE + "Victor_Hugo"]}
    assert len(lookup.requests) == 1


def test_a_service_can_be_switched_off(open_dbpedia, lookup, monkeypatch):
    monkeypatch.setenv("CAUSERIE_LOOKUP_URL", "none")
    assert terms(open_dbpedia().find(["Germinal"])) == {"Germinal": []}
    assert not lookup.requests


def test_a_self_hosted_lookup_names_its_hits_otherwise(open_dbpedia, lookup):
    lookup.reply = lambda _: Response({"docs": [{"id": [RESOURCE + "Denali"], "label": ["Tenada"]}]})
    assert terms(open_dbpedia().find(["Tenada"])) == {"Tenada": [RESOURCE + "Denali"]}


def test_a_description_stands_for_a_missing_abstract(tmp_path):
    facts = f'<{RESOURCE}Ushant> <{RDFS_LABEL}> "Ushant"@en ; <{ONTOLOGY}description> "Island off Brittany"@en .'
    (tmp_path / "part.ttl").write_text(facts)
    with StandIn(PlainSparql(tmp_path / "part.ttl")) as server:
        assert (
            Engine.open(server.url, Settings(timeout=60)).ask("What is Ushant?").text == "Ushant: Island off Brittany."
        )
