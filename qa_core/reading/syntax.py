"""What word order and the sketches say about a step: do these words go together, and which way round?"""

from __future__ import annotations

import math

from qa_core.analysis.question import Span, between, first, indexes, last
from qa_core.graph.query import Edge
from qa_core.linking.mention import PropertyMention
from qa_core.reading.scene import Scene

_TELLING = ("and", "possessive", "by", "of", "be", "relative", "in", "to", "from", "with", "preposition", "have")
_PREPOSITIONS = {"by", "of", "in", "to", "from", "with", "preposition"}


def introducer(scene: Scene, words: Span) -> str:
    """The kind of preposition that leads to some words: the "by" of "books by Kerouac"."""
    for word in reversed(scene.question.words[: first(words)]):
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
    gap = between(near, words)
    tags = question.tags(gap)
    link = next((tag for tag in _TELLING if tag in tags), "none")
    side = "after" if first(near) > first(words) else "before"
    following = question.words[last(words) + 1 :]
    passive = any(word.tag == "by" for word in (*following[:2], question.words[0]))
    # 1 if the near set does what the words say, or owns what they name. -1 if it is the other party.
    agent = 1.0 if edge.inverse == (mention.voice == "backward") else -1.0
    voice = "verb" if mention.voice in {"forward", "backward"} else mention.voice or "unknown"
    features = {
        "order:gap": math.log1p((gap & question.content).bit_count()),
        "order:past a property": float(any(scene.sorts.get(i) == "property" for i in indexes(gap & ~words & ~used))),
        "order:across and": float("and" in tags),
        f"order:{question.language}|{voice}|{side}|{link}{'|passive' * passive}": agent,
    }
    if voice == "verb":
        # "Dans quoi se jette le Rhône": the question word has the preposition, so the name is the doer.
        fronted = question.words[0].tag in _PREPOSITIONS and question.asking & 2 and not question.content & words - 1
        features["order:doer"] = agent * (1.0 if (side == "before" or bool(fronted)) != passive else -1.0)
    elif voice == "noun" and side == "before" and following and following[0].tag == "of" and "possessive" not in tags:
        features["order:owner"] = -agent  # "X, the mother of…": the owner is still to come.
    elif voice == "noun" and side == "after" and link == "be":
        features["order:owner"] = -agent  # "Whose mother is X"
    elif voice == "noun" and link in {"of", "possessive"}:
        features["order:owner"] = agent * (1.0 if (side == "after") == (link == "of") and "be" not in tags else -1.0)
    for sketch in scene.sketches:
        if sketch.relation & (words & -words if voice == "verb" else words) and (
            role := bool(sketch.subject & near) - bool(sketch.object & near)
        ):
            features[f"{sketch.family}:tied"] = 1.0
            if mention.voice:
                features[f"{sketch.family}:direction"] = agent * role
    return features


def tie_features(scene: Scene, one: Span, other: Span) -> dict[str, float]:
    """The sketches that put these two spans in one triple."""
    features = {}
    for sketch in scene.sketches:
        parts = sketch.subject | sketch.relation | sketch.object
        if parts & one and parts & other & ~one:
            features[f"{sketch.family}:together"] = 1.0
    return features
