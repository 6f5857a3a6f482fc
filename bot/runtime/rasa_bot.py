"""The bot that every way in talks to: it starts Rasa and the action server, takes turns, and knows its own health."""

from __future__ import annotations

import asyncio
import gc
import logging
import time
from collections import Counter
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from typing import TYPE_CHECKING, Any
from weakref import WeakValueDictionary

from bot.channels.base import Reply
from bot.runtime import logs
from bot.runtime.faults import Fault, apology
from bot.runtime.feedback_log import FeedbackLog
from bot.runtime.lifetime import in_thread
from bot.runtime.storage import SqliteRecords, Storage, StorageError, conversation_id
from bot.runtime.supervisor import ActionServerError, Supervisor
from qa_core.analysis.detect import detect
from qa_core.answering.answer import Answer
from qa_core.settings import MAX_LENGTH, Settings

if TYPE_CHECKING:
    from bot.runtime.assistant import Assistant

logger = logging.getLogger(__name__)

_UPKEEP_SECONDS = 60
_DRAIN_SECONDS = 8
_SENDING_SECONDS = 1


class RasaBot:
    """Implements `bot.channels.base.Bot`."""

    def __init__(self, graph: str | None, storage: Storage, capacity: int, workers: int = 1) -> None:
        logs.configure()
        # A turn may ask the core more than one question, each with its own deadline.
        self._patience = 3 * Settings.from_env().timeout * len((graph or "").split("\n")) + 10
        self._capacity = capacity
        self._under_way: Counter[str] = Counter()
        self._queues: WeakValueDictionary[str, asyncio.Lock] = WeakValueDictionary()
        # Tried now, so that a wrong setting is reported before the seconds that Rasa takes to load.
        storage.redis() if storage.redis_url else SqliteRecords(storage)
        self._feedback = FeedbackLog.if_wanted(storage.feedback)
        self._actions = Supervisor(graph, self._patience, workers)
        self._startup = asyncio.create_task(self._start(storage))
        self._upkeep = asyncio.create_task(self._keep_up())

    async def _start(self, storage: Storage) -> Assistant:
        def load() -> Assistant:
            with logs.muted():
                from bot.runtime.assistant import Assistant

                return Assistant(storage, self._actions)

        # Rasa makes millions of objects that live for ever. Scanning them would slow the start, and later turns.
        gc.disable()
        try:
            _, assistant = await asyncio.gather(self._actions.start(), in_thread(load))
        finally:
            gc.freeze()
            gc.enable()
        return assistant

    async def started(self) -> Assistant:
        """Wait until questions can be answered. Raises the `CauserieError` that prevents it."""
        return await asyncio.shield(self._startup)

    async def drain(self) -> None:
        """Refuse new turns, and give those under way a moment to end and their replies a moment to be sent."""
        self._capacity = 0
        deadline = time.monotonic() + _DRAIN_SECONDS
        if self._under_way and self._startup.done():
            while self._under_way and time.monotonic() < deadline:
                await asyncio.sleep(0.05)
            await asyncio.sleep(_SENDING_SECONDS)

    async def stop(self) -> None:
        self._upkeep.cancel()
        self._startup.cancel()
        await self._actions.stop()

    async def say(
        self,
        channel: str,
        sender: str,
        text: str,
        *,
        spoken: bool = False,
        alternatives: Sequence[str] = (),
        language: str | None = None,
    ) -> list[Reply]:
        start = time.perf_counter()
        conversation = conversation_id(channel, sender)
        # Half a surrogate pair, which JSON can carry, cannot be stored or printed.
        text = text.encode(errors="replace").decode()
        if not self._admit(conversation):
            replies = [await self._apologise("busy", conversation, text, language)]
        else:
            try:
                metadata = {"spoken": spoken, "alternatives": list(alternatives), "language": language}
                replies = await self._turn(conversation, text, metadata)
            finally:
                self._release(conversation)
            replies = [self._noted(conversation, reply) for reply in replies]
            replies = replies or [await self._apologise("down", conversation, text, language)]
        outcome = replies[0].custom.get("fault") or replies[0].custom.get("status", "replied")
        logger.info(
            "%s turn: %s, %s, %.0f ms", channel, outcome, replies[0].language, 1000 * (time.perf_counter() - start)
        )
        logger.debug("%r said %r", conversation, text[:MAX_LENGTH])
        return replies

    async def _turn(self, conversation: str, text: str, metadata: dict[str, Any]) -> list[Reply]:
        try:
            assistant = await self.started()
            async with self._queues.setdefault(conversation, asyncio.Lock()):
                return await assistant.turn(conversation, text, metadata, self._patience + 5)
        except Exception as error:
            logger.error("A turn failed: %s: %s", type(error).__name__, error)
            return []

    def _noted(self, conversation: str, reply: Reply) -> Reply:
        """The reply, with the id by which it can be marked if the log is on. A log that fails costs no answer."""
        try:
            # What was logged earlier is erased too, even if the log has been turned off since.
            if reply.custom.get("intent") == "forget" and (log := self._feedback or FeedbackLog.if_present()):
                log.erase(conversation.__eq__)
            elif self._feedback and (entry := self._feedback.record(conversation, reply.custom)):
                return replace(reply, custom={**reply.custom, "id": entry})
        except StorageError as error:
            logger.error("%s", error)
            if reply.custom.get("intent") == "forget":
                return apology("down", reply.language)
        return reply

    async def mark(self, channel: str, sender: str, answer: str, good: bool) -> bool:
        try:
            return bool(self._feedback and self._feedback.mark(conversation_id(channel, sender), answer, good=good))
        except StorageError as error:
            logger.error("%s", error)
            return False

    async def ask(self, question: str, language: str | None = None) -> dict[str, Any]:
        fault: Fault = "busy"
        if self._admit(""):
            try:
                await self.started()
                return await self._actions.call("/ask", {"question": question, "language": language})
            except ActionServerError:
                fault = "down"
            finally:
                self._release("")
        reply = apology(fault, language or detect(question[:MAX_LENGTH]))
        return Answer(question, reply.language, "unavailable", "text", reply.text, reply.text).to_json()

    async def add_graph(self, graph: str, *, now: bool = False) -> str | None:
        """Only a terminal calls this, for its own user. No route leads here."""
        return await self._actions.add_graph(graph, now=now)

    async def examples(self, language: str, count: int) -> list[str]:
        return await self._hint("/examples", {"language": language, "count": count})

    async def complete(self, text: str, language: str) -> list[dict[str, Any]]:
        return await self._hint("/complete", {"text": text, "language": language})

    async def _hint(self, path: str, body: dict[str, Any]) -> list[Any]:
        """What a user can do without, and so is empty when the bot is busy or down."""
        if not self._admit(""):
            return []
        try:
            await self.started()
            return await self._actions.call(path, body)
        except ActionServerError:
            return []
        finally:
            self._release("")

    def _admit(self, conversation: str) -> bool:
        """One conversation may take up half of the capacity, so that it cannot shut the others out."""
        if self._under_way.total() >= self._capacity or 2 * self._under_way[conversation] >= self._capacity:
            return False
        self._under_way[conversation] += 1
        return True

    def _release(self, conversation: str) -> None:
        self._under_way -= Counter([conversation])

    async def _apologise(self, fault: Fault, conversation: str, text: str, language: str | None) -> Reply:
        slots = {}
        with suppress(Exception):  # the store may be what failed
            slots = await self._startup.result().slots(conversation)
        detected = detect(text[:MAX_LENGTH])
        return apology(fault, slots.get("fixed_language") or language or detected or slots.get("language"))

    async def health(self) -> dict[str, str]:
        """The state of each part: "ok", "starting" or "down"."""
        if not self._startup.done():
            return dict.fromkeys(("conversations", "actions", "graph"), "starting")
        parts = {"conversations": "ok", "actions": "down", "graph": "down"}
        try:
            await self._check_store()
        except StorageError:
            parts["conversations"] = "down"
        with suppress(ActionServerError):
            graph = await self._actions.call("/graph", {})
            parts.update(actions="ok", graph=graph["state"])
        return parts

    async def _check_store(self) -> None:
        assistant = await self.started()
        try:
            assistant.trackers.upkeep()
        except Exception as error:
            raise StorageError(f"Conversations cannot be stored: {error}") from error

    async def _keep_up(self) -> None:
        await asyncio.wait([self._startup])
        while not self._startup.exception():
            try:
                await self._check_store()
                if self._feedback:
                    self._feedback.trim()
            except StorageError as error:
                logger.error("%s", error)
            await asyncio.sleep(_UPKEEP_SECONDS)
