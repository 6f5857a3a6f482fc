"""Telling speech from silence and noise, with the Silero model that faster-whisper ships.

Both back ends find words in any sound, so nothing reaches them that does not pass here.
"""

from itertools import groupby

from faster_whisper.vad import get_vad_model

from bot.speech.audio import to_samples
from bot.speech.recogniser import BYTES_PER_SECOND

FRAME = 1024
"""The bytes that the model judges at a time: 32 ms."""
_THRESHOLD = 0.5


def frames(seconds: float) -> int:
    return round(seconds * BYTES_PER_SECOND / FRAME)


SHORTEST = frames(0.16)
"""A click or a knock is over sooner than this, and "yes" is not."""
MARGIN = frames(0.3)
"""Kept before and after speech, since words begin and end too softly for the model."""


def voiced(pcm: bytes) -> list[bool]:
    """Whether each whole frame holds speech."""
    whole = pcm[: len(pcm) - len(pcm) % FRAME]
    return (get_vad_model()(to_samples(whole)).ravel() > _THRESHOLD).tolist() if whole else []


def speech_in(pcm: bytes) -> bytes:
    """A recording from its first word to its last, which is nothing when no one speaks."""
    runs, position = [], 0
    for speaking, run in groupby(voiced(pcm)):
        length = len(list(run))
        if speaking and length >= SHORTEST:
            runs.append((position, position + length))
        position += length
    return pcm[max(0, runs[0][0] - MARGIN) * FRAME : (runs[-1][1] + MARGIN) * FRAME] if runs else b""
