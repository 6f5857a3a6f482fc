"""Elliptical follow-ups: "And Spain?", "Et quand ?", "The population?".

The fragment is tried in the place of each part of the last question, and the engine judges each new question.
"""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import islice

from qa_core.analysis.analyse import analyse
from qa_core.answering.knowledge import Knowledge
from qa_core.dialogue import phrases
from qa_core.dialogue.attempt import Attempt, Unresolved
from qa_core.dialogue.context import Asked, Context
from qa_core.engine import Engine
from qa_core.graph.protocol import Graph
from qa_core.search.reading import Role, Use
from qa_core.settings import MAX_LENGTH

_MAX_EDITS = 7
_ALIKE = 4.0
"""What it is worth, in the ranker's units, that the new thing has the classes of the one it replaces."""
_SAME_SENSE = 1.5
_SAME_TOPIC = 3.0
_NUMBER = re.compile(r"\d+(?:[\s,.]\d+)*")
_NAMES: tuple[Role, ...] = ("entity", "value")
_ASKED_OF: tuple[Role, ...] = ("property", "class")
_ROLES: tuple[Role, ...] = ("entity", "value", "class", "property", "operator")
_LONGEST_UNANNOUNCED = 5
"""In words. A longer message that is not understood is a question that failed, and no fragment."""


@dataclass(frozen=True, slots=True)
class _Edit:
    asked: Asked
    words: str
    """The new words, which the reading must use."""
    roles: tuple[Role, ...] = ()
    replaced: Use | None = None


def resolve_ellipsis(
    engine: Engine, alone: Attempt, context: Context, *, announced: bool, partial: bool
) -> Sequence[Attempt] | Unresolved:
    """The whole questions that a fragment may mean, best first. Nothing if it is a question by itself.

    `announced` says that it came after words like "and" or "what about", and `partial` that it lacks its subject.
    """
    asked = alone.asked
    fragment = phrases.before(phrases.bare(asked.question, asked.language), asked.language, "closers")
    if context.last is None or not fragment or not (partial or _is_fragment(alone, fragment, announced)):
        return ()
    # A new name keeps the sorting and the columns, but not a total: "total?", "and the currency?".
    kept = tuple(each for each in context.last.refinements if each.kind != "total")
    last = Attempt.make(engine, replace(context.last, refinements=kept))
    if context.asking or context.last.rank:
        last = last.settled()
    edits = islice(_edits(engine.graph, alone, fragment, last, context), _MAX_EDITS)
    tried = [(_read(engine, edit, last), edit) for edit in edits if len(edit.asked.question) <= MAX_LENGTH]
    fitting = [(attempt, edit) for attempt, edit in tried if _fits(attempt, edit)]
    if fitting:
        fitting.sort(key=lambda each: -_merit(engine.graph, each[0], each[1], last))
        return [attempt for attempt, _ in fitting]
    if partial or not announced or alone.interpretation.verdict == "unknown_name":
        return ()
    # The engine says best what it lacks: "I know Spain, but the graph has no such fact about it".
    lacking = [a for a, edit in tried if a.interpretation.verdict == "unknown_property" and _is_apt(edit, alone)]
    return lacking[:1] or (() if alone.understood else Unresolved("not_followed", fragment))


def _read(engine: Engine, edit: _Edit, last: Attempt) -> Attempt:
    """With only a name changed, the question keeps the sense that it had, if it can."""
    attempt = Attempt.make(engine, edit.asked)
    readings = [attempt, *attempt.runners_up()] if edit.roles == _NAMES and attempt.understood else []
    return next((each for each in readings if each.asks_the_same(last) and _fits(each, edit)), attempt)


def _merit(graph: Graph, attempt: Attempt, edit: _Edit, last: Attempt) -> float:
    if not edit.roles:  # A new question word goes best with the old verb, which was tried first.
        return attempt.answerable
    fit = _ALIKE * _likeness(graph, attempt, edit) + _SAME_SENSE * attempt.asks_the_same(last)
    # In "Is it higher than K2? And Lhotse?", "it" is the topic, and stays.
    stays = attempt.asks_the_same(last) and bool(last.asked.pins) and len(attempt.asked.pins) == len(last.asked.pins)
    return attempt.score + fit + _SAME_TOPIC * (stays and edit.roles == _NAMES)


def _is_fragment(alone: Attempt, fragment: str, announced: bool) -> bool:
    language = alone.asked.language
    if phrases.lone_interrogative(fragment, language):
        return True
    if alone.interpretation.verdict in ("out_of_scope", "other_language", "too_long"):
        return False
    asks = phrases.interrogative(fragment, language) is not None
    if phrases.after(fragment, language, "prepositions") != fragment and not asks and not _is_one_name(alone, fragment):
        return announced or len(fragment.split()) <= _LONGEST_UNANNOUNCED
    if alone.describes:
        if alone.sure_names or alone.asked.pins:
            return announced and not asks
        return announced or (not asks and len(fragment.split()) <= 2 and fragment.islower())
    if alone.totals and not alone.uses("entity", "class") and analyse(fragment, language).asks == "count":
        return len(fragment.split()) <= _LONGEST_UNANNOUNCED  # "How many pages?" is of the last book, not of all
    if alone.understood:
        return announced and not asks and len(alone.uses(*_ROLES)) < 2
    names_something = alone.sure_names or alone.interpretation.verdict == "unknown_name"
    return (announced and not asks) or (not names_something and len(fragment.split()) <= _LONGEST_UNANNOUNCED)


