import re
from contextlib import nullcontext

import pytest
import requests
from hypothesis import HealthCheck, example, given, settings
from hypothesis import strategies as st

from qa_core.errors import GraphUnavailableError
from qa_core.graph.endpoint import open_endpoint
from qa_core.graph.profiles.dbpedia import ONTOLOGY, RESOURCE, YAGO
from qa_core.graph.query import Literal, Node
from support.endpoints import PlainSparql
from support.stand_in import Response, StandIn

ANYWHERE = {
    "France": (RESOURCE + "France", "label"),
    "victor hugo": (RESOURCE + "Victor_Hugo", "label"),
    "EMILE ZOLA": (RESOURCE + "Émile_Zola", "label"),
    "etats unis": (RESOURCE + "United_States", "label"),
    "les miserables": (RESOURCE + "Les_Misérables", "label"),
    "usa": (RESOURCE + "United_States", "alias"),
    "french": (RESOURCE + "France", "demonym"),
    "French novelists": (RESOURCE + "Category:French_novelists", "category"),
    "alpine countries": (YAGO + "WikicatAlpineCountries", "category"),
    "dune": (RESOURCE + "Dune_(novel)", "short"),
    "In God We Trust": (Literal("In God We Trust", "", "en"), "value"),
}
BY_TEXT_INDEX = {
    "germinal": (RESOURCE + "Germinal_(novel)", "short"),
    "Everest": (RESOURCE + "Mount_Everest", "short"),
    "washington d.c.": (RESOURCE + "Washington,_D.C.", "label"),
    "Zola": (RESOURCE + "Émile_Zola", "surname"),
}


def best(found):
    return {text: (names[0].term, names[0].kind) for text, names in found.items() if names}


def test_names_are_found_in_a_few_requests_and_then_remembered(graph):
    before = graph.requests
    assert best(graph.find([*ANYWHERE, "Atlantis", "capital", "?"])) == ANYWHERE
    sent = graph.requests
    assert sent <= before + 3
    assert best(graph.find([*ANYWHERE, "Atlantis", "capital", "?"])) == ANYWHERE
    assert graph.requests == sent


def test_names_and_edges_are_kept_on_disk_without_the_words_that_were_asked(plain, tmp_path):
    found = open_endpoint(plain.url, timeout=60).find(["France", "Xanadu"])
    again = open_endpoint(plain.url, timeout=60)
    assert again.find(["France", "Xanadu"]) == found
    assert again.edges([Node((RESOURCE + "France",))])[0]
    assert again.requests == 0
    assert not any(b"Xanadu" in path.read_bytes() for path in (tmp_path / "cache").rglob("*.sqlite*"))
    again.forget()
    assert again.find(["France", "Xanadu"]) == found
    assert again.requests > 0


def test_a_damaged_file_of_names_only_costs_requests(plain, tmp_path):
    graph = open_endpoint(plain.url, timeout=60)
    (schema,) = (tmp_path / "cache").rglob("*.json")
    schema.with_suffix(".1.sqlite").write_bytes(b"not a database" * 100)
    assert best(graph.find(["France"])) == {"France": ANYWHERE["France"]}


def test_the_text_index_adds_short_forms_and_surnames(indexed):
    assert best(indexed.find([*BY_TEXT_INDEX, "Raquin"])) == BY_TEXT_INDEX


def test_meanings_come_from_the_most_popular_with_their_classes(indexed):
    capital, town = indexed.find(["paris"])["paris"]
    assert (capital.term, town.term) == (RESOURCE + "Paris", RESOURCE + "Paris,_Texas")
    assert capital.popularity > town.popularity
    assert town.classes == {ONTOLOGY + "City", ONTOLOGY + "Place"}


def test_a_misspelt_name_is_guessed(graph):
    (guess,) = graph.guess(["Victor Hguo", "Zzyzx Qwfp"], "en")["Victor Hguo"]
    assert guess.term == RESOURCE + "Victor_Hugo"
    assert 0.8 < guess.similarity < 1


@pytest.mark.parametrize(("typed", "name"), [("Raquin", "Thérèse_Raquin"), ("Germinall", "Germinal_(novel)")])
def test_the_text_index_helps_to_guess(indexed, typed, name):
    assert indexed.guess([typed], "fr")[typed][0].term == RESOURCE + name


def test_labels_are_never_scanned_where_there_is_no_text_index(plain):
    graph = open_endpoint(plain.url, timeout=60)
    graph.find(list(ANYWHERE))
    graph.guess(["Victor Hguo"], "en")
    assert not any(re.search("REGEX|CONTAINS", request.parameters["query"], re.I) for request in plain.requests)


def test_things_without_labels_are_found_by_their_iri(tmp_path):
    (tmp_path / "farm.ttl").write_text("@prefix : <http://farm.example/> . :Old_Barn a :Shed ; :houses :red-tractor .")
    with StandIn(PlainSparql(tmp_path / "farm.ttl")) as server:
        found = best(open_endpoint(server.url, timeout=60).find(["old barn", "Red Tractor", "shed"]))
    assert found == {
        "old barn": ("http://farm.example/Old_Barn", "label"),
        "Red Tractor": ("http://farm.example/red-tractor", "label"),
    }


@settings(derandomize=True, max_examples=15, deadline=None, suppress_health_check=list(HealthCheck))
@given(st.text(max_size=40))
@example('l\'"Étoile" AND (the* OR \\u0022} #')
@example("Zola\x00 \ud800 %s {0} 東京")
def test_no_text_breaks_a_query(graph, text):
    assert graph.find([text, "France"]).keys() == {text, "France"}
    assert graph.guess([text], "en").keys() == {text}


@pytest.mark.parametrize(
    ("refusal", "tolerated"),
    [
        ("Virtuoso 37000 Error XM029: Free-text expression, line 0: phrase consists of noise words exclusively", True),
        ("Virtuoso S1T00 Error SR171: Transaction timed out", False),
    ],
)
def test_only_a_refusal_by_the_text_index_is_done_without(virtuoso, refusal, tolerated):
    def forward(request):
        reply = requests.post(
            virtuoso.url, request.parameters, headers={"Accept": request.headers["Accept"]}, timeout=60
        )
        return Response(reply.content, reply.status_code, {"Server": reply.headers["Server"]})

    with StandIn(forward) as proxy:
        graph = open_endpoint(proxy.url, timeout=60)
        proxy.reply = lambda asked: Response(refusal, 500) if "bif:" in asked.parameters["query"] else forward(asked)
        with nullcontext() if tolerated else pytest.raises(GraphUnavailableError, match="timed out"):
            assert best(graph.find(["Victor Hugo", "Zola"])).keys() == {"Victor Hugo"}
