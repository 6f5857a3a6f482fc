"""The program that decodes one recording: `decoder.py RATE SECONDS`, the file in, mono 32-bit floats out.

It has a process to itself because a damaged file can crash FFmpeg. It imports nothing of Causerie, to start quickly.
"""

import io
import sys
from collections.abc import Iterator

NOT_AUDIO, TOO_LONG = 3, 4
"""Exit statuses."""

# FFmpeg also reads playlists, which would let a "recording" name local files and addresses to fetch.
_OPTIONS = {"format_whitelist": "wav,w64,flac,mp3,aac,mov,ogg,matroska,aiff,caf", "protocol_whitelist": "none"}


def main(rate: int, limit: float) -> int:
    # Both are loaded before the recording arrives; PyAV would wait to import NumPy until it needs it.
    import av
    import numpy as np

    def frames(recording: bytes) -> Iterator[av.AudioFrame | None]:
        with av.open(io.BytesIO(recording), "r", container_options=_OPTIONS, metadata_errors="ignore") as container:
            if container.streams.audio[0].codec_context is None:
                raise ValueError("unknown codec")  # PyAV would crash on it.
            yield from container.decode(audio=0)
        yield None  # Flushes the resampler.

    resampler, seconds = av.AudioResampler(format="flt", rate=rate), 0.0
    try:
        for frame in frames(sys.stdin.buffer.read()):
            # Counted as it is decoded: a header may lie or say nothing, and hours can fit in a small file.
            seconds += frame.samples / frame.sample_rate if frame else 0
            if seconds > limit:
                return TOO_LONG
            # Channels are averaged here, as FFmpeg mixes down only the layouts that it knows.
            for piece in resampler.resample(frame):
                sys.stdout.buffer.write(np.mean(piece.to_ndarray().reshape(piece.samples, -1), axis=1).tobytes())
    except (av.FFmpegError, OSError, ValueError, IndexError, ZeroDivisionError):
        # A recording that was cut off, or has a tag at its end, still holds what came before.
        return 0 if seconds else NOT_AUDIO
    return 0


if __name__ == "__main__":
    sys.exit(main(int(sys.argv[1]), float(sys.argv[2])))
