"""A stand-in for Telegram's Bot API that keeps its documented rules: offsets, conflicts and limits."""

import asyncio
import contextlib
import itertools
import re

from aiohttp import web

from support.chat_platform import ChatPlatform

TOKEN = "4242:made-up-telegram-token"
ME = {"id": 4242, "is_bot": True, "first_name": "Causerie", "username": "causerie_bot"}
GROUP = -1001


def _refusal(status: int, description: str, **more: object) -> web.Response:
    return web.json_response({"ok": False, "error_code": status, "description": description, **more}, status=status)


class TelegramStandIn(ChatPlatform):
    def __init__(self) -> None:
        super().__init__()
        self.webhook: dict | None = None
        self.other_poller = False
        self.blocked_by: set[int] = set()
        self.administrators: set[int] = set()
        self.files: dict[str, bytes] = {}
        self.pending: list[dict] = []
        self._ids = itertools.count(1)
        self._news = asyncio.Event()

    @property
    def environment(self) -> dict[str, str]:
        return {"CAUSERIE_TELEGRAM_TOKEN": TOKEN, "CAUSERIE_TELEGRAM_API": self.url}

    def routes(self) -> list[web.RouteDef]:
        return [web.post("/bot{token}/{method}", self._call), web.get(f"/file/bot{TOKEN}/voice/{{id}}", self._file)]

    def too_many_requests(self) -> web.Response:
        return _refusal(429, "Too Many Requests: retry after 1", parameters={"retry_after": 1})

    def message(self, text: str | None = None, *, user: int = 7, chat: int = 0, app_language="en", **more) -> dict:
        """A user's message, in their private chat unless `chat` is a group's."""
        return {
            "message_id": next(self._ids),
            "from": {"id": user, "is_bot": False, "first_name": "User", "language_code": app_language},
            "chat": {"id": chat or user, "type": "supergroup" if chat else "private"},
            **({"text": text} if text else {}),
            **more,
        }

    def update(self, **content: object) -> dict:
        return {"update_id": next(self._ids), **content}

    def push(self, **content: object) -> None:
        async def arrive() -> None:
            self.pending.append(self.update(**content))
            self._news.set()

        self._thread.run(arrive())

    def write(self, text: str | None = None, **details) -> dict:
        message = self.message(text, **details)
        self.push(message=message)
        return message

    def speak(self, audio: bytes, seconds: int = 2, **details) -> None:
        self.files[name := f"note{next(self._ids)}"] = audio
        self.write(voice={"file_id": name, "duration": seconds, "file_size": len(audio)}, **details)

    def press(self, sent: dict, button: int, *, user: int = 7, question: dict | None = None) -> None:
        """Press a button under a message that the bot sent, in a group if it answered `question` there."""
        chat = question["chat"] if question else {"id": user, "type": "private"}
        message = {"message_id": sent["message_id"], "from": ME, "chat": chat, "reply_markup": sent["reply_markup"]}
        if question:
            message["reply_to_message"] = question
        data = sent["reply_markup"]["inline_keyboard"][button][0]["callback_data"]
        self.push(callback_query={"id": str(next(self._ids)), "from": {"id": user}, "message": message, "data": data})

    def ask(self, text: str, **details) -> dict:
        """Write to the bot, and wait for its next message."""
        before = len(self.calls["sendMessage"])
        self.write(text, **details)
        return self.wait("sendMessage", before + 1)[before]

    async def _file(self, request: web.Request) -> web.Response:
        if (fault := self.fault("file", request)) is not None:
            return fault
        return web.Response(body=self.files[request.match_info["id"]])

    async def _call(self, request: web.Request) -> web.Response:
        method = request.match_info["method"]
        if request.content_type == "multipart/form-data":
            form = await request.post()
            arguments = {name: part if isinstance(part, str) else part.file.read() for name, part in form.items()}
        else:
            arguments = await request.json()
        if (fault := self.fault(method, request)) is not None:
            return fault
        if request.match_info["token"] != TOKEN:
            return _refusal(401, "Unauthorized")
        if refusal := self._objection(method, arguments):
            return _refusal(*refusal)
        result = await self._result(method, arguments)
        self.calls[method].append(arguments)
        return web.json_response({"ok": True, "result": result})

    def _objection(self, method: str, arguments: dict) -> tuple[int, str] | None:
        rows = arguments.get("reply_markup", {}).get("inline_keyboard", [])
        match method:
            case "getUpdates" if self.webhook:
                return 409, "Conflict: can't use getUpdates method while webhook is active"
            case "getUpdates" if self.other_poller:
                return 409, "Conflict: terminated by other getUpdates request"
            case "setWebhook" if not arguments["url"].startswith("https://"):
                return 400, "Bad Request: bad webhook: An HTTPS URL must be provided for webhook"
            case "setWebhook" if not re.fullmatch(r"[\w-]{1,256}", arguments["secret_token"]):
                return 400, "Bad Request: secret token contains unallowed characters"
            case "getFile" if arguments["file_id"] not in self.files:
                return 400, "Bad Request: invalid file_id"
            case "sendMessage" if arguments["chat_id"] in self.blocked_by:
                return 403, "Forbidden: bot was blocked by the user"
            case "sendMessage" if not 0 < len(arguments["text"].encode("utf-16-le")) // 2 <= 4096:
                return 400, "Bad Request: message is empty or too long"
            case "sendMessage" if any(len(button["callback_data"].encode()) > 64 for row in rows for button in row):
                return 400, "Bad Request: BUTTON_DATA_INVALID"
        return None

    async def _result(self, method: str, arguments: dict) -> object:
        match method:
            case "getMe":
                return ME
            case "getChatMember":
                return {"status": "administrator" if arguments["user_id"] in self.administrators else "member"}
            case "setWebhook" | "deleteWebhook":
                self.webhook = arguments or None
            case "getFile":
                return {"file_id": arguments["file_id"], "file_path": f"voice/{arguments['file_id']}"}
            case "sendMessage":
                arguments["message_id"] = next(self._ids)
                return {"message_id": arguments["message_id"]}
            case "getUpdates":
                self.pending = [update for update in self.pending if update["update_id"] >= arguments.get("offset", 0)]
                if not self.pending:
                    self._news.clear()
                    with contextlib.suppress(asyncio.TimeoutError):
                        await asyncio.wait_for(self._news.wait(), arguments["timeout"])
                return self.pending[:100]
        return True
