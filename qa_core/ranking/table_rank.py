"""Run the best tables, and decide whether the first is good enough to give."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from qa_core.analysis.question import Question
from qa_core.analysis.span import Span
from qa_core.graph.protocol import Graph
from qa_core.graph.schema_graph import Attribute, Join
from qa_core.graph.table import MOST_ROWS, Row, is_empty, kind_of
from qa_core.ranking import table_features as f
from qa_core.ranking import table_vetoes
from qa_core.ranking.table_model import TableModel
from qa_core.search.reading import Interpretation, Reading, Use, Verdict
from qa_core.search.tables.candidates import TableCandidate
from qa_core.shaping.shape import Shape

_MOST_RUN = 4
_SHOWN = 5
_MATTERS = ("operator", "name", "noun", "modifier")


class Checked(NamedTuple):
    candidate: TableCandidate
    rows: Sequence[Row] | None = None
    """None until it has been run."""


def with_rows(candidate: TableCandidate, rows: Sequence[Row], model: TableModel) -> Checked:
    evidence = f.EMPTY(is_empty(candidate.table, rows))
    score = candidate.score + f.score(evidence, model.weights)
    return Checked(candidate._replace(score=score, evidence=candidate.evidence + evidence), rows)


def _checked(candidates: Sequence[TableCandidate], graph: Graph, model: TableModel) -> list[Checked]:
    """Best first. Running a table can only lower its score, so only the leader has to be run."""
    found = [Checked(each) for each in candidates]
    for _ in range(_MOST_RUN):
        leader = found[0]
        if leader.rows is not None or table_vetoes.reasons(leader.candidate):
            break
        found[0] = with_rows(leader.candidate, graph.rows(leader.candidate.table, MOST_ROWS + 1), model)
        found.sort(key=lambda each: -each.candidate.score)
    return found


def doubts(evidence: f.Evidence, scores: Sequence[float], weakest: float) -> dict[str, float]:
    """What the confidence in the first table rests on: its own evidence, and how it stands among the others."""
    share = -math.log(sum(math.exp(score - scores[0]) for score in scores))
    own = (
        (kind, value)
        for name, value in evidence
        if (kind := name.partition("|")[0]) in f.DOUBTS or (kind := name) in f.DOUBTS
    )
    return f.summed((*own, *f.BIAS(), *f.SHARE(share), *f.WEAKEST(weakest / 3)))


def rank_tables(
    question: Question, shapes: Sequence[Shape], candidates: Sequence[TableCandidate], graph: Graph, model: TableModel
) -> Interpretation:
    if not candidates:
        left = shapes[0].left_out(*_MATTERS) if shapes else Span(0)
        return Interpretation(question.text, question.language, "unclear", unexplained=_quoted(question, left))
    found = _checked(candidates, graph, model)
    best, scores = found[0].candidate, [each.candidate.score for each in found]
    vetoes = table_vetoes.reasons(best)
    confidence = 0.0 if vetoes else model.confidence(doubts(best.evidence, scores, best.weakest))
    verdict: Verdict = "understood" if not vetoes and confidence >= model.threshold else "unclear"
    left = best.shape.left_out(*_MATTERS) or (best.shape.left_out("verb", "each") if vetoes else Span(0))
    if vetoes and left == best.shape.left_out("name"):
        verdict = "unknown_name"
    readings = (
        Reading(
            each.candidate.table,
            kind_of(each.candidate.table.columns[0]),
            tuple(sorted(_uses(question, each.candidate), key=lambda use: use.start)),
            (),
            {},
            each.candidate.score,
            confidence * math.exp(each.candidate.score - best.score),
            rows=each.rows,
        )
        for each in found[:_SHOWN]
        if each is found[0] or not table_vetoes.reasons(each.candidate)
    )
    return Interpretation(
        question.text,
        question.language,
        verdict,
        kind_of(best.table.columns[0]),
        tuple(readings),
        tuple(dict.fromkeys(part.pattern for part in best.shape.parts)),
        _quoted(question, left),
        vetoes=vetoes,
    )


def _quoted(question: Question, words: Span) -> tuple[str, ...]:
    return tuple(map(question.source, words.runs()))


def _uses(question: Question, candidate: TableCandidate) -> Iterator[Use]:
    words, taken = question.words, Span(0)
    for token, binding in candidate.grounding.bindings.items():
        if token.start == token.end:
            continue
        taken |= token.span
        start, end, choice = words[token.start].start, words[token.end - 1].end, binding.choice
        if choice.terms:
            yield Use(start, end, "entity" if isinstance(choice.terms[0], str) else "value", choice.terms[0])
        elif isinstance(choice.target, Join):
            yield Use(start, end, "property", choice.target.edge.property)
        elif isinstance(choice.target, Attribute) and choice.target.property:
            yield Use(start, end, "property", choice.target.property)
        else:
            yield Use(start, end, "class" if choice.vertex.typed else "property", choice.vertex.iri)
    for part in candidate.shape.parts:
        for run in Span.range(part.start, part.end).without(taken).runs():
            if run.overlaps(question.content | question.asking):
                yield Use(words[run.first].start, words[run.last].end, "operator")
