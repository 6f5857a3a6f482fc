"""spaCy's tagger and parser, when a trained pipeline is there."""

from __future__ import annotations

import os
import threading
from collections.abc import Sequence
from functools import cache
from typing import TYPE_CHECKING

from qa_core.errors import InputError

if TYPE_CHECKING:
    from spacy.language import Language
    from spacy.tokens import Doc

_lock = threading.Lock()


def pipeline_name(language: str) -> str | None:
    """The pipeline that the user named. None is loaded unasked: it costs seconds, and adds no accuracy."""
    chosen = os.environ.get(f"CAUSERIE_SPACY_{language.upper()}")
    return None if not chosen or chosen.lower() == "none" else chosen


def pipeline(language: str) -> Language | None:
    name = pipeline_name(language)
    with _lock:
        return _load(name, language) if name else None


@cache
def _load(name: str, language: str) -> Language:
    try:
        import spacy

        # Words are cut by `words.py`. So the language's own tokenizer, which takes seconds to compile, is left out.
        return spacy.load(name, exclude=["ner", "lemmatizer", "senter", "tokenizer"], config={"nlp": {"lang": "xx"}})
    except (ImportError, OSError, ValueError) as error:
        variable = f"CAUSERIE_SPACY_{language.upper()}"
        raise InputError(
            f"The spaCy pipeline {name!r} cannot be loaded. Install it and the 'spacy' extra, or set {variable}=none."
        ) from error


def parse(nlp: Language, words: Sequence[str]) -> Doc:
    """Tag and parse words that are already cut, as one sentence."""
    from spacy.tokens import Doc

    starts: list[bool | int | None] = [index == 0 for index in range(len(words))]
    return nlp(Doc(nlp.vocab, words=list(words), sent_starts=starts))
