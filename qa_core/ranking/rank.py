"""Step 5: score whole readings, check the best against the graph, and decide whether to answer at all."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import replace
from itertools import accumulate, islice

from qa_core.analysis.span import NO_WORDS, Span
from qa_core.graph.protocol import Graph
from qa_core.graph.query import Query
from qa_core.ranking import features as F
from qa_core.ranking import vetoes
from qa_core.ranking.confidence import confidence_evidence, features_of, is_a_guess, is_faithful
from qa_core.ranking.declining import refuse
from qa_core.ranking.features import Evidence
from qa_core.search.candidate import Candidate, best, has_inner_order, unordered
from qa_core.search.narrowing import holder, narrowed
from qa_core.search.parses import Parse, end, form_of
from qa_core.search.reading import AnswerType, Interpretation, Reading, Use, Verdict
from qa_core.search.state import SearchState

_SHORTLIST = 30
_BATCHES = (6, 12, 20)
"""How many readings are checked at a time. An endpoint pays a request for each batch."""
_REACH = 3.5
"""How far a reading may trail the best and be worth a check."""
_SURPRISE = 1.0
"""How much a check is expected to add to a score, at most."""
_SHOWN = 6
_MOST = 0.5
_SURE_OF_A_NO = 0.5
_ASKED_TYPES: dict[str, AnswerType] = {
    "whether": "boolean",
    "when": "date",
    "count": "number",
    "amount": "number",
    "how": "number",
}


def check(
    state: SearchState, candidates: Sequence[Candidate], graph: Graph, *, thorough: bool = False
) -> tuple[list[Parse], list[Parse]]:
    """The readings that have an answer, and those that have none, each best first."""
    whole = ((candidate, form) for candidate in best(candidates) if (form := form_of(state, candidate)))
    shortlist = list(islice(whole, _SHORTLIST))
    if not thorough:
        shortlist = [pair for pair in shortlist if pair[0].promise > shortlist[0][0].promise - 2 * _REACH]
    unique: dict[Query, Parse] = {}
    for parse in _sorted(end(state, candidate, form) for candidate, form in shortlist):
        unique.setdefault(parse.query, parse)
    waiting = list(unique.values())
    found: list[Parse] = []
    empty: list[Parse] = []
    for size in _BATCHES:
        if not waiting or (not thorough and found and found[0].score > waiting[0].score + _SURPRISE):
            break
        batch = [each for each in waiting[:size] if thorough or empty or each.score > waiting[0].score - _REACH]
        # An order inside a reading has to be run to be sampled, which only the likeliest are worth.
        dear = [each for each in batch if has_inner_order(each.query.node)]
        waiting = waiting[len(batch) :]
        batch = [each for each in batch if each not in dear or (each in dear[:2] and not found)]
        for parse, sample in zip(batch, graph.sample([unordered(parse.query.node) for parse in batch]), strict=True):
            if sample is None:  # Too costly to check, so it is only worth running if nothing reads better.
                found += [parse] if all(parse.score > other.score for other in found) else []
            elif sample.terms or parse.query.form == "ask":
                found.append(end(state, parse.candidate, parse.query.form, sample))
            else:
                empty.append(parse)
        found = _sorted(found)
    return _sorted(_against_fuller(state, parse, found) for parse in found), empty


def _against_fuller(state: SearchState, parse: Parse, found: Sequence[Parse]) -> Parse:
    """Leaving words out is worse when they name something that narrows the same answer, and the graph bears it out."""
    left, links = state.left_over(parse.support), set(parse.query.node.links)
    if left and links and parse.query.form != "ask":
        for other in found:
            others = set(other.query.node.links)
            by_a_name = other.candidate.named.overlaps(left) and links < others
            by_a_class = left.within(other.candidate.used) and links == others and bool(other.query.node.classes)
            if (by_a_name or by_a_class) and not state.left_over(other.support):
                features = {**parse.features, F.RESULT_FULLER: 1.0}
                return parse._replace(features=features, score=parse.score + state.model.score({F.RESULT_FULLER: 1.0}))
    return parse


def _sorted(parses: Iterable[Parse]) -> list[Parse]:
    return sorted(parses, key=lambda parse: -parse.score)


def _guessed(state: SearchState, candidate: Candidate) -> Span:
    """The words that were taken for a name which they do not spell."""
    found = NO_WORDS
    named = [words for words, role, _ in candidate.uses if role == "entity"]
    for words, evidence in zip(named, (each for each in candidate.evidence if F.ENTITY in each), strict=False):
        if evidence.get(F.ENTITY_GUESSED) or evidence.get(F.ENTITY_QUOTED):
            found |= words
    return found


def _reading(state: SearchState, parse: Parse, confidence: float, graph: Graph | None = None) -> Reading:
    """With the graph, its values are narrowed to those that the words pick."""
    words, guessed = state.question.words, _guessed(state, parse.candidate)
    query, nouns = narrowed(state, parse, graph) if graph else (parse.query, {})
    uses = sorted(
        (
            Use(words[run.first].start, words[run.last].end, role, term, span.overlaps(guessed), nouns.get(span, ""))
            for span, role, term in parse.candidate.uses
            for run in span.runs()
        ),
        key=lambda use: use.start,
    )
    kind: AnswerType = "boolean" if query.form == "ask" else "number" if query.form == "count" else parse.kind
    sample = parse.sample.terms if parse.sample and not query.node.order else ()
    sample = tuple(term for term in sample if term not in query.node.excluded)
    return Reading(query, kind, tuple(uses), sample, features_of(state, parse), parse.score, confidence)


def _is_sound(state: SearchState, empty: Parse) -> bool:
    """Whether a reading is good enough to say that the graph has nothing for it."""
    if empty.describes or state.left_over(empty.support) or is_a_guess(features_of(state, empty)):
        return False
    return is_faithful(state.model, confidence_evidence(state, empty, [empty], []))


def _is_a_doubtful_no(state: SearchState, parse: Parse, evidence: Evidence) -> bool:
    """Almost any misreading of a yes or no comes out as "no", and a crowded graph has room for many."""
    is_no = parse.query.form == "ask" and parse.sample is not None and not parse.sample.terms
    return is_no and state.model.confidence(evidence) < _SURE_OF_A_NO * state.vocabulary.crowding


def _leaves_words_out(state: SearchState, parse: Parse) -> bool:
    left, candidate = state.left_over(parse.support), parse.candidate
    proposal = vetoes.Proposal(candidate, parse.query.form, parse.kind, candidate.profile, parse.sample, left)
    return vetoes.leaves_words_out(state, proposal)


def _is_worth_offering(state: SearchState, parse: Parse, evidence: Evidence) -> bool:
    """Whether a reading that leaves words out is near enough: it has a name, and explains most of the question."""
    is_remark = F.VETO(vetoes.answers_a_remark.reason) in parse.features
    is_most = evidence[F.WORDS_EXPLAINED] >= _MOST and not evidence[F.NOTHING_BUT_A_NAME]
    return is_most and not is_remark and parse.candidate.named.overlaps(state.name_words) and not is_a_guess(evidence)


def rank(state: SearchState, candidates: Sequence[Candidate], graph: Graph) -> Interpretation:
    question, model = state.question, state.model
    found, empty = check(state, candidates, graph)
    evidence = [confidence_evidence(state, parse, found, empty) for parse in found[:_SHOWN]]
    left = state.left_over(found[0].support) if found else NO_WORDS
    is_sound = bool(found) and is_faithful(model, evidence[0]) and not _is_a_doubtful_no(state, found[0], evidence[0])
    against = {**features_of(state, found[0]), **evidence[0]} if found else {}
    verdict: Verdict
    nearby = None
    if is_sound and not _leaves_words_out(state, found[0]):
        verdict = "description" if found[0].describes else "understood"
        confidences = accumulate(map(model.confidence, evidence), min)  # None is surer than one that beat it.
        readings = [
            _reading(state, parse, each, graph if parse is found[0] else None)
            for parse, each in zip(found, confidences, strict=False)
            if parse is found[0] or not state.left_over(parse.support)
        ]
        if found[0].describes and (office := holder(state, found[0])):
            verdict, readings = "understood", [replace(readings[0], query=office, sample=())]
    elif empty and (not found or empty[0].score > found[0].score) and _is_sound(state, empty[0]):
        verdict, left, readings = "understood", NO_WORDS, [_reading(state, empty[0], 0.0)]
    else:
        if left:
            against |= vetoes.leaves_words_out.evidence
        if left and _is_worth_offering(state, found[0], evidence[0]):
            nearby = _reading(state, found[0], model.confidence(evidence[0]))
        verdict, understood, left = refuse(state, candidates, found[0] if nearby else None)
        readings = [_reading(state, end(state, understood, "select"), 0.0)] if understood else []
    return Interpretation(
        question.text,
        question.language,
        verdict,
        _ASKED_TYPES.get(question.asks, "resource"),
        tuple(readings),
        tuple(dict.fromkeys(sketch.pattern for sketch in state.sketches)),
        tuple(question.source(run) for run in left.runs()),
        vetoes.reasons(against),
        nearby,
        question.asks,
        F.UNDATED in against,
        asks_age=bool(question.cued("age")),
    )
