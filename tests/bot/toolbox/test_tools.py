import socket

import pytest

from bot.toolbox.tools import Tools
from qa_core import GraphError, InputError, Settings
from qa_core.several import Engines
from support.endpoints import SMALL_GRAPH, PlainSparql
from support.graphs import EX, graph_of
from support.stand_in import StandIn

TURTLE = """
:ada a :Pilot ; rdfs:label "Ada Flint" ; :salary 50 ; :service :rescue .
:bo a :Pilot ; rdfs:label "Bo Marsh" ; :salary 70 ; :service :rescue .
:rescue a :Service ; rdfs:label "Rescue service"@en .
"""
PREFIX = f"PREFIX : <{EX}>\n"


@pytest.fixture(scope="module")
def graph(tmp_path_factory):
    graph_of(TURTLE, folder := tmp_path_factory.mktemp("tools")).close()
    return str(folder / "graph")


@pytest.fixture(scope="module")
def tools(graph):
    return Tools(Engines(graph, Settings(timeout=60)))


def test_a_long_answer_is_cut_and_says_its_length(tools):
    answer = tools.ask("List the pilots", limit=1)
    assert (len(answer["values"]), answer["total"]) == (1, 2)


def test_search_finds_things_classes_and_properties(tools):
    assert tools.search("Ada Flimt")["things"] == [{"iri": f"{EX}ada", "label": "Ada Flint", "class": f"{EX}Pilot"}]
    found = tools.search("service")
    assert [each["iri"] for each in (*found["classes"], *found["properties"])] == [f"{EX}Service", f"{EX}service"]


def test_describe_takes_a_thing_a_class_or_a_property(tools):
    assert tools.describe(f"<{EX}rescue>")["object_of"] == [{"property": f"{EX}service", "total": 2}]
    assert f"{EX}salary" in [each["iri"] for each in tools.describe(f"{EX}Pilot")["properties"]]
    salary = tools.describe(f"{EX}salary")
    assert (salary["subjects"], sorted(each["value"] for each in salary["sample"])) == (f"{EX}Pilot", ["50", "70"])
    for wrong in ("Ada Flint", f"{EX}nobody"):
        with pytest.raises(InputError, match="Use `search`"):
            tools.describe(wrong)


@pytest.mark.parametrize("end", ["", "LIMIT 50", "# LIMIT 5", "VALUES ?p { :ada :bo }"])
def test_rows_keep_their_order_and_their_limit(tools, end):
    result = tools.sparql(f"{PREFIX}SELECT ?p {{ ?p :salary ?s }} ORDER BY DESC(?s) {end}", limit=1)
    assert result == {"rows": [{"p": {"iri": f"{EX}bo"}}], "truncated": True}


def test_ask_queries_and_the_word_service_in_names_are_allowed(tools):
    query = PREFIX + 'ask { ?p :service ?service . ?service a :Service FILTER("SERVICE <x>" != "") ?p :salary %d }'
    assert [tools.sparql(query % salary) for salary in (50, 51)] == [{"boolean": True}, {"boolean": False}]


@pytest.mark.parametrize(
    ("query", "cause"),
    [
        ("INSERT DATA { :a :b :c }", "read-only"),
        ("# SELECT\nLOAD <URL>", "read-only"),
        ("SELECT * { ?s ?p ?o } ; DROP ALL", "not SPARQL"),
        ("SELECT * { SERVICE <URL> { ?s ?p ?o } }", "SERVICE is not allowed"),
        ("ASK { ?s ?p 1.service silent<URL>{ ?s ?p ?o } }", "SERVICE"),
        ("SELECT * { \\u0053ERVICE <URL> { ?s ?p ?o } }", "escape"),
        ("SELECT (<bif:http_get>('URL') AS ?x) {}", "procedures"),
        ("SELECT * { ?s nope:p ?o }", "not SPARQL"),
        ("SELECT * { FILTER" + "(" * 3000, "too large"),
    ],
)
def test_what_would_write_or_call_out_is_refused(tools, query, cause):
    with socket.create_server(("127.0.0.1", 0)) as listener:
        listener.setblocking(False)
        with pytest.raises(InputError, match=cause):
            tools.sparql(PREFIX + query.replace("URL", f"http://127.0.0.1:{listener.getsockname()[1]}/"))
        with pytest.raises(BlockingIOError):
            listener.accept()


def test_a_costly_query_is_stopped_and_the_next_one_runs(graph, tools):
    numbers = " ".join(f"VALUES ?v{n} {{ 0 1 2 3 4 5 6 7 8 9 }}" for n in range(12))
    with pytest.raises(GraphError, match="in time"):
        Tools(Engines(graph, Settings(timeout=0.3))).sparql(f"SELECT (COUNT(*) AS ?n) {{ {numbers} }}")
    assert tools.sparql("ASK {}") == {"boolean": True}


def test_they_work_on_an_endpoint_and_ask_goes_on_to_the_next_graph(graph):
    with StandIn(PlainSparql(SMALL_GRAPH)) as endpoint:
        tools = Tools(Engines(f"{endpoint.url}\n{graph}", Settings(timeout=60)))
        [row] = tools.sparql("SELECT ?thing { ?thing a ?class } ORDER BY ?thing", limit=1)["rows"]
        assert tools.describe(row["thing"]["iri"])["facts"]
        assert tools.ask("What is the salary of Ada Flint?")["values"][0]["value"] == "50"
