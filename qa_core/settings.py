"""What a caller may choose about an engine."""

from __future__ import annotations

import os
from dataclasses import dataclass
from pathlib import Path

from qa_core.errors import InputError

MAX_LENGTH = 1000
"""The longest question, in characters."""

SIGNALS = (
    "patterns",
    "dependency",
    "pos",
    "lexicon",
    "learned",
    "mined",
    "wordnet",
    "vectors",
    "spelling",
    "sound",
    "popularity",
    "types",
)
"""The kinds of evidence that can be switched off, to measure what each is worth."""


@dataclass(frozen=True, kw_only=True)
class Settings:
    timeout: float = 5.0
    """Seconds that one query may take."""
    without: frozenset[str] = frozenset()
    """Signals to switch off."""
    synonyms: Path | None = None
    """A file of other words for the graph's properties, classes and things."""
    patterns: Path | None = None
    """A file made by `causerie learn patterns`."""
    weights: Path | None = None
    """A file made by `causerie learn ranker`, to use in place of the weights that ship."""
    translator: str | None = None
    """The service that may translate a question to English. None sends nothing anywhere."""
    translator_url: str | None = None

    def __post_init__(self) -> None:
        if unknown := sorted(self.without - set(SIGNALS)):
            raise InputError(f"There is no signal called {unknown[0]!r}. The signals are: {', '.join(SIGNALS)}.")
        if not self.timeout > 0:
            raise InputError(f"The time-out must be more than 0 seconds, not {self.timeout}.")

    @classmethod
    def from_env(cls) -> Settings:
        """The settings that the `CAUSERIE_*` variables give."""
        timeout = _variable("TIMEOUT")
        try:
            seconds = float(timeout) if timeout else cls.timeout
        except ValueError:
            raise InputError(f"CAUSERIE_TIMEOUT must be a number of seconds, not {timeout!r}.") from None
        return cls(
            timeout=seconds,
            without=frozenset((_variable("WITHOUT") or "").replace(",", " ").split()),
            synonyms=_path("SYNONYMS"),
            patterns=_path("PATTERNS"),
            weights=_path("WEIGHTS"),
            translator=_variable("TRANSLATOR"),
            translator_url=_variable("TRANSLATOR_URL"),
        )


def _variable(name: str) -> str | None:
    return os.environ.get(f"CAUSERIE_{name}") or None


def _path(name: str) -> Path | None:
    return Path(value) if (value := _variable(name)) else None
