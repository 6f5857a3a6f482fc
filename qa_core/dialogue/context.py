"""What a conversation remembers between two messages, and its JSON form.

It holds questions, never results, so its size grows with neither the answers nor the conversation.
"""

from __future__ import annotations

import json
import logging
import re
from collections.abc import Mapping
from dataclasses import asdict, dataclass, replace
from typing import Any, TypeVar

from qa_core.errors import InputError
from qa_core.lang import LANGUAGES
from qa_core.settings import MAX_LENGTH

VERSION = 1
MAX_ITEMS = 20
"""The most things that one pronoun may stand for, and the longest list that a context holds."""

_IRI = re.compile(r'[^\x00-\x20<>"{}|^`\\]{1,2000}')
_T = TypeVar("_T")
logger = logging.getLogger(__name__)


@dataclass(frozen=True, slots=True)
class Pin:
    """Some characters of a question, and the things that they stand for."""

    start: int
    end: int
    iris: tuple[str, ...]


@dataclass(frozen=True, slots=True)
class Asked:
    """A question made whole, and which of its readings is meant."""

    question: str
    language: str
    spoken: bool = False
    pins: tuple[Pin, ...] = ()
    rank: int = 0
    among: tuple[str, ...] = ()
    """The things that the answers must be among, if any."""

    def edited(self, start: int, end: int, words: str, iris: tuple[str, ...] = ()) -> Asked:
        """The question with `words` in the place of these characters, pinned to `iris` if there are any."""
        before, after = self.question[:start], self.question[end:]
        before += " " if before and not before.endswith(" ") else ""
        after = f" {after}" if after and not after.startswith(" ") else after
        shift = len(before) + len(words) + len(after) - len(self.question)
        pins = [pin for pin in self.pins if pin.end <= start]
        pins += [Pin(len(before), len(before) + len(words), iris)] if iris else []
        pins += [Pin(pin.start + shift, pin.end + shift, pin.iris) for pin in self.pins if pin.start >= end]
        return replace(self, question=before + words + after, pins=tuple(pins), rank=0)


@dataclass(frozen=True, slots=True)
class Referent:
    """What a pronoun may stand for. It has no IRI when it is a list too long to keep."""

    iris: tuple[str, ...]
    gender: str = ""
    """Either "m" or "f", once the asker's own words have shown it."""


@dataclass(frozen=True, slots=True)
class Choice:
    """Another way to read the last message."""

    asked: Asked
    title: str = ""


@dataclass(frozen=True, slots=True)
class Context:
    language: str = ""
    fixed: bool = False
    """Whether the user asked for every reply in `language`."""
    last: Asked | None = None
    shown: int = 0
    """How many values of the last answer have been named."""
    referents: tuple[Referent, ...] = ()
    """The likeliest first."""
    choices: tuple[Choice, ...] = ()
    asking: bool = False
    """Whether `choices` were put to the user. Otherwise they wait for "That's wrong"."""

    def to_json(self) -> dict[str, Any]:
        return {"version": VERSION, **json.loads(json.dumps(asdict(self)))}

    @staticmethod
    def from_json(stored: object) -> Context:
        """Raises `InputError` unless `stored` is what `to_json` writes."""
        if not isinstance(stored, Mapping):
            raise InputError("the conversation's context is not a JSON object")
        if stored.get("version") != VERSION:
            raise InputError(f"the conversation's context is not of version {VERSION}, the only one known")
        try:
            return Context(
                language=_language(stored["language"]),
                fixed=_typed(stored["fixed"], bool),
                last=None if stored["last"] is None else _asked(stored["last"]),
                shown=_count(stored["shown"]),
                referents=tuple(
                    Referent(_iris(r["iris"]), _typed(r["gender"], str)) for r in _few(stored["referents"])
                ),
                choices=tuple(Choice(_asked(c["asked"]), _typed(c["title"], str)) for c in _few(stored["choices"])),
                asking=_typed(stored["asking"], bool),
            )
        except (KeyError, TypeError, ValueError) as error:
            raise InputError(f"the conversation's context is damaged ({type(error).__name__}: {error})") from error


def recall(stored: Mapping[str, Any] | None) -> Context:
    """The stored context, or a new one if it cannot be read: a bad slot must not end a conversation."""
    if not stored:
        return Context()
    try:
        return Context.from_json(stored)
    except InputError as error:
        logger.warning("Starting the conversation afresh: %s.", error)
        return Context()


def fixed_language(stored: Mapping[str, Any] | None) -> str | None:
    """The language that the user asked every reply to be in, if they did."""
    context = recall(stored)
    return context.language if context.fixed else None


def _asked(stored: Any) -> Asked:
    question = _typed(stored["question"], str)
    pins = tuple(Pin(_count(pin["start"]), _count(pin["end"]), _iris(pin["iris"])) for pin in _few(stored["pins"]))
    if len(question) > MAX_LENGTH:
        raise ValueError("a question is too long")
    if not all(pin.iris and pin.start < pin.end <= len(question) for pin in pins):
        raise ValueError("a pin is empty or outside its question")
    language, spoken = _language(stored["language"]), _typed(stored["spoken"], bool)
    return Asked(question, language, spoken, pins, _count(stored["rank"]), _iris(stored["among"]))


def _typed(value: object, kind: type[_T]) -> _T:
    if not isinstance(value, kind):
        raise TypeError(f"expected {kind.__name__}, found {type(value).__name__}")
    return value


def _count(value: object) -> int:
    if (number := _typed(value, int)) < 0:
        raise ValueError("a number is negative")
    return number


def _few(value: object) -> list[Any]:
    if len(items := _typed(value, list)) > MAX_ITEMS:
        raise ValueError("a list is too long")
    return items


def _iris(value: object) -> tuple[str, ...]:
    iris = tuple(_typed(iri, str) for iri in _few(value))
    if not all(map(_IRI.fullmatch, iris)):
        raise ValueError("an IRI is malformed")
    return iris


def _language(value: object) -> str:
    if value not in LANGUAGES:
        raise ValueError("a language is unknown")
    return str(value)
