"""How the graph may spell what someone typed. An endpoint compares text exactly, so each way must be asked for."""

from __future__ import annotations

import itertools
import re
from collections import defaultdict
from collections.abc import Mapping
from functools import cache, lru_cache

from qa_core.graph.index.roles import words
from qa_core.graph.likeness import single_edits
from qa_core.lang import LANGUAGES
from qa_core.text import fold

FUNCTION_WORD = 6.0
COMMON_WORD = 4.8
RARE_WORD = 3.8
"""Frequencies on the Zipf scale: "the" is at 7.7, "river" at 5.0 and "dune" at 3.1."""

_ACCENTED = 2
_VARIANTS = 3
_LONGEST_ACRONYM = 5
_SHORTEST_CORRECTED = 4
_WORD = re.compile(r"[^\W_]+")


@lru_cache(20_000)
def frequency(word: str) -> float:
    """How common a word is, in the language in which it is commonest."""
    from wordfreq import zipf_frequency

    return max(float(zipf_frequency(word, language)) for language in LANGUAGES)


@cache
def _accented() -> Mapping[str, list[str]]:
    from wordfreq import get_frequency_dict

    found: defaultdict[str, list[str]] = defaultdict(list)
    listed = [item for language in LANGUAGES for item in get_frequency_dict(language).items() if not item[0].isascii()]
    for word, _ in sorted(listed, key=lambda item: -item[1]):
        if word.isalpha() and word not in (forms := found[fold(word)]) and len(forms) < _ACCENTED:
            forms.append(word)
    return found


@lru_cache(20_000)
def accents(word: str) -> tuple[str, ...]:
    """A word in lower case: as it was typed, then with the accents that it may have lost or gained."""
    word, plain = word.lower(), fold(word)
    # Below this, an accented form is someone's slip: "frànce".
    likely = (form for form in _accented().get(plain, ()) if frequency(form) > frequency(plain) - 2)
    return tuple(dict.fromkeys([word, *likely, plain] if plain.isalnum() else [word]))


def split(text: str) -> list[str]:
    return _WORD.findall(text)


def stands_alone(text: str) -> bool:
    """Whether it may be a whole name: it starts and ends with no lower-case function word, or has only those."""
    slight = [word.islower() and frequency(word) >= FUNCTION_WORD for word in split(text)] or [False]
    return not (slight[0] or slight[-1]) or (all(slight) and len(slight) > 1)


def variants(typed: str, *, thorough: bool) -> list[str]:
    """The likeliest ways for a label to spell this. Without a text index to help, be `thorough`."""
    typed = " ".join(typed.replace("’", "'").split())
    found = [typed]
    choices = [
        accents(word) if thorough and frequency(word) < FUNCTION_WORD else [word.lower()] for word in split(typed)
    ]
    for choice in itertools.islice(itertools.product(*choices), _VARIANTS):
        lower = _respelt(typed, choice)
        found += [title(lower), lower[:1].upper() + lower[1:]]
        if thorough:
            found += [lower, title(lower).replace(" ", "-")]
    if len(typed) <= _LONGEST_ACRONYM and typed.isalpha():
        found.append(typed.upper())
    return list(dict.fromkeys(found))


def _respelt(text: str, new_words: tuple[str, ...]) -> str:
    replacements = iter(new_words)
    return _WORD.sub(lambda _: next(replacements), text)


@cache
def _small_words() -> frozenset[str]:
    return words("particles") | words("surname_particles") | words("articles") | {"s", "a", "to"}


def title(text: str) -> str:
    """The text with the capitals of a title: "Lord of the Rings", "Louis XIV"."""
    small = _small_words()

    def word(match: re.Match[str]) -> str:
        if re.fullmatch("[ivx]{2,}", match[0]):
            return match[0].upper()
        return match[0] if match.start() and match[0] in small else match[0].capitalize()

    return _WORD.sub(word, text.lower())


def corrected(name: str) -> list[str]:
    """The name with one of its words corrected."""
    typed = name.split()
    slips = ((index, better) for index, word in enumerate(typed) for better in corrections(fold(word)))
    return [" ".join([*typed[:index], better, *typed[index + 1 :]]) for index, better in slips][: 2 * _VARIANTS]


def corrections(word: str) -> list[str]:
    """The commonest words that are one slip away from a folded word, and commoner than it."""
    from wordfreq import get_frequency_dict

    if len(word) < _SHORTEST_CORRECTED or not word.isalpha() or frequency(word) >= COMMON_WORD:
        return []
    edits = set(single_edits(word, 0, len(word)))
    known = {edit for language in LANGUAGES for edit in edits if edit in get_frequency_dict(language)}
    known.update(form for edit in edits for form in _accented().get(edit, ()))
    better = (edit for edit in known if FUNCTION_WORD > frequency(edit) > frequency(word) and fold(edit) != word)
    return sorted(better, key=lambda edit: (-frequency(edit), edit))[:_VARIANTS]
