"""The microphone through the real PortAudio, on an ALSA device that plays a file."""

import subprocess
import sys
from ctypes.util import find_library
from pathlib import Path

import pytest

from benchmarks.common import ROOT
from bot.speech import SpeechError
from qa_core.text import fold
from support.speech import encode, pcm_of, silence, whisper_model

DEVICE = 'pcm.default {{ type file slave.pcm {{ type null }} file "/dev/null" infile "{}" format raw }}'
LISTEN = "import sys; from bot.speech.terminal import *; print(next(from_microphone(sys.argv[1], 'en')).text)"


@pytest.fixture
def alsa(tmp_path, monkeypatch):
    """The file that declares every sound device, for processes started from now on."""
    if sys.platform != "linux" or not find_library("portaudio"):
        pytest.skip("needs ALSA and PortAudio (libportaudio2)")
    if Path("/dev/snd").exists():
        pytest.skip("this machine has a sound card, which PortAudio might find and record from")
    (tmp_path / "alsa.conf").write_text("pcm.default { type plug slave.pcm unplugged }")
    monkeypatch.setenv("ALSA_CONFIG_PATH", str(tmp_path / "alsa.conf"))
    return tmp_path / "alsa.conf"


def listen():
    command = [sys.executable, "-c", LISTEN, whisper_model()]
    return subprocess.run(command, capture_output=True, text=True, cwd=ROOT, timeout=120)


def test_a_question_is_heard_at_the_devices_own_rate(alsa, tmp_path):
    wav = encode(silence(1) + pcm_of("What is the capital of France?") + silence(2), rate=44_100)
    (tmp_path / "room.raw").write_bytes(wav[wav.index(b"data") + 8 :])
    alsa.write_text(DEVICE.format(tmp_path / "room.raw"))
    assert fold(listen().stdout) == "what is the capital of france"


def test_without_a_microphone_it_says_what_to_do(alsa):
    assert "no microphone was found: plug one in" in listen().stderr


def test_without_portaudio_it_says_what_to_install(monkeypatch):
    microphone = pytest.importorskip("bot.speech.microphone", reason="the speech extra is not installed")
    if sys.platform != "linux":
        pytest.skip("sounddevice brings its own PortAudio here")
    monkeypatch.setattr("ctypes.util.find_library", lambda name: None)
    with pytest.raises(SpeechError, match=r"apt install libportaudio2.*--file"):
        microphone.Microphone()
