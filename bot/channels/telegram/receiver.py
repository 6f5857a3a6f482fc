"""Gets updates from Telegram, by asking for them or by webhook, and hands them to the inbox."""

import asyncio
import hmac
import logging
from functools import partial

from sanic import Request
from sanic.response import HTTPResponse, json

from bot.channels import connection
from bot.channels.connection import Connection, SetupError
from bot.channels.inbox import Inbox
from bot.channels.telegram import updates
from bot.channels.telegram.api import Api, RejectedError
from bot.channels.telegram.responder import Responder
from bot.channels.wording import known_language, phrases
from qa_core.lang import LANGUAGES

WEBHOOK_VARIABLE = "CAUSERIE_TELEGRAM_WEBHOOK"
WEBHOOK_PATH = "/webhooks/telegram"
_POLL_SECONDS = 30

logger = logging.getLogger(__name__)


class Receiver:
    def __init__(self, api: Api, responder: Responder, webhook: str) -> None:
        self._api = api
        self._webhook = webhook
        self._responder = responder
        self._inbox = Inbox("Telegram")
        self._connection = Connection("Telegram")
        self._me: updates.Identity | None = None
        self._offset: int | None = None

    async def run(self) -> None:
        try:
            await self._connection.keep(self._listen)
        finally:
            self._me = None
            await self._inbox.close()
            await self._api.close()

    async def on_webhook(self, request: Request) -> HTTPResponse:
        offered = request.headers.get("X-Telegram-Bot-Api-Secret-Token", "")
        if not (offered.isascii() and hmac.compare_digest(offered, self._api.webhook_secret)):
            return json({"error": "the webhook's secret is missing or wrong"}, 403)
        update = request.json
        if not isinstance(update, dict) or "update_id" not in update:
            return json({"error": "the body is not an update"}, 400)
        return json({}) if self._accept(update) else json({"error": "not ready: send it again"}, 503)

    async def _listen(self) -> None:
        self._me = self._me or await self._sign_in()
        if self._webhook:
            self._connection.works()
            await asyncio.Event().wait()
        batch = await self._api.call(
            "getUpdates", offset=self._offset, timeout=_POLL_SECONDS, allowed_updates=updates.KINDS
        )
        self._connection.works()
        for update in batch:
            if not self._accept(update):
                # Telegram keeps whatever the offset has not passed.
                await asyncio.sleep(connection.FIRST_PAUSE)
                return
            self._offset = update["update_id"] + 1

    async def _sign_in(self) -> updates.Identity:
        me = await self._api.call("getMe")
        for language in LANGUAGES:
            commands = phrases(language)["commands"]
            await self._api.offer(
                "setMyCommands",
                commands=[{"command": name, "description": command["menu"]} for name, command in commands.items()],
                language_code=None if language == known_language(None) else language,
            )
        if self._webhook:
            await self._set_webhook()
        else:
            # Polling is refused for as long as a webhook is set.
            await self._api.call("deleteWebhook")
        logger.info("Telegram: answering as @%s, by %s", me["username"], "webhook" if self._webhook else "long polling")
        return updates.Identity(me["id"], me["username"])

    async def _set_webhook(self) -> None:
        try:
            await self._api.call(
                "setWebhook", url=self._webhook, secret_token=self._api.webhook_secret, allowed_updates=updates.KINDS
            )
        except RejectedError as error:
            raise SetupError(f"it refused the address in {WEBHOOK_VARIABLE}: {error}") from None

    def _accept(self, update: updates.Json) -> bool:
        """Whether the update is dealt with. If not, Telegram must send it again."""
        if not self._me:
            return False
        if not (incoming := updates.read(update, self._me)):
            return True
        press = incoming.press
        # A double tap is two updates, and one press.
        event = str(update["update_id"])
        if press and (press.user == incoming.user or press.asked_as):
            event = f"{incoming.chat}:{press.message}:{press.user}:{bool(press.mark)}"
        return self._inbox.accept(event, incoming.conversation, partial(self._responder.respond, incoming))
