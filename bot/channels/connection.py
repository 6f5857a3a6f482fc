"""Keeps a chat platform connected for as long as the server runs."""

import asyncio
import contextlib
import logging
import os
from collections.abc import Awaitable, Callable, Coroutine
from typing import Any
from urllib.parse import urlsplit

from sanic import Sanic

from qa_core.errors import CauserieError, InputError

FIRST_PAUSE = 0.5
"""Seconds before the first new attempt. Each failure doubles it."""
_LONGEST_PAUSE = 30.0

logger = logging.getLogger(__name__)


class PlatformError(CauserieError):
    """A call to a platform failed. The message never holds a token."""


class SetupError(PlatformError):
    """The platform refuses a token or a setting, so trying again is of no use."""


class Connection:
    def __init__(self, platform: str) -> None:
        self._platform = platform
        self._pause = 0.0

    async def keep(self, listen: Callable[[], Awaitable[None]]) -> None:
        """Run `listen` again whenever it ends. An outage is logged once, however long it lasts."""
        while True:
            try:
                await listen()
            except SetupError as error:
                logger.error("%s is off: %s", self._platform, error)
                return
            except Exception as error:
                if not self._pause:
                    unforeseen = not isinstance(error, PlatformError)
                    logger.warning("%s: %s; trying again", self._platform, error, exc_info=unforeseen)
                self._pause = min(2 * self._pause or FIRST_PAUSE, _LONGEST_PAUSE)
                await asyncio.sleep(self._pause)

    def works(self) -> None:
        """End the outage, if there is one."""
        if self._pause:
            logger.info("%s is connected again", self._platform)
        self._pause = 0.0


def run_while_serving(app: Sanic, run: Callable[[], Coroutine[Any, Any, None]]) -> None:
    """Start `run` with the server. At the end, cancel it and wait for it to clean up, which `add_task` does not."""
    tasks: list[asyncio.Task[None]] = []

    @app.after_server_start
    async def start(*_: object) -> None:
        tasks.append(asyncio.create_task(run()))

    @app.before_server_stop
    async def stop(*_: object) -> None:
        for task in tasks:
            task.cancel()
            with contextlib.suppress(asyncio.CancelledError):
                await task


def address(variable: str, default: str = "") -> str:
    """The web address in an environment variable, with no slash at its end."""
    value = os.environ.get(variable, "").strip() or default
    with contextlib.suppress(ValueError):
        parts = urlsplit(value)
        if not value or (parts.scheme in ("http", "https") and parts.hostname):
            return value.rstrip("/")
    raise InputError(f"{variable} must be an address that starts with https://")
