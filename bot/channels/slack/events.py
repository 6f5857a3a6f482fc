"""Reads what Slack sends, and keeps what a person addressed to the bot. Both transports carry the same payloads."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from bot.channels.wording import MARKS, known_language

# Any other subtype is an edit, a deletion, a bot's message or a notice.
_WRITTEN = (None, "file_share", "thread_broadcast")
_REFERENCE = re.compile(r"<(?:[^<>|]*\|)?([^<>]*)>")
# Not the middle of "10:30:45" or of "urn:isbn:1".
_SHORTCODE = re.compile(r"(?:(?<!\w)|(?=:[0-9]*[a-z])):([a-z0-9_+'-]+):(?!\w)")

Json = Mapping[str, Any]


@dataclass(frozen=True, slots=True)
class Press:
    message: Json
    asker: str
    language: str
    block: str
    mark: str | None
    """One of `MARKS`, if the button judges the answer whose id it carries."""


@dataclass(frozen=True, slots=True)
class Incoming:
    id: str
    """The same for an event sent again, and for the two events that one mention can raise."""
    channel: str
    thread: str | None
    user: str
    text: str
    press: Press | None = None

    @property
    def conversation(self) -> str:
        """One in a user's direct messages, and one for each person in each thread of a channel."""
        return ":".join(filter(None, (self.channel, None if _is_direct(self.channel) else self.thread, self.user)))


def read(payload: Json, me: str) -> Incoming | None:
    """What the payload asks of the bot, whose user id is `me`, or None."""
    try:
        return _press(payload) if payload["type"] == "block_actions" else _message(payload["event"], me)
    except (KeyError, IndexError, TypeError, ValueError, AttributeError):
        return None


def _is_direct(channel: str) -> bool:
    return channel.startswith("D")


def _message(event: Json, me: str) -> Incoming | None:
    if event["type"] not in ("message", "app_mention") or event.get("subtype") not in _WRITTEN:
        return None
    if event.get("bot_id") or event["user"] in (me, "USLACKBOT"):
        return None
    channel, direct = event["channel"], _is_direct(event["channel"])
    text, mentions = re.subn(rf"<@{re.escape(me)}(?:\|[^>]*)?>[,:]?\s*", "", event["text"])
    if not (mentions or (direct and text.strip())):
        return None
    thread = event.get("thread_ts", None if direct else event["ts"])
    return Incoming(f"{channel}:{event['ts']}", channel, thread, event["user"], _as_typed(text, event))


def _as_typed(text: str, event: Json) -> str:
    """Undo Slack's markup: it makes "Amazon.com" a link and an emoji its name, and escapes three characters."""
    emoji = dict(_emoji(event.get("blocks", ())))
    text = _SHORTCODE.sub(lambda found: emoji.get(found[1], " "), _REFERENCE.sub(r"\1", text))
    return text.replace("&lt;", "<").replace("&gt;", ">").replace("&amp;", "&").strip()


def _emoji(elements: Iterable[Json]) -> Iterator[tuple[str, str]]:
    """The character for each name. A workspace's own emoji has none."""
    for element in elements:
        if element.get("type") == "emoji" and "unicode" in element:
            yield element["name"], "".join(chr(int(code, 16)) for code in element["unicode"].split("-"))
        yield from _emoji(element.get("elements", ()))


def _press(payload: Json) -> Incoming:
    action, message = payload["actions"][0], payload["message"]
    channel, user = payload["channel"]["id"], payload["user"]["id"]
    block = action["block_id"]
    asker, language, *_ = block.split(":")
    # A double click is two payloads, and one press.
    name = f"{channel}:{message['ts']}:{block} pressed by {user}"
    mark = action["action_id"] if action["action_id"] in MARKS else None
    press = Press(message, asker, known_language(language), block, mark)
    return Incoming(name, channel, message.get("thread_ts"), user, action["value"], press)
