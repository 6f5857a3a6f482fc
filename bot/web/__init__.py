"""The web page: the files in `static/`, which talk to the REST routes like any other client."""

from collections.abc import Mapping
from pathlib import Path

from sanic import Request, Sanic
from sanic.response import HTTPResponse, json, raw

from bot import speech
from bot.channels.base import Bot
from qa_core import lang
from qa_core.settings import MAX_LENGTH

_FOLDER = Path(__file__).parent / "static"

# Not `mimetypes`, which on Windows may call a script plain text, and browsers then refuse to run it.
_TYPES = {".html": "text/html", ".css": "text/css", ".js": "text/javascript", ".svg": "image/svg+xml"}

_POLICY = (
    "default-src 'none'",
    *(f"{kind}-src 'self'" for kind in ("script", "style", "connect")),
    "base-uri 'none'",
    "form-action 'none'",
    "frame-ancestors 'none'",
    "require-trusted-types-for 'script'",  # no string can be assigned as HTML, even by mistake
)
_HEADERS: Mapping[str, str] = {
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "same-origin",
    "Cache-Control": "no-cache",
}


def attach(app: Sanic, bot: Bot) -> None:
    files = {path.name: path.read_bytes() for path in _FOLDER.iterdir() if path.suffix in _TYPES}
    pictures = "img-src 'self' https: http:" if app.ctx.pictures else "img-src 'self'"
    headers = {"Content-Security-Policy": "; ".join((*_POLICY, pictures)), **_HEADERS}

    def serve(name: str) -> HTTPResponse:
        if name not in files:
            return json({"error": "the page has no such file"}, 404)
        return raw(files[name], headers=dict(headers), content_type=f"{_TYPES[Path(name).suffix]}; charset=utf-8")

    @app.get("/")
    async def page(_: Request) -> HTTPResponse:
        return serve("index.html")

    @app.get("/static/<name>")
    async def page_file(_: Request, name: str) -> HTTPResponse:
        return json(_setup(app), headers=dict(headers)) if name == "setup.json" else serve(name)


def _setup(app: Sanic) -> dict[str, object]:
    return {
        "phrases": {language: lang.data(language, "web") for language in lang.LANGUAGES},
        "max_length": MAX_LENGTH,
        "pictures": app.ctx.pictures,
        "speech": speech.available(),
        "max_seconds": speech.MAX_SECONDS,
    }
