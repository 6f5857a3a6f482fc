"""All that is particular to a language, as data: one folder of YAML files for each."""

from functools import cache
from pathlib import Path
from typing import Any

from qa_core.kept import kept_yaml

FOLDER = Path(__file__).parent
LANGUAGES = tuple(sorted(path.name for path in FOLDER.iterdir() if any(path.glob("*.yml"))))


@cache
def data(language: str, name: str) -> Any:
    """The content of `lang/<language>/<name>.yml`."""
    return kept_yaml(f"{language}-{name}", FOLDER / language / f"{name}.yml")


def concepts() -> Any:
    """What the languages share: `lang/concepts.yml`."""
    return data("", "concepts")
