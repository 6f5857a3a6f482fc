"""Gets payloads from Slack, over a socket or by webhook, and acknowledges each before it is answered."""

import asyncio
import logging
import math
import time
from collections.abc import Callable, Coroutine
from functools import partial
from json import loads
from urllib.parse import parse_qs

from aiohttp import WSMsgType
from sanic import Request
from sanic.response import HTTPResponse, empty, json
from slack_sdk.signature import SignatureVerifier

from bot.channels import connection
from bot.channels.connection import Connection, PlatformError, SetupError
from bot.channels.inbox import Inbox
from bot.channels.slack import events
from bot.channels.slack.api import Api
from bot.channels.slack.responder import Responder

_HANDOVER_SECONDS = 15
"""How long a socket is still read after Slack has warned that it will drop it."""
_STEADY_SECONDS = 5

logger = logging.getLogger(__name__)


class Receiver:
    def __init__(self, api: Api, responder: Responder, app_token: str | None) -> None:
        self._api = api
        self._responder = responder
        self._app_token = app_token
        self._inbox = Inbox("Slack")
        self._connection = Connection("Slack")
        self._me: str | None = None
        self._readers: set[asyncio.Task[None]] = set()

    async def run(self) -> None:
        try:
            await self._connection.keep(self._listen)
        finally:
            self._me = None
            for reader in self._readers:
                reader.cancel()
            await asyncio.gather(*self._readers, return_exceptions=True)
            await self._inbox.close()
            await self._api.close()

    def webhook(self, signing_secret: str) -> Callable[[Request], Coroutine[None, None, HTTPResponse]]:
        """The handler for the Events API, which posts JSON, and for buttons, which post a form."""
        verifier = SignatureVerifier(signing_secret)

        async def on_webhook(request: Request) -> HTTPResponse:
            if not verifier.is_valid_request(request.body, request.headers):
                return json({"error": "the signature is wrong, or the timestamp is more than five minutes off"}, 403)
            body = request.body.decode()
            try:
                payload = dict(loads(parse_qs(body)["payload"][0] if body.startswith("payload=") else body))
            except (ValueError, TypeError, KeyError):
                return json({"error": "the body is not a JSON object"}, 400)
            if payload.get("type") == "url_verification":
                return json({"challenge": payload.get("challenge")})
            return empty(200) if self._accept(payload) else json({"error": "not ready: send it again"}, 503)

        return on_webhook

    async def _listen(self) -> None:
        if not self._me:
            me = await self._api.call("auth.test")
            self._me = me["user_id"]
            way = "Socket Mode" if self._app_token else "the Events API"
            logger.info("Slack: signed in to %s as @%s, for %s", me["team"], me["user"], way)
        if self._app_token:
            await self._hold_socket(self._app_token)
        else:
            self._connection.works()
            await asyncio.Event().wait()

    async def _hold_socket(self, app_token: str) -> None:
        """Return when Slack asks for a new socket, as it does every few hours. The old one is read while that opens."""
        loop = asyncio.get_running_loop()
        warned: asyncio.Future[None] = loop.create_future()
        earliest = loop.time() + connection.FIRST_PAUSE
        reader = asyncio.create_task(self._read_socket(app_token, warned))
        self._readers.add(reader)
        reader.add_done_callback(self._readers.discard)
        await asyncio.wait([reader, warned], return_when=asyncio.FIRST_COMPLETED)
        if not warned.done():
            return await reader
        loop.call_later(_HANDOVER_SECONDS, reader.cancel)
        return await asyncio.sleep(earliest - loop.time())

    async def _read_socket(self, app_token: str, warned: asyncio.Future[None]) -> None:
        opened = math.inf
        try:
            async with self._api.socket(app_token) as socket:
                opened = time.monotonic()
                async for frame in socket:
                    envelope = frame.json() if frame.type == WSMsgType.TEXT else {}
                    if envelope.get("type") == "disconnect" and not warned.done():
                        _check_is_routine(envelope.get("reason"))
                        warned.set_result(None)
                    elif "envelope_id" in envelope and self._accept(envelope.get("payload", {})):
                        self._connection.works()
                        await socket.send_json({"envelope_id": envelope["envelope_id"]})
            raise PlatformError("the socket was closed")
        except PlatformError:
            # A hello proves little, since Slack may turn a socket away just after it.
            if time.monotonic() - opened > _STEADY_SECONDS:
                self._connection.works()
            if not warned.done():
                raise

    def _accept(self, payload: events.Json) -> bool:
        """Whether the payload is dealt with. If not, it goes unacknowledged and Slack sends it again."""
        if not self._me:
            return False
        if not (incoming := events.read(payload, self._me)):
            return True
        work = partial(self._responder.respond, incoming)
        return self._inbox.accept(incoming.id, incoming.conversation, work)


def _check_is_routine(reason: object) -> None:
    if reason == "link_disabled":
        raise SetupError("Socket Mode was turned off in the app's settings")
    if reason not in ("warning", "refresh_requested"):
        raise PlatformError(f"it turned the socket away ({reason})")
