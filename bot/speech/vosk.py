"""The default back end: Vosk, which decodes while the speaker is still talking."""

from __future__ import annotations

import json
from collections.abc import Mapping
from pathlib import Path
from typing import Any

import vosk

from bot.speech.errors import SpeechError
from bot.speech.recogniser import BYTES_PER_SECOND, HYPOTHESES, RATE, Heard
from qa_core.errors import InputError

_OPENING = 3 * BYTES_PER_SECOND
"""How much audio the language is decided on."""
_BLOCK = BYTES_PER_SECOND // 4


class Vosk:
    def __init__(self, folders: Mapping[str | None, Path]) -> None:
        """Load a model for each language. A lone model whose language is not known goes under None."""
        vosk.SetLogLevel(-1)
        self._models = {language: _load(folder) for language, folder in folders.items()}

    def start(self, language: str | None) -> _Transcription:
        if language is None:
            return _Transcription(self._models)
        if model := self._models.get(language) or self._models.get(None):
            return _Transcription({language: model})
        raise InputError(f"CAUSERIE_SPEECH_MODEL has no Vosk model for '{language}'")


def _load(folder: Path) -> vosk.Model:
    try:
        return vosk.Model(str(folder))
    except Exception as error:  # Vosk raises nothing more specific.
        raise SpeechError(f"Vosk cannot load {folder}: it is damaged or incomplete, so delete or replace it") from error


class _Decoder:
    """One model's pass over the audio. Vosk gives either alternatives or each word's confidence, never both."""

    def __init__(self, model: vosk.Model, alternatives: int = 0) -> None:
        self._kaldi = vosk.KaldiRecognizer(model, RATE)
        self._kaldi.SetMaxAlternatives(alternatives)
        self._kaldi.SetWords(not alternatives)
        self._segments: list[dict[str, Any]] = []

    def feed(self, pcm: bytes) -> None:
        for start in range(0, len(pcm), _BLOCK):
            if self._kaldi.AcceptWaveform(pcm[start : start + _BLOCK]):
                self._segments.append(json.loads(self._kaldi.Result()))

    def so_far(self) -> str:
        return f"{self._guess(0)} {json.loads(self._kaldi.PartialResult()).get('partial', '')}".strip()

    def hypotheses(self) -> list[str]:
        self._close()
        return [self._guess(rank) for rank in range(HYPOTHESES)]

    def certainty(self) -> float:
        """The seconds of audio that the model is sure of. In the wrong language it hesitates over every word."""
        self._close()
        words = (word for segment in self._segments for word in segment.get("result", ()))
        return sum(word["conf"] * (word["end"] - word["start"]) for word in words)

    def _close(self) -> None:
        self._segments.append(json.loads(self._kaldi.FinalResult()))

    def _guess(self, rank: int) -> str:
        """Vosk starts a segment at each pause: join their guesses of this rank, or their best where they have fewer."""
        ranked = (segment.get("alternatives") or [{"text": ""}] for segment in self._segments)
        texts = (guesses[rank if rank < len(guesses) else 0]["text"] for guesses in ranked)
        return " ".join(word for text in texts for word in text.split() if word != "[unk]")


class _Transcription:
    """With several models, each hears the opening, and the surest then takes the utterance from its start."""

    def __init__(self, models: Mapping[str | None, vosk.Model]) -> None:
        self._models = models
        self._rivals = {language: _Decoder(model) for language, model in models.items()} if len(models) > 1 else {}
        self._opening = b""
        self._language: str | None = None
        self._decoder = None if self._rivals else self._choose()

    def feed(self, pcm: bytes) -> str:
        if self._decoder:
            self._decoder.feed(pcm)
        else:
            for rival in self._rivals.values():
                rival.feed(pcm[: _OPENING - len(self._opening)])
            self._opening += pcm
            if len(self._opening) < _OPENING:
                return ""
            self._decoder = self._choose()
        return self._decoder.so_far()

    def pause(self) -> None:
        """Vosk has kept up with the speaker, so there is nothing to get ahead with."""

    def finish(self) -> Heard:
        decoder = self._decoder or self._choose()
        return Heard.of(decoder.hypotheses(), self._language)

    def _choose(self) -> _Decoder:
        certainty = {language: rival.certainty() for language, rival in self._rivals.items()}
        self._language = max(self._models, key=lambda language: certainty.get(language, 0))
        decoder = _Decoder(self._models[self._language], HYPOTHESES)
        decoder.feed(self._opening)
        return decoder
