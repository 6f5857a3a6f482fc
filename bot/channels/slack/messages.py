"""Writes a reply as Slack's messages. Rich text is never read as markup, so a label cannot ping a channel."""

import html
from collections.abc import Mapping
from typing import Any

from bot.channels.base import Reply
from bot.channels.wording import MARKS, phrases, split, web_links
from bot.display import Display
from bot.display.tabular import Rows

_LIMIT = 3000
_BUTTON_LIMIT = 75
_ROWS = 20
_COLUMNS = 20
_CELL_LIMIT = 200
_TABLE_LIMIT = 9000
"""Characters in all of a table's cells."""

Block = dict[str, Any]


def write(reply: Reply, display: Display, asker: str, *, pictures: bool = False) -> list[dict[str, Any]]:
    """The arguments of each `chat.postMessage`. What is not text goes under the last."""
    messages = [plain(text) for text in split(display.caption, _LIMIT)]
    if display.card or (display.table and not messages):
        messages = messages or [plain(reply.text[:_LIMIT]) | {"blocks": []}]
    for last in messages[-1:]:
        last["blocks"] += [
            *(_card(display.card, pictures) if display.card else ()),
            *(_table(display.table, reply.language) if display.table else ()),
            *_links(reply),
            *_buttons(reply, asker),
            *_marks(reply, asker),
        ]
    return messages


def plain(text: str) -> dict[str, Any]:
    return {
        "blocks": [{"type": "rich_text", "elements": [_section(_text(text))]}],
        # Notifications show this, and it is read as markup.
        "text": html.escape(text, quote=False),
        "mrkdwn": False,
        "unfurl_links": False,
        "unfurl_media": False,
    }


def note(text: str) -> Block:
    return {"type": "context", "elements": [_unformatted(text)]}


def shows_whole(table: Rows) -> bool:
    return _cells(table) == table.labels(len(table.entries))


def _text(text: str, **style: bool) -> Block:
    return {"type": "text", "text": text} | ({"style": style} if style else {})


def _unformatted(text: str) -> Block:
    return {"type": "plain_text", "text": text, "emoji": False}


def _section(*elements: Block) -> Block:
    return {"type": "rich_text_section", "elements": list(elements)}


def _card(card: Mapping[str, Any], pictures: bool) -> list[Block]:
    title = _shortened(card["title"], 150)
    blocks: list[Block] = [{"type": "header", "text": _unformatted(title)}]
    picture = pictures and card["picture"]
    if lead := card["summary"] or card["kind"].capitalize() or (picture and title):
        blocks.append({"type": "section", "text": _unformatted(lead[:_LIMIT])})
    if picture:
        blocks[-1]["accessory"] = {"type": "image", "image_url": picture, "alt_text": title}
    fields = [_section(_text(f"{each['name']}  ", bold=True), _text(each["value"])) for each in card["fields"]]
    return blocks + [{"type": "rich_text", "elements": fields}] * bool(fields)


def _cells(table: Rows) -> list[list[str]]:
    """The titles, and as many rows as fit."""
    rows = [[_shortened(cell, _CELL_LIMIT) for cell in row[:_COLUMNS]] for row in table.labels(_ROWS)]
    while sum(len(cell) for row in rows for cell in row) > _TABLE_LIMIT:
        rows.pop()
    return rows


def _table(table: Rows, language: str) -> list[Block]:
    rows = _cells(table)
    block = {
        "type": "table",
        "column_settings": [
            {"align": "right"} if right else {"is_wrapped": True} for right in table.numeric[:_COLUMNS]
        ],
        # Slack refuses an empty cell.
        "rows": [[{"type": "raw_text", "text": cell or "–"} for cell in row] for row in rows],
    }
    shown, total = len(rows) - 1, len(table.entries)
    return [block, note(phrases(language)["first_rows"].format(shown=shown, total=total))][: 1 + (shown < total)]


def _links(reply: Reply) -> list[Block]:
    items = [_section({"type": "link", "url": link.url, "text": link.title}) for link in web_links(reply)]
    bullets = {"type": "rich_text_list", "style": "bullet", "elements": items}
    return [{"type": "rich_text", "elements": [bullets]}] if items else []


def _button(action: str, title: str, value: str) -> Block:
    return {"type": "button", "action_id": action, "text": _unformatted(_shortened(title)), "value": value}


def _buttons(reply: Reply, asker: str) -> list[Block]:
    buttons = [_button(f"choice-{number}", each.title, each.payload) for number, each in enumerate(reply.buttons, 1)]
    # A press comes back with its block's id, which so tells whose buttons they were.
    return [{"type": "actions", "block_id": f"{asker}:{reply.language}", "elements": buttons}] if buttons else []


def _marks(reply: Reply, asker: str) -> list[Block]:
    if not (answer := reply.custom.get("id")):
        return []
    buttons = [_button(mark, phrases(reply.language)[mark], answer) for mark in MARKS]
    return [{"type": "actions", "block_id": f"{asker}:{reply.language}:marks", "elements": buttons}]


def _shortened(title: str, limit: int = _BUTTON_LIMIT) -> str:
    """Cut from the middle, since what tells two choices apart is often at the end."""
    half = (limit - 1) // 2
    return title if len(title) <= limit else f"{title[:half]}…{title[-half:]}"
