"""What the stand-ins for Telegram and Slack share: a server on loopback, a record of calls, and faults to order."""

import asyncio
import threading
import time
from collections import defaultdict, deque
from collections.abc import Callable, Coroutine
from typing import Any

from aiohttp import web

PATIENCE = 60


def eventually(condition: Callable[[], Any]) -> Any:
    """The condition's value, once it is true."""
    end = time.monotonic() + PATIENCE
    while not (value := condition()):
        assert time.monotonic() < end, "it never happened"
        time.sleep(0.005)
    return value


class LoopThread:
    """An event loop beside the test, so that the test itself can be plain, blocking code."""

    def __init__(self) -> None:
        self._loop = asyncio.new_event_loop()
        self._thread = threading.Thread(target=self._loop.run_forever, daemon=True)
        self._thread.start()

    def run(self, coroutine: Coroutine) -> Any:
        return asyncio.run_coroutine_threadsafe(coroutine, self._loop).result(PATIENCE)

    def close(self) -> None:
        self._loop.call_soon_threadsafe(self._loop.stop)
        self._thread.join()
        self._loop.close()


class ChatPlatform:
    """A subclass gives `routes()` and `too_many_requests()`, and passes each request through `fault`."""

    def __init__(self) -> None:
        self.calls: dict[str, list[dict]] = defaultdict(list)
        """The arguments of the calls that succeeded, by method."""
        self.attempts: dict[str, list[float]] = defaultdict(list)
        """When each method was called, whatever came of it."""
        self._faults: dict[str, deque[str]] = defaultdict(deque)

    def __enter__(self):
        self._thread = LoopThread()
        self._thread.run(self._start())
        return self

    def __exit__(self, *_: object) -> None:
        self._thread.run(self._runner.cleanup())
        self._thread.close()

    async def _start(self) -> None:
        app = web.Application()
        app.add_routes(self.routes())
        self._runner = web.AppRunner(app, access_log=None, shutdown_timeout=0.01, handler_cancellation=True)
        await self._runner.setup()
        await web.TCPSite(self._runner, "127.0.0.1", 0).start()
        self.url = f"http://127.0.0.1:{self._runner.addresses[0][1]}"

    def fail(self, method: str, *faults: str) -> None:
        """Spoil the method's next calls, each with "drop", "429", "503" or "garbage"."""
        self._faults[method].extend(faults)

    def fault(self, method: str, request: web.Request) -> web.Response | None:
        self.attempts[method].append(time.monotonic())
        match self._faults[method] and self._faults[method].popleft():
            case "429":
                return self.too_many_requests()
            case "503":
                return web.Response(status=503, text="<h1>Service Unavailable</h1>", content_type="text/html")
            case "garbage":
                request.transport.write(b"this is not HTTP\r\n\r\n")
            case "drop":
                pass
            case _:
                return None
        request.transport.close()
        return web.Response()

    def wait(self, method: str, count: int = 1) -> list[dict]:
        """The method's calls, once there are at least so many."""
        eventually(lambda: len(self.calls[method]) >= count)
        return self.calls[method]
