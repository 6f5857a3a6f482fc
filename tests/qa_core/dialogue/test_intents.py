import pytest
from hypothesis import given
from hypothesis import strategies as st

from benchmarks import intents
from benchmarks.common import ROOT
from qa_core.dialogue.intents.classifier import QUESTION, Classifier, Example, Intent, shipped, shipped_examples
from qa_core.dialogue.intents.phrasebook import Phrasebook
from qa_core.lang import FOLDER, LANGUAGES

TALK = [example for example in shipped_examples() if example.intent in ("greet", "thank", "acknowledge")]


@pytest.mark.parametrize(
    ("text", "intent", "language"),
    [
        ("HELLO!!! 👋", "greet", "en"),
        ("hellooo", "greet", "en"),
        ("bonjuor", "greet", "fr"),
        ("Salut, ca va ?", "how_are_you", "fr"),
        ("ok thanks, bye", "goodbye", "en"),
        ("super, merci beaucoup !", "thank", "fr"),
        ("hi, who are you?", "identity", "en"),
        ("help please", "help", "en"),
        ("cest faux", "wrong", "fr"),
        ("no thanks", "cancel", "en"),
        ("ok", "acknowledge", None),
        ("sources stp", "sources", "fr"),
    ],
)
def test_examples_are_recognised_however_they_are_typed(text, intent, language):
    assert shipped().read(text) == Intent(intent, 1.0, True, language)


def test_every_example_has_its_own_intent():
    assert [example for example in shipped_examples() if shipped().read(example.text).name != example.intent] == []


@pytest.mark.parametrize("language", LANGUAGES)
def test_rasa_reads_the_same_examples(language):
    assert (ROOT / "data" / "nlu" / f"{language}.yml").samefile(FOLDER / language / "intents.yml")


@pytest.mark.parametrize("language", LANGUAGES)
def test_unseen_wordings(language):
    assert intents.unseen_wordings(language) >= 0.94


def test_peoples_questions_stay_questions(shared):
    assert intents.lost(intents.texts(intents.people())) < 0.005


@given(st.sampled_from(TALK), st.sampled_from(["who wrote Dune", "quelle est la capitale du Pérou", "where is Lima"]))
def test_no_small_talk_before_a_question_hides_it(before, question):
    assert shipped().read(f"{before.text}, {question}").name == QUESTION


@pytest.mark.parametrize("text", ["", "🙂", "Mercy", "thanks to Bonaparte", "hello " * 50])
def test_what_is_not_known_is_left_to_the_graph(text):
    assert shipped().read(text).name == QUESTION


def test_a_few_examples_teach_a_new_intent_and_it_survives_storage():
    booking = ["reserve a desk", "I need a desk for Monday", "can I get a desk", "desk booking please"]
    examples = [*shipped_examples()[::12], *(Example(text, "desk", None) for text in booking)]
    classifier = Classifier.from_json(Classifier(examples).to_json())
    assert classifier.read("could I get a desk please").name == "desk"


def test_a_phrase_with_two_intents_is_refused():
    with pytest.raises(ValueError, match="both greet and goodbye"):
        Phrasebook([("salut", "greet", "fr"), ("Salut !", "goodbye", "fr")], [])
