"""Telegram, by long polling or by webhook.

Rasa's own connector cannot run inside its server's loop, checks no secret and ignores voice notes, and the aiogram
that Rasa pins is older than webhook secrets. The few methods needed are called directly instead.
"""

import re

from sanic import Sanic

from bot.channels.base import Bot
from bot.channels.connection import address, run_while_serving
from bot.channels.telegram.api import TOKEN_VARIABLE, Api
from bot.channels.telegram.receiver import WEBHOOK_PATH, WEBHOOK_VARIABLE, Receiver
from bot.channels.telegram.responder import Responder
from qa_core.errors import InputError
from qa_core.secrets import secret


def attach(app: Sanic, bot: Bot) -> None:
    token, webhook = secret(TOKEN_VARIABLE), address(WEBHOOK_VARIABLE)
    if not token:
        if webhook:
            raise InputError(f"{WEBHOOK_VARIABLE} is set, but {TOKEN_VARIABLE} is not")
        return
    if not re.fullmatch(r"\d+:[\w-]+", token, re.ASCII):
        raise InputError(f"{TOKEN_VARIABLE} is not a bot token: @BotFather gives digits, a colon, then letters")

    api = Api(address("CAUSERIE_TELEGRAM_API", "https://api.telegram.org"), token)
    receiver = Receiver(
        api, Responder(api, bot, app.ctx.pictures), webhook and webhook.removesuffix(WEBHOOK_PATH) + WEBHOOK_PATH
    )
    if webhook:
        app.add_route(receiver.on_webhook, WEBHOOK_PATH, methods=["POST"], name="telegram")
    run_while_serving(app, receiver.run)
