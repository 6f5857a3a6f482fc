"""Answers one message, voice note or pressed button."""

import asyncio
import contextlib
import logging
from collections.abc import AsyncIterator
from dataclasses import replace

from bot import speech
from bot.channels.attachments import attachments
from bot.channels.base import Bot, Reply
from bot.channels.connection import PlatformError
from bot.channels.telegram import messages
from bot.channels.telegram.api import Api
from bot.channels.telegram.updates import Incoming, Press, Voice
from bot.channels.wording import phrases
from bot.speech import hearing
from qa_core import lang
from qa_core.errors import CauserieError

_CHANNEL = "telegram"
_TYPING_SECONDS = 4  # The indicator lasts five.

logger = logging.getLogger(__name__)


class Responder:
    def __init__(self, api: Api, bot: Bot, pictures: bool) -> None:
        self._api, self._bot, self._pictures = api, bot, pictures

    async def respond(self, incoming: Incoming) -> None:
        if incoming.press and not await self._take_press(incoming, incoming.press):
            return
        async with self._typing(incoming):
            if incoming.voice:
                replies = await self._listen(incoming, incoming.voice)
            else:
                replies = await self._bot.say(_CHANNEL, incoming.conversation, incoming.text)
        try:
            for reply in replies:
                await self._deliver(incoming, reply)
        except PlatformError as error:
            logger.warning("Telegram: a reply was not delivered: %s", error)

    async def _deliver(self, incoming: Incoming, reply: Reply) -> None:
        quote = incoming.quote and {"message_id": incoming.quote, "allow_sending_without_reply": True}
        place = {"chat_id": incoming.chat, "message_thread_id": incoming.topic, "reply_parameters": quote}
        display = reply.display
        for message in messages.write(reply, display, pictures=self._pictures):
            await self._api.call("sendMessage", **place, **message)
        whole = not display.table or messages.shows_whole(display.table)
        for file in await attachments(display, reply.language, whole=whole):
            if file.is_picture:
                await self._api.call("sendPhoto", **place, photo=file)
            else:
                await self._api.call("sendDocument", **place, document=file, caption=file.title)

    async def _take_press(self, incoming: Incoming, press: Press) -> bool:
        """Stop the button's spinner, and remove the buttons that are spent. True if a turn is to follow."""
        by_asker = await self._is_asker(incoming, press)
        notice = None if by_asker else "not_yours"
        if by_asker and press.mark:
            kept = await self._bot.mark(_CHANNEL, incoming.conversation, incoming.text, press.mark == "good")
            notice = "marked" if kept else "unmarked"
        text = notice and phrases(incoming.language)[notice]
        await self._api.offer("answerCallbackQuery", callback_query_id=press.id, text=text)
        if by_asker:
            left = {"inline_keyboard": press.kept} if press.kept else None
            await self._api.offer(
                "editMessageReplyMarkup", chat_id=incoming.chat, message_id=press.message, reply_markup=left
            )
        return by_asker and not press.mark

    async def _is_asker(self, incoming: Incoming, press: Press) -> bool:
        """Telegram does not say which administrator asked anonymously, so any of them may press."""
        if press.asked_as is None:
            return press.user == incoming.user
        try:
            member = await self._api.call("getChatMember", chat_id=press.asked_as, user_id=press.user)
        except PlatformError:
            return False
        return member.get("status") in ("creator", "administrator")

    @contextlib.asynccontextmanager
    async def _typing(self, incoming: Incoming) -> AsyncIterator[None]:
        async def show() -> None:
            place = {"chat_id": incoming.chat, "message_thread_id": incoming.topic}
            await self._api.offer("sendChatAction", action="typing", **place)

        async def renew() -> None:
            while True:
                await asyncio.sleep(_TYPING_SECONDS)
                await show()

        # Awaited: if it arrived after a quick answer, the bot would seem to go on typing.
        await show()
        renewal = asyncio.create_task(renew())
        try:
            yield
        finally:
            renewal.cancel()

    async def _listen(self, incoming: Incoming, voice: Voice) -> list[Reply]:
        language = incoming.language
        try:
            heard = await self._hear(voice) if speech.available() else None
        except (speech.RefusedError, speech.BusyError) as error:
            return _notice(error.wording(language), language)
        except CauserieError as error:
            logger.warning("Telegram: a voice note was not heard: %s", error)
            excuse = "not_fetched" if isinstance(error, PlatformError) else "no_voice"
            return _notice(phrases(language)[excuse], language)
        if not heard:
            return _notice(phrases(language)["no_voice"], language)
        if not heard.text:
            return _notice(speech.not_caught(language), language)

        first, *others = await hearing.answer(self._bot, _CHANNEL, incoming.conversation, heard)
        quoted = lang.data(first.language, "speech")["heard"].format(text=heard.text)
        return [replace(first, text=f"{quoted}\n\n{first.text}"), *others]

    async def _hear(self, voice: Voice) -> speech.Heard:
        """Telegram states a note's length and size, so one past the limits is refused without being fetched."""
        if voice.seconds > speech.MAX_SECONDS:
            raise speech.RefusedError("too_long")
        if voice.size > speech.MAX_BYTES:
            raise speech.RefusedError("too_big")
        return await speech.hear(await self._api.download(voice.file_id))


def _notice(text: str, language: str) -> list[Reply]:
    return [Reply(text, text, language)]
