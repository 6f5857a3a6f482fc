"""Noun phrases that point back: "the second one", "the author", "le livre". Each gives way to the thing's name."""

from __future__ import annotations

from collections.abc import Iterator

from qa_core.analysis.analyse import analyse
from qa_core.analysis.span import Span
from qa_core.answering.knowledge import Knowledge, properties_of
from qa_core.dialogue import phrases
from qa_core.dialogue.anaphors import Definite, find_definites
from qa_core.dialogue.attempt import Attempt, Unresolved
from qa_core.dialogue.context import Asked, Context
from qa_core.dialogue.referents import members
from qa_core.engine import Engine
from qa_core.linking.matcher import Matcher
from qa_core.settings import MAX_LENGTH

_PLAIN = 0.75
"""How fully a noun must say a class or a property."""


def resolve_definite(engine: Engine, alone: Attempt, context: Context) -> Attempt | Unresolved | None:
    """The message with a name in the place of its first such phrase, which may still be a fragment."""
    asked = alone.asked
    if not (context.last or context.listed):
        return None
    question = analyse(asked.question, asked.language)
    for definite in find_definites(question):
        if alone.understood and any(use.start < definite.end and definite.start < use.end for use in alone.sure_names):
            continue
        matcher = Matcher(question, engine.vocabularies[asked.language])
        if definite.position:
            # "Who was the first?" and "the last emperor" may be whole questions, so a noun must fit the list.
            if context.listed and (found := _by_position(engine, asked, definite, matcher, context.listed)):
                return found
        elif len(question.content) > 1 and not (alone.sure_names or question.superlatives or question.comparisons):
            edits = (edit for edit in _by_noun(engine, asked, definite, matcher, context) if _fits(edit))
            attempts = (Attempt.make(engine, edit) for edit in edits)
            if attempt := next((each for each in attempts if each.understood and not each.describes), None):
                return attempt
    return None


def _by_position(
    engine: Engine, asked: Asked, definite: Definite, matcher: Matcher, listed: Asked
) -> Attempt | Unresolved | None:
    iris = members(engine, listed)
    knowledge = Knowledge(engine.graph)
    knowledge.learn(iris[:1])
    if not iris or (definite.noun is not None and not _classes(matcher, definite) & knowledge.classes(iris[0])):
        return None
    if definite.position > len(iris):
        return Unresolved("no_such_item", str(len(iris)))
    iri = iris[definite.position - 1 if definite.position > 0 else -1]
    edit = named(engine, asked, definite.start, definite.end, iri)
    return Attempt.make(engine, edit) if _fits(edit) else None


def _by_noun(engine: Engine, asked: Asked, definite: Definite, matcher: Matcher, context: Context) -> Iterator[Asked]:
    """The last answer if the noun is what was asked for, then a thing of its class, then a thing's own such thing."""
    iris = [referent.iris[0] for referent in context.referents if len(referent.iris) == 1]
    if not (iris and context.last):
        return
    last = Attempt.make(engine, context.last)
    asked_for = properties_of(last.node) if last.node and not last.describes else []
    if iris[0] not in last.names and any(_says(matcher, definite, name) for name in asked_for):
        yield named(engine, asked, definite.start, definite.end, iris[0])
    knowledge = Knowledge(engine.graph)
    knowledge.learn(iris)
    classes = _classes(matcher, definite)
    yield from (named(engine, asked, definite.start, definite.end, i) for i in iris if classes & knowledge.classes(i))
    joint = phrases.entry(asked.language, "of_subject").format(fragment="").strip()
    owned = asked.edited(definite.end, definite.end, joint)
    place = definite.end + 1 + len(joint)
    for iri in iris[:2]:
        if any(_says(matcher, definite, name) for name in engine.graph.facts(iri)):
            yield named(engine, owned, place, place, iri)


def named(engine: Engine, asked: Asked, start: int, end: int, iri: str) -> Asked:
    """The question with a thing's name, pinned to it, in the place of these characters."""
    knowledge = Knowledge(engine.graph)
    knowledge.learn([iri])
    return asked.edited(start, end, knowledge.label(iri, asked.language)[0], (iri,))


def _noun(definite: Definite) -> Span:
    return Span.at(definite.noun or 0)


def _classes(matcher: Matcher, definite: Definite) -> set[str]:
    return {each.iri for each in matcher.classes() if each.words == _noun(definite) and each.strength >= _PLAIN}


def _says(matcher: Matcher, definite: Definite, name: str) -> bool:
    return any(each.words == _noun(definite) and each.strength >= _PLAIN for each in matcher.property(name))


def _fits(asked: Asked) -> bool:
    return len(asked.question) <= MAX_LENGTH
