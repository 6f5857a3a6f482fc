"""Other ways to read a message: when to ask which was meant, how to name them, and which one a reply picks."""

from __future__ import annotations

from collections.abc import Sequence

from rapidfuzz import fuzz

from qa_core.answering.grammar import capitalised
from qa_core.answering.knowledge import Knowledge
from qa_core.answering.paraphrase import paraphrase
from qa_core.answering.relations import class_noun
from qa_core.answering.speaker import Speaker
from qa_core.dialogue import phrases
from qa_core.dialogue.attempt import Attempt
from qa_core.dialogue.context import Choice
from qa_core.graph.protocol import Graph
from qa_core.graph.query import Term
from qa_core.lang import LANGUAGES
from qa_core.text import fold

MAX_CHOICES = 3
_CLOSE = 0.5
"""Two readings are close when their scores, which are log-odds, differ by less than this."""
_PLAUSIBLE = 6.0
_SAME_WORD = 80


def rivals(attempts: Sequence[Attempt]) -> list[Attempt]:
    """The plausible readings whose answers differ from the best one's and from each other's, likeliest first."""
    best, *others = attempts
    if not best.understood:
        return []
    ranked = [best.ranked(rank) for rank in range(1, len(best.interpretation.readings))]
    kept = [best]
    for rival in sorted((*others, *ranked), key=lambda attempt: -attempt.score):
        if rival.answerable and best.score - rival.score < _PLAUSIBLE and all(_differ(rival, other) for other in kept):
            kept.append(rival)
    return kept[1 : MAX_CHOICES + 1]


def close_calls(best: Attempt, others: Sequence[Attempt]) -> list[Attempt]:
    """The rivals that are about as likely as the best reading of the same words."""
    same_words = (other for other in others if other.interpretation is best.interpretation)
    return [other for other in same_words if best.score - other.score < _CLOSE][: MAX_CHOICES - 1]


def untitled(attempts: Sequence[Attempt]) -> tuple[Choice, ...]:
    """Choices to keep for "That's wrong". Few are ever used, so they are named only then."""
    return tuple(Choice(attempt.asked) for attempt in attempts) if len(attempts) > 1 else ()


def titled(graph: Graph, attempts: Sequence[Attempt], language: str) -> tuple[Choice, ...]:
    """Choices whose titles tell them apart: the name that differs if one does, or else the whole reading."""
    named = [[use.term for use in attempt.uses("entity") if isinstance(use.term, str)] for attempt in attempts]
    shared = set(named[0]).intersection(*named)
    own = [[iri for iri in iris if iri not in shared] for iris in named]
    speaker = Speaker(Knowledge(graph), language)
    speaker.knowledge.learn(iri for iris in own for iri in iris)
    titles = [", ".join(_name(speaker, iri) for iri in iris) for iris in own]
    if not all(titles) or len(set(titles)) < len(titles):
        titles = [paraphrase(graph, a.reading.query, language) for a in attempts if a.reading]
    choices: dict[str, Choice] = {}
    for attempt, title in zip(attempts, titles, strict=True):
        choices.setdefault(title, Choice(attempt.asked, capitalised(title)))
    return tuple(choices.values())


def picked(text: str, choices: Sequence[Choice]) -> int | None:
    """The number, from 1, that a reply picks by number or by name. It may be out of range."""
    for language in LANGUAGES:
        if (number := phrases.ordinal(text, language)) is not None:
            return number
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
    """A label, with its class when it has no qualifier of its own: "Géorgie (pays)"."""
    label, schema = speaker.label(iri), speaker.knowledge.schema
    classes = [schema.classes[each] for each in speaker.knowledge.classes(iri) if each in schema.classes]
    if "(" in label or "," in label or not classes:
        return label
    deepest = max(classes, key=lambda each: (len(each.ancestors), each.count, each.iri))
    return f"{label} ({class_noun(schema, deepest.iri, speaker.language).singular})"


def _holds(title: Sequence[str], words: Sequence[str]) -> bool:
    initials = "".join(word for word in title if len(word) == 1)  # "U.S."
    return all(any(fuzz.ratio(word, other) >= _SAME_WORD for other in (*title, initials)) for word in words)


def _differ(one: Attempt, other: Attempt) -> bool:
    """Whether the answers differ in substance. A list and a part of it, from twin properties, do not."""
    first, second = _answers(one), _answers(other)
    return not (first and second and first & second) and bool(first or second)


def _answers(attempt: Attempt) -> set[Term | bool]:
    reading = attempt.reading
    if reading is None:
        return set()
    return {bool(reading.sample)} if reading.query.form == "ask" else set(reading.sample)
