"""Mends a transcript where a recogniser wrote other words with the same sound. Names are left to the linker."""

import re
from functools import cache

from qa_core import lang
from qa_core.sound import sound_key, sound_similarity
from qa_core.text import fold

_WORD = re.compile(r"[^\W_]+")
_LONGEST = 4
# Shorter phrases sound like too many names and other phrases.
_FEWEST_LETTERS = 10


def mend(transcript: str, language: str) -> str:
    """The transcript with its homophones respelt: "ou est mort Molière" gives "où est mort Molière"."""
    for heard, meant in _rules(language):
        transcript = heard.sub(meant, transcript)
    return _mend_phrases(transcript, language)


@cache
def _rules(language: str) -> list[tuple[re.Pattern[str], str]]:
    return [
        (re.compile(rule["heard"].replace("'", "['’]"), re.IGNORECASE), rule["meant"])
        for rule in lang.data(language, "homophones")
    ]


def _mend_phrases(transcript: str, language: str) -> str:
    """Restores the phrases of the lexicon: "fuso horaire" is "fuseau horaire"."""
    phrases, vocabulary = _lexicon(language)
    words = list(_WORD.finditer(transcript))
    pieces, done = [], 0
    for number, first in enumerate(words):
        if first.start() < done or not sound_key(fold(first[0]), language):
            continue
        for last in words[number : number + _LONGEST]:
            heard = fold(transcript[first.start() : last.end()])
            if all(len(word) <= 2 or word.rstrip("sx") in vocabulary for word in heard.split()):
                continue
            candidates = phrases.get(sound_key(heard, language), ())
            if meant := next((each for each in candidates if sound_similarity(heard, fold(each), language) == 1), ""):
                pieces += [transcript[done : first.start()], meant]
                done = last.end()
                break
    return "".join(pieces) + transcript[done:]


@cache
def _lexicon(language: str) -> tuple[dict[str, list[str]], set[str]]:
    """The lexicon's nouns of several words by their sound, and all of their words."""
    lexicon = lang.data(language, "lexicon")
    lists = [*lexicon["classes"].values(), *(entry.get("nouns") or () for entry in lexicon["properties"].values())]
    nouns = {noun: fold(noun) for each in lists for noun in each}
    phrases: dict[str, list[str]] = {}
    for noun, folded in nouns.items():
        if " " in folded and len(folded) > _FEWEST_LETTERS:
            phrases.setdefault(sound_key(folded, language), []).append(noun)
    return phrases, {word.rstrip("sx") for folded in nouns.values() for word in folded.split()}
