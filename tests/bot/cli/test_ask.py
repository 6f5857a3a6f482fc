import json
from collections.abc import Callable
from pathlib import Path

import pytest

from bot.cli import main
from qa_core.engine import Engine
from qa_core.errors import GraphUnavailableError
from support.stand_in import Response, StandIn

Ask = Callable[..., tuple[int, str, str]]


@pytest.fixture
def ask(capsys: pytest.CaptureFixture[str]) -> Ask:
    """Runs the command in this process, which has the pipelines loaded."""

    def run(*arguments: object) -> tuple[int, str, str]:
        with pytest.raises(SystemExit) as stopped:
            main(["ask", *map(str, arguments)])
        return (int(stopped.value.code or 0), *capsys.readouterr())

    return run


def test_an_answer_is_one_sentence(ask: Ask) -> None:
    assert ask("Où est né Albert Einstein ?")[:2] == (0, "Albert Einstein est né à Ulm.\n")


def test_json_has_the_documented_fields(ask: Ask) -> None:
    answer = json.loads(ask("What is the capital of Peru?", "--json")[1])
    assert answer.keys() >= {"question", "language", "status", "type", "text", "sparql", "confidence", "milliseconds"}
    assert answer["values"] == [{"value": "http://dbpedia.org/resource/Lima", "label": "Lima"}]


def test_explain_shows_each_step(ask: Ask) -> None:
    output = ask("What is the capital of Peru?", "--explain")[1]
    for part in ("Mentions", "resource/Peru", "Patterns", "%  the capital of Peru", "dbr:Peru dbo:capital ?x"):
        assert part in output
    assert json.loads(ask("capital of Peru", "--explain", "--json")[1])["explanation"]["readings"]


def test_the_language_can_be_given(ask: Ask) -> None:
    assert json.loads(ask("Canada", "--lang", "fr", "--json")[1])["language"] == "fr"


def test_a_batch_gives_a_line_for_each_line(ask: Ask, tmp_path: Path) -> None:
    path = tmp_path / "questions.txt"
    path.write_text("Quelle est la capitale du Pérou ?\r\n\r\nWho wrote Hamlet?\r\n", encoding="utf-16")
    status, output, _ = ask("--batch", path)
    assert (status, [json.loads(line)["status"] for line in output.splitlines()]) == (
        0,
        ["answered", "not_understood", "answered"],
    )


def test_a_label_cannot_drive_the_terminal(ask: Ask, tmp_path: Path) -> None:
    path = tmp_path / "fiction.ttl"
    path.write_text(r'<x:/Zorg> <x:/motto> "[bold]Up\u001B[2J\u009B" .', encoding="utf-8")
    output = ask("What is the motto of Zorg?", "--graph", path, "--explain")[1]
    assert "[bold]Up[2J" in output
    assert not {"\x1b", "\x9b"} & set(output)


@pytest.mark.parametrize(
    ("arguments", "status", "cause"),
    [
        ((), 2, "--batch"),
        (("Who?", "--batch", "-"), 2, "--batch"),
        (("--batch", "missing.txt"), 2, "missing.txt"),
        (("Who?", "--graph", "missing"), 1, "no graph at missing"),
    ],
)
def test_a_failure_is_one_line_and_a_status(ask: Ask, arguments: tuple[str, ...], status: int, cause: str) -> None:
    found, output, error = ask(*arguments)
    assert (found, output, error.count("\n")) == (status, "", 1)
    assert cause in error


def test_a_graph_that_fails_gives_a_reply_and_status_1(ask: Ask, monkeypatch: pytest.MonkeyPatch) -> None:
    def fail(*_: object) -> None:
        raise GraphUnavailableError("The graph is down.")

    engine = Engine.open()
    monkeypatch.setattr(engine.graph, "run", fail)
    monkeypatch.setattr(Engine, "open", lambda *_, **__: engine)
    status, output, _ = ask("What is the capital of Peru?", "--json")
    assert (status, json.loads(output)["status"]) == (1, "unavailable")


def test_accents_in_a_question_survive_an_ascii_locale(causerie):
    locale = {"LC_ALL": "C", "PYTHONCOERCECLOCALE": "0", "PYTHONUTF8": "0"}
    assert "Ulm" in causerie("ask", "Où est né Albert Einstein ?", env=locale).stdout


def test_an_endpoint_that_is_down_at_the_start_gives_a_line_for_each_question(ask: Ask, tmp_path: Path) -> None:
    (tmp_path / "questions").write_text("Who wrote Germinal?\nQui a écrit Germinal ?\n", encoding="utf-8")
    with StandIn(lambda _: Response("", 500)) as server:
        status, output, errors = ask("--batch", tmp_path / "questions", "--graph", server.url)
    answers = [(answer["status"], answer["language"]) for answer in map(json.loads, output.splitlines())]
    assert (status, answers) == (1, [("unavailable", "en"), ("unavailable", "fr")])
    assert errors.count("replied 500") == 1


def test_graphs_are_asked_in_order_from_flags_or_from_the_variable(ask: Ask, tmp_path: Path, monkeypatch) -> None:
    (own := tmp_path / "my farm.ttl").write_text(
        "@prefix : <http://farm.example/> . :Daisy a :Cow ; :owner :Old_Farm ."
    )
    expected = (0, "From the starter graph: The capital of Peru is Lima.\n")
    assert ask("What is the capital of Peru?", "--graph", own, "--graph", "starter")[:2] == expected
    monkeypatch.setenv("CAUSERIE_GRAPH", f"{own}\nstarter")
    assert ask("What is the capital of Peru?")[:2] == expected
