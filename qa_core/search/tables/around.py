"""On a graph as large as DBpedia, a table is taken over a set that the search around a name has found.

Its schema graph is made for the one question: that set, and the properties of its members that some words may say.
"""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from qa_core.analysis.span import Span
from qa_core.graph.protocol import SURVEY_SIZE, Graph, Sample
from qa_core.graph.query import Edge, Node
from qa_core.graph.schema_graph import Attribute, SchemaGraph, Vertex
from qa_core.graph.vocabulary import RDFS_LABEL
from qa_core.linking.matcher import scale_concepts
from qa_core.linking.tokens import Token, choice
from qa_core.ranking import features, table_features
from qa_core.ranking.table_features import Weights
from qa_core.search.candidate import Candidate, best, unordered
from qa_core.search.edges import is_askable
from qa_core.search.state import SearchState

_SETS = 5
_ALIKE = 4
_CHECKED = 16
_PLAIN = 0.7
_PROPERTIES_A_SPAN = 3


class Subject(NamedTuple):
    schema_graph: SchemaGraph
    tokens: list[Token]
    """The words that name the set."""


def subjects(
    state: SearchState, found: Sequence[Candidate], cues: Span, graph: Graph, weights: Weights
) -> Iterator[Subject]:
    """The likeliest sets that one stretch of words describes, and that have members. No two have the same words."""
    whole = [each for each in best(found) if _is_one_phrase(state, each) and not each.used.overlaps(cues)]
    whole = list({each.node: each for each in reversed(whole)}.values())[::-1]
    kept: dict[Span, Candidate] = {}
    likeliest = _varied(whole)
    samples = graph.sample([unordered(each.node) for each in likeliest])
    checked = [
        (each.promise + _fit(state, each, sample), each)
        for each, sample in zip(likeliest, samples, strict=True)
        if sample and sample.terms
    ]
    for _, each in sorted(checked, key=lambda pair: -pair[0]):
        if len(kept) < _SETS or not each.facts:
            kept.setdefault(each.used, each)
    surveys = graph.edges([unordered(each.node) for each in kept.values()])
    for each, edges in zip(kept.values(), surveys, strict=True):
        lag = table_features.SET_BEHIND(
            max(0.0, max(other.score for other in kept.values() if other.used.overlaps(each.used)) - each.score) / 3
        )
        named = [(words, term) for words, role, term in each.uses if role == "entity" and term]
        is_names = each.node == Node(each.node.terms)
        vertex = Vertex("", Node() if is_names else each.node, round(each.size), typed=False, legible=True)
        itself = Attribute(vertex)
        schema_graph = SchemaGraph(
            [vertex], [itself, Attribute(vertex, RDFS_LABEL, "text"), *_attributes(state, each, vertex, edges)], []
        )
        if is_names:
            tokens = [
                Token("value", words.first, words.last + 1, (choice(itself, lag, weights)._replace(terms=(term,)),))
                for words, term in named
            ]
        else:
            tokens = [Token("class", each.used.first, each.used.last + 1, (choice(vertex, lag, weights),))]
        yield Subject(schema_graph, tokens)


def _fit(state: SearchState, candidate: Candidate, sample: Sample) -> float:
    """A table is of several things, and they are of the class that its words name."""
    profile = {iri: count / len(sample.terms) for iri, count in sample.classes.items()}
    fits = [state.fit(each, profile) for each in state.mentions.classes if each.words.overlaps(candidate.head)]
    return math.log(len(sample.terms)) / 2 + 3 * (max(fits, default=1.0) - 1)


def _is_one_phrase(state: SearchState, candidate: Candidate) -> bool:
    used = candidate.used
    inside = Span.range(used.first, used.last + 1).without(used)
    is_vetoed = any(features.VETOED in each for each in candidate.evidence)
    has_a_head = bool(candidate.head) or candidate.is_thing
    return candidate.kind == "resource" and has_a_head and not is_vetoed and not inside.overlaps(state.left_over({}))


def _varied(candidates: Sequence[Candidate]) -> list[Candidate]:
    """The first few for each choice of words."""
    kept: list[Candidate] = []
    for each in candidates:
        alike = sum(other.used == each.used for other in kept)
        # A bare name or class explains few words, and is often just what the table is about.
        if (alike < _ALIKE and len(kept) < _CHECKED) or (not alike and not each.facts and len(kept) < 2 * _CHECKED):
            kept.append(each)
    return kept


def _attributes(
    state: SearchState, subject: Candidate, vertex: Vertex, edges: Mapping[Edge, int]
) -> Iterator[Attribute]:
    question, schema = state.question, state.schema
    size = max(1.0, min(subject.size, SURVEY_SIZE, max(edges.values(), default=1)))
    scales = {each.scale for each in question.superlatives} | {each.scale for each in question.comparisons}
    measures = {concept for scale in scales for concept in scale_concepts(scale)}
    rivals: dict[Span, int] = {}
    for edge in sorted((edge for edge in edges if not edge.inverse and is_askable(edge)), key=lambda e: (-edges[e], e)):
        said = [
            each for each in state.mentions.properties.property(edge.property) if not each.words.overlaps(subject.used)
        ]
        words = said[0].words if said and said[0].strength >= _PLAIN else None
        if words is not None:
            rivals[words] = rivals.get(words, 0) + 1
        is_a_measure = not measures.isdisjoint(state.vocabulary.property(edge.property).meanings)
        if is_a_measure or (words is not None and rivals[words] <= 2 * _PROPERTIES_A_SPAN):
            kind = schema.property(edge.property).kind
            coverage = min(0.99, edges[edge] / size)
            yield Attribute(vertex, edge.property, kind, kind in {"number", "date"}, coverage, unique=kind == "number")
