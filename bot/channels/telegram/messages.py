"""Writes a reply as Telegram's messages. They have no parse mode, so nothing in a label is markup."""

import re
from collections.abc import Mapping, Sequence
from typing import Any

from rich.cells import cell_len

from bot.channels.base import Reply
from bot.channels.wording import MARKS, length, phrases, split, web_links
from bot.display import Display
from bot.display.tabular import Rows

MARK = re.compile(rf"/(?P<mark>{'|'.join(MARKS)}) (?P<answer>\S+)")
BY_TITLE = "/title "
"""Starts the data of a button whose words are too long to carry. They come back as its title."""

_LIMIT = 4096
_DATA_BYTES = 64
_MENTION = re.compile(r"(?<!\w)@\w{3,}", re.ASCII)
_ROWS = 20
_WIDEST = 42
"""Characters of a fixed-width font. A phone wraps a longer line, and so breaks the columns."""
_TABLE_LIMIT = 3000

Run = tuple[str, str | None]
"""Some text, and the type of entity that styles it."""


def write(reply: Reply, display: Display, *, pictures: bool = False) -> list[dict[str, Any]]:
    """The parameters of each `sendMessage`. The buttons go under the last."""
    links = "\n".join(f"{link.title}: {link.url}" for link in web_links(reply))
    body = _card(display.card) if display.card else _table(display.table, reply.language) if display.table else []
    runs = [(f"{display.caption}\n\n".lstrip(), None), *body, (f"\n\n{links}".rstrip(), None)]
    if body and length("".join(text for text, _ in runs)) <= _LIMIT:
        messages = [_message(runs)]
    else:
        messages = [_message([(text, None)]) for text in split(f"{reply.text}\n\n{links}", _LIMIT)]
    if pictures and display.card and display.card["picture"]:
        # As a preview, a picture that Telegram cannot fetch is left out, where a photo would fail the message.
        messages[-1]["link_preview_options"] = {"url": display.card["picture"], "show_above_text": True}
    if messages and (rows := _keyboard(reply)):
        messages[-1]["reply_markup"] = {"inline_keyboard": rows}
    return messages


def shows_whole(table: Rows) -> bool:
    return _fitting(table)[1] == len(table.entries)


def _message(runs: Sequence[Run]) -> dict[str, Any]:
    text, entities = "", []
    for part, style in runs:
        # Telegram notifies an "@name" even in plain text, unless it is marked as code, which cannot also be bold.
        mentions = [] if style == "pre" else [(found.start(), found[0], "code") for found in _MENTION.finditer(part)]
        for start, marked, kind in mentions or ([(0, part, style)] if style and part else []):
            entities.append({"type": kind, "offset": length(text + part[:start]), "length": length(marked)})
        text += part
    return {"text": text, "entities": entities, "link_preview_options": {"is_disabled": True}}


def _card(card: Mapping[str, Any]) -> list[Run]:
    runs: list[Run] = [(card["title"], "bold")]
    if card["summary"] or card["kind"]:
        runs.append((f"\n{card['summary'] or card['kind'].capitalize()}", None))
    for number, field in enumerate(card["fields"]):
        runs += [("\n" if number else "\n\n", None), (field["name"], "bold"), (f"  {field['value']}", None)]
    return runs


def _table(table: Rows, language: str) -> list[Run]:
    runs, shown = _fitting(table)
    note = phrases(language)["first_rows"].format(shown=shown, total=len(table.entries))
    return [*runs, (f"\n\n{note}", "italic")] if 0 < shown < len(table.entries) else runs


def _fitting(table: Rows) -> tuple[list[Run], int]:
    """The first rows and their number: in columns if those are narrow, or else a paragraph each."""
    lines = table.aligned(_ROWS)
    if max(map(cell_len, lines)) <= _WIDEST:
        return [("\n".join(lines), "pre")], min(_ROWS, len(table.entries))
    titles, *rows = table.labels(_ROWS // 2)
    runs: list[Run] = []
    for shown, (first, *others) in enumerate(rows):
        rest = "".join(f"\n{title}: {cell}" for title, cell in zip(titles[1:], others, strict=True) if cell)
        if sum(length(text) for text, _ in runs) + length(titles[0] + first + rest) > _TABLE_LIMIT:
            return runs, shown
        runs += [("\n\n" * bool(shown) + f"{titles[0]}: ", None), (first, "bold"), (rest, None)]
    return runs, len(rows)


def _keyboard(reply: Reply) -> list[list[dict[str, str]]]:
    rows = []
    for number, button in enumerate(reply.buttons):
        fits = len(button.payload.encode()) <= _DATA_BYTES
        title, data = (button.title, button.payload) if fits else (button.payload, f"{BY_TITLE}{number}")
        rows.append([{"text": title, "callback_data": data}])
    if answer := reply.custom.get("id"):
        rows.append([{"text": phrases(reply.language)[mark], "callback_data": f"/{mark} {answer}"} for mark in MARKS])
    return rows
