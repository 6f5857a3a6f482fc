"""Several graphs, asked in order until one answers."""

from __future__ import annotations

import logging
import threading
from collections.abc import Callable, Sequence
from dataclasses import replace
from pathlib import Path
from urllib.parse import urlsplit

from qa_core import lang
from qa_core.analysis.detect import detect
from qa_core.answering.answer import Answer
from qa_core.answering.respond import unavailable
from qa_core.engine import Engine
from qa_core.errors import GraphUnavailableError
from qa_core.graph.sources import SERVICES, STARTER_NAME, is_remote, is_starter
from qa_core.settings import MAX_LENGTH, Settings

_log = logging.getLogger(__name__)


class Engines:
    """An engine for each graph. An endpoint is opened when it is first needed, and again if that failed."""

    def __init__(
        self, graphs: str | None, settings: Settings, progress: Callable[[str, float], None] | None = None
    ) -> None:
        """`graphs` is what `--graph` gives: one graph a line."""
        self.sources: list[str] = []
        self.outages: dict[str, str] = {}
        """Why each graph that is not open could not be opened, by its name."""
        self._settings, self._progress = settings, progress
        self._open: dict[str, Engine] = {}
        self._locks: dict[str, threading.Lock] = {}
        for source in (graphs or "").splitlines() or [""]:
            self.add(source)

    def add(self, source: str) -> None:
        """Ask one more graph, after the others. A local one is opened now, so that a wrong path shows at once."""
        if source not in self.sources:
            self._locks[source] = threading.Lock()
            if not is_remote(source):
                self.engine(source)
            self.sources = [*self.sources, source]

    def engine(self, source: str) -> Engine:
        with self._locks[source]:
            if source not in self._open:
                try:
                    self._open[source] = Engine.open(
                        None if is_starter(source) else source, self._settings, progress=self._progress
                    )
                except GraphUnavailableError as error:
                    _log.info("A graph could not be opened: %s", error)
                    self.outages[name_of(source)] = str(error)
                    raise
                self.outages.pop(name_of(source), None)
            return self._open[source]

    @property
    def first(self) -> Engine:
        return self.engine(self.sources[0])

    def warm(self) -> None:
        """Get every graph ready. With others to fall back on, one may be down."""
        for source in self.sources:
            try:
                self.engine(source).warm()
            except GraphUnavailableError:
                if len(self.sources) == 1:
                    raise

    def ask(self, question: str, language: str | None = None, *, spoken: bool = False) -> Answer:
        return self.asked(question, language, spoken=spoken)[1]

    def asked(self, question: str, language: str | None = None, *, spoken: bool = False) -> tuple[str, Answer]:
        """The answer, and the graph that gave it."""
        answers: dict[str, Answer] = {}
        for source in self.sources:
            try:
                answers[source] = self.engine(source).ask(question, language, spoken=spoken)
            except GraphUnavailableError:
                answers[source] = unavailable(question, language or language_of(question))
            if is_final(answers[source]):
                break
        source = most_telling(list(answers), answers.__getitem__)
        return source, self.credited(answers[source], source)

    def credited(self, answer: Answer, source: str) -> Answer:
        """The answer with the name of its graph, if that is not the first."""
        if source == self.sources[0] or answer.status != "answered":
            return answer
        text, spoken = (credit(each, source, answer.language) for each in (answer.text, answer.spoken))
        return replace(answer, text=text, spoken=spoken, graph=name_of(source))


def language_of(question: str) -> str:
    detected = detect(question[:MAX_LENGTH])
    return detected if detected and detected in lang.LANGUAGES else lang.LANGUAGES[0]


def is_final(answer: Answer) -> bool:
    """Whether no other graph could do better, and so none should be shown the question."""
    question = answer.question
    return answer.status == "answered" or len(question) > MAX_LENGTH or not any(map(str.isalnum, question))


def most_telling(sources: Sequence[str], answer_of: Callable[[str], Answer]) -> str:
    """The graph whose reply to give. One that was down might have known what the others do not."""

    def worth(source: str) -> tuple[bool, ...]:
        answer = answer_of(source)
        understood = answer.sparql is not None and not is_starter(source)
        return is_final(answer), answer.status == "unavailable", understood

    return max(reversed(sources), key=worth)


def name_of(source: str) -> str:
    """What to call a graph before its users: no more of a path or an address than its end or its host."""
    if is_remote(source):
        return SERVICES.get(source) or urlsplit(source).hostname or ""
    return STARTER_NAME if is_starter(source) else Path(source).expanduser().resolve().name


def credit(text: str, source: str, language: str) -> str:
    words = lang.data(language, "graphs")
    name = words["starter"] if is_starter(source) else name_of(source)
    return text and str(words["from"]).format(graph=name, text=text)
