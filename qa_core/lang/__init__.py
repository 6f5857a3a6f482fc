"""All that is particular to a language, as data: one folder of YAML files for each."""

from functools import cache
from pathlib import Path
from typing import Any

import yaml

FOLDER = Path(__file__).parent
LANGUAGES = tuple(sorted(path.name for path in FOLDER.iterdir() if any(path.glob("*.yml"))))

_Loader = getattr(yaml, "CSafeLoader", yaml.SafeLoader)


@cache
def data(language: str, name: str) -> Any:
    """The content of `lang/<language>/<name>.yml`."""
    return yaml.load((FOLDER / language / f"{name}.yml").read_text(encoding="utf-8"), _Loader)


def concepts() -> Any:
    """What the languages share: `lang/concepts.yml`."""
    return data("", "concepts")
