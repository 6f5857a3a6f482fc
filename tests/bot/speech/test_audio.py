import io
import sys
import wave

import numpy as np
import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st

from support.speech import FORMATS, encode, silence
from support.toy_vosk import PITCHES, tone

pytest.importorskip("av", reason="the speech extra is not installed")

from bot.speech import MAX_BYTES, RefusedError, audio
from bot.speech.audio import decode, to_samples

TONE = tone("en")


def assert_is_the_tone(pcm):
    samples = to_samples(pcm)
    assert len(pcm) == pytest.approx(len(TONE), rel=0.1)
    assert np.abs(np.fft.rfft(samples)).argmax() * 16_000 / len(samples) == pytest.approx(PITCHES["en"], abs=3)


def refusal(recording):
    with pytest.raises(RefusedError) as refused:
        decode(recording)
    return refused.value.reason


def wav(pcm, channels=1):
    file = io.BytesIO()
    with wave.open(file, "wb") as output:
        output.setparams((channels, 2, 16_000, 0, "NONE", ""))
        output.writeframes(pcm)
    return file.getvalue()


@pytest.mark.parametrize("kind", FORMATS)
def test_every_format_is_read(kind):
    assert_is_the_tone(decode(encode(TONE, kind, layout="stereo")))


@pytest.mark.parametrize(
    ("codec", "rate", "layout"),
    [
        ("pcm_u8", 8_000, "mono"),
        ("pcm_mulaw", 8_000, "mono"),
        ("pcm_s16le", 11_025, "stereo"),
        ("pcm_s24le", 96_000, "5.1"),
        ("pcm_s32le", 44_100, "quad"),
        ("pcm_f32le", 48_000, "7.1"),
        ("pcm_f64le", 192_000, "mono"),
    ],
)
def test_wav_of_any_depth_rate_and_layout_is_read(codec, rate, layout):
    assert_is_the_tone(decode(encode(TONE, codec=codec, rate=rate, layout=layout)))


@pytest.mark.parametrize("channels", [2, 3, 9, 16])
def test_a_voice_on_the_last_channel_alone_is_kept(channels):
    frames = np.zeros((len(TONE) // 2, channels), "<i2")
    frames[:, -1] = np.frombuffer(TONE, "<i2")
    assert_is_the_tone(decode(wav(frames.tobytes(), channels)))


def test_a_quiet_recording_is_made_louder():
    quiet = (np.frombuffer(TONE, "<i2") // 8).tobytes()
    assert to_samples(decode(wav(quiet))).max() > 0.8


@pytest.mark.parametrize("kind", ["wav", "flac", "mp3"])
def test_a_recording_that_was_cut_off_keeps_its_beginning(kind):
    whole = encode(TONE * 4, kind)
    assert len(TONE) < len(decode(whole[: len(whole) * 2 // 3])) < 4 * len(TONE)


def test_the_limit_is_sixty_seconds_however_small_the_file():
    assert decode(encode(silence(60), "flac", rate=16_000)) == silence(60)
    assert refusal(encode(silence(61), "flac", rate=16_000)) == "too_long"


@pytest.mark.parametrize(
    ("content", "reason"),
    [
        (b"", "empty"),
        (wav(b""), "empty"),
        (b"Who wrote Dune?\n", "not_audio"),
        (b"\x89PNG\r\n\x1a\n" + bytes(100), "not_audio"),
        (b"RIFF\x00\x00\x00\x00WAVE", "not_audio"),
    ],
)
def test_what_is_not_a_recording_is_refused_with_the_reason(content, reason):
    assert refusal(content) == reason


def test_a_huge_file_is_refused_unread():
    assert refusal(bytes(MAX_BYTES + 1)) == "too_big"


def test_a_playlist_cannot_name_a_file_to_read(tmp_path):
    (tmp_path / "private.mp3").write_bytes(encode(TONE, "mp3"))
    playlist = f"#EXTM3U\n#EXT-X-TARGETDURATION:1\n#EXTINF:1,\nfile://{tmp_path}/private.mp3\n#EXT-X-ENDLIST\n"
    assert refusal(playlist.encode()) == "not_audio"
    assert refusal(f"ffconcat version 1.0\nfile {tmp_path}/private.mp3\n".encode()) == "not_audio"


@pytest.mark.parametrize("program", ["import os; os.kill(os.getpid(), 9)", "import time; time.sleep(60)"])
def test_a_decoder_that_dies_or_hangs_costs_one_recording(program, monkeypatch):
    with monkeypatch.context() as patch:
        patch.setattr(audio, "_COMMAND", (sys.executable, "-c", program))
        patch.setattr(audio, "_TIMEOUT", 0.2)
        patch.setattr(audio, "_spares", [])
        assert refusal(wav(TONE)) == "not_audio"
        audio._stop_spares()
    assert_is_the_tone(decode(wav(TONE)))


@settings(max_examples=12)
@example("wav", 20, b"\xff")  # An unknown codec
@example("wav", 24, b"\x01\x00\x00\x00")  # One sample a second
@given(st.sampled_from(list(FORMATS)), st.integers(0, 600), st.binary(min_size=1, max_size=8))
def test_a_damaged_file_is_read_or_refused(kind, position, damage):
    content = bytearray(encode(TONE[:9600], kind))
    content[position : position + len(damage)] = damage
    try:
        assert len(decode(bytes(content))) % 2 == 0
    except RefusedError as error:
        assert error.wording("fr") != error.wording("en")
