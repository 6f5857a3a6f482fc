"""Who may call the server, how often, and with how much. All of it is checked before a body is read."""

from __future__ import annotations

import hmac
import ipaddress
import math
import time
from collections import OrderedDict
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any
from urllib.parse import urlsplit

from sanic.exceptions import SanicException

if TYPE_CHECKING:
    from sanic import Request

MAX_BYTES = 64 * 1024
"""The largest body, unless a route sets `ctx_max_bytes`."""

_PLATFORM_BYTES = 1024 * 1024
# Slack and Telegram prove who they are in their own ways, and all of their users share a few addresses.
_PLATFORMS = ("webhooks/slack", "webhooks/telegram")
_PUBLIC = ("", "health", "openapi.yml")
_MOST_CLIENTS = 100_000


class Refusal(SanicException):
    def __init__(self, status: int, cause: str, headers: dict[str, str] | None = None) -> None:
        super().__init__(cause, status_code=status, quiet=True)
        self.headers = headers


def is_loopback(host: str) -> bool:
    try:
        return ipaddress.ip_address(host).is_loopback
    except ValueError:
        return host == "localhost"


class RateLimit:
    """A token bucket for each client, which holds a minute's worth of requests."""

    def __init__(self, per_minute: int) -> None:
        self._size = per_minute
        self._buckets: OrderedDict[str, tuple[float, float]] = OrderedDict()

    def wait(self, client: str, now: float) -> float:
        """Count a request. Gives 0 if it is allowed, or else the seconds until one will be."""
        if not self._size:
            return 0
        tokens, then = self._buckets.pop(client, (self._size, now))
        tokens = min(self._size, tokens + (now - then) * self._size / 60)
        self._buckets[client] = (tokens - 1 if tokens >= 1 else tokens, now)
        while len(self._buckets) > _MOST_CLIENTS or next(iter(self._buckets.values()))[1] < now - 60:
            self._buckets.popitem(last=False)
        return max(0, (1 - tokens) * 60 / self._size)


@dataclass(frozen=True, slots=True)
class Guard:
    token: str | None
    public: bool
    """Whether the operator chose to let anyone in without a token."""
    rate: RateLimit
    proxies: int
    """How many reverse proxies add to `X-Forwarded-For`. With none, that header is not believed."""

    def check(self, request: Request, route: Any) -> None:
        platform = route.path in _PLATFORMS
        limit = getattr(route.ctx, "max_bytes", _PLATFORM_BYTES if platform else MAX_BYTES)
        stream: Any = request.stream
        stream.request_max_size = limit  # for a body that comes in chunks, with no length
        if not (platform or route.path in _PUBLIC or route.path.startswith("static/")):
            # First, so that guessing the token is slowed too.
            if wait := self.rate.wait(self._client(request), time.monotonic()):
                raise Refusal(429, "too many requests", {"Retry-After": str(math.ceil(wait))})
            self._authorise(request)
        if int(request.headers.get("content-length", 0)) > limit:
            raise Refusal(413, f"the body is over {limit} bytes")

    def _client(self, request: Request) -> str:
        hops = ",".join(request.headers.getall("x-forwarded-for", [])).split(",")
        return (hops[-self.proxies].strip() if 0 < self.proxies <= len(hops) else "") or request.ip

    def _authorise(self, request: Request) -> None:
        if self.token:
            scheme, _, given = request.headers.get("authorization", "").partition(" ")
            matches = hmac.compare_digest(given.strip().encode(errors="replace"), self.token.encode())
            if scheme.lower() != "bearer" or not matches:
                raise Refusal(401, "send the token as 'Authorization: Bearer …'", {"WWW-Authenticate": "Bearer"})
        elif not self.public:
            # Listening on loopback does not keep out a page from another site in the user's own browser.
            addresses = (f"//{request.headers.get('host', 'localhost')}", request.headers.get("origin", "//localhost"))
            if not all(is_loopback(_host(address)) for address in addresses):
                raise Refusal(403, "with no CAUSERIE_TOKEN and no --no-auth, only requests to localhost are served")


def _host(address: str) -> str:
    try:
        return urlsplit(address).hostname or ""
    except ValueError:
        return ""
