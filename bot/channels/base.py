"""What a way in may ask of the bot, and what it gets back."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import asdict, dataclass, field
from typing import Any, Protocol

from bot.display import Display
from qa_core.dialogue import Button, Link

__all__ = ["Bot", "Button", "Link", "Reply"]


@dataclass(frozen=True, slots=True)
class Reply:
    """One message from the bot. All of its text is plain, and each channel escapes it in its own way."""

    text: str
    spoken: str
    language: str
    buttons: tuple[Button, ...] = ()
    links: tuple[Link, ...] = ()
    custom: Mapping[str, Any] = field(default_factory=dict)
    """The answer's JSON and its `explanation`, if there is an answer; `fault` if the turn could not be taken."""

    @classmethod
    def from_message(cls, message: Mapping[str, Any]) -> Reply:
        """Read a message as Rasa's REST channel writes it."""
        custom = message["custom"]
        return cls(
            text=message["text"],
            spoken=custom.get("spoken") or message["text"],
            language=custom["language"],
            buttons=tuple(Button(**button) for button in message.get("buttons", ())),
            links=tuple(Link(**link) for link in custom.get("links", ())),
            custom=custom,
        )

    @property
    def handled(self) -> bool:
        """False for an order that is meant for another assistant."""
        return self.custom.get("handled") is not False

    @property
    def awaits(self) -> str:
        """What the reply asks the user for, if anything: a "choice", a "name" or to take a "suggestion"."""
        return self.custom.get("awaits", "")

    @property
    def display(self) -> Display:
        return Display.of(self.text, self.custom)

    def to_message(self, recipient: str) -> dict[str, Any]:
        """The message as Rasa's REST channel writes it."""
        custom = {**self.custom, "language": self.language, "spoken": self.spoken}
        message: dict[str, Any] = {"recipient_id": recipient, "text": self.text, "custom": custom}
        display = self.display
        if display.table or display.card:
            custom["caption"] = display.caption
        if display.chart:
            custom["chart"] = asdict(display.chart)
        if self.links:
            custom["links"] = [asdict(link) for link in self.links]
        if self.buttons:
            message["buttons"] = [asdict(button) for button in self.buttons]
        return message


class Bot(Protocol):
    async def say(
        self,
        channel: str,
        sender: str,
        text: str,
        *,
        spoken: bool = False,
        alternatives: Sequence[str] = (),
        language: str | None = None,
    ) -> list[Reply]:
        """Take one turn of the conversation that `sender` holds on `channel`. A `language` overrides detection.

        It does not raise: when the bot is busy or a part of it is down, the reply says so.
        """

    async def ask(self, question: str, language: str | None = None) -> dict[str, Any]:
        """The answer to one question, as JSON, outside any conversation."""

    async def mark(self, channel: str, sender: str, answer: str, good: bool) -> bool:
        """Record a judgement on the reply whose `custom["id"]` is `answer`. False unless it was to this sender."""

    async def examples(self, language: str, count: int) -> list[str]:
        """Questions that the graph answers."""

    async def complete(self, text: str, language: str) -> list[dict[str, Any]]:
        """The names that a half-typed question may end with: each one's `start`, `name` and `kind`."""
