"""Lets a platform's event be acknowledged at once and answered later: once only, and in its conversation's order."""

import asyncio
import logging
from collections import deque
from collections.abc import Awaitable, Callable

Work = Callable[[], Awaitable[None]]

CAPACITY = 500
CONVERSATION_CAPACITY = 20
_REMEMBERED = 10_000
_GRACE_SECONDS = 5

logger = logging.getLogger(__name__)


class Inbox:
    def __init__(self, platform: str) -> None:
        self._platform = platform
        self._seen: dict[str, None] = {}
        self._queues: dict[str, deque[Work]] = {}
        self._workers: set[asyncio.Task[None]] = set()

    def accept(self, event: str, conversation: str, work: Work) -> bool:
        """Queue the work unless this event came before. False means full: let the platform send the event again."""
        if event in self._seen:
            return True
        if self._waiting() >= CAPACITY:
            return False
        self._seen[event] = None
        if len(self._seen) > _REMEMBERED:
            del self._seen[next(iter(self._seen))]

        if conversation not in self._queues:
            self._queues[conversation] = deque([work])
            worker = asyncio.create_task(self._work_through(conversation))
            self._workers.add(worker)
            worker.add_done_callback(self._workers.discard)
        elif len(self._queues[conversation]) < CONVERSATION_CAPACITY:
            self._queues[conversation].append(work)
        else:
            # Having it sent again would let one user's flood hold up everyone behind it.
            logger.warning("%s: dropped a message whose sender has %d waiting", self._platform, CONVERSATION_CAPACITY)
        return True

    async def close(self) -> None:
        """Give what was acknowledged a moment to be answered, since the platform will not send it again."""
        if not self._workers:
            return
        _, late = await asyncio.wait(self._workers, timeout=_GRACE_SECONDS)
        if late:
            logger.warning("%s: stopped with %d messages unanswered", self._platform, self._waiting())
        for worker in late:
            worker.cancel()

    def _waiting(self) -> int:
        return sum(map(len, self._queues.values()))

    async def _work_through(self, conversation: str) -> None:
        queue = self._queues[conversation]
        while queue:
            try:
                await queue[0]()
            except Exception:
                logger.exception("%s: a message could not be answered", self._platform)
            queue.popleft()
        del self._queues[conversation]
