import json
from typing import Any

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from benchmarks.common import ROOT
from qa_core import Engine
from qa_core.dialogue.context import Context
from qa_core.errors import GraphUnavailableError, InputError
from support.conversation import Chat

CURIE = "Where was Marie Curie born?"
WORDS = [
    "and",
    "et",
    "she",
    "sa",
    "-t-il",
    "there",
    "when",
    "Spain",
    "Georgia",
    "capital",
    "born",
    "2",
    "more",
    "?",
    "İ",
]
MESSAGES = st.lists(st.sampled_from(WORDS) | st.text(max_size=4), max_size=6).map(" ".join)
JSON = st.recursive(
    st.none() | st.booleans() | st.integers() | st.text(max_size=5),
    lambda inner: st.lists(inner, max_size=3) | st.dictionaries(st.sampled_from(["iris", "asked", "pins"]), inner),
    max_leaves=6,
)


@settings(max_examples=25)
@given(st.lists(MESSAGES, min_size=1, max_size=4))
def test_any_conversation_gets_replies_and_a_readable_context(talking_engine: Engine, messages: list[str]) -> None:
    chat = Chat(talking_engine)
    for message in [CURIE, *messages]:
        assert chat.say(message).text
        assert Context.from_json(chat.context).to_json() == chat.context


@settings(max_examples=25)
@given(st.sampled_from(sorted(Context().to_json())), JSON)
def test_damaged_context_never_ends_a_conversation(talking_engine: Engine, key: str, value: Any) -> None:
    chat = Chat(talking_engine)
    chat.say(CURIE)
    chat.context[key] = value
    assert chat.say("more", "And when?").text
    assert chat.values("What is the capital of Spain?") == {"Madrid"}


def test_context_of_another_version_is_named_and_dropped(chat: Chat, caplog: pytest.LogCaptureFixture) -> None:
    chat.say(CURIE)
    chat.context["version"] = 99
    assert not chat.values("When was she born?")
    assert "version" in caplog.text


@pytest.mark.parametrize(
    ("name", "message", "expected"),
    [
        ("follow-up", "Quand est-il né ?", "Pierre Curie was born on May 15, 1859"),
        ("choice", "1", "Atlanta"),
        ("choice", "the country", "Tbilisi"),
        ("long list", "more", "16 to 22 of 22"),
        ("long list", "Who wrote the last one?", "Stephen King"),
    ],
)
def test_context_of_version_1_carries_on(chat: Chat, name: str, message: str, expected: str) -> None:
    """The file holds contexts as release 0.1.0 wrote them."""
    chat.context = json.loads((ROOT / "tests" / "data" / "contexts_version_1.json").read_bytes())[name]
    assert expected in chat.say(message).text


def test_choice_is_kept_by_its_title_when_its_rank_has_changed(chat: Chat) -> None:
    chat.say("What is the capital of Georgia?")
    first, second = chat.context["choices"]
    first["title"], second["title"] = second["title"], first["title"]
    assert first["title"] in chat.say("1").text


def test_context_cannot_smuggle_text_into_a_query(chat: Chat) -> None:
    chat.say(CURIE)
    chat.context["referents"][0]["iris"] = ["http://x> } DROP ALL {"]
    with pytest.raises(InputError, match="IRI"):
        Context.from_json(chat.context)


def test_context_stays_small(chat: Chat) -> None:
    chat.say(CURIE, *["Who was born there?", "When was she born?", "And Pierre Curie?", "Where?"] * 5)
    assert len(json.dumps(chat.context)) < 1500


def test_message_past_the_limit_is_refused_and_changes_nothing(chat: Chat) -> None:
    assert "1,000" in chat.say(CURIE, "and she " * 200).text
    assert chat.values("And when?") == {"1867-11-07"}


def test_third_language_is_declined_in_the_conversations(chat: Chat) -> None:
    turn = chat.say("Où est née Marie Curie ?", "¿Dónde nació el presidente de los Estados Unidos?")
    assert turn.language == "fr"
    assert turn.answer is not None and turn.answer.status == "not_understood"


@pytest.mark.parametrize("message", ["When was she born?", "And when?", "more", "How do you know?"])
def test_outage_is_reported_and_the_conversation_outlives_it(
    chat: Chat, talking_engine: Engine, monkeypatch: pytest.MonkeyPatch, message: str
) -> None:
    def fail(*_: object) -> None:
        raise GraphUnavailableError("down")

    chat.say(CURIE)
    with monkeypatch.context() as patch:
        patch.setattr(type(talking_engine.graph), "run", fail)
        answer = chat.say(message).answer
    assert answer is not None and answer.status == "unavailable"
    assert chat.values("Where did she study?") == {"University_of_Paris"}


def test_best_understood_transcript_is_kept(chat: Chat) -> None:
    heard = ["what is the cap it all of spin drift", "what is the capital of spain"]
    assert chat.values(heard[0], spoken=True, alternatives=heard) == {"Madrid"}


def test_first_transcript_wins_when_it_is_understood(chat: Chat) -> None:
    heard = ["what is the capital of spain", "what is the capital of france"]
    assert chat.values(heard[0], spoken=True, alternatives=heard) == {"Madrid"}
