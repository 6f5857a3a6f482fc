"""Requests to compare things: "Compare France and Spain", "compare it with K2", "Peru vs Chile by area"."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from qa_core.analysis.analyse import analyse
from qa_core.answering.knowledge import Knowledge
from qa_core.dialogue import phrases
from qa_core.dialogue.anaphors import find_pronouns
from qa_core.dialogue.attempt import Attempt, Unresolved
from qa_core.dialogue.context import MAX_ITEMS, Asked, Context, Refinement
from qa_core.dialogue.referents import members
from qa_core.engine import Engine
from qa_core.graph.table import Table


def resolve_comparison(engine: Engine, alone: Attempt, context: Context) -> Sequence[Attempt] | Unresolved:
    """Nothing if the message asks for no comparison, or for a figure: "the difference between A's and B's area"."""
    language = alone.asked.language
    text = phrases.bare(alone.asked.question, language)
    if not phrases.contains(text, language, "comparing"):
        return ()
    if not (alone.understood and not alone.describes):
        return _compare(engine, alone, text, context)
    found = () if phrases.contains(text, language, "difference") else _compare(engine, alone, text, context)
    return () if isinstance(found, Unresolved) else found


def _compare(engine: Engine, alone: Attempt, text: str, context: Context) -> Sequence[Attempt] | Unresolved:
    asked, language = alone.asked, alone.asked.language
    if alone.describes and len(alone.names) == 1 and not alone.interpretation.unexplained:
        return ()  # "Kramer vs. Kramer"
    rest = phrases.after(text, language, "opening_comparison")
    rest, *aspects = phrases.split(rest, language, "compared_by")
    parts = phrases.split(rest, language, "compared_with")
    # "The population of France and Spain" names its column first.
    if len(parts) > 1 and not _named(engine, parts[0], asked) and len(owned := _owned(parts[0], language)) == 2:
        aspects, parts[0] = [owned[0], *aspects], owned[1]
    found = [
        _named(engine, part, asked) or [*filter(None, _referred(engine, part, language, context))] for part in parts
    ]
    if not all(found):
        whole = Attempt.make(engine, Asked(rest, language, asked.spoken))  # "War and Peace and Hamlet"
        if not (whole.describes and len(whole.names) > 1 and not whole.interpretation.unexplained):
            missing = next(part for part, things in zip(parts, found, strict=True) if not things)
            is_a_request = rest != text and not phrases.contains(text, language, "difference")
            return Unresolved("cannot_compare", missing) if is_a_request and missing else ()
        found = [[(iri,)] for iri in whole.names]
    iris = tuple(dict.fromkeys(iri for things in _alike(engine, found) for iri in things))
    if not 1 < len(iris) <= MAX_ITEMS:
        return Unresolved("compare_what", rest)
    shown = tuple(Refinement("columns", aspect, language) for aspect in aspects[:1])
    attempt = Attempt.make(engine, replace(asked, compared=iris, refinements=shown))
    query = attempt.reading.query if attempt.reading else None
    if isinstance(query, Table) and len(query.columns) > 1:
        return [attempt]
    return Unresolved("cannot_add", aspects[0]) if aspects else Unresolved("nothing_shared", rest)


def _owned(text: str, language: str) -> list[str]:
    word = next((word for word in analyse(text, language).words if word.tag == "of"), None)
    return [text[: word.start].strip(), text[word.end :].strip(" '’")] if word else []


def _named(engine: Engine, text: str, asked: Asked) -> list[tuple[str, ...]]:
    """The things that these words are a name of, likeliest first."""
    if (
        find_pronouns(text, asked.language)
        or phrases.ordinal(text, asked.language)
        or phrases.top(text, asked.language)
    ):
        return []
    attempt = Attempt.make(engine, Asked(text, asked.language, asked.spoken))
    if not attempt.describes or attempt.interpretation.unexplained:
        return []
    return [tuple(each.names) for each in (attempt, *attempt.runners_up()) if each.describes and len(each.names) == 1]


def _referred(engine: Engine, text: str, language: str, context: Context) -> list[tuple[str, ...]]:
    """What "it", "them" or "the second one" may stand for."""
    position, pronouns = phrases.ordinal(text, language), find_pronouns(text, language)
    if context.listed and (count := phrases.top(text, language)):
        return [tuple(members(engine, context.listed)[:count])]
    if context.listed and (position or not phrases.after(text, language, "the_list", "both")):
        iris = members(engine, context.listed)
        if position:
            return [(iri,) for iri in (iris[-1:] if position < 0 else iris[position - 1 : position])]
        if not any(not pronoun.plural for pronoun in pronouns) and not phrases.contains(text, language, "it"):
            return [tuple(iris)]
    is_it = pronouns or not phrases.after(text, language, "it")
    return [referent.iris for referent in context.referents if is_it and len(referent.iris) == 1]


def _alike(engine: Engine, options: Sequence[Sequence[tuple[str, ...]]]) -> list[tuple[str, ...]]:
    """For each part, the first option among those most like the others: beside Armenia, Georgia is the country."""
    knowledge = Knowledge(engine.graph)
    knowledge.learn(things[0] for each in options for things in each)

    def likeness(things: tuple[str, ...], index: int) -> float:
        own = knowledge.classes(things[0])
        others = [knowledge.classes(each[0][0]) for at, each in enumerate(options) if at != index]
        return sum(own == other for other in others) + any(own & other for other in others)

    return [max(each, key=lambda things: likeness(things, index)) for index, each in enumerate(options)]
