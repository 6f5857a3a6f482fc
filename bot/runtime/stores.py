"""Rasa's tracker and lock stores, made to keep a conversation's slots and the outline of its last turns.

Rasa replays every event at each turn, so a stock bot slows as a conversation grows. Here turns take the same time,
and no transcript exists.
"""

from __future__ import annotations

import json
import math
from collections.abc import Iterable
from typing import Any

from rasa.core.lock import TicketLock
from rasa.core.lock_store import LOCK_LIFETIME, InMemoryLockStore, LockStore, RedisLockStore
from rasa.core.tracker_store import RedisTrackerStore, TrackerStore
from rasa.shared.core.constants import ACTION_LISTEN_NAME, ACTION_SESSION_START_NAME, DEFAULT_SLOT_NAMES, REQUESTED_SLOT
from rasa.shared.core.events import ActionExecuted, SessionStarted, SlotSet
from rasa.shared.core.trackers import DialogueStateTracker

from bot.runtime import outline
from bot.runtime.storage import REDIS_PREFIX, REDIS_TIMEOUT, SqliteRecords, Storage, StorageError

_RECORD_VERSION = 2
"""Version 1 had only the slots."""
_NOT_KEPT = DEFAULT_SLOT_NAMES - {REQUESTED_SLOT}


def _slots(tracker: DialogueStateTracker) -> dict[str, Any]:
    values = tracker.current_slot_values()
    return {name: value for name, value in values.items() if value is not None and name not in _NOT_KEPT}


class SlotStore(TrackerStore):
    @staticmethod
    def serialise_tracker(tracker: DialogueStateTracker) -> str:
        return json.dumps({"version": _RECORD_VERSION, "slots": _slots(tracker), "outline": outline.of(tracker)})

    def deserialise_tracker(self, sender_id: str, serialised_tracker: str) -> DialogueStateTracker:
        record = json.loads(serialised_tracker)
        if (version := record.get("version")) not in (1, _RECORD_VERSION):
            raise StorageError(f"a conversation is in format {version} and this Causerie reads 1 to {_RECORD_VERSION}")
        recent = outline.events(record.get("outline", ()))
        replayed = {event.key for event in recent if isinstance(event, SlotSet)}
        events = [
            ActionExecuted(ACTION_SESSION_START_NAME),
            SessionStarted(),
            *(SlotSet(name, value) for name, value in record["slots"].items() if name not in replayed),
            *(recent or [ActionExecuted(ACTION_LISTEN_NAME)]),
        ]
        return DialogueStateTracker.from_events(sender_id, events, self.domain.slots)

    def upkeep(self) -> None:
        """Drop what has expired, and raise if the store cannot be used."""
        raise NotImplementedError


class SqliteSlotStore(SlotStore):
    def __init__(self, storage: Storage) -> None:
        super().__init__(None)
        self._records = SqliteRecords(storage)

    async def save(self, tracker: DialogueStateTracker) -> None:
        if _slots(tracker) or outline.of(tracker):
            self._records.put(tracker.sender_id, self.serialise_tracker(tracker))
        else:
            self._records.delete(tracker.sender_id)

    async def retrieve(self, sender_id: str) -> DialogueStateTracker | None:
        record = self._records.get(sender_id)
        return self.deserialise_tracker(sender_id, record) if record else None

    async def keys(self) -> Iterable[str]:
        return self._records.keys()

    def upkeep(self) -> None:
        self._records.delete_expired()


class RedisSlotStore(SlotStore, RedisTrackerStore):
    def __init__(self, storage: Storage) -> None:
        super().__init__(None, record_exp=math.ceil(storage.expiry_seconds), key_prefix=REDIS_PREFIX)
        self.red = storage.redis()

    async def save(self, tracker: DialogueStateTracker) -> None:
        # Rasa's own `save` merges the events with those already stored, and there are none.
        key = self.key_prefix + tracker.sender_id
        if _slots(tracker) or outline.of(tracker):
            self.red.set(key, self.serialise_tracker(tracker), ex=self.record_exp)
        else:
            self.red.delete(key)

    def upkeep(self) -> None:
        # A write, because a replica or a Redis that is full still answers a ping.
        self.red.set(f"{REDIS_PREFIX}:health", 1, ex=1)


class AtomicRedisLockStore(RedisLockStore):
    """Rasa reads a queue of tickets, changes it and writes it back, so two bots can be given the same ticket."""

    def __init__(self, storage: Storage) -> None:
        super().__init__(key_prefix=REDIS_PREFIX)
        self.red = storage.redis()

    def _alone(self, conversation_id: str) -> Any:
        name = f"{REDIS_PREFIX}:queue:{conversation_id}"
        return self.red.lock(name, timeout=REDIS_TIMEOUT, sleep=0.002, blocking_timeout=2 * REDIS_TIMEOUT)

    def issue_ticket(self, conversation_id: str, lock_lifetime: float = LOCK_LIFETIME) -> int:
        with self._alone(conversation_id):
            return super().issue_ticket(conversation_id, lock_lifetime)

    def update_lock(self, conversation_id: str) -> None:
        with self._alone(conversation_id):
            super().update_lock(conversation_id)

    def cleanup(self, conversation_id: str, ticket_number: int) -> None:
        with self._alone(conversation_id):
            super().cleanup(conversation_id, ticket_number)

    def save_lock(self, lock: TicketLock) -> None:
        # With an expiry, so that a bot that is killed in mid-turn leaves no sender's name behind for ever.
        self.red.set(self.key_prefix + lock.conversation_id, lock.dumps(), ex=3600)


def open_stores(storage: Storage) -> tuple[SlotStore, LockStore]:
    if storage.redis_url:
        return RedisSlotStore(storage), AtomicRedisLockStore(storage)
    return SqliteSlotStore(storage), InMemoryLockStore()
