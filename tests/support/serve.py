"""The real `causerie serve`, as a process. Rasa is slow to start, so the tests share one: the `served` fixture."""

import os
import re
import shutil
import socket
import subprocess
import time
import uuid
from collections.abc import Callable, Iterator, Mapping
from contextlib import suppress
from importlib.util import find_spec
from pathlib import Path
from typing import Any

import psutil
import pytest
import requests

from benchmarks.common import CAUSERIE, ROOT

PATIENCE = 300


def free_port() -> int:
    with socket.create_server(("127.0.0.1", 0)) as probe:
        return probe.getsockname()[1]


def wait_until(condition: Callable[[], Any], seconds: float = PATIENCE) -> Any:
    end = time.monotonic() + seconds
    while not (value := condition()):
        assert time.monotonic() < end, "it never happened"
        time.sleep(0.05)
    return value


def has_ended(process: psutil.Process) -> bool:
    with suppress(psutil.NoSuchProcess):
        return not process.is_running() or process.status() == psutil.STATUS_ZOMBIE
    return True


class Server:
    """`with Server(folder, "--graph", graph, env={...}) as server: server.wait_ready()`."""

    def __init__(self, folder: Path, *arguments: object, env: Mapping[str, str] | None = None) -> None:
        if not find_spec("rasa"):
            pytest.skip("Rasa is not installed")
        folder.mkdir(parents=True, exist_ok=True)
        self.log = folder / "serve.log"
        self.env = {**os.environ, "CAUSERIE_DATA": str(folder / "data"), **(env or {})}
        self._command = [*CAUSERIE, "serve", "--port", "0", *map(str, arguments)]
        self.url = ""

    def __enter__(self) -> "Server":
        with self.log.open("wb") as log:
            self.process = subprocess.Popen(self._command, cwd=ROOT, env=self.env, stdout=log, stderr=log)
        return self

    def __exit__(self, *_: object) -> None:
        self.process.terminate()
        try:
            self.process.wait(30)
        finally:
            self.process.kill()

    def wait_ready(self) -> "Server":
        def address() -> re.Match[str] | None:
            assert self.process.poll() is None, f"serve stopped:\n{self.log.read_text()}"
            return re.search(r"ready at (\S+)\n", self.log.read_text())

        self.url = wait_until(address)[1]
        return self

    @property
    def wyoming_port(self) -> int:
        return int(self.env["CAUSERIE_WYOMING"])

    def children(self) -> list[psutil.Process]:
        return psutil.Process(self.process.pid).children(recursive=True)

    def request(self, method: str, path: str, **options: Any) -> requests.Response:
        """A request that carries the server's token, if it has one."""
        token = self.env.get("CAUSERIE_TOKEN")
        options.setdefault("headers", {"Authorization": f"Bearer {token}"} if token else {})
        return requests.request(method, self.url + path, timeout=PATIENCE, **options)

    def health(self) -> requests.Response:
        return self.request("GET", "/health")

    def say(self, sender: str, message: str, **fields: Any) -> dict[str, Any]:
        """The one message that the bot replies with."""
        response = self.request("POST", "/webhooks/rest/webhook", json={"sender": sender, "message": message, **fields})
        assert response.status_code == 200, response.text
        [reply] = response.json()
        assert reply["recipient_id"] == sender
        return reply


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
    with Server(tmp_path_factory.mktemp("served"), "--rate-limit", 0, env=env) as server:
        yield server.wait_ready()
