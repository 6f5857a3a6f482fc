import contextlib
import logging

import pytest

from bot.channels import connection
from support import slack, telegram
from support.ways_in import ScriptedBot, running

SECRETS = (telegram.TOKEN.partition(":")[2], slack.BOT_TOKEN, slack.APP_TOKEN, "made-up-ticket")


@pytest.fixture(autouse=True)
def no_secret_is_logged(caplog):
    """Whatever a test makes go wrong, and with every library at its most talkative."""
    caplog.set_level(logging.DEBUG)
    yield
    log = "\n".join(map(logging.Formatter().format, caplog.get_records("setup") + caplog.get_records("call")))
    assert not [secret for secret in SECRETS if secret in log]


@pytest.fixture
def problems(caplog):
    """Gives the lines logged so far as warnings or errors, with any traceback."""
    return lambda: [logging.Formatter().format(line) for line in caplog.records if line.levelno >= logging.WARNING]


@pytest.fixture
def bot():
    return ScriptedBot()


@pytest.fixture
def start(bot, monkeypatch):
    """Starts a way in with these variables, until the test ends, and gives the server's address."""
    monkeypatch.setattr(connection, "FIRST_PAUSE", 0.01)
    with contextlib.ExitStack() as servers:

        def start(way_in, environment, **more):
            for name, value in {**environment, **more}.items():
                monkeypatch.setenv(name, value)
            return servers.enter_context(running(bot, way_in.attach))

        start.stop = servers.close
        yield start
