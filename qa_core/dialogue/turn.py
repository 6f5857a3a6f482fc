"""What the dialogue hands back for one message."""

from __future__ import annotations

import typing
from dataclasses import asdict, dataclass
from typing import Any

from qa_core.answering.answer import Answer

Act = str
"""The name of an intent of `lang/*/intents.yml`."""
Awaited = typing.Literal["", "name", "choice", "suggestion"]


@dataclass(frozen=True, slots=True)
class Button:
    title: str
    payload: str
    """Plain text, to be sent back as if it were typed."""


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
    intent: str = "question"
    awaits: Awaited = ""
    """What the reply asks for, if it asks something back."""
    handled: bool = True
    """False when the message is one for another assistant, such as an order to set a timer."""
    rejects: bool = False
    """Whether the message said that the last answer was wrong."""
    corrects: str = ""
    """The earlier question that was misread or declined, if `answer` is what the user then steered it to."""

    def details(self) -> dict[str, Any]:
        """All but the text, the buttons and the context, as the REST route gives it in `custom`."""
        details = self.answer.to_json() if self.answer else {}
        details |= {"language": self.language, "spoken": self.spoken, "intent": self.intent}
        links = [asdict(link) for link in self.links]
        optional: dict[str, Any] = {"explanation": self.explanation, "links": links, "awaits": self.awaits}
        optional |= {"rejects": self.rejects, "corrects": self.corrects}
        details |= {name: value for name, value in optional.items() if value}
        return details if self.handled else {**details, "handled": False}
