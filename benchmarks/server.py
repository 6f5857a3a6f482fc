"""The real `causerie serve` as a process, for benchmarks and tests to talk to."""

import os
import re
import socket
import subprocess
import time
from collections.abc import Callable, Mapping
from pathlib import Path
from typing import Any

import psutil
import requests
from typing_extensions import Self

from benchmarks.common import CAUSERIE, ROOT

PATIENCE = 180


def free_port() -> int:
    with socket.create_server(("127.0.0.1", 0)) as probe:
        return probe.getsockname()[1]


def wait_until(condition: Callable[[], Any], seconds: float = PATIENCE) -> Any:
    end = time.monotonic() + seconds
    while not (value := condition()):
        assert time.monotonic() < end, "it never happened"
        time.sleep(0.05)
    return value


class Server:
    """`with Server(folder, "--graph", graph, env={...}) as server: server.wait_ready()`."""

    def __init__(self, folder: Path, *arguments: object, env: Mapping[str, str] | None = None) -> None:
        folder.mkdir(parents=True, exist_ok=True)
        self.log = folder / "serve.log"
        self.env = {**os.environ, "CAUSERIE_DATA": str(folder / "data"), **(env or {})}
        self._command = [*CAUSERIE, "serve", "--port", "0", *map(str, arguments)]
        self.url = ""

    def __enter__(self) -> Self:
        with self.log.open("wb") as log:
            self.process = subprocess.Popen(self._command, cwd=ROOT, env=self.env, stdout=log, stderr=log)
        return self

    def __exit__(self, *_: object) -> None:
        self.process.terminate()
        try:
            self.process.wait(30)
        finally:
            self.process.kill()

    def wait_ready(self) -> Self:
        def address() -> re.Match[str] | None:
            assert self.process.poll() is None, f"serve stopped:\n{self.log.read_text()}"
            return re.search(r"ready at (\S+)\n", self.log.read_text())

        self.url = wait_until(address)[1]
        return self

    def children(self) -> list[psutil.Process]:
        return psutil.Process(self.process.pid).children(recursive=True)

    def workers(self) -> list[psutil.Process]:
        """The action server's processes, the first of which forked the others."""
        [first] = psutil.Process(self.process.pid).children()
        return [first, *(child for child in first.children() if child.cmdline() == first.cmdline())]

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
