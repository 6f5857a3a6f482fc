"""A conversation agent for Home Assistant, over the Wyoming protocol: a transcript in, a sentence to speak out.

The protocol has no authentication, so beyond loopback it answers only the addresses that it is told to.
"""

from __future__ import annotations

import asyncio
import hashlib
import os
import socket
import uuid
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass
from importlib import metadata
from ipaddress import IPv4Network, IPv6Network, ip_address, ip_network
from typing import Any, cast
from urllib.parse import urlsplit

from sanic import Sanic
from wyoming.asr import Transcript
from wyoming.event import Event, async_read_event, async_write_event
from wyoming.handle import Handled, NotHandled
from wyoming.info import Attribution, Describe, HandleModel, HandleProgram, Info
from wyoming.ping import Ping, Pong

from bot.channels.base import Bot
from bot.server.guard import is_loopback
from bot.speech.errors import not_caught
from bot.speech.hearing import failed
from qa_core.errors import CauserieError, InputError
from qa_core.lang import LANGUAGES

MAX_EVENT = 16 * 1024
MAX_CONNECTIONS = 32
_IDLE_SECONDS = 60


@dataclass(frozen=True, slots=True)
class Settings:
    host: str
    port: int
    allowed: tuple[IPv4Network | IPv6Network, ...] = ()

    @classmethod
    def from_env(cls, environment: Mapping[str, str] = os.environ) -> Settings | None:
        """None unless `CAUSERIE_WYOMING` is set, to a port or to a host and a port."""
        if not (address := environment.get("CAUSERIE_WYOMING", "").strip().removeprefix("tcp://")):
            return None
        try:
            parts = urlsplit(f"//{address}" if ":" in address else f"//:{address}")
            host, port = parts.hostname or "127.0.0.1", parts.port
        except ValueError:
            port = None
        if not port:
            raise InputError(f"CAUSERIE_WYOMING is '{address}': give a port, such as 10500, or HOST:PORT")
        try:
            names = environment.get("CAUSERIE_WYOMING_ALLOW", "").replace(",", " ").split()
            allowed = tuple(ip_network(name, strict=False) for name in names)
        except ValueError as error:
            raise InputError(f"CAUSERIE_WYOMING_ALLOW: {error}") from error
        if not allowed and not is_loopback(host):
            raise InputError(
                f"Wyoming has no authentication: to listen on {host}, "
                "put Home Assistant's address in CAUSERIE_WYOMING_ALLOW"
            )
        return cls(host, port, allowed)

    def admits(self, peer: str) -> bool:
        address = ip_address(peer)
        return any(address in network for network in self.allowed) if self.allowed else address.is_loopback


def attach(app: Sanic, bot: Bot) -> None:
    if (settings := Settings.from_env()) is None:
        return
    # Bound now, so that a port in use stops `serve` with one line.
    listener = bind(settings)

    @app.after_server_start
    async def start_wyoming(app: Sanic, _: object) -> None:
        app.ctx.wyoming = await Agent(bot, settings).serve(listener)

    @app.before_server_stop
    async def stop_wyoming(app: Sanic, _: object) -> None:
        app.ctx.wyoming.close()


def bind(settings: Settings) -> socket.socket:
    family = socket.AF_INET6 if ":" in settings.host else socket.AF_INET
    try:
        return socket.create_server((settings.host, settings.port), family=family)
    except OSError as error:
        raise CauserieError(f"Wyoming cannot listen on {settings.host}:{settings.port}: {error.strerror}") from error


class _Bounded:
    """A reader that refuses to gather a large event. Wyoming's would take any length that a client announces."""

    def __init__(self, reader: asyncio.StreamReader) -> None:
        self._reader = reader
        self.readline = reader.readline

    async def readexactly(self, length: int) -> bytes:
        if length > MAX_EVENT:
            raise ValueError("event too large")
        return await self._reader.readexactly(length)


class Agent:
    def __init__(self, bot: Bot, settings: Settings) -> None:
        self._bot, self._settings = bot, settings
        self._places = asyncio.Semaphore(MAX_CONNECTIONS)

    async def serve(self, listener: socket.socket) -> asyncio.Server:
        return await asyncio.start_server(self._converse, sock=listener, limit=MAX_EVENT)

    async def _converse(self, reader: asyncio.StreamReader, writer: asyncio.StreamWriter) -> None:
        try:
            peer = writer.get_extra_info("peername")
            if not peer or not self._settings.admits(peer[0]) or self._places.locked():
                return
            connection = uuid.uuid4().hex
            async with self._places:
                while event := await _read(reader):
                    if reply := await self._reply(event, connection):
                        await asyncio.wait_for(async_write_event(reply, writer), _IDLE_SECONDS)
        except (ConnectionError, asyncio.TimeoutError):
            pass
        finally:
            writer.close()

    async def _reply(self, event: Event, connection: str) -> Event | None:
        if Describe.is_type(event.type):
            return _info().event()
        if Ping.is_type(event.type):
            return Pong(event.data.get("text")).event()
        if not Transcript.is_type(event.type):
            return None

        text, context = event.data.get("text"), event.data.get("context")
        context = context if isinstance(context, dict) else None
        # "fr-CA" is French. It is the assistant's language, and so that of the voice that will read the reply.
        code = str(event.data.get("language"))[:2].lower()
        language = code if code in LANGUAGES else None
        if not isinstance(text, str) or not text.strip():
            return NotHandled(not_caught(language), context).event()
        replies = await self._bot.say("wyoming", _sender(context, connection), text, spoken=True, language=language)
        spoken = " ".join(reply.spoken for reply in replies)
        if any(failed(reply) or not reply.handled for reply in replies):
            return NotHandled(spoken, context).event()
        asks_back = spoken.endswith("?") or any(reply.awaits for reply in replies)
        return Handled(spoken, context, continue_conversation=asks_back).event()


async def _read(reader: asyncio.StreamReader) -> Event | None:
    """The next event, or None when the client has left or does not speak Wyoming."""
    with suppress(asyncio.IncompleteReadError, AttributeError, KeyError, TypeError, RecursionError):
        event = await asyncio.wait_for(async_read_event(cast(Any, _Bounded(reader))), _IDLE_SECONDS)
        if event and isinstance(event.data, dict):
            return event
    return None


def _sender(context: Mapping[str, Any] | None, connection: str) -> str:
    """Home Assistant connects anew for each sentence, and names the conversation that it belongs to."""
    name = (context or {}).get("conversation_id") or connection
    return hashlib.sha256(ascii(name).encode()).hexdigest()[:32]


def _info() -> Info:
    about: dict[str, Any] = {
        "name": "Causerie",
        "attribution": Attribution("Causerie", ""),
        "installed": True,
        "description": metadata.metadata("causerie")["Summary"],
        "version": metadata.version("causerie"),
    }
    return Info(handle=[HandleProgram(**about, models=[HandleModel(**about, languages=list(LANGUAGES))])])
