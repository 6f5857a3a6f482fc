"""Questions about a part of the last list: "Which of them were born in Italy?"."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from qa_core.answering.knowledge import Knowledge
from qa_core.answering.property_words import class_noun
from qa_core.dialogue import phrases
from qa_core.dialogue.attempt import Attempt, Unresolved
from qa_core.dialogue.context import Asked, Context
from qa_core.dialogue.definites import named
from qa_core.dialogue.refinements import refined
from qa_core.dialogue.refining import shared_class
from qa_core.engine import Engine
from qa_core.settings import MAX_LENGTH


def resolve_partitive(engine: Engine, alone: Attempt, context: Context) -> Sequence[Attempt] | Unresolved:
    """Asks the question of the class that the list's members share, and keeps the answers that are in the list."""
    asked = alone.asked
    listed = next((referent.iris for referent in context.referents if len(referent.iris) != 1), None)
    found = phrases.partitive(asked.question, asked.language)
    # "Which one is higher, K2 or Lhotse?" brings its own list.
    if not found or listed is None or (alone.understood and alone.node and alone.node.terms):
        return ()
    start, end, template = found
    if not listed:  # Too long to name, so the condition is joined to the question that gave it.
        condition = replace(asked, question=phrases.bare(asked.question[end:], asked.language))
        counts = phrases.says(asked.question[start:end], asked.language, "how_many")
        narrowed = refined(engine, context.listed, "narrow", condition) if context.listed and not counts else ()
        return narrowed or Unresolved("too_many", asked.question[start:end])
    knowledge = Knowledge(engine.graph)
    if not (shared := shared_class(knowledge, listed)):
        return ()
    words = template.format(things=class_noun(knowledge.schema, shared.iri, asked.language).plural)
    whole = replace(asked.edited(start, end, words), among=listed)
    if len(whole.question) > MAX_LENGTH:
        return ()
    attempt = Attempt.make(engine, whole)
    if not attempt.understood and len(listed) == 2:
        spelt_out = _as_alternatives(engine, asked, start, end, listed)
        if len(spelt_out.question) <= MAX_LENGTH and (other := Attempt.make(engine, spelt_out)).understood:
            return [other]
    return [attempt]


def _as_alternatives(engine: Engine, asked: Asked, start: int, end: int, pair: tuple[str, ...]) -> Asked:
    """A comparative needs its two things in the question."""
    words = phrases.entry(asked.language, "alternatives")
    asked = asked.edited(start, end, words["which"])
    for iri, joint in zip(pair, (",", f" {words['or']}"), strict=True):
        text = asked.question.rstrip(" ?.!") + joint
        asked = named(engine, replace(asked, question=text), len(text), len(text), iri)
    return asked
