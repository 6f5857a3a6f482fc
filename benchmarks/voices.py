"""Synthetic voices for the speech benchmark: Piper for English and SVOX Pico for French."""

import io
import shutil
import subprocess
import sys
import tempfile
import wave
from functools import cache
from importlib.util import find_spec
from pathlib import Path
from typing import Any

from benchmarks.common import DEVELOPMENT_CACHE

VOICES = {"en": "en_US-ljspeech-medium", "fr": "pico-fr-FR"}
FOLDER = DEVELOPMENT_CACHE / "spoken"


def recording(name: str, text: str, language: str) -> bytes:
    """A WAV file in which the text is spoken, kept under this name for later runs."""
    file = FOLDER / VOICES[language] / f"{name}.wav"
    if not file.exists():
        file.parent.mkdir(parents=True, exist_ok=True)
        file.write_bytes(_piper(text) if language == "en" else _pico(text))
    return file.read_bytes()


def _piper(text: str) -> bytes:
    voice = _piper_voice()
    from piper import SynthesisConfig

    file = io.BytesIO()
    with wave.open(file, "wb") as output:
        # Without its random variation, so that every run hears the same thing.
        voice.synthesize_wav(text, output, SynthesisConfig(noise_scale=0, noise_w_scale=0))
    return file.getvalue()


@cache
def _piper_voice() -> Any:
    if not find_spec("piper"):
        sys.exit("The English voice needs Piper: pip install piper-tts")
    from huggingface_hub import hf_hub_download
    from piper import PiperVoice

    path = f"en/en_US/ljspeech/medium/{VOICES['en']}.onnx"
    model, config = (hf_hub_download("rhasspy/piper-voices", path + suffix) for suffix in ("", ".json"))
    return PiperVoice.load(model, config)


def _pico(text: str) -> bytes:
    if not shutil.which("pico2wave"):
        sys.exit("The French voice needs Pico: apt install libttspico-utils (in Debian's non-free section)")
    with tempfile.TemporaryDirectory() as folder:
        file = Path(folder, "speech.wav")
        subprocess.run(["pico2wave", "-l", "fr-FR", "-w", file, "--", text], check=True)
        return file.read_bytes()
