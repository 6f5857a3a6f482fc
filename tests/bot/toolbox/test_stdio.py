"""`causerie mcp` and the official client, both in the environment without Rasa that `./run test` sets up."""

import json
import os
import subprocess

import pytest

from benchmarks.common import ROOT

PYTHON = ROOT / ".run/light/bin/python"
PERU = "http://dbpedia.org/resource/Peru"


@pytest.mark.skipif(not (ROOT / ".run/light/stamp-mcp").exists(), reason="it needs the mcp package: use ./run test")
def test_the_official_client_uses_each_tool():
    calls = [
        ["ask", {"question": "Quelle est la capitale du Pérou ?"}],
        ["search", {"text": "Peru"}],
        ["describe", {"iri": PERU}],
        ["describe", {}],
        ["sparql", {"query": "DROP ALL"}],
        ["sparql", {"query": f"SELECT ?c {{ <{PERU}> <http://dbpedia.org/ontology/capital> ?c }}"}],
    ]
    done = subprocess.run(
        [PYTHON, "-m", "tests.support.mcp_client"],
        input=json.dumps(calls),
        env={**os.environ, "CAUSERIE_SPACY_EN": "none", "CAUSERIE_SPACY_FR": "none"},
        cwd=ROOT,
        capture_output=True,
        encoding="utf-8",
        timeout=300,
    )
    assert (done.returncode, done.stderr) == (0, "")
    tools, results = json.loads(done.stdout)
    required = {tool["name"]: tool["input_schema"].get("required") for tool in tools}
    assert required == {"ask": ["question"], "search": ["text"], "describe": None, "sparql": ["query"]}
    assert all(tool["annotations"]["read_only_hint"] and tool["description"] for tool in tools)

    answer, found, thing, schema, _, rows = (result["structured_content"] for result in results)
    assert json.loads(results[0]["content"][0]["text"]) == answer
    assert (answer["values"][0]["label"], found["things"][0]["iri"], thing["label"]) == ("Lima", PERU, "Peru")
    assert "country" in [each["label"] for each in schema["classes"]]
    assert results[4]["is_error"] and "read-only" in results[4]["content"][0]["text"]
    assert rows == {"rows": [{"c": {"iri": "http://dbpedia.org/resource/Lima"}}], "truncated": False}


def test_beside_rasa_it_says_how_to_get_the_package(causerie):
    done = causerie("mcp")
    assert done.returncode == 1 and "'mcp' extra" in done.stderr
