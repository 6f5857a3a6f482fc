"""Why a question is declined, and what of it was understood all the same."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from qa_core.analysis.question import Span, indexes, runs
from qa_core.search.candidate import Draft, best
from qa_core.search.reading import Verdict
from qa_core.search.state import Scene


class Refusal(NamedTuple):
    verdict: Verdict
    understood: Draft | None
    unexplained: Span


def refuse(scene: Scene, drafts: Sequence[Draft]) -> Refusal:
    understood = next(filter(_guesses_no_property, best(drafts)), None)
    left = scene.left_over(scene.described(understood) if understood else {})
    if any(scene.sorts[index] == "out_of_scope" for index in indexes(left & ~scene.mentions.property_words)):
        return Refusal("out_of_scope", understood, left)
    unknown = sum(run for run in runs(_unknown_names(scene)) if run & left)
    if unknown and (scene.question.asking or scene.question.content & ~left):
        return Refusal("unknown_name", understood, unknown)
    named = understood is not None and understood.named & (scene.name_words | scene.pinned)
    is_missing = named and (left or scene.question.asks not in {"keywords", "whether"})
    return Refusal("unknown_property" if is_missing else "unclear", understood, left)


def _guesses_no_property(draft: Draft) -> bool:
    return not any(value for each in draft.evidence for name, value in each.items() if name.startswith("implicit"))


def _unknown_names(scene: Scene) -> Span:
    """The stretches of words that look like a name, and are not the name of anything in the graph."""
    known = [mention.words for mention in scene.mentions.entities if not mention.features.get("entity:guessed")]
    return sum(run for run in runs(scene.name_words) if not any(run & words == run for words in known))
