"""The evidence for and against a whole reading, on which confidence and declining rest."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Sequence

from qa_core.analysis.grammar import grammar
from qa_core.analysis.span import Span
from qa_core.graph.protocol import SAMPLE_SIZE
from qa_core.linking.mention import Features
from qa_core.ranking.model import Model
from qa_core.search.candidate import DROPS
from qa_core.search.focus import focus
from qa_core.search.parses import Ending
from qa_core.search.state import Scene

_DIRECTIONS = ("order:doer", "order:owner", "dependency:direction", "pos:direction")
_OTHER_KINDS = {"who": ("place", "work"), "where": ("person", "work")}
_EVERY_SIGN = 3
_HINTS = ("edge:anywhere in", "via:demonym")
_MOSTLY = 0.5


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


def _is_personal(scene: Scene, ending: Ending) -> bool:
    """Whether "you" or "I" is left once politeness and names are set aside: "do you like jazz"."""
    speakers = grammar(scene.question.language).lists["speakers"]
    return any(
        word.key in speakers and word.tag not in {"filler", "asks"} and index not in ending.draft.named
        for index, word in enumerate(scene.question.words)
    )


def _direction(evidence: Features) -> float:
    """How many more signs say that a fact is the right way round than the wrong way."""
    return sum(evidence.get(name, 0.0) for name in _DIRECTIONS)


def _is_of_another_kind(scene: Scene, features: Features) -> bool:
    """Whether "who" gets a place or a work, or "where" a person."""
    asks = scene.question.asks
    return any(features.get(f"type:{asks} wants {kind}", 0.0) > _MOSTLY for kind in _OTHER_KINDS.get(asks, ()))


def is_a_guess(features: Features) -> bool:
    """Whether a property has no word, and no hint in a preposition that suits the class or an adjective of place."""
    suits = "implicit:preposition" in features and "class:unheard of" not in features
    hinted = suits or any(name.startswith(_HINTS) for name in features)
    return not hinted and any(name in features for name in ("implicit", "implicit in a chain"))


def _lag(ending: Ending, others: Sequence[Ending]) -> float:
    return min(8.0, max([0.0, *(other.score - ending.score for other in others)])) / 3


def doubts(scene: Scene, ending: Ending, found: Sequence[Ending], empty: Sequence[Ending]) -> Features:
    """What confidence rests on: the reading's own evidence, and how it stands among the others."""
    odds = [math.exp(other.score - found[0].score) for other in found]
    agreeing = sum(odd for odd, other in zip(odds, found, strict=True) if _outcome(other) == _outcome(ending))
    features = {name: value for name, value in features_of(scene, ending).items() if "|" not in name}
    left = scene.left_over(ending.support)
    implicit = features.get("implicit", 0.0) + features.get("implicit in a chain", 0.0)
    said = [each["property:strength"] for each in ending.draft.evidence if "property:strength" in each]
    explained = sum(ending.support.get(index, 0.0) for index in scene.sorts)
    remarks = Span.of(index for index, sort in scene.sorts.items() if sort == "out_of_scope")
    changed = any(name.startswith("entity:") and name.endswith((" spelling", "guessed")) for name in features)
    spent = [
        words for words, role, _ in ending.draft.uses if role != "entity" and words.overlaps(scene.question.content)
    ]
    # "How many lions are there?" uses a thing as a class.
    is_a_kind = "class" in features or {"entity:singular spelling", "edge:inverse"} <= features.keys()
    links, direction = ending.query.node.links, min(map(_direction, ending.draft.evidence), default=0.0)
    if direction <= -_EVERY_SIGN and len(said) == 1 and not left:  # "Who killed X" is not "where was X killed".
        features[DROPS] = 1.0
    return features | {
        "bias": 1.0,
        "share of words explained": explained / max(1, len(scene.sorts)),
        "implicit with words left": float(bool(implicit and left)),
        "nothing said but a name": float(not said and not is_a_kind and not ending.describes),
        "weakest property": 1 - min(said, default=1.0),
        "no name": float(not ending.draft.named),
        "only common words named": scene.vocabulary.crowding
        * (not ending.draft.named.overlaps(scene.name_words | scene.pinned)),
        "guessed name and words left": features.get("entity:guessed", 0.0) * bool(left),
        "two names and words left": float(bool(left) and "join" in features),
        "yes or no with words left": float(bool(left) and ending.query.form == "ask"),
        "keywords with words left": float(bool(left) and scene.question.asks == "keywords"),
        "a remark taken for a name": float(remarks.overlaps(ending.draft.named) and (ending.describes or changed)),
        "yes or no about the speakers": float(ending.query.form == "ask" and _is_personal(scene, ending)),
        "said the other way round": float(direction < 0),
        "a no on a guessed property": float("whether:no such fact at all" in features and is_a_guess(features)),
        "of another kind": float(not ending.describes and _is_of_another_kind(scene, ending.features)),
        "a chain for one word": float(features.get("fact:2", 0.0) > 0 and len(spent) < features["fact:2"] + 1),
        "a thing for a time": features.get("type:when wants resource", 0.0),
        "property word left": float(any(scene.sorts[index] == "property" for index in left)),
        "focus left": float(focus(scene, ending.draft)[0].overlaps(left)),
        "share": math.log(max(agreeing / sum(odds), 1e-4)),
        "score": ending.score / 5,
        "cost of the words left": scene.cost(ending.draft.used, ending.support) / 5,
        "words left": math.log1p(len(left)),
        "all words explained": float(not left),
        "behind an empty reading": _lag(ending, [each for each in empty if each.query.node.links != links]),
        "behind an empty class": _lag(ending, [each for each in empty if each.query.node.links == links]),
    }


def is_faithful(model: Model, doubt: Features) -> bool:
    """Whether a reading is of the question that was asked. One that drops a condition never is."""
    return DROPS not in doubt and model.faithfulness(doubt) >= model.threshold
