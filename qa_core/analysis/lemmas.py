"""One key for all the forms of a word."""

import itertools
from functools import cache, lru_cache

from qa_core import lang
from qa_core.analysis.dictionary import holds, lemmatize
from qa_core.text import fold

_SHORTEST_STEM = 3
_MOST_ACCENTS = 4


@lru_cache(maxsize=50_000)
def _dictionary_form(word: str, language: str) -> str | None:
    """The word as the dictionary spells it, with any accents that the asker left out put back."""
    accents: dict[str, str] = lang.data(language, "words").get("accents", {})
    doubtful = [index for index, letter in enumerate(word) if letter in accents][:_MOST_ACCENTS]
    choices = [letter + accents[letter] if index in doubtful else letter for index, letter in enumerate(word)]
    spellings = map("".join, itertools.product(*choices))
    return next((spelling for spelling in spellings if _is_common_word(spelling, language)), None)


def _is_common_word(word: str, language: str) -> bool:
    # The dictionary also holds names, and gives those back with their capital.
    return holds(word, language) and lemmatize(word, language).islower()


def is_known(word: str, language: str) -> bool:
    """Whether this is a common word of the language, rather than a name or a slip."""
    return bool(word) and _dictionary_form(word.lower(), language) is not None


def is_in_dictionary(word: str, language: str) -> bool:
    """Whether this is a common word, or one of the names that the dictionary holds."""
    return is_known(word, language) or holds(word, language)


def dictionary_head(word: str, language: str) -> str:
    """The lemma with its accents, or the word itself if it is no common one."""
    return str(lemmatize(word, language)) if _is_common_word(word, language) else word


@lru_cache(maxsize=50_000)
def lemma(word: str, language: str) -> str:
    """The word's dictionary head, folded: "écrivent" gives "ecrire"."""
    if listed := lang.data(language, "words")["lemmas"].get(fold(word)):
        return fold(listed)
    form = _dictionary_form(word.lower(), language) if word else None
    return fold(lemmatize(form, language) if form else word)


@cache
def _endings(language: str) -> list[tuple[str, str]]:
    return sorted(lang.data(language, "words")["endings"].items(), key=lambda rule: -len(rule[0]))


@lru_cache(maxsize=50_000)
def stem(word: str, language: str) -> str:
    """The lemma without its ending, which also unites the forms that a dictionary keeps apart ("joue", "jouer")."""
    head = lemma(word, language)
    for ending, replacement in _endings(language):
        if head.endswith(ending) and len(head) - len(ending) + len(replacement) >= _SHORTEST_STEM:
            return head[: -len(ending)] + replacement
    return head
