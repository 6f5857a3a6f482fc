"""From a recording to its words, without holding up anything else that the bot is doing."""

import asyncio
import threading
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace

from bot.channels.base import Bot, Reply
from bot.speech import models
from bot.speech.errors import BusyError, not_caught
from bot.speech.recogniser import Heard, Recogniser

MAX_WAITING = 8

# Threads of their own, so that typed questions never queue behind audio; both back ends work outside the GIL.
# Decoding has its own too, so that a bad file is refused without waiting for other people's transcriptions.
_decoder = ThreadPoolExecutor(1, "speech-decoder")
_transcriber = ThreadPoolExecutor(1, "speech-transcriber")
_places = threading.BoundedSemaphore(MAX_WAITING)


async def hear(audio: bytes, language: str | None = None) -> Heard:
    """The words in a recording. Raises `RefusedError` for a bad one, `BusyError`, or `SpeechError` without a model."""
    model = models.chosen()
    if not _places.acquire(blocking=False):
        raise BusyError
    try:
        loop = asyncio.get_running_loop()
        if not (pcm := await loop.run_in_executor(_decoder, spoken_part, audio)):
            return Heard("", language)
        return await loop.run_in_executor(_transcriber, lambda: transcribe(models.load(model), pcm, language))
    finally:
        _places.release()


def spoken_part(audio: bytes) -> bytes:
    """The PCM of a recording from its first word to its last."""
    from bot.speech.activity import speech_in
    from bot.speech.audio import decode

    return speech_in(decode(audio))


def transcribe(recogniser: Recogniser, pcm: bytes, language: str | None) -> Heard:
    transcription = recogniser.start(language)
    transcription.feed(pcm)
    return transcription.finish()


async def answer(bot: Bot, channel: str, sender: str, heard: Heard, language: str | None = None) -> list[Reply]:
    """The bot's replies to what was heard, each with `heard` in its JSON. Silence takes no turn of the conversation."""
    if heard.text:
        language = language or heard.evident_language
        replies = await bot.say(
            channel, sender, heard.text, spoken=True, alternatives=heard.alternatives, language=language
        )
    else:
        language = heard.language or "en"
        replies = [Reply(not_caught(language), not_caught(language), language)]
    return [replace(reply, custom={**reply.custom, "heard": heard.text}) for reply in replies]


def failed(reply: Reply) -> bool:
    """Whether a reply is an apology for the graph or a part of the bot being down."""
    return "fault" in reply.custom or reply.custom.get("status") == "unavailable"
