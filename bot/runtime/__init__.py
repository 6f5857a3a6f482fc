"""Runs the Rasa bot for `chat`, `serve` and `listen`. Importing this package does not import Rasa."""

from __future__ import annotations

import sys
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
from importlib.util import find_spec
from typing import TYPE_CHECKING

from bot.runtime.lifetime import in_thread, run_until_stopped
from bot.runtime.storage import Storage
from qa_core.errors import CauserieError

if TYPE_CHECKING:
    from bot.runtime.rasa_bot import RasaBot

__all__ = ["CAPACITY", "in_thread", "require_rasa", "run_until_stopped", "running"]

CAPACITY = 100
"""How many turns may be under way or waiting, by default."""


def require_rasa() -> None:
    """Say what to do if the bot cannot run here."""
    if sys.version_info >= (3, 11):
        raise CauserieError(
            f"this command needs Rasa 3.6, which runs on Python 3.10 and not on {sys.version.split()[0]}: "
            "use ./run in a checkout, or install Causerie with its 'bot' extra on Python 3.10"
        )
    if not find_spec("rasa"):
        raise CauserieError(
            "this command needs Rasa: use ./run in a checkout, or install Causerie with its 'bot' extra"
        )


@asynccontextmanager
async def running(
    graph: str | None, storage: Storage | None = None, capacity: int = CAPACITY, workers: int = 1
) -> AsyncIterator[RasaBot]:
    """The bot, which starts in the background: await `started()`. With no `storage`, conversations stay in memory."""
    require_rasa()
    from bot.runtime.rasa_bot import RasaBot

    bot = RasaBot(graph, storage or Storage(), capacity, workers)
    try:
        yield bot
    finally:
        await bot.stop()
