"""The routes that tell a client what to ask: examples, and the names that a question may end with."""

from sanic import HTTPResponse, Request, Sanic, response

from bot.channels.base import Bot
from qa_core.errors import InputError
from qa_core.lang import LANGUAGES
from qa_core.settings import MAX_LENGTH

_COUNTS = {str(count): count for count in range(1, 21)}


def _language(code: object) -> str:
    if code not in (None, *LANGUAGES):
        raise InputError(f"'lang' must be {' or '.join(LANGUAGES)}")
    return str(code or LANGUAGES[0])


def attach(app: Sanic, bot: Bot) -> None:
    @app.get("/examples")
    async def examples(request: Request) -> HTTPResponse:
        if not (count := _COUNTS.get(request.args.get("count", "10"))):
            raise InputError(f"'count' must be from 1 to {len(_COUNTS)}")
        return response.json(await bot.examples(_language(request.args.get("lang")), count))

    # Not a GET, whose address would put what users type in a proxy's log.
    @app.post("/complete")
    async def complete(request: Request) -> HTTPResponse:
        fields = request.json if isinstance(request.json, dict) else {}
        text = fields.get("text")
        if not (isinstance(text, str) and len(text) <= MAX_LENGTH):
            raise InputError(f"'text' must be a string of at most {MAX_LENGTH} characters")
        return response.json(await bot.complete(text.encode(errors="replace").decode(), _language(fields.get("lang"))))
