"""What the dialogue hands back for one message."""

from __future__ import annotations

import typing
from dataclasses import dataclass
from typing import Any

from qa_core.answering.answer import Answer

Act = typing.Literal["question", "more", "sources", "query", "wrong", "language"]
"""What a message asks for. A choice, typed or pressed, arrives as a question."""


@dataclass(frozen=True, slots=True)
class Button:
    title: str
    payload: str
    """Short plain text, to be sent back as if it were typed."""


@dataclass(frozen=True, slots=True)
class Link:
    title: str
    url: str


@dataclass(frozen=True, slots=True)
class Turn:
    text: str
    spoken: str
    language: str
    context: dict[str, Any]
    """JSON, to be passed back with the next message."""
    answer: Answer | None = None
    explanation: dict[str, Any] | None = None
    buttons: tuple[Button, ...] = ()
    links: tuple[Link, ...] = ()
