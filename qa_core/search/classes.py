"""Classes in a reading: a whole one to start from, or one that narrows a set."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import replace

from qa_core.analysis.span import NO_WORDS
from qa_core.graph.query import Node
from qa_core.linking.mention import ClassMention
from qa_core.search import syntax
from qa_core.search.candidate import Draft, best
from qa_core.search.state import FULL_SUPPORT, Scene

_CLASSES_A_DRAFT = 3
_LIKELY = 0.6
_SURE = 0.85
_COMMON_PROPERTY = 1000
_LARGE_SET = 100
"""The profile of a common property leaves out its rare classes, which a large set may well hold."""


def class_node(scene: Scene, mention: ClassMention) -> tuple[str, ...]:
    return (mention.iri, *scene.schema.classes[mention.iri].implied_by)


def _profile(scene: Scene, mention: ClassMention) -> dict[str, float]:
    return dict.fromkeys((mention.iri, *scene.schema.classes[mention.iri].ancestors), 1.0)


def whole_classes(scene: Scene) -> Iterator[Draft]:
    for mention in scene.mentions.classes:
        if mention.strength >= _LIKELY:
            node, size = Node(classes=class_node(scene, mention)), scene.schema.classes[mention.iri].count
            draft = Draft(node, mention.words, _profile(scene, mention), size=size)
            yield scene.extend(draft, {**mention.features, "class:alone": 1.0}, mention.words, "class", mention.iri)
    people = scene.vocabulary.kinds["person"]
    if people and scene.question.asks == "who" and scene.question.comparisons:  # "Who was born on July 4, 1946?"
        everyone = max(sorted(people), key=lambda iri: scene.schema.classes[iri].count)
        mention = ClassMention(NO_WORDS, everyone, 1.0, {})
        size = scene.schema.classes[everyone].count
        draft = Draft(Node(classes=class_node(scene, mention)), NO_WORDS, _profile(scene, mention), size=size)
        yield scene.extend(draft, {"class:alone": 1.0}, scene.question.asking, "class", everyone)


def narrowed(scene: Scene, draft: Draft) -> list[Draft]:
    """The draft narrowed to each class that some free words may name, and that its members may be in."""
    if draft.kind != "resource" or draft.node.classes:
        return []
    common = draft.edge and scene.schema.property(draft.edge.property).count > _COMMON_PROPERTY
    broad = common and draft.facts == 1 and draft.size >= _LARGE_SET
    possible = [
        mention
        for mention in scene.mentions.classes
        if not mention.words.overlaps(draft.used)
        if draft.is_thing
        or not draft.profile
        or scene.fit(mention, draft.profile)
        or (broad and mention.strength >= _SURE)
    ]
    return best((_narrow(scene, draft, mention) for mention in possible), _CLASSES_A_DRAFT)


def _narrow(scene: Scene, draft: Draft, mention: ClassMention) -> Draft:
    share = draft.profile.get(mention.iri, 0.0)
    gap = (mention.words.between(draft.head or draft.named) & scene.question.content).without(draft.used)
    features = {
        **mention.features,
        **syntax.tie_features(scene, mention.words, draft.head | draft.named),
        "class": 1.0,
        "class:share": 0.0 if draft.is_thing else math.log(share + 0.01) / 3,
        "class:unheard of": float(not draft.is_thing and bool(draft.profile) and not share),
        "class:gap": math.log1p(len(gap)),
        "class:after implicit fact": float(not draft.head),
        "class:light word": float(scene.is_light(mention.words)),
        f"prior:class|{scene.vocabulary.classes[mention.iri].name}": 1.0,
    }
    return scene.extend(
        draft,
        features,
        mention.words,
        "class",
        mention.iri,
        support=dict.fromkeys(mention.words, min(1.0, mention.strength / FULL_SUPPORT)),
        node=replace(draft.node, classes=class_node(scene, mention)),
        head=draft.head | mention.words,
        profile=_profile(scene, mention),
        size=max(1.0, draft.size * share),
    )
