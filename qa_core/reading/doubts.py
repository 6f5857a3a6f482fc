"""The evidence for and against a whole reading, on which confidence and declining rest."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Sequence

from qa_core.graph.protocol import SAMPLE_SIZE
from qa_core.linking.mention import Features
from qa_core.reading.endings import DROPS, Ending, focus
from qa_core.reading.model import Model
from qa_core.reading.scene import Scene


def features_of(scene: Scene, ending: Ending) -> dict[str, float]:
    total: dict[str, float] = defaultdict(float)
    for features in (*ending.draft.evidence, ending.features, scene.coverage(ending.draft.used, ending.support)):
        for name, value in features.items():
            if value:
                total[name] += value
    return dict(total)


def _outcome(ending: Ending) -> object:
    """Equal for readings that give the same answer, as far as their samples can tell."""
    node, terms = ending.query.node, ending.sample.terms if ending.sample else ()
    if ending.query.form == "ask":
        return bool(terms)
    return frozenset(terms), node.order, node.classes if len(terms) == SAMPLE_SIZE else ()


def doubts(scene: Scene, ending: Ending, found: Sequence[Ending], empty: Sequence[Ending]) -> Features:
    """What confidence rests on: the reading's own evidence, and how it stands among the others."""
    odds = [math.exp(other.score - found[0].score) for other in found]
    agreeing = sum(odd for odd, other in zip(odds, found, strict=True) if _outcome(other) == _outcome(ending))
    features = {name: value for name, value in features_of(scene, ending).items() if "|" not in name}
    left = scene.left_over(ending.support)
    implicit = features.get("implicit", 0.0) + features.get("implicit in a chain", 0.0)
    said = [each["property:strength"] for each in ending.draft.evidence if "property:strength" in each]
    explained = sum(ending.support.get(index, 0.0) for index in scene.sorts)
    return features | {
        "bias": 1.0,
        "share of words explained": explained / max(1, len(scene.sorts)),
        "implicit with words left": float(bool(implicit and left)),
        "nothing said but a name": float(not said and "class" not in features and not ending.describes),
        "weakest property": 1 - min(said, default=1.0),
        "no name": float(not ending.draft.named),
        "only common words named": float(not ending.draft.named & (scene.name_words | scene.pinned)),
        "guessed name and words left": features.get("entity:guessed", 0.0) * bool(left),
        "two names and words left": float(bool(left) and "join" in features),
        "yes or no with words left": float(bool(left) and ending.query.form == "ask"),
        "keywords with words left": float(bool(left) and scene.question.asks == "keywords"),
        "focus left": float(bool(focus(scene, ending.draft)[0] & left)),
        "share": math.log(max(agreeing / sum(odds), 1e-4)),
        "score": ending.score / 5,
        "cost of the words left": scene.cost(ending.draft.used, ending.support) / 5,
        "words left": math.log1p(left.bit_count()),
        "all words explained": float(not left),
        "behind an empty reading": min(8.0, max(0.0, empty[0].score - ending.score)) / 3 if empty else 0.0,
    }


def is_faithful(model: Model, doubt: Features) -> bool:
    """Whether a reading is of the question that was asked. One that drops a condition never is."""
    return DROPS not in doubt and model.faithfulness(doubt) >= model.threshold
