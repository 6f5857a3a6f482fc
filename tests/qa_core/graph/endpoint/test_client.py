"""Faults, from a stand-in: none may pass for "no", "none" or a count."""

import base64
import gzip
import json
import time
from email.utils import formatdate

import pytest

from qa_core.errors import GraphUnavailableError, InputError
from qa_core.graph.deadline import deadline
from qa_core.graph.endpoint import client, open_endpoint, transport
from qa_core.graph.profiles.dbpedia import ONTOLOGY, RESOURCE
from qa_core.graph.query import Node, Query
from support.endpoints import PlainSparql, Proxy
from support.stand_in import Response, StandIn

CITIES = Node(classes=(ONTOLOGY + "City",))
NO_ROWS = {"head": {"vars": ["x"]}, "results": {"bindings": []}}
AT_ONCE = {"Retry-After": "0"}
FAULTS = {
    "interrupted": (Response(NO_ROWS, headers={"X-SQL-State": "S1TAT"}), "only part"),
    "interrupted ask": (Response({"boolean": False}, headers={"X-SQL-State": "S1TAT"}), "only part"),
    "partial": (Response(NO_ROWS, 206), "only part"),
    "too many requests": (Response("", 429, AT_ONCE), "replied 429"),
    "maintenance": (Response("<html><h1>Back\x1b soon</h1></html>", 503, AT_ONCE), "replied 503: Back soon$"),
    "server error": (Response("Virtuoso 42000 Error", 500), "replied 500: Virtuoso"),
    "stopped": (Response('{"results": {"bindings": [ java.util.concurrent.TimeoutException'), "only part"),
    "a page": (Response("<html>Welcome</html>"), "other than SPARQL"),
    "other JSON": (Response({"error": "no"}), "other than SPARQL"),
    "cut short": (Response(json.dumps(NO_ROWS)[:-3], headers={"Content-Length": "999"}), "other than SPARQL|reached"),
}


@pytest.fixture
def graph(plain):
    opened = open_endpoint(plain.url, timeout=60)
    plain.requests.clear()
    return opened


@pytest.mark.parametrize("name", FAULTS)
def test_a_fault_is_never_an_answer_and_is_not_remembered(graph, plain, name):
    calls = [
        *(lambda form=form: graph.run(Query(CITIES, form)) for form in ("select", "count", "ask")),
        lambda: graph.find(["Paris"])["Paris"],
        lambda: graph.guess(["Parsi"], "en"),
        lambda: graph.edges([CITIES])[0],
        lambda: graph.sample([CITIES])[0].terms,
        lambda: graph.resources([RESOURCE + "Denali"])[RESOURCE + "Denali"].classes,
        lambda: graph.facts(RESOURCE + "Denali"),
        lambda: graph.ping() is None,
    ]
    (fault, cause), working = FAULTS[name], plain.reply
    plain.reply = lambda _: fault
    for call in calls:
        with pytest.raises(GraphUnavailableError, match=cause):
            call()
    plain.reply = working
    assert all(call() for call in calls)


def test_a_missing_count_is_not_zero(graph, plain):
    plain.reply = lambda _: Response(NO_ROWS)
    with pytest.raises(GraphUnavailableError, match="count"):
        graph.run(Query(CITIES, "count"))


def test_a_silent_endpoint_is_given_up_on(graph, plain):
    plain.reply = plain.hang
    with pytest.raises(GraphUnavailableError, match="in time"), deadline(0.1):
        graph.run(Query(CITIES, "ask"))
    with pytest.raises(GraphUnavailableError, match="in time"):
        open_endpoint(plain.url + "/other", timeout=0.1)


def test_an_endpoint_that_is_down_is_named():
    with StandIn(lambda _: Response()) as closed:
        pass
    with pytest.raises(GraphUnavailableError, match=r"127\.0\.0\.1:\d+ could not be reached: Connection refused"):
        open_endpoint(closed.url, timeout=60)


def test_a_busy_endpoint_is_asked_again_when_it_says(graph, plain):
    times, working = [], plain.reply

    def reply(request):
        times.append(time.monotonic())
        return working(request) if len(times) > 1 else Response("", 429, {"Retry-After": "1"})

    plain.reply = reply
    assert graph.run(Query(CITIES, "ask")) is True
    assert times[1] - times[0] >= 1


