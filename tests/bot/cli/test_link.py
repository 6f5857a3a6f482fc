import json
from pathlib import Path

import pytest

BRIDGES = Path(__file__).parents[2] / "data/bridges.ttl"
ARCHITECT = "http://example.org/p18"


def test_a_table_by_default(causerie):
    done = causerie("link", "Who designed the Drazmin Bridge?", "--top", 2, "--graph", BRIDGES)
    first, _ = done.stdout.splitlines()
    assert first.split()[1:] == ["architect", ARCHITECT]


def test_json(causerie):
    done = causerie("link", "Qui a conçu le pont Drazmin ?", "--json", "--lang", "fr", "--graph", BRIDGES)
    result = json.loads(done.stdout)
    assert result["question"] == "Qui a conçu le pont Drazmin ?"
    assert result["properties"][0] == {"iri": ARCHITECT, "label": "architect", "score": pytest.approx(1, abs=0.5)}


def test_a_batch_gives_a_line_for_each_line(causerie):
    lines = ["Who designed the Drazmin Bridge?", "", "a" * 2000, "Quelle est la longueur du pont Quellor ?"]
    done = causerie("link", "--batch", "-", "--top", 1, "--graph", BRIDGES, input="\n".join(lines))
    results = [json.loads(line) for line in done.stdout.splitlines()]
    assert [result["question"] for result in results] == lines
    assert [[each["label"] for each in result["properties"]] for result in results] == [
        ["architect"],
        [],
        [],
        ["length"],
    ]
    assert "1,000 characters" in results[2]["error"]


@pytest.mark.parametrize("arguments", [(), ("Who?", "--batch", "-"), ("Who?", "--top", 0)])
def test_a_wrong_call(causerie, arguments):
    assert causerie("link", *arguments, "--graph", BRIDGES).returncode == 2
