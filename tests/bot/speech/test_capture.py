"""The capture loop, with recorded audio fed through it as a microphone would."""

import pytest

from support.speech import pcm_of, silence, whisper_model

pytest.importorskip("faster_whisper", reason="the speech extra is not installed")

from bot.speech import Heard, RefusedError, models
from bot.speech.capture import next_utterance
from bot.speech.recogniser import BYTES_PER_SECOND
from qa_core.text import fold


def blocks(*pieces, size=3000):
    pcm = b"".join(pieces)
    return (pcm[start : start + size] for start in range(0, len(pcm), size))


class Stopwatch:
    """A recogniser that hears only how much audio it is given."""

    def start(self, language):
        self.seconds, self.pauses = 0, []
        return self

    def feed(self, pcm):
        self.seconds += len(pcm) / BYTES_PER_SECOND
        return "words"

    def pause(self):
        self.pauses.append(self.seconds)

    def finish(self):
        return Heard("words", "en")


def test_each_question_is_heard_in_turn():
    questions = ["What is the capital of France?", "How many people live there?"]
    stream = blocks(silence(1), pcm_of(questions[0]), silence(2), pcm_of(questions[1]), silence(2))
    recogniser = models.load(str(whisper_model()))
    assert [fold(next_utterance(stream, recogniser, "en").text) for _ in questions] == list(map(fold, questions))
    assert next_utterance(stream, recogniser) is None


def test_a_hesitation_does_not_end_the_question():
    first, second, watch, shown = pcm_of("Who is the author"), pcm_of("of this novel?"), Stopwatch(), []
    stream = blocks(silence(3), first, silence(0.2), second, silence(2))
    assert next_utterance(stream, watch, show=shown.append)
    assert watch.seconds == pytest.approx(len(first + second) / BYTES_PER_SECOND, abs=0.7)
    assert next_utterance(stream, watch) is None
    assert "words" in shown


def test_the_recogniser_has_all_the_audio_before_the_end_is_certain():
    watch = Stopwatch()
    next_utterance(blocks(pcm_of("Who is the author?"), silence(2)), watch)
    assert watch.pauses[-1] == watch.seconds


def test_a_stream_that_ends_in_a_word_still_gives_what_was_said():
    assert next_utterance(blocks(pcm_of("Who is the author?")[:BYTES_PER_SECOND]), Stopwatch())


def test_a_click_starts_nothing():
    watch = Stopwatch()
    assert next_utterance(blocks(silence(1), b"\xff\x7f\x00\x80" * 200, silence(1)), watch) is None
    assert watch.seconds == 0


def test_talk_that_never_stops_is_refused():
    with pytest.raises(RefusedError, match="60 seconds"):
        next_utterance(blocks(pcm_of("And then we went on and on") * 45, size=BYTES_PER_SECOND), Stopwatch())
