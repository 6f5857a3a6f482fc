"""simplemma, on a copy of its dictionaries that opens in milliseconds. Its own take most of a cold start to unpack."""

import unicodedata
from bisect import bisect_right
from collections.abc import Iterator, Mapping
from functools import cache, partial
from importlib.util import find_spec
from types import SimpleNamespace
from typing import Any

from qa_core.kept import kept, stamp_of

STAMP = stamp_of(getattr(find_spec("simplemma"), "origin", __file__), __file__)
"""Changes when the dictionaries may have."""
_WORDS_A_PAGE = 32
_APOSTROPHES = frozenset("'’ʼ")


class _Pages(Mapping[str, str]):
    """Sorted pages of a word and its lemma a line, which are few enough to be read in at once."""

    def __init__(self, first_words: list[str], pages: list[str]) -> None:
        self._first_words, self._pages = first_words, pages

    def get(self, word: str, default: Any = None) -> Any:
        _, found, rest = self._pages[bisect_right(self._first_words, word) - 1].partition(f"\n{word}\t")
        return rest.partition("\n")[0] if found and "\n" not in word else default

    def __getitem__(self, word: str) -> str:
        if (found := self.get(word)) is None:
            raise KeyError(word)
        return str(found)

    def __iter__(self) -> Iterator[str]:
        return (line.partition("\t")[0] for page in self._pages for line in page.split("\n")[1:])

    def __len__(self) -> int:
        return sum(page.count("\n") for page in self._pages)


def _paged(language: str) -> tuple[list[str], list[str]]:
    from simplemma.strategies import DefaultDictionaryFactory

    entries = sorted(DefaultDictionaryFactory().get_dictionary(language).items())
    pages = [entries[start : start + _WORDS_A_PAGE] for start in range(0, len(entries), _WORDS_A_PAGE)]
    return [page[0][0] for page in pages], ["".join(f"\n{word}\t{lemma}" for word, lemma in page) for page in pages]


@cache
def _dictionary(language: str) -> _Pages:
    return _Pages(*kept(f"{language}-dictionary", STAMP, partial(_paged, language)))


def holds(word: str, language: str) -> bool:
    word = unicodedata.normalize("NFC", word)
    found = _listed(word, language) if _APOSTROPHES.isdisjoint(word) else _simplemma()[0].get_lemma(word, language)
    return found is not None


def lemmatize(word: str, language: str) -> str:
    word = unicodedata.normalize("NFC", word)
    is_plain = _APOSTROPHES.isdisjoint(word) and not word.isnumeric()
    return (is_plain and _listed(word, language)) or _simplemma()[1].lemmatize(word, language)


def _listed(word: str, language: str) -> str | None:
    """simplemma's first step, which settles most words. Importing it compiles the rules of fifty languages."""
    words = _dictionary(language)
    return words.get(word) or words.get(word.lower() if word[:1].isupper() else word.capitalize())


@cache
def _simplemma() -> tuple[Any, Any]:
    from simplemma import Lemmatizer
    from simplemma.strategies import DefaultStrategy, DictionaryLookupStrategy

    factory: Any = SimpleNamespace(get_dictionary=_dictionary)
    strategy = DefaultStrategy(dictionary_factory=factory)
    return DictionaryLookupStrategy(factory), Lemmatizer(lemmatization_strategy=strategy)
