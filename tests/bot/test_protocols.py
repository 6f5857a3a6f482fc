import pytest
import requests

from bot import protocols
from support.ways_in import ScriptedBot, running

FORM = {"Content-Type": "application/x-www-form-urlencoded; charset=ISO-8859-1;charset=UTF-8"}


def answered(*values):
    return {"status": "answered", "sparql": "SELECT…", "values": [{"value": value, "label": ""} for value in values]}


BOT = ScriptedBot(
    answers={
        "mixed": answered("http://example.org/Zürich", "1867-11-07", "Note: none"),
        "no": answered(False),
        "down": {"status": "unavailable", "text": "I can't reach the graph."},
    }
)


@pytest.fixture(scope="module")
def url():
    with running(BOT, protocols.attach) as address:
        yield address


def gerbil(url, question):
    [entry] = requests.post(f"{url}/gerbil", {"query": question, "lang": "en"}).json()["questions"]
    return entry


@pytest.mark.parametrize(
    ("body", "asked"),
    [
        (b"query=O%C3%B9+est+AT%26T+%3F&lang=fr", ("Où est AT&T ?", "fr")),
        (b"query=Who+wrote+Dune?&lang=en-GB\n", ("Who wrote Dune?", "en")),
        (b"query=Who created C++ at AT&T?&lang=en", ("Who created C++ at AT&T?", "en")),
        (b"lang=en&query=Is 5%25 = 5%?", ("Is 5%25 = 5%?", "en")),
        ("query=Où est Sète ?&lang=fr".encode(), ("Où est Sète ?", "fr")),
        ("query=Où est Sète ?&lang=fr".encode("latin-1"), ("Où est Sète ?", "fr")),
        (b"query=Wo ist Ulm?&lang=de", ("Wo ist Ulm?", None)),
        (b"query=Who wrote Dune?", ("Who wrote Dune?", None)),
    ],
)
def test_gerbils_form_is_read_encoded_or_not(url, body, asked):
    assert requests.post(f"{url}/gerbil", body, headers=FORM).status_code == 200
    assert BOT.asked[-1] == asked


def test_gerbil_gets_qald_json(url):
    bindings = [("uri", "http://example.org/Zürich"), ("literal", "1867-11-07"), ("literal", "Note: none")]
    results = {"bindings": [{"x": {"type": kind, "value": value}} for kind, value in bindings]}
    assert gerbil(url, "mixed") == {
        "id": "1",
        "question": [{"language": "en", "string": "mixed"}],
        "query": {"sparql": "SELECT…"},
        "answers": [{"head": {"vars": ["x"]}, "results": results}],
    }


def test_no_is_a_boolean_and_declining_is_an_empty_set(url):
    assert gerbil(url, "no")["answers"] == [{"head": {}, "boolean": False}]
    assert gerbil(url, "unknown")["answers"][0]["results"] == {"bindings": []}


@pytest.mark.parametrize(("question", "query"), [("mixed", "SELECT…"), ("Où & quand ?", "")])
def test_text2sparql_gets_the_query(url, question, query):
    asked = {"dataset": "https://example.org/2025/dbpedia/", "question": question}
    assert requests.get(f"{url}/text2sparql", asked).json() == {**asked, "query": query}


def test_an_outage_is_never_an_empty_answer(url):
    for response in (
        requests.post(f"{url}/gerbil", {"query": "down"}),
        requests.get(f"{url}/text2sparql", {"dataset": "d", "question": "down"}),
    ):
        assert (response.status_code, response.json()) == (503, {"error": "I can't reach the graph."})


def test_a_missing_field_is_named(url):
    for field, response in {
        "query": requests.post(f"{url}/gerbil", {"lang": "en"}),
        "dataset": requests.get(f"{url}/text2sparql", {"question": "Why?"}),
        "question": requests.get(f"{url}/text2sparql", {"dataset": "d"}),
    }.items():
        assert response.status_code == 400
        assert response.json()["error"].startswith(f"'{field}' is missing")
