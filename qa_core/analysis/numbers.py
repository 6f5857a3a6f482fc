"""Numbers and dates as people write and say them."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cache, lru_cache

from babel.dates import get_month_names
from text_to_num import alpha2digit

from qa_core.analysis.grammar import grammar
from qa_core.analysis.question import Word
from qa_core.text import fold

_DIGITS = re.compile(r"\d{1,3}(?:[ ,.'\u00a0\u202f]\d{3})+(?!\d)(?:[.,]\d+)?|\d+(?:[.,]\d+)?")
_GROUPED = re.compile(r"\d{1,3}(?:[.,]\d{3})+")
_ISO_DATE = re.compile(r"\d{4}-\d\d-\d\d\b")
_SPELT = re.compile(r"(\d+)([^\W\d]*)")
_ROMAN_UNITS = ("", "i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix")
_ROMAN = re.compile(rf"(x*)({'|'.join(_ROMAN_UNITS)})([^ivx]+)")
_YEARS = range(1000, 2101)
_DAYS = range(1, 32)
_LONGEST_NUMBER = 18


@dataclass(frozen=True, slots=True)
class Number:
    start: int
    end: int
    """Indexes of words."""
    value: float
    ordinal: bool = False
    unit: str = ""
    date: str = ""
    """Set when it may be a date: "1945", "1945-05" or "1945-05-08"."""


def find_numbers(text: str, words: Sequence[Word], language: str) -> Iterator[Number]:
    index = 0
    while index < len(words):
        number = _date(text, words, index, language) or _number(text, words, index, language)
        if number:
            yield number
        index = number.end if number else index + 1


@lru_cache(maxsize=10_000)
def _in_digits(phrase: str, language: str) -> str:
    return str(alpha2digit(phrase, language, threshold=0))


def _is_number_word(word: Word, language: str) -> bool:
    return word.key.isalpha() and _in_digits(word.text.lower(), language)[0].isdigit()


def _number(text: str, words: Sequence[Word], start: int, language: str) -> Number | None:
    read = _written(text, words, start, language) or _spelt(words, start, language) or _roman(words, start, language)
    if not read:
        return None
    end, value, suffix = read
    rules = grammar(language)
    if suffix in rules.lists["ordinal_endings"]:
        return Number(start, end, value, ordinal=True)
    if end < len(words) and _is_number_word(words[end], language):  # "1,5 million"
        factor = _in_digits(words[end].text.lower(), language)
        if re.fullmatch("10{2,}", factor):
            end, value = end + 1, value * int(factor)
    keys = [word.key for word in words]
    linked = end + (end < len(words) and words[end].tag == "of")  # "80 millions de dollars"
    if glued := rules.units.at([suffix], 0):
        return Number(start, end, value, unit=glued[1])
    if unit := rules.units.at(keys, linked):
        return Number(start, unit[0], value, unit=unit[1])
    if suffix in rules.lists["thousands"]:
        return Number(start, end, value * 1000)
    if suffix:
        return (
            Number(start, end, value, unit="decade")
            if suffix in rules.lists["decade_endings"] and value % 10 == 0
            else None
        )
    is_year = value in _YEARS and (end == start + 1 or not words[start].key.isdigit())
    return Number(start, end, value, date=f"{value:.0f}" if is_year else "")


def _written(text: str, words: Sequence[Word], start: int, language: str) -> tuple[int, float, str] | None:
    """Where a number in digits ends, its value, and the letters that are stuck to it."""
    match = _DIGITS.match(text, words[start].start)
    if not match or len(match[0]) > _LONGEST_NUMBER:
        return None
    digits = re.sub(r"[^\d.,]", "", match[0])
    mark = grammar(language).raw["decimal_mark"]
    if _GROUPED.fullmatch(digits) and (mark not in digits or digits.count(mark) > 1):
        digits = re.sub(r"\D", "", digits)
    *whole, fraction = re.split(r"[.,]", digits)
    end = next((index for index in range(start, len(words)) if words[index].start >= match.end()), len(words))
    value = float(f"{''.join(whole)}.{fraction}" if whole else fraction)
    return end, value, fold(text[match.end() : words[end - 1].end])


def _spelt(words: Sequence[Word], start: int, language: str) -> tuple[int, float, str] | None:
    if not _is_number_word(words[start], language):
        return None
    stop = start + 1
    while stop < len(words) and (words[stop].tag == "and" or _is_number_word(words[stop], language)):
        stop += 1
    for end in range(stop, start, -1):
        digits = _in_digits(" ".join(word.text.lower() for word in words[start:end]), language)
        if re.fullmatch(r"(1\d|20) \d\d", digits):  # "nineteen forty-five"
            return end, float(digits.replace(" ", "")), ""
        if match := _SPELT.fullmatch(digits):
            return end, float(match[1]), fold(match[2])
    return None


def _roman(words: Sequence[Word], start: int, language: str) -> tuple[int, float, str] | None:
    """The number of a century: "XVIIIe siècle"."""
    match = _ROMAN.fullmatch(words[start].key)
    if not match or start + 1 == len(words) or words[start + 1].key not in grammar(language).lists["century"]:
        return None
    return start + 1, 10.0 * len(match[1]) + _ROMAN_UNITS.index(match[2]), match[3]


@cache
def _months(language: str) -> dict[str, int]:
    return {fold(name): number for number, name in get_month_names("wide", locale=language).items()}


def _date(text: str, words: Sequence[Word], start: int, language: str) -> Number | None:
    """ "1867-11-07", "7 novembre 1867", "November 7th, 1867" or "November 1867"."""
    if match := _ISO_DATE.match(text, words[start].start):
        return Number(start, start + 3, 0, date=match[0])
    month = day = 0
    index = start
    while index < len(words):
        if not month and words[index].key in _months(language):
            month, index = _months(language)[words[index].key], index + 1
        elif day and not month and words[index].tag == "of":
            index += 1
        elif read := _written(text, words, index, language) or _spelt(words, index, language):
            index, value = read[0], int(read[1])
            if month and value in _YEARS:
                return Number(start, index, 0, date=f"{value}-{month:02}" + (f"-{day:02}" if day else ""))
            if day or value not in _DAYS:
                return None
            day = value
        else:
            return None
    return None
