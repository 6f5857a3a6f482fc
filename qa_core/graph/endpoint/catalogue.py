"""What is known of an endpoint's vocabulary: surveyed once, kept on disk, and completed as properties are met."""

from __future__ import annotations

import contextlib
import hashlib
import json
import logging
import os
import threading
import time
from collections.abc import Iterable
from dataclasses import dataclass, fields, is_dataclass, replace
from pathlib import Path
from typing import Any

from qa_core.errors import GraphUnavailableError
from qa_core.folders import cache_folder
from qa_core.graph.deadline import deadline
from qa_core.graph.endpoint import profiles, sampling
from qa_core.graph.endpoint.client import Client
from qa_core.graph.endpoint.conventions import Habits, observe
from qa_core.graph.endpoint.shelf import Shelf
from qa_core.graph.endpoint.site_survey import main_properties, survey_site
from qa_core.graph.profiles import wikibase
from qa_core.graph.schema import Class, Property, Schema

FORMAT = 2

_DAY = 24 * 3600
_KEPT = {True: _DAY, False: 30 * _DAY}
"""For how long a survey is trusted, by whether the graph was small enough to count."""
_SHELVED = {True: 600, False: _DAY}
"""The same for names and edges. A small graph is most often the user's own, who expects to see it change."""
_PROFILING = {True: 2, False: 8}
"""How many time-outs the first opening may spend on profiles."""

_log = logging.getLogger(__name__)


@dataclass(frozen=True, slots=True)
class _Findings:
    schema: Schema
    habits: Habits
    profiled: frozenset[str]
    counted: bool
    taken: float


class Catalogue:
    """`identity` tells apart the users of one address, who may be shown different graphs."""

    def __init__(self, client: Client, identity: str, *, vast: bool) -> None:
        self._client = client
        name = hashlib.sha256(f"{client.url} {identity}".encode(errors="replace")).hexdigest()[:32]
        self._path = cache_folder() / "endpoints" / f"{name}.json"
        self._lock = threading.Lock()
        self._wanted: set[str] = set()
        self._tried: set[str] = set()
        self._worker: threading.Thread | None = None
        kept = _read(self._path)
        if kept and time.time() - kept.taken < _KEPT[kept.counted]:
            self._findings = kept
        else:
            try:
                self._survey(vast)
            except GraphUnavailableError:
                if not kept:
                    raise
                self._findings = kept
        client.virtuoso = self.habits.virtuoso
        self.shelf = Shelf(self._path, _SHELVED[self.counted])
        self.meet(self._foremost())  # what the first opening had no time for

    @property
    def counted(self) -> bool:
        """Whether the graph is small enough for whole counts."""
        return self._findings.counted

    @property
    def schema(self) -> Schema:
        return self._findings.schema

    @property
    def habits(self) -> Habits:
        return self._findings.habits

    def meet(self, properties: Iterable[str]) -> None:
        """Have the new ones among these properties profiled in the background: a question does not wait for it."""
        if self.schema.site:  # Profiling a thousand others would use up Wikidata's allowance.
            properties = set(properties).intersection(self._foremost())
        with self._lock:
            self._wanted |= set(properties) - self._findings.profiled - self._tried
            if self._wanted and not self._worker:
                self._worker = threading.Thread(target=self._complete, daemon=True)
                self._worker.start()

    def settle(self) -> None:
        """Wait for the profiling that is under way."""
        if worker := self._worker:
            worker.join()

    def _survey(self, vast: bool) -> None:
        self._client.ping()  # so that a silent endpoint costs one time-out, and is not taken for a vast one
        self._client.recognise()
        schema, counted = survey_site(self._client, vast=vast) or sampling.survey(self._client, vast=vast)
        self._findings = _Findings(
            replace(schema, distant=True), observe(self._client, schema), frozenset(), counted, time.time()
        )
        with contextlib.suppress(GraphUnavailableError), deadline(_PROFILING[counted] * self._client.transport.timeout):
            for batch in profiles.batches(schema, self._foremost(), counted=counted):
                self._profile(batch)
        _write(self._path, self._findings)

    def _foremost(self) -> list[str]:
        """The properties that are profiled before any question meets them."""
        site, properties = self.schema.site, self.schema.properties
        return list(properties) if self.counted else main_properties(site, properties) if site else []

    def _complete(self) -> None:
        while True:
            with self._lock:
                wanted, self._wanted = self._wanted, set()
                # One that fails keeps what the ontology declares, rather than load the endpoint at each question.
                self._tried |= wanted
                if not wanted:
                    self._worker = None
                    return
            try:
                for batch in profiles.batches(self.schema, wanted, counted=self._findings.counted):
                    self._profile(batch)
                    _write(self._path, self._findings)
            except GraphUnavailableError as error:
                _log.info("Some properties were not profiled: %s", error)

    def _profile(self, batch: profiles.Batch) -> None:
        """The schema is replaced whole, since other threads may be reading it."""
        schema = sampling.with_properties(self._client, self.schema, batch.iris)
        properties = {**schema.properties, **profiles.profile(self._client, schema, batch)}
        profiled = self._findings.profiled.union(batch.iris)
        complete = self._findings.counted and profiled.issuperset(properties)
        self._findings = replace(
            self._findings, schema=replace(schema, properties=properties, complete=complete), profiled=profiled
        )


def _write(path: Path, findings: _Findings) -> None:
    draft = path.with_suffix(f".{os.getpid()}.{threading.get_ident()}")
    try:
        path.parent.mkdir(mode=0o700, exist_ok=True)
        draft.write_text(json.dumps({"format": FORMAT, **_plain(findings)}, default=_plain), encoding="ascii")
        draft.replace(path)
    except OSError as error:
        _log.warning("The endpoint's schema could not be kept in %s: %s", path.parent, error.strerror)


def _plain(value: Any) -> Any:
    """A record or a set as JSON holds it. `asdict` would copy every label, after each batch of profiles."""
    return {each.name: getattr(value, each.name) for each in fields(value)} if is_dataclass(value) else sorted(value)


def _read(path: Path) -> _Findings | None:
    try:
        document = json.loads(path.read_bytes())
        if document["format"] in range(FORMAT):  # It may have missed a Wikibase, or a Virtuoso behind a proxy.
            return None
        if document["format"] != FORMAT:
            raise ValueError(f"its format is {document['format']!r}, and this version reads format {FORMAT}")
        schema = Schema(
            {iri: Property(**_frozen(record)) for iri, record in document["schema"]["properties"].items()},
            {
                iri: Class(**_frozen(record) | {"ancestors": frozenset(record["ancestors"])})
                for iri, record in document["schema"]["classes"].items()
            },
            bool(document["schema"]["complete"]),
            distant=True,
        )
        if site := document["schema"]["site"]:
            schema = wikibase.introduce(wikibase.Site(**site), schema)
        habits, profiled = Habits(**_frozen(document["habits"])), frozenset(document["profiled"])
        return _Findings(schema, habits, profiled, bool(document["counted"]), float(document["taken"]))
    except FileNotFoundError:
        return None
    except (OSError, ValueError, LookupError, TypeError, AttributeError) as error:
        _log.warning("%s cannot be used (%s), so the endpoint is surveyed again", path, error)
        return None


def _frozen(value: Any) -> Any:
    if isinstance(value, dict):
        return {key: _frozen(item) for key, item in value.items()}
    return tuple(map(_frozen, value)) if isinstance(value, list) else value
