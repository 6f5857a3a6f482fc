"""A stand-in for Slack's Web API and Socket Mode that keeps their documented rules: tokens, tickets and limits."""

import itertools

from aiohttp import web

from support.chat_platform import ChatPlatform, eventually

BOT_TOKEN = "xoxb-made-up-bot-token"
APP_TOKEN = "xapp-made-up-app-token"
ME = "UBOT"


class SlackStandIn(ChatPlatform):
    def __init__(self) -> None:
        super().__init__()
        self.acknowledged: list[str] = []
        self.connections = 0
        self.files: dict[str, bytes] = {}
        self.may_upload = True
        self.turns_away = False
        self._socket: tuple[web.Request, web.WebSocketResponse] | None = None
        self._tickets: set[str] = set()
        self._ids = itertools.count(1)

    @property
    def environment(self) -> dict[str, str]:
        return {
            "CAUSERIE_SLACK_BOT_TOKEN": BOT_TOKEN,
            "CAUSERIE_SLACK_APP_TOKEN": APP_TOKEN,
            "CAUSERIE_SLACK_API": f"{self.url}/api",
        }

    def routes(self) -> list[web.RouteDef]:
        return [web.post("/api/{method}", self._call), web.get("/link", self._link), web.post("/up/{id}", self._upload)]

    def too_many_requests(self) -> web.Response:
        return web.json_response({"ok": False, "error": "ratelimited"}, status=429, headers={"Retry-After": "1"})

    def event(self, text: str, *, user: str = "U1", channel: str = "D1", **more: object) -> dict:
        """The payload for a direct message, or for a mention if the channel is not a direct one."""
        kind = {"type": "message", "channel_type": "im"} if channel.startswith("D") else {"type": "app_mention"}
        event = {**kind, "user": user, "channel": channel, "text": text, "ts": self._timestamp(), **more}
        return {"type": "event_callback", "event_id": f"Ev{next(self._ids)}", "event": event}

    def press(self, posted: dict, button: int, *, user: str = "U1", block: int = -1) -> dict:
        """The payload for a press on a button of a message that the bot posted."""
        row = posted["blocks"][block]
        action = {**row["elements"][button], "block_id": row["block_id"], "action_ts": self._timestamp()}
        return {
            "type": "block_actions",
            "user": {"id": user},
            "channel": {"id": posted["channel"]},
            "message": posted,
            "actions": [action],
        }

    def push(self, payload: dict, **more: object) -> str:
        """Send a payload down the socket, and give its envelope's id."""
        kind = "interactive" if payload.get("type") == "block_actions" else "events_api"
        self.send({"envelope_id": (name := f"envelope-{next(self._ids)}"), "type": kind, "payload": payload, **more})
        return name

    def send(self, frame: dict) -> None:
        _, socket = eventually(lambda: self._socket)
        if frame["type"] == "disconnect":
            self._socket = None
        self._thread.run(socket.send_json(frame))

    def warn(self, payload: dict) -> None:
        """Warn of a disconnection, wait for the next socket, and then send a last payload down the old one."""
        _, old = eventually(lambda: self._socket)
        self.send({"type": "disconnect", "reason": "warning"})
        eventually(lambda: self._socket)
        self._thread.run(old.send_json({"envelope_id": "last", "type": "events_api", "payload": payload}))

    def ask(self, text: str, **details) -> dict:
        """Write to the bot, and wait for its next message."""
        before = len(self.calls["chat.postMessage"])
        self.push(self.event(text, **details))
        return self.wait("chat.postMessage", before + 1)[before]

    def cut_socket(self) -> None:
        """Drop the connection without a closing handshake."""

        async def cut(request: web.Request) -> None:
            self._socket = None
            request.transport.abort()

        self._thread.run(cut(eventually(lambda: self._socket)[0]))

    def _timestamp(self) -> str:
        return f"1700000000.{next(self._ids):06}"

    async def _link(self, request: web.Request) -> web.StreamResponse:
        if request.query["ticket"] not in self._tickets:
            return web.Response(status=403)
        self._tickets.remove(request.query["ticket"])
        if (fault := self.fault("link", request)) is not None:
            return fault
        socket = web.WebSocketResponse()
        await socket.prepare(request)
        await socket.send_json({"type": "hello", "num_connections": 1})
        if self.turns_away:
            await socket.send_json({"type": "disconnect", "reason": "too_many_websockets"})
        else:
            self._socket = request, socket
        self.connections += 1
        async for frame in socket:
            self.acknowledged.append(frame.json()["envelope_id"])
        return socket

    async def _upload(self, request: web.Request) -> web.Response:
        self.files[request.match_info["id"]] = await request.read()
        return web.Response(text="OK")

    async def _call(self, request: web.Request) -> web.Response:
        method, arguments = request.match_info["method"], await request.json() if request.can_read_body else {}
        if (fault := self.fault(method, request)) is not None:
            return fault
        token = APP_TOKEN if method == "apps.connections.open" else BOT_TOKEN
        if request.headers.get("Authorization") != f"Bearer {token}":
            return web.json_response({"ok": False, "error": "invalid_auth"})
        if arguments.get("channel") == "CGONE":
            return web.json_response({"ok": False, "error": "channel_not_found"})
        if method == "files.getUploadURLExternal" and not (self.may_upload and request.query.get("length")):
            return web.json_response({"ok": False, "error": "missing_scope"})
        if not all(map(_is_valid, arguments.get("blocks", ()))):
            return web.json_response({"ok": False, "error": "invalid_blocks"})
        result = self._result(method, arguments)
        # Kept apart, since on a busy machine any turn may be slow enough to get one.
        working = method == "chat.postMessage" and arguments["blocks"][0]["type"] == "context"
        self.calls["working" if working else method].append(arguments)
        return web.json_response({"ok": True, **result})

    def _result(self, method: str, arguments: dict) -> dict:
        if method == "auth.test":
            return {"team": "Example", "user": "causerie", "user_id": ME, "bot_id": "B1"}
        if method == "apps.connections.open":
            self._tickets.add(ticket := f"made-up-ticket-{next(self._ids)}")
            return {"url": f"{self.url.replace('http', 'ws')}/link?ticket={ticket}"}
        if method == "files.getUploadURLExternal":
            return {"file_id": (name := f"F{next(self._ids)}"), "upload_url": f"{self.url}/up/{name}"}
        return {"ts": arguments.setdefault("ts", self._timestamp())}


def _is_valid(block: dict) -> bool:
    if block["type"] in ("header", "section"):
        fetched = "gone" not in block.get("accessory", {}).get("image_url", "")
        return fetched and 0 < len(block["text"]["text"]) <= (150 if block["type"] == "header" else 3000)
    if block["type"] == "table":
        rows = block["rows"]
        return len(rows) <= 100 and all(len(row) <= 20 and all(cell["text"] for cell in row) for row in rows)
    elements = block["elements"]
    if block["type"] != "actions":
        return bool(elements)
    distinct = len({button["action_id"] for button in elements}) == len(elements)
    return distinct and 0 < len(elements) <= 25 and all(0 < len(button["text"]["text"]) <= 75 for button in elements)
