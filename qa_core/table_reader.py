"""Reads a question as a table, and settles whether that reading or the one around a name is given."""

from __future__ import annotations

import threading
from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from functools import cache, cached_property
from typing import NamedTuple

from qa_core.analysis.clauses import Clauses
from qa_core.analysis.question import Question
from qa_core.analysis.span import NO_WORDS, Span
from qa_core.errors import GraphUnavailableError
from qa_core.graph.index.roles import Role, role_of
from qa_core.graph.protocol import Graph
from qa_core.graph.query import Query
from qa_core.graph.schema_survey import is_small, survey
from qa_core.graph.table import Among, Cell, Table, Total, parts
from qa_core.graph.vocabulary import is_metaclass
from qa_core.linking.labels import Labels
from qa_core.linking.schema_words import Vocabulary
from qa_core.linking.values import ValueIndex
from qa_core.ranking.table_model import TableModel, shipped
from qa_core.ranking.table_rank import rank_tables
from qa_core.search.candidate import Candidate
from qa_core.search.reading import Interpretation
from qa_core.search.state import SearchState
from qa_core.search.tables.around import subjects
from qa_core.search.tables.candidates import TableCandidate, candidates, shapes
from qa_core.shaping.shape import Shape
from qa_core.shaping.word_classes import has_a_list, table_cues

_WIDTH = 6
_LONGEST = 70
"""In words."""
_PLAIN = {"column", "column_join", "thing", "thing_of_a_kind", "mention", "mention_join", "echo", "value"}
_SURE = 0.7
_NEVER = {"whether", "why"}


class AroundNames(NamedTuple):
    """What the search around the question's names came to."""

    state: SearchState
    candidates: Sequence[Candidate]
    interpretation: Interpretation


Search = tuple[Sequence[Shape], Sequence[TableCandidate]]


