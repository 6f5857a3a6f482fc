"""The small interface that each back end implements. All audio here is mono 16-bit PCM at 16 kHz."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Protocol

from qa_core.text import fold

RATE = 16_000
BYTES_PER_SECOND = 2 * RATE
MAX_SECONDS = 60
MAX_BYTES = 40 * 2**20
"""Room for a minute of uncompressed 24-bit stereo at 96 kHz."""
HYPOTHESES = 5


@dataclass(frozen=True, slots=True)
class Heard:
    text: str
    """Empty for silence or noise."""
    language: str | None
    """The language given or heard, if there was one."""
    alternatives: tuple[str, ...] = ()
    """Other words that it may have been, likeliest first."""

    @property
    def evident_language(self) -> str | None:
        """The language, if enough was said to tell: a name alone sounds much the same in both."""
        return self.language if len(self.text.split()) >= 3 else None

    @classmethod
    def of(cls, hypotheses: Iterable[str], language: str | None) -> Heard:
        """From a recogniser's guesses, best first. Those that differ only in case or punctuation count once."""
        distinct: dict[str, str] = {}
        for hypothesis in hypotheses:
            distinct.setdefault(fold(hypothesis), " ".join(hypothesis.split()))
        if not next(iter(distinct), ""):
            return cls("", language)
        best, *others = (text for words, text in distinct.items() if words)
        return cls(best, language, tuple(others))


class Transcription(Protocol):
    """One utterance on its way to text."""

    def feed(self, pcm: bytes) -> str:
        """Take the next piece of audio, and give the words so far if the back end streams."""

    def pause(self) -> None:
        """The speaker may have finished: a chance to do the work of `finish` while waiting to be sure."""

    def finish(self) -> Heard: ...


class Recogniser(Protocol):
    def start(self, language: str | None) -> Transcription:
        """Begin an utterance. Without a language, it is decided from the audio."""
