"""Recordings to test with, and a real recogniser for them."""

import io
import shutil
import subprocess
from fractions import Fraction
from functools import cache
from pathlib import Path

import pytest

from benchmarks.common import DEVELOPMENT_CACHE

FORMATS = {
    "wav": ("wav", "pcm_s16le"),
    "flac": ("flac", "flac"),
    "mp3": ("mp3", "libmp3lame"),
    "m4a": ("ipod", "aac"),
    "ogg": ("ogg", "libopus"),
    "webm": ("webm", "libopus"),
}


@cache
def whisper_model() -> Path:
    """The folder of whisper-tiny, converted by the product's own code."""
    pytest.importorskip("faster_whisper", reason="the speech extra is not installed")
    from bot.speech.convert import converted

    return converted("openai/whisper-tiny", DEVELOPMENT_CACHE / "speech")


@cache
def pcm_of(text: str, language: str = "en") -> bytes:
    """A sentence as eSpeak NG says it."""
    pytest.importorskip("av", reason="the speech extra is not installed")
    from bot.speech.audio import decode

    if not shutil.which("espeak-ng"):
        pytest.skip("espeak-ng is not installed")
    voice = "en-us" if language == "en" else language
    command = ["espeak-ng", "-v", voice, "-s", "150", "--stdout", text]
    return decode(subprocess.run(command, capture_output=True, check=True).stdout)


def recording(text: str, language: str = "en", kind: str = "wav") -> bytes:
    """The content of an audio file in which a sentence is spoken."""
    return encode(pcm_of(text, language), kind)


def silence(seconds: float) -> bytes:
    return bytes(2 * int(16_000 * seconds))


def encode(
    pcm: bytes, kind: str = "wav", *, codec: str | None = None, rate: int = 48_000, layout: str = "mono"
) -> bytes:
    """The content of an audio file that holds this mono 16 kHz PCM."""
    av = pytest.importorskip("av", reason="the speech extra is not installed")
    container_name, usual_codec = FORMATS[kind]
    frame = av.AudioFrame("s16", "mono", len(pcm) // 2)
    frame.sample_rate, frame.pts, frame.time_base = 16_000, 0, Fraction(1, 16_000)
    frame.planes[0].update(pcm)
    file = io.BytesIO()
    with av.open(file, "w", container_name) as container:
        stream = container.add_stream(codec or usual_codec, rate=rate, layout=layout)
        container.mux(stream.encode(frame))
        container.mux(stream.encode(None))
    return file.getvalue()
