"""Find superlatives and comparisons.

They are only proposals: "first" in "the First Battle of the Marne" is part of a name, and ranking settles that.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from qa_core.analysis.grammar import Degree, entries, grammar
from qa_core.analysis.lemmas import stem
from qa_core.analysis.numbers import Number, find_numbers
from qa_core.analysis.question import Comparison, Superlative, Word
from qa_core.analysis.span import NO_WORDS, Span
from qa_core.graph.query import Bound, Kind, Operator

_LONGEST_TOP = 100
_FIRST_NAMED_DECADE = 1920
_NOUN_PHRASE = 5
"""How many words may stand between "more" and "than", or between "three" and "highest"."""


@dataclass(frozen=True, slots=True)
class Graded:
    """ "Higher", "most populous", "plus", "le moins"."""

    start: int
    end: int
    degree: Degree
    superlative: bool


class Operators:
    def __init__(self, text: str, words: Sequence[Word], language: str) -> None:
        self.words, self.language, self.rules = words, language, grammar(language)
        self.keys = [word.key for word in words]
        self.stems = [word.stem for word in words]
        self.numbers = list(find_numbers(text, words, language))

    def find(self) -> tuple[list[Superlative], list[Comparison]]:
        comparisons = [*self._periods(), *self._before_a_name()]
        superlatives = []
        taken = NO_WORDS
        for graded in self.graded():
            comparison = None if graded.superlative else self._comparative(graded)
            if comparison:
                comparisons.append(comparison)
            elif not self._inside_limit(graded.start):
                superlatives.append(self._superlative(graded))
        for operator in (*comparisons, *superlatives):
            taken |= operator.words  # type: ignore[attr-defined]
        for number in self.numbers:
            if not taken.overlaps(Span.range(number.start, number.end)) and (comparison := self._limit(number)):
                comparisons.append(comparison)
        # "Top 3 longest" is one superlative, though "top 3" alone would be one too.
        whole = [one for one in superlatives if not any(one.words.strictly_within(o.words) for o in superlatives)]
        return whole, comparisons

    def _inside_limit(self, index: int) -> bool:
        """Whether this is the "least" of "at least"."""
        return self.rules.limits.before(self.keys, index + 1) is not None and self._number_at(index + 1) is not None

    def _number_at(self, index: int) -> Number | None:
        """The number that starts here, or after an article: "a million", "le 8 mai 1945"."""
        starts = {index}
        if index < len(self.words) and self.words[index].tag in {"article", "indefinite"}:
            starts.add(index + 1)
        return next((number for number in self.numbers if number.start in starts), None)

    def graded(self) -> Iterator[Graded]:
        lists = self.rules.lists
        for index, key in enumerate(self.keys):
            if key in self.rules.superlatives:
                yield Graded(index, index + 1, self.rules.superlatives[key], superlative=True)
            elif adverb := next((name for name in ("more", "less", "most", "least") if key in lists[name]), None):
                end, degree = self.rules.adjectives.at(self.stems, index + 1) or (index + 1, Degree("", more=True))
                degree = replace(degree, more=degree.more == (adverb in {"more", "most"}))
                yield Graded(index, end, degree, adverb in {"most", "least"})
            elif inflected := self._inflected(key, "superlative_endings"):
                yield Graded(index, index + 1, inflected, superlative=True)
            elif inflected := self._inflected(key, "comparative_endings"):
                yield Graded(index, index + 1, inflected, superlative=False)

    def _inflected(self, key: str, endings: str) -> Degree | None:
        for ending in self.rules.lists[endings]:
            if key.endswith(ending) and (base := key.removesuffix(ending)):
                for form in (base, base + "e", base[:-1], base[:-1] + "y"):
                    if found := self.rules.adjectives.at([stem(form, self.language)], 0):
                        return found[1]
        return None

    def _comparative(self, graded: Graded) -> Comparison | None:
        if self._inside_limit(graded.start):
            return None
        operator: Operator = ">" if graded.degree.more else "<"
        words, scale = Span.range(graded.start, graded.end), graded.degree.scale
        after_article = graded.start > 0 and self.words[graded.start - 1].tag == "article"
        for index in range(graded.end, min(len(self.words), graded.end + _NOUN_PHRASE)):
            than = self.keys[index] in self.rules.lists["than"]
            number = self._number_at(index + 1)
            if number and not number.ordinal and (than or (index == graded.end and self.words[index].tag == "of")):
                if not number.date and number.end < len(self.words) and self.words[number.end].capitalised:
                    return Comparison(words | Span.at(index), scale, "number", operator=operator)
                dated = scale in {"age", "time"} and bool(number.date)
                return self._bounded(words | Span.range(index, number.end), scale, [(operator, number)], dated=dated)
            if than and not after_article:
                return Comparison(words | Span.at(index), scale, "number", operator=operator)
        return None

    def _superlative(self, graded: Graded) -> Superlative:
        found = Superlative(Span.range(graded.start, graded.end), graded.degree.scale, graded.degree.more)
        for number in reversed(self.numbers):
            own = Span.range(number.start, number.end)
            near = 0 <= graded.start - number.end <= _NOUN_PHRASE or number.start == graded.end
            plain = not number.unit and number.value in range(2, _LONGEST_TOP + 1)
            if near and plain and not own.overlaps(found.words):
                if number.start > 0 and self.keys[number.start - 1] in self.rules.lists["most"]:
                    own |= Span.at(number.start - 1)  # "top 3"
                rank = {"offset": int(number.value) - 1} if number.ordinal else {"limit": int(number.value)}
                return replace(found, words=found.words | own, **rank)  # type: ignore[arg-type]
        return found

    def _periods(self) -> Iterator[Comparison]:
        """Ranges, decades and centuries."""
        lists = self.rules.lists
        decades = entries(self.rules.raw["decades"])
        for index, key in enumerate(self.keys):
            if key in decades:
                year = _FIRST_NAMED_DECADE + 10 * decades.index(key)
                yield _years(Span.at(index), year, year + 9)
        for number in self.numbers:
            words, value = Span.range(number.start, number.end), int(number.value)
            before = self.keys[number.start - 1] if number.start else ""
            after = self.keys[number.end] if number.end < len(self.keys) else ""
            if before in lists["range"] and (upper := self._number_at(number.end + 1)) and self.words[number.end].tag:
                ends = [(">=", replace(number, unit=number.unit or upper.unit)), ("<=", upper)]
                dated = bool(number.date and upper.date) and not upper.unit
                yield self._bounded(Span.range(number.start - 1, upper.end), "", ends, dated=dated)  # type: ignore[arg-type]
            elif number.ordinal and after in lists["century"]:
                yield _years(words | Span.at(number.end), value * 100 - 99, value * 100)
            elif number.unit == "decade" or (before in lists["decade"] and value % 10 == 0):
                year = value if number.value >= _LONGEST_TOP else 1900 + value
                yield _years(words if number.unit else words | Span.at(number.start - 1), year, year + 9)

    def _before_a_name(self) -> Iterator[Comparison]:
        """ "Born before Newton", "sorti après Alien"."""
        for index, key in enumerate(self.keys):
            if key in self.rules.lists["date_limits"] and (limit := self.rules.limits.at(self.keys, index)):
                said = [word for word in self.words[:index] if not word.tag][-1:]
                is_named = any(not word.tag for word in self.words[limit[0] :]) and not self._number_at(limit[0])
                if is_named and said and said[0].stem in self.rules.dated:
                    yield Comparison(Span.range(index, limit[0]), "", "date", operator=limit[1])

    def _limit(self, number: Number) -> Comparison | None:
        """ "Over 300", "after 1950", or a number alone, which has to be met exactly."""
        lead = number.start
        while lead > 0 and self.words[lead - 1].tag in {"article", "indefinite"}:
            lead -= 1
        start, operator = self.rules.limits.before(self.keys, lead) or (number.start, "=")
        if operator == "=" and self.words[number.start].tag and number.end == number.start + 1:
            return None  # "un", "one"
        phrase = " ".join(self.keys[start:lead])
        if phrase in self.rules.lists["date_limits"] and not number.date:
            number = replace(number, date=f"{number.value:.0f}")
        dated = bool(number.date) and (operator == "=" or phrase in self.rules.lists["date_limits"])
        return self._bounded(Span.range(start, number.end), "", [(operator, number)], dated=dated)

    def _bounded(self, words: Span, scale: str, ends: Sequence[tuple[Operator, Number]], *, dated: bool) -> Comparison:
        dated = dated or any("-" in number.date for _, number in ends)
        kind: Kind = "date" if dated else "number"
        bounds = tuple(Bound(operator, number.date if dated else number.value, kind) for operator, number in ends)
        if not scale and (adjective := self.rules.adjectives.at(self.stems, words.last + 1)):  # "over 2 m tall"
            words, scale = Span.range(words.first, adjective[0]), adjective[1].scale
        return Comparison(words, scale, kind, bounds, unit=ends[-1][1].unit)


def _years(words: Span, start: int, end: int) -> Comparison:
    return Comparison(words, "", "date", (Bound(">=", str(start), "date"), Bound("<=", str(end), "date")))
