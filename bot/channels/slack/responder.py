"""Answers one message or pressed button."""

import contextlib
import logging

from bot.channels.base import Bot
from bot.channels.connection import PlatformError
from bot.channels.slack import messages
from bot.channels.slack.api import Api
from bot.channels.slack.events import Incoming, Press
from bot.channels.wording import phrases

logger = logging.getLogger(__name__)


async def respond(api: Api, bot: Bot, incoming: Incoming) -> None:
    place = {"channel": incoming.channel, "thread_ts": incoming.thread}
    press = incoming.press
    try:
        if press and press.asker != incoming.user:
            await api.call("chat.postEphemeral", **place, user=incoming.user, text=phrases(press.language)["not_yours"])
            return
        for reply in await bot.say("slack", incoming.conversation, incoming.text):
            for message in messages.write(reply, incoming.user):
                await api.call("chat.postMessage", **place, **message)
    except PlatformError as error:
        logger.warning("Slack: a reply was not delivered: %s", error)
        return
    if press:
        await _remove_buttons(api, incoming.channel, press)


async def _remove_buttons(api: Api, channel: str, press: Press) -> None:
    """They would mean something else a turn later."""
    message = press.message
    blocks = [block for block in message.get("blocks", ()) if block["type"] != "actions"]
    with contextlib.suppress(PlatformError):
        await api.call("chat.update", channel=channel, ts=message["ts"], text=message.get("text"), blocks=blocks)
