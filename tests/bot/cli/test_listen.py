from importlib.util import find_spec

import pytest

from support.speech import encode, recording, silence, whisper_model

needs_rasa = pytest.mark.skipif(not find_spec("rasa"), reason="Rasa is not installed")


@pytest.fixture
def listen(causerie):
    return lambda *arguments: causerie("listen", *arguments, env={"CAUSERIE_SPEECH_MODEL": str(whisper_model())})


@needs_rasa
def test_recordings_are_shown_and_answered_as_one_conversation(listen, tmp_path):
    recordings = {
        "first question.mp3": recording("What is the capital of France?", kind="mp3"),
        "nothing.wav": encode(silence(1)),
        "follow-up.flac": recording("What is its currency?", kind="flac"),
    }
    for name, content in recordings.items():
        (tmp_path / name).write_bytes(content)
    result = listen(*(f"--file={tmp_path / name}" for name in recordings))
    assert result.returncode == 0, result.stderr
    lines = result.stdout.lower().splitlines()
    assert lines[0].startswith("i heard: what is the capital of france")
    assert "paris" in lines[1]
    assert "didn't catch that" in lines[2]
    assert "euro" in lines[4]


@needs_rasa
@pytest.mark.parametrize(("name", "cause"), [("notes.txt", "not audio"), ("missing.wav", "No such file")])
def test_a_bad_file_is_a_wrong_call(listen, tmp_path, name, cause):
    (tmp_path / "notes.txt").write_text("Who wrote Dune?")
    result = listen("--file", tmp_path / name)
    [line] = result.stderr.splitlines()
    assert (result.returncode, name in line, cause in line) == (2, True, True)


def test_prepare_loads_the_model_and_exits(listen):
    result = listen("--prepare")
    assert (result.returncode, result.stderr) == (0, f"{whisper_model()} is ready.\n")


def test_with_speech_off_it_says_so(causerie):
    result = causerie("listen", "--speech-model", "none")
    assert (result.returncode, "speech is turned off" in result.stderr) == (1, True)
