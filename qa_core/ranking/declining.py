"""Why a question is declined, and what of it was understood all the same."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from qa_core.analysis.span import Span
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
    if any(scene.sorts[index] == "out_of_scope" for index in (left.without(scene.mentions.property_words))):
        return Refusal("out_of_scope", understood, left)
    unknown = Span.union(run for run in _unknown_names(scene).runs() if run.overlaps(left))
    if unknown and (scene.question.asking or scene.question.content.without(left)):
        return Refusal("unknown_name", understood, unknown)
    named = understood is not None and understood.named & (scene.name_words | scene.pinned)
    is_missing = named and (left or scene.question.asks not in {"keywords", "whether"})
    return Refusal("unknown_property" if is_missing else "unclear", understood, left)


def _guesses_no_property(draft: Draft) -> bool:
    return not any(value for each in draft.evidence for name, value in each.items() if name.startswith("implicit"))


def _unknown_names(scene: Scene) -> Span:
    """The stretches of words that look like a name, and are not the name of anything in the graph."""
    known = [mention.words for mention in scene.mentions.entities if not mention.features.get("entity:guessed")]
    return Span.union(run for run in scene.name_words.runs() if not any(run.within(words) for words in known))
