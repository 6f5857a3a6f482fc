"""Connections that are kept from one request to the next: a new one costs the internet three round trips."""

from __future__ import annotations

import threading
from urllib.parse import unquote, urljoin, urlsplit
from urllib.request import Request, getproxies, proxy_bypass

import urllib3
from urllib3.exceptions import ProtocolError

_REDIRECTS = (301, 302, 303, 307, 308)
_MOST_REDIRECTS = 10


class Connections:
    def __init__(self, size: int) -> None:
        self._size = size
        self._pools: dict[tuple[str, str], urllib3.PoolManager] = {}
        self._lock = threading.Lock()

    def open(self, request: Request, seconds: float) -> urllib3.BaseHTTPResponse:
        """The start of the reply. A redirect keeps a posted query, and passes no credentials to another server."""
        url, headers = request.full_url, {name.title(): value for name, value in request.header_items()}
        for _ in range(_MOST_REDIRECTS):
            response = self._start(request, url, headers, seconds)
            if response.status not in _REDIRECTS or not (location := response.headers.get("Location")):
                break
            old, new = urlsplit(url), urlsplit(url := urljoin(url, location))
            if new.scheme not in ("https", old.scheme):
                break
            upgraded = new.hostname == old.hostname and not (new.port or old.port)
            if (new.scheme, new.netloc) != (old.scheme, old.netloc) and not upgraded:
                headers.pop("Authorization", None)
            response.close()
        return response

    def _start(self, request: Request, url: str, headers: dict[str, str], seconds: float) -> urllib3.BaseHTTPResponse:
        def start() -> urllib3.BaseHTTPResponse:
            return self._pool(url).urlopen(
                request.get_method(),
                url,
                body=request.data,
                headers=headers,
                timeout=seconds,
                retries=False,
                redirect=False,
                preload_content=False,
                decode_content=False,
            )

        try:
            return start()
        except ProtocolError:  # The server may close a kept connection just as it is used. A query can be sent twice.
            return start()

    def _pool(self, url: str) -> urllib3.PoolManager:
        """The connections to an address, through the proxy that the environment names for it."""
        scheme, host, *_ = urlsplit(url)
        with self._lock:
            if (scheme, host) not in self._pools:
                proxy = None if proxy_bypass(host) else getproxies().get(scheme)
                self._pools[scheme, host] = self._through(proxy) if proxy else urllib3.PoolManager(maxsize=self._size)
            return self._pools[scheme, host]

    def _through(self, proxy: str) -> urllib3.PoolManager:
        address = urllib3.util.parse_url(proxy if "://" in proxy else f"http://{proxy}")
        headers = urllib3.make_headers(proxy_basic_auth=unquote(address.auth)) if address.auth else None
        return urllib3.ProxyManager(address._replace(auth=None).url, proxy_headers=headers, maxsize=self._size)
