"""Speech to text, offline. The ways in need only `hear`; the packages behind it are an extra, imported on first use."""

from bot.speech.errors import BusyError, RefusedError, SpeechError, not_caught
from bot.speech.hearing import hear
from bot.speech.models import available
from bot.speech.recogniser import MAX_BYTES, MAX_SECONDS, Heard

__all__ = [
    "MAX_BYTES",
    "MAX_SECONDS",
    "BusyError",
    "Heard",
    "RefusedError",
    "SpeechError",
    "available",
    "hear",
    "not_caught",
]