class TableReader:
    def __init__(self, graph: Graph, vocabularies: Mapping[str, Vocabulary], model: TableModel | None = None) -> None:
        self.graph, self.vocabularies, self.model = graph, vocabularies, model or shipped()
        self._lock = threading.Lock()
        self._values: ValueIndex | None = None
        self._labels: dict[str, Labels] = {}

    @cached_property
    def is_tabular(self) -> bool:
        """Whether its things have classes and no labels, like the rows of a database. Names then tell little."""
        schema = self.graph.schema
        labelled = (record.domain for iri, record in schema.properties.items() if role_of(iri) == Role.LABEL)
        is_unlabelled = all(is_metaclass(iri) for domain in labelled for iri in domain)
        return is_small(schema) and bool(schema.classes) and is_unlabelled

    def prepare(self, language: str) -> tuple[Labels, ValueIndex]:
        """Survey a small graph, the first time."""
        with self._lock:
            self._values = self._values or ValueIndex(survey(self.graph))
            if language not in self._labels:
                self._labels[language] = Labels(self._values.schema_graph, self.vocabularies[language])
            return self._labels[language], self._values

    def warm(self, language: str) -> None:
        with suppress(GraphUnavailableError):  # the first question will say so
            if is_small(self.graph.schema):
                self.prepare(language)

    def read(self, question: Question, search_names: Callable[[], AroundNames]) -> Interpretation:
        """Each search is run only if it is needed, and the one that is likelier to settle the question comes first."""
        around = cache(search_names)
        if (
            question.asks in _NEVER
            or "patterns" in self.vocabularies[question.language].without
            or len(question.words) > _LONGEST
        ):
            return around().interpretation
        clauses = Clauses(question)
        if is_small(self.graph.schema):
            return self._in_the_schema_graph(clauses, around)
        return self._over_a_set(clauses, around())

    def _in_the_schema_graph(self, clauses: Clauses, around: Callable[[], AroundNames]) -> Interpretation:
        question = clauses.question
        has_operators = question.superlatives or question.comparisons or question.cued("negation")
        cues = table_cues(clauses)
        is_plain = not (self.is_tabular or has_operators or has_a_list(clauses) or cues.without(question.asking))
        # "How much" may ask for a sum, but not of one thing's one value.
        if is_plain and _has_an_answer(named := around().interpretation) and (not cues or _is_one_value(named)):
            return named
        cuts, found = self.search(question)
        shape = found[0].shape if found else cuts[0] if cuts else None
        if shape is None or shape.only_names:
            return around().interpretation
        table = rank_tables(question, cuts, found, self.graph, self.model)
        is_understood = table.verdict == "understood"
        if is_understood and (shape.needs_a_table or self.is_tabular or _spans_classes(found[0].table)):
            return table
        named = around().interpretation
        # Where the table is in doubt, a doubtful reading along the edges is no better.
        is_contested = bool(found) and _spans_classes(found[0].table) and 0 < _confidence(named) < _SURE
        if named.verdict == "out_of_scope" or (_has_an_answer(named) and not shape.needs_a_table and not is_contested):
            return named
        if _has_an_answer(named) and not (found or cues) and any(p.kind == "or" for p in shape.parts):
            return named  # "Which has more pages, Emma or Dune?" only looks like a comparison of two columns
        # A fact one step from a name is the other search's own ground, so its refusal stands.
        if is_understood and (_goes_further(found[0])):
            return table if table.readings[0].rows else named
        return table if shape.needs_a_table or is_contested or (self.is_tabular and table.unexplained) else named

    def _over_a_set(self, clauses: Clauses, around: AroundNames) -> Interpretation:
        question, named, weights = clauses.question, around.interpretation, self.model.weights
        is_answered = _has_an_answer(named)
        unmet = table_cues(clauses).without(_words_used(question, named) if is_answered else NO_WORDS)
        if not unmet and (is_answered or not has_a_list(clauses)):
            return named
        found: list[TableCandidate] = []
        for subject in subjects(around.state, around.candidates, unmet & question.content, self.graph, weights):
            labels = Labels(subject.schema_graph, around.state.vocabulary)
            found += candidates(shapes(clauses, labels, subject.tokens, weights, _WIDTH), labels, weights, _WIDTH)
        found = sorted((each for each in found if each.shape.needs_a_table), key=lambda each: -each.score)
        table = rank_tables(question, (), found, self.graph, self.model)
        is_nearby = is_answered and bool(found) and not table.vetoes
        return table if table.verdict == "understood" or is_nearby else named

    def search(self, question: Question, width: int = _WIDTH) -> Search:
        """In the schema graph of a small graph."""
        (labels, values), clauses, weights = self.prepare(question.language), Clauses(question), self.model.weights
        cuts = shapes(clauses, labels, values, weights, width)
        return cuts, candidates(cuts, labels, weights, width)


def _words_used(question: Question, interpretation: Interpretation) -> Span:
    """By a name, a class or a property of the first reading."""
    uses = [use for use in interpretation.readings[0].uses if use.role != "operator"]
    return Span.of(i for i, word in enumerate(question.words) if any(use.start <= word.start < use.end for use in uses))


def _confidence(interpretation: Interpretation) -> float:
    return interpretation.readings[0].confidence if interpretation.verdict in {"understood", "description"} else 0.0


def _has_an_answer(interpretation: Interpretation) -> bool:
    return _confidence(interpretation) > 0


def _is_one_value(interpretation: Interpretation) -> bool:
    reading = interpretation.readings[0]
    links = reading.query.node.links if isinstance(reading.query, Query) else ()
    return len(reading.sample) == 1 and len(links) == 1 and len(links[0].node.terms) == 1


def _spans_classes(table: Table) -> bool:
    """Whether it takes a set of its own, a rank or a bound on a count across a join, where the schema knows best."""
    found = list(parts(table))
    is_joined = len({part.thing for part in found if isinstance(part, Cell)}) > 1
    is_reckoned = any(isinstance(part, Among | Total) for part in parts(Table((), table.where)))
    return is_joined and is_reckoned


def _goes_further(candidate: TableCandidate) -> bool:
    """Whether it counts, tests a value, or takes more than one step."""
    is_plain = all(part.pattern in _PLAIN and not part.measure.function for part in candidate.shape.parts)
    return not is_plain or len(candidate.grounding.places) > 2
