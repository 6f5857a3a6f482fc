"""Reads Telegram's updates, and keeps those that are addressed to the bot."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Any

from bot.channels.telegram.messages import BY_TITLE, MARK
from bot.channels.wording import known_language, phrases

KINDS = ("message", "callback_query")

_COMMAND = re.compile(r"/(?P<name>\w+)(?:@(?P<bot>\w+))?(?:\s+(?P<rest>.*))?", re.DOTALL)

Json = Mapping[str, Any]


@dataclass(frozen=True, slots=True)
class Identity:
    id: int
    username: str


@dataclass(frozen=True, slots=True)
class Voice:
    file_id: str
    seconds: int
    size: int


@dataclass(frozen=True, slots=True)
class Press:
    id: str
    message: int
    user: int
    """Who pressed, where `Incoming.user` is who asked."""
    asked_as: int | None
    """The group or channel in whose name the question was asked, by an administrator who presses in their own."""
    mark: str | None
    """One of `MARKS`, if the button judges the answer whose id it carries."""
    kept: list[list[Json]]
    """The message's other rows of buttons, which outlast this press."""


@dataclass(frozen=True, slots=True)
class Incoming:
    chat: int
    user: int
    language: str
    """That of the user's app, for when there are no words to go by."""
    topic: int | None
    quote: int | None
    """In a group, the message that the answer replies to."""
    text: str = ""
    voice: Voice | None = None
    press: Press | None = None

    @property
    def conversation(self) -> str:
        """Each member of a group has their own, in each of its topics."""
        return ":".join(str(part) for part in (self.chat, self.topic and f"topic-{self.topic}", self.user) if part)


def read(update: Json, me: Identity) -> Incoming | None:
    """What the update asks of the bot, or None: for another kind of update, or talk among a group's members."""
    try:
        if "callback_query" in update:
            return _press(update["callback_query"])
        return _message(update["message"], me)
    except (KeyError, TypeError, AttributeError):
        return None


def _origin(message: Json, user: Json) -> Incoming:
    return Incoming(
        chat=message["chat"]["id"],
        user=user["id"],
        language=known_language(user.get("language_code")),
        topic=message["message_thread_id"] if message.get("is_topic_message") else None,
        quote=None if message["chat"]["type"] == "private" else message["message_id"],
    )


def _press(query: Json) -> Incoming:
    message = query["message"]
    question = message.get("reply_to_message", {})
    rows = message.get("reply_markup", {}).get("inline_keyboard", [])
    text, mark = query["data"], MARK.fullmatch(query["data"])
    if mark:
        text = mark["answer"]
    elif text.startswith(BY_TITLE):
        text = {row[0]["callback_data"]: row[0]["text"] for row in rows}[text]
    kept = [row for row in rows if bool(MARK.fullmatch(row[0]["callback_data"])) != bool(mark)]
    asked_as = question.get("sender_chat", {}).get("id")
    press = Press(query["id"], message["message_id"], query["from"]["id"], asked_as, mark and mark["mark"], kept)
    asker = question.get("from", query["from"])["id"]
    # Replying to the question again is what tells whose the next buttons are.
    return replace(
        _origin(message, query["from"]), user=asker, text=text, press=press, quote=question.get("message_id")
    )


def _message(message: Json, me: Identity) -> Incoming | None:
    # A group's anonymous administrators write through a bot account, with `sender_chat` set.
    if message["from"].get("is_bot") and "sender_chat" not in message:
        return None
    incoming = _origin(message, message["from"])
    private = message["chat"]["type"] == "private"
    text = message.get("text", message.get("caption", "")).strip()
    words, mentions = re.subn(rf"(?<![\w@])@{re.escape(me.username)}\b[,:]?\s*", "", text, flags=re.IGNORECASE)
    addressed = private or mentions or message.get("reply_to_message", {}).get("from", {}).get("id") == me.id

    if voice := message.get("voice"):
        note = Voice(voice["file_id"], voice["duration"], voice.get("file_size", 0))
        return replace(incoming, voice=note) if addressed else None
    if "text" not in message:
        return None
    commands = phrases(incoming.language)["commands"]
    if command := _COMMAND.fullmatch(text):
        name = command["name"].lower()
        ours = command["bot"].lower() == me.username.lower() if command["bot"] else addressed or name in commands
        question = command["rest"] if name == "ask" else None
        return replace(incoming, text=question or commands.get(name, commands["help"])["words"]) if ours else None
    return replace(incoming, text=words.strip() or commands["help"]["words"]) if addressed else None
