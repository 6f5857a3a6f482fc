"""Calls to Telegram's Bot API. The token is part of every address, so no error of aiohttp's gets out of here."""

import asyncio
import contextlib
import hmac
import json
from collections.abc import Awaitable, Callable
from functools import cached_property, partial
from typing import Any, TypeVar

import aiohttp

from bot.channels import connection
from bot.channels.attachments import Attachment
from bot.channels.connection import PlatformError, SetupError

TOKEN_VARIABLE = "CAUSERIE_TELEGRAM_TOKEN"
_ATTEMPTS = 5
_SECONDS = 20

T = TypeVar("T")


class RejectedError(PlatformError):
    """Telegram understood the call and will not make it."""


class _PassingError(PlatformError):
    def __init__(self, message: str, retry_after: float = 0) -> None:
        super().__init__(message)
        self.retry_after = retry_after


class Api:
    def __init__(self, address: str, token: str) -> None:
        self._address = address
        self._token = token
        # Derived, so that there is nothing more to configure and several processes agree on it.
        self.webhook_secret = hmac.new(token.encode(), b"causerie webhook", "sha256").hexdigest()

    @cached_property
    def _session(self) -> aiohttp.ClientSession:
        return aiohttp.ClientSession(trust_env=True)

    async def close(self) -> None:
        await self._session.close()

    async def call(self, method: str, **parameters: Any) -> Any:
        """The method's result, after waiting out 429s, server errors and dropped connections."""
        return await _insist(partial(self._call, method, parameters, _SECONDS + parameters.get("timeout", 0)))

    async def offer(self, method: str, **parameters: Any) -> None:
        """Try once, briefly. For what is not worth delaying an answer, such as the typing indicator."""
        with contextlib.suppress(PlatformError):
            await self._call(method, parameters, 3)

    async def download(self, file_id: str) -> bytes:
        path = (await self.call("getFile", file_id=file_id)).get("file_path", "")

        async def fetch() -> bytes:
            status, content = await self._request("GET", f"file/bot{self._token}/{path}", {}, _SECONDS)
            if status != 200:
                raise (_PassingError if status >= 500 else RejectedError)(f"a file's download gave HTTP {status}")
            return content

        return await _insist(fetch)

    async def _call(self, method: str, parameters: dict[str, Any], seconds: float) -> Any:
        given = {name: value for name, value in parameters.items() if value is not None}
        status, content = await self._request("POST", f"bot{self._token}/{method}", _body(given), seconds)
        try:
            reply = json.loads(content)
            if reply["ok"]:
                return reply["result"]
        except (ValueError, KeyError, TypeError):
            raise _PassingError(f"{method} gave HTTP {status}, in a form that is not Telegram's") from None

        if status == 401 or (status, method) == (404, "getMe"):
            raise SetupError(f"it refused the token in {TOKEN_VARIABLE}. Get the current one from @BotFather")
        cause = self._hidden(f"{method} gave “{reply.get('description', status)}”")
        if status == 429 or status >= 500:
            raise _PassingError(cause, reply.get("parameters", {}).get("retry_after", 0))
        raise RejectedError(cause)

    async def _request(self, verb: str, path: str, body: dict[str, Any], seconds: float) -> tuple[int, bytes]:
        timeout = aiohttp.ClientTimeout(total=seconds)
        try:
            async with self._session.request(verb, f"{self._address}/{path}", timeout=timeout, **body) as response:
                return response.status, await response.read()
        except (aiohttp.ClientError, asyncio.TimeoutError) as error:
            raise _PassingError(self._hidden(f"the connection failed ({str(error) or 'timed out'})")) from None

    def _hidden(self, text: str) -> str:
        return text.replace(self._token.partition(":")[2], "…")


def _body(parameters: dict[str, Any]) -> dict[str, Any]:
    """JSON, or a form if a file is among the parameters. A form serves once, so each attempt makes its own."""
    if not any(isinstance(value, Attachment) for value in parameters.values()):
        return {"json": parameters}
    form = aiohttp.FormData()
    for name, value in parameters.items():
        if isinstance(value, Attachment):
            form.add_field(name, value.content, filename=value.name)
        else:
            form.add_field(name, value if isinstance(value, str) else json.dumps(value))
    return {"data": form}


async def _insist(attempt: Callable[[], Awaitable[T]]) -> T:
    for failures in range(_ATTEMPTS - 1):
        try:
            return await attempt()
        except _PassingError as error:
            await asyncio.sleep(error.retry_after or connection.FIRST_PAUSE * 2**failures)
    try:
        return await attempt()
    except _PassingError as error:
        # Whatever the caller sends next must wait too.
        await asyncio.sleep(error.retry_after)
        raise
