"""What can go wrong in listening, and how to tell the speaker in their language."""

from typing import Any, Literal

from bot.speech.recogniser import MAX_BYTES, MAX_SECONDS
from qa_core import lang
from qa_core.errors import CauserieError, InputError

Reason = Literal["empty", "not_audio", "too_long", "too_big"]


def phrases(language: str | None) -> Any:
    """The content of `speech.yml`, in English when the language is unknown."""
    return lang.data(language if language in lang.LANGUAGES else "en", "speech")


def not_caught(language: str | None) -> str:
    """The reply to silence or noise."""
    return phrases(language)["not_caught"]


class RefusedError(InputError):
    """The recording cannot be used."""

    def __init__(self, reason: Reason) -> None:
        self.reason = reason
        super().__init__(self.wording(None))

    def wording(self, language: str | None) -> str:
        return phrases(language)["refused"][self.reason].format(seconds=MAX_SECONDS, megabytes=MAX_BYTES // 2**20)


class SpeechError(CauserieError):
    """Speech is not set up, or its model or device failed. The message is for whoever runs the bot."""


class BusyError(SpeechError):
    """Too many recordings are waiting."""

    def __init__(self) -> None:
        super().__init__(self.wording(None))

    def wording(self, language: str | None) -> str:
        return phrases(language)["busy"]
