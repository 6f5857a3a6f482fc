import pytest
import yaml
from hypothesis import given
from hypothesis import strategies as st

from benchmarks.common import ROOT
from bot.nlu.phrasebook import Meaning, Phrasebook

EXAMPLES = [
    (line.removeprefix("- "), block["intent"], block["metadata"]["language"])
    for file in sorted(ROOT.glob("data/nlu/*.yml"))
    for block in yaml.safe_load(file.read_bytes())["nlu"]
    for line in block["examples"].splitlines()
]
PHRASES = [example for example in EXAMPLES if example[1] != "question"]
BOOK = Phrasebook(PHRASES, ["acknowledge", "greet", "thank"])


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
        ("no thanks", "acknowledge", "en"),
        ("ok", "acknowledge", None),
        ("sources stp", "sources", "fr"),
    ],
)
def test_small_talk_is_recognised_however_it_is_typed(text, intent, language):
    assert BOOK.read(text) == Meaning(intent, language)


@pytest.mark.parametrize(
    "text", [*(text for text, intent, _ in EXAMPLES if intent == "question"), "Mercy", "Nice", "Cello", "", "🙂"]
)
def test_anything_else_is_left_to_the_core(text):
    assert BOOK.read(text) is None


@given(st.sampled_from(PHRASES), st.sampled_from(PHRASES), st.sampled_from(["Dune", "Pérou", "1984", "who wrote it"]))
def test_no_phrases_around_a_question_hide_it(before, after, words):
    assert BOOK.read(f"{before[0]} {words} {after[0]}") is None


def test_a_phrase_with_two_intents_is_refused():
    with pytest.raises(ValueError, match="both greet and goodbye"):
        Phrasebook([("salut", "greet", "fr"), ("Salut !", "goodbye", "fr")], [])
