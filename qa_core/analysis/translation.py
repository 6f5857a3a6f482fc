"""Optional translation to English, through deep-translator. It sends the question to the provider."""

from __future__ import annotations

import importlib
import logging
import re
import threading
from functools import lru_cache, partial
from types import SimpleNamespace
from typing import Any
from urllib.parse import urlsplit

from qa_core.background import in_background
from qa_core.errors import InputError
from qa_core.graph.deadline import remaining
from qa_core.secrets import secret

PROVIDERS = ("libre", "google", "mymemory")

_CACHED = 1024
_AT_ONCE = 8
_SOCKET_TIMEOUT = 30
_MYMEMORY = "https://api.mymemory.translated.net/get"  # deep-translator's default is plain HTTP
_MYMEMORY_LOCALES = {"en": "en-GB", "fr": "fr-FR"}
_MYMEMORY_REFUSAL = "MYMEMORY WARNING"  # sent in place of the translation once the day's quota is spent
_ERROR_PAGE = re.compile(r"\bError \d{3} \(|^(?:HTTP )?[45]\d\d\b|</?(?:html|body|title|h1)\b", re.IGNORECASE)
"""Google's error page can come with status 200, and its text where the translation should be."""

_log = logging.getLogger(__name__)


class Translator:
    """One provider, with a time-out and a cache. Safe to call from threads."""

    def __init__(self, provider: str, url: str | None = None, timeout: float = 3.0) -> None:
        self._provider = provider.strip().lower().removesuffix("translate")
        if self._provider not in PROVIDERS:
            raise InputError(f"There is no translator {provider!r}: choose one of {', '.join(PROVIDERS)}")
        if url and urlsplit(url).scheme not in ("http", "https"):
            raise InputError("The translator's address must start with http:// or https://")
        if self._provider == "libre" and not url:
            raise InputError("LibreTranslate needs the address of a server: set CAUSERIE_TRANSLATOR_URL")
        self._url = url
        self._key = secret("CAUSERIE_TRANSLATOR_KEY")
        self._timeout = timeout
        self._library = _library(self._provider)
        self._slots = threading.BoundedSemaphore(_AT_ONCE)
        # A failure raises, so it is not cached. A translation that comes too late is, for the next time.
        self._cached = lru_cache(_CACHED)(self._translate)

    def to_english(self, text: str, language: str) -> str | None:
        """The text in English, or None when the provider fails, is busy or is too slow."""
        if language == "en":
            return text
        left = remaining()
        timeout = self._timeout if left is None else min(self._timeout, left)
        if not text.strip() or timeout <= 0 or not self._slots.acquire(blocking=False):
            return None
        # A socket's time-out does not stop a server that sends its reply a byte at a time.
        result = in_background(partial(self._cached, text, language))
        result.add_done_callback(lambda _: self._slots.release())
        try:
            return result.result(timeout)
        except Exception as error:  # deep-translator's errors have no common base
            # Only its name is logged: its message can hold the question and the key.
            _log.warning("Translation by %s failed (%s)", self._provider, type(error).__name__)
            return None

    def _translate(self, text: str, language: str) -> str:
        english = " ".join(self._client(language).translate(text).split())
        if not english or len(english) > 3 * len(text) + 50 or english.startswith(_MYMEMORY_REFUSAL):
            raise ValueError("not a translation")
        if _ERROR_PAGE.search(english) and not _ERROR_PAGE.search(text):
            raise ValueError("an error page")
        return english

    def _client(self, language: str) -> Any:
        """A new one for each text, since a client keeps the text that it is translating."""
        if self._provider == "libre":
            # deep-translator insists on a key, though most self-hosted servers have none.
            address = f"{self._url}".rstrip("/").removesuffix("/translate") + "/"
            client = self._library.LibreTranslator(language, "en", api_key="none", custom_url=address)
            client.api_key = self._key
        elif self._provider == "google":
            client = self._library.GoogleTranslator(language, "en")
            client._base_url = self._url or client._base_url
        else:
            client = self._library.MyMemoryTranslator(_MYMEMORY_LOCALES[language], _MYMEMORY_LOCALES["en"])
            client._base_url = self._url or _MYMEMORY
        return client


def _library(provider: str) -> Any:
    """deep-translator's module for a provider, made to give up on a silent server: it has no such option."""
    import requests

    module: Any = importlib.import_module(f"deep_translator.{provider}")
    module.requests = SimpleNamespace(
        get=partial(requests.get, timeout=_SOCKET_TIMEOUT), post=partial(requests.post, timeout=_SOCKET_TIMEOUT)
    )
    return module
