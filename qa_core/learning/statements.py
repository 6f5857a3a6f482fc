"""Finds where a text names two things side by side, and which facts of the graph join them (QAKiS, steps 1 and 2)."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cache, lru_cache
from itertools import pairwise

from babel.dates import get_month_names
from babel.numbers import parse_decimal

from qa_core import lang
from qa_core.analysis.detect import detect
from qa_core.analysis.question import Word
from qa_core.analysis.words import cut
from qa_core.graph import literals
from qa_core.graph.profiles import dbpedia
from qa_core.graph.protocol import Graph
from qa_core.graph.query import Edge, Literal, Term

_LONGEST_NAME = 12
_LONGEST_SENTENCE = 1000
_LONGEST_GAP = 9
_NAMES_A_SPAN = 8
_CACHED_SUBJECTS = 10_000
# The full stop of an initial or a short abbreviation ("J. R. R.", "St.") ends no sentence, unless it ends its line.
_SENTENCE_END = re.compile(r"""[.!?…]["”»)]?[ \t]*\n|\n\s*\n|(?<!\b\w)(?<!\b[A-Z][a-z])[.!?…]["”»)]?\s+(?![a-zà-ÿ])""")
_NUMBER = r"\d{1,3}(?:[, \u00a0\u202f]\d{3})+(?:[.,]\d+)?|\d+(?:[.,]\d+)?"


@dataclass(frozen=True, slots=True)
class Slot:
    """Words of a sentence that name something, or give a number or a date."""

    start: int
    end: int
    terms: frozenset[Term] = frozenset()
    number: float | None = None
    """For a date, its year."""


@dataclass(frozen=True, slots=True)
class Fact:
    subject: str
    edge: Edge
    """From the thing that is named first."""
    object: Term


@dataclass(frozen=True, slots=True)
class Statement:
    """Two neighbouring names, with the words around them as far as the next name on each side."""

    sentence: str
    language: str
    before: tuple[Word, ...]
    first: tuple[Word, ...]
    between: tuple[Word, ...]
    second: tuple[Word, ...]
    after: tuple[Word, ...]
    facts: tuple[Fact, ...]
    """Empty when the graph does not join the two."""


def sentences(text: str) -> Iterator[str]:
    for piece in _SENTENCE_END.split(text):
        if 0 < len(sentence := " ".join(piece.split())) <= _LONGEST_SENTENCE:
            yield sentence


class Aligner:
    def __init__(self, graph: Graph) -> None:
        self._graph = graph
        self._facts = lru_cache(_CACHED_SUBJECTS)(graph.facts)

    def statements(self, text: str, language: str | None = None) -> Iterator[Statement]:
        """A sentence whose language is unclear is taken to be in that of the one before it."""
        current = language or detect(text[:_LONGEST_SENTENCE]) or lang.LANGUAGES[0]
        for sentence in sentences(text):
            current = language or detect(sentence) or current
            if current in lang.LANGUAGES:
                yield from self._in_sentence(sentence, current)

    def _in_sentence(self, sentence: str, language: str) -> Iterator[Statement]:
        words = tuple(cut(sentence, language))
        slots = _apart([*self._names(sentence, words), *_quantities(sentence, words, language)])
        for index, (one, other) in enumerate(pairwise(slots)):
            if 0 < other.start - one.end <= _LONGEST_GAP and (one.terms or other.terms):
                start = slots[index - 1].end if index else 0
                end = slots[index + 2].start if index + 2 < len(slots) else len(words)
                parts = [words[a:b] for a, b in pairwise((start, one.start, one.end, other.start, other.end, end))]
                facts = (*self._joining(one, other, inverse=False), *self._joining(other, one, inverse=True))
                yield Statement(sentence, language, parts[0], parts[1], parts[2], parts[3], parts[4], facts)

    def _names(self, sentence: str, words: Sequence[Word]) -> list[Slot]:
        spans = {
            (start, end): sentence[words[start].start : words[end - 1].end]
            for start in range(len(words))
            for end in range(start + 1, min(len(words), start + _LONGEST_NAME) + 1)
            if any(not word.tag or word.capitalised for word in words[start:end])
        }
        found = self._graph.find(list(dict.fromkeys(spans.values()))) if spans else {}
        slots = [
            Slot(start, end, frozenset(name.term for name in names[:_NAMES_A_SPAN]))
            for (start, end), text in spans.items()
            if (names := found.get(text))
        ]
        # A large graph has a thing called after most common words, so those only count where a fact bears them out.
        proper = [slot for slot in slots if any(w.capitalised or not w.known for w in words[slot.start : slot.end])]
        return [
            slot
            for slot in slots
            if slot in proper
            or any(
                any(self._joining(slot, other, inverse=False)) or any(self._joining(other, slot, inverse=True))
                for other in slots
                if other.end <= slot.start or slot.end <= other.start
            )
        ]

    def _joining(self, subjects: Slot, objects: Slot, *, inverse: bool) -> Iterator[Fact]:
        for subject in sorted(term for term in subjects.terms if isinstance(term, str)):
            for iri, terms in self._facts(subject).items():
                if iri not in dbpedia.HOUSEKEEPING:
                    stated = (t for t in terms if t != subject and (t in objects.terms or _equals(t, objects.number)))
                    yield from (Fact(subject, Edge(iri, inverse), term) for term in stated)


def _equals(term: Term, number: float | None) -> bool:
    if number is None or not isinstance(term, Literal):
        return False
    if literals.kind_of(term) == "date":
        parts = literals.date_parts(term)
        return parts is not None and parts[0] == number
    return literals.number(term) == number


@cache
def _quantity_pattern(language: str) -> re.Pattern[str]:
    month = "|".join(map(re.escape, get_month_names(locale=language).values()))
    day = r"\d\d?\w{0,2}"
    date = rf"(?:{day} )?(?:{month})(?: {day})?,? (?P<year>\d{{3,4}})|(?P<iso>\d{{4}})-\d\d-\d\d"
    return re.compile(rf"\b(?:{date}|{_NUMBER})\b", re.IGNORECASE)


def _quantities(sentence: str, words: Sequence[Word], language: str) -> Iterator[Slot]:
    for match in _quantity_pattern(language).finditer(sentence):
        inside = [index for index, word in enumerate(words) if match.start() <= word.start < match.end()]
        digits = match["year"] or match["iso"] or "".join(match[0].split())
        try:
            number = float(parse_decimal(digits, locale=language))
        except ValueError:
            continue
        if inside:
            yield Slot(inside[0], inside[-1] + 1, number=number)


def _apart(slots: Iterable[Slot]) -> list[Slot]:
    """The longest slots that do not overlap, in order."""
    kept: list[Slot] = []
    for slot in sorted(slots, key=lambda slot: (slot.start - slot.end, slot.number is None, slot.start)):
        if all(slot.end <= other.start or other.end <= slot.start for other in kept):
            kept.append(slot)
    return sorted(kept, key=lambda slot: slot.start)
