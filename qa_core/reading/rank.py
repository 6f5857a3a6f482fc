"""Step 5: score whole readings, check the best against the graph, and decide whether to answer at all."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterable, Sequence
from itertools import islice

from qa_core.analysis.question import Question, Span, first, indexes, last, runs
from qa_core.graph.protocol import SAMPLE_SIZE, Graph
from qa_core.graph.query import Query
from qa_core.linking.mention import Features
from qa_core.reading.draft import Draft, promise, unordered
from qa_core.reading.endings import DROPS, Ending, end, focus, form_of
from qa_core.reading.model import Model
from qa_core.reading.reading import AnswerType, Interpretation, Reading, Use, Verdict
from qa_core.reading.scene import Scene

_SHORTLIST = 50
_BATCHES = (6, 12, 20)
"""How many readings are checked at a time. An endpoint pays a request for each batch."""
_REACH = 3.5
"""How far a reading may trail the best and be worth a check."""
_SURPRISE = 1.0
"""How much a check is expected to add to a score, at most."""
_SHOWN = 6
_ASKED_TYPES: dict[str, AnswerType] = {"whether": "boolean", "when": "date", "count": "number", "amount": "number", "how": "number"}


def check(scene: Scene, drafts: Sequence[Draft], graph: Graph, *, thorough: bool = False) -> tuple[list[Ending], list[Ending]]:
    """The readings that have an answer, and those that have none, each best first."""
    whole = ((draft, form) for draft in sorted(drafts, key=promise, reverse=True) if (form := form_of(scene, draft)))
    candidates = list(islice(whole, _SHORTLIST))
    if not thorough:
        candidates = [pair for pair in candidates if pair[0].promise > candidates[0][0].promise - 2 * _REACH]
    unique: dict[Query, Ending] = {}
    for ending in _sorted(end(scene, draft, form) for draft, form in candidates):
        unique.setdefault(ending.query, ending)
    waiting = list(unique.values())
    found: list[Ending] = []
    empty: list[Ending] = []
    for size in _BATCHES:
        if not waiting or (not thorough and found and found[0].score > waiting[0].score + _SURPRISE):
            break
        batch = [each for each in waiting[:size] if thorough or empty or each.score > waiting[0].score - _REACH]
        # An order inside a reading has to be run to be sampled, which only the likeliest are worth.
        dear = [each for each in batch if any(node.order for node in list(each.query.node.walk())[1:])]
        waiting = waiting[len(batch) :]
        batch = [each for each in batch if each not in dear or (each in dear[:2] and not found)]
        for ending, sample in zip(batch, graph.sample([unordered(ending.query.node) for ending in batch]), strict=True):
            if sample is None:  # Too costly to check, so it is only worth running if nothing reads better.
                found += [ending] if all(ending.score > other.score for other in found) else []
            elif sample.terms or ending.query.form == "ask":
                found.append(end(scene, ending.draft, ending.query.form, sample))
            else:
                empty.append(ending)
        found = _sorted(found)
    return found, empty


def _sorted(endings: Iterable[Ending]) -> list[Ending]:
    return sorted(endings, key=lambda ending: -ending.score)


def features_of(scene: Scene, ending: Ending) -> dict[str, float]:
    total: dict[str, float] = defaultdict(float)
    for features in (*ending.draft.evidence, ending.features, scene.coverage(ending.draft.used, ending.support)):
        for name, value in features.items():
            if value:
                total[name] += value
    return dict(total)


def _outcome(ending: Ending) -> object:
    terms = ending.sample.terms if ending.sample else ()
    return bool(terms) if ending.query.form == "ask" else (frozenset(terms), ending.query.node.order, len(terms) == SAMPLE_SIZE and ending.query.node.classes)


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
        "only common words named": float(not any(scene.sorts.get(i) in {"name", "unknown"} for i in indexes(ending.draft.named))),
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


def _reading(scene: Scene, ending: Ending, confidence: float) -> Reading:
    words, query = scene.question.words, ending.query
    uses = sorted(
        (Use(words[first(run)].start, words[last(run)].end, role, term) for span, role, term in ending.draft.uses for run in runs(span)),
        key=lambda use: use.start,
    )
    kind: AnswerType = "boolean" if query.form == "ask" else "number" if query.form == "count" else ending.kind
    sample = ending.sample.terms if ending.sample and not query.node.order else ()
    return Reading(query, kind, tuple(uses), sample, features_of(scene, ending), ending.score, confidence)


def rank(scene: Scene, drafts: Sequence[Draft], graph: Graph) -> Interpretation:
    question, model = scene.question, scene.model
    found, empty = check(scene, drafts, graph)
    readings = [_reading(scene, each, model.confidence(doubts(scene, each, found, empty))) for each in found[:_SHOWN]]
    verdict: Verdict
    if readings and is_faithful(model, doubts(scene, found[0], found, empty)):
        verdict, left = "description" if found[0].describes else "understood", scene.left_over(found[0].support)
    elif empty and not scene.left_over(empty[0].support) and (not found or empty[0].score > found[0].score):
        verdict, left, readings = "understood", 0, [_reading(scene, empty[0], 0.0)]
    else:
        # What was understood is the best draft that guesses at no unsaid property.
        plain = [draft for draft in drafts if not any(name.startswith("implicit") for each in draft.evidence for name in each)]
        best = max(plain, key=promise, default=None)
        left = scene.left_over(scene.described(best) if best else {})
        verdict = _why_not(scene, best, left)
        readings = [_reading(scene, end(scene, best, "select"), 0.0)] if best else []
    return Interpretation(
        question.text,
        question.language,
        verdict,
        asked_type(question),
        tuple(readings),
        tuple(dict.fromkeys(sketch.pattern for sketch in scene.sketches)),
        tuple(question.source(run) for run in runs(left)),
    )


def asked_type(question: Question) -> AnswerType:
    return _ASKED_TYPES.get(question.asks, "resource")


def _why_not(scene: Scene, best: Draft | None, left: Span) -> Verdict:
    sorts = {scene.sorts[index] for index in indexes(left)}
    if "out_of_scope" in sorts:
        return "out_of_scope"
    if sorts & {"name", "unknown"} and scene.question.content & ~left | scene.question.asking:
        return "unknown_name"
    named = best is not None and any(scene.sorts.get(index) in {"name", "unknown"} for index in indexes(best.named))
    return "unknown_property" if named and left else "unclear"
