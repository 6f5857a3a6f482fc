"""A spoken conversation in the terminal.

Each source checks all that it can before it loads a model, so that a mistake is reported at once.
"""

import shutil
import sys
from collections.abc import Iterator, Sequence
from functools import partial
from pathlib import Path

from bot.channels.base import Reply
from bot.cli.chat import show
from bot.cli.consent import Offer
from bot.cli.options import printable, report
from bot.display.working import spinner
from bot.runtime import in_thread, running
from bot.speech import models
from bot.speech.capture import next_utterance
from bot.speech.errors import RefusedError, phrases
from bot.speech.hearing import answer, failed, spoken_part, transcribe
from bot.speech.microphone import Microphone
from bot.speech.recogniser import MAX_BYTES, Heard, Recogniser
from bot.speech.voice import Voice
from qa_core.errors import CauserieError, InputError


def from_files(files: Sequence[Path], model: str, language: str | None) -> Iterator[Heard]:
    recordings = [_read(file, language) for file in files]
    recogniser = models.load(model)
    return iter([transcribe(recogniser, pcm, language) for pcm in recordings])


def _read(file: Path, language: str | None) -> bytes:
    try:
        with file.open("rb") as content:
            return spoken_part(content.read(MAX_BYTES + 1))
    except OSError as error:
        raise InputError(f"{file}: {error.strerror}") from error
    except RefusedError as error:
        raise InputError(f"{file}: {error.wording(language)}") from error


def from_microphone(model: str, language: str | None) -> Iterator[Heard]:
    return _utterances(Microphone(), models.load(model), language)


def _utterances(microphone: Microphone, recogniser: Recogniser, language: str | None) -> Iterator[Heard]:
    last = language
    while True:
        report(phrases(last)["listening"])
        try:
            with microphone.recording() as blocks:
                heard = next_utterance(blocks, recogniser, language, _show_words)
        except RefusedError as error:
            report(error.wording(last))
            continue
        finally:
            _show_words("")
        if heard is None:
            return
        last = heard.language
        yield heard


def _show_words(words: str) -> None:
    """Keep the latest words on one line, which the next ones overwrite."""
    if sys.stderr.isatty():
        room = shutil.get_terminal_size().columns - 1
        print(f"\r\x1b[K{printable(words)[-room:]}", end="", file=sys.stderr, flush=True)


async def converse(utterances: Iterator[Heard], graph: str | None, language: str | None, voice: Voice | None) -> None:
    """Answer each utterance as `chat` answers a line."""
    missed = False
    async with running(graph) as bot:

        async def ask(heard: Heard) -> list[Reply]:
            with spinner(heard.text, heard.language):
                replies = await answer(bot, "terminal", "user", heard, language)
            for reply in replies:
                show(reply)
                if voice:
                    await in_thread(partial(voice.speak, reply.spoken, reply.language))
            return replies

        await bot.started()
        offer = Offer(graph, language)
        await offer.resume(bot)
        while heard := await in_thread(partial(next, utterances, None)):
            if heard.text:
                print(printable(phrases(heard.language)["heard"].format(text=heard.text)), flush=True)
            replies = await ask(heard)
            missed |= any(map(failed, replies))
            await offer.after(bot, replies, partial(ask, heard))
    if missed:
        raise CauserieError("some questions were not answered, because the graph or the action server failed")
