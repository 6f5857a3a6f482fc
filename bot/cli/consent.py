"""From the starter graph to a public service, once the person at the terminal has said yes."""

from __future__ import annotations

import json
import sys
from collections.abc import Awaitable, Callable, Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from bot.channels.base import Reply
from bot.cli.options import report
from qa_core import lang
from qa_core.folders import data_folder
from qa_core.graph.sources import SERVICES

if TYPE_CHECKING:
    from bot.runtime.rasa_bot import RasaBot

FORMAT = 1


class Offer:
    """Made once in a conversation, and only at a terminal whose user named no graph."""

    def __init__(self, graph: str | None, language: str | None) -> None:
        self._open = graph is None and _is_terminal()
        self._language = language or lang.LANGUAGES[0]
        self._service = _kept() if self._open else None
        self._unkept = False

    async def resume(self, bot: RasaBot) -> None:
        """Go on with the choice that was kept, and say so."""
        if self._service:
            self._open = False
            await bot.add_graph(self._service)
            self._say("using")

    async def accepted(self, bot: RasaBot, replies: Sequence[Reply]) -> bool:
        """Make the offer if these replies lack an answer. If this is true, the question is to be asked again."""
        if not (self._open and replies and _lacks(replies[0])):
            return False
        self._open, self._language = False, replies[0].language
        self._say("offer")
        key = await _key()
        self._service = next((service for service in SERVICES if service[0] == key), None)
        if self._service is None:
            self._say("refused")
            return False
        self._say("asking")
        self._unkept = True
        if cause := await bot.add_graph(self._service, now=True):
            report(f"causerie: {cause}")
        return not cause

    async def after(
        self, bot: RasaBot, replies: Sequence[Reply], ask: Callable[[], Awaitable[Sequence[Reply]]]
    ) -> None:
        """Follow a turn's replies, once shown, with whichever offer is due. `ask` takes and shows the turn again."""
        if await self.accepted(bot, replies):
            replies = await ask()
        await self._keep(replies)

    async def _keep(self, replies: Sequence[Reply]) -> None:
        """Once the service has given an answer, offer to use it next time."""
        if not (self._unkept and any(reply.custom.get("graph") for reply in replies)):
            return
        self._unkept = False
        self._say("keep")
        if await _key() in list(lang.data(self._language, "graphs")["keep_keys"]):
            try:
                _path().write_text(json.dumps({"format": FORMAT, "graph": self._service}) + "\n", encoding="utf-8")
            except OSError as error:
                report(f"Cannot write {_path()}: {error.strerror}.")
            else:
                self._say("kept")

    def _say(self, name: str) -> None:
        report(lang.data(self._language, "graphs")[name].format(graph=SERVICES.get(self._service or ""), path=_path()))


def _lacks(reply: Reply) -> bool:
    """Whether a larger graph might answer. A question in lower case about unknown things is not even understood."""
    status, question = reply.custom.get("status"), str(reply.custom.get("question", ""))
    is_question = reply.custom.get("handled", True) and len(question.split()) > 1
    return status == "no_answer" or (status == "not_understood" and is_question)


def _is_terminal() -> bool:
    return sys.stdin.isatty() and sys.stdout.isatty()


def _path() -> Path:
    return data_folder() / "consent.json"


def _kept() -> str | None:
    """A file that cannot be read is no consent."""
    try:
        document = json.loads(_path().read_bytes())
        if document["format"] == FORMAT and document["graph"] in SERVICES:
            return str(document["graph"])
    except FileNotFoundError:
        return None
    except (OSError, ValueError, LookupError, TypeError):
        pass
    report(f"{_path()} is not a choice of graph in format {FORMAT}, so it is ignored.")
    return None


async def _key() -> str:
    """The next key that is pressed. What was typed while waiting is dropped: it is no answer to what is asked now."""
    import termios

    from prompt_toolkit import PromptSession
    from prompt_toolkit.input import create_input
    from prompt_toolkit.input.typeahead import clear_typeahead
    from prompt_toolkit.key_binding import KeyBindings

    termios.tcflush(sys.stdin, termios.TCIFLUSH)
    keyboard, keys = create_input(), KeyBindings()
    clear_typeahead(keyboard)
    for name in ("<any>", "enter", "escape"):
        keys.add(name, eager=True)(lambda event: event.app.exit(event.data.lower()))
    session: PromptSession[str] = PromptSession("? ", key_bindings=keys, input=keyboard)
    try:
        return await session.prompt_async()
    except (EOFError, KeyboardInterrupt):
        return ""
