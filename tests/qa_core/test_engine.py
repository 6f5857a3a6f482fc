"""The engine as a caller meets it, on the starter graph."""

import json
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pyoxigraph
import pytest
from hypothesis import given
from hypothesis import strategies as st

from qa_core import Engine, InputError, Settings
from qa_core.settings import MAX_LENGTH, SIGNALS

VOCABULARY = """who what how many most not or and than of the same more before 1950 8,500 m capital population France
    Paris Marie Curie born highest mountain qui quel plus de le pas né combien est-ce que " ' { } \\ > < # ; DROP ?x"""
WORDS = VOCABULARY.split()
QUESTIONS = st.text(max_size=80) | st.lists(st.sampled_from(WORDS), max_size=12).map(" ".join)


@pytest.fixture(scope="module")
def engine():
    return Engine.open()


def labels(answer):
    return {value.label if isinstance(value.value, str) else value.value for value in answer.values}


@pytest.mark.parametrize(
    ("question", "expected"),
    [
        ("What is the currency of Peru?", {"Peruvian sol"}),
        ("Où est né Albert Einstein ?", {"Ulm"}),
        ("il est né où albert einstein", {"Ulm"}),
        ("WHERE WAS ALBERT EINSTIEN BORN", {"Ulm"}),
        ("Lima est la capitale de quel pays ?", {"Pérou"}),
        ("Is Sydney the capital of Australia?", {False}),
        ("Einstein est-il né en Allemagne ?", {True}),
        ("What is the highest mountain?", {"Mount Everest"}),
        ("Quelle est la deuxième plus haute montagne ?", {"K2"}),
        ("Is Canada bigger than Peru?", {True}),
        ("Quels pays ont plus d'un milliard d'habitants ?", {"Chine", "Inde"}),
        ("What is the capital of Peru or Chile?", {"Lima", "Santiago"}),
        ("Who is Marie Curie?", {"Marie Curie"}),
    ],
)
def test_answers(engine, question, expected):
    assert labels(engine.ask(question)) == expected


@pytest.mark.parametrize(
    ("question", "status"),
    [
        ("", "not_understood"),
        ("🙂", "not_understood"),
        ("¿Dónde nació Picasso?", "not_understood"),
        ("Which is the best country?", "not_understood"),
        ("What is the capital of Zorblaxia?", "no_answer"),
        ("Quelle est la pointure de Marie Curie ?", "no_answer"),
    ],
)
def test_declines(engine, question, status):
    answer = engine.ask(question)
    assert (answer.status, answer.values) == (status, ())


def test_a_long_question_is_refused_with_the_limit(engine):
    assert "1,000" in engine.ask("What is the capital of Peru? " * MAX_LENGTH).text


@given(QUESTIONS)
def test_any_text_gets_an_answer_with_a_read_only_query(engine, question):
    answer = engine.ask(question)
    assert answer.text
    assert json.dumps(answer.to_json())
    assert bool(answer.values) == (answer.status == "answered")
    if answer.sparql:
        # `query` parses only SELECT, ASK, CONSTRUCT and DESCRIBE: an update would raise.
        assert isinstance(pyoxigraph.Store().query(answer.sparql), pyoxigraph.QuerySolutions | pyoxigraph.QueryBoolean)


def test_threads_get_their_own_answers(engine):
    capitals = {"Peru": "Lima", "Kenya": "Nairobi", "Norway": "Oslo", "Nepal": "Kathmandu"}
    with ThreadPoolExecutor(4) as pool:
        answers = pool.map(engine.ask, [f"What is the capital of {country}?" for country in capitals] * 5)
    assert [labels(answer) for answer in answers] == [{capital} for capital in capitals.values()] * 5


def test_it_answers_with_every_signal_off(engine):
    bare = Engine(engine.graph, Settings(without=frozenset(SIGNALS)))
    assert labels(bare.ask("What is the capital of Peru?")) == {"Lima"}


def test_wrong_settings_name_their_cause(engine, monkeypatch):
    with pytest.raises(InputError, match="telepathy"):
        Settings(without=frozenset({"telepathy"}))
    with pytest.raises(InputError, match="'de'"):
        engine.ask("Wo?", "de")
    monkeypatch.setenv("CAUSERIE_TIMEOUT", "soon")
    with pytest.raises(InputError, match="CAUSERIE_TIMEOUT"):
        Settings.from_env()


def test_synonyms_name_properties_and_things(engine, tmp_path: Path):
    synonyms = tmp_path / "synonyms.yml"
    synonyms.write_text("currency: [dosh]\nhttp://dbpedia.org/resource/Peru: [Incaland]\nNorway: [Fjordland]\n")
    taught = Engine(engine.graph, Settings(synonyms=synonyms))
    assert labels(taught.ask("What is the dosh of Incaland?")) == {"Peruvian sol"}
    assert labels(taught.ask("What is the capital of Fjordland?")) == {"Oslo"}


@pytest.mark.parametrize(
    ("text", "cause"), [("a: [b\n", "line 2"), ("- a\n", "each line"), ("version: 2\n", "version 2")]
)
def test_a_bad_synonyms_file_is_refused(engine, tmp_path: Path, text, cause):
    (tmp_path / "bad.yml").write_text(text)
    with pytest.raises(InputError, match=cause):
        Engine(engine.graph, Settings(synonyms=tmp_path / "bad.yml"))