def test_a_deadlock_is_tried_again(graph, plain):
    deadlock, working = Response("Virtuoso 40001 Error SR172: Transaction deadlocked", 500), plain.reply
    plain.reply = lambda request: working(request) if len(plain.requests) > 1 else deadlock
    assert graph.run(Query(CITIES, "ask")) is True


@pytest.mark.parametrize("as_date", [False, True])
def test_a_long_pause_is_kept_without_making_anyone_wait(graph, plain, as_date):
    pause = formatdate(time.time() + 600, usegmt=True) if as_date else "600"
    plain.reply = lambda _: Response("", 503, {"Retry-After": pause})
    for _ in range(3):
        with pytest.raises(GraphUnavailableError, match="is busy"):
            graph.run(Query(CITIES))
    assert len(plain.requests) == 1


def test_a_packed_reply_is_read_up_to_a_limit(graph, plain, monkeypatch):
    plain.reply = lambda _: Response(
        gzip.compress(b'{"boolean": true}' + b" " * 2000), 200, {"Content-Encoding": "gzip"}
    )
    assert graph.run(Query(CITIES, "ask")) is True
    monkeypatch.setattr(transport, "MAX_BYTES", 1000)
    with pytest.raises(GraphUnavailableError, match="sent more than"):
        graph.run(Query(CITIES, "ask"))


def test_a_row_limit_that_is_not_announced_is_paged_past(tmp_path, monkeypatch):
    (tmp_path / "grains.ttl").write_text("".join(f"<urn:grain:{n}> a <urn:Grain> ." for n in range(1200)))
    sparql, query = PlainSparql(tmp_path / "grains.ttl", max_rows=500), Query(Node(classes=("urn:Grain",)))
    with StandIn(sparql) as server:
        graph = open_endpoint(server.url, timeout=60)
        assert len(set(graph.run(query))) == 1200
        server.reply = lambda request: (
            Response(NO_ROWS) if "OFFSET 500" in request.parameters["query"] else sparql(request)
        )
        with pytest.raises(GraphUnavailableError, match="700 rows of 1,200"):
            graph.run(query)
        monkeypatch.setattr(client, "MAX_ROWS", 1000)
        with pytest.raises(GraphUnavailableError, match="at most 1,000"):
            graph.run(query)


def test_queries_are_posted_by_a_named_client(graph, plain):
    graph.ping()
    (request,) = plain.requests
    assert request.method == "POST"
    assert request.headers["User-Agent"].startswith("Causerie")
    assert "Authorization" not in request.headers


def test_basic_authentication(plain, monkeypatch):
    monkeypatch.setenv("CAUSERIE_ENDPOINT_USER", "reader")
    monkeypatch.setenv("CAUSERIE_ENDPOINT_PASSWORD", "sésame")
    open_endpoint(plain.url, timeout=60)
    expected = "Basic " + base64.b64encode("reader:sésame".encode()).decode()
    assert {request.headers["Authorization"] for request in plain.requests} == {expected}


@pytest.mark.parametrize("status", [301, 303, 307, 308])
def test_a_redirect_keeps_the_query_and_gives_no_other_server_the_token(plain, tmp_path, monkeypatch, status):
    (tmp_path / "token").write_text("sesame\r\n", "utf-8-sig")
    monkeypatch.setenv("CAUSERIE_ENDPOINT_TOKEN_FILE", str(tmp_path / "token"))

    def reply(request):
        return Response("", status, {"Location": "/moved" if request.path == "/sparql" else plain.url})

    with StandIn(reply) as front:
        assert open_endpoint(front.url + "/sparql", timeout=60).run(Query(CITIES, "ask")) is True
    assert {(request.path, request.headers["Authorization"]) for request in front.requests} == {
        ("/sparql", "Bearer sesame"),
        ("/moved", "Bearer sesame"),
    }
    assert not any("Authorization" in request.headers for request in plain.requests)
    assert not any("sesame" in path.read_text() for path in (tmp_path / "cache").rglob("*.json"))


