"""From a file to words, on whisper-tiny's real weights."""

import asyncio
import threading

import numpy as np
import pytest

from bot.speech import BusyError, Heard, RefusedError, hear, hearing
from qa_core.text import fold
from support.speech import encode, pcm_of, recording, silence, whisper_model

QUESTION = "What is the capital of France?"


@pytest.fixture(autouse=True)
def model(monkeypatch):
    monkeypatch.setenv("CAUSERIE_SPEECH_MODEL", str(whisper_model()))


def noises():
    time = np.arange(3 * 16_000) / 16_000
    white = np.random.default_rng(6).normal(size=len(time))
    waves = {
        "silence": 0 * time,
        "faint hiss": white / 1000,
        "loud hiss": white / 5,
        "rumble": np.convolve(white, np.ones(80) / 40, "same"),
        "mains hum": sum(np.sin(2 * np.pi * 50 * harmonic * time) / 8 for harmonic in (1, 2, 3)),
        "beeps": np.sin(2 * np.pi * 880 * time) * (time % 0.5 < 0.25),
        "knocks": white * np.exp(-60 * (time % 0.4)),
    }
    return [pytest.param((wave.clip(-1, 1) * 30_000).astype("<i2").tobytes(), id=name) for name, wave in waves.items()]


def test_an_english_voice_note_is_heard():
    heard = asyncio.run(hear(recording(QUESTION, "en", "ogg")))
    assert (fold(heard.text), heard.language) == (fold(QUESTION), "en")
    assert heard.alternatives


def test_french_is_told_from_the_audio():
    heard = asyncio.run(hear(recording("Bonjour, quelle est la capitale de la France ?", "fr", "webm")))
    assert heard.language == "fr"
    assert "capital" in fold(heard.text)


def test_words_past_the_first_thirty_seconds_are_heard():
    pcm = pcm_of("Good morning, my friend.") + silence(31) + pcm_of(QUESTION)
    assert fold(asyncio.run(hear(encode(pcm, "flac", rate=16_000), "en")).text).endswith(fold(QUESTION))


@pytest.mark.parametrize("pcm", noises())
def test_noise_is_never_taken_for_words(pcm):
    assert asyncio.run(hear(encode(pcm), "fr")) == Heard("", "fr")


def test_guesses_that_differ_only_in_punctuation_count_once():
    assert Heard.of([" Who is he?", "who is he", "", "Who is  she?"], "en") == Heard(
        "Who is he?", "en", ("Who is she?",)
    )
    assert Heard.of([" ...", "Thank you."], "en") == Heard("", "en")


def test_a_name_alone_does_not_change_the_conversations_language():
    assert Heard("Victor Hugo", "en").evident_language is None
    assert Heard("Qui est Victor Hugo ?", "fr").evident_language == "fr"


def test_a_slow_recogniser_holds_up_nothing_else_and_its_queue_is_bounded(monkeypatch):
    released, audio = threading.Event(), recording("Yes, please.")
    monkeypatch.setattr(hearing, "transcribe", lambda *_: released.wait(60) and Heard("yes", "en"))

    async def crowd():
        waiting = [asyncio.create_task(hear(audio)) for _ in range(hearing.MAX_WAITING - 1)]
        await asyncio.sleep(0)
        with pytest.raises(RefusedError):
            await hear(b"not audio")
        waiting.append(asyncio.create_task(hear(audio)))
        assert await asyncio.to_thread(str.upper, "typed") == "TYPED"
        with pytest.raises(BusyError):
            await hear(audio)
        released.set()
        return [*await asyncio.gather(*waiting), await hear(audio)]

    assert asyncio.run(crowd()) == [Heard("yes", "en")] * (hearing.MAX_WAITING + 1)
