"""Several graphs in order, for single questions and in a conversation."""

import json

import pytest

from qa_core import Settings
from qa_core.dialogue.relay import relay
from qa_core.errors import GraphError
from qa_core.several import Engines
from support import wikibases
from support.endpoints import PlainSparql
from support.stand_in import Response, StandIn

PATIENT = Settings(timeout=60)
KNOWN, LACKED = "What is the capital of Peru?", "Who played Roy Batty in Blade Runner?"


@pytest.fixture(scope="module")
def wiki(tmp_path_factory):
    with StandIn(PlainSparql(wikibases.write(tmp_path_factory.mktemp("wiki") / "dump.nt"))) as server:
        yield server


@pytest.fixture(scope="module")
def engines(wiki):
    return Engines(f"starter\n{wiki.url}/?key=sesame", PATIENT)


def test_a_later_graph_sees_only_what_the_earlier_lack_and_is_named(engines, wiki):
    wiki.requests.clear()
    first = engines.ask(KNOWN)
    assert (first.text, "graph" in first.to_json()) == ("The capital of Peru is Lima.", False)
    assert engines.ask("?").status == "not_understood"
    assert not wiki.requests
    second = engines.ask(LACKED)
    assert second.text == "From 127.0.0.1: Roy Batty in Blade Runner is played by Rutger Hauer."
    assert second.to_json()["graph"] == "127.0.0.1"
    assert "--graph" not in engines.ask("Where was Zzyzx Qwfp born?").text


def test_a_follow_up_stays_with_the_graph_that_answered(engines):
    context, said = None, []
    for message in ("Who is the Federal Chancellor of Germany?", "What position does he hold?", KNOWN, "And Germany?"):
        turn = relay(engines, message, context)
        context = json.loads(json.dumps(turn.context))
        said.append((turn.answer.graph, turn.answer.values[0].label))
        assert "sesame" not in json.dumps(context)
    assert said == [
        ("127.0.0.1", "Friedrich Merz"),
        ("127.0.0.1", "Federal Chancellor of Germany"),
        ("", "Lima"),
        ("", "Berlin"),
    ]


def test_a_conversation_outlives_a_graph_that_is_no_longer_asked(engines):
    context = relay(engines, "Who is the Federal Chancellor of Germany?", None).context
    turn = relay(Engines(None, PATIENT), KNOWN, context)
    assert (turn.answer.values[0].label, "graph" in turn.context) == ("Lima", False)


def test_a_graph_that_is_down_is_passed_over_and_tried_again(wiki):
    with StandIn(lambda _: Response("", 500)) as server:
        engines = Engines(f"{server.url}\nstarter", PATIENT)
        assert engines.ask(KNOWN).text == "From the starter graph: The capital of Peru is Lima."
        assert engines.ask(LACKED).status == "unavailable"
        server.reply = wiki.reply
        assert engines.ask(LACKED).values[0].label == "Rutger Hauer"


def test_a_wrong_path_is_reported_before_any_question(tmp_path):
    with pytest.raises(GraphError, match="nowhere"):
        Engines(f"starter\n{tmp_path / 'nowhere'}", PATIENT)


@pytest.mark.parametrize("question", [LACKED, "Who was the head of government of Germany in 1990?"])
def test_an_answer_from_statements_can_be_explained(engines, question):
    turn = relay(engines, question, None)
    assert turn.explanation
    assert turn.answer.values[0].label in relay(engines, "Why?", turn.context).text
    assert "pq:" in relay(engines, "Show me the query", turn.context).text


def test_small_talk_and_orders_reach_no_later_graph(engines, wiki):
    wiki.requests.clear()
    for message in ("Hello", "Set a timer for ten minutes", "Thanks"):
        assert relay(engines, message, None).text
    assert not wiki.requests
