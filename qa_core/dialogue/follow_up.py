"""From a message to the whole questions that it may stand for."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

from qa_core.analysis.analyse import analyse
from qa_core.dialogue import choices, phrases
from qa_core.dialogue.anaphors import find_definites, find_pronouns
from qa_core.dialogue.attempt import Attempt, Unresolved
from qa_core.dialogue.columns import function_named
from qa_core.dialogue.comparison import resolve_comparison
from qa_core.dialogue.context import Asked, Context, recall
from qa_core.dialogue.definites import resolve_definite
from qa_core.dialogue.ellipsis import resolve_ellipsis
from qa_core.dialogue.gaps import missing_subject
from qa_core.dialogue.intents.classifier import QUESTION, shipped
from qa_core.dialogue.languages import written_in
from qa_core.dialogue.partitives import resolve_partitive
from qa_core.dialogue.pronouns import resolve_pronouns
from qa_core.dialogue.refinements import resolve_refinement
from qa_core.engine import Engine
from qa_core.lang import LANGUAGES
from qa_core.settings import MAX_LENGTH

_SHORTEST_TITLE = 3
"""In words, after the opener. "And I?" is a follow-up, whatever songs the graph has."""


def complete(
    engine: Engine, asked: Asked, context: Context, *, corrects: bool = False
) -> Sequence[Attempt] | Unresolved:
    """Best first. The message is read alone before anything else, and the context only fills what it leaves open.

    `corrects` says that it is a correction, such as "no, Portugal".
    """
    text = phrases.bare(asked.question, asked.language)
    # The classifier sees no comma, which alone tells "Chile, not Peru" from "countries not in Peru".
    corrects = corrects or (bool(context.last) and _rejects_one(text, asked.language))
    rest = _meant(text, asked.language) if corrects else phrases.after(text, asked.language, "openers")
    if found := resolve_refinement(engine, replace(asked, question=rest), context):
        return found
    announced = corrects or (rest != text and not _opens_a_name(engine, asked, rest))
    alone = Attempt.make(engine, replace(asked, question=rest) if announced and rest else asked)
    if found := resolve_comparison(engine, alone, context) or resolve_partitive(engine, alone, context):
        return found
    if isinstance(definite := resolve_definite(engine, alone, context), Unresolved):
        return definite
    alone = definite or alone
    if found := resolve_pronouns(engine, alone, context):
        return found
    gap = missing_subject(engine, alone)
    return resolve_ellipsis(engine, alone, context, announced=announced, partial=bool(gap)) or gap or [alone]


def leans_on_context(text: str, context: Mapping[str, Any] | None, act: str | None = None) -> bool:
    """Whether a message's words alone show that it needs the conversation so far. No graph is asked."""
    state, text = recall(context), text[:MAX_LENGTH]
    if not (state.last or state.choices or state.gap):
        return False
    if (act or shipped().read(text).name) not in (QUESTION, "order", "help"):
        return True
    language = found if (found := written_in(text) or "") in LANGUAGES else state.language
    question, rest = analyse(text, language), phrases.bare(text, language)
    return bool(
        (state.asking and choices.picked(text, state.choices))
        or (state.gap and question.asks == "keywords")
        or phrases.after(rest, language, "openers", "prepositions", "correcting", *phrases.EDITS) != rest
        or (len(question.content) < 2 and function_named(text, language)[0])
        or phrases.lone_interrogative(text, language)
        or phrases.partitive(text, language)
        or (not question.capitals and (find_pronouns(text, language) or any(find_definites(question))))
    )


def _rejects_one(text: str, language: str) -> bool:
    clauses = [clause.strip() for clause in text.split(",")]
    rejecting = [phrases.after(clause, language, "rejecting") != clause for clause in clauses]
    return len(clauses) == 2 and any(rejecting) and analyse(text, language).asks == "keywords"


def _meant(text: str, language: str) -> str:
    """What a correction puts forward: "Chile" in "no wait, not Peru, I meant Chile" and in "Chile, not Peru"."""
    clauses = [clause.strip() for clause in text.split(",")]
    kept = [clause for clause in clauses if phrases.after(clause, language, "rejecting") == clause]
    text = phrases.after_all(", ".join(kept), language, "asides", "openers", "correcting")
    return phrases.before(text, language, "correcting")


def _opens_a_name(engine: Engine, asked: Asked, rest: str) -> bool:
    """As "And" does in "And Then There Were None"."""
    if len(rest.split()) < _SHORTEST_TITLE:
        return False
    whole = Attempt.make(engine, asked)
    start = asked.question.rindex(rest)
    return whole.understood and any(use.start < start < use.end for use in whole.uses("entity"))
