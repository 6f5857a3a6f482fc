"""Questions about a part of the last list: "Which of them were born in Italy?"."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from qa_core.answering.knowledge import Knowledge
from qa_core.answering.property_words import class_noun
from qa_core.dialogue import phrases
from qa_core.dialogue.attempt import Attempt, Unresolved
from qa_core.dialogue.context import Context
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
    if not listed:
        return Unresolved("too_many", asked.question[start:end])
    knowledge = Knowledge(engine.graph)
    if not (shared := shared_class(knowledge, listed)):
        return ()
    words = template.format(things=class_noun(knowledge.schema, shared.iri, asked.language).plural)
    whole = replace(asked.edited(start, end, words), among=listed)
    return [Attempt.make(engine, whole)] if len(whole.question) <= MAX_LENGTH else ()
