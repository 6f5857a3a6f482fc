"""Fetching a Vosk model. Vosk's own download keeps whatever arrived, and exits the process when it fails."""

import shutil
import tempfile
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from http.client import HTTPException
from pathlib import Path
from urllib.request import urlopen

from rich.console import Console
from rich.progress import DownloadColumn, Progress

from bot.speech.errors import SpeechError

SOURCE = "https://alphacephei.com/vosk/models"
_TIMEOUT = 30


def is_model(folder: Path) -> bool:
    """Whether a folder has one of the two layouts that Vosk reads."""
    return (folder / "am" / "final.mdl").is_file() or (folder / "final.mdl").is_file()


@contextmanager
def staged(folder: Path) -> Iterator[Path]:
    """A place to build a folder, which takes its name only once it is whole."""
    folder.parent.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory(dir=folder.parent, prefix=".partial-") as scratch:
        draft = Path(scratch, folder.name)
        yield draft
        try:
            draft.rename(folder)
        except OSError:
            # Another process may have got there first, with the same content.
            if not folder.is_dir():
                raise


def fetch(name: str, cache: Path) -> Path:
    """The folder of the model of this name, downloaded into the cache unless it is there."""
    folder, url = cache / name, f"{SOURCE}/{name}.zip"
    if is_model(folder):
        return folder
    try:
        shutil.rmtree(folder, ignore_errors=True)
        with staged(folder) as draft:
            archive = draft.with_name("download.zip")
            _download(url, archive, name)
            # Extraction checks each file against its CRC, and keeps every path inside the scratch folder.
            with zipfile.ZipFile(archive) as contents:
                contents.extractall(draft.parent)
            if not is_model(draft):
                raise zipfile.BadZipFile("the archive holds no model")
    except (OSError, HTTPException, zipfile.BadZipFile, zlib.error, EOFError) as error:
        raise SpeechError(
            f"could not fetch {url} ({error}): try again, or unzip it yourself and name its folder in "
            "CAUSERIE_SPEECH_MODEL"
        ) from error
    return folder


def _download(url: str, file: Path, name: str) -> None:
    bar = Progress(*Progress.get_default_columns(), DownloadColumn(), console=Console(stderr=True))
    with urlopen(url, timeout=_TIMEOUT) as response, file.open("wb") as output, bar:
        task = bar.add_task(f"Fetching {name}", total=response.length)
        while block := response.read(2**16):
            output.write(block)
            bar.advance(task, len(block))
        if response.length:
            raise ConnectionError(f"the connection closed {response.length} bytes early")
