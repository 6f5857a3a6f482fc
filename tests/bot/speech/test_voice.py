import shutil

import pytest

from bot.speech import SpeechError
from bot.speech.voice import Voice


@pytest.fixture
def programs(tmp_path, monkeypatch):
    monkeypatch.setenv("PATH", str(tmp_path))
    return tmp_path


def install(folder, name, script):
    (folder / name).write_text(f"#!/bin/sh\n{script}\n")
    (folder / name).chmod(0o755)


def test_espeak_reads_the_answer_as_text(tmp_path, monkeypatch):
    if not (espeak := shutil.which("espeak-ng")):
        pytest.skip("espeak-ng is not installed")
    install(tmp_path, "espeak-ng", f'{espeak} -q -x "$@" > {tmp_path}/phonemes')
    monkeypatch.setenv("PATH", str(tmp_path))
    Voice().speak("--version [[été]]", "fr")
    assert (tmp_path / "phonemes").read_text().split() == ["vErsj'O~", "et'e"]


def test_macos_picks_a_voice_of_the_language(programs):
    listing = "Albert   en_US  # Hello\\nAmélie   fr_CA  # Bonjour\\nEddy (French (France)) fr_FR  # Bonjour"
    install(programs, "say", f'if [ "$2" = "?" ]; then printf "{listing}"; else echo "$@" > {programs}/options; fi')
    Voice().speak("Bonjour", "fr")
    assert (programs / "options").read_text() == "-v Eddy (French (France))\n"


def test_a_missing_or_failing_voice_is_explained(programs):
    with pytest.raises(SpeechError, match="apt install espeak-ng"):
        Voice()
    install(programs, "espeak", "echo no sound card >&2; exit 1")
    with pytest.raises(SpeechError, match="no sound card"):
        Voice().speak("Hello", "en")
