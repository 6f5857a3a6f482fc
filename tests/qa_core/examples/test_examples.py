import pytest

from benchmarks.common import ROOT
from qa_core import Engine
from qa_core.errors import GraphUnavailableError
from qa_core.examples import examples
from qa_core.examples.completion import complete
from support.graphs import graph_of


@pytest.fixture(scope="module")
def starter():
    return Engine.open()


@pytest.fixture(scope="module")
def company():
    return Engine.open(ROOT / "benchmarks/data/company.ttl")


@pytest.mark.parametrize("language", ["en", "fr"])
@pytest.mark.parametrize("graph", ["starter", "company"])
def test_each_example_is_answered_and_they_are_of_varied_kinds(graph, language, request):
    engine = request.getfixturevalue(graph)
    questions = examples(engine, language, 10, seconds=60)
    answers = [engine.ask(question) for question in questions]
    assert len(set(questions)) == 10
    assert {(answer.status, answer.language) for answer in answers} == {("answered", language)}
    assert len({question.split()[0] for question in questions}) >= 4
    assert len({answer.type for answer in answers}) >= 2
    assert any(answer.rows for answer in answers)
    assert examples(engine, language, 3) == questions[:3]


def test_a_company_is_not_asked_about_the_world(starter, company):
    assert {starter.ask(question).status for question in examples(company, "en", 3, seconds=60)} != {"answered"}


def test_a_graph_with_nothing_to_ask_has_no_examples(tmp_path):
    assert examples(Engine(graph_of(":a :b :c .", tmp_path)), "en", 5) == ()


def test_a_graph_that_fails_is_tried_again_later(tmp_path, monkeypatch):
    engine = Engine(graph_of(':ada a :Pilot ; rdfs:label "Ada Flint" ; :salary 50 .', tmp_path))

    def fail(*_):
        raise GraphUnavailableError("down")

    with monkeypatch.context() as patch:
        patch.setattr(engine.graph, "find", fail)
        assert examples(engine, "en", 1) == ()
    assert examples(engine, "en", 1, seconds=60) == ("What is the salary of Ada Flint?",)


def test_the_command_prints_a_question_a_line(causerie):
    done = causerie("examples", "--count", 2, "--lang", "fr")
    assert (done.returncode, [line[-1] for line in done.stdout.splitlines()]) == (0, ["?", "?"])


@pytest.mark.parametrize(
    ("text", "language", "whole"),
    [
        ("What is the capital of Per", "en", "What is the capital of Peru"),
        ("where was marie cu", "en", "where was Marie Curie"),
        ("Who is eins", "en", "Who is Albert Einstein"),
        ("📚 Who wrote The Lord of", "en", "📚 Who wrote The Lord of the Rings"),
        ("Quelle est la capitale du pero", "fr", "Quelle est la capitale du Pérou"),
    ],
)
def test_a_name_is_completed(starter, text, language, whole):
    first = complete(starter, text, language)[0]
    assert text[: first["start"]] + first["name"] == whole


@pytest.mark.parametrize("text", ["", "Whe", "What is the cap", "Who is Marie Curie", "Where is Per?", "Who is Zzzq"])
def test_ordinary_words_and_whole_names_are_not_completed(starter, text):
    assert complete(starter, text, "en") == []
