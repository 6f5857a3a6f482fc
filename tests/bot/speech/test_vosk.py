"""The real Vosk library, on toy models; and on a real model where `CAUSERIE_TEST_VOSK` names one."""

import os

import pytest

from support.speech import pcm_of, silence
from support.toy_vosk import WORDS, tone, write_model

pytest.importorskip("vosk", reason="the speech extra is not installed")

from bot.speech import SpeechError, models
from bot.speech.hearing import transcribe
from qa_core.errors import InputError


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("modèles vosk")
    for language in WORDS:
        write_model(folder / f"vosk-model-toy-{language}-0.1", language)
    return folder


@pytest.mark.parametrize("language", WORDS)
@pytest.mark.parametrize("words", [1, 5])
def test_the_language_is_decided_from_the_audio_and_alternatives_are_kept(folder, language, words):
    heard = transcribe(models.load(str(folder)), tone(language) * words, None)
    best, second = WORDS[language]
    assert (heard.text, heard.language) == (" ".join([best] * words), language)
    assert second in heard.alternatives[0]


def test_a_given_language_is_not_questioned(folder):
    heard = transcribe(models.load(str(folder)), tone("en"), "fr")
    assert (heard.text, heard.language, heard.alternatives) == ("", "fr", ())


@pytest.mark.parametrize("language", ["fr", None])
def test_words_come_while_the_speaker_talks_and_outlast_a_pause(folder, language):
    transcription = models.load(str(folder)).start(language)
    pcm = tone("fr") * 2 + silence(2) + tone("fr")
    so_far = [transcription.feed(pcm[start : start + 1024]) for start in range(0, len(pcm), 1024)]
    assert "bonjour bonjour" in so_far
    assert transcription.finish().text == "bonjour bonjour bonjour"


def test_folders_can_be_listed(folder):
    recogniser = models.load(", ".join(map(str, folder.iterdir())))
    assert transcribe(recogniser, tone("fr"), None).text == "bonjour"


def test_a_lone_model_serves_whatever_its_name(tmp_path):
    recogniser = models.load(str(write_model(tmp_path / "model", "fr")))
    assert [transcribe(recogniser, tone("fr"), language).text for language in (None, "fr")] == ["bonjour"] * 2


def test_a_language_with_no_model_is_named(folder):
    with pytest.raises(InputError, match="no Vosk model for 'fr'"):
        models.load(str(folder / "vosk-model-toy-en-0.1")).start("fr")


def test_two_models_must_say_which_language_each_is(tmp_path):
    for name in ("one", "two"):
        write_model(tmp_path / name, "en")
    with pytest.raises(InputError, match="en or fr in its name"):
        models.load(str(tmp_path))


def test_a_damaged_model_is_an_error_and_not_an_exit(tmp_path):
    (write_model(tmp_path, "en") / "am" / "final.mdl").write_text("<TransitionModel>")
    with pytest.raises(SpeechError, match="damaged"):
        models.load(str(tmp_path))


@pytest.mark.skipif("CAUSERIE_TEST_VOSK" not in os.environ, reason="CAUSERIE_TEST_VOSK names no English Vosk model")
def test_a_real_model_hears_a_question():
    heard = transcribe(models.load(os.environ["CAUSERIE_TEST_VOSK"]), pcm_of("What is the capital of France?"), None)
    assert heard.language == "en"
    assert "capital" in heard.text
