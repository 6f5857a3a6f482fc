import pytest

pytest.importorskip("vosk", reason="the speech extra is not installed")

from bot.speech import SpeechError, available, models
from qa_core.errors import InputError


def test_the_default_is_each_languages_small_vosk_model(monkeypatch):
    monkeypatch.delenv(models.VARIABLE)
    assert available()
    assert models.chosen() == "vosk-model-small-en-us-0.15,vosk-model-small-fr-0.22"


def test_none_turns_speech_off(monkeypatch):
    monkeypatch.setenv(models.VARIABLE, "none")
    assert not available()


def test_missing_packages_are_named_with_the_remedy(monkeypatch):
    monkeypatch.setattr(models, "find_spec", lambda name: name != "vosk")
    with pytest.raises(SpeechError, match=r"needs vosk.*\[speech\]"):
        models.chosen("openai/whisper-base")


def test_a_mistyped_folder_fetches_nothing(tmp_path):
    with pytest.raises(InputError, match="is not a folder"):
        models.load(str(tmp_path / "vosk-model-small-fr-0.22"))


def test_a_folder_without_a_model_says_what_was_expected(tmp_path):
    with pytest.raises(InputError, match=r"final\.mdl.*model\.bin"):
        models.load(str(tmp_path))


def test_a_whisper_folder_must_be_whole(tmp_path):
    (tmp_path / "model.bin").write_bytes(b"cut short")
    with pytest.raises(InputError, match=r"no tokenizer\.json"):
        models.load(str(tmp_path))
    (tmp_path / "tokenizer.json").write_text("{}")
    with pytest.raises(SpeechError, match="cannot load"):
        models.load(str(tmp_path))
