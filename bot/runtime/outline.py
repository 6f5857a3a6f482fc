"""What is stored of a conversation's history: the intents and actions of its last turns, without their words."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from itertools import pairwise
from typing import Any

from rasa.shared.core.constants import ACTION_LISTEN_NAME
from rasa.shared.core.events import (
    ActionExecuted,
    ActionExecutionRejected,
    ActiveLoop,
    Event,
    LoopInterrupted,
    SlotSet,
    UserUttered,
)
from rasa.shared.core.trackers import DialogueStateTracker

MOST_TURNS = 4

Step = Mapping[str, Any]


def of(tracker: DialogueStateTracker) -> list[Step]:
    """The last turn, and while a story or a form is under way those before it, back to one that a rule answered."""
    history = tracker.applied_events()
    said = [index for index, event in enumerate(history) if isinstance(event, UserUttered)]
    if not said:
        return []
    turns = list(pairwise([*said[-MOST_TURNS:], len(history)]))
    by_rule = [start for start, end in turns if not _follows_a_story(history[start:end])]
    start = by_rule[-1] if by_rule and not tracker.active_loop_name else turns[0][0]
    loops = [event for event in history[:start] if isinstance(event, ActiveLoop)]
    kept = [*(loops[-1:] if loops and loops[-1].name else ()), ActionExecuted(ACTION_LISTEN_NAME), *history[start:]]
    return [step for event in kept if (step := _step(event, tracker))]


def events(steps: Iterable[Step]) -> list[Event]:
    return [Event.from_parameters(dict(step)) for step in steps]


def _follows_a_story(turn: Iterable[Event]) -> bool:
    return any(isinstance(event, ActionExecuted) and "Memoization" in (event.policy or "") for event in turn)


def _step(event: Event, tracker: DialogueStateTracker) -> Step | None:
    if isinstance(event, UserUttered):
        entities = [
            {name: each[name] for name in ("entity", "role", "group") if name in each} for each in event.entities
        ]
        intent = {"name": event.intent_name, "confidence": 1.0}
        return {"event": event.type_name, "parse_data": {"intent": intent, "entities": entities}}
    is_telling = isinstance(event, SlotSet) and tracker.slots[event.key].influence_conversation
    if is_telling or isinstance(event, ActionExecuted | ActiveLoop | LoopInterrupted | ActionExecutionRejected):
        return {name: value for name, value in event.as_dict().items() if name not in ("timestamp", "metadata")}
    return None
