"""The REST route for audio: a recording in, and the same messages out as for a typed question."""

import logging

from sanic import Request, Sanic
from sanic.response import HTTPResponse, json

from bot.channels.base import Bot
from bot.server.rest import checked_sender
from bot.speech.errors import BusyError, RefusedError
from bot.speech.hearing import answer, hear
from bot.speech.models import chosen
from bot.speech.recogniser import MAX_BYTES
from qa_core.errors import CauserieError
from qa_core.lang import LANGUAGES

_STATUS = {"empty": 400, "not_audio": 415, "too_long": 413, "too_big": 413}

logger = logging.getLogger(__name__)


def attach(app: Sanic, bot: Bot) -> None:
    @app.post("/webhooks/rest/audio", ctx_max_bytes=MAX_BYTES)
    async def audio(request: Request) -> HTTPResponse:
        sender, language = checked_sender(request.args.get("sender")), request.args.get("lang")
        if language is not None and language not in LANGUAGES:
            return _error(400, f"'lang' must be {' or '.join(LANGUAGES)}")
        try:
            chosen()
        except CauserieError as error:
            return _error(501, str(error))

        try:
            heard = await hear(_recording(request), language)
        except RefusedError as error:
            return _error(_STATUS[error.reason], error.wording(language))
        except BusyError as error:
            return _error(503, error.wording(language), {"Retry-After": "5"})
        except CauserieError as error:
            # The cause names the server's folders, so it is for the log.
            logger.error("%s", error)
            return _error(503, "speech recognition failed; the server's log has the cause")
        replies = await answer(bot, "rest", sender, heard, language)
        return json([reply.to_message(sender) for reply in replies])


def _recording(request: Request) -> bytes:
    """The body, or the file in it if it is a form."""
    if request.content_type.startswith("multipart/form-data") and request.files:
        return request.files.get(next(iter(request.files))).body
    return request.body


def _error(status: int, reason: str, headers: dict[str, str] | None = None) -> HTTPResponse:
    return json({"error": reason}, status, headers)
