"""Names looked for in Virtuoso's text index, which ignores case but, as a rule, not accents."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import lru_cache

from qa_core.graph.endpoint import queries
from qa_core.graph.endpoint.conventions import Habits
from qa_core.graph.endpoint.spelling import (
    COMMON_WORD,
    FUNCTION_WORD,
    RARE_WORD,
    accents,
    corrections,
    frequency,
    split,
    stands_alone,
)
from qa_core.graph.index.roles import is_people, words
from qa_core.graph.profiles import dbpedia
from qa_core.graph.schema import Schema
from qa_core.text import fold

_WORDS = 8
_PAIRS = 12
_GUESSES = 6
_SHAPES = 48
_SEEN = 4001
_KEPT = 24
_PEOPLE_KEPT = 12
_STEM = 4
"""Virtuoso refuses a wildcard with fewer letters before it."""

_GAP = "[^a-z0-9]*"
_END = r"[^a-z0-9 ]*( [(]|,|$)"


def whole(names: Sequence[str], schema: Schema, habits: Habits) -> list[str]:
    """Queries for the labels that are one of these names, or that have one as their short form or surname.

    A request holds only so much, so the likeliest names must come first.
    """
    return list(_whole(names, habits.naming, _people(schema))) if habits.text_index else []


def _whole(names: Sequence[str], naming: Sequence[str], people: Sequence[str]) -> Iterator[str]:
    """Each search costs Virtuoso as much to compile as to run, so words share one wherever none crowds out another."""
    # A word that is in no longer span is not the asker's, but a form or a translation of one, which must match whole.
    typed = {word for name in names if len(parts := split(name.lower())) > 1 for word in parts}
    groups: defaultdict[tuple[str, ...], list[str]] = defaultdict(list)
    for name in names:
        anchor = _anchor(name)
        if anchor and (not typed or not name.islower() or typed.issuperset(anchor) or frequency(name) < RARE_WORD):
            groups[anchor].append(name)
    anchors = sorted(groups, key=lambda anchor: (frequency(anchor[0]), anchor))
    capitals = any(not name.islower() for group in groups.values() for name in group)
    singles = [anchor for anchor in anchors if len(anchor) == 1][:_WORDS]
    # Someone who types capitals would have typed one here, had a common word been a name.
    if capitals:
        singles = [each for each in singles if frequency(each[0]) < RARE_WORD or not all(map(_is_plain, groups[each]))]
    pairs = [anchor for anchor in anchors if len(anchor) > 1]
    rare_words = [anchor for anchor in singles if frequency(anchor[0]) < RARE_WORD]
    rare_pairs = [anchor for anchor in pairs if frequency(anchor[0]) < COMMON_WORD]
    others: list[list[tuple[str, ...]]] = [[anchor] for anchor in singles if anchor not in rare_words]
    for together in [rare_words + rare_pairs, [pair for pair in pairs if pair not in rare_pairs], *others]:
        if together:
            yield _search(together[:_PAIRS], groups, naming)
    surnames = [
        word for (word,) in singles if frequency(word) < COMMON_WORD or not all(map(str.islower, groups[word,]))
    ]
    if people and surnames:
        search = _all_of([[form for word in surnames for form in accents(word)]])
        shape = f" {_either(map(_shape, surnames))}{_END}"
        yield queries.searched(search, shape, naming, (_SEEN, _PEOPLE_KEPT * min(len(surnames), 3)), people)


def _is_plain(name: str) -> bool:
    """Whether it is one word in lower case, with at most some function words."""
    return name.islower() and "." not in name and not (len(split(name)) > 1 and stands_alone(name))


def _search(
    anchors: Sequence[tuple[str, ...]], groups: Mapping[tuple[str, ...], list[str]], naming: Sequence[str]
) -> str:
    search = " OR ".join(f"({_all_of(map(accents, anchor))})" for anchor in anchors)
    shapes = _either(_shape(name) for anchor in anchors for name in groups[anchor][: _SHAPES // len(anchors)])
    before, after = _either(map(_shape, sorted(words("articles") | words("before")))), _either(sorted(words("after")))
    shape = f"^[^a-z0-9]*({before}[ ']+)?{shapes}( {after})?{_END}"
    return queries.searched(search, shape, naming, (_SEEN, _KEPT * min(len(anchors), 2)))


def _people(schema: Schema) -> list[str]:
    """The classes of people, as the graph may state them."""
    if dbpedia.PERSON in schema.classes:
        return [dbpedia.PERSON]
    return sorted(
        {other for iri in filter(is_people, schema.classes) for other in (iri, *schema.classes[iri].implied_by)}
    )


def holding(names: Iterable[str], habits: Habits) -> list[str]:
    """Queries for the best known labels that hold a name's words, or their corrections."""
    wordings = (_all_of([*accents(word), *corrections(fold(word))] for word in _telling(name)) for name in names)
    return _best_known(wordings, habits)


def starting_alike(names: Iterable[str], habits: Habits) -> list[str]:
    """Queries for the best known labels whose words start as a name's rare words do."""
    wordings = (_all_of([_start(word)] for word in _telling(name)) for name in names)
    return _best_known((wording for wording in wordings if "*" in wording), habits)


def _best_known(searches: Iterable[str], habits: Habits) -> list[str]:
    distinct = list(dict.fromkeys(filter(None, searches)))[:_GUESSES] if habits.text_index else []
    return [queries.searched(search, "", habits.naming, (_SEEN // 4, _KEPT)) for search in distinct]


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


@lru_cache(2000)
def _shape(name: str) -> str:
    """A loose test, in ASCII since servers differ on the case of other letters. The caller makes the strict one."""
    forms = ([re.sub("[^ -~]+", "[^ -~]+", form) for form in accents(word)] for word in split(name))
    return _GAP.join(each[0] if len(each) == 1 else _either(dict.fromkeys(each)) for each in forms)
