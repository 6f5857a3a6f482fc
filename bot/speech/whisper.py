"""The second back end: Whisper through faster-whisper, which is slower than Vosk and knows more names."""

from __future__ import annotations

import os
from pathlib import Path
from typing import Any

import numpy as np
from faster_whisper import WhisperModel
from faster_whisper.audio import pad_or_trim
from faster_whisper.tokenizer import Tokenizer
from faster_whisper.transcribe import get_compression_ratio, get_suppressed_tokens

from bot.speech.audio import Samples, to_samples
from bot.speech.errors import SpeechError
from bot.speech.recogniser import HYPOTHESES, RATE, Heard
from qa_core.errors import InputError
from qa_core.lang import LANGUAGES

_WINDOW = 30 * RATE
# Whisper's own signs of a failed transcription: it doubts that anyone spoke and is unsure of the words, or it loops.
_NO_SPEECH = 0.6
_UNSURE = -1.0
_REPETITIVE = 2.4
# Quick speech stays well under this, and it cuts short a decoder that has begun to loop.
_TOKENS_PER_SECOND = 12


class Whisper:
    def __init__(self, folder: Path) -> None:
        # Without this file, faster-whisper would fetch a tokenizer unasked.
        if not (folder / "tokenizer.json").is_file():
            raise InputError(f"{folder} has no tokenizer.json: copy it from the model that was converted")
        # Half of the cores stay free for typed questions.
        threads = min(4, max(1, (os.cpu_count() or 1) // 2))
        try:
            self._model = WhisperModel(str(folder), device="cpu", compute_type="int8", cpu_threads=threads)
        except Exception as error:  # The tokenizer raises nothing more specific.
            raise SpeechError(f"faster-whisper cannot load {folder} ({error}): delete or replace it") from error

    def start(self, language: str | None) -> _Transcription:
        if language and language not in self._model.supported_languages:
            raise InputError(f"the Whisper model in CAUSERIE_SPEECH_MODEL does not know '{language}'")
        return _Transcription(self, language)

    def transcribe(self, wave: Samples, language: str | None) -> Heard:
        """`WhisperModel.transcribe` would give no alternatives, and would choose among 99 languages."""
        windows = []
        for window in _windows(wave):
            encoded = self._model.encode(pad_or_trim(self._model.feature_extractor(window)))
            language = language or self._language(encoded)
            windows.append(self._hypotheses(encoded, language, len(window) / RATE))
        return Heard.of(map(" ".join, zip(*filter(None, windows), strict=False)), language)

    def _language(self, encoded: Any) -> str:
        if not self._model.model.is_multilingual:
            return self._model.supported_languages[0]
        odds = dict(self._model.model.detect_language(encoded)[0])
        return max(LANGUAGES, key=lambda language: odds.get(f"<|{language}|>", 0))

    def _hypotheses(self, encoded: Any, language: str, seconds: float) -> list[str]:
        tokenizer = Tokenizer(self._model.hf_tokenizer, self._model.model.is_multilingual, "transcribe", language)
        prompt = self._model.get_prompt(tokenizer, [], without_timestamps=True)
        (result,) = self._model.model.generate(
            encoded,
            [prompt],
            beam_size=HYPOTHESES,
            num_hypotheses=HYPOTHESES,
            # CTranslate2 writes at most half of this length.
            max_length=min(self._model.max_length, 2 * (len(prompt) + int(_TOKENS_PER_SECOND * (seconds + 1)))),
            suppress_tokens=get_suppressed_tokens(tokenizer, [-1]),
            return_scores=True,
            return_no_speech_prob=True,
        )
        if result.no_speech_prob > _NO_SPEECH and result.scores[0] < _UNSURE:
            return []
        texts = map(tokenizer.decode, result.sequences_ids)
        return [text for text in texts if get_compression_ratio(text) < _REPETITIVE]


def _windows(wave: Samples) -> list[Samples]:
    """Pieces of at most the 30 s that Whisper takes, each cut at the quietest tenth of a second of its last five."""
    if len(wave) <= _WINDOW:
        return [wave]
    step, start = RATE // 10, _WINDOW - 5 * RATE
    cut = start + step * int(np.abs(wave[start:_WINDOW]).reshape(-1, step).sum(axis=1).argmin()) + step // 2
    return [wave[:cut], *_windows(wave[cut:])]


class _Transcription:
    """Whisper does not stream, so the audio is gathered, and transcribed whenever the speaker may have finished."""

    def __init__(self, whisper: Whisper, language: str | None) -> None:
        self._whisper, self._language = whisper, language
        self._pcm = b""
        self._heard: Heard | None = Heard("", language)

    def feed(self, pcm: bytes) -> str:
        if pcm:
            self._pcm += pcm
            self._heard = None
        return ""

    def pause(self) -> None:
        self.finish()

    def finish(self) -> Heard:
        self._heard = self._heard or self._whisper.transcribe(to_samples(self._pcm), self._language)
        return self._heard
