"""Step 5: score whole readings, check the best against the graph, and decide whether to answer at all."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from itertools import accumulate, islice

from qa_core.analysis.span import NO_WORDS
from qa_core.graph.protocol import Graph
from qa_core.graph.query import Query
from qa_core.ranking.confidence import doubts, features_of, is_a_guess, is_faithful
from qa_core.ranking.declining import refuse
from qa_core.search.candidate import Draft, best, has_inner_order, unordered
from qa_core.search.parses import Ending, end, form_of
from qa_core.search.reading import AnswerType, Interpretation, Reading, Use, Verdict
from qa_core.search.state import Scene

_SHORTLIST = 50
_BATCHES = (6, 12, 20)
"""How many readings are checked at a time. An endpoint pays a request for each batch."""
_REACH = 3.5
"""How far a reading may trail the best and be worth a check."""
_SURPRISE = 1.0
"""How much a check is expected to add to a score, at most."""
_SHOWN = 6
_FULLER = "result:a fuller reading holds"
_ASKED_TYPES: dict[str, AnswerType] = {
    "whether": "boolean",
    "when": "date",
    "count": "number",
    "amount": "number",
    "how": "number",
}


def check(
    scene: Scene, drafts: Sequence[Draft], graph: Graph, *, thorough: bool = False
) -> tuple[list[Ending], list[Ending]]:
    """The readings that have an answer, and those that have none, each best first."""
    whole = ((draft, form) for draft in best(drafts) if (form := form_of(scene, draft)))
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
        dear = [each for each in batch if has_inner_order(each.query.node)]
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
    return _sorted(_against_fuller(scene, ending, found) for ending in found), empty


def _against_fuller(scene: Scene, ending: Ending, found: Sequence[Ending]) -> Ending:
    """Leaving words out is worse when they name something that narrows the same answer, and the graph bears it out."""
    left, links = scene.left_over(ending.support), set(ending.query.node.links)
    if left and links and ending.query.form != "ask":
        for other in found:
            if (
                other.draft.named.overlaps(left)
                and links < set(other.query.node.links)
                and not scene.left_over(other.support)
            ):
                features = {**ending.features, _FULLER: 1.0}
                return ending._replace(features=features, score=ending.score + scene.model.score({_FULLER: 1.0}))
    return ending


def _sorted(endings: Iterable[Ending]) -> list[Ending]:
    return sorted(endings, key=lambda ending: -ending.score)


def _reading(scene: Scene, ending: Ending, confidence: float) -> Reading:
    words, query = scene.question.words, ending.query
    uses = sorted(
        (
            Use(words[run.first].start, words[run.last].end, role, term)
            for span, role, term in ending.draft.uses
            for run in span.runs()
        ),
        key=lambda use: use.start,
    )
    kind: AnswerType = "boolean" if query.form == "ask" else "number" if query.form == "count" else ending.kind
    sample = ending.sample.terms if ending.sample and not query.node.order else ()
    return Reading(query, kind, tuple(uses), sample, features_of(scene, ending), ending.score, confidence)


def _is_sound(scene: Scene, empty: Ending) -> bool:
    """Whether a reading is good enough to say that the graph has nothing for it."""
    if empty.describes or scene.left_over(empty.support) or is_a_guess(features_of(scene, empty)):
        return False
    return is_faithful(scene.model, doubts(scene, empty, [empty], []))


def rank(scene: Scene, drafts: Sequence[Draft], graph: Graph) -> Interpretation:
    question, model = scene.question, scene.model
    found, empty = check(scene, drafts, graph)
    doubted = [doubts(scene, ending, found, empty) for ending in found[:_SHOWN]]
    verdict: Verdict
    if found and is_faithful(model, doubted[0]):
        verdict, left = "description" if found[0].describes else "understood", scene.left_over(found[0].support)
        confidences = accumulate(map(model.confidence, doubted), min)  # None is surer than one that beat it.
        readings = [_reading(scene, ending, each) for ending, each in zip(found, confidences, strict=False)]
    elif empty and (not found or empty[0].score > found[0].score) and _is_sound(scene, empty[0]):
        verdict, left, readings = "understood", NO_WORDS, [_reading(scene, empty[0], 0.0)]
    else:
        verdict, understood, left = refuse(scene, drafts)
        readings = [_reading(scene, end(scene, understood, "select"), 0.0)] if understood else []
    return Interpretation(
        question.text,
        question.language,
        verdict,
        _ASKED_TYPES.get(question.asks, "resource"),
        tuple(readings),
        tuple(dict.fromkeys(sketch.pattern for sketch in scene.sketches)),
        tuple(question.source(run) for run in left.runs()),
        bool(question.cued("age")),
    )
