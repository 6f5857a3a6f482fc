"""Slack, by Socket Mode or by the Events API. `manifest.yml` describes the app to Slack."""

import re

from sanic import Sanic

from bot.channels.base import Bot
from bot.channels.connection import address, run_while_serving
from bot.channels.slack.api import APP_TOKEN, BOT_TOKEN, Api
from bot.channels.slack.receiver import Receiver
from bot.channels.slack.responder import Responder
from qa_core.errors import InputError
from qa_core.secrets import secret

_SIGNING_SECRET = "CAUSERIE_SLACK_SIGNING_SECRET"


def attach(app: Sanic, bot: Bot) -> None:
    bot_token, app_token = _token(BOT_TOKEN, "xoxb-"), _token(APP_TOKEN, "xapp-")
    signing_secret = secret(_SIGNING_SECRET)
    if not (bot_token or app_token or signing_secret):
        return
    if not bot_token:
        raise InputError(f"Slack needs {BOT_TOKEN}, the Bot User OAuth Token")
    if not (app_token or signing_secret):
        raise InputError(f"Slack needs {APP_TOKEN} for Socket Mode, or {_SIGNING_SECRET} for the Events API")

    api = Api(address("CAUSERIE_SLACK_API", "https://slack.com/api"), bot_token)
    receiver = Receiver(api, Responder(api, bot, app.ctx.pictures), app_token)
    if signing_secret:
        app.add_route(receiver.webhook(signing_secret), "/webhooks/slack", methods=["POST"], name="slack")
    run_while_serving(app, receiver.run)


def _token(variable: str, prefix: str) -> str | None:
    """Slack's two tokens are easily swapped, and their prefixes tell."""
    token = secret(variable)
    if token and not re.fullmatch(rf"{prefix}[!-~]+", token):
        raise InputError(f"{variable} is not the right kind of token: that one starts with {prefix}")
    return token
