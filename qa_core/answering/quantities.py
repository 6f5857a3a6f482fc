"""Literals as people write them: dates, numbers, and quantities at a sensible scale."""

from __future__ import annotations

import datetime
import math
import re
from collections.abc import Mapping, Sequence
from functools import cache

from babel import Locale
from babel.dates import format_date, format_skeleton
from babel.numbers import format_currency, format_decimal, get_currency_name
from babel.units import format_unit

from qa_core import lang, units
from qa_core.answering.agreement import Phrase, grammar_of
from qa_core.answering.proper_names import clean
from qa_core.graph import literals
from qa_core.graph.profiles import dbpedia, wikibase
from qa_core.graph.query import Literal
from qa_core.graph.vocabulary import XSD
from qa_core.text import fold, iri_words

_SAME = 0.02
"""Two figures this close are one measurement, converted or rounded twice."""
_LONGEST_TEXT = 300
_IDENTIFIER = re.compile(r"\b(id|code|zip|isbn|issn|oclc|phone|telephone|year|année|matricule)\b", re.IGNORECASE)
_AMOUNT = re.compile(r"\b(number of|nombre|population|count|capacity|price|salary)\b", re.IGNORECASE)

# From this many of a unit upward, the next unit reads better.
_LARGER = {
    "length-millimeter": (1000, 1000, "length-meter"),
    "length-centimeter": (100, 100, "length-meter"),
    "length-meter": (20_000, 1000, "length-kilometer"),
    "area-square-meter": (1e5, 1e6, "area-square-kilometer"),
    "volume-cubic-meter": (1e9, 1e9, "volume-cubic-kilometer"),
    "mass-gram": (1000, 1000, "mass-kilogram"),
    "duration-second": (120, 60, "duration-minute"),
    "duration-minute": (600, 60, "duration-hour"),
    "duration-hour": (72, 24, "duration-day"),
    "power-watt": (1000, 1000, "power-kilowatt"),
    "power-kilowatt": (1000, 1000, "power-megawatt"),
}


@cache
def _locale(language: str) -> Locale:
    return Locale.parse(language)


@cache
def _currencies() -> Mapping[str, str]:
    """Currency codes by their English names, which is how a datatype spells them."""
    return {fold(name): code for code, name in _locale("en").currencies.items()} | {"pound sterling": "GBP"}


def _rounded(value: float) -> float:
    """Whole from 1,000 up, and otherwise with the digits that matter."""
    if abs(value) >= 1000 or value == 0:
        return round(value)
    return round(value, max(2, 2 - math.floor(math.log10(abs(value)))))


def number_text(value: float, language: str, *, spoken: bool = False) -> str:
    # A voice reads "4 810" as two numbers.
    grouped = not spoken or lang.data(language, "replies_grammar").get("spoken groups", False)
    return format_decimal(value, locale=_locale(language), decimal_quantization=False, group_separator=grouped)


def quantity(value: float, unit: str | None, language: str, *, spoken: bool = False) -> Phrase:
    if unit is None:
        text = number_text(float(f"{value:.12g}"), language, spoken=spoken)
        return Phrase(text, forms={"number": text})
    while unit in _LARGER and abs(value) >= _LARGER[unit][0]:
        _, factor, unit = _LARGER[unit]
        value /= factor
    text = _with_unit(_rounded(value), unit, language, spoken)
    return Phrase(text, forms={"measure": text})


def _with_unit(value: float, unit: str, language: str, spoken: bool) -> str:
    in_words = spoken or unit.startswith("duration")
    # Babel picks the unit's plural from a number, but must be given a text to leave its digits alone.
    text = format_unit(value, unit, "long" if in_words else "short", "0", _locale(language))
    return re.sub(r"[-−]?\d+", number_text(value, language, spoken=spoken), text, count=1)


def in_own_unit(value: float, unit: str, language: str, *, spoken: bool = False) -> Phrase:
    """A figure in the unit that its owner, or the asker, chose: it is neither rounded nor scaled."""
    value, locale = float(f"{value:.12g}"), _locale(language)
    if not units.is_currency(unit):
        text = _with_unit(value, unit, language, spoken)
    elif spoken:
        name = get_currency_name(units.currency_code(unit), value, locale)
        text = f"{number_text(value, language, spoken=True)} {name}"
    else:
        pattern = locale.currency_formats["standard"].pattern
        pattern = pattern.replace(".00", "") if value.is_integer() else pattern
        text = format_currency(value, units.currency_code(unit), pattern, locale, False, decimal_quantization=False)
    return Phrase(text, forms={"measure": text})


