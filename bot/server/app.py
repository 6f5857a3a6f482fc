"""Puts the ways in on one Sanic app, and serves it until it is stopped."""

from __future__ import annotations

import asyncio
import json
import logging
import socket
from typing import Any

from sanic import HTTPResponse, Request, Sanic, response
from sanic.exceptions import SanicException

from bot import protocols, web
from bot.channels import slack, telegram
from bot.runtime.rasa_bot import RasaBot
from bot.server import hints, rest
from bot.server.guard import Guard
from bot.speech import routes, wyoming
from qa_core.errors import CauserieError, InputError

logger = logging.getLogger(__name__)


def build(bot: RasaBot, guard: Guard, pictures: bool = False) -> Sanic:
    app = Sanic("causerie", configure_logging=False, dumps=json.dumps)
    # A first message may have to wait for the model to be trained.
    app.config.update(RESPONSE_TIMEOUT=600, REQUEST_TIMEOUT=30, KEEP_ALIVE_TIMEOUT=75, MOTD=False)
    app.ctx.pictures = pictures
    app.add_signal(lambda request, route, **_: guard.check(request, route), "http.routing.after")
    app.error_handler.add(Exception, _error)

    @app.get("/health")
    async def health(request: Request) -> HTTPResponse:
        parts = await bot.health()
        status = next((state for state in parts.values() if state != "ok"), "ok")
        return response.json({"status": status, **parts}, 200 if status == "ok" else 503)

    for way_in in (rest, hints, routes, web, protocols, telegram, slack, wyoming):
        way_in.attach(app, bot)
    return app


def _error(request: Request, error: Exception) -> HTTPResponse:
    if isinstance(error, SanicException):
        return response.json({"error": str(error)}, error.status_code, getattr(error, "headers", None))
    if isinstance(error, CauserieError):
        return response.json({"error": str(error)}, 400 if isinstance(error, InputError) else 503)
    if not isinstance(error, asyncio.CancelledError):  # the client left
        logger.error("A request failed.", exc_info=error)
    return response.json({"error": "the server failed; its log has the cause"}, 500)


async def serve(bot: RasaBot, guard: Guard, listener: socket.socket, pictures: bool) -> None:
    """Listen at once, so that `/health` can say that the bot is starting."""
    app = build(bot, guard, pictures)
    server: Any = await app.create_server(
        sock=listener, access_log=False, return_asyncio_server=True, asyncio_server_kwargs={"start_serving": False}
    )
    await server.startup()
    await server.before_start()
    await server.start_serving()
    try:
        await server.after_start()
        await bot.started()
        host, port = listener.getsockname()[:2]
        logger.info("Causerie is ready at http://%s:%d", f"[{host}]" if ":" in host else host, port)
        await asyncio.Event().wait()
    finally:
        server.close()
        await bot.drain()
        await server.before_stop()
        await server.after_stop()
