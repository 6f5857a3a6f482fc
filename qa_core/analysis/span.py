"""A set of a question's words."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from functools import lru_cache
from typing import TypeVar, cast

Method = TypeVar("Method", bound=Callable[..., object])
_both, _either = int.__and__, int.__or__


def _remembered(method: Method) -> Method:
    """The search meets the same few spans again and again, and a look-up costs less than a call."""
    return cast(Method, lru_cache(maxsize=4096)(method))


class Span(int):
    """The indexes of some words, which need not be neighbours. It is false when empty.

    Inside it is an integer with a bit for each word, since the search makes and compares thousands for a question.
    """

    __slots__ = ()

    @staticmethod
    def at(index: int) -> Span:
        return Span(1 << index)

    @staticmethod
    def range(start: int, end: int) -> Span:
        return Span((1 << end) - (1 << start)) if start < end else NO_WORDS

    @staticmethod
    def of(indexes: Iterable[int]) -> Span:
        return Span(sum({1 << index for index in indexes}))

    @staticmethod
    def union(spans: Iterable[Span]) -> Span:
        bits = 0
        for span in spans:
            bits = _either(bits, span)
        return Span(bits)

    @_remembered
    def __and__(self, other: int) -> Span:
        return Span(_both(self, other))

    @_remembered
    def __or__(self, other: int) -> Span:
        return Span(_either(self, other))

    def __iter__(self) -> Iterator[int]:
        return iter(_indexes(self))

    def __len__(self) -> int:
        return self.bit_count()

    def __contains__(self, index: int) -> bool:
        return index >= 0 and bool(self >> index & 1)

    def __repr__(self) -> str:
        return f"Span.of({list(self)})"

    @property
    @_remembered
    def first(self) -> int:
        """-1 if it is empty, as `last` is."""
        return _both(self, -self).bit_length() - 1

    @property
    def last(self) -> int:
        return self.bit_length() - 1

    @_remembered
    def overlaps(self, other: Span) -> bool:
        return _both(self, other) != 0

    @_remembered
    def within(self, other: Span) -> bool:
        return _both(self, other) == self

    def strictly_within(self, other: Span) -> bool:
        return _both(self, other) == self != other

    @_remembered
    def without(self, other: Span) -> Span:
        return Span(_both(self, ~other))

    def since(self, index: int) -> Span:
        """Its words from this index on."""
        return Span(self >> index << index)

    @_remembered
    def between(self, other: Span) -> Span:
        """The words that separate two spans."""
        left, right = (self, other) if self.first <= other.first else (other, self)
        return Span.range(left.last + 1, right.first)

    @_remembered
    def shifted(self, by: int) -> Span:
        """The words that come this many after each of its own, or before if it is negative."""
        return Span(self << by if by >= 0 else self >> -by)

    def neighbours(self) -> Span:
        return Span((self << 1 | self >> 1) & ~self)

    def runs(self) -> Iterator[Span]:
        """Each stretch of neighbouring words."""
        bits = int(self)
        while bits:
            run = bits & ~(bits + (bits & -bits))
            yield Span(run)
            bits &= ~run


NO_WORDS = Span(0)


@lru_cache(maxsize=4096)
def _indexes(bits: int) -> tuple[int, ...]:
    return tuple(index for index in range(bits.bit_length()) if bits >> index & 1)
