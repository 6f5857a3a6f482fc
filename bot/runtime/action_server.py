"""The action server's process: rasa-sdk's server on a loopback port, with the engine open and warm.

Once warm it forks its workers, which so share the memory of all that it has loaded. Each has a port of its own.
It reads a token from standard input, and writes one line of JSON to standard output: the ports, or why it cannot start.
"""

from __future__ import annotations

import asyncio
import gc
import hmac
import json
import logging
import os
import signal
import socket
import sys
import threading
import time
import traceback
from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor
from functools import lru_cache, partial
from typing import Any

from rasa_sdk.executor import ActionExecutor
from sanic import HTTPResponse, Request, Sanic, response
from sanic.exceptions import SanicException

from actions.core import engine, engines
from bot.runtime import logs
from qa_core.errors import CauserieError, GraphError, InputError
from qa_core.examples import examples
from qa_core.examples.completion import complete
from qa_core.graph.endpoint.graph import EndpointGraph
from qa_core.graph.sources import is_remote

logger = logging.getLogger(__name__)

# A deadline runs while a question shares the processor, so on disk few run at once and the rest wait their turn.
# On an endpoint they mostly wait for the network.
_THREADS_ON_DISK = 8
_THREADS_ON_ENDPOINT = 32
_PING_SECONDS = 2
_GROUP = os.getpid()
"""The first process leads the group of them all."""


def main(workers: int) -> None:
    token = sys.stdin.readline().strip()
    _end_after(_parent_has_ended)
    parent = os.fdopen(os.dup(1), "w")
    os.dup2(2, 1)  # so that a library's stray print is not taken for the report
    logs.configure()
    gc.disable()  # what is loaded now lives for ever, so scanning it is wasted
    try:
        engines().warm()
    except CauserieError as error:
        print(json.dumps({"error": str(error), "input": isinstance(error, InputError)}), file=parent, flush=True)
        return
    gc.freeze()
    gc.enable()
    # An endpoint's turns wait for the network, and the limit on its requests must be kept in one place.
    is_on_disk = not any(map(is_remote, engines().sources))
    listeners = [socket.create_server(("127.0.0.1", 0), backlog=512) for _ in range(workers if is_on_disk else 1)]
    ports = [listener.getsockname()[1] for listener in listeners]
    listener = _fork(listeners)

    async def serve() -> None:
        threads = _THREADS_ON_DISK if is_on_disk else _THREADS_ON_ENDPOINT
        asyncio.get_running_loop().set_default_executor(ThreadPoolExecutor(threads))
        server: Any = await _app(token).create_server(sock=listener, access_log=False, return_asyncio_server=True)
        await server.startup()
        if listener is listeners[0]:
            print(json.dumps({"ports": ports}), file=parent, flush=True)
        else:
            parent.close()
        await server.serve_forever()

    asyncio.run(serve())


def _fork(listeners: Sequence[socket.socket]) -> socket.socket:
    """Make a process for each listener but the first, and return in each with its own."""
    own = listeners[0]
    children: list[int] = []
    for listener in listeners[1:]:
        if not (child := os.fork()):
            own, children = listener, []
            _end_after(_parent_has_ended)
            break
        children.append(child)
    for child in children:
        _end_after(partial(os.waitpid, child, 0))
    for listener in listeners:
        if listener is not own:
            listener.close()
    return own


def _end_after(wait: Callable[[], object]) -> None:
    """End every worker once `wait` returns. They are started again together."""

    def watch() -> None:
        wait()
        os.killpg(_GROUP, signal.SIGKILL)

    threading.Thread(target=watch, daemon=True).start()


def _parent_has_ended() -> None:
    while os.read(0, 1):
        pass


def _endpoint() -> EndpointGraph | None:
    graph = engine().graph
    return graph if isinstance(graph, EndpointGraph) else None


@lru_cache(maxsize=1)
def _graph_state(_period: float) -> str:
    """An endpoint is asked once a period, however often `/health` is."""
    try:
        if endpoint := _endpoint():
            endpoint.ping()
    except GraphError:
        return "down"
    return "ok"


def _app(token: str) -> Sanic:
    """rasa-sdk's own app is not used because it echoes a failed request, question and all, and allows any origin."""
    app = Sanic("actions", configure_logging=False, dumps=json.dumps)
    # The client closes idle connections first, so that it never sends a turn down one that is closing.
    app.config.update(KEEP_ALIVE_TIMEOUT=3600, RESPONSE_TIMEOUT=3600)
    pinger = ThreadPoolExecutor(1)  # its own, so that health is not queued behind questions
    executor = ActionExecutor()
    executor.register_package("actions")

    @app.on_request
    async def check_token(request: Request) -> HTTPResponse | None:
        given = request.headers.get("authorization", "").encode(errors="replace")
        return None if hmac.compare_digest(given, token.encode()) else response.empty(401)

    @app.post("/webhook")
    async def webhook(request: Request) -> HTTPResponse:
        return response.json(await executor.run(json.loads(request.body)))

    @app.post("/ask")
    async def ask(request: Request) -> HTTPResponse:
        answer = await asyncio.to_thread(engines().ask, **json.loads(request.body))
        return response.json(answer.to_json())

    @app.post("/examples")
    async def example_questions(request: Request) -> HTTPResponse:
        return response.json(await asyncio.to_thread(examples, engine(), **json.loads(request.body)))

    @app.post("/complete")
    async def completions(request: Request) -> HTTPResponse:
        return response.json(await asyncio.to_thread(complete, engine(), **json.loads(request.body)))

    @app.post("/graph")
    async def graph(request: Request) -> HTTPResponse:
        period = time.monotonic() // _PING_SECONDS
        return response.json({"state": await asyncio.get_running_loop().run_in_executor(pinger, _graph_state, period)})

    @app.post("/add")
    async def add(request: Request) -> HTTPResponse:
        asked = json.loads(request.body)
        engines().add(asked["graph"])
        try:
            if asked["now"]:
                await asyncio.to_thread(lambda: engines().engine(asked["graph"]).warm())
        except CauserieError as error:
            return response.json({"error": str(error)})
        return response.json({})

    @app.post("/pulse")
    async def pulse(request: Request) -> HTTPResponse:
        return response.json({})

    @app.exception(Exception)
    async def failed(request: Request, error: Exception) -> HTTPResponse:
        if isinstance(error, SanicException):  # such as a caller that has left
            return response.empty(error.status_code)
        # Where it failed, without the exception's message, which may quote the question.
        logger.error(
            "An action raised %s:\n%s", type(error).__name__, "".join(traceback.format_tb(error.__traceback__))
        )
        return response.empty(500)

    return app
