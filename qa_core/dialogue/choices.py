"""Other ways to read a message: when to ask which was meant, how to name them, and which one a reply picks."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from rapidfuzz import fuzz

from qa_core.answering.agreement import capitalised
from qa_core.answering.knowledge import Knowledge
from qa_core.answering.paraphrase import paraphrase
from qa_core.answering.property_words import class_noun
from qa_core.answering.speaker import Speaker
from qa_core.dialogue import phrases
from qa_core.dialogue.attempt import Attempt
from qa_core.dialogue.context import Choice
from qa_core.engine import Engine
from qa_core.graph.protocol import Graph
from qa_core.graph.query import Query
from qa_core.lang import LANGUAGES
from qa_core.text import fold

MAX_CHOICES = 4
# Gaps between scores, which are log-odds.
_TIED = 0.25
_PLAUSIBLE = 6.0
_BETTER_KNOWN = 5
"""A thing with this many times its namesake's facts is the usual one."""
_SAME_WORD = 80


def rivals(attempts: Sequence[Attempt]) -> list[Attempt]:
    """The plausible readings whose answers differ from the best one's and from each other's, likeliest first."""
    best, *others = attempts
    if not best.understood:
        return []
    kept = [best]
    for rival in sorted((*others, *best.runners_up()), key=lambda attempt: -attempt.confidence):
        if rival.answerable and best.score - rival.score < _PLAUSIBLE and all(_differ(rival, other) for other in kept):
            kept.append(rival)
    return kept[1:MAX_CHOICES]


def close_calls(graph: Graph, best: Attempt, others: Sequence[Attempt]) -> list[Attempt]:
    """The rivals, among readings of the same words, that the asker may as well have meant."""
    near = [a for a in others if a.interpretation is best.interpretation]
    knowledge = Knowledge(graph)
    knowledge.learn(iri for attempt in (best, *near) if near for iri in attempt.names)
    close = [other for other in near if _is_namesake(knowledge, best, other)] or [
        other for other in near if other.names == best.names and _is_tied(best, other)
    ]
    # Samples differ more often than answers do: two lists may have one length, or one winner.
    return [other for other in close if _result(graph, other) != _result(graph, best)]


def _is_namesake(knowledge: Knowledge, best: Attempt, other: Attempt) -> bool:
    """Whether the same thing is asked of something else by that name, and neither is the usual one."""
    spans = [[(use.start, use.end) for use in attempt.uses("entity")] for attempt in (best, other)]
    if spans[0] != spans[1] or not best.asks_the_same(other):
        return False
    for use, rival in zip(best.uses("entity"), other.uses("entity"), strict=True):
        if use.term != rival.term and isinstance(use.term, str) and isinstance(rival.term, str):
            typed = fold(best.asked.question[use.start : use.end])
            # "Cambridge" is the whole label of one thing, and only a part of "Cambridge, Massachusetts".
            first, second = (
                any(fold(knowledge.label(iri, code)[0]) == typed for code in LANGUAGES)
                for iri in (use.term, rival.term)
            )
            better_known = knowledge.popularity(use.term) >= _BETTER_KNOWN * knowledge.popularity(rival.term)
            return first == second and not better_known
    return False


def _is_tied(best: Attempt, other: Attempt) -> bool:
    """Whether each reads the words as one fact, about as well. Longer readings that tie are rarely both sensible."""
    simple = all(attempt.node and len(list(attempt.node.walk())) == 2 for attempt in (best, other))
    return simple and not best.interpretation.unexplained and best.score - other.score < _TIED


def _result(graph: Graph, attempt: Attempt) -> object:
    found = graph.run(query) if attempt.reading and isinstance(query := attempt.reading.query, Query) else ()
    return found if isinstance(found, bool) else set(found)


def untitled(attempts: Sequence[Attempt]) -> tuple[Choice, ...]:
    """Choices to keep for "That's wrong". They are never listed, so they need no title."""
    return tuple(Choice(attempt.asked) for attempt in attempts) if len(attempts) > 1 else ()


