"""Fixtures for the real `causerie serve`. Rasa is slow to start, so the tests share one: `served`."""

import shutil
import uuid
from collections.abc import Iterator
from contextlib import suppress
from importlib.util import find_spec
from typing import Any

import psutil
import pytest

from benchmarks import server
from benchmarks.server import free_port, wait_until

__all__ = ["Server", "free_port", "has_ended", "wait_until"]


def has_ended(process: psutil.Process) -> bool:
    with suppress(psutil.NoSuchProcess):
        return not process.is_running() or process.status() == psutil.STATUS_ZOMBIE
    return True


class Server(server.Server):
    def __enter__(self) -> "Server":
        if not find_spec("rasa"):
            pytest.skip("Rasa is not installed")
        return super().__enter__()

    @property
    def wyoming_port(self) -> int:
        return int(self.env["CAUSERIE_WYOMING"])


@pytest.fixture
def sender() -> str:
    """The name of a conversation that no other test holds."""
    return uuid.uuid4().hex


@pytest.fixture(scope="session")
def served_telegram() -> Iterator[Any]:
    """The stand-in for Telegram that `served` polls."""
    from support.telegram import TelegramStandIn

    with TelegramStandIn() as telegram:
        yield telegram


@pytest.fixture(scope="session")
def served_slack() -> Iterator[Any]:
    """The stand-in for Slack that `served` is connected to."""
    from support.slack import SlackStandIn

    with SlackStandIn() as slack:
        yield slack


@pytest.fixture(scope="session")
def served(tmp_path_factory: pytest.TempPathFactory, served_telegram: Any, served_slack: Any) -> Iterator[Server]:
    """`serve` on the starter graph, with every way in, no token and no rate limit."""
    env = {**served_telegram.environment, **served_slack.environment, "CAUSERIE_WYOMING": str(free_port())}
    if find_spec("faster_whisper") and shutil.which("espeak-ng"):
        from support.speech import whisper_model

        env["CAUSERIE_SPEECH_MODEL"] = str(whisper_model())
    with Server(tmp_path_factory.mktemp("served"), "--rate-limit", 0, env=env) as running:
        yield running.wait_ready()
