import json

import pytest

from benchmarks.accuracy import DATA
from qa_core import Engine, InputError, Settings
from qa_core.evaluation.report import evaluate
from qa_core.evaluation.sets import read_set
from qa_core.learning import ranker
from qa_core.ranking.model import Model

GRAPH = DATA / "company.ttl"


def question_set(path, rows):
    """Questions whose ids do not divide by 3, each with one literal as its answer."""
    questions = [
        {
            "id": str(3 * number + 1),
            "question": [{"language": "en", "string": text}],
            "answers": [{"results": {"bindings": [{"x": {"type": "literal", "value": value}}]}}],
        }
        for number, (text, value) in enumerate(rows)
    ]
    path.write_text(json.dumps({"questions": questions}))
    return path


def test_fitting_teaches_a_word_that_holds_for_other_things(tmp_path):
    graph = tmp_path / "ships.ttl"
    names = ["Albatross", "Bittern", "Curlew", "Dunlin", "Egret", "Fulmar", "Gannet", "Heron", "Ibis"]
    graph.write_text(
        "@prefix : <http://example.org/> .\n"
        + "".join(
            f':{name} a :Ship ; :motto "m{n}" ; :callSign "c{n}" ; :paint "p{n}" .\n' for n, name in enumerate(names)
        )
    )
    rows = [(f"What is the handle of {name}?", f"c{n}") for n, name in enumerate(names)]
    unseen, expected = rows.pop()
    assert Engine.open(graph).ask(unseen).status != "answered"

    ranker.fit(Engine.open(graph), [question_set(tmp_path / "set.json", rows)], tmp_path / "weights.json")

    answer = Engine.open(graph, Settings(weights=tmp_path / "weights.json")).ask(unseen)
    assert [value.value for value in answer.values] == [expected]


def test_a_small_set_does_not_undo_the_weights_that_ship(tmp_path):
    engine = Engine.open(GRAPH)
    document = json.loads((DATA / "company.json").read_text(encoding="utf-8"))
    (tmp_path / "few.json").write_text(json.dumps({"questions": document["questions"][:8]}))
    ranker.fit(engine, [tmp_path / "few.json"], tmp_path / "weights.json")

    fitted = Engine(engine.graph, Settings(weights=tmp_path / "weights.json"))
    rest = read_set(DATA / "company.json")[16:70]
    assert evaluate(fitted.ask, rest).overall.f1 >= evaluate(engine.ask, rest).overall.f1 - 0.05


def test_a_set_with_no_right_reading_is_refused(tmp_path):
    path = question_set(tmp_path / "set.json", [("What is the airspeed of a swallow?", "11")])
    with pytest.raises(InputError, match="nothing to fit"):
        ranker.fit(Engine.open(GRAPH), [path], tmp_path / "weights.json")


def test_weights_of_another_version_are_refused(tmp_path):
    path = tmp_path / "weights.json"
    path.write_text('{"format": "causerie-ranker", "version": 99, "model": {}}')
    with pytest.raises(InputError, match="version 99"):
        Model.load(path)
