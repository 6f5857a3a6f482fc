"""Writes a reply as Slack's messages. Rich text is never read as markup, so a label cannot ping a channel."""

import html
from typing import Any

from bot.channels.base import Reply
from bot.channels.wording import split, web_links

_LIMIT = 3000
_BUTTON_LIMIT = 75

Block = dict[str, Any]


def write(reply: Reply, asker: str) -> list[dict[str, Any]]:
    """The arguments of each `chat.postMessage`. The links and the buttons go under the last."""
    messages = [plain(text) for text in split(reply.text, _LIMIT)]
    for last in messages[-1:]:
        last["blocks"] += [*_links(reply), *_buttons(reply, asker)]
    return messages


def plain(text: str) -> dict[str, Any]:
    return {
        "blocks": [{"type": "rich_text", "elements": [_section({"type": "text", "text": text})]}],
        # Notifications show this, and it is read as markup.
        "text": html.escape(text, quote=False),
        "mrkdwn": False,
        "unfurl_links": False,
        "unfurl_media": False,
    }


def _section(element: Block) -> Block:
    return {"type": "rich_text_section", "elements": [element]}


def _links(reply: Reply) -> list[Block]:
    items = [_section({"type": "link", "url": link.url, "text": link.title}) for link in web_links(reply)]
    bullets = {"type": "rich_text_list", "style": "bullet", "elements": items}
    return [{"type": "rich_text", "elements": [bullets]}] if items else []


def _buttons(reply: Reply, asker: str) -> list[Block]:
    buttons = [
        {
            "type": "button",
            "action_id": f"choice-{number}",
            "text": {"type": "plain_text", "text": _shortened(button.title), "emoji": False},
            "value": button.payload,
        }
        for number, button in enumerate(reply.buttons, 1)
    ]
    # A press comes back with its block's id, which so tells whose buttons they were.
    return [{"type": "actions", "block_id": f"{asker}:{reply.language}", "elements": buttons}] if buttons else []


def _shortened(title: str) -> str:
    """Cut from the middle, since what tells two choices apart is often at the end."""
    half = (_BUTTON_LIMIT - 1) // 2
    return title if len(title) <= _BUTTON_LIMIT else f"{title[:half]}…{title[-half:]}"
