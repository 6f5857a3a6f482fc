"""The question sets that ship say what their gold queries say."""

import json
from pathlib import Path
from typing import Any

import pytest
from pyoxigraph import QueryResultsFormat, Store

from benchmarks.common import ROOT

DATA = ROOT / "benchmarks" / "data"


def questions(name: str) -> list[dict[str, Any]]:
    return list(json.loads((DATA / f"{name}.json").read_text(encoding="utf-8"))["questions"])


def values(results: dict[str, Any]) -> set[object]:
    if "boolean" in results:
        return {results["boolean"]}
    return {term["value"] for row in results["results"]["bindings"] for term in row.values()}


@pytest.mark.parametrize("name", ["company", "orchards", "phrasings", "unanswerable"])
def test_every_question_has_its_own_id_and_both_languages(name: str) -> None:
    found = questions(name)
    assert len({question["id"] for question in found}) == len(found)
    assert all([text["language"] for text in question["question"]] == ["en", "fr"] for question in found)
    assert all(bool(values(question["answers"][0])) == (name != "unanswerable") for question in found)


@pytest.mark.parametrize("graph", sorted(DATA.glob("*.ttl")), ids=lambda path: path.stem)
def test_answers_are_the_gold_queries_results(graph: Path) -> None:
    store = Store()
    store.load(path=graph)
    for question in questions(graph.stem):
        results = store.query(question["query"]["sparql"]).serialize(format=QueryResultsFormat.JSON)
        assert values(json.loads(results)) == values(question["answers"][0]), question["id"]
