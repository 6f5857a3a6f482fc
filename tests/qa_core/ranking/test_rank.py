import lzma
from dataclasses import replace
from pathlib import Path

import pytest

from qa_core import Engine, Settings
from qa_core.linking.relations import RelationLinker
from qa_core.ranking import features as F
from qa_core.ranking.confidence import Rival, standing

DATA = Path(__file__).parents[2] / "data"
QUESTION = "Where was Marie Curie born?"


@pytest.fixture(scope="module")
def engine():
    return Engine.open()


def test_readings_come_best_first_and_each_score_is_that_of_its_features(engine):
    readings = engine.interpret("Where did Einstein die?").readings
    scores, confidences = [each.score for each in readings], [each.confidence for each in readings]
    assert (scores, confidences) == (sorted(scores, reverse=True), sorted(confidences, reverse=True))
    assert scores == pytest.approx([engine.model.score(each.features) for each in readings])


def test_the_gate_declines_what_the_ranker_would_give(engine):
    strict = Engine(engine.graph, model=replace(engine.model, threshold=1.0))
    assert (engine.ask(QUESTION).status, strict.ask(QUESTION).status) == ("answered", "no_answer")


def test_rivals_with_the_same_answer_take_nothing_from_a_reading():
    one, twin, other = Rival(3.0, "Lima", ()), Rival(3.0, "Lima", ()), Rival(3.0, "Cusco", ())
    assert standing(one, [one, twin], [])[F.SHARE] == 0
    assert standing(one, [one, other], [])[F.SHARE] == pytest.approx(-0.693, abs=0.001)
    assert standing(one, [one], [Rival(6.0, None, ("other",))])[F.BEHIND_AN_EMPTY_READING] == 1


def unpacked(name, folder):
    (path := folder / name).write_bytes(lzma.decompress((DATA / f"{name}.xz").read_bytes()))
    return path


def test_a_ranker_file_of_the_first_release_still_answers(engine, tmp_path):
    old = Engine(engine.graph, Settings(weights=unpacked("ranker-1.json", tmp_path)))
    assert [value.label for value in old.ask(QUESTION).values] == [v.label for v in engine.ask(QUESTION).values] != []
    assert [value.label for value in old.ask("Quelle est la capitale du Pérou ?").values] == ["Lima"]
    assert old.ask("What is the salary of Marie Curie?").values == ()


def test_a_linker_file_of_the_first_release_still_links(engine, tmp_path):
    linker = RelationLinker(engine.graph, weights=unpacked("linker-1.json", tmp_path))
    assert linker.link(QUESTION)[0].iri.endswith("birthPlace")
