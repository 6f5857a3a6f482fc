"""What the classifier sees of a message. It needs no language: the words themselves tell which one it is."""

from __future__ import annotations

import re
from collections.abc import Container, Iterator, Sequence
from dataclasses import dataclass
from functools import cache, lru_cache
from itertools import pairwise

from qa_core.analysis.grammar import grammar
from qa_core.analysis.lemmas import is_known
from qa_core.analysis.words import split
from qa_core.lang import LANGUAGES, data
from qa_core.text import fold

_DRAWN_OUT = re.compile(r"(\w)\1{2,}")
_PIECES = (3, 4, 5)
_PAIR = 0.7
_PIECE = 0.25
"""A word has a dozen pieces, which together should weigh no more than it does."""
_MOST_COUNTED = 3


@dataclass(frozen=True, slots=True)
class Token:
    key: str
    capitalised: bool
    """Whether it has a capital in the middle of a message that does not give one to every word."""


def tokens(text: str) -> list[Token]:
    typed = [word for word in split(text) if fold(word)]
    telling = not all(word[0].isupper() for word in typed)
    return [
        Token(_DRAWN_OUT.sub(r"\1", fold(word)), telling and index > 0 and word[0].isupper() and len(word) > 1)
        for index, word in enumerate(typed)
    ]


def signs(words: Sequence[Token], chatty: Container[str], familiar: Container[str]) -> dict[str, float]:
    """`chatty` words were met in small talk and requests, and `familiar` ones there or in orders.

    Any other is likely to be what a question is about.
    """
    content = [word for word in words if word.key not in listed("function")]
    strange = [_kind(word) for word in content if word.key not in familiar]
    topics = min(sum(word.key not in chatty for word in content), _MOST_COUNTED)
    asks, speaks = words[0].key in listed("asks"), any(word.key in listed("speakers") for word in words)
    names = ["always", f"length:{min(len(words) // 2, 6)}", f"strange:{min(len(strange), _MOST_COUNTED)}"]
    names += [f"topics:{topics}", f"frame:{asks} {speaks} {min(topics, 2)}", *(f"kind:{kind}" for kind in strange)]
    found = dict.fromkeys(names, 1.0)
    shapes = [word.key if word.key in familiar or word.key in listed("function") else "*" for word in words]
    found |= {f"pair:{one} {other}": _PAIR for one, other in pairwise(["^", *shapes, "$"])}
    found |= {f"word:{word.key}": 1.0 if word in content else _PAIR for word in words}
    for word in content:
        if word.key in familiar or not word.capitalised:
            found |= dict.fromkeys(_pieces(word.key), _PIECE)
    return found


def _pieces(key: str) -> Iterator[str]:
    marked = f"<{key}>"
    return (f"piece:{marked[start : start + size]}" for size in _PIECES for start in range(len(marked) - size + 1))


def _kind(word: Token) -> str:
    return "number" if word.key.isdigit() else "name" if word.capitalised or not _is_common(word.key) else "word"


@lru_cache(maxsize=20_000)
def _is_common(key: str) -> bool:
    return any(is_known(key, language) for language in LANGUAGES)


@cache
def listed(name: str) -> frozenset[str]:
    """The function words, the words that open a question, or those for the two speakers, in every language."""
    lists = [
        {
            "function": grammar(language).tags,
            "asks": data(language, "dialogue")["question_words"],
            "speakers": data(language, "dialogue")["speakers"],
        }[name]
        for language in LANGUAGES
    ]
    return frozenset(word for words in lists for word in words)