def test_a_refusal_does_not_repeat_the_token(plain, monkeypatch):
    monkeypatch.setenv("CAUSERIE_ENDPOINT_TOKEN", "sesame")
    plain.reply = lambda request: Response(f"Unknown {request.headers['Authorization']}", 401)
    with pytest.raises(GraphUnavailableError, match="replied 401") as caught:
        open_endpoint(plain.url + "?key=sesame", timeout=60)
    assert "sesame" not in str(caught.value)


@pytest.mark.parametrize(
    ("address", "variables", "cause"),
    [
        ("http://", {}, "not a valid"),
        ("http://127.0.0.1:port/", {}, "not a valid"),
        ("http://reader:sesame@{host}", {}, "holds a password"),
        ("http://{host}", {"TOKEN": "ses\name"}, "cannot have"),
        ("http://{host}", {"TOKEN": "sesame", "USER": "reader"}, "not both"),
        ("http://{host}", {"PASSWORD": "sesame"}, "USER is not"),
        ("http://{host}", {"TOKEN_FILE": "no-such-file"}, "no-such-file"),
    ],
)
def test_a_wrong_setting_is_refused_before_anything_is_sent(plain, monkeypatch, address, variables, cause):
    for name, value in variables.items():
        monkeypatch.setenv(f"CAUSERIE_ENDPOINT_{name}", value)
    with pytest.raises(InputError, match=cause) as caught:
        open_endpoint(address.format(host=plain.url.removeprefix("http://")), timeout=60)
    assert "sesame" not in str(caught.value)
    assert not plain.requests


def test_a_connection_is_kept_and_its_loss_is_not_noticed(plain):
    with StandIn(plain.reply, keep_alive=True) as server:
        graph = open_endpoint(server.url, timeout=60)
        opened = server.connections
        for _ in range(5):
            graph.ping()
        assert server.connections == opened

        server.reply = lambda request: Response({"boolean": True}, headers={"Connection": "close"})
        for _ in range(opened + 1):
            assert graph.run(Query(CITIES, "ask")) is True


def test_the_user_agent_gives_the_operator_s_contact(plain, monkeypatch):
    monkeypatch.setenv("CAUSERIE_CONTACT", "https://example.org/bot")
    open_endpoint(plain.url, timeout=60)
    (agent,) = {request.headers["User-Agent"] for request in plain.requests}
    assert agent.startswith("Causerie/")
    assert agent.endswith(" (https://example.org/bot)")
    monkeypatch.setenv("CAUSERIE_CONTACT", "moi (é)")
    with pytest.raises(InputError, match="CAUSERIE_CONTACT"):
        open_endpoint(plain.url, timeout=60)


def test_a_server_that_refuses_parameters_in_a_posted_address_gets_them_in_the_form(plain):
    working = plain.reply
    plain.reply = lambda request: Response("URL-encoded POST", 400) if request.query else working(request)
    graph = open_endpoint(plain.url + "?default-graph-uri=urn:g", timeout=60)
    assert graph.run(Query(CITIES, "ask")) is True
    assert sum(bool(request.query) for request in plain.requests) == 1
    assert {request.parameters["default-graph-uri"] for request in plain.requests} == {"urn:g"}


def test_virtuoso_is_recognised_behind_a_proxy(virtuoso):
    with StandIn(Proxy(virtuoso.url)) as proxy:
        graph = open_endpoint(proxy.url, timeout=60)
        assert [name.term for name in graph.find(["Zola"])["Zola"]] == [RESOURCE + "Émile_Zola"]
        assert any("bif:contains" in request.parameters["query"] for request in proxy.requests)


def test_digest_authentication_on_virtuoso(virtuoso, monkeypatch):
    virtuoso.sql(
        "USER_CREATE('reader', 'sesame'); GRANT SPARQL_SELECT TO \"reader\"; GRANT SPARQL_UPDATE TO \"reader\";"
    )
    monkeypatch.setenv("CAUSERIE_ENDPOINT_USER", "reader")
    monkeypatch.setenv("CAUSERIE_ENDPOINT_PASSWORD", "sesame")
    assert open_endpoint(virtuoso.url + "-auth", timeout=60).run(Query(CITIES, "ask")) is True
    monkeypatch.setenv("CAUSERIE_ENDPOINT_PASSWORD", "barley")
    with pytest.raises(GraphUnavailableError, match="replied 401"):
        open_endpoint(virtuoso.url + "-auth", timeout=60)
