"""From a recording in any common format to the PCM that recognisers take."""

import io
from collections.abc import Iterator

import av
import numpy as np
from numpy.typing import NDArray

from bot.speech.errors import RefusedError
from bot.speech.recogniser import MAX_BYTES, MAX_SECONDS, RATE

Samples = NDArray[np.float32]

# FFmpeg also reads playlists, which would let a "recording" name local files and addresses to fetch.
_OPTIONS = {"format_whitelist": "wav,w64,flac,mp3,aac,mov,ogg,matroska,aiff,caf", "protocol_whitelist": "none"}
# Encoders pad, so a recorder that stops at the limit gives a little more.
_MAX_SAMPLES = int((MAX_SECONDS + 0.25) * RATE)
_PEAK = 0.9
_MAX_GAIN = 30


def decode(recording: bytes) -> bytes:
    """The PCM of a file's first audio track, made loud enough to hear."""
    if not recording:
        raise RefusedError("empty")
    if len(recording) > MAX_BYTES:
        raise RefusedError("too_big")

    pieces, length = [], 0
    try:
        # The length is counted as it is decoded: a header may lie or say nothing, and hours can fit in a small file.
        for piece in _mono(recording):
            pieces.append(piece)
            length += len(piece)
            if length > _MAX_SAMPLES:
                raise RefusedError("too_long")
    except (av.FFmpegError, ValueError) as error:
        # A recording that was cut off or has a tag at its end still holds what came before.
        if not pieces:
            raise RefusedError("not_audio") from error
    if not length:
        raise RefusedError("empty")

    wave = np.nan_to_num(np.concatenate(pieces), posinf=0, neginf=0)
    return to_pcm(wave * (_PEAK / max(float(np.abs(wave).max()), _PEAK / _MAX_GAIN)))


def _mono(recording: bytes) -> Iterator[Samples]:
    with av.open(io.BytesIO(recording), "r", container_options=_OPTIONS, metadata_errors="ignore") as container:
        if not container.streams.audio:
            raise RefusedError("not_audio")
        # Channels are averaged here, as FFmpeg mixes down only the layouts that it knows.
        resampler = av.AudioResampler(format="flt", rate=RATE)
        for frame in container.decode(audio=0):
            yield from map(_mixed, resampler.resample(frame))
        yield from map(_mixed, resampler.resample(None))


def _mixed(frame: av.AudioFrame) -> Samples:
    return frame.to_ndarray().reshape(frame.samples, -1).mean(axis=1)


def to_pcm(wave: Samples) -> bytes:
    return (np.clip(wave, -1, 1) * 32767).astype("<i2").tobytes()


def to_samples(pcm: bytes) -> Samples:
    return np.frombuffer(pcm, "<i2").astype(np.float32) / 32768
