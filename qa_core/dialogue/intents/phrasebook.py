"""Recognises a message that consists of nothing but known phrases.

So an example always has its own intent, whatever the regression makes of it, and so has "ok thanks, bye".
"""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from rapidfuzz.distance import OSA

from qa_core.text import fold

_DRAWN_OUT = re.compile(r"(\w)\1{2,}")


@dataclass(frozen=True, slots=True)
class Meaning:
    intent: str
    language: str | None
    """None when several languages have the phrase."""


class Phrasebook:
    def __init__(self, examples: Iterable[tuple[str, str, str | None]], asides: Sequence[str]) -> None:
        """Each example is a phrase, its intent and its language. `asides` are the intents that give way to others."""
        self._asides = list(asides)
        self._meanings: dict[str, Meaning] = {}
        self._words: set[str] = set()
        for phrase, intent, language in examples:
            words = fold(phrase).split()
            self._words.update(words)
            # Without its spaces, a phrase also matches "thankyou" and "cest faux".
            known = self._meanings.setdefault("".join(words), Meaning(intent, language))
            if known.intent != intent:
                raise ValueError(f"{phrase!r} is an example of both {known.intent} and {intent}")
            if known.language != language:
                self._meanings["".join(words)] = Meaning(intent, None)

    def read(self, text: str) -> Meaning | None:
        """What the message means, or None if any part of it is not a known phrase."""
        meanings = self._split([self._respell(word) for word in fold(text).split()])
        if not meanings:
            return None
        ranked = sorted(meanings, key=self._weight)[::-1]  # of two equals, the later one
        return Meaning(ranked[0].intent, next((meaning.language for meaning in ranked if meaning.language), None))

    def _weight(self, meaning: Meaning) -> int:
        return self._asides.index(meaning.intent) if meaning.intent in self._asides else len(self._asides)

    def _split(self, words: Sequence[str]) -> list[Meaning] | None:
        """The fewest phrases that make up these words."""
        best: dict[int, list[Meaning]] = {0: []}
        for end in range(1, len(words) + 1):
            splits = [
                [*before, meaning]
                for start, before in best.items()
                if (meaning := self._meanings.get("".join(words[start:end])))
            ]
            if splits:
                best[end] = min(splits, key=len)
        return best.get(len(words))

    def _respell(self, word: str) -> str:
        """Mend "hellooo" and "bonjuor". Any other slip could be a name: "Mercy" is not "merci"."""
        for spelling in (word, _DRAWN_OUT.sub(r"\1", word), _DRAWN_OUT.sub(r"\1\1", word)):
            if spelling in self._words:
                return spelling
        if len(word) < 5:
            return word
        swapped = (known for known in self._words if OSA.distance(word, known) == 1 and sorted(known) == sorted(word))
        return min(swapped, default=word)
