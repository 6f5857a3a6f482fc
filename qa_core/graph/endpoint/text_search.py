"""Names looked for in Virtuoso's text index, which ignores case but, as a rule, not accents."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence

from qa_core.graph.endpoint import queries
from qa_core.graph.endpoint.spelling import COMMON_WORD, FUNCTION_WORD, accents, corrections, frequency, split
from qa_core.graph.index.roles import words
from qa_core.text import fold

_SEARCHES = 10
_SHAPES = 24
_SEEN = 4001
_KEPT = 24
_PEOPLE_KEPT = 12
_STEM = 4
"""Virtuoso refuses a wildcard with fewer letters before it."""

_GAP = "[^a-z0-9]*"
_END = r"[^a-z0-9 ]*( [(]|,|$)"


def whole(names: Iterable[str], naming: Sequence[str], people: Sequence[str]) -> Iterator[str]:
    """Queries for the labels that are one of these names, or that have one as their short form or surname."""
    groups: defaultdict[tuple[str, ...], list[str]] = defaultdict(list)
    for name in sorted(names, key=len):
        if anchor := _anchor(name):
            groups[anchor].append(name)
    before, after = (
        _either(map(_shape, sorted(words(a) | words(b)))) for a, b in (("articles", "before"), ("after",) * 2)
    )
    for anchor in sorted(groups, key=lambda anchor: (min(map(frequency, anchor)), anchor))[:_SEARCHES]:
        search, group = _all_of(map(accents, anchor)), groups[anchor][:_SHAPES]
        shape = f"^[^a-z0-9]*({before}[ ']+)?{_either(map(_shape, group))}( {after})?{_END}"
        yield queries.searched(search, shape, naming, (_SEEN, _KEPT))
        is_plain_word = frequency(anchor[0]) >= COMMON_WORD and group[0].islower()
        if people and len(anchor) == 1 and not is_plain_word:
            yield queries.searched(search, f" {_shape(anchor[0])}{_END}", naming, (_SEEN, _PEOPLE_KEPT), people)


def resembling(names: Iterable[str], naming: Sequence[str]) -> Iterator[str]:
    """Queries for the best known labels that hold these names' words, or words that start as they do."""
    searches: dict[str, None] = {}
    for name in names:
        if telling := _telling(name):
            searches[_all_of([*accents(word), *corrections(fold(word))] for word in telling)] = None
            if any(len(word) > _STEM and frequency(word) < COMMON_WORD for word in telling):
                searches[_all_of([_start(word)] for word in telling)] = None
    return (queries.searched(search, "", naming, (_SEEN // 4, _KEPT)) for search in list(searches)[:_SEARCHES])


def _telling(name: str) -> list[str]:
    """The words worth searching for. Virtuoso fails on noise words, and reads "D.C." as one word."""
    return [word for word in split(name.lower()) if len(word) > 1 and frequency(word) < FUNCTION_WORD]


def _anchor(name: str) -> tuple[str, ...]:
    """The one or two rarest words."""
    return tuple(sorted(set(_telling(name)), key=lambda word: (frequency(word), word))[:2])


def _start(word: str) -> str:
    """A rare word may hold a slip anywhere, but most often past its start."""
    return word if len(word) <= _STEM or frequency(word) >= COMMON_WORD else word[: max(_STEM, len(word) // 2)] + "*"


def _all_of(choices: Iterable[Iterable[str]]) -> str:
    """The words are only letters and digits, so none can leave its quotes."""
    return " AND ".join("(" + " OR ".join(f'"{form}"' for form in dict.fromkeys(forms)) + ")" for forms in choices)


def _either(shapes: Iterable[str]) -> str:
    return f"({'|'.join(shapes)})"


def _shape(name: str) -> str:
    """A loose test, in ASCII since servers differ on the case of other letters. The caller makes the strict one."""
    forms = ([re.sub("[^ -~]+", "[^ -~]+", form) for form in accents(word)] for word in split(name))
    return _GAP.join(each[0] if len(each) == 1 else _either(dict.fromkeys(each)) for each in forms)
