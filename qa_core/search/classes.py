"""Classes in a reading: a whole one to start from, or one that narrows a set."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import replace

from qa_core.analysis.span import NO_WORDS
from qa_core.graph.query import Node
from qa_core.linking.mention import ClassMention
from qa_core.ranking import features as F
from qa_core.search import syntax
from qa_core.search.candidate import Candidate, best
from qa_core.search.state import FULL_SUPPORT, SearchState

_CLASSES_A_CANDIDATE = 3
_LIKELY = 0.6
_SURE = 0.85
_COMMON_PROPERTY = 1000
_LARGE_SET = 100
"""The profile of a common property leaves out its rare classes, which a large set may well hold."""


def class_node(state: SearchState, mention: ClassMention) -> tuple[str, ...]:
    return (mention.iri, *state.schema.classes[mention.iri].implied_by)


def _profile(state: SearchState, mention: ClassMention) -> dict[str, float]:
    return dict.fromkeys((mention.iri, *state.schema.classes[mention.iri].ancestors), 1.0)


def whole_classes(state: SearchState) -> Iterator[Candidate]:
    for mention in state.mentions.classes:
        if mention.strength >= _LIKELY:
            node, size = Node(classes=class_node(state, mention)), state.schema.classes[mention.iri].count
            candidate = Candidate(node, mention.words, _profile(state, mention), size=size)
            yield state.extend(candidate, {**mention.features, F.CLASS_ALONE: 1.0}, mention.words, "class", mention.iri)
    people = state.vocabulary.kinds["person"]
    if (
        people and state.question.asks == "who" and (state.question.comparisons or state.question.superlatives)
    ):  # "Who was born on July 4, 1946?"
        everyone = max(sorted(people), key=lambda iri: state.schema.classes[iri].count)
        mention = ClassMention(NO_WORDS, everyone, 1.0, {})
        size = state.schema.classes[everyone].count
        candidate = Candidate(Node(classes=class_node(state, mention)), NO_WORDS, _profile(state, mention), size=size)
        yield state.extend(candidate, {F.CLASS_ALONE: 1.0}, state.question.asking, "class", everyone)


def narrowed(state: SearchState, candidate: Candidate) -> list[Candidate]:
    """The candidate narrowed to each class that some free words may name, and that its members may be in."""
    if candidate.kind != "resource" or candidate.node.classes:
        return []
    common = candidate.edge and state.schema.property(candidate.edge.property).count > _COMMON_PROPERTY
    broad = common and candidate.facts == 1 and candidate.size >= _LARGE_SET
    possible = [
        mention
        for mention in state.mentions.classes
        if not mention.words.overlaps(candidate.used)
        if candidate.is_thing
        or not candidate.profile
        or state.fit(mention, candidate.profile)
        or (broad and mention.strength >= _SURE)
    ]
    return best((_narrow(state, candidate, mention) for mention in possible), _CLASSES_A_CANDIDATE)


def _narrow(state: SearchState, candidate: Candidate, mention: ClassMention) -> Candidate:
    share = candidate.profile.get(mention.iri, 0.0)
    gap = (mention.words.between(candidate.head or candidate.named) & state.question.content).without(candidate.used)
    features = {
        **mention.features,
        **syntax.tie_features(state, mention.words, candidate.head | candidate.named),
        F.CLASS: 1.0,
        F.CLASS_SHARE: 0.0 if candidate.is_thing else math.log(share + 0.01) / 3,
        F.CLASS_UNHEARD_OF: float(not candidate.is_thing and bool(candidate.profile) and not share),
        F.CLASS_GAP: math.log1p(len(gap)),
        F.CLASS_AFTER_IMPLICIT: float(not candidate.head),
        F.CLASS_LIGHT_WORD: float(state.is_light(mention.words)),
        F.PRIOR("class", state.vocabulary.classes[mention.iri].name): 1.0,
    }
    return state.extend(
        candidate,
        features,
        mention.words,
        "class",
        mention.iri,
        support=dict.fromkeys(mention.words, min(1.0, mention.strength / FULL_SUPPORT)),
        node=replace(candidate.node, classes=class_node(state, mention)),
        head=candidate.head | mention.words,
        profile=_profile(state, mention),
        size=max(1.0, candidate.size * share),
    )
