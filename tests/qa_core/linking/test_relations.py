import json
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

from benchmarks.link import ranks
from qa_core.errors import InputError
from qa_core.graph.sources import open_graph
from qa_core.lang import LANGUAGES
from qa_core.linking.relations import RelationLinker
from qa_core.settings import MAX_LENGTH, Settings

BRIDGES = Path(__file__).parents[2] / "data/bridges.ttl"


@pytest.fixture(scope="module")
def linker():
    return RelationLinker(open_graph(BRIDGES))


@pytest.mark.parametrize(
    ("question", "label"),
    [
        ("Which river does the Quellor Bridge cross?", "crosses"),
        ("Who designed the Drazmin Bridge?", "architect"),
        ("Who is the archtect of the Drazmin Bridge?", "architect"),
        ("When was the Quellor Bridge inaugurated?", "opening date"),
        ("How long is the Quellor Bridge?", "length"),
        ("Which is the longest bridge?", "length"),
        ("Who designed the Unheard-of Viaduct?", "architect"),
        ("Quel fleuve le pont Quellor enjambe-t-il ?", "crosses"),
        ("Qui a dessiné le pont Vornay ?", "architect"),
        ("Quand le pont Drazmin a-t-il ouvert ?", "opening date"),
    ],
)
def test_the_property_comes_first(linker, question, label):
    assert linker.link(question)[0].label == label


@pytest.mark.parametrize("question", ["Who furnishes the Quellor Bridge?", "Qui approvisionne le pont Quellor ?"])
def test_the_thesaurus_is_enough(linker, question):
    def score(*without):
        ranked = RelationLinker(linker.graph, Settings(without=frozenset(without))).link(question)
        return next(each.score for each in ranked if each.label == "supplier")

    assert score("lexicon") > 0.5 > score("lexicon", "wordnet", "vectors")


@given(st.text(max_size=40), st.sampled_from([None, *LANGUAGES]))
def test_scores_are_ordered_probabilities(linker, text, language):
    scores = [each.score for each in linker.link(f"{text} the Quellor Bridge", language, top=3)]
    assert scores == sorted(scores, reverse=True)
    assert len(scores) <= 3 and 0 <= sum(scores) < 1.001


@pytest.mark.parametrize("text", ["", " ?! ", "zzzz qqqq", "Wer hat die Brücke gebaut und wo ist sie?"])
def test_text_that_says_no_property(linker, text):
    assert linker.link(text) == []


def test_a_question_past_the_limit_is_refused(linker):
    with pytest.raises(InputError, match="1,000 characters"):
        linker.link("a" * (MAX_LENGTH + 1))


def test_an_unknown_language_is_refused(linker):
    with pytest.raises(InputError, match="'de'"):
        linker.link("Who designed the Drazmin Bridge?", "de")


@pytest.mark.parametrize("weights", [[], {"strength": "high"}, {"strength": float("inf")}])
def test_damaged_weights_are_refused(linker, tmp_path, weights):
    (tmp_path / "w.json").write_text(json.dumps({"format": "causerie-linker", "version": 1, "weights": weights}))
    with pytest.raises(InputError, match="a number for each feature"):
        RelationLinker(linker.graph, weights=tmp_path / "w.json")


@pytest.mark.parametrize("language", LANGUAGES)
def test_accuracy_on_unseen_qald_questions(slice_graph, language):
    places = [place for place, _ in ranks(RelationLinker(open_graph(slice_graph)), "qald9-train", language)]
    assert places.count(0) >= 0.65 * len(places) > 0
    assert places.count(None) <= 0.15 * len(places)
