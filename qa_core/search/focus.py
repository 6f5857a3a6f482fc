"""The words of a question that say what is wanted, and whether a candidate is such a thing."""

from __future__ import annotations

from qa_core.analysis.span import NO_WORDS, Span
from qa_core.search.candidate import Candidate
from qa_core.search.state import SearchState

_WANTED_KINDS = {"who": ("person", "organisation"), "where": ("place",)}
_SOME = 0.2


def focus(state: SearchState, candidate: Candidate) -> tuple[Span, bool]:
    """The words that say what is wanted, and whether they follow the question word at once: "which *cities*"."""
    question = state.question
    plain = (question.content.without(candidate.named)).without(state.operator_words.without(candidate.head))
    after = plain.since(question.asking.last + 1)
    strong = [i for i in after if state.sorts[i] != "light" or i in (candidate.head | state.mentions.class_words)]
    if not strong:
        return NO_WORDS, False
    run = next(plain.since(strong[0]).runs())
    passed = {word.tag for word in question.words[question.asking.last + 1 : strong[0]]}
    return run, bool(question.asking) and passed <= (
        {"", "article", "quantifier", "pronoun"} if question.asks == "list" else {""}
    )


def is_what_is_asked(state: SearchState, candidate: Candidate) -> bool:
    """If it is not, a word that seemed a mere echo may be the missing step."""
    asks = state.question.asks
    if asks == "when":
        return candidate.kind == "date"
    spare = asks == "where" or state.question.content.without(candidate.used)
    if spare and asks in _WANTED_KINDS and sum(state.share(candidate.profile, k) for k in _WANTED_KINDS[asks]) <= _SOME:
        return False
    wanted, _ = focus(state, candidate)
    if wanted.overlaps(candidate.used):
        return True
    # "People who play a sport" are no sports, and "the layout of the cars that X designed" is no car.
    if kinds := [each for each in state.mentions.classes if (each.words & wanted).overlaps(state.mentions.class_words)]:
        return any(state.fit(each, candidate.profile) for each in kinds)
    return not wanted.overlaps(state.mentions.property_words)
