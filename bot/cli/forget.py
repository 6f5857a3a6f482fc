"""`causerie forget`."""

from functools import partial
from typing import Annotated

import typer

from bot.runtime.feedback_log import FeedbackLog
from bot.runtime.storage import Storage, is_held_by
from qa_core.errors import InputError

_CHANNELS = ("rest", "slack", "telegram", "wyoming", "terminal")


def command(
    channel: Annotated[str | None, typer.Argument(help=f"{', '.join(_CHANNELS)}. The web page is 'rest'.")] = None,
    sender: Annotated[str | None, typer.Argument(help="The REST sender, or the user's ID on the platform.")] = None,
    everyone: Annotated[bool, typer.Option("--everyone", help="Erase every conversation.")] = False,
) -> None:
    """Erase what `serve` has stored about a user. It is safe while the server runs."""
    if everyone == bool(channel) or bool(channel) != bool(sender):
        raise InputError("give a channel and a sender, or else --everyone")
    if channel and channel not in _CHANNELS:
        raise InputError(f"the channel must be one of {', '.join(_CHANNELS)}")
    # The log first, which is a file here, so that it is erased even if Redis cannot be reached.
    if (log := FeedbackLog.if_present()) and (entries := log.erase(partial(is_held_by, channel, sender))):
        print(f"Erased {entries} {'entry' if entries == 1 else 'entries'} of the feedback log.")
    count = Storage.from_env().erase(channel, sender)
    print(f"Erased {count} conversation{'' if count == 1 else 's'}.")
