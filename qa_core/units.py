"""Units of measure and currencies, by their names in CLDR: "length-meter", "currency-EUR". "" is no unit."""

import re
import unicodedata
from collections.abc import Iterable, Mapping
from functools import cache, lru_cache
from typing import Any

from babel import Locale
from babel.numbers import get_territory_currencies
from babel.units import format_unit

from qa_core import lang
from qa_core.text import fold, local_name

PERCENT = "concentr-percent"
_CURRENCY = "currency-"
_BRACKET = re.compile(r"(.*\S)\s*[(\[]([^()\[\]]+)[)\]]")
_LONGEST_NAME = 3
# At the end of a label these are more often words, or short for one: "check in", "price min".
_ALSO_WORDS = frozenset({"in", "min", "s", "t", "l", "h", "w", "sec", "ms", "mi", "cl", "hr", "kn"})


def _table() -> Mapping[str, Any]:
    return lang.data("", "units")


def _key(text: str) -> str:
    plain = unicodedata.normalize("NFKD", text).casefold()
    return " ".join("".join(c for c in plain if not unicodedata.combining(c)).rstrip(".").split())


@cache
def _spellings() -> Mapping[str, str]:
    found: dict[str, str] = {}
    for language in lang.LANGUAGES:
        for unit, facts in _table().items():
            locales = lang.data(language, "sheets")["locales"] if "size" in facts else []
            names = [format_unit(n, unit, "long", "0", locale) for locale in locales for n in (1, 2)]
            found.update((_key(name.lstrip("12")), unit) for name in names)
        for unit, names in lang.data(language, "sheets")["units"].items():
            found.update(dict.fromkeys(map(_key, names), unit))
    for unit, facts in _table().items():
        found.update(dict.fromkeys(map(_key, facts["symbols"]), unit))
        if is_currency(unit):
            found[currency_code(unit).casefold()] = unit
    return found


@cache
def _currency_codes() -> frozenset[str]:
    return frozenset(code for place in Locale("en").territories for code in get_territory_currencies(str(place)))


@lru_cache(4096)
def named(text: str) -> str:
    """The unit that a symbol or some words spell: "kg", "feet", "€", "SEK"."""
    if unit := _spellings().get(_key(text)):
        # A capital M counts millions.
        return "" if text.strip() == "M" else unit
    return _CURRENCY + text if len(text) == 3 and text.isupper() and text in _currency_codes() else ""


def coded(value: str) -> str:
    """The unit that a graph gives by a UN/CEFACT code, by an IRI such as QUDT's, or by its name."""
    code = local_name(value) if "://" in value else value
    return next((unit for unit, facts in _table().items() if code in facts.get("codes", ())), "") or named(code)


def in_label(label: str) -> tuple[str, str]:
    """What a label measures, and the unit that it ends with: "height (m)", "weight kg", "prix en euros"."""
    joining = {word for language in lang.LANGUAGES for word in lang.data(language, "sheets")["in"]}
    if bracket := _BRACKET.fullmatch(label):
        first, _, rest = bracket[2].partition(" ")
        unit = named(rest if rest and fold(first) in joining else bracket[2])
        return (bracket[1], unit) if unit else (label, "")
    words = label.split()
    for start in range(max(1, len(words) - _LONGEST_NAME), len(words)):
        ending, joined = " ".join(words[start:]), start > 1 and fold(words[start - 1]) in joining
        unit = named(ending.lower()) if joined or _key(ending) not in _ALSO_WORDS else ""
        # "Start day" is no duration, but "length in days" is.
        if unit and (joined or not unit.startswith("duration") or ending.lower().endswith("s")):
            return " ".join(words[: start - joined]), unit
    return label, ""


def of_labels(labels: Iterable[str]) -> str:
    """A label may also be a unit's name alone: "Minutes"."""
    found = (in_label(label)[1] or (named(label) if len(label) > 3 and label.endswith("s") else "") for label in labels)
    return next(filter(None, found), "")


def is_currency(unit: str) -> bool:
    return unit.startswith(_CURRENCY)


def currency_code(unit: str) -> str:
    """A currency's ISO code."""
    return unit.removeprefix(_CURRENCY)


def symbol(unit: str) -> str:
    return _table()[unit]["symbols"][0] if unit in _table() else currency_code(unit)


def convertible(source: str, target: str) -> bool:
    sized = all("size" in _table().get(unit, ()) for unit in (source, target))
    return source == target or (sized and source.partition("-")[0] == target.partition("-")[0])


def meant(said: str, stored: str) -> str:
    """The unit that an asker's word stands for beside a stored one: pounds may be money, and dollars anyone's."""
    return stored if stored in _table().get(said, {}).get("or", ()) else said


def convert(value: float, source: str, target: str) -> float:
    """The units must be `convertible`. The result has no more digits than a sum of floats keeps right."""
    if source == target:
        return value
    one, other = _table()[source], _table()[target]
    return float(f"{(value * one['size'] + one.get('zero', 0) - other.get('zero', 0)) / other['size']:.12g}")
