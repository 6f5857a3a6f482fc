"""The files that `causerie learn` writes: JSON that says what it is, and in which version."""

from __future__ import annotations

import json
import os
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from qa_core.errors import InputError
from qa_core.saved_text import read_text


@dataclass(frozen=True, slots=True)
class Format:
    name: str
    """As in `causerie learn NAME`."""
    version: int
    section: str
    """The key of its content."""

    def read(self, path: Path) -> Any:
        try:
            document = json.loads(read_text(path))
        except (ValueError, RecursionError) as error:
            raise InputError(f"{path} is not valid JSON: {error}.") from error
        if not isinstance(document, dict) or document.get("format") != f"causerie-{self.name}":
            raise InputError(f"{path} is not a file made by 'causerie learn {self.name}'.")
        if (version := document.get("version")) != self.version:
            raise InputError(f"{path} is in version {version!r} of its format, and this Causerie reads {self.version}.")
        return document.get(self.section)

    def read_weights(self, path: Path) -> Mapping[str, float]:
        weights = self.read(path)
        if not isinstance(weights, dict) or not all(map(_is_weight, weights.values())):
            raise InputError(f"{path}: '{self.section}' must give a number for each feature.")
        return weights

    def write(self, path: Path, content: Mapping[str, Any] | list[Any]) -> None:
        """Put an entry on each line, to be read and compared by eye. A failure leaves the earlier file whole."""
        if isinstance(content, list):
            body = "[\n" + ",\n".join(json.dumps(entry, ensure_ascii=False) for entry in content) + "\n]"
        else:
            body = json.dumps(content, ensure_ascii=False, indent=0, sort_keys=True)
        text = f'{{"format": "causerie-{self.name}", "version": {self.version}, "{self.section}": {body}}}\n'
        self.check_place(path)
        target = path.resolve()
        draft = target.with_name(f".{target.name}.{os.getpid()}")
        try:
            draft.write_text(text, encoding="utf-8")
            draft.replace(target)
        except OSError as error:
            draft.unlink(missing_ok=True)
            raise InputError(f"Cannot write {path}: {error.strerror}.") from error

    def check_place(self, path: Path) -> None:
        """Refuse, before any work is done, a path that cannot be written or that holds something else."""
        if not path.parent.is_dir():
            raise InputError(f"Cannot write {path}: there is no folder {path.parent}.")
        if path.exists() and not (path.is_file() and self._is_replaceable(path)):
            raise InputError(f"{path} exists and was not made by 'causerie learn {self.name}', so it is left alone.")

    def _is_replaceable(self, path: Path) -> bool:
        try:
            return not path.stat().st_size or f'"causerie-{self.name}"' in read_text(path)[:100]
        except InputError:
            return False


def _is_weight(value: Any) -> bool:
    return isinstance(value, int | float) and abs(value) < 1e6
