"""What word order and the sketches say about a step: do these words go together, and which way round?"""

from __future__ import annotations

import math

from qa_core import lang
from qa_core.analysis.question import Question
from qa_core.analysis.span import Span
from qa_core.graph.query import Edge
from qa_core.linking.mention import PropertyMention
from qa_core.ranking import features as F
from qa_core.ranking.features import Evidence, Feature
from qa_core.search.state import SearchState

_TELLING = ("and", "possessive", "by", "of", "be", "relative", "in", "to", "from", "with", "preposition", "have")
_PREPOSITIONS = {"by", "of", "in", "to", "from", "with", "preposition"}
_SOME = 0.2


def introducer(state: SearchState, words: Span) -> str:
    """The kind of preposition that leads to some words: the "by" of "books by Kerouac"."""
    for word in reversed(state.question.words[: words.first]):
        if word.tag in _PREPOSITIONS or word.tag in {"be", "and", "or"}:
            return word.tag
        if not word.tag:
            return "word"
    return "start"


def follows_a_preposition(state: SearchState, words: Span) -> bool:
    return introducer(state, words) in _PREPOSITIONS


def step_features(
    state: SearchState, near: Span, edge: Edge, mention: PropertyMention, used: Span
) -> dict[Feature, float]:
    """`near` are the words of the set that the edge leaves, and `used` all that its candidate has taken."""
    question, words = state.question, mention.words
    gap = near.between(words)
    tags = question.tags(gap)
    link = next((tag for tag in _TELLING if tag in tags), "none")
    is_verb = mention.voice in {"forward", "backward"}
    side = "after" if near.first > (words.last if is_verb else words.first) else "before"
    following = question.words[words.last + 1 :]
    passive = any(word.tag == "by" for word in (*following[:2], question.words[0]))
    # 1 if the near set does what the words say, or owns what they name. -1 if it is the other party.
    agent = 1.0 if edge.inverse == (mention.voice == "backward") else -1.0
    voice = "verb" if is_verb else mention.voice or "unknown"
    # The lexicon has "father of" as a verb. In "the father of X" and "X's father", X is not the one who does it.
    beside = gap & (words.shifted(1) if side == "after" else words.shifted(-1))
    owned = not gap.overlaps(question.content) and question.tags(beside) == ["of" if side == "after" else "possessive"]
    # People leave out the apostrophe: "who was George V father".
    is_bare = not gap and side == "before" and not following and "be" in question.tags(Span.range(0, near.first))
    if is_bare and question.asks == "who" and question.words[words.last].stem in state.rules.relatives:
        owned, link, tags = True, "possessive", ["possessive"]
    if owned and voice == "verb":
        voice, agent = "noun", -agent
    features = {
        F.ORDER_GAP: math.log1p(len(gap & question.content)),
        F.ORDER_PAST_A_PROPERTY: float(
            any(state.sorts.get(i) == "property" for i in ((gap.without(words)).without(used)))
        ),
        F.ORDER_ACROSS_AND: float("and" in tags),
        F.ORDER(question.language, voice, side, link + "|passive" * passive): agent,
    }
    if voice == "verb":
        is_subject = side == "before" or (link == "none" and _has_its_subject_after(question, words))
        features[F.ORDER_DOER] = agent * (1.0 if is_subject != passive else -1.0)
    elif voice == "noun" and side == "before" and following and following[0].tag == "of" and "possessive" not in tags:
        features[F.ORDER_OWNER] = -agent  # "X, the mother of…": the owner is still to come.
    elif voice == "noun" and side == "after" and link == "be":
        features[F.ORDER_OWNER] = -agent  # "Whose mother is X"
    elif voice == "noun" and link in {"of", "possessive"}:
        features[F.ORDER_OWNER] = agent * (1.0 if (side == "after") == (link == "of") and "be" not in tags else -1.0)
    if _joins_peers(state, edge):
        features[F.ORDER_OWNER_AMONG_PEERS] = min(0.0, features.get(F.ORDER_OWNER, 0.0)) * owned
        features[F.ORDER_DOER_AMONG_PEERS] = min(0.0, features.get(F.ORDER_DOER, 0.0))
    for sketch in state.sketches:
        if sketch.relation.overlaps(Span.at(words.first) if voice == "verb" else words) and (
            role := sketch.subject.overlaps(near) - sketch.object.overlaps(near)
        ):
            features[F.PATTERN_TIED(sketch.family)] = 1.0
            if mention.voice:
                features[F.PATTERN_DIRECTION(sketch.family)] = agent * role
    return features


def _has_its_subject_after(question: Question, verb: Span) -> bool:
    """In "dans quel club joue Messi" and "où est né Pasteur", the question word cannot be the one who does it."""
    opening = Span.range(0, verb.first)
    nouns = len(opening & question.content)
    if "relative" in question.tags(opening):
        return False
    if question.words[0].tag in _PREPOSITIONS and 1 in question.asking:
        return nouns <= 1
    return not nouns and question.asks in {"where", "when", "amount", "how"}


def _joins_peers(state: SearchState, edge: Edge) -> bool:
    """Whether both ends are people, so that only word order tells a parent from a child."""
    record, name = state.schema.property(edge.property), state.vocabulary.property(edge.property).name
    people = min(state.share(record.domain, "person"), state.share(record.range, "person"))
    return people > _SOME and name not in lang.concepts()["symmetric"]


def tie_features(state: SearchState, one: Span, other: Span) -> dict[Feature, float]:
    """The sketches that put these two spans in one triple."""
    features = {}
    for sketch in state.sketches:
        parts = sketch.subject | sketch.relation | sketch.object
        if parts.overlaps(one) and (parts & other).without(one):
            features[F.PATTERN_TOGETHER(sketch.family)] = 1.0
    return features


def direction(evidence: Evidence) -> float:
    """How many more signs say that a fact is the right way round than the wrong way."""
    signs = F.ORDER_DOER, F.ORDER_OWNER, F.PATTERN_DIRECTION("dependency"), F.PATTERN_DIRECTION("pos")
    return sum(evidence.get(name, 0.0) for name in signs)
