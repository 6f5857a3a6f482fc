"""Starts the action server, starts it again when it dies or hangs, and carries each call to its least busy worker."""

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
_PROGRAM = "import sys; sys.path[0] = sys.argv[1]; from bot.runtime.action_server import main; main(int(sys.argv[2]))"


class ActionServerError(CauserieError):
    """The action server did not start, or did not answer a call."""


class Supervisor:
    def __init__(self, graph: str | None, patience: float, workers: int = 1) -> None:
        self._graph, self._workers = graph, workers
        self._token = secrets.token_hex()
        self._session = aiohttp.ClientSession(
            headers={"Authorization": self._token},
            timeout=aiohttp.ClientTimeout(patience),
            connector=aiohttp.TCPConnector(limit=0),
        )
        self._process: subprocess.Popen[bytes] | None = None
        self._calls: dict[str, int] = {}
        """How many are under way at each worker's address."""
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
        body = {"graph": graph, "now": now}
        reply, *_ = await self._call_all("/add", body, timeout=aiohttp.ClientTimeout(_OPENING_SECONDS))
        return str(reply["error"]) if "error" in reply else None

    async def call(self, path: str, body: Any) -> Any:
        return await self._post(min(self._addresses(), key=self._calls.__getitem__), path, body)

    async def _call_all(self, path: str, body: Any, **options: Any) -> list[Any]:
        return await asyncio.gather(*(self._post(url, path, body, **options) for url in self._addresses()))

    def _addresses(self) -> list[str]:
        if not self._calls:
            raise ActionServerError("the action server is starting again")
        return list(self._calls)

    async def _post(self, url: str, path: str, body: Any, **options: Any) -> Any:
        calls = self._calls if url in self._calls else {url: 0}  # A restart replaces it.
        calls[url] += 1
        try:
            async with self._session.post(url + path, json=body, raise_for_status=True, **options) as response:
                return await response.json()
        except (aiohttp.ClientError, asyncio.TimeoutError) as error:
            logger.error("The action server did not answer: %s", str(error) or "it ran out of time")
            raise ActionServerError("the action server did not answer") from error
        finally:
            calls[url] -= 1

    async def _spawn(self) -> None:
        # The server ends when its standard input closes, so it does not outlive this process even after a SIGKILL.
        # asyncio's own subprocesses cannot be used: importing Rasa replaces the event loop policy that they rely on.
        self._process = process = subprocess.Popen(
            [sys.executable, "-c", _PROGRAM, Path(__file__).resolve().parents[2], str(self._workers)],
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
        self._calls = {f"http://127.0.0.1:{port}": 0 for port in report["ports"]}

    async def _kill(self) -> None:
        self._calls = {}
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
                await self._call_all("/pulse", {})
