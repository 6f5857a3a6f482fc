"""What the search finds for a question whose answer is known, and which of its readings are right."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from urllib.parse import unquote

from qa_core.analysis.span import Span
from qa_core.engine import Engine
from qa_core.errors import GraphUnavailableError
from qa_core.evaluation.scores import f1, precision_recall
from qa_core.evaluation.sets import Example
from qa_core.graph.deadline import deadline
from qa_core.graph.protocol import SAMPLE_SIZE
from qa_core.graph.query import Query, Term
from qa_core.linking.mention import Features
from qa_core.ranking.confidence import doubts, features_of
from qa_core.ranking.rank import check
from qa_core.search.beam import compose
from qa_core.search.candidate import unordered
from qa_core.search.parses import Ending
from qa_core.search.state import Scene
from qa_core.text import local_name

_SECONDS_A_QUESTION = 20
GOOD_ENOUGH = 0.5
_WORTH_RUNNING = 0.3
_AS_GOOD = 0.02
_CLOSE = 1.5


@dataclass(frozen=True, slots=True)
class Candidate:
    features: Features
    f1: float
    right: bool
    words: tuple[str, ...]
    """The "language:stem" of each word that is not part of a name or a class."""
    properties: tuple[str, ...]


@dataclass(frozen=True, slots=True)
class Observation:
    example: Example
    candidates: Sequence[Candidate]
    """Best first."""
    doubts: Features
    """About the first."""
    nearby: Features = field(default_factory=dict)
    """About the reading that would come first if the graph lacked the fact that is asked for."""


def observe(engine: Engine, example: Example) -> Observation:
    try:
        with deadline(_SECONDS_A_QUESTION):
            scene = engine.scene(example.text, example.language)
            found, empty = check(scene, compose(scene, engine.graph), engine.graph, thorough=True)
            scores = [_score(engine, ending, example) for ending in found]
    except GraphUnavailableError:
        found = []
    if not found:
        return Observation(example, (), {})
    earned = [score * _is_for_the_right_reason(ending, example) for ending, score in zip(found, scores, strict=True)]
    bar = max(GOOD_ENOUGH, max(earned) - _AS_GOOD)
    candidates = [
        Candidate(features_of(scene, ending), score, merit >= bar, *_said(scene, ending))
        for ending, score, merit in zip(found, scores, earned, strict=True)
    ]
    rest = _without_the_fact(scene, found, candidates)
    nearby = doubts(scene, rest[0], rest, empty) if rest else {}
    return Observation(example, candidates, doubts(scene, found[0], found, empty), nearby)


def _without_the_fact(scene: Scene, found: Sequence[Ending], candidates: Sequence[Candidate]) -> list[Ending]:
    """The readings that stay when the right one's last property is gone, with all that the same words say plainly."""
    right = next((ending for ending, candidate in zip(found, candidates, strict=True) if candidate.right), None)
    if right is None or right.query.form == "ask" or not right.draft.edge:
        return []
    name = scene.vocabulary.property(right.draft.edge.property).name

    def is_fair(ending: Ending, candidate: Candidate) -> bool:
        is_whole = ending.draft.facts == right.draft.facts and not scene.left_over(ending.support)
        return candidate.f1 > 0 or name in candidate.properties or (is_whole and ending.score > right.score - _CLOSE)

    return [ending for ending, candidate in zip(found, candidates, strict=True) if not is_fair(ending, candidate)]


def _lexical(terms: Sequence[Term]) -> list[str]:
    return [term if isinstance(term, str) else term.value for term in terms]


def _score(engine: Engine, ending: Ending, example: Example) -> float:
    """The reading's F1. Its query is only run when a sample leaves that open."""
    query, gold = ending.query, example.gold
    if not gold or (query.form == "count" and not _is_for_the_right_reason(ending, example)):
        return 0.0
    if query.node.order and query.form == "select":
        expected = tuple(value for value in gold if isinstance(value, str) and "://" in value)
        if len(gold) > query.node.order.limit or not expected:
            return 0.0
        among = engine.graph.sample([replace(unordered(query.node), terms=expected)])[0]
        if among and not among.terms:
            return 0.0
    elif ending.sample:
        values = _lexical(ending.sample.terms)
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


def _is_for_the_right_reason(ending: Ending, example: Example) -> bool:
    """A yes, a no or a count is often right by luck, so its reading must also resemble the gold query."""
    if ending.query.form == "select" or not example.sparql:
        return True
    gold = unquote(example.sparql).lower()
    things, properties = _parts(ending.query)
    named = all(local_name(iri).lower() in gold for iri in things)
    return named and all(any(local_name(iri).lower().rstrip("s") in gold for iri in twins) for twins in properties)


def _parts(query: Query) -> tuple[list[str], list[list[str]]]:
    nodes = list(query.node.walk())
    things = [term for node in nodes for term in node.terms if isinstance(term, str)]
    return things, [[edge.property for edge in link.edges] for node in nodes for link in node.links]


def _said(scene: Scene, ending: Ending) -> tuple[tuple[str, ...], tuple[str, ...]]:
    question, draft = scene.question, ending.draft
    spent = draft.named | scene.operator_words | Span.union(words for words, role, _ in draft.uses if role == "class")
    words = [question.words[index] for index in (question.content.without(spent))]
    names = {scene.vocabulary.property(twins[0]).name for twins in _parts(ending.query)[1]}
    return tuple(f"{question.language}:{w.stem}" for w in words if w.known and not w.capitalised), tuple(sorted(names))
