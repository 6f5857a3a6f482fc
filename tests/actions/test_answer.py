import asyncio
import json
import threading

import pytest

pytest.importorskip("rasa_sdk", reason="Rasa is not installed")

from rasa_sdk import Tracker
from rasa_sdk.executor import CollectingDispatcher

from actions.answer import ActionAnswer
from qa_core.dialogue import Dialogue


async def act(text, intent="question", slots=None):
    slots = {"context": None, "language": None, "fixed_language": None, **(slots or {})}
    tracker = Tracker(
        "a", slots, {"intent": {"name": intent}}, [{"event": "user", "text": text}], False, None, {}, None
    )
    dispatcher = CollectingDispatcher()
    events = await ActionAnswer().run(dispatcher, tracker, {})
    [message] = dispatcher.messages
    return message, json.loads(json.dumps(slots | {event["name"]: event["value"] for event in events}))


def test_the_slots_carry_the_conversation_and_the_intent_says_what_is_wanted():
    message, slots = asyncio.run(act("Quelle est la capitale du Pérou ?"))
    assert (message["custom"]["status"], slots["language"], slots["fixed_language"]) == ("answered", "fr", None)
    message, _ = asyncio.run(act("quelle requête as-tu utilisée", "query", slots))
    assert "SELECT" in message["text"]


def test_a_question_that_takes_long_holds_up_no_other(monkeypatch):
    released, reply = threading.Event(), Dialogue.reply

    def held(self, text, *arguments, **options):
        assert "Spain" not in text or released.wait(120)
        return reply(self, text, *arguments, **options)

    async def both():
        slow = asyncio.create_task(act("What is the capital of Spain?"))
        await asyncio.sleep(0)
        quick, _ = await act("What is the capital of Peru?")
        assert "Lima" in quick["text"] and not slow.done()
        released.set()
        assert "Madrid" in (await slow)[0]["text"]

    monkeypatch.setattr(Dialogue, "reply", held)
    asyncio.run(both())
