"""What a conversation has spoken of, and which of those things a pronoun may stand for."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from qa_core.answering.answer import Answer
from qa_core.answering.knowledge import Knowledge, values_of
from qa_core.answering.speaker import Speaker
from qa_core.dialogue import phrases
from qa_core.dialogue.anaphors import Pronoun, find_pronouns
from qa_core.dialogue.attempt import Attempt
from qa_core.dialogue.context import MAX_ITEMS, Asked, Context, Referent
from qa_core.engine import Engine
from qa_core.errors import GraphUnavailableError
from qa_core.graph.profiles import dbpedia
from qa_core.graph.protocol import Graph
from qa_core.graph.query import Edge, Node

_MAX_REFERENTS = 5
_FEW_PLACES = 4
# Saliences are small enough for a much better reading to outweigh them.
_STEP = 1.0
_SAME_ROLE = 1.5
_PERSON = 1.5
_OTHER_GENDER = 2.0


@dataclass(frozen=True, slots=True)
class Antecedent:
    iris: tuple[str, ...]
    salience: float


def remember(attempt: Attempt, answer: Answer, earlier: Sequence[Referent]) -> tuple[Referent, ...]:
    """The referents after a turn: its answer, the things that it names, and the older ones if it was a follow-up."""
    asked = attempt.asked
    found = []
    if answer.type == "resource" and answer.values and not attempt.describes:
        iris = tuple(str(value.value) for value in answer.values)
        gender = phrases.gender_named(asked.question, asked.language)
        found.append(Referent(iris if len(iris) <= MAX_ITEMS else (), gender))
    genders = {p.start: p.gender for p in find_pronouns(asked.question, asked.language)}
    found += [Referent(pin.iris, genders.get(pin.start, "")) for pin in asked.pins]
    if attempt.interpretation.verdict != "unknown_name":
        pinned = {iri for pin in asked.pins for iri in pin.iris}
        sure = attempt.names if attempt.understood else [use.term for use in attempt.sure_names]
        found += [Referent((iri,)) for iri in attempt.names if iri in sure and iri not in pinned]

    known = {referent.iris: referent.gender for referent in earlier}
    merged: dict[tuple[str, ...], str] = {}
    for referent in (*found, *(earlier if asked.pins or asked.refinements else ())):
        merged[referent.iris] = merged.get(referent.iris) or referent.gender or known.get(referent.iris, "")
    return tuple(Referent(iris, gender) for iris, gender in merged.items())[:_MAX_REFERENTS]


def members(engine: Engine, listed: Asked) -> list[str]:
    """The things that a question gave, in the order in which its answer named them."""
    answer = Attempt.make(engine, listed).answer(engine, listed.language)
    if answer.status == "unavailable":
        raise GraphUnavailableError(answer.text)
    return [str(value.value) for value in answer.values] if answer.type == "resource" else []


def antecedents(graph: Graph, pronoun: Pronoun, language: str, context: Context) -> list[Antecedent]:
    """The referents that agree with the pronoun in kind, number and gender."""
    knowledge = Knowledge(graph)
    knowledge.learn(iri for referent in context.referents for iri in referent.iris)
    topic = _topic(pronoun, context)
    found = []
    for position, referent in enumerate(context.referents):
        is_person, is_place = (_are(knowledge, referent.iris, kind) for kind in ("person", "place"))
        iris = _innermost(knowledge, referent.iris) if is_place and not pronoun.plural else referent.iris
        is_one = len(iris) == 1
        agrees = {
            "person": is_person is not False,
            "thing": not is_person,
            "place": is_place is not False and not is_person,
            "any": True,
        }
        # A band is "they", though less readily than a list is. One person never is.
        if not agrees[pronoun.stands_for] or (is_one and is_person if pronoun.plural else not is_one):
            continue
        salience = _SAME_ROLE * (iris == topic) - _STEP * (position + (is_one and pronoun.plural))
        if pronoun.gender and is_person:
            if (knowledge.gender(iris[0]) or referent.gender) not in ("", pronoun.gender):
                continue
            salience += _PERSON
        elif pronoun.gender and Speaker(knowledge, language).term(iris[0]).gender not in (None, pronoun.gender):
            salience -= _OTHER_GENDER
        found.append(Antecedent(iris, salience))
    # After a list too long to keep, "they" must not fall on something older.
    return found[:1] if found and not found[0].iris else found


def _topic(pronoun: Pronoun, context: Context) -> tuple[str, ...] | None:
    """What a pronoun of the same sort stood for last time: "its capital", and then "its population"."""
    if last := context.last:
        pinned = {pin.start: pin.iris for pin in last.pins}
        for before in find_pronouns(last.question, last.language):
            if (before.possessive, before.stands_for == "place") == (pronoun.possessive, pronoun.stands_for == "place"):
                return pinned.get(before.start)
    return None


def _are(knowledge: Knowledge, iris: Sequence[str], kind: str) -> bool | None:
    """Whether these things are of a kind, such as "person". None when the graph does not tell."""
    kinds = frozenset().union(*map(knowledge.kinds, iris))
    if kind in kinds:
        return True
    return False if kinds and kind in knowledge.class_kinds(knowledge.schema.classes) else None


def _innermost(knowledge: Knowledge, places: tuple[str, ...]) -> tuple[str, ...]:
    """One place given at several scales is still one place: "there" after "Ulm and Germany" is Ulm."""
    if not 1 < len(places) <= _FEW_PLACES:
        return places
    around = knowledge.members(values_of(Node(places), [Edge(name) for name in dbpedia.CONTAINED_IN]))
    inner = tuple(place for place in places if place not in around and "country" not in knowledge.kinds(place))
    towns = tuple(place for place in inner if "settlement" in knowledge.kinds(place))
    return towns or inner or places
