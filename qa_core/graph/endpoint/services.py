"""Searches for names. They only add to what SPARQL finds, so a question goes on when they fail."""

from __future__ import annotations

import json
import logging
import re
from abc import ABC, abstractmethod
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import partial
from typing import Any
from urllib.parse import urlencode, urlsplit
from urllib.request import Request

from qa_core.errors import GraphUnavailableError
from qa_core.graph.endpoint.memory import Memory
from qa_core.graph.endpoint.transport import Transport
from qa_core.graph.profiles import dbpedia

_RESULTS = 8
_CONNECTIONS = 3
_LONGEST_SEARCH = 250
_CONFIDENCE = 0.3
_REMEMBERED = 5000
_LEFT_ALONE = 60
_FIRST = 10_000
"""The fame of a search's first hit, which is more than any item has Wikipedia pages."""
_BOLD = re.compile("</?B>")  # around the words that matched, where a server does not know JSON_RAW

_log = logging.getLogger(__name__)


@dataclass(frozen=True, slots=True)
class Suggestion:
    iri: str
    labels: tuple[str, ...]
    aliases: tuple[str, ...] = ()
    fame: int = 0


class _Service(ABC):
    def __init__(self, url: str, timeout: float, namespace: str = dbpedia.RESOURCE) -> None:
        self._url, self._namespace = url.rstrip("/"), namespace
        self._transport = Transport(url, timeout, connections=_CONNECTIONS)
        self._memory: Memory[tuple[str, str], list[Suggestion]] = Memory(_REMEMBERED)
        self._failures: Memory[str, bool] = Memory(1, _LEFT_ALONE)

    def suggest(self, names: Sequence[str], language: str) -> Mapping[str, Sequence[Suggestion]]:
        known, missing = self._memory.recall((name, language) for name in names)
        if missing and not self._failures.recall([self._url])[0]:
            try:
                replies = self._transport.together([partial(self._fetch, *key) for key in missing])
            except GraphUnavailableError as error:
                _log.warning("Names are looked for without %s for a minute: %s", self._transport.name, error)
                self._failures.keep({self._url: True})
            else:
                self._memory.keep(fetched := dict(zip(missing, replies, strict=True)))
                known |= fetched
        return {name: suggestions for (name, _), suggestions in known.items()}

    def _fetch(self, name: str, language: str) -> list[Suggestion]:
        headers = {"Accept": "application/json"}
        reply = self._transport.send(Request(self._address(name, language), headers=headers))
        try:
            found = list(self._read(json.loads(reply.body)))
            return [suggestion for suggestion in found if suggestion.iri.startswith(self._namespace)][:_RESULTS]
        except (ValueError, LookupError, TypeError, AttributeError, RecursionError) as error:
            raise GraphUnavailableError("its reply is not the JSON that was expected") from error

    @abstractmethod
    def _address(self, name: str, language: str) -> str: ...

    @abstractmethod
    def _read(self, document: Any) -> Iterator[Suggestion]: ...


class Lookup(_Service):
    """A search over English labels and redirects, ranked by fame."""

    def _address(self, name: str, language: str) -> str:
        parameters = urlencode({"query": name, "maxResults": _RESULTS, "format": "JSON_RAW"}, errors="replace")
        return f"{self._url}{'&' if urlsplit(self._url).query else '?'}{parameters}"

    def _read(self, document: Any) -> Iterator[Suggestion]:
        for found in document["docs"]:
            labels, aliases = (
                tuple(_BOLD.sub("", name) for name in found.get(key, ())) for key in ("label", "redirectlabel")
            )
            # The public server has "resource", and one built from its sources "id".
            iri = found.get("resource") or found["id"]
            yield Suggestion(iri if isinstance(iri, str) else iri[0], labels, aliases)


class Spotlight(_Service):
    """An entity linker, which knows the words that Wikipedia's links use for each page."""

    def _address(self, name: str, language: str) -> str:
        return (
            f"{self._url}/{language}/annotate?{urlencode({'text': name, 'confidence': _CONFIDENCE}, errors='replace')}"
        )

    def _read(self, document: Any) -> Iterator[Suggestion]:
        for found in document.get("Resources", ()):
            # The French model answers with the French chapter's IRIs. A name is most often the same in both.
            iri = dbpedia.RESOURCE + found["@URI"].split("/resource/", 1)[1]
            yield Suggestion(iri, (), (str(found["@surfaceForm"]),))


class ItemSearch(_Service):
    """A Wikibase's `wbsearchentities`: the items with a label or an alias that starts so, the best known first."""

    def _address(self, name: str, language: str) -> str:
        asked = {"search": name[:_LONGEST_SEARCH], "language": language, "uselang": language, "limit": _RESULTS}
        parameters = urlencode(
            {"action": "wbsearchentities", "type": "item", "format": "json", **asked}, errors="replace"
        )
        return f"{self._url}{'&' if urlsplit(self._url).query else '?'}{parameters}"

    def _read(self, document: Any) -> Iterator[Suggestion]:
        for rank, found in enumerate(document["search"]):
            match = found["match"]
            labels, aliases = ((), (str(match["text"]),)) if match["type"] == "alias" else ((str(match["text"]),), ())
            yield Suggestion(self._namespace + found["id"], labels, aliases, _FIRST - rank)
