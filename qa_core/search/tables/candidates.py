"""From a question to the tables that it may ask for: link its words, cut it into parts, ground them, assemble."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

from qa_core.analysis.clauses import Clauses
from qa_core.analysis.span import Span
from qa_core.graph import deadline
from qa_core.graph.table import Table
from qa_core.linking.label_mentions import PhraseLinker
from qa_core.linking.labels import Labels
from qa_core.linking.tokens import Token
from qa_core.linking.values import ValueIndex, ValueLinker
from qa_core.ranking.table_features import Evidence, Weights, score
from qa_core.search.flags import as_values
from qa_core.search.tables.assembly import tables
from qa_core.search.tables.grounding import Grounder, Grounding
from qa_core.search.tables.keys_unsaid import without_unsaid_keys
from qa_core.shaping.cuts import cuts
from qa_core.shaping.parts import PartMaker
from qa_core.shaping.rules import matches
from qa_core.shaping.shape import Shape
from qa_core.shaping.word_classes import plain_tokens

_ASKING = {"when", "where", "who"}
_BEFORE_A_COUNT = {"function", "best", "compare", "distinct", "request", "idle", "direction", "sort", "ordering"}
_LABELLED = -1.0
"""The score from which words count as a label's."""
_SURPRISE = 3.5
"""How much the later steps are expected to change a score, at most."""
_MOST_RANKS = 4
"""Each superlative repeats the conditions of those before it, so the query doubles with each."""


class TableCandidate(NamedTuple):
    score: float
    table: Table
    grounding: Grounding
    evidence: Evidence

    @property
    def shape(self) -> Shape:
        return self.grounding.shape

    @property
    def weakest(self) -> float:
        """The score of its worst linked mention."""
        return min(binding.choice.score for binding in self.grounding.bindings.values())


def tokens_of(linker: PhraseLinker, names: ValueIndex | Sequence[Token]) -> list[Token]:
    """`names` finds the values in the question, unless they are already found."""
    clauses = linker.clauses
    plain = plain_tokens(clauses)
    schema = linker.labels.vocabulary.graph.schema
    phrases = list(without_unsaid_keys(as_values(clauses.question, linker.tokens(), schema), schema))
    asking = (token for token in plain if token.kind in _ASKING and clauses.opens_a_clause(token.start))
    asked = [each for token in asking for each in linker.asked(token.kind, token.start, token.end)]
    if isinstance(names, ValueIndex):
        labelled = Span.union(token.span for token in phrases if token.choices[0].score > _LABELLED)
        names = ValueLinker(clauses, names, linker.labels.vocabulary, linker.weights).tokens(labelled)
    # In "the phone number of", the number ends a compound and counts nothing.
    cues = {token.end for token in plain if token.kind in _BEFORE_A_COUNT}
    nouns = {
        token.start + 1 for token in phrases if token.kind == "field" and token.choices[0].score > _LABELLED
    } - cues
    nouns -= {index for index in nouns if not clauses.is_in_a_compound(index)}
    plain = [token for token in plain if token.kind not in {"count", "amount_of"} or token.start not in nouns]
    return [*plain, *phrases, *filter(None, asked), *names]


def shapes(
    clauses: Clauses, labels: Labels, names: ValueIndex | Sequence[Token], weights: Weights, width: int
) -> list[Shape]:
    linker = PhraseLinker(clauses, labels, weights)
    tokens = tokens_of(linker, names)
    return cuts(clauses, tokens, PartMaker(linker).parts(matches(clauses, tokens)), weights, width)


def candidates(
    found: Sequence[Shape], labels: Labels, weights: Weights, width: int, reach: float = _SURPRISE
) -> list[TableCandidate]:
    """Best first, each table once. What trails the best by more than `reach` at one step is not taken to the next."""
    groundings: list[Grounding] = []
    top = gain = -math.inf
    for shape in found:
        deadline.check()
        if sum(part.kind == "rank" for part in shape.parts) > _MOST_RANKS:
            continue
        if groundings and shape.score + gain < top - reach:
            break
        for grounding in Grounder(shape, labels.schema_graph, weights).groundings(width // 2):
            groundings.append(grounding)
            top, gain = max(top, grounding.score), max(gain, grounding.score - shape.score)
    best: dict[Table, TableCandidate] = {}
    top = -math.inf
    for number, grounding in enumerate(sorted(groundings, key=lambda each: -each.score)):
        if best and (grounding.score + 1 < top - reach or len(best) >= width or number >= 2 * width):
            break
        for table, evidence in tables(grounding, labels):
            total = grounding.score + score(evidence, weights)
            if table not in best or total > best[table].score:
                best[table] = TableCandidate(total, table, grounding, grounding.evidence + evidence)
            top = max(top, total)
    return sorted(best.values(), key=lambda each: -each.score)
