"""Tokens and passwords, which come from the environment or a file and never from a flag."""

import os
from pathlib import Path

from qa_core.errors import InputError
from qa_core.saved_text import read_text


def secret(name: str) -> str | None:
    """The variable `name`, or the content of the file that `<name>_FILE` points to."""
    if value := os.environ.get(name, "").strip():
        return value
    if not (path := os.environ.get(f"{name}_FILE")):
        return None
    if not (value := read_text(Path(path)).strip()):
        raise InputError(f"{name}_FILE names {path}, which is empty")
    return value
