"""From a recording in any common format to the PCM that recognisers take."""

import atexit
import subprocess
import sys
import threading

import numpy as np
from numpy.typing import NDArray

from bot.speech import decoder
from bot.speech.errors import RefusedError, SpeechError
from bot.speech.recogniser import MAX_BYTES, MAX_SECONDS, RATE

Samples = NDArray[np.float32]

# Encoders pad, so a recorder that stops at the limit gives a little more.
_COMMAND = (sys.executable, decoder.__file__, str(RATE), str(MAX_SECONDS + 0.25))
_TIMEOUT = 30
_PEAK = 0.9
_MAX_GAIN = 30

_spares: list[subprocess.Popen[bytes]] = []
_lock = threading.Lock()


def decode(recording: bytes) -> bytes:
    """The PCM of a file's first audio track, made loud enough to hear."""
    if not recording:
        raise RefusedError("empty")
    if len(recording) > MAX_BYTES:
        raise RefusedError("too_big")
    wave = np.nan_to_num(np.frombuffer(_run_decoder(recording), np.float32), posinf=0, neginf=0)
    if not len(wave):
        raise RefusedError("empty")
    gain = _PEAK / max(float(np.abs(wave).max()), _PEAK / _MAX_GAIN)
    return (wave * gain * 32767).astype("<i2").tobytes()


def to_samples(pcm: bytes) -> Samples:
    return np.frombuffer(pcm, "<i2").astype(np.float32) / 32768


def _run_decoder(recording: bytes) -> bytes:
    """Starting a process takes longer than decoding, so the next one is started ahead."""
    with _lock:
        process = _spares.pop() if _spares and _spares[0].poll() is None else _start()
        _spares[:] = [_start()]
    try:
        floats, errors = process.communicate(recording, _TIMEOUT)
    except subprocess.TimeoutExpired:
        process.kill()
        floats, errors = process.communicate()
    if process.returncode == 1:
        last_line = errors.decode(errors="replace").strip().rpartition("\n")[2]
        raise SpeechError(f"the audio decoder failed: {last_line}")
    if process.returncode:
        raise RefusedError("too_long" if process.returncode == decoder.TOO_LONG else "not_audio")
    return floats


def _start() -> subprocess.Popen[bytes]:
    return subprocess.Popen(_COMMAND, stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=subprocess.PIPE)


@atexit.register
def _stop_spares() -> None:
    for process in _spares:
        process.kill()
        process.communicate()
