"""Answers one message or pressed button."""

import asyncio
import contextlib
import logging
from collections.abc import AsyncIterator
from typing import Any

from bot.channels.attachments import attachments
from bot.channels.base import Bot, Reply
from bot.channels.connection import PlatformError
from bot.channels.slack import messages
from bot.channels.slack.api import Api, BlocksError
from bot.channels.slack.events import Incoming, Press
from bot.channels.wording import phrases
from bot.display import Display, working

_CHANNEL = "slack"

logger = logging.getLogger(__name__)


class Responder:
    def __init__(self, api: Api, bot: Bot, pictures: bool) -> None:
        self._api, self._bot, self._pictures = api, bot, pictures

    async def respond(self, incoming: Incoming) -> None:
        press = incoming.press
        try:
            if press and press.asker != incoming.user:
                notice = phrases(press.language)["not_yours"]
                await self._api.call("chat.postEphemeral", **_place(incoming), user=incoming.user, text=notice)
            elif press and press.mark:
                kept = await self._bot.mark(_CHANNEL, incoming.conversation, incoming.text, press.mark == "good")
                await self._replace_buttons(incoming, press, phrases(press.language)["marked" if kept else "unmarked"])
            else:
                await self._take_turn(incoming)
        except PlatformError as error:
            logger.warning("Slack: a reply was not delivered: %s", error)

    async def _take_turn(self, incoming: Incoming) -> None:
        turn = asyncio.ensure_future(self._bot.say(_CHANNEL, incoming.conversation, incoming.text))
        async with self._working(incoming, turn):
            for reply in await turn:
                await self._deliver(incoming, reply)
        if incoming.press:
            # They would mean something else a turn later.
            await self._replace_buttons(incoming, incoming.press)

    @contextlib.asynccontextmanager
    async def _working(self, incoming: Incoming, turn: asyncio.Future[list[Reply]]) -> AsyncIterator[None]:
        """Slack has no typing indicator for bots, so a slow turn gets a message, which goes once the reply is there."""
        posted = None
        try:
            if not (await asyncio.wait([turn], timeout=working.PATIENCE))[0]:
                text = working.notice(incoming.text, incoming.press.language if incoming.press else None)
                with contextlib.suppress(PlatformError):
                    posted = await self._api.call(
                        "chat.postMessage", **_place(incoming), text=text, blocks=[messages.note(text)]
                    )
            yield
        finally:
            turn.cancel()
            if posted:
                with contextlib.suppress(PlatformError):
                    await self._api.call("chat.delete", channel=incoming.channel, ts=posted["ts"])

    async def _deliver(self, incoming: Incoming, reply: Reply) -> None:
        display = reply.display
        whole = not display.table or messages.shows_whole(display.table)
        try:
            await self._post(incoming, messages.write(reply, display, incoming.user, pictures=self._pictures))
        except BlocksError:
            # As when Slack cannot fetch a card's picture.
            await self._post(incoming, messages.write(reply, Display(reply.text), incoming.user))
        try:
            for file in await attachments(display, reply.language, whole=whole):
                await self._api.upload(file, incoming.channel, incoming.thread)
        except PlatformError as error:
            logger.warning("Slack: a file was not delivered, which needs the scope files:write: %s", error)

    async def _post(self, incoming: Incoming, written: list[dict[str, Any]]) -> None:
        for message in written:
            await self._api.call("chat.postMessage", **_place(incoming), **message)

    async def _replace_buttons(self, incoming: Incoming, press: Press, note: str = "") -> None:
        message = press.message
        blocks = [block for block in message.get("blocks", ()) if block.get("block_id") != press.block]
        blocks += [messages.note(note)] * bool(note)
        with contextlib.suppress(PlatformError):
            await self._api.call(
                "chat.update", channel=incoming.channel, ts=message["ts"], text=message.get("text"), blocks=blocks
            )


def _place(incoming: Incoming) -> dict[str, Any]:
    return {"channel": incoming.channel, "thread_ts": incoming.thread}
