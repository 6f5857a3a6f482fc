"""What the search finds for a question whose answer is known, and which of its readings are right."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from urllib.parse import unquote

from qa_core.analysis.analyse import analyse
from qa_core.analysis.span import Span
from qa_core.engine import Engine
from qa_core.errors import GraphUnavailableError
from qa_core.evaluation.scores import f1, precision_recall
from qa_core.evaluation.sets import Example
from qa_core.graph.deadline import deadline
from qa_core.graph.protocol import SAMPLE_SIZE
from qa_core.graph.query import Query, Term
from qa_core.ranking.confidence import Rival, features_of, own_evidence, standing
from qa_core.ranking.features import Evidence
from qa_core.ranking.model import Model
from qa_core.ranking.rank import check
from qa_core.search.beam import compose
from qa_core.search.candidate import unordered
from qa_core.search.parses import Parse
from qa_core.search.state import SearchState
from qa_core.text import local_name

_SECONDS_A_QUESTION = 20
GOOD_ENOUGH = 0.5
_WORTH_RUNNING = 0.3
_AS_GOOD = 0.02
_CLOSE = 1.5


@dataclass(frozen=True, slots=True)
class Marked:
    features: Evidence
    f1: float
    right: bool
    words: tuple[str, ...]
    """The "language:stem" of each word that is not part of a name or a class."""
    properties: tuple[str, ...]
    own: Evidence
    """What confidence rests on, but for its standing."""
    rival: Rival
    is_fair: bool
    """Whether it would be no worse a reading if the graph lacked the fact that is asked for."""


@dataclass(frozen=True, slots=True)
class Observation:
    example: Example
    candidates: Sequence[Marked]
    """The readings that have an answer, best first."""
    empty: Sequence[tuple[Evidence, Rival]] = ()

    def ranked(self, model: Model) -> Observation:
        """As another model would order the same readings."""
        marks = [replace(each, rival=each.rival._replace(score=model.score(each.features))) for each in self.candidates]
        empty = [(features, rival._replace(score=model.score(features))) for features, rival in self.empty]
        return Observation(self.example, sorted(marks, key=lambda each: -each.rival.score), empty)

    def evidence(self, *, nearby: bool = False) -> Evidence:
        """About the first reading, or with `nearby` the one that would be first if the graph lacked the fact."""
        marks = [each for each in self.candidates if not (nearby and each.is_fair)]
        if not marks:
            return {}
        empty = [rival for _, rival in self.empty]
        return {**marks[0].own, **standing(marks[0].rival, [each.rival for each in marks], empty)}


def observe(engine: Engine, example: Example) -> Observation:
    try:
        with deadline(_SECONDS_A_QUESTION):
            state = engine.prepare(analyse(example.text, example.language))
            found, empty = check(state, compose(state, engine.graph), engine.graph, thorough=True)
            scores = [_score(engine, parse, example) for parse in found]
    except GraphUnavailableError:
        found = []
    if not found:
        return Observation(example, ())
    earned = [score * _is_for_the_right_reason(parse, example) for parse, score in zip(found, scores, strict=True)]
    bar = max(GOOD_ENOUGH, max(earned) - _AS_GOOD)
    right = next((parse for parse, merit in zip(found, earned, strict=True) if merit >= bar), None)
    marks = [
        Marked(
            features_of(state, parse),
            score,
            merit >= bar,
            *_said(state, parse),
            own={name: value for name, value in own_evidence(state, parse).items() if value},
            rival=Rival.of(parse),
            is_fair=score > 0 or _is_fair(state, parse, right),
        )
        for parse, score, merit in zip(found, scores, earned, strict=True)
    ]
    return Observation(example, marks, [(features_of(state, parse), Rival.of(parse)) for parse in empty])


def _is_fair(state: SearchState, parse: Parse, right: Parse | None) -> bool:
    """Whether a reading has the right one's last property, or is one that the same words say as plainly."""
    if right is None or right.query.form == "ask" or not right.candidate.edge:
        return True
    name = state.vocabulary.property(right.candidate.edge.property).name
    is_whole = parse.candidate.facts == right.candidate.facts and not state.left_over(parse.support)
    return name in _said(state, parse)[1] or (is_whole and parse.score > right.score - _CLOSE)


def _lexical(terms: Sequence[Term]) -> list[str]:
    return [term if isinstance(term, str) else term.value for term in terms]


def _score(engine: Engine, parse: Parse, example: Example) -> float:
    """The reading's F1. Its query is only run when a sample leaves that open."""
    query, gold = parse.query, example.gold
    if not gold or (query.form == "count" and not _is_for_the_right_reason(parse, example)):
        return 0.0
    if query.node.order and query.form == "select":
        expected = tuple(value for value in gold if isinstance(value, str) and "://" in value)
        if len(gold) > query.node.order.limit or not expected:
            return 0.0
        among = engine.graph.sample([replace(unordered(query.node), terms=expected)])[0]
        if among and not among.terms:
            return 0.0
    elif parse.sample:
        values = _lexical(parse.sample.terms)
        if query.form == "ask":
            return f1([bool(values)], gold)
        if len(values) < SAMPLE_SIZE:
            return f1([str(len(values))] if query.form == "count" else values, gold)
        if query.form == "select" and precision_recall(values, gold)[0] < _WORTH_RUNNING:
            return 0.0
    return run_and_score(engine, query, gold)


def run_and_score(engine: Engine, query: Query, gold: tuple[str | bool, ...]) -> float:
    try:
        with deadline(engine.settings.timeout):
            result = engine.graph.run(query)
    except GraphUnavailableError:
        return 0.0
    return f1([result] if isinstance(result, bool) else _lexical(result), gold)


def _is_for_the_right_reason(parse: Parse, example: Example) -> bool:
    """A yes, a no or a count is often right by luck, so its reading must also resemble the gold query."""
    if parse.query.form == "select" or not example.sparql:
        return True
    gold = unquote(example.sparql).lower()
    things, properties = _parts(parse.query)
    named = all(local_name(iri).lower() in gold for iri in things)
    return named and all(any(local_name(iri).lower().rstrip("s") in gold for iri in twins) for twins in properties)


def _parts(query: Query) -> tuple[list[str], list[list[str]]]:
    nodes = list(query.node.walk())
    things = [term for node in nodes for term in node.terms if isinstance(term, str)]
    return things, [[edge.property for edge in link.edges] for node in nodes for link in node.links]


def _said(state: SearchState, parse: Parse) -> tuple[tuple[str, ...], tuple[str, ...]]:
    question, candidate = state.question, parse.candidate
    spent = (
        candidate.named
        | state.operator_words
        | Span.union(words for words, role, _ in candidate.uses if role == "class")
    )
    words = [question.words[index] for index in (question.content.without(spent))]
    names = {state.vocabulary.property(twins[0]).name for twins in _parts(parse.query)[1]}
    return tuple(f"{question.language}:{w.stem}" for w in words if w.known and not w.capitalised), tuple(sorted(names))
