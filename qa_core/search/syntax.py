"""What word order and the sketches say about a step: do these words go together, and which way round?"""

from __future__ import annotations

import math

from qa_core import lang
from qa_core.analysis.question import Question
from qa_core.analysis.span import Span
from qa_core.graph.query import Edge
from qa_core.linking.mention import PropertyMention
from qa_core.search.state import Scene

_TELLING = ("and", "possessive", "by", "of", "be", "relative", "in", "to", "from", "with", "preposition", "have")
_PREPOSITIONS = {"by", "of", "in", "to", "from", "with", "preposition"}
_SOME = 0.2


def introducer(scene: Scene, words: Span) -> str:
    """The kind of preposition that leads to some words: the "by" of "books by Kerouac"."""
    for word in reversed(scene.question.words[: words.first]):
        if word.tag in _PREPOSITIONS or word.tag in {"be", "and", "or"}:
            return word.tag
        if not word.tag:
            return "word"
    return "start"


def follows_a_preposition(scene: Scene, words: Span) -> bool:
    return introducer(scene, words) in _PREPOSITIONS


def step_features(scene: Scene, near: Span, edge: Edge, mention: PropertyMention, used: Span) -> dict[str, float]:
    """`near` are the words of the set that the edge leaves, and `used` all that its draft has taken."""
    question, words = scene.question, mention.words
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
    if owned and voice == "verb":
        voice, agent = "noun", -agent
    features = {
        "order:gap": math.log1p(len(gap & question.content)),
        "order:past a property": float(
            any(scene.sorts.get(i) == "property" for i in ((gap.without(words)).without(used)))
        ),
        "order:across and": float("and" in tags),
        f"order:{question.language}|{voice}|{side}|{link}{'|passive' * passive}": agent,
    }
    if voice == "verb":
        is_subject = side == "before" or (link == "none" and _has_its_subject_after(question, words))
        features["order:doer"] = agent * (1.0 if is_subject != passive else -1.0)
    elif voice == "noun" and side == "before" and following and following[0].tag == "of" and "possessive" not in tags:
        features["order:owner"] = -agent  # "X, the mother of…": the owner is still to come.
    elif voice == "noun" and side == "after" and link == "be":
        features["order:owner"] = -agent  # "Whose mother is X"
    elif voice == "noun" and link in {"of", "possessive"}:
        features["order:owner"] = agent * (1.0 if (side == "after") == (link == "of") and "be" not in tags else -1.0)
    if _joins_peers(scene, edge):
        features["order:owner among peers"] = min(0.0, features.get("order:owner", 0.0)) * owned
        features["order:doer among peers"] = min(0.0, features.get("order:doer", 0.0))
    for sketch in scene.sketches:
        if sketch.relation.overlaps(Span.at(words.first) if voice == "verb" else words) and (
            role := sketch.subject.overlaps(near) - sketch.object.overlaps(near)
        ):
            features[f"{sketch.family}:tied"] = 1.0
            if mention.voice:
                features[f"{sketch.family}:direction"] = agent * role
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


def _joins_peers(scene: Scene, edge: Edge) -> bool:
    """Whether both ends are people, so that only word order tells a parent from a child."""
    record, name = scene.schema.property(edge.property), scene.vocabulary.property(edge.property).name
    people = min(scene.share(record.domain, "person"), scene.share(record.range, "person"))
    return people > _SOME and name not in lang.concepts()["symmetric"]


def tie_features(scene: Scene, one: Span, other: Span) -> dict[str, float]:
    """The sketches that put these two spans in one triple."""
    features = {}
    for sketch in scene.sketches:
        parts = sketch.subject | sketch.relation | sketch.object
        if parts.overlaps(one) and (parts & other).without(one):
            features[f"{sketch.family}:together"] = 1.0
    return features
