"""The actions behind every question, every request about the last answer, and help."""

import asyncio
from dataclasses import asdict
from typing import Any

from rasa_sdk import Action, Tracker
from rasa_sdk.events import SlotSet
from rasa_sdk.executor import CollectingDispatcher

from actions.core import engines
from qa_core.dialogue import Turn, fixed_language
from qa_core.dialogue.context import without_gap
from qa_core.dialogue.relay import relay


class ActionAnswer(Action):
    def name(self) -> str:
        return "action_answer"

    def intent(self, tracker: Tracker) -> dict[str, Any]:
        return tracker.latest_message["intent"]

    async def run(self, dispatcher: CollectingDispatcher, tracker: Tracker, domain: Any) -> list[dict[str, Any]]:
        # In a thread, so that one slow question holds up no other.
        turn = await asyncio.to_thread(_take_turn, tracker, self.intent(tracker))
        if turn.awaits != "name":  # `name_form` asks that.
            dispatcher.utter_message(turn.text, buttons=[asdict(b) for b in turn.buttons], json_message=turn.details())
        slots = {
            "context": turn.context,
            "language": turn.language,
            "fixed_language": fixed_language(turn.context),
            "awaiting": turn.awaits or None,
            "name_prompt": turn.text if turn.awaits == "name" else None,
            "missing_name": None,
        }
        return [SlotSet(name, value) for name, value in slots.items() if value != tracker.slots.get(name)]


class ActionHelp(ActionAnswer):
    """Gives examples from the graph at hand, whatever the message was: a story says it after "yes"."""

    def name(self) -> str:
        return "action_help"

    def intent(self, tracker: Tracker) -> dict[str, Any]:
        return {"name": "help", "confidence": 1.0}


def _take_turn(tracker: Tracker, intent: dict[str, Any]) -> Turn:
    said = tracker.get_last_event_for("user") or {}
    metadata = said.get("metadata") or {}
    context = tracker.get_slot("context")
    if intent.get("name") in ("question", "correct") and not tracker.get_slot("missing_name"):
        context = without_gap(context)  # The form was left, as by a goodbye.
    return relay(
        engines(),
        said.get("text") or "",
        context,
        act=intent.get("name") or "question",
        guessed=intent.get("confidence", 1.0) < 1,
        language=tracker.get_slot("language"),
        spoken=metadata.get("spoken", False),
        alternatives=metadata.get("alternatives", ()),
    )
