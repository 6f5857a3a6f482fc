"""The words of a question that say what is wanted, and whether a draft is such a thing."""

from __future__ import annotations

from qa_core.analysis.question import Span, indexes, last
from qa_core.search.candidate import Draft
from qa_core.search.state import Scene

_WANTED_KINDS = {"who": ("person", "organisation"), "where": ("place",)}
_SOME = 0.2


def focus(scene: Scene, draft: Draft) -> tuple[Span, bool]:
    """The words that say what is wanted, and whether they follow the question word at once: "which *cities*"."""
    question = scene.question
    plain = question.content & ~draft.named & ~(scene.operator_words & ~draft.head)
    after = plain >> question.asking.bit_length() << question.asking.bit_length()
    strong = [
        i for i in indexes(after) if scene.sorts[i] != "light" or (draft.head | scene.mentions.class_words) >> i & 1
    ]
    if not strong:
        return 0, False
    start = 1 << strong[0]
    run = (plain & ~(plain + start)) >> strong[0] << strong[0]
    passed = {word.tag for word in question.words[last(question.asking) + 1 : strong[0]]}
    return run, bool(question.asking) and passed <= (
        {"", "article", "quantifier", "pronoun"} if question.asks == "list" else {""}
    )


def is_what_is_asked(scene: Scene, draft: Draft) -> bool:
    """If it is not, a word that seemed a mere echo may be the missing step."""
    asks = scene.question.asks
    if asks == "when":
        return draft.kind == "date"
    spare = asks == "where" or scene.question.content & ~draft.used
    if spare and asks in _WANTED_KINDS and sum(scene.share(draft.profile, k) for k in _WANTED_KINDS[asks]) <= _SOME:
        return False
    wanted, _ = focus(scene, draft)
    if wanted & draft.used:
        return True
    # "People who play a sport" are no sports, and "the layout of the cars that X designed" is no car.
    if kinds := [each for each in scene.mentions.classes if each.words & wanted & scene.mentions.class_words]:
        return any(scene.fit(each, draft.profile) for each in kinds)
    return not wanted & scene.mentions.property_words