def _is_one_name(alone: Attempt, fragment: str) -> bool:
    """As "On the Road" is, for all its preposition."""
    return alone.describes and any(use.end - use.start >= len(fragment) for use in alone.uses("entity"))


def _is_apt(edit: _Edit, alone: Attempt) -> bool:
    """Whether the edit takes the fragment for what it is alone: a name, or else something other than a name."""
    return alone.describes == (edit.roles == _NAMES)


def _edits(graph: Graph, alone: Attempt, fragment: str, last: Attempt, context: Context) -> Iterator[_Edit]:
    language, old = alone.asked.language, last.asked
    if kind := phrases.lone_interrogative(fragment, language):
        word = phrases.entry(old.language, "interrogatives")[kind][0]
        _, start, end = phrases.interrogative(old.question, old.language) or ("", 0, 0)
        yield _Edit(_opened(last).edited(start, end, word), word)
        yield from _about_subjects(graph, alone.asked, fragment, last, context)
        return

    is_name = alone.describes and (bool(alone.asked.pins) or not fragment.islower())
    if not phrases.interrogative(fragment, language):
        small_words = () if _is_one_name(alone, fragment) else ("prepositions", "articles")
        core = phrases.after(fragment, language, *small_words)
        if _NUMBER.fullmatch(core) or (_NUMBER.search(fragment) and not is_name):
            yield from _with_number(fragment, last)
        if not _NUMBER.fullmatch(core) or core == fragment:  # A bare number may be a title.
            pins = [(alone.asked.question[pin.start : pin.end], pin.iris) for pin in alone.asked.pins]
            named = pins[0] if len(pins) == 1 and alone.describes else (core, ())
            for use in last.uses(*_NAMES):
                if use.term is not None:
                    yield _Edit(old.edited(use.start, use.end, *named), named[0], _NAMES, use)
        if language == old.language and not is_name:
            for use in last.uses("class", "property", "operator"):
                yield _Edit(old.edited(use.start, use.end, core), core, (use.role,), use)
    if not is_name:
        yield from _about_subjects(graph, alone.asked, fragment, last, context)


def _opened(last: Attempt) -> Asked:
    """The last question without the guess that a yes/no question ends on: "Did she die in Berlin?" "Where, then?"."""
    old, names = last.asked, last.uses(*_NAMES)
    if last.interpretation.type != "boolean" or len(names) < 2:
        return old
    kept = phrases.before(old.question[: names[-1].start], old.language, "articles", "prepositions")
    return old.edited(len(kept), names[-1].end, "")


def _with_number(fragment: str, last: Attempt) -> Iterator[_Edit]:
    """A new figure ("And 500?"), a new bound ("And after 1950?"), or a bound where there was none."""
    old = last.asked
    numbers = [
        (use, found) for use in last.uses("value") if (found := _NUMBER.search(old.question, use.start, use.end))
    ]
    for use, found in numbers:
        start, end = found.span() if _NUMBER.fullmatch(fragment) else (use.start, use.end)
        yield _Edit(old.edited(start, end, fragment), fragment, ("value",), use)
    if not numbers:
        end = len(old.question.rstrip(" ?.!"))
        yield _Edit(old.edited(end, end, fragment), fragment, ("value",))


def _about_subjects(graph: Graph, asked: Asked, fragment: str, last: Attempt, context: Context) -> Iterator[_Edit]:
    """The fragment asked of the last question's subject, and then of its answer."""
    named = last.names
    referents = sorted((r for r in context.referents if len(r.iris) == 1), key=lambda r: r.iris[0] not in named)
    lead = replace(asked, question=phrases.entry(asked.language, "of_subject").format(fragment=fragment))
    knowledge = Knowledge(graph)
    knowledge.learn(referent.iris[0] for referent in referents)
    for referent in referents[:2]:
        name, _ = knowledge.label(referent.iris[0], asked.language)
        edited = lead.edited(len(lead.question), len(lead.question), name, referent.iris)
        yield _Edit(edited, fragment, () if phrases.lone_interrogative(fragment, asked.language) else _ASKED_OF)


def _span(edit: _Edit) -> tuple[int, int]:
    start = edit.asked.question.index(edit.words, edit.replaced.start if edit.replaced else 0)
    return start, start + len(edit.words)


def _fits(attempt: Attempt, edit: _Edit) -> bool:
    if not attempt.understood or (attempt.describes and edit.roles != _NAMES):
        return False
    if edit.roles == _ASKED_OF and attempt.facts > 1:  # "The capital?" is not that of a place where she lived.
        return False
    return not edit.roles or attempt.takes(*_span(edit), *edit.roles)


def _likeness(graph: Graph, attempt: Attempt, edit: _Edit) -> float:
    """From 0 to 1, how well the new words stand where they were put."""
    if edit.roles != _NAMES or edit.replaced is None:
        return 0.5
    start, end = _span(edit)
    new = next(use.term for use in attempt.uses(*_NAMES) if use.start < end and start < use.end)
    old = edit.replaced.term
    if not (isinstance(new, str) and isinstance(old, str)):
        return 0.5 * (isinstance(new, str) == isinstance(old, str))
    resources = graph.resources([old, new])
    before, after = (resources[iri].classes if iri in resources else frozenset() for iri in (old, new))
    return len(before & after) / len(before | after) if before and after else 0.5
