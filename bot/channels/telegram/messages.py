"""Writes a reply as Telegram's messages. They have no parse mode, so nothing in a label is markup."""

import re
from typing import Any

from bot.channels.base import Reply
from bot.channels.wording import length, split, web_links

_LIMIT = 4096
_MENTION = re.compile(r"(?<!\w)@\w{3,}", re.ASCII)


def write(reply: Reply) -> list[dict[str, Any]]:
    """The parameters of each `sendMessage`. The buttons go under the last."""
    links = "\n".join(f"{link.title}: {link.url}" for link in web_links(reply))
    messages: list[dict[str, Any]] = [
        {"text": text, "entities": _muted(text), "link_preview_options": {"is_disabled": True}}
        for text in split(f"{reply.text}\n\n{links}", _LIMIT)
    ]
    if messages and reply.buttons:
        rows = [[{"text": button.title, "callback_data": button.payload}] for button in reply.buttons]
        messages[-1]["reply_markup"] = {"inline_keyboard": rows}
    return messages


def _muted(text: str) -> list[dict[str, Any]]:
    """Telegram notifies an "@name" even in plain text, unless it is marked as code."""
    return [
        {"type": "code", "offset": length(text[: found.start()]), "length": len(found[0])}
        for found in _MENTION.finditer(text)
    ]
