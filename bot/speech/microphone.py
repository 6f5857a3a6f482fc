"""The system's default microphone, through PortAudio."""

import queue
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

import av

from bot.speech.errors import SpeechError
from bot.speech.recogniser import MAX_SECONDS, RATE

_OTHERWISE = "or answer a recording with --file"
_BLOCKS_PER_SECOND = 30
_PATIENCE = 5
"""Seconds. A working microphone delivers audio all the time, silence included."""


class Microphone:
    def __init__(self) -> None:
        """Check that there is one, before anything slow is loaded."""
        try:
            import sounddevice
        except OSError as error:
            raise SpeechError(
                "the microphone needs PortAudio: install it (apt install libportaudio2, or dnf install portaudio), "
                + _OTHERWISE
            ) from error
        self._portaudio = sounddevice
        try:
            # Many devices record only at their own rate.
            self._rate = int(sounddevice.query_devices(kind="input")["default_samplerate"])
        except sounddevice.PortAudioError as error:
            raise SpeechError(f"no microphone was found: plug one in and make it the default, {_OTHERWISE}") from error

    @contextmanager
    def recording(self) -> Iterator[Iterator[bytes]]:
        """Blocks of PCM as they arrive. The microphone is on only within this, so the bot never hears itself."""
        arrived: queue.SimpleQueue[bytes] = queue.SimpleQueue()

        def keep(data: Any, *_: object) -> None:
            if arrived.qsize() < MAX_SECONDS * _BLOCKS_PER_SECOND:
                arrived.put(bytes(data))

        try:
            with self._portaudio.RawInputStream(
                samplerate=self._rate,
                blocksize=self._rate // _BLOCKS_PER_SECOND,
                channels=1,
                dtype="int16",
                callback=keep,
            ):
                yield self._blocks(arrived)
        except self._portaudio.PortAudioError as error:
            raise SpeechError(
                f"the microphone cannot be opened ({error}): let this terminal use it, {_OTHERWISE}"
            ) from error

    def _blocks(self, arrived: queue.SimpleQueue[bytes]) -> Iterator[bytes]:
        resampler = av.AudioResampler("s16", "mono", RATE)
        while True:
            try:
                pcm = arrived.get(timeout=_PATIENCE) + b"".join(arrived.get() for _ in range(arrived.qsize()))
            except queue.Empty:
                raise SpeechError(f"the microphone has stopped: plug it back in, {_OTHERWISE}") from None
            frame = av.AudioFrame("s16", "mono", len(pcm) // 2)
            frame.sample_rate = self._rate
            frame.planes[0].update(pcm)
            yield b"".join(piece.to_ndarray().tobytes() for piece in resampler.resample(frame))
