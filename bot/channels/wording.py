"""What Telegram and Slack share in putting a reply into words that fit."""

import re
from typing import Any

from bot.channels.base import Link, Reply
from qa_core import lang

MARKS = ("good", "bad")


def known_language(tag: str | None) -> str:
    """The language to use for a tag such as "fr-CA": English unless it is one of ours."""
    language = (tag or "").partition("-")[0].lower()
    return language if language in lang.LANGUAGES else "en"


def phrases(language: str) -> Any:
    return lang.data(language, "channels")


def web_links(reply: Reply) -> list[Link]:
    """The links that are safe to offer. An IRI can have any scheme."""
    return [link for link in reply.links if re.fullmatch(r"https?://\S+", link.url, re.IGNORECASE)]


def length(text: str) -> int:
    """The length as the platforms count it, in UTF-16 units: an emoji is two."""
    return len(text.encode("utf-16-le", "surrogatepass")) // 2


def split(text: str, limit: int) -> list[str]:
    """Pieces no longer than the limit, each ended at a line's end if possible, else after a comma or a word."""
    pieces = []
    text = text.strip()
    while text:
        end = limit
        while (excess := length(text[:end]) - limit) > 0:
            end -= (excess + 1) // 2
        if end < len(text):
            breaks = (text.rfind(mark, end // 2, end) for mark in ("\n", ", ", " "))
            end = next((found + 1 for found in breaks if found >= 0), end)
        pieces.append(text[:end].rstrip())
        text = text[end:].lstrip()
    return pieces
