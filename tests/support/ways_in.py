"""Runs ways in on a real Sanic server in the test's process, with a scripted bot in place of Rasa."""

import asyncio
import contextlib
import itertools
import socket
import threading
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field

from sanic import Sanic

from bot.channels.base import Reply
from support.chat_platform import LoopThread

_numbers = itertools.count()


@dataclass(frozen=True)
class Said:
    channel: str
    sender: str
    text: str
    spoken: bool = False


@dataclass
class ScriptedBot:
    """Gives the reply that the script has for a text, or else echoes it. A reply to "slow" waits for `release`."""

    script: dict[str, Reply] = field(default_factory=dict)
    answers: dict[str, dict] = field(default_factory=dict)
    said: list[Said] = field(default_factory=list)
    asked: list[tuple[str, str | None]] = field(default_factory=list)
    marks: list[tuple[str, str, str, bool]] = field(default_factory=list)
    pictures: bool = False
    release: threading.Event = field(default_factory=threading.Event)

    async def say(self, channel, sender, text, *, spoken=False, alternatives=(), language=None) -> list[Reply]:
        self.said.append(Said(channel, sender, text, spoken))
        if text == "slow":
            await asyncio.to_thread(self.release.wait, 60)
        return [self.script.get(text) or Reply(f"echo {text}", "", "en")]

    async def ask(self, question, language=None) -> dict:
        self.asked.append((question, language))
        declined = {"status": "not_understood", "language": language or "en", "values": [], "sparql": None}
        return {**declined, **self.answers.get(question, {})}

    async def mark(self, channel, sender, answer, good) -> bool:
        self.marks.append((channel, sender, answer, good))
        return answer != "gone"

    async def examples(self, language, count) -> list[str]:
        return [f"Example {number} in {language}" for number in range(count)]

    async def complete(self, text, language) -> list[dict]:
        start = text.rfind(" ") + 1
        names = (name for name in ("Peru", "Perth", "<b>Per</b>") if text[start:] and text[start:] in name)
        return [{"start": start, "name": name, "kind": "place"} for name in names]


def new_app() -> Sanic:
    Sanic.test_mode = True  # Otherwise a process can start only one app.
    app = Sanic(f"way_in_{next(_numbers)}", configure_logging=False)
    app.ctx.pictures = False
    return app


@contextlib.contextmanager
def running(bot: ScriptedBot, *attachers: Callable[[Sanic, ScriptedBot], None]) -> Iterator[str]:
    """The address of a server that has these ways in."""
    app = new_app()
    app.ctx.pictures = bot.pictures
    for attach in attachers:
        attach(app, bot)
    if not app.router.routes:
        app.add_route(lambda _: None, "/unused")  # Sanic does not start without one.
    listener = socket.create_server(("127.0.0.1", 0))

    async def start():
        server = await app.create_server(sock=listener, return_asyncio_server=True, access_log=False)
        await server.startup()
        await server.before_start()
        await server.after_start()
        return server

    async def stop() -> None:
        asyncio.get_running_loop().call_later(0.02, bot.release.set)  # A slow turn ends while the server stops.
        await server.before_stop()
        await server.close()
        for connection in list(server.connections):
            connection.close()
        await asyncio.sleep(0.03)

    thread = LoopThread()
    server = thread.run(start())
    try:
        yield f"http://127.0.0.1:{listener.getsockname()[1]}"
    finally:
        thread.run(stop())
        thread.close()
