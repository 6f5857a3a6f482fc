"""A Wikibase, loaded and live: each question must get the same answer from both, wherever the wiki is."""

import json
import time

import pyoxigraph as ox
import pytest

from qa_core import Engine, Settings
from qa_core.dialogue import Dialogue
from qa_core.errors import GraphError
from qa_core.graph.deadline import deadline
from qa_core.graph.endpoint import open_endpoint, site_queries
from qa_core.graph.query import Edge, Node
from support import wikibases
from support.endpoints import PlainSparql
from support.stand_in import Response, StandIn

ENTITY = wikibases.WIKIDATA + "entity/"
ANSWERS = {
    "What is the capital of Germany?": ["Berlin"],
    "Où est née Angela Merkel ?": ["Hambourg"],
    "Which cities are in Germany?": ["Berlin", "Hamburg"],
    "German painters": ["Caspar David Friedrich"],
    "In which country is the hamlet Saint Paul?": ["France"],
    "In which country is the port Saint Paul?": ["Germany"],
    "Who is the head of government of Germany?": ["Friedrich Merz"],
    "Who is the Federal Chancellor of Germany?": ["Friedrich Merz"],
    "Who was the head of government of Germany in 1990?": ["Helmut Kohl"],
    "When did Angela Merkel become chancellor?": ["November 22, 2005"],
    "Depuis quand Friedrich Merz est-il chancelier ?": ["6 mai 2025"],
    "When did Angela Merkel leave office?": ["December 8, 2021"],
    "Who played Roy Batty in Blade Runner?": ["Rutger Hauer"],
    "Quel rôle joue Harrison Ford dans Blade Runner ?": ["Rick Deckard"],
    "What is the height of the Eiffel Tower?": ["330 m"],
    "What is the inception of the Eiffel Tower?": ["1887"],
    "What is the inception of Berlin?": ["January 1, 1900"],
    "Who was the head of government of Germany in 1950?": [],
    "Since when is Claude Monet a citizen of France?": [],
    "Who played Roy Batty in Casablanca?": [],
}


@pytest.fixture(scope="module")
def dump(tmp_path_factory):
    return wikibases.write(tmp_path_factory.mktemp("wikibase") / "dump.nt")


@pytest.fixture
def service(dump):
    with StandIn(PlainSparql(dump)) as server:
        yield server


@pytest.fixture
def search(dump):
    with StandIn(wikibases.ItemSearch(ox.parse(path=dump))) as server:
        yield server


@pytest.fixture(autouse=True)
def addresses(service, search, monkeypatch):
    monkeypatch.setenv("CAUSERIE_WIKIDATA_URL", service.url)
    monkeypatch.setenv("CAUSERIE_WIKIDATA_API_URL", search.url + "/w/api.php")


def wrong(engine):
    labels = {
        question: sorted(value.label.replace("\xa0", " ") for value in engine.ask(question).values)
        for question in ANSWERS
    }
    return {question: found for question, found in labels.items() if found != ANSWERS[question]}


@pytest.mark.parametrize("live", [False, True])
def test_wikidata(dump, live):
    engine = Engine.open("wikidata" if live else dump, Settings(timeout=60))
    assert wrong(engine) == {}
    assert engine.ask("Who is Claude Monet?").text == "Claude Monet: French painter."
    assert engine.ask("What is there to see in Paris?").text == "Tourist attractions in Paris: the Eiffel Tower."


@pytest.mark.parametrize("live", [False, True])
def test_another_wikibase_is_recognised_by_its_shape(tmp_path, search, live):
    dump = wikibases.write(tmp_path / "dump.nt", "https://wiki.example/")
    with StandIn(PlainSparql(dump)) as server:
        assert wrong(Engine.open(server.url if live else dump, Settings(timeout=60))) == {}
    assert not search.requests


def test_an_answer_s_query_gives_its_values_on_the_dump_itself(dump):
    engine, store = Engine.open(dump), ox.Store()
    store.load(path=dump)
    for question in filter(ANSWERS.get, ANSWERS):
        answer = engine.ask(question)
        assert {row[0].value for row in store.query(answer.sparql)} == {value.value for value in answer.values}


def test_labels_are_never_scanned_and_nothing_is_counted_whole(service):
    Engine.open("wikidata", Settings(timeout=60)).ask("Which cities are in Germany?")
    for query in (request.parameters["query"] for request in service.requests):
        assert "REGEX" not in query
        assert any(bound in query for bound in ("VALUES", "LIMIT", "directClaim", "{}", "entity/Q"))


def test_the_wiki_s_search_finds_what_no_exact_label_does(search):
    graph = open_endpoint("wikidata", timeout=60)
    assert [name.term for name in graph.guess(["Caspar David"], "en")["Caspar David"]] == [ENTITY + "Q9004"]
    assert [(name.term, name.kind) for name in graph.find(["DeutschLand"])["DeutschLand"]] == [
        (ENTITY + "Q183", "alias")
    ]
    assert all(request.headers["User-Agent"].startswith("Causerie/") for request in search.requests)


@pytest.mark.parametrize("fault", [Response("", 429, {"Retry-After": "600"}), Response({"error": {"code": "maxlag"}})])
def test_a_failing_search_is_left_alone_and_exact_names_still_work(search, fault):
    graph, search.reply = open_endpoint("wikidata", timeout=60), lambda _: fault
    assert graph.find(["Berlin"])["Berlin"][0].term == ENTITY + "Q64"
    sent = len(search.requests)
    assert graph.find(["Hamburg"])["Hamburg"]
    assert len(search.requests) == sent


def test_a_hub_shows_the_edges_that_its_first_facts_do_not(monkeypatch):
    monkeypatch.setattr(site_queries, "INCOMING", 1)
    (edges,) = open_endpoint("wikidata", timeout=60).edges([Node((ENTITY + "Q183",))])
    assert {Edge(f"{wikibases.WIKIDATA}prop/direct/{name}", inverse=True) for name in ("P17", "P27")} <= edges.keys()


def test_the_service_s_limits_are_kept(service):
    working, running, most = service.reply, [], []

    def slow(request):
        running.append(request)
        most.append(len(running))
        time.sleep(0.02)
        running.pop()
        return working(request)

    engine, service.reply = Engine.open("wikidata", Settings(timeout=60)), slow
    engine.graph.resources([f"{ENTITY}Q{number}" for number in range(1200)])
    assert 1 < max(most) <= 5
    service.reply = lambda _: Response(json.dumps({"results": {"bindings": []}})[:-3] + " TimeoutException")
    service.requests.clear()
    assert engine.ask("What is the capital of Germany?").status == "unavailable"
    for _ in range(40):
        with pytest.raises(GraphError, match=r"only part|is busy"), deadline(10):
            engine.graph.ping()
    assert len(service.requests) < 30


def test_an_address_that_holds_no_wikibase_is_named(plain, monkeypatch):
    monkeypatch.setenv("CAUSERIE_WIKIDATA_URL", plain.url)
    with pytest.raises(GraphError, match="holds no Wikibase"):
        open_endpoint("wikidata", timeout=60)


def test_namesakes_are_offered_by_their_descriptions(dump):
    turn = Dialogue(Engine.open(dump)).reply("In which country is Saint Paul?")
    titles = {button.title for button in turn.buttons}
    assert {"Saint Paul (hamlet in the Alps)", "Saint Paul (port on an island)"} <= titles
