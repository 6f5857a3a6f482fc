"""A stretch of a question in one of its word classes, with all that it may stand for in the schema graph."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, replace
from typing import NamedTuple

from qa_core.analysis.span import Span
from qa_core.graph.query import Term
from qa_core.graph.schema_graph import Attribute, Join, Vertex
from qa_core.linking.mention import Voice
from qa_core.ranking.table_features import Evidence, Weights, score

_CHOICES = 30
_BEHIND = 4.0


class Choice(NamedTuple):
    target: Vertex | Attribute | Join
    evidence: Evidence
    score: float = 0.0
    terms: tuple[Term, ...] = ()
    """Of a value: what the attribute holds."""
    voice: Voice = ""
    turned: bool = False
    """Of a measure: whether more of the adjective is a smaller value, as with age and a date of birth."""
    via: Join | None = None
    """Of a value: the join that the words beside it say leads to its thing."""

    @property
    def vertex(self) -> Vertex:
        """The class of the thing that it speaks of."""
        target = self.target
        return target if isinstance(target, Vertex) else target.owner if isinstance(target, Attribute) else target.far

    def more(self, evidence: Evidence, weights: Weights) -> Choice:
        return Choice(self.target, self.evidence + evidence, self.score + score(evidence, weights), *self[3:])


@dataclass(frozen=True, slots=True, eq=False)
class Token:
    kind: str
    """Its word class, as `lang/shapes.yml` lists them."""
    start: int
    end: int
    """Indexes of words."""
    choices: tuple[Choice, ...] = ()
    """Best first."""
    meaning: str = ""
    """A function, a relation, a date in ISO form, or quoted text."""
    number: float = 0.0
    scale: str = ""
    unit: str = ""

    @property
    def span(self) -> Span:
        return Span.range(self.start, self.end)

    def keeping(self, choices: Iterable[Choice]) -> Token | None:
        kept = best(choices)
        return replace(self, choices=kept) if kept else None


def choice(target: Vertex | Attribute | Join, evidence: Evidence, weights: Weights) -> Choice:
    return Choice(target, evidence, score(evidence, weights))


def best(choices: Iterable[Choice]) -> tuple[Choice, ...]:
    """The likeliest, with one for each target."""
    kept: dict[object, Choice] = {}
    for each in sorted(choices, key=lambda each: -each.score):
        kept.setdefault((each.target, each.via), each)
    ranked = list(kept.values())[:_CHOICES]
    return tuple(each for each in ranked if each.score > ranked[0].score - _BEHIND)
