"""Fails when accuracy drops. The samples are fixed, and each floor is a little under what was measured on it."""

import pytest

from benchmarks.accuracy import DATA
from benchmarks.common import PEOPLE, QUESTIONS, WIKIDATA_FILES, loaded_wikidata
from qa_core import Engine, Settings
from qa_core.evaluation.report import evaluate
from qa_core.evaluation.sets import read_set

SAMPLE = 100
PATIENT = Settings(timeout=60)  # A busy machine must not turn answers into time-outs.


@pytest.fixture(scope="module")
def engine(slice_graph):
    return Engine.open(slice_graph, PATIENT)


@pytest.mark.parametrize(
    ("path", "floor"),
    [
        (PEOPLE / "webquestions.json", 0.73),
        (PEOPLE / "mkqa.json", 0.61),
        (PEOPLE / "qald-fr.json", 0.57),
        (PEOPLE / "decline.json", 0.95),
        (QUESTIONS / "everyday.json", 0.95),
        (QUESTIONS / "qald9-train.json", 0.53),
        (QUESTIONS / "lcquad-train.json", 0.55),
        (QUESTIONS / "simple-valid.json", 0.72),
        (DATA / "phrasings.json", 0.89),
        (DATA / "unanswerable.json", 0.85),
    ],
    ids=lambda value: getattr(value, "stem", ""),
)
def test_on_the_slice(engine, path, floor):
    examples = [example for example in read_set(path) if example.unseen][:SAMPLE]
    assert evaluate(engine.ask, examples).overall.f1 >= floor


def test_on_the_wikidata_slice(shared):
    examples = [example for example in read_set(WIKIDATA_FILES / "questions.json") if example.unseen][::4]
    assert evaluate(Engine.open(loaded_wikidata(), PATIENT).ask, examples).overall.f1 >= 0.72


@pytest.mark.parametrize(("name", "floor"), [("company", 0.93), ("orchards", 0.93)])
def test_on_a_graph_with_its_own_vocabulary(name, floor):
    engine = Engine.open(DATA / f"{name}.ttl", PATIENT)
    assert evaluate(engine.ask, read_set(DATA / f"{name}.json")).overall.f1 >= floor
