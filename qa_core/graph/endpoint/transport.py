"""HTTP to one service, as a polite client with a deadline would speak it."""

from __future__ import annotations

import html
import re
import threading
import time
import zlib
from collections.abc import Callable, Sequence
from concurrent.futures import FIRST_EXCEPTION, wait
from dataclasses import dataclass
from email.message import Message
from email.utils import parsedate_to_datetime
from http import HTTPStatus
from http.client import HTTPException, HTTPResponse
from importlib import metadata
from typing import IO, Any, TypeVar
from urllib.error import HTTPError, URLError
from urllib.parse import urlsplit
from urllib.request import HTTPRedirectHandler, Request, build_opener

from qa_core.background import in_background
from qa_core.errors import GraphUnavailableError
from qa_core.graph.deadline import OUT_OF_TIME, check, deadline, remaining

CONNECTIONS = 8
MAX_BYTES = 64 << 20

_TRIES = 3
_BACK_OFF = 0.25
_LONGEST_PAUSE = 3600
_BUSY = (429, 502, 503)
_DEADLOCK = b"Virtuoso 40001"  # it numbers each IRI that is new to it, so even two readers can deadlock

T = TypeVar("T")


class RefusedError(GraphUnavailableError):
    """The service replied, with an error."""


@dataclass(frozen=True, slots=True)
class Reply:
    status: int
    headers: Message
    body: bytes


def agent() -> str:
    try:
        version = "/" + metadata.version("causerie")
    except metadata.PackageNotFoundError:
        version = ""
    return f"Causerie{version} (question answering over RDF)"


class _Redirects(HTTPRedirectHandler):
    """Unlike urllib's own handler, it keeps a posted query, and does not pass credentials to another server."""

    http_error_308 = HTTPRedirectHandler.http_error_302

    def redirect_request(self, req: Request, fp: IO[bytes], code: int, msg: str, headers: Any, newurl: str) -> Any:
        old, new = urlsplit(req.full_url), urlsplit(newurl)
        if new.scheme not in ("https", old.scheme):
            return None
        upgraded = new.hostname == old.hostname and not (new.port or old.port)
        kept = dict(req.headers)
        if (new.scheme, new.netloc) != (old.scheme, old.netloc) and not upgraded:
            kept.pop("Authorization", None)
        return Request(newurl, req.data, kept)


class Transport:
    """Sends requests, at least `interval` seconds apart, and allows each `timeout` seconds in all."""

    def __init__(self, url: str, timeout: float, interval: float = 0.0) -> None:
        self.name = urlsplit(url).netloc  # the rest of an address may hold a key
        self.timeout = timeout
        self.requests = 0
        self._interval = interval
        self._next_turn = 0.0
        self._lock = threading.Lock()
        self._opener = build_opener(_Redirects)
        self._connections = threading.Semaphore(CONNECTIONS)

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
            raise RefusedError(f"{self.name} replied {reply.status}{_excerpt(reply)}")
        return reply

    def _exchange(self, request: Request) -> Reply:
        self._wait_for_turn()
        check()
        try:
            try:
                response = self._opener.open(request, timeout=remaining() or self.timeout)
            except HTTPError as error:
                response = error
            with response:
                return Reply(response.status, response.headers, self._read(response))
        except (OSError, HTTPException, zlib.error, ValueError) as error:
            cause = error.reason if isinstance(error, URLError) else error
            if isinstance(cause, TimeoutError):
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

    def _read(self, response: HTTPResponse) -> bytes:
        packed = response.headers.get("Content-Encoding") == "gzip"
        unpack, body = zlib.decompressobj(zlib.MAX_WBITS | 16), bytearray()
        while chunk := response.read1(1 << 16):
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
