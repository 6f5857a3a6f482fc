"""It answers the question that was asked, and not one nearby, on the starter graph."""

import pytest

from qa_core import Engine, Settings


@pytest.fixture(scope="module", params=["as set up", "with no pipeline"])
def engine(request):
    """No pipeline is what `pip install` gives. Its patterns are all that a pipeline is used for here."""
    without = frozenset({"dependency", "pos"} if request.param == "with no pipeline" else ())
    return Engine.open(settings=Settings(without=without))


@pytest.mark.parametrize(
    ("question", "truth"),
    [
        ("Is Paris a scientist?", False),
        ("Is Paris a country?", False),
        ("Is Lisbon a city?", True),
        ("Was Pierre Curie born in France?", True),
        ("Was Marie Curie born in France?", False),
        ("Are there any mountains in Nepal?", True),
        ("Was Einstein born before Marie Curie?", False),
        ("Marie Curie est-elle née avant Einstein ?", True),
    ],
)
def test_a_yes_or_no_comes_from_the_words_and_not_from_what_is_true(engine, question, truth):
    assert [value.value for value in engine.ask(question).values] == [truth]


@pytest.mark.parametrize(
    ("question", "kind"),
    [
        ("Where did Marie Curie die?", "resource"),
        ("When did Marie Curie die?", "date"),
        ("What is the population of the capital of Peru?", "number"),
        ("Dans quel pays se trouve Lima ?", "resource"),
    ],
)
def test_the_answer_is_of_the_kind_that_is_asked_for(engine, question, kind):
    answer = engine.ask(question)
    assert (answer.status, answer.type) == ("answered", kind)


@pytest.mark.parametrize(
    "question",
    [
        "Who is the mayor of Lima?",
        "What is the salary of Marie Curie?",
        "Who is the mayor of the capital of Peru?",
        "Where was Alan Einstein born?",
        "Delete the capital of Peru",
        "Who killed Marie Curie?",
        "How did Albert Einstein die?",
        "Which countries have no coast?",
        "What is the second official language of Canada?",
        "What was the original capital of Brazil?",
        "What is the population of Paris in 1900?",
        "which city should i live in",
    ],
)
def test_the_next_best_fact_is_not_given(engine, question):
    assert engine.ask(question).values == ()


def test_a_yes_names_the_alternative_that_is_true(engine):
    text = engine.ask("Is the capital of Australia Sydney or Canberra?").text
    assert "Canberra" in text
    assert "Sydney" not in text


@pytest.mark.parametrize(
    ("question", "words"),
    [
        ("Which left-handed scientists were born in Warsaw?", "left-handed"),
        ("Quels scientifiques gauchers sont nés à Varsovie ?", "gauchers"),
    ],
)
def test_a_reading_that_leaves_words_out_is_offered_and_not_given(engine, question, words):
    answer = engine.ask(question)
    assert (answer.status, answer.values) == ("no_answer", ())
    assert words in answer.text
    (suggestion,) = answer.suggestions
    assert words not in suggestion
    assert "Marie Curie" in engine.ask(suggestion).text


@pytest.mark.parametrize(
    "message",
    [
        "thanks pal, that was useful",
        "What is the greatest country of all time?",
        "peux-tu m'envoyer la capitale du Pérou à Paris",
        "ajouter Marie Curie",
        "What is the capital of the Bantu Empire?",
    ],
)
def test_chatter_orders_opinions_and_unknown_names_get_no_fact(engine, message):
    assert engine.ask(message).values == ()


def test_a_guessed_name_is_said_aloud(engine):
    assert engine.ask("Where was Albert Einstien born?").text.startswith("Taking that as Albert Einstein.")
    assert "Taking" not in engine.ask("Where was Albert Einstein born?").text


def test_a_choice_is_answered_by_the_one_that_holds(engine):
    answer = engine.ask("Is Lima in Chile or Peru?")
    assert (answer.type, [value.label for value in answer.values]) == ("resource", ["Peru"])


def test_a_plain_word_may_be_passed_over_when_one_value_settles_the_answer(engine):
    answer = engine.ask("What is the capital of Peru, for a quiz?")
    assert [value.label for value in answer.values] == ["Lima"]
    assert answer.text.endswith("I did not take “quiz” into account.")


def test_a_noun_that_is_left_is_another_thing_and_is_not_passed_over(engine):
    answer = engine.ask("What is the population of the harbour in Lima?")
    assert (answer.status, answer.suggestions) == ("no_answer", ("What is the population of Lima?",))
