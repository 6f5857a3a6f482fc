"""The action behind every question, and every request about the last answer."""

import asyncio
from dataclasses import asdict
from typing import Any, get_args

from rasa_sdk import Action, Tracker
from rasa_sdk.events import SlotSet
from rasa_sdk.executor import CollectingDispatcher

from actions.core import engine
from qa_core.dialogue import Act, Dialogue, Turn, fixed_language


class ActionAnswer(Action):
    def name(self) -> str:
        return "action_answer"

    async def run(self, dispatcher: CollectingDispatcher, tracker: Tracker, domain: Any) -> list[dict[str, Any]]:
        # In a thread, so that one slow question holds up no other.
        turn = await asyncio.to_thread(_take_turn, tracker)
        dispatcher.utter_message(turn.text, buttons=[asdict(b) for b in turn.buttons], json_message=_details(turn))
        return [
            SlotSet("context", turn.context),
            SlotSet("language", turn.language),
            SlotSet("fixed_language", fixed_language(turn.context)),
        ]


def _take_turn(tracker: Tracker) -> Turn:
    said = tracker.get_last_event_for("user") or {}
    metadata = said.get("metadata") or {}
    intent: Any = tracker.latest_message["intent"]["name"]
    return Dialogue(engine()).reply(
        said.get("text") or "",
        tracker.get_slot("context"),
        act=intent if intent in get_args(Act) else "question",
        language=tracker.get_slot("language"),
        spoken=metadata.get("spoken", False),
        alternatives=metadata.get("alternatives", ()),
    )


def _details(turn: Turn) -> dict[str, Any]:
    details = {**(turn.answer.to_json() if turn.answer else {}), "language": turn.language, "spoken": turn.spoken}
    if turn.explanation:
        details["explanation"] = turn.explanation
    if turn.links:
        details["links"] = [asdict(link) for link in turn.links]
    return details
