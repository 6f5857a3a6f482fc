"""A real Redis on loopback."""

import shutil
import socket
import subprocess
from pathlib import Path

import pytest

from support.serve import free_port, wait_until


class RedisServer:
    """It keeps its address and its data from one `start` to the next."""

    PASSWORD = "open-sesame"

    def __init__(self, folder: Path) -> None:
        if not shutil.which("redis-server"):
            pytest.skip("Redis is not installed (apt install redis-server)")
        self._folder, self._port = folder, free_port()
        self.url = f"redis://:{self.PASSWORD}@127.0.0.1:{self._port}/0"

    def __enter__(self) -> "RedisServer":
        self.start()
        return self

    def __exit__(self, *_: object) -> None:
        self.kill()

    def start(self) -> None:
        options = f"--bind 127.0.0.1 --port {self._port} --requirepass {self.PASSWORD} --appendonly yes"
        self._process = subprocess.Popen(
            ["redis-server", *options.split()], cwd=self._folder, stdout=subprocess.DEVNULL
        )
        wait_until(self._listening)

    def kill(self) -> None:
        self._process.kill()
        self._process.wait()

    def _listening(self) -> bool:
        with socket.socket() as probe:
            return probe.connect_ex(("127.0.0.1", self._port)) == 0
