"""The whole method, in six steps. Each step has the folder that its function is imported from."""

from __future__ import annotations

import time
from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path

from qa_core.analysis.analyse import analyse
from qa_core.analysis.detect import OTHER, detect, rival
from qa_core.analysis.pipelines import pipeline
from qa_core.analysis.question import Question
from qa_core.analysis.translation import Translator
from qa_core.answering import suggestions, twofold
from qa_core.answering.answer import Answer
from qa_core.answering.respond import respond, unavailable
from qa_core.errors import GraphUnavailableError, InputError
from qa_core.graph.deadline import deadline
from qa_core.graph.protocol import Graph
from qa_core.graph.sources import open_graph
from qa_core.graph.stated import as_stated
from qa_core.lang import LANGUAGES
from qa_core.linking.link import link
from qa_core.linking.mention import Given
from qa_core.linking.schema_words import ENGLISH, Vocabulary
from qa_core.linking.synonyms import read_synonyms
from qa_core.ranking import table_model
from qa_core.ranking.model import SHIPPED, Model
from qa_core.ranking.rank import rank
from qa_core.search.beam import compose
from qa_core.search.converting import in_wanted_unit
from qa_core.search.reading import Interpretation, Reading
from qa_core.search.state import SearchState
from qa_core.search.statements import restated
from qa_core.search.taxonomy import Taxonomy
from qa_core.settings import MAX_LENGTH, Settings
from qa_core.shaping.sketch import sketch
from qa_core.table_reader import AroundNames, TableReader

_QUERIES_A_QUESTION = 3
"""A question's deadline, in time-outs of one query."""
_WEAK = 0.5
"""The confidence below which a translation is tried."""


class Engine:
    """Answers questions from one graph. Threads may share it."""

    def __init__(
        self, graph: Graph, settings: Settings | None = None, *, starter: bool = False, model: Model | None = None
    ) -> None:
        self.graph, self.starter = graph, starter
        self.settings = settings = settings or Settings()
        self.model = (model or Model.load(settings.weights or SHIPPED)).without(settings.without)
        synonyms = read_synonyms(settings.synonyms) if settings.synonyms else {}
        self.vocabularies = {
            language: Vocabulary(graph, language, settings, synonyms, self.model.words) for language in LANGUAGES
        }
        self.taxonomies = {language: Taxonomy(graph, language) for language in LANGUAGES}
        self.tables = TableReader(graph, self.vocabularies, table_model.shipped().adjusted(self.model.tables))
        self._translator = Translator(settings.translator, settings.translator_url) if settings.translator else None

    @classmethod
    def open(
        cls,
        graph: str | Path | None = None,
        settings: Settings | None = None,
        *,
        progress: Callable[[str, float], None] | None = None,
    ) -> Engine:
        """Open "dbpedia", an endpoint's URL, a file, a folder, or with None the starter graph."""
        settings = settings or Settings()
        return cls(open_graph(graph, timeout=settings.timeout, progress=progress), settings, starter=graph is None)

    def ask(self, question: str, language: str | None = None, *, spoken: bool = False) -> Answer:
        """Answer any text. The language is detected unless it is given."""
        started = time.perf_counter()
        try:
            parts = twofold.questions(question) if len(question) <= MAX_LENGTH else []
            read = [self.interpret(each, language, spoken=spoken) for each in parts or [question]]
            answers = [self.answer(each) for each in read]
            answer = twofold.together(self.graph, question, read, answers) if parts else answers[0]
        except GraphUnavailableError:
            answer = unavailable(question, language or _spoken_here(detect(question)))
        return replace(answer, milliseconds=round((time.perf_counter() - started) * 1000, 1))

    def interpret(
        self, question: str, language: str | None = None, *, spoken: bool = False, given: Sequence[Given] = ()
    ) -> Interpretation:
        """Steps 1 to 5: the ways to read a question, or the reason why it is declined."""
        if language is not None and language not in LANGUAGES:
            raise InputError(f"The language must be {' or '.join(LANGUAGES)}, not {language!r}.")
        detected, is_chosen = language or detect(question[:MAX_LENGTH]), language is not None
        language = _spoken_here(detected)
        if len(question) > MAX_LENGTH:
            return Interpretation(question, language, "too_long")
        if not any(map(str.isalnum, question)):
            return Interpretation(question, language, "empty")
        if detected == OTHER:
            return Interpretation(question, language, "other_language")
        read = partial(self._read, language=language, spoken=spoken, given=given)
        found = in_wanted_unit(question, language, self.graph.schema, read)
        if not is_chosen and not _confidence(found) and (second := rival(question, language)):
            found = max(found, self._read(question, second, spoken=spoken, given=given), key=_confidence)
        if self._translator and language != ENGLISH and not given and _confidence(found) < _WEAK:
            english = self._translator.to_english(question, language)
            other = self._read(english[:MAX_LENGTH], ENGLISH, translated=True) if english else found
            if _confidence(other) > _confidence(found):
                readings = tuple(replace(reading, uses=()) for reading in other.readings)
                return replace(other, question=question, language=language, readings=readings, unexplained=())
        return found

    def prepare(self, question: Question, given: Sequence[Given] = (), *, translated: bool = False) -> SearchState:
        vocabulary = self.vocabularies[question.language]
        mentions = link(question, self.graph, vocabulary, given, translated=translated)  # 2
        sketches = sketch(question, self.settings.without)  # 3
        return SearchState(question, mentions, sketches, vocabulary, self.model)

    def _read(
        self, text: str, language: str, *, spoken: bool = False, given: Sequence[Given] = (), translated: bool = False
    ) -> Interpretation:
        self.vocabularies[language].prepare()  # Loading is not the question's fault, so it comes before the deadline.
        pipeline(language)
        with deadline(self.settings.timeout * _QUERIES_A_QUESTION):
            question = analyse(text, language, spoken=spoken)  # 1
            if not given and (about_classes := self.taxonomies[language].read(question)):
                return about_classes
            around_names = partial(self._around_names, question, given, translated=translated)
            # Steps 2 to 5 go one of two ways: through the schema graph for a table, or along the edges around a name.
            return around_names().interpretation if given else self.tables.read(question, around_names)

    def _around_names(self, question: Question, given: Sequence[Given], *, translated: bool) -> AroundNames:
        state = self.prepare(question, given, translated=translated)
        candidates = compose(state, self.graph)  # 4
        plain = rank(state, candidates, self.graph)  # 5
        reread = partial(self._read, language=question.language, given=given)
        return AroundNames(state, candidates, restated(state, self.graph, plain, reread))

    def answer(self, interpretation: Interpretation, reading: Reading | None = None) -> Answer:
        """Step 6, for the best reading or for the one given."""
        if reading is None and interpretation.verdict in {"understood", "description"}:
            reading = interpretation.readings[0]
        with deadline(self.settings.timeout * _QUERIES_A_QUESTION):
            answer = respond(self.graph, interpretation, reading, starter=self.starter)  # 6
            answer = replace(answer, sparql=as_stated(answer.sparql, self.graph)) if answer.sparql else answer
            return suggestions.offered(answer, self.graph, interpretation, self.interpret)

    def warm(self) -> None:
        """Load now what the first question in each language would wait for."""
        for language, vocabulary in self.vocabularies.items():
            vocabulary.prepare()
            vocabulary.properties_meaning(())
            self.tables.warm(language)
            sketch(analyse("a", language), self.settings.without)


def _spoken_here(detected: str | None) -> str:
    return detected if detected in LANGUAGES else ENGLISH


def _confidence(interpretation: Interpretation) -> float:
    return interpretation.readings[0].confidence if interpretation.readings else 0.0
