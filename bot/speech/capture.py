"""Listening to a live stream of audio: where each utterance starts, and where it ends."""

from collections import deque
from collections.abc import Callable, Iterable, Iterator

from bot.speech.activity import FRAME, MARGIN, SHORTEST, frames, voiced
from bot.speech.errors import RefusedError
from bot.speech.recogniser import MAX_SECONDS, Heard, Recogniser

_PAUSE = frames(0.16)
"""After this much silence the recogniser may get to work, so that waiting for the end costs no time."""
_END = frames(0.9)
"""After this much, the speaker has finished rather than stopped to think."""
_CONTEXT = frames(1) * FRAME
"""The model that detects speech judges a frame by those before it."""


def next_utterance(
    blocks: Iterable[bytes],
    recogniser: Recogniser,
    language: str | None = None,
    show: Callable[[str], None] = lambda words: None,
) -> Heard | None:
    """Wait for someone to speak, and transcribe until they stop. None if the stream ends first.

    Each block is all the PCM that has arrived since the last. `show` gets the words so far.
    """
    transcription = recogniser.start(language)
    held: deque[bytes] = deque(maxlen=MARGIN + SHORTEST)  # The latest of what the recogniser has not had.
    run = length = silence = 0
    for block in _judged(blocks):
        for frame, speaking in block:
            held.append(frame)
            run = run + 1 if speaking else 0
            if not length and run < SHORTEST:
                continue
            length += 1
            silence = 0 if speaking else silence + 1
            if silence >= _END:
                return transcription.finish()
            if length - silence > frames(MAX_SECONDS):
                raise RefusedError("too_long")
            if silence <= _PAUSE:
                show(transcription.feed(b"".join(held)))
                held.clear()
        # Only at the end of a block, where nothing is known to follow the silence.
        if silence >= _PAUSE:
            transcription.pause()
    return transcription.finish() if length else None


def _judged(blocks: Iterable[bytes]) -> Iterator[list[tuple[bytes, bool]]]:
    """Each block as frames, with whether they hold speech."""
    before = rest = b""
    for block in blocks:
        rest += block
        if count := len(rest) // FRAME:
            fresh, rest = rest[: count * FRAME], rest[count * FRAME :]
            verdicts = voiced(before + fresh)[-count:]
            before = (before + fresh)[-_CONTEXT:]
            yield [(fresh[number * FRAME : (number + 1) * FRAME], verdict) for number, verdict in enumerate(verdicts)]
