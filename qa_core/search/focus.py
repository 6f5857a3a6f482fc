"""The words of a question that say what is wanted, and whether a draft is such a thing."""

from __future__ import annotations

from qa_core.analysis.span import NO_WORDS, Span
from qa_core.search.candidate import Draft
from qa_core.search.state import Scene

_WANTED_KINDS = {"who": ("person", "organisation"), "where": ("place",)}
_SOME = 0.2


def focus(scene: Scene, draft: Draft) -> tuple[Span, bool]:
    """The words that say what is wanted, and whether they follow the question word at once: "which *cities*"."""
    question = scene.question
    plain = (question.content.without(draft.named)).without(scene.operator_words.without(draft.head))
    after = plain.since(question.asking.last + 1)
    strong = [i for i in after if scene.sorts[i] != "light" or i in (draft.head | scene.mentions.class_words)]
    if not strong:
        return NO_WORDS, False
    run = next(plain.since(strong[0]).runs())
    passed = {word.tag for word in question.words[question.asking.last + 1 : strong[0]]}
    return run, bool(question.asking) and passed <= (
        {"", "article", "quantifier", "pronoun"} if question.asks == "list" else {""}
    )


def is_what_is_asked(scene: Scene, draft: Draft) -> bool:
    """If it is not, a word that seemed a mere echo may be the missing step."""
    asks = scene.question.asks
    if asks == "when":
        return draft.kind == "date"
    spare = asks == "where" or scene.question.content.without(draft.used)
    if spare and asks in _WANTED_KINDS and sum(scene.share(draft.profile, k) for k in _WANTED_KINDS[asks]) <= _SOME:
        return False
    wanted, _ = focus(scene, draft)
    if wanted.overlaps(draft.used):
        return True
    # "People who play a sport" are no sports, and "the layout of the cars that X designed" is no car.
    if kinds := [each for each in scene.mentions.classes if (each.words & wanted).overlaps(scene.mentions.class_words)]:
        return any(scene.fit(each, draft.profile) for each in kinds)
    return not wanted.overlaps(scene.mentions.property_words)
