"""Starts the action server, starts it again when it dies or hangs, and carries calls to it."""

from __future__ import annotations

import asyncio
import json
import logging
import os
import secrets
import signal
import subprocess
import sys
from contextlib import suppress
from pathlib import Path
from typing import Any

import aiohttp

from bot.runtime.lifetime import in_thread
from qa_core.errors import CauserieError, InputError
from qa_core.graph.sources import STARTER_NAME

logger = logging.getLogger(__name__)

_LONGEST_PAUSE = 30
_OPENING_SECONDS = 600
_PULSE_SECONDS = 5
# Not `-m`, which would let a folder named `actions` in the current directory stand in for ours.
_PROGRAM = "import sys; sys.path[0] = sys.argv[1]; from bot.runtime.action_server import main; main()"


class ActionServerError(CauserieError):
    """The action server did not start, or did not answer a call."""


class Supervisor:
    def __init__(self, graph: str | None, patience: float) -> None:
        self._graph = graph
        self._token = secrets.token_hex()
        self._session = aiohttp.ClientSession(
            headers={"Authorization": self._token},
            timeout=aiohttp.ClientTimeout(patience),
            connector=aiohttp.TCPConnector(limit=0),
        )
        self._process: subprocess.Popen[bytes] | None = None
        self._url: str | None = None
        self._watcher: asyncio.Task[None] | None = None

    async def start(self) -> None:
        """Return once the graph is open and the server answers. From then on it is kept alive."""
        await self._spawn()
        self._watcher = asyncio.create_task(self._watch())

    async def stop(self) -> None:
        if self._watcher:
            self._watcher.cancel()
        await self._kill()
        await self._session.close()

    async def add_graph(self, graph: str, *, now: bool) -> str | None:
        """Ask one more graph from now on. With `now` it is opened at once, and if that fails the cause is given."""
        self._graph = f"{self._graph or STARTER_NAME}\n{graph}"
        reply = await self.call("/add", {"graph": graph, "now": now}, timeout=aiohttp.ClientTimeout(_OPENING_SECONDS))
        return str(reply["error"]) if "error" in reply else None

    async def call(self, path: str, body: Any, **options: Any) -> Any:
        if not self._url:
            raise ActionServerError("the action server is starting again")
        try:
            async with self._session.post(self._url + path, json=body, raise_for_status=True, **options) as response:
                return await response.json()
        except (aiohttp.ClientError, asyncio.TimeoutError) as error:
            logger.error("The action server did not answer: %s", str(error) or "it ran out of time")
            raise ActionServerError("the action server did not answer") from error

    async def _spawn(self) -> None:
        # The server ends when its standard input closes, so it does not outlive this process even after a SIGKILL.
        # asyncio's own subprocesses cannot be used: importing Rasa replaces the event loop policy that they rely on.
        self._process = process = subprocess.Popen(
            [sys.executable, "-c", _PROGRAM, Path(__file__).resolve().parents[2]],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            bufsize=0,
            env={**os.environ, "CAUSERIE_GRAPH": self._graph or ""},
            start_new_session=True,
        )
        assert process.stdin and process.stdout
        process.stdin.write(f"{self._token}\n".encode())
        line = await in_thread(process.stdout.readline)
        report = json.loads(line or '{"error": "the action server stopped as it started"}')
        if "error" in report:
            raise (InputError if report.get("input") else ActionServerError)(report["error"])
        self._url = f"http://127.0.0.1:{report['port']}"

    async def _kill(self) -> None:
        self._url = None
        process, self._process = self._process, None
        if process:
            with suppress(ProcessLookupError, PermissionError):
                os.killpg(process.pid, signal.SIGKILL)
            await in_thread(process.wait)

    async def _watch(self) -> None:
        while True:
            await self._until_lost()
            logger.error("The action server stopped. Starting it again.")
            pause = 1
            while True:
                await self._kill()
                try:
                    await self._spawn()
                    break
                except (CauserieError, OSError) as error:
                    logger.error("The action server did not start: %s", error)
                    await asyncio.sleep(pause)
                    pause = min(2 * pause, _LONGEST_PAUSE)
            logger.info("The action server is back.")

    async def _until_lost(self) -> None:
        assert self._process
        ended = asyncio.create_task(in_thread(self._process.wait))
        with suppress(ActionServerError):
            while not (await asyncio.wait([ended], timeout=_PULSE_SECONDS))[0]:
                await self.call("/pulse", {})
