"""Why a question is declined, and what of it was understood all the same."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from qa_core.analysis.span import Span
from qa_core.ranking import features as F
from qa_core.search.candidate import Candidate, best
from qa_core.search.parses import Parse
from qa_core.search.reading import Verdict
from qa_core.search.state import SearchState


class Refusal(NamedTuple):
    verdict: Verdict
    understood: Candidate | None
    unexplained: Span


def refuse(state: SearchState, candidates: Sequence[Candidate], nearby: Parse | None = None) -> Refusal:
    """`nearby` is a sound reading of most of the question, if there is one."""
    understood = nearby.candidate if nearby else next(filter(_guesses_no_property, best(candidates)), None)
    left = state.left_over(nearby.support if nearby else state.described(understood) if understood else {})
    if any(state.sorts[index] == "out_of_scope" for index in (left.without(state.mentions.property_words))):
        return Refusal("out_of_scope", understood, left)
    unknown = Span.union(run for run in _unknown_names(state).runs() if run.overlaps(left))
    if unknown and (state.question.asking or state.question.content.without(left)):
        return Refusal("unknown_name", understood, unknown)
    named = understood is not None and understood.named & (state.name_words | state.pinned)
    is_missing = named and (left or state.question.asks not in {"keywords", "whether"})
    return Refusal("unknown_property" if is_missing else "unclear", understood, left)


def _guesses_no_property(candidate: Candidate) -> bool:
    return not any(
        value for each in candidate.evidence for name, value in each.items() if name.startswith(F.IMPLICIT.prefix)
    )


def _unknown_names(state: SearchState) -> Span:
    """The stretches of words that look like a name, and are not the name of anything in the graph."""
    known = [mention.words for mention in state.mentions.entities if not mention.features.get(F.ENTITY_GUESSED)]
    return Span.union(run for run in state.name_words.runs() if not any(run.within(words) for words in known))
