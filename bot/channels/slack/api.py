"""Calls to Slack, with failures as one line that holds no token."""

import asyncio
import logging
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
from functools import cached_property
from typing import Any

import aiohttp
from slack_sdk.errors import SlackApiError
from slack_sdk.http_retry.builtin_async_handlers import (
    AsyncConnectionErrorRetryHandler,
    AsyncRateLimitErrorRetryHandler,
    AsyncServerErrorRetryHandler,
)
from slack_sdk.http_retry.builtin_interval_calculators import BackoffRetryIntervalCalculator
from slack_sdk.web.async_client import AsyncWebClient

from bot.channels import connection
from bot.channels.attachments import Attachment
from bot.channels.connection import PlatformError, SetupError

BOT_TOKEN = "CAUSERIE_SLACK_BOT_TOKEN"
APP_TOKEN = "CAUSERIE_SLACK_APP_TOKEN"

_RETRIES = 4
_PING_SECONDS = 20
_BAD_BLOCKS = {"invalid_attachments", "invalid_blocks", "invalid_blocks_format", "msg_blocks_too_long"}
_BAD_TOKEN = {
    "account_inactive",
    "invalid_auth",
    "missing_scope",
    "not_allowed_token_type",
    "not_authed",
    "token_expired",
    "token_revoked",
}

# At DEBUG, the SDK logs what people asked and the socket's address, which is a credential.
_sdk_logger = logging.getLogger(f"{__name__}.sdk")
_sdk_logger.setLevel(logging.WARNING)


class BlocksError(PlatformError):
    """Slack will not show a message as it is laid out."""


class Api:
    def __init__(self, address: str, bot_token: str) -> None:
        self._address = address
        self._bot_token = bot_token

    @cached_property
    def _session(self) -> aiohttp.ClientSession:
        return aiohttp.ClientSession(timeout=aiohttp.ClientTimeout(total=20), trust_env=True)

    @cached_property
    def _client(self) -> AsyncWebClient:
        pauses = BackoffRetryIntervalCalculator(connection.FIRST_PAUSE)
        handlers = [
            AsyncConnectionErrorRetryHandler(_RETRIES, pauses),
            AsyncServerErrorRetryHandler(_RETRIES, pauses),
            AsyncRateLimitErrorRetryHandler(_RETRIES),
        ]
        client = AsyncWebClient(
            self._bot_token, f"{self._address}/", session=self._session, retry_handlers=handlers, logger=_sdk_logger
        )
        client.proxy = None  # The session reads the proxy's variables too, and unlike the SDK it honours NO_PROXY.
        return client

    async def close(self) -> None:
        await self._session.close()

    async def call(self, method: str, **arguments: Any) -> Any:
        """The response to a method called as the bot, after waiting out 429s and dropped connections."""
        given = {name: value for name, value in arguments.items() if value is not None}
        return await self._call(method, BOT_TOKEN, self._bot_token, json=given)

    async def upload(self, file: Attachment, channel: str, thread: str | None) -> None:
        """Slack gives an address, takes the bytes there, and is then told where to share them."""
        about = {"filename": file.name, "length": len(file.content)} | (
            {"alt_txt": file.title} if file.is_picture else {}
        )
        place = await self._call("files.getUploadURLExternal", BOT_TOKEN, self._bot_token, params=about)
        try:
            async with self._session.post(place["upload_url"], data=file.content, raise_for_status=True):
                pass
        except (aiohttp.ClientError, asyncio.TimeoutError) as error:
            raise PlatformError(f"the upload failed ({type(error).__name__})") from None
        files = [{"id": place["file_id"], "title": file.title}]
        await self.call("files.completeUploadExternal", files=files, channel_id=channel, thread_ts=thread)

    @asynccontextmanager
    async def socket(self, app_token: str) -> AsyncIterator[aiohttp.ClientWebSocketResponse]:
        """A Socket Mode connection.

        An address serves once. The SDK's own client retries a spent one for ever, with a traceback each time.
        """
        opened = await self._call("apps.connections.open", APP_TOKEN, app_token, json={})
        try:
            async with self._session.ws_connect(opened["url"], heartbeat=_PING_SECONDS) as socket:
                yield socket
        except (aiohttp.ClientError, ConnectionError, asyncio.TimeoutError) as error:
            raise PlatformError(f"the socket failed ({type(error).__name__})") from None

    async def _call(self, method: str, variable: str, token: str, **body: Any) -> Any:
        try:
            return await self._client.api_call(method, headers={"Authorization": f"Bearer {token}"}, **body)
        except SlackApiError as error:
            content = getattr(error.response, "data", None)
            cause = content.get("error") if isinstance(content, dict) else None
            if cause in _BAD_TOKEN:
                raise SetupError(f"it refused the token in {variable} ({cause})") from None
            kind = BlocksError if cause in _BAD_BLOCKS else PlatformError
            raise kind(f"{method} gave {cause or 'a reply that is not Slack’s'}") from None
        except (aiohttp.ClientError, asyncio.TimeoutError) as error:
            raise PlatformError(f"the connection failed ({type(error).__name__})") from None
