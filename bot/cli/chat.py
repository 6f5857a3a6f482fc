"""`causerie chat`."""

import sys
from collections.abc import AsyncIterator
from functools import partial

from bot.channels.base import Reply
from bot.cli.consent import Offer
from bot.cli.options import GraphOption, LangOption, batch_lines, printable, report
from bot.display.working import spinner
from bot.runtime import in_thread, require_rasa, run_until_stopped, running
from qa_core.errors import CauserieError


def command(graph: GraphOption = None, lang: LangOption = None) -> None:
    """Talk in the terminal. With piped input, answer each line and exit."""
    require_rasa()
    run_until_stopped(_talk(graph, lang))


async def _talk(graph: str | None, language: str | None) -> None:
    interactive = sys.stdin.isatty() and sys.stdout.isatty()
    failed = False
    async with running(graph) as bot:

        async def ask(line: str) -> list[Reply]:
            with spinner(line, language):
                replies = await bot.say("terminal", "user", line, language=language)
            for reply in replies:
                show(reply)
            return replies

        if interactive:
            report("Starting Rasa…")
        await bot.started()
        if interactive:
            report("Ask in English or in French. “help” or « aide » gives examples, and Ctrl-D quits.")
        offer = Offer(graph, language)
        await offer.resume(bot)
        async for line in _typed() if interactive else _piped():
            replies = await ask(line)
            failed |= any("fault" in each.custom or each.custom.get("status") == "unavailable" for each in replies)
            await offer.after(bot, replies, partial(ask, line))
            if interactive and line.strip().lower() in ("quit", "exit", "quitter"):
                break
    if failed and not interactive:
        raise CauserieError("some lines were not answered, because the graph or the action server failed")


async def _typed() -> AsyncIterator[str]:
    from prompt_toolkit import PromptSession

    session: PromptSession[str] = PromptSession("> ")
    while True:
        try:
            yield await session.prompt_async()
        except (EOFError, KeyboardInterrupt):
            return


async def _piped() -> AsyncIterator[str]:
    lines = batch_lines("-")
    while (line := await in_thread(lambda: next(lines, None))) is not None:
        yield line


def show(reply: Reply) -> None:
    """Print a reply, with what to type in place of each button."""
    lines = [reply.text]
    for button in reply.buttons:
        if button.title.casefold() == button.payload.casefold():
            lines.append(f"  > {button.payload}")
        elif button.title not in reply.text:
            lines.append(f"  {button.payload}. {button.title}")
    lines += [f"  {link.title}: {link.url}" for link in reply.links]
    print(printable("\n".join(lines)), flush=True)