def date_phrase(year: int, month: int | None, day: int | None, language: str) -> Phrase:
    words, grammar, locale = lang.data(language, "replies")["dates"], grammar_of(language), _locale(language)
    text = str(abs(year))
    if month:
        # Any leap year has the day, and the real one may be outside Python's calendar.
        date = datetime.date(2000, month, day or 1)
        model = format_date(date, "long", locale) if day else format_skeleton("yMMMM", date, locale=locale)
        text = re.sub(r"^1\b", words.get("first day", "1"), model).replace("2000", text)
    if year < 0:
        text = grammar.fill(words["before era"], x=text)
    phrase = f"{words['article']} {text}" if day and "article" in words else text
    return Phrase(phrase, forms={"on": grammar.fill(words["day" if day else "period"], x=phrase), "alone": text})


def _measure(literal: Literal, properties: Sequence[str]) -> tuple[float, str | None] | None:
    value = literals.number(literal) if literals.kind_of(literal) == "number" else None
    if value is None:
        return None
    # A datatype that is not XSD's names the unit itself.
    return value, unit_of(properties) if literal.datatype.startswith(XSD) else _unit_named(literal.datatype)


def _unit_named(datatype: str) -> str | None:
    unit = dbpedia.unit(datatype) or (units.named(iri_words(datatype)) if wikibase.site_of(datatype) else "")
    return None if not unit or units.is_currency(unit) else unit


def unit_of(properties: Sequence[str]) -> str | None:
    return next(filter(None, map(dbpedia.unit, properties)), None)


def literal_phrase(
    literal: Literal, properties: Sequence[str], language: str, *, spoken: bool = False, own: str = "", wanted: str = ""
) -> Phrase:
    """`properties` are those that lead to the literal. `own` is the unit that the graph gives them, if it does."""
    text = clean(literal.value)
    if literals.kind_of(literal) == "date" and (parts := literals.date_parts(literal)):
        return date_phrase(*parts, language)
    if literal.datatype == XSD + "boolean":
        return Phrase(lang.data(language, "replies")["words"]["yes" if text in ("true", "1") else "no"])
    if (measure := _measure(literal, properties)) is None:
        return Phrase(text if len(text) <= _LONGEST_TEXT else text[:_LONGEST_TEXT].rsplit(" ", 1)[0] + "…", whole=True)

    value, unit = measure
    if wanted and wanted != (own or unit) and units.convertible(own or unit or "", wanted):
        return in_own_unit(_rounded(units.convert(value, own or unit or "", wanted)), wanted, language, spoken=spoken)
    if own or (wanted and wanted == unit):
        return in_own_unit(value, own or wanted, language, spoken=spoken)
    if unit is None and not literal.datatype.startswith(XSD):
        number, words = number_text(_rounded(value), language, spoken=spoken), iri_words(literal.datatype)
        if code := _currencies().get(fold(words)):
            return Phrase(f"{number} {get_currency_name(code, value, _locale(language))}")
        return Phrase(f"{number} ({words})" if wikibase.site_of(literal.datatype) else number, forms={"number": number})
    if unit is None and text.isdecimal():
        names = " ".join(map(iri_words, properties))
        if 1000 <= value <= 2100 and not _AMOUNT.search(names):  # It may be a year.
            forms = date_phrase(int(value), None, None, language).forms
            return Phrase(text, forms={**forms, "number": number_text(value, language, spoken=spoken)})
        if _IDENTIFIER.search(names):
            return Phrase(text)
    return quantity(value, unit, language, spoken=spoken)


def distinct(values: Sequence[Literal], properties: Sequence[str]) -> list[Literal]:
    """One subject's values, without a figure that repeats another or a year that a full date holds."""
    # An infobox's copy of a quantity may be a mere string, and the copy with a unit or a currency says the most.
    if any(_measure(value, properties) for value in values):
        values = [value for value in values if _measure(value, properties) or literals.number(value) is None]
    values = sorted(values, key=lambda value: value.datatype.startswith(XSD) and not unit_of(properties))
    return [
        value
        for index, value in enumerate(values)
        if not any(_repeats(value, other, properties, earlier=at < index) for at, other in enumerate(values))
    ]


def _repeats(value: Literal, other: Literal, properties: Sequence[str], *, earlier: bool) -> bool:
    if literals.kind_of(other) == "date" and (whole := literals.date_parts(other)):
        part = tuple(filter(None, literals.date_parts(value) or ()))
        return bool(part) and part == whole[: len(part)] and (earlier or len(part) < len(tuple(filter(None, whole))))
    one, two = _measure(value, properties), _measure(other, properties)
    if not (earlier and one and two):
        return False
    (first, unit), (second, other_unit) = _largest(*one), _largest(*two)
    return unit == other_unit and math.isclose(first, second, rel_tol=_SAME if unit else 1e-5)


def _largest(value: float, unit: str | None) -> tuple[float, str | None]:
    while unit in _LARGER:
        _, factor, unit = _LARGER[unit]
        value /= factor
    return value, unit
