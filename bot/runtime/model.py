"""Finds Rasa's project files, and trains a model only when they have changed."""

import fcntl
import hashlib
import logging
import os
import tempfile
from importlib import metadata
from pathlib import Path

from bot.runtime.logs import muted
from qa_core.dialogue.intents import classifier
from qa_core.errors import CauserieError
from qa_core.folders import cache_folder

logger = logging.getLogger(__name__)

_PACKAGE = Path(__file__).resolve().parent.parent
PROJECT = _PACKAGE / "project" if (_PACKAGE / "project").is_dir() else _PACKAGE.parent
"""Where `config.yml`, `domain.yml` and `data/` are: inside the package in a wheel, at the top of a checkout."""


def fingerprint(project: Path = PROJECT) -> str:
    """Changes when, and only when, something that training reads does."""
    inputs = [project / "config.yml", project / "domain.yml", *sorted(project.glob("data/**/*.yml"))]
    digest = hashlib.sha256(metadata.version("rasa").encode() + classifier.fingerprint().encode())
    for file in (*inputs, *sorted(_PACKAGE.glob("nlu/*.py"))):
        digest.update(hashlib.sha256(file.read_bytes()).digest())
    return digest.hexdigest()[:16]


def trained_model() -> Path:
    """The model for the project as it stands, from the cache if it is there."""
    model = cache_folder() / "rasa" / f"{fingerprint()}.tar.gz"
    if not model.exists():
        try:
            model.parent.mkdir(parents=True, exist_ok=True)
            with (model.parent / "lock").open("w") as lock:
                fcntl.flock(lock, fcntl.LOCK_EX)
                if not model.exists():
                    _train(model)
        except OSError as error:
            raise CauserieError(f"cannot write the Rasa model in {model.parent}: {error.strerror}") from error
    return model


def _train(model: Path) -> None:
    logger.warning("Training the Rasa model, once.")
    os.environ["RASA_MAX_CACHE_SIZE"] = "0"  # or Rasa writes a .rasa folder wherever the command was run
    from rasa.model_training import train
    from rasa.shared.exceptions import RasaException

    # Moved into place when it is whole, so that training that is cut short leaves no model.
    with tempfile.TemporaryDirectory(dir=model.parent) as folder, muted():
        try:
            result = train(str(PROJECT / "domain.yml"), str(PROJECT / "config.yml"), str(PROJECT / "data"), folder)
        except (RasaException, ValueError) as error:
            cause = " ".join(str(error.__cause__ or error).split())
            raise CauserieError(f"Rasa cannot train on the files in {PROJECT}: {cause}") from error
        Path(result.model).replace(model)
