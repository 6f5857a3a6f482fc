"""A question that lacks its subject: asking for the name ("The population of what?"), and putting it in."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from qa_core.analysis.analyse import analyse
from qa_core.analysis.detect import detect
from qa_core.analysis.span import Span
from qa_core.answering.agreement import capitalised
from qa_core.dialogue import phrases
from qa_core.dialogue.anaphors import find_definites, find_pronouns
from qa_core.dialogue.attempt import Attempt, Unresolved
from qa_core.dialogue.context import Asked, Gap, Pin
from qa_core.engine import Engine
from qa_core.lang import LANGUAGES
from qa_core.linking.matcher import Matcher
from qa_core.settings import MAX_LENGTH

_LONGEST_PROPERTY = 3
_SMALL_SCHEMA = 1000
"""Past this many properties, only the lexicon's are tried."""
_PLAIN = 0.75
_NAMESAKES = 3


def missing_subject(engine: Engine, alone: Attempt) -> Unresolved | None:
    """What to ask back, if the message asks for one property, in the singular, of nothing."""
    asked, language = alone.asked, alone.asked.language
    question = analyse(asked.question, language)
    content = question.content
    if not 0 < len(content) <= _LONGEST_PROPERTY or alone.sure_names or asked.pins or question.asks == "whether":
        return None
    # "Who is the founder?" is whole on a graph that has one.
    found = (alone.reading.rows or alone.reading.sample) if alone.reading else ()
    if alone.answerable and not alone.describes and len(found) == 1:
        return None
    if question.superlatives or question.comparisons or question.cues or alone.totals:
        return None
    start = next((each.start for each in find_definites(question, restricted=True) if each.noun == content.first), None)
    if start is None or question.is_followed_by(content, "of"):
        return None
    if not (properties := _properties_said(Matcher(question, engine.vocabularies[language]), content)):
        return None
    people = engine.vocabularies[language].kinds["person"]
    domain = engine.graph.schema.property(properties[0]).domain
    is_personal = any(domain.get(iri, 0) > 0.9 for iri in people)
    end = question.words[content.last].end
    joint = phrases.entry(language, "of_subject").format(fragment="").strip()
    place = end + 1 + len(joint)
    gap = Gap(asked.edited(end, end, joint), place, place)
    return Unresolved("of_whom" if is_personal else "of_what", capitalised(asked.question[start:end]), gap)


def _properties_said(matcher: Matcher, words: Span) -> list[str]:
    """The properties that these words say, all of them together, the commonest first."""
    schema = matcher.vocabulary.graph.schema
    tried = schema.properties if len(schema.properties) <= _SMALL_SCHEMA else matcher.said_by(words)
    said = [iri for iri in tried if any(words.within(m.words) and m.strength >= _PLAIN for m in matcher.property(iri))]
    return sorted(said, key=lambda iri: -schema.property(iri).count)


def fill(engine: Engine, gap: Gap, text: str) -> Sequence[Asked]:
    """The questions that a reply makes whole, likeliest first. There are none if it is no name but a new question."""
    asked, language = gap.asked, gap.asked.language
    name = phrases.after_all(phrases.bare(text, language), language, "picking", "naming")
    shorter = phrases.after(name, language, "prepositions", "articles")
    alone = Attempt.make(engine, Asked(name, language, asked.spoken))
    is_title = alone.describes and any(not use.start for use in alone.uses("entity"))
    if not is_title and shorter != name:
        alone = Attempt.make(engine, Asked(name := shorter, language, asked.spoken))
        is_title = alone.describes and any(not use.start for use in alone.uses("entity"))
    asks = analyse(text, _language(text, language)).asks != "keywords"
    if not name or (asks and not is_title) or (alone.understood and alone.uses("class") and not alone.describes):
        return ()
    if not (alone.understood or alone.interpretation.verdict == "unknown_name"):
        return ()
    # "Its" cannot give way to a name, so it is pinned to what the name stands for.
    if any(pronoun.possessive and pronoun.start == gap.start for pronoun in find_pronouns(asked.question, language)):
        things = dict.fromkeys(tuple(each.names) for each in (alone, *alone.runners_up()) if each.describes)
        pinned = [replace(asked, pins=(*asked.pins, Pin(gap.start, gap.end, iris))) for iris in things if iris]
        return pinned[:_NAMESAKES] or [alone.asked]
    whole = asked.edited(gap.start, gap.end, name)
    return [whole] if len(whole.question) <= MAX_LENGTH else ()


def _language(text: str, otherwise: str) -> str:
    return found if (found := detect(text) or "") in LANGUAGES else otherwise
