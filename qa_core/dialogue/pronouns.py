"""Pronouns and possessives: whether they point outside their sentence, and at what."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import islice, product

from qa_core.dialogue import phrases
from qa_core.dialogue.anaphors import Pronoun, find_pronouns
from qa_core.dialogue.attempt import Attempt, Unresolved
from qa_core.dialogue.context import Context, Gap, Pin
from qa_core.dialogue.referents import Antecedent, antecedents
from qa_core.engine import Engine

_MAX_ATTEMPTS = 4
_LEAST_CONFIDENCE = 0.05
_EXTRA_FACT = 3.0
_SENTENCE_END = re.compile(r"[!?]|(?<=\w{3})\. ")


def resolve_pronouns(engine: Engine, alone: Attempt, context: Context) -> Sequence[Attempt] | Unresolved:
    """The question with its pronouns pinned, in each way that they may be, best first. Nothing if it is complete."""
    asked = alone.asked
    pronouns = _open_pronouns(alone)
    is_fragment = phrases.lone_interrogative(asked.question, asked.language)  # "Où ça ?"
    if not pronouns or is_fragment or alone.interpretation.verdict == "out_of_scope":
        return ()
    options = [antecedents(engine.graph, pronoun, asked.language, context) for pronoun in pronouns]
    scored = []
    for chosen in islice(_combinations(options), _MAX_ATTEMPTS):
        pins = tuple(Pin(p.start, p.end, antecedent.iris) for p, antecedent in zip(pronouns, chosen, strict=True))
        attempt = Attempt.make(engine, replace(asked, pins=(*asked.pins, *pins)))
        if attempt.describes and pronouns[0].possessive:  # "Its area?" asks for a fact, though it has no verb.
            attempt = next(iter(attempt.runners_up()), attempt)
        scored.append((attempt, sum(antecedent.salience for antecedent in chosen)))
    scored.sort(key=lambda each: (each[0].understood, each[0].understood * _merit(*each), each[1]), reverse=True)
    attempts = [attempt for attempt, _ in scored]

    if _is_dislocated(alone, pronouns[0]) and not (attempts and _explains_as_much(attempts[0], alone)):
        return ()
    if attempts:
        return attempts
    lost, kept = next((p, found) for p, found in zip(pronouns, options, strict=True) if not any(c.iris for c in found))
    if (
        lost.stands_for == "place"
        and lost.end >= len(asked.question.rstrip(" ?.!"))
        and alone.uses("class")
        and not kept
    ):
        return ()  # "Which projects are there?"
    words = asked.question[lost.start : lost.end].split("-")[-1]
    return Unresolved("too_many" if kept else "who", words, Gap(asked, lost.start, lost.end))


def _merit(attempt: Attempt, salience: float) -> float:
    """Mostly confidence, since a score also grows with how well known a thing is.

    The fewer facts the better: "its currency" is a country's, before it is that of a city's country.
    """
    doubt = -2 * math.log(max(attempt.confidence, _LEAST_CONFIDENCE))
    return salience + attempt.score / 4 - doubt - _EXTRA_FACT * attempt.facts


def _combinations(options: Sequence[Sequence[Antecedent]]) -> Iterator[tuple[Antecedent, ...]]:
    usable = [[antecedent for antecedent in found if antecedent.iris] for found in options]
    yield from sorted(product(*usable), key=lambda chosen: -sum(antecedent.salience for antecedent in chosen))


def _open_pronouns(alone: Attempt) -> list[Pronoun]:
    """The first two pronouns that nothing in their own sentence accounts for."""
    found: list[Pronoun] = []
    for pronoun in find_pronouns(alone.asked.question, alone.asked.language):
        # "Sa capitale est-elle…", "Did he write his…": a pronoun may be bound to an earlier one too.
        repeats = pronoun.bound and found
        if not (repeats or _is_in_a_name(alone, pronoun) or _has_antecedent(alone, pronoun)):
            found.append(pronoun)
    return found[:2]


def _is_in_a_name(alone: Attempt, pronoun: Pronoun) -> bool:
    """As in "Who wrote It?" or "who sang she loves you"."""
    question = alone.asked.question
    if any(pin.start <= pronoun.start < pin.end for pin in alone.asked.pins):
        return True
    word = question[pronoun.start : pronoun.end]
    if word.istitle() and question[: pronoun.start].rstrip()[-1:] not in ("", ".", "!", "?") and not question.istitle():
        return True
    return alone.understood and any(
        use.start <= pronoun.start and pronoun.end <= use.end and len(question[use.start : use.end].split()) > 1
        for use in alone.uses("entity", "value")
    )


def _has_antecedent(alone: Attempt, pronoun: Pronoun) -> bool:
    """As in "Paris est-elle…" or "Which country has its capital in Dakar?"."""
    question, language = alone.asked.question, alone.asked.language
    earlier = _SENTENCE_END.split(question[: pronoun.start])[-1]
    # "List the nurses and their wards": what a table is about is named in its question.
    is_after_a_noun = any(use.end <= pronoun.start for use in alone.uses("class"))
    if is_after_a_noun and alone.understood and alone.node is None and pronoun.stands_for != "place":
        return True
    if not (pronoun.bound or "," in earlier or phrases.contains(earlier, language, "conjunctions")):
        return False
    words = phrases.bare(earlier, language).replace("'", " ").split()
    names = alone.sure_names
    if alone.interpretation.type == "boolean":
        if question[pronoun.start] == "-":
            # The verb comes first, or after a clitic such as "se", unless the subject does.
            return any(len(word) > 2 or not word.isalpha() for word in words[:-1])
        if pronoun.possessive and len(names) < 2:
            return False  # "Is Paris its capital?"
    if any(use.end <= pronoun.start for use in names):
        return True
    if not alone.understood and any(word[0].isupper() and len(word) > 1 for word in words[1:]):
        return True  # A name that the graph lacks is still the subject.
    if not (pronoun.possessive and is_after_a_noun):
        return False
    is_coordinated = pronoun.plural and phrases.contains(earlier, language, "conjunctions")
    return is_coordinated or (phrases.contains(earlier, language, "having") and alone.answerable)


def _is_dislocated(alone: Attempt, pronoun: Pronoun) -> bool:
    """Whether the subject may come after its pronoun: "il est né où Roger Federer", "where was he born, Tolkien"."""
    question, language = alone.asked.question, alone.asked.language
    names = alone.sure_names
    if not (alone.understood and names) or names[-1].start < pronoun.end:
        return False
    lead = question[: names[-1].start]
    if phrases.before(lead, language, "articles") == phrases.before(lead, language, "articles", "prepositions"):
        is_set_off = "," in lead[pronoun.end :]
        asks_for_more = phrases.interrogative(lead, language) is not None or len(names) > 1
        return asks_for_more and (pronoun.doubles or is_set_off)
    return pronoun.possessive and pronoun.doubles  # "c'est quoi sa capitale, à la France"


def _explains_as_much(pinned: Attempt, alone: Attempt) -> bool:
    """Whether the graph has an answer that needs both the pinned thing and every name in the question."""
    complete = all(pinned.takes(name.start, name.end, "entity", "value") for name in alone.sure_names)
    return pinned.answerable and complete and pinned.score > alone.score
