import json

import pytest

from bot.cli import main
from qa_core.graph.profiles.dbpedia import RESOURCE
from support.endpoints import SMALL_GRAPH, PlainSparql
from support.stand_in import Response, StandIn


def question(number, gold, **texts):
    rows = [{"x": {"type": "uri", "value": RESOURCE + name}} for name in gold]
    wordings = [{"language": language, "string": text} for language, text in texts.items()]
    return {"id": number, "support": "general", "question": wordings, "answers": [{"results": {"bindings": rows}}]}


QUESTIONS = [
    question(1, ["Paris"], en="What is the capital of France?", fr="Quelle est la capitale de la France ?"),
    question(2, ["Denali"], en="Where was Victor Hugo born?\x1b"),
    question(3, [], en="What is the capital of Zzyzxia?"),
]


@pytest.fixture
def run(tmp_path, capsys, monkeypatch):
    monkeypatch.setenv("CAUSERIE_CACHE", str(tmp_path / "cache"))
    (tmp_path / "set.json").write_text(json.dumps({"questions": QUESTIONS}))

    def run(*options, graph=SMALL_GRAPH):
        with pytest.raises(SystemExit) as stop:
            main(["eval", str(tmp_path / "set.json"), "--graph", str(graph), *options])
        return stop.value.code, *capsys.readouterr()

    return run


def test_the_table_and_the_failures(run):
    status, output, _ = run("--failures")
    rows = [line.split() for line in output.splitlines()]
    assert status == 0
    assert ["all", "4", "0.750", "3", "0.667", "0.750", "1.000"] in rows
    assert ["type", "unanswerable", "1", "1.000", "0", "-", "1.000", "-"] in rows
    assert output.startswith("2 [en] F1 0.00  Where was Victor Hugo born?")
    assert ["expected:", RESOURCE + "Denali"] in rows
    assert "\x1b" not in output


@pytest.mark.parametrize(
    ("options", "languages"),
    [
        ("--part seen", {"en": 2, "fr": 1}),
        ("--part unseen", {"en": 1}),
        ("--only-language fr --without wordnet --without pos", {"fr": 1}),
        ("--lang en --limit 2", {"en": 2}),
    ],
)
def test_choosing_the_questions(run, options, languages):
    report = json.loads(run("--json", *options.split())[1])
    assert {language: part["questions"] for language, part in report["by_language"].items()} == languages


@pytest.mark.parametrize(
    ("options", "cause"), [("--part unseen --lang fr", "no question"), ("--without telepathy", "telepathy")]
)
def test_a_wrong_call(run, options, cause):
    status, _, errors = run(*options.split())
    assert status == 2
    assert cause in errors


def test_a_graph_that_fails_is_reported_and_changes_the_exit_status(run):
    with StandIn(PlainSparql(SMALL_GRAPH)) as server:
        assert run("--limit", "1", graph=server.url)[0] == 0
        server.reply = lambda _: Response("", 500)
        status, output, errors = run("--json", graph=server.url)
    assert (status, json.loads(output)["f1"]) == (1, 0)
    assert "unavailable for 4 of 4 questions" in errors
