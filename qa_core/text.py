"""How two spellings of one name are made equal."""

import re
import unicodedata
from collections.abc import Mapping
from urllib.parse import unquote

_LETTERS = {"œ": "oe", "æ": "ae", "ø": "o", "ł": "l", "đ": "d", "ð": "d", "þ": "th", "ı": "i"}
_NOT_ASCII = re.compile(r"[^\x00-\x7f]")
_WORD = re.compile(r"[^\W_]+(?:\+\+|#)?")
_CAMEL = re.compile(r"(?<=[a-zà-ÿ])(?=[A-ZÀ-Ý0-9])|(?<=[A-Z0-9])(?=[A-Z][a-z])")

_spelt_out: dict[str, str] = {}


def fold(text: str) -> str:
    """Drop case, accents and punctuation: "Saint-Étienne (Loire)" gives "saint etienne loire"."""
    text = text.casefold()
    if not text.isascii():
        text = _NOT_ASCII.sub(_plain, unicodedata.normalize("NFKD", text))
    return " ".join(_WORD.findall(text.replace("&", " and ")))


def _plain(match: re.Match[str]) -> str:
    letter = match[0]
    return "" if unicodedata.combining(letter) else _LETTERS.get(letter, letter)


def local_name(iri: str) -> str:
    """What follows the last slash or hash of an IRI."""
    return unquote(re.split(r"[/#]", iri.rstrip("/#"))[-1])


def iri_words(iri: str) -> str:
    """The words in an IRI: ".../birthPlace" gives "birth Place"."""
    return _spelt_out.get(iri) or split_words(local_name(iri))


def spell_out(words: Mapping[str, str]) -> None:
    """Give `iri_words` the words for IRIs that hold none, such as Wikidata's. An IRI means the same in every graph."""
    _spelt_out.update(words)


def split_words(name: str) -> str:
    """The words in a name written for a program: "birthPlace", "birth_place"."""
    return " ".join(_CAMEL.sub(" ", name).replace("_", " ").split())
