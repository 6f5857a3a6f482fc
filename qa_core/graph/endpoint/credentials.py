"""The password or token for an endpoint, from the environment or from a file that it names."""

from __future__ import annotations

import base64
import os
import re
import threading
from types import SimpleNamespace
from typing import Any
from urllib.parse import urlsplit

from qa_core.errors import InputError
from qa_core.secrets import secret

TOKEN, USER, PASSWORD = (f"CAUSERIE_ENDPOINT_{name}" for name in ("TOKEN", "USER", "PASSWORD"))

_DIGEST_PATH = "/sparql-auth"
"""Virtuoso's, which is known to want Digest, and so is never sent the password itself."""
_DIGEST = re.compile(r"\bDigest\s+(.*?)(?:,\s*(?:Basic|Bearer|Digest|Negotiate)\b.*)?$", re.IGNORECASE)


class Credentials:
    """A bearer token, or a password: by Basic authentication, until the server asks for Digest."""

    def __init__(self, token: str = "", user: str = "", password: str = "") -> None:
        self._token, self._user, self._password = token, user, password
        self._lock = threading.Lock()
        self._challenge: dict[str, str | None] = {}
        self._digest: Any = None

    @classmethod
    def from_env(cls) -> Credentials:
        token, user, password = secret(TOKEN) or "", os.environ.get(USER, ""), secret(PASSWORD) or ""
        if token and (user or password):
            raise InputError(f"Set either {TOKEN} or {USER} and {PASSWORD}, not both")
        if token and not re.fullmatch(r"[!-~]+", token):
            raise InputError(f"{TOKEN} holds a space or a character that a token cannot have")
        if password and not user:
            raise InputError(f"{PASSWORD} is set, but {USER} is not")
        return cls(token, user, password)

    @property
    def identity(self) -> str:
        """Tells apart the users of one address. It is a secret."""
        if self._token:
            return f"Bearer {self._token}"
        return f"Basic {base64.b64encode(f'{self._user}:{self._password}'.encode()).decode()}" if self._user else ""

    def authorization(self, method: str, url: str) -> str | None:
        """The value of the Authorization header for one request."""
        if self._challenge:
            with self._lock:
                # requests counts a nonce's uses for each thread, and the server counts them for all.
                self._digest._thread_local.chal = self._challenge
                return self._digest.build_digest_header(method, url)
        return None if self._user and urlsplit(url).path.endswith(_DIGEST_PATH) else self.identity or None

    def meet(self, challenge: str) -> bool:
        """Take a 401's WWW-Authenticate header, and say whether the request is worth sending again."""
        if not (self._user and (found := _DIGEST.search(challenge))):
            return False
        from requests.auth import HTTPDigestAuth
        from requests.utils import parse_dict_header

        fields = parse_dict_header(found[1])
        if not (fields.get("nonce") and "realm" in fields):
            return False
        with self._lock:
            if self._digest is None:
                self._digest = HTTPDigestAuth(self._user, self._password)
                self._digest._thread_local = SimpleNamespace(last_nonce="", nonce_count=0)
            self._challenge = fields
        return True
