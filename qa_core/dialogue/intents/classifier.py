"""The intent classifier that Rasa's pipeline and `Dialogue` share.

A message made of nothing but known examples has their intent. Any other goes to a logistic regression, which must be
clearly surer of its choice than of a question: missed small talk costs a decline, and a lost question an answer.
"""

from __future__ import annotations

import hashlib
import json
import tempfile
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

from qa_core.dialogue.intents import regression
from qa_core.dialogue.intents.phrasebook import Phrasebook
from qa_core.dialogue.intents.signs import Token, listed, signs, tokens
from qa_core.folders import cache_folder
from qa_core.lang import FOLDER, LANGUAGES, data

QUESTION = "question"
ASIDES = ("acknowledge", "greet", "affirm", "deny", "thank")
"""Beside any other intent these give way, the first most readily: "ok thanks, bye" is a goodbye."""

_CLOSED = ("greet", "how_are_you", "thank", "acknowledge", "goodbye", "identity", "help", "forget", "affirm", "deny")
"""Intents that Rasa answers without a look at the graph, so a message that names something never has one."""
_WITH_NAMES = (QUESTION, "correct")
_OPEN = (*_WITH_NAMES, "order")
_SUREST_GUESS = 0.999
"""A confidence of 1 is kept for a message that is made of examples."""
_LONGEST = 200
_LEADS = {QUESTION: 1.0, "order": 6.0}
_LEAD = 2.0
"""How many times likelier than a question another intent must be."""


class Example(NamedTuple):
    text: str
    intent: str
    language: str | None


@dataclass(frozen=True, slots=True)
class Intent:
    name: str
    confidence: float = 1.0
    listed: bool = False
    """Whether the message is made of examples, so that nothing was guessed."""
    language: str | None = None
    """Of small talk or a request, if its words were met in one language more than in the others."""


class Classifier:
    def __init__(self, examples: Sequence[Example], weights: Mapping[str, Sequence[float]] | None = None) -> None:
        """It is trained here unless `weights` are given, which are those of `to_json`."""
        self._examples = examples
        self._intents = sorted({QUESTION, *(example.intent for example in examples)})
        self._phrasebook = Phrasebook((example for example in examples if example.intent != QUESTION), ASIDES)
        cut = [(tokens(example.text), example.intent) for example in examples]
        self._met = Counter(
            (word.key, example.language)
            for (words, intent), example in zip(cut, examples, strict=True)
            for word in words
            if intent != QUESTION
        )
        self._familiar = _counted(words for words, intent in cut if intent not in _WITH_NAMES)
        self._chatty = _counted(words for words, intent in cut if intent not in _OPEN)
        self._words = {(word.key, intent) for words, intent in cut for word in words}
        self._weights = weights or regression.fit(
            [(self._signs(words, intent), self._intents.index(intent)) for words, intent in cut], len(self._intents)
        )

    def read(self, text: str) -> Intent:
        if len(text) > _LONGEST or not (words := tokens(text)):
            return Intent(QUESTION)
        if meaning := self._phrasebook.read(text):
            return Intent(meaning.intent, 1.0, True, meaning.language)
        chances = dict(zip(self._intents, regression.chances(self._weights, self._signs(words)), strict=True))
        best = max(self._intents, key=lambda intent: chances[intent] / _LEADS.get(intent, _LEAD))
        names_something = any(word.capitalised and word.key not in self._familiar for word in words)
        # Pieces of words are not enough: "Mercy" is no "merci".
        if (best in _CLOSED and names_something) or not any((word.key, best) in self._words for word in words):
            best = QUESTION
        return Intent(best, min(_SUREST_GUESS, round(chances[best], 3)), language=self._language(words, best))

    def _language(self, words: Sequence[Token], intent: str) -> str | None:
        if intent in _OPEN:
            return None
        votes = {code: sum(min(2, self._met[word.key, code]) for word in words) for code in LANGUAGES}
        first, *others = sorted(votes, key=votes.__getitem__, reverse=True)
        return first if all(votes[first] > votes[other] for other in others) else None

    def _signs(self, words: Sequence[Token], own: str = QUESTION) -> dict[str, float]:
        """For an example of the intent `own`, a word that no other has is as strange as a new one will be later."""
        keys = {word.key for word in words}
        chatty = {key for key in keys if self._chatty[key] > (own not in _OPEN)}
        return signs(words, chatty, {key for key in keys if self._familiar[key] > (own not in _WITH_NAMES)})

    def to_json(self) -> dict[str, Any]:
        return {"examples": self._examples, "weights": self._weights}

    @staticmethod
    def from_json(stored: Mapping[str, Any]) -> Classifier:
        return Classifier([Example(*example) for example in stored["examples"]], stored["weights"])


def shipped_examples() -> list[Example]:
    return [
        Example(line.removeprefix("- "), block["intent"], language)
        for language in LANGUAGES
        for block in data(language, "intents")["nlu"]
        for line in block["examples"].splitlines()
    ]


@cache
def shipped() -> Classifier:
    """The classifier of the languages' own examples. Training takes seconds, so its weights are kept in the cache."""
    file = cache_folder() / "intents" / f"{fingerprint()}.json"
    with suppress(OSError, ValueError, KeyError, TypeError):
        return Classifier.from_json(json.loads(file.read_bytes()))
    classifier = Classifier(shipped_examples())
    with suppress(OSError):
        file.parent.mkdir(parents=True, exist_ok=True)
        with tempfile.NamedTemporaryFile("w", dir=file.parent, delete=False) as whole:
            json.dump(classifier.to_json(), whole)
        Path(whole.name).replace(file)
    return classifier


def fingerprint() -> str:
    """Changes when something that the weights depend on does."""
    files = [*sorted(Path(__file__).parent.glob("*.py")), *(FOLDER / code / "intents.yml" for code in LANGUAGES)]
    words = repr([sorted(listed(name)) for name in ("function", "asks", "speakers")])
    return hashlib.sha256(b"".join([words.encode(), *(file.read_bytes() for file in files)])).hexdigest()[:16]


def _counted(messages: Iterable[Sequence[Token]]) -> Counter[str]:
    return Counter(key for words in messages for key in {word.key for word in words if not word.key.isdigit()})
