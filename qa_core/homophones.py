"""Mends the small words of a transcript, where a recogniser wrote another word with the same sound."""

import re
from functools import cache

from qa_core import lang


def mend(transcript: str, language: str) -> str:
    """The transcript with its homophones respelt: "ou est mort Molière" gives "où est mort Molière"."""
    for heard, meant in _rules(language):
        transcript = heard.sub(meant, transcript)
    return transcript


@cache
def _rules(language: str) -> list[tuple[re.Pattern[str], str]]:
    return [
        (re.compile(rule["heard"].replace("'", "['’]"), re.IGNORECASE), rule["meant"])
        for rule in lang.data(language, "homophones")
    ]
