"""Reads a question as a table, and settles whether that reading or the one around a name is given."""

from __future__ import annotations

import threading
from collections.abc import Callable, Mapping, Sequence
from functools import cache, cached_property
from typing import NamedTuple

from qa_core.analysis.clauses import Clauses
from qa_core.analysis.question import Question
from qa_core.graph.index.roles import Role, role_of
from qa_core.graph.protocol import Graph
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
from qa_core.shaping.word_classes import hints_at_a_table

_WIDTH = 6
_LONGEST = 70
"""In words."""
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
        """Whether its things have no labels, as the rows of a database have none. Names then tell little."""
        schema = self.graph.schema
        labelled = (record.domain for iri, record in schema.properties.items() if role_of(iri) == Role.LABEL)
        return is_small(schema) and all(map(is_metaclass, (iri for domain in labelled for iri in domain)))

    def prepare(self, language: str) -> tuple[Labels, ValueIndex]:
        """Survey a small graph, the first time."""
        with self._lock:
            self._values = self._values or ValueIndex(survey(self.graph))
            if language not in self._labels:
                self._labels[language] = Labels(self._values.schema_graph, self.vocabularies[language])
            return self._labels[language], self._values

    def warm(self, language: str) -> None:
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
        clauses, is_surveyed = Clauses(question), is_small(self.graph.schema)
        is_hinted = hints_at_a_table(clauses)
        has_operators = bool(question.superlatives or question.comparisons or question.cued("negation"))
        comes_first = self.is_tabular or (is_surveyed and (is_hinted or has_operators))
        if not comes_first and (_has_an_answer(around().interpretation) or not (is_surveyed or is_hinted)):
            return around().interpretation
        cuts, found = self.search(question) if is_surveyed else self._over_sets(clauses, around())
        table = rank_tables(question, cuts, found, self.graph, self.model)
        shape = found[0].shape if found else cuts[0] if cuts else None
        if shape is None or shape.only_names:
            return around().interpretation
        is_understood = table.verdict == "understood"
        needs_a_table = shape.needs_a_table or (is_surveyed and is_understood and _spans_classes(found[0].table))
        if is_understood and (needs_a_table or self.is_tabular):
            return table
        named = around().interpretation
        if not is_surveyed or (_has_an_answer(named) and not needs_a_table):
            return named
        if is_understood and named.verdict != "out_of_scope":
            return table if table.readings[0].rows or named.verdict != "understood" else named
        return table if needs_a_table or (self.is_tabular and table.unexplained) else named

    def search(self, question: Question, width: int = _WIDTH) -> Search:
        """In the schema graph of a small graph."""
        (labels, values), clauses, weights = self.prepare(question.language), Clauses(question), self.model.weights
        cuts = shapes(clauses, labels, values, weights, width)
        return cuts, candidates(clauses, cuts, labels, weights, width)

    def _over_sets(self, clauses: Clauses, around: AroundNames) -> Search:
        weights, found = self.model.weights, []
        for subject in subjects(around.state, around.candidates, self.graph, weights):
            labels = Labels(subject.schema_graph, around.state.vocabulary)
            cuts = shapes(clauses, labels, subject.tokens, weights, _WIDTH)
            found += candidates(clauses, cuts, labels, weights, _WIDTH)
        return (), sorted(found, key=lambda each: -each.score)


def _has_an_answer(interpretation: Interpretation) -> bool:
    return interpretation.verdict in {"understood", "description"} and interpretation.readings[0].confidence > 0


def _spans_classes(table: Table) -> bool:
    """Whether it takes a set of its own, a rank or a bound on a count across a join, where the schema knows best."""
    found = list(parts(table))
    is_joined = len({part.thing for part in found if isinstance(part, Cell)}) > 1
    is_reckoned = any(isinstance(part, Among | Total) for part in parts(Table((), table.where)))
    return is_joined and is_reckoned
