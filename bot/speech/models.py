"""Which recogniser `CAUSERIE_SPEECH_MODEL` asks for."""

import os
import re
from functools import cache
from importlib.util import find_spec
from pathlib import Path

from bot.speech.errors import SpeechError
from bot.speech.recogniser import Recogniser
from qa_core.errors import InputError
from qa_core.folders import cache_folder
from qa_core.lang import LANGUAGES, data

VARIABLE = "CAUSERIE_SPEECH_MODEL"
_PACKAGES = ("av", "faster_whisper", "vosk")
_WHISPER = re.compile(r"(?:openai/)?(whisper-(?:tiny|base|small|medium))")
_VOSK = re.compile(r"vosk-model-[\w.-]+")


def chosen(model: str | None = None) -> str:
    """The model to use: this one, else the environment's, else each language's small Vosk model."""
    model = (model or os.environ.get(VARIABLE, "")).strip()
    if model.lower() == "none":
        raise SpeechError(f"speech is turned off: {VARIABLE} is 'none'")
    if missing := [name for name in _PACKAGES if not find_spec(name)]:
        raise SpeechError(f"speech needs {', '.join(missing)}: in Causerie's folder, run pip install '.[speech]'")
    return model or ",".join(data(language, "speech")["vosk_model"] for language in LANGUAGES)


def available() -> bool:
    """Whether speech is installed and not turned off. Its model may be still to fetch."""
    try:
        return bool(chosen())
    except SpeechError:
        return False


@cache
def load(model: str) -> Recogniser:
    """The recogniser for a model's name or folder, which is fetched and converted first if need be."""
    if folder := _whisper_folder(model):
        from bot.speech.whisper import Whisper

        return Whisper(folder)

    from bot.speech.vosk import Vosk

    folders = [folder for name in model.split(",") for folder in _vosk_folders(name.strip())]
    languages = [_language_of(folder) for folder in folders]
    if len(folders) > 1 and (None in languages or len(set(languages)) < len(languages)):
        names = ", ".join(folder.name for folder in folders)
        raise InputError(f"{names}: give one Vosk model for each language, with {' or '.join(LANGUAGES)} in its name")
    return Vosk(dict(zip(languages, folders, strict=True)))


def _whisper_folder(model: str) -> Path | None:
    folder = Path(model).expanduser()
    if (folder / "model.bin").is_file():
        return folder
    if named := _WHISPER.fullmatch(model):
        from bot.speech.convert import converted

        return converted(f"openai/{named[1]}", cache_folder() / "speech")
    return None


def _vosk_folders(name: str) -> list[Path]:
    from bot.speech.download import fetch, is_model

    folder = Path(name).expanduser()
    if folder.is_dir():
        if found := [folder] if is_model(folder) else sorted(filter(is_model, folder.iterdir())):
            return found
        raise InputError(f"{folder} holds neither a Vosk model (final.mdl) nor a faster-whisper one (model.bin)")
    if _VOSK.fullmatch(name):
        return [fetch(name, cache_folder() / "speech")]
    raise InputError(f"{VARIABLE}: '{name}' is not a folder, a Vosk model's name, openai/whisper-base or 'none'")


def _language_of(folder: Path) -> str | None:
    """Vosk's models state their language only in their names: "vosk-model-small-fr-0.22"."""
    return next((part for part in re.split(r"[\W_]", folder.absolute().name.lower()) if part in LANGUAGES), None)
