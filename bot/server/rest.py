"""Rasa's REST channel, with its input checked."""

import json
from pathlib import Path
from typing import Any

from sanic import HTTPResponse, Request, Sanic, response

from bot.channels.base import Bot
from qa_core.errors import InputError
from qa_core.lang import LANGUAGES

OPENAPI = Path(__file__).with_name("openapi.yml")
_LONGEST_SENDER = 200


def checked_sender(sender: object) -> str:
    """The name of a conversation, as a caller gave it. A whole number stands for its digits."""
    if type(sender) is int:
        sender = str(sender)
    if sender is None:
        raise InputError("'sender' is missing")
    if not (isinstance(sender, str) and sender.isprintable() and 0 < len(sender) <= _LONGEST_SENDER):
        raise InputError(f"'sender' must be a string of 1 to {_LONGEST_SENDER} printable characters")
    return sender


def _read(body: bytes) -> tuple[str, str, dict[str, Any]]:
    try:
        fields = json.loads(body)
    except (ValueError, RecursionError) as error:
        raise InputError(f"the body is not valid JSON: {error}") from error
    if not isinstance(fields, dict):
        raise InputError("the body must be a JSON object with 'sender' and 'message'")
    sender, message, language = checked_sender(fields.get("sender")), fields.get("message"), fields.get("lang")
    if not isinstance(message, str):
        raise InputError("'message' is missing" if message is None else "'message' must be a string")
    if language not in (None, *LANGUAGES):
        raise InputError(f"'lang' must be {' or '.join(LANGUAGES)}")
    if not isinstance(spoken := fields.get("spoken", False), bool):
        raise InputError("'spoken' must be true or false")
    return sender, message, {"language": language, "spoken": spoken}


def attach(app: Sanic, bot: Bot) -> None:
    @app.post("/webhooks/rest/webhook")
    async def rest_webhook(request: Request) -> HTTPResponse:
        sender, message, options = _read(request.body)
        replies = await bot.say("rest", sender, message, **options)
        return response.json([reply.to_message(sender) for reply in replies])

    @app.get("/openapi.yml")
    async def openapi(request: Request) -> HTTPResponse:
        return response.raw(OPENAPI.read_bytes(), content_type="application/yaml")
