"""Where Causerie keeps its own files."""

import os
from pathlib import Path

import platformdirs

from qa_core.errors import InputError


def cache_folder() -> Path:
    """The folder of what can be built again, such as loaded graphs. `CAUSERIE_CACHE` moves it."""
    return _folder("CAUSERIE_CACHE", platformdirs.user_cache_dir("causerie"))


def data_folder() -> Path:
    """The folder of what must be kept, such as conversations. `CAUSERIE_DATA` moves it."""
    return _folder("CAUSERIE_DATA", platformdirs.user_data_dir("causerie"))


def _folder(variable: str, default: str) -> Path:
    folder = Path(os.environ.get(variable) or default).expanduser()
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise InputError(f"Cannot create {folder}: {error.strerror}. Set {variable} to another folder.") from error
    return folder
