"""The files that go with a reply in Slack and Telegram."""

import asyncio
from typing import NamedTuple

from bot.channels.wording import phrases
from bot.display import Display, painting


class Attachment(NamedTuple):
    name: str
    content: bytes
    title: str
    is_picture: bool = False


async def attachments(display: Display, language: str, *, whole: bool) -> list[Attachment]:
    """The chart as a picture, and the table as CSV unless the message shows it `whole`."""
    found = []
    if chart := display.chart:
        picture = await asyncio.to_thread(painting.png, chart, language)
        found.append(Attachment("chart.png", picture, painting.title(chart, language), is_picture=True))
    if display.table and not whole:
        found.append(Attachment("answer.csv", display.table.csv(), phrases(language)["whole_table"]))
    return found
