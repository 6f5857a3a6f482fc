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


def _fields(body: bytes, wanted: str) -> dict[str, Any]:
    try:
        fields = json.loads(body)
    except (ValueError, RecursionError) as error:
        raise InputError(f"the body is not valid JSON: {error}") from error
    if not isinstance(fields, dict):
        raise InputError(f"the body must be a JSON object with {wanted}")
    return fields


def _read(body: bytes) -> tuple[str, str, dict[str, Any]]:
    fields = _fields(body, "'sender' and 'message'")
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

    @app.post("/feedback")
    async def feedback(request: Request) -> HTTPResponse:
        fields = _fields(request.body, "'sender', 'id' and 'mark'")
        sender, entry, mark = checked_sender(fields.get("sender")), fields.get("id"), fields.get("mark")
        if not (isinstance(entry, str) and entry.isprintable()):
            raise InputError("'id' must be the string that the reply has in 'custom'")
        if mark not in ("good", "bad"):
            raise InputError("'mark' must be good or bad")
        if await bot.mark("rest", sender, entry, mark == "good"):
            return response.json({"recorded": True})
        return response.json({"error": "this sender has no answer with that id, or the feedback log is off"}, 404)

    @app.get("/openapi.yml")
    async def openapi(request: Request) -> HTTPResponse:
        return response.raw(OPENAPI.read_bytes(), content_type="application/yaml")
