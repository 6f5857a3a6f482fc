"""The user's own words for the properties, classes and things of their graph."""

from collections.abc import Mapping
from pathlib import Path

from qa_core.analysis.grammar import entries
from qa_core.errors import InputError
from qa_core.saved_text import read_text

VERSION = "1"


def read_synonyms(path: Path) -> Mapping[str, tuple[str, ...]]:
    """The other words for each label or IRI, from lines such as `salary: [pay, wage, salaire]`."""
    import yaml

    try:
        # The base loader keeps "no" and "1984" as the words that they are.
        document = yaml.load(read_text(path).expandtabs(), yaml.BaseLoader) or {}
    except yaml.YAMLError as error:
        mark = getattr(error, "problem_mark", None)
        place = f"{path}, line {mark.line + 1}" if mark else str(path)
        raise InputError(f"{place}: not valid YAML ({getattr(error, 'problem', 'it cannot be read')})") from error
    if not isinstance(document, dict):
        raise InputError(f"{path}: each line must read `label or IRI: [synonym, synonym]`")
    if isinstance(document.get("version"), str) and (version := document.pop("version")) != VERSION:
        raise InputError(f"{path} is in version {version} of the synonyms format, and this Causerie reads {VERSION}")
    for name, words in document.items():
        if isinstance(words, dict) or not all(isinstance(word, str) for word in words):
            raise InputError(f"{path}: the synonyms of {name!r} must be a list of words")
    return {name: tuple(entries(words)) for name, words in document.items()}
