"""An HTTP server on loopback that replies as a test tells it to, and keeps what it was sent."""

from __future__ import annotations

import contextlib
import json
import threading
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from email.message import Message
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from urllib.parse import parse_qsl, urlsplit


@dataclass(frozen=True)
class Request:
    method: str
    path: str
    parameters: Mapping[str, str]
    """From the address and from a posted form."""
    headers: Message
    query: str = ""
    """The part of the address after the question mark."""


@dataclass(frozen=True)
class Response:
    body: object = b""
    """Bytes and text are sent as they are, anything else as JSON."""
    status: int = 200
    headers: Mapping[str, str] = field(default_factory=dict)


class StandIn:
    def __init__(self, reply: Callable[[Request], Response], *, keep_alive: bool = False) -> None:
        self.reply = reply
        self.requests: list[Request] = []
        self.connections = 0
        self._closing = threading.Event()
        stand_in = self

        class Handler(BaseHTTPRequestHandler):
            protocol_version = "HTTP/1.1" if keep_alive else "HTTP/1.0"
            disable_nagle_algorithm = True

            def setup(self) -> None:
                stand_in.connections += 1
                super().setup()

            def do_GET(self) -> None:
                with contextlib.suppress(ConnectionError):  # a client that gave up
                    stand_in._serve(self)

            do_POST = do_GET

            def log_message(self, *_: object) -> None:
                """Keep the test's output clean."""

        self._server = ThreadingHTTPServer(("127.0.0.1", 0), Handler)
        self._server.socket.listen(64)
        self.url = f"http://127.0.0.1:{self._server.server_port}"

    def __enter__(self) -> StandIn:
        threading.Thread(target=self._server.serve_forever, args=(0.01,), daemon=True).start()
        return self

    def __exit__(self, *_: object) -> None:
        self._closing.set()
        self._server.shutdown()
        self._server.server_close()

    def hang(self, _: Request) -> Response:
        """A reply that does not come while the server is open."""
        self._closing.wait()
        return Response(status=504)

    def _serve(self, handler: BaseHTTPRequestHandler) -> None:
        address = urlsplit(handler.path)
        form = handler.rfile.read(int(handler.headers.get("Content-Length", 0))).decode()
        parameters = dict(parse_qsl(f"{address.query}&{form}"))
        request = Request(handler.command, address.path, parameters, handler.headers, address.query)
        self.requests.append(request)
        response = self.reply(request)
        body = response.body if isinstance(response.body, bytes | str) else json.dumps(response.body)
        content = body.encode() if isinstance(body, str) else body
        handler.send_response_only(response.status)
        for name, value in {"Content-Length": str(len(content)), **response.headers}.items():
            handler.send_header(name, value)
        handler.end_headers()
        handler.wfile.write(content)
