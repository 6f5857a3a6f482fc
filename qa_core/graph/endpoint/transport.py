"""HTTP to one service, as a polite client with a deadline would speak it."""

from __future__ import annotations

import html
import os
import re
import threading
import time
import zlib
from collections import deque
from collections.abc import Callable, Mapping, Sequence
from concurrent.futures import FIRST_EXCEPTION, wait
from dataclasses import dataclass
from email.utils import parsedate_to_datetime
from functools import cache
from http import HTTPStatus
from importlib import metadata
from typing import TypeVar
from urllib.parse import urlsplit
from urllib.request import Request

from urllib3 import BaseHTTPResponse, exceptions

from qa_core.background import in_background
from qa_core.errors import GraphUnavailableError, InputError
from qa_core.graph.deadline import OUT_OF_TIME, check, deadline, remaining
from qa_core.graph.endpoint.connections import Connections

CONTACT = "CAUSERIE_CONTACT"
CONNECTIONS = 8
MAX_BYTES = 64 << 20

_MINUTE = 60
_TRIES = 3
_BACK_OFF = 0.25
_LONGEST_PAUSE = 3600
_BUSY = (429, 502, 503)
_DEADLOCK = b"Virtuoso 40001"  # it numbers each IRI that is new to it, so even two readers can deadlock

T = TypeVar("T")


class RefusedError(GraphUnavailableError):
    """The service replied, with an error."""

    def __init__(self, message: str, reply: Reply) -> None:
        super().__init__(message)
        self.reply = reply


@dataclass(frozen=True, slots=True)
class Reply:
    status: int
    headers: Mapping[str, str]
    body: bytes


@cache
def _version() -> str:
    try:
        return "/" + metadata.version("causerie")
    except metadata.PackageNotFoundError:
        return ""


def agent() -> str:
    """Wikimedia wants a name, a version and a way to reach whoever runs the client, and throttles those with none."""
    contact = " ".join(os.environ.get(CONTACT, "").split())
    if not re.fullmatch(r"[ -'*-~]{0,200}", contact):
        raise InputError(f"{CONTACT} must be an e-mail address or a URL, in ASCII and with no brackets")
    return f"Causerie{_version()} ({contact or 'question answering over RDF'})"


class Transport:
    """Sends requests, at least `interval` seconds apart, and allows each `timeout` seconds in all.

    After `errors` failures within a minute, it sends nothing until the first of them is a minute old.
    """

    def __init__(
        self, url: str, timeout: float, interval: float = 0.0, connections: int = CONNECTIONS, errors: int = 0
    ) -> None:
        self.name = urlsplit(url).netloc  # the rest of an address may hold a key
        self.timeout = timeout
        self.requests = 0
        self._interval = interval
        self._next_turn = 0.0
        self._lock = threading.Lock()
        self._failures: deque[float] = deque(maxlen=errors)
        self._agent = agent()
        self._kept = Connections(connections)
        self._connections = threading.Semaphore(connections)

    def together(self, tasks: Sequence[Callable[[], T]], patience: int = 1) -> list[T]:
        """Run tasks that call `send`, in parallel and under one deadline. If one fails, all do."""
        with deadline(patience * self.timeout):
            futures = [in_background(task) for task in tasks]
            done, waiting = wait(futures, remaining(), FIRST_EXCEPTION)
        for future in done:
            future.result()
        if waiting:
            raise GraphUnavailableError(OUT_OF_TIME)
        return [future.result() for future in futures]

    def send(self, request: Request) -> Reply:
        """The whole reply. A busy service is asked again, when it says it may be, if there is time."""
        request.add_header("Accept-Encoding", "gzip")
        request.add_header("User-Agent", self._agent)
        for attempt in range(_TRIES):
            if not self._connections.acquire(timeout=remaining()):
                raise GraphUnavailableError(OUT_OF_TIME)
            try:
                reply = self._exchange(request)
            finally:
                self._connections.release()
            if reply.status not in _BUSY and not reply.body.startswith(_DEADLOCK):
                break
            pause = _retry_after(reply.headers.get("Retry-After", ""), _BACK_OFF * 2**attempt)
            with self._lock:
                self._next_turn = max(self._next_turn, time.monotonic() + pause)
        if reply.status >= HTTPStatus.MULTIPLE_CHOICES:
            self.failed()
            raise RefusedError(f"{self.name} replied {reply.status}{_excerpt(reply)}", reply)
        return reply

    def failed(self) -> None:
        """Count an error against the service's allowance."""
        with self._lock:
            self._failures.append(time.monotonic())
            if self._failures and len(self._failures) == self._failures.maxlen:
                self._next_turn = max(self._next_turn, self._failures[0] + _MINUTE)

    def _exchange(self, request: Request) -> Reply:
        self._wait_for_turn()
        check()
        try:
            response = self._kept.open(request, remaining() or self.timeout)
            try:
                return Reply(response.status, response.headers, self._read(response))
            except BaseException:
                response.close()  # What is left of this reply must not be read as the next one.
                raise
            finally:
                response.release_conn()
        except (OSError, exceptions.HTTPError, zlib.error, ValueError) as error:
            cause = error.__cause__ or error
            if isinstance(cause, TimeoutError) or isinstance(error, exceptions.ReadTimeoutError):
                raise GraphUnavailableError(OUT_OF_TIME) from error
            reason = getattr(cause, "strerror", None) or type(cause).__name__
            raise GraphUnavailableError(f"{self.name} could not be reached: {reason}") from error

    def _wait_for_turn(self) -> None:
        with self._lock:
            now = time.monotonic()
            pause = max(0.0, self._next_turn - now)
            if pause and pause >= (remaining() or 0):
                raise GraphUnavailableError(f"{self.name} is busy, and asks to be left alone for {pause:.0f} s")
            self._next_turn = now + pause + self._interval
            self.requests += 1
        time.sleep(pause)

    def _read(self, response: BaseHTTPResponse) -> bytes:
        packed = response.headers.get("Content-Encoding") == "gzip"
        unpack, body = zlib.decompressobj(zlib.MAX_WBITS | 16), bytearray()
        while chunk := response.read1(1 << 16, decode_content=False):
            body += unpack.decompress(chunk, MAX_BYTES + 1) if packed else chunk
            if len(body) > MAX_BYTES:
                raise GraphUnavailableError(f"{self.name} sent more than {MAX_BYTES >> 20} MB")
            check()
        return bytes(body)


def _retry_after(value: str, default: float) -> float:
    """The seconds to wait. The header holds either them or a date."""
    try:
        seconds = float(value) if value.strip().isdecimal() else parsedate_to_datetime(value).timestamp() - time.time()
    except (ValueError, OverflowError):
        return default
    return min(max(seconds, 0.0), _LONGEST_PAUSE)


def _excerpt(reply: Reply) -> str:
    """The first words of an error page, as one line. A refusal of credentials may quote them, so it is left out."""
    if reply.status in (HTTPStatus.UNAUTHORIZED, HTTPStatus.FORBIDDEN):
        return ""
    text = html.unescape(re.sub(r"<[^<>]*>", " ", reply.body[:2000].decode(errors="replace")))
    first = next((line for line in text.splitlines() if line.strip()), "")
    words = "".join(filter(str.isprintable, " ".join(first.split())))[:160]
    return f": {words}" if words else ""