def titled(graph: Graph, attempts: Sequence[Attempt], language: str) -> tuple[Choice, ...]:
    """Choices whose titles tell them apart: the name that differs if one does, or else the whole reading."""
    named = [attempt.names for attempt in attempts]
    shared = set(named[0]).intersection(*named)
    own = [[iri for iri in iris if iri not in shared] for iris in named]
    speaker = Speaker(Knowledge(graph), language)
    speaker.knowledge.learn(iri for iris in own for iri in iris)
    titles = [", ".join(_name(speaker, iri) for iri in iris) for iris in own]
    if not all(titles) or len(set(titles)) < len(titles):
        titles = [
            paraphrase(graph, q, language) for a in attempts if a.reading and isinstance(q := a.reading.query, Query)
        ]
    choices: dict[str, Choice] = {}
    for attempt, title in zip(attempts, titles, strict=True):
        choices.setdefault(fold(title), Choice(attempt.asked, capitalised(title)))
    return tuple(choices.values())


def chosen(engine: Engine, choice: Choice, language: str) -> Attempt:
    """The reading that a choice stands for. Its title outweighs its rank, which new weights may have changed."""
    attempt = Attempt.make(engine, choice.asked)
    readings = [attempt, *attempt.runners_up()]
    speaker = Speaker(Knowledge(engine.graph), language)
    speaker.knowledge.learn(iri for each in readings for iri in each.names)
    fitting = (each for each in readings if fold(choice.title) in [fold(_name(speaker, iri)) for iri in each.names])
    return next(fitting, attempt)


def picked(text: str, choices: Sequence[Choice]) -> int | None:
    """The number, from 1, that a reply picks by number or by name. It may be out of range."""
    for language in LANGUAGES:
        if (number := phrases.ordinal(text, language)) is not None:
            return len(choices) if number < 0 else number
    for language in LANGUAGES:
        name = phrases.after(phrases.bare(text, language), language, "picking", "prepositions", "articles")
        words = fold(phrases.before(name, language, "ones")).split()
        titles = [fold(choice.title).split() for choice in choices]
        exact = [number for number, title in enumerate(titles, 1) if title in (words, fold(text).split())]
        partial = [number for number, title in enumerate(titles, 1) if words and _holds(title, words)]
        if len(found := exact or partial) == 1:
            return found[0]
    return None


def _name(speaker: Speaker, iri: str) -> str:
    """A label, with its description or its class when it has no qualifier of its own: "Géorgie (pays)"."""
    label, schema = speaker.label(iri), speaker.knowledge.schema
    if description := speaker.knowledge.description(iri, speaker.language):
        return f"{label} ({description})"
    classes = [schema.classes[each] for each in speaker.knowledge.classes(iri) if each in schema.classes]
    if "(" in label or "," in label or not classes:
        return label
    deepest = max(classes, key=lambda each: (len(each.ancestors), each.count, each.iri))
    noun = class_noun(schema, deepest.iri, speaker.language).singular
    return label if fold(noun) in fold(label) else f"{label} ({noun})"


def _holds(title: Sequence[str], words: Sequence[str]) -> bool:
    initials = "".join(word for word in title if len(word) == 1)  # "U.S."
    return all(any(fuzz.ratio(word, other) >= _SAME_WORD for other in (*title, initials)) for word in words)


def _differ(one: Attempt, other: Attempt) -> bool:
    """Whether the answers may differ in substance. A list and a part of it, from twin properties, do not."""
    first, second = _answers(one), _answers(other)
    return first.isdisjoint(second) or one.asked.pins != other.asked.pins


def _answers(attempt: Attempt) -> set[Any]:
    reading = attempt.reading
    if reading is None:
        return set()
    if not isinstance(reading.query, Query):
        return set(reading.rows or ())
    return {bool(reading.sample)} if reading.query.form == "ask" else set(reading.sample)
