"""What a conversation remembers between two messages, and its JSON form.

It holds questions, never results, so its size grows with neither the answers nor the conversation.
"""

from __future__ import annotations

import json
import logging
import re
import typing
from collections.abc import Mapping
from dataclasses import asdict, dataclass, replace
from typing import Any, TypeVar

from qa_core.errors import InputError
from qa_core.lang import LANGUAGES
from qa_core.settings import MAX_LENGTH

VERSION = 2
MAX_ITEMS = 20
"""The most things that one pronoun may stand for, and the longest list that a context holds."""

MAX_REFINEMENTS = 8

RefinementKind = typing.Literal["sort", "narrow", "drop", "add", "columns", "total"]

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
class Refinement:
    """One change to a list or a table, in the user's words. It is grounded again whenever the question is."""

    kind: RefinementKind
    words: str
    language: str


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
    compared: tuple[str, ...] = ()
    """The things to set side by side, if that is what the question asks."""
    refinements: tuple[Refinement, ...] = ()

    def edited(self, start: int, end: int, words: str, iris: tuple[str, ...] = ()) -> Asked:
        """The question with `words` in the place of these characters, pinned to `iris` if there are any."""
        before, after = self.question[:start], self.question[end:]
        before += " " if before and not before.endswith(" ") else ""
        after = f" {after}" if after and not after.startswith(" ") else after
        shift = len(before) + len(words) + len(after) - len(self.question)
        pins = [pin for pin in self.pins if pin.end <= start]
        pins += [Pin(len(before), len(before) + len(words), iris)] if iris else []
        pins += [Pin(pin.start + shift, pin.end + shift, pin.iris) for pin in self.pins if pin.start >= end]
        return replace(self, question=before + words + after, pins=tuple(pins), rank=0, compared=())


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
class Gap:
    """A question that waits for a name, and the characters that the name will replace."""

    asked: Asked
    start: int
    end: int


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
    asking: typing.Literal["", "choice", "suggestion"] = ""
    """How `choices` were put to the user, if they were. Otherwise they wait for "That's wrong"."""
    listed: Asked | None = None
    """The question that gave the list or table that "the second one" and "sort them" refer to."""
    gap: Gap | None = None
    failed: str = ""
    """The last question, if it was declined or the user rejected its answer."""

    def cleared(self) -> Context:
        """With nothing left to refer to."""
        return Context(self.language, self.fixed)

    def to_json(self) -> dict[str, Any]:
        return {"version": VERSION, **json.loads(json.dumps(asdict(self)))}

    @staticmethod
    def from_json(stored: object) -> Context:
        """Raises `InputError` unless `stored` is what `to_json` writes, or once wrote."""
        if not isinstance(stored, Mapping):
            raise InputError("the conversation's context is not a JSON object")
        if stored.get("version") not in (1, VERSION):
            raise InputError(f"the conversation's context is not of version 1 to {VERSION}, the only ones known")
        try:
            stored = _from_version_1(stored) if stored["version"] == 1 else stored
            return Context(
                language=_language(stored["language"]),
                fixed=_typed(stored["fixed"], bool),
                last=None if stored["last"] is None else _asked(stored["last"]),
                shown=_count(stored["shown"]),
                referents=tuple(
                    Referent(_iris(r["iris"]), _typed(r["gender"], str)) for r in _few(stored["referents"])
                ),
                choices=tuple(Choice(_asked(c["asked"]), _typed(c["title"], str)) for c in _few(stored["choices"])),
                asking=_one_of(stored["asking"], ("", "choice", "suggestion")),
                listed=None if stored["listed"] is None else _asked(stored["listed"]),
                gap=None if stored["gap"] is None else _gap(stored["gap"]),
                failed=_text(stored["failed"]),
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


def without_gap(stored: Mapping[str, Any] | None) -> Mapping[str, Any] | None:
    """The context, no longer waiting for a name."""
    return {**stored, "gap": None} if stored and stored.get("gap") else stored


def _from_version_1(stored: Any) -> dict[str, Any]:
    """Version 1 knew no refinements, comparisons, gaps or suggestions, and its list was the last answer."""

    def asked(old: Any) -> Any:
        return old and {**old, "compared": [], "refinements": []}

    last = asked(stored["last"])
    is_list = any(len(referent["iris"]) != 1 for referent in stored["referents"][:1])
    return {
        **stored,
        "last": last,
        "choices": [{**choice, "asked": asked(choice["asked"])} for choice in stored["choices"]],
        "asking": "choice" if stored["asking"] else "",
        "listed": last if is_list else None,
        "gap": None,
        "failed": "",
    }


def _gap(stored: Any) -> Gap:
    gap = Gap(_asked(stored["asked"]), _count(stored["start"]), _count(stored["end"]))
    if not gap.start <= gap.end <= len(gap.asked.question):
        raise ValueError("a gap is outside its question")
    return gap


def _asked(stored: Any) -> Asked:
    question = _text(stored["question"])
    pins = tuple(Pin(_count(pin["start"]), _count(pin["end"]), _iris(pin["iris"])) for pin in _few(stored["pins"]))
    if not all(pin.iris and pin.start < pin.end <= len(question) for pin in pins):
        raise ValueError("a pin is empty or outside its question")
    language, spoken = _language(stored["language"]), _typed(stored["spoken"], bool)
    refinements = tuple(
        Refinement(_one_of(r["kind"], typing.get_args(RefinementKind)), _text(r["words"]), _language(r["language"]))
        for r in _few(stored["refinements"])
    )
    among, compared = _iris(stored["among"]), _iris(stored["compared"])
    return Asked(question, language, spoken, pins, _count(stored["rank"]), among, compared, refinements)


def _text(value: object) -> str:
    if len(text := _typed(value, str)) > MAX_LENGTH:
        raise ValueError("a question is too long")
    return text


def _one_of(value: object, known: tuple[str, ...]) -> Any:
    if value not in known:
        raise ValueError("a kind is unknown")
    return value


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
