"""Whole questions, through an endpoint."""

import gzip
import threading
from statistics import median

import pytest

from qa_core.engine import Engine
from qa_core.evaluation.report import evaluate
from qa_core.evaluation.sets import read_set
from qa_core.graph.endpoint import open_endpoint
from qa_core.graph.endpoint.client import Client
from qa_core.graph.profiles.dbpedia import RESOURCE
from qa_core.settings import Settings
from support import virtuoso as server
from support.stand_in import Response

PATIENT = Settings(timeout=60)
ANSWERS = {
    "ou est ne emile zola": [RESOURCE + "Paris"],
    "What is the capital of the USA?": [RESOURCE + "Washington,_D.C."],
    "Qui a écrit Dune ?": [RESOURCE + "Frank_Herbert"],
    "When was Émile Zola born?": ["1840-4-2"],
    "How many books did Émile Zola write?": ["2"],
    "Is Besançon the capital of France?": [False],
    "Quelle est la plus haute montagne ?": [RESOURCE + "Mount_Everest"],
}


def answers(engine):
    return {question: [value.value for value in engine.ask(question).values] for question in ANSWERS}


def test_questions_in_both_languages(graph):
    assert answers(Engine(graph, PATIENT)) == ANSWERS


def test_questions_on_a_graph_that_is_known_only_by_its_ontology(virtuoso, monkeypatch):
    for name, address in {"DBPEDIA": virtuoso.url, "LOOKUP": "none", "SPOTLIGHT": "none"}.items():
        monkeypatch.setenv(f"CAUSERIE_{name}_URL", address)
    assert answers(Engine.open("dbpedia", PATIENT)) == ANSWERS


@pytest.mark.parametrize("question", ["How many books did Émile Zola write?", "Is Paris the capital of France?"])
def test_a_partial_result_at_any_step_gives_no_wrong_answer(plain, question):
    graph, working = open_endpoint(plain.url, timeout=60), plain.reply
    engine, before = Engine(graph, PATIENT), graph.requests
    right = engine.ask(question).values
    partial = Response({"results": {"bindings": []}}, headers={"X-SQL-State": "S1TAT"})
    statuses = set()
    for step in range(graph.requests - before):
        graph.forget()
        plain.requests.clear()
        plain.reply = lambda request, step=step: partial if len(plain.requests) > step else working(request)
        answer = engine.ask(question)
        statuses.add(answer.status)
        assert answer.status == "unavailable" or answer.values == right
    assert "unavailable" in statuses


@pytest.mark.skipif(bool(server.MISSING), reason=str(server.MISSING))
def test_on_a_part_of_the_slice_virtuoso_does_as_well_as_the_embedded_store(shared, tmp_path, monkeypatch):
    examples = read_set(shared / "questions" / "qald9-train.json")
    examples = [e for e in examples if e.support == "around_questions" and e.language == "en" and not e.unseen][:20]
    (part := tmp_path / "part.nt").write_bytes(around(shared, [value for e in examples for value in e.gold[:10]]))
    expected = evaluate(Engine.open(part, PATIENT).ask, examples).overall.f1

    with server.Virtuoso(tmp_path / "database") as running:
        running.load([part])
        engine, trips, send = Engine.open(running.url, PATIENT), [], Client._send

        def counted(client, queries, patience=1):
            """What another thread sends goes beside this one's requests, and costs no round trip of its own."""
            if queries and threading.current_thread() is threading.main_thread():
                trips[-1] += 1
            return send(client, queries, patience)

        def ask(question):
            trips.append(0)
            return engine.ask(question)

        monkeypatch.setattr(Client, "_send", counted)

        measured = evaluate(ask, examples).overall
    # One question in twenty is worth 0.05, so two may differ.
    assert measured.f1 >= expected - 0.1 > 0
    assert measured.unavailable == 0
    assert median(trips) <= 6


def around(shared, answers):
    """The slice's facts about these answers, and the labels of the things, properties and classes in them."""

    def lines(*names):
        packed = ((shared / "dbpedia-slice" / f"{name}.nt.gz").read_bytes() for name in names)
        return (line for content in packed for line in gzip.decompress(content).splitlines(keepends=True))

    wanted = {f"<{answer}>".encode() for answer in answers}
    facts = [line for line in lines("around_questions") if not wanted.isdisjoint(line.split())]
    terms = {term for line in facts for term in line.split()}
    return b"".join(facts + [line for line in lines("ontology", "labels_en") if line[: line.find(b" ")] in terms])


def test_a_sorted_table_on_virtuoso(virtuoso):
    answer = Engine.open(virtuoso.url, PATIENT).ask("List the mountains sorted by elevation in descending order.")
    assert [value.label for value in answer.values][:3] == ["Mount Everest", "Denali", "Mont Blanc"]
