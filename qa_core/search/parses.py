"""Turn a candidate into a whole reading: what is asked of its set, and whether that is the kind of answer wanted."""

from __future__ import annotations

from collections.abc import Mapping
from typing import NamedTuple

from qa_core.analysis.grammar import grammar
from qa_core.analysis.span import Span
from qa_core.graph.literals import kind_of
from qa_core.graph.protocol import SAMPLE_SIZE, Sample
from qa_core.graph.query import Form, Kind, Query
from qa_core.ranking import features as F
from qa_core.ranking import vetoes
from qa_core.ranking.features import Evidence, Feature
from qa_core.search.candidate import Candidate, Support, best_of
from qa_core.search.edges import label
from qa_core.search.focus import focus
from qa_core.search.harmless import harmless_words, year_for_now
from qa_core.search.state import EXPLAINED, SearchState
from qa_core.search.syntax import follows_a_preposition, introducer

_DESCRIBING = {"who", "which", "describe", "keywords"}
_FEW = 5
_STRAY = 0.25
_HALF = 0.5
_UNTYPED = 0.8


class Parse(NamedTuple):
    candidate: Candidate
    query: Query
    kind: Kind
    support: Support
    features: Evidence
    score: float
    sample: Sample | None = None
    """None until the graph has been asked."""

    @property
    def describes(self) -> bool:
        return self.query.form == "select" and self.candidate.is_thing and not self.candidate.node.order


def form_of(state: SearchState, candidate: Candidate) -> Form | None:
    """What the question can be asking of this set, if anything."""
    asks, node = state.question.asks, candidate.node
    if state.pinned.without(candidate.named):
        return None
    if asks == "whether":
        return "ask" if node.links or (candidate.is_thing and node.classes) else None
    if candidate.is_thing and not node.order:
        opener = state.question.words[max(0, candidate.named.first - 1)]
        is_led_to = opener.tag == "indefinite" or introducer(state, candidate.named) in {"in", "by"}
        whole = (
            len(node.terms) == 1
            and isinstance(node.terms[0], str)
            and all(candidate.support.get(index, 0.0) >= EXPLAINED for index in state.sorts)
        )
        whole = whole and not {"have", "auxiliary"}.intersection(
            word.tag for word in state.question.words[: candidate.named.first]
        )
        # "What county is X in" wants a county, whatever else that word could tell of X.
        wanted, is_direct = focus(state, candidate)
        whole = whole and not (is_direct and wanted and asks == "which")
        whole = whole and not _asks_for_a_fact(state, candidate, wanted)
        return "select" if whole and asks in _DESCRIBING and not is_led_to else None
    return "count" if asks == "count" and candidate.kind in {"resource", "text"} else "select"


def _asks_for_a_fact(state: SearchState, thing: Candidate, wanted: Span) -> bool:
    """ "The area of Peru" is its size, though Peru is an area too."""
    if not wanted or not state.question.is_followed_by(wanted, "of") or not isinstance(thing.node.terms[0], str):
        return False
    said = state.mentions.properties.said_by(wanted)
    return any(state.schema.property(iri).kind == "number" and iri in state.facts(thing.node.terms[0]) for iri in said)


def end(state: SearchState, candidate: Candidate, form: Form, sample: Sample | None = None) -> Parse:
    """Score a candidate as the whole question: on the schema's word, or on that of a sample of its members."""
    kind, profile = candidate.kind, candidate.profile
    features: dict[Feature, float] = {}
    if form == "ask":
        features = {F.WHETHER_THING if candidate.is_thing else F.WHETHER_ANY: 1.0}
        features[F.WHETHER_ANY_OF_A_KIND] = float(not candidate.is_thing and _asks_for_a_kind(state, candidate))
        # "Does the Rhine run through Italy?" is about the Rhine, and not about some third thing.
        is_between = not candidate.is_thing and not candidate.node.classes and len(candidate.node.links) > 1
        is_meant = state.question.cued("same") or any(word.tag == "and" for word in state.question.words)
        features[F.WHETHER_ANY_BETWEEN] = float(is_between and not is_meant)
        # A fact that is true the other way round must not pass for the one that was asked.
        features[F.WHETHER_WRONG_WAY] = float(
            any(min(e.get(F.ORDER_OWNER, 0), e.get(F.ORDER_DOER, 0)) < 0 for e in candidate.evidence)
        )
        features[F.WHETHER_HOLDS] = float(bool(sample and sample.terms)) if sample else 0.5
    elif candidate.is_thing and not candidate.node.order:
        features = {F.DESCRIBE: 1.0, F.DESCRIBE_ASKED(state.question.asks): 1.0}
        if state.question.asks == "who":
            features[F.DESCRIBE_NO_ONE] = 1 - state.agents(profile)
    else:
        if sample and sample.terms:
            kinds = [kind_of(term) for term in sample.terms]
            kind = max(dict.fromkeys(kinds), key=kinds.count)
            profile = {iri: count / len(kinds) for iri, count in sample.classes.items()} or (
                {} if kind != "resource" else profile
            )
            profile = _with_untyped(state, profile) if kind == "resource" else profile
            named = {term for node in candidate.node.walk() for term in node.terms}
            features[F.RESULT_ONLY_NAMED] = float(named.issuperset(sample.terms))
            features[F.RESULT_UNTYPED] = float(kind == "resource" and not sample.classes)
            features[F.RESULT_MIXED] = float(len(set(kinds)) > 1)
        size = candidate.size if candidate.node.order or not sample else len(sample.terms)
        features |= _fit(state, candidate, kind, profile, size)
    support = state.described(candidate, profile)
    year = year_for_now(state, candidate)
    harmless = harmless_words(state, candidate, sample if form != "ask" else None) | year
    support = best_of(support, dict.fromkeys(harmless, EXPLAINED))
    if year:
        features[F.UNDATED] = 1.0
    left = state.left_over(support)
    features |= vetoes.against(state, vetoes.Proposal(candidate, form, kind, profile, sample, left))
    score = candidate.score + state.model.score(features) + state.cost(candidate.used, support)
    return Parse(candidate, Query(candidate.node, form), kind, support, features, score, sample)


def _asks_for_a_kind(state: SearchState, candidate: Candidate) -> bool:
    """ "Is Lisbon a country?" asks what Lisbon is, and not whether it has a country."""
    tags = grammar(state.question.language).tags
    verbs = {tags.get(word.text.lower()) for word in state.question.words if len(word.key) > 1}
    is_subject = not candidate.named or not follows_a_preposition(state, candidate.named)
    return "be" in verbs and "have" not in verbs and is_subject and candidate.head.within(state.mentions.class_words)


def _with_untyped(state: SearchState, profile: Mapping[str, float]) -> Mapping[str, float]:
    """Give each class that is asked for the benefit of the doubt: a work of no known kind may well be a film."""
    widened, parent = dict(profile), state.vocabulary.parent
    for mention in state.mentions.classes:
        above = state.schema.classes[mention.iri].ancestors - {mention.iri}
        others = [iri for iri in profile if iri != mention.iri and iri not in above and iri in state.schema.classes]
        elsewhere = sum(profile[iri] for iri in others if parent(iri) is None or parent(iri) in above)
        if share := profile.get(mention.iri):
            doubted = share + _UNTYPED * max(0.0, 1 - share - elsewhere)
            # When some are plainly of another kind, the class has to pick, and cannot go without saying.
            widened[mention.iri] = doubted if elsewhere <= _STRAY else min(doubted, _HALF)
    return widened


def _fit(
    state: SearchState, candidate: Candidate, kind: Kind, profile: Mapping[str, float], size: float
) -> dict[Feature, float]:
    question = state.question
    asks = question.asks
    wanted, direct = focus(state, candidate)
    features = {F.TYPE(asks, kind): 1.0}
    if candidate.edge:
        features[F.PRIOR(asks, label(state, candidate.edge))] = 1.0
    if kind == "resource" and asks in {"who", "where"}:
        features |= {F.TYPE(asks, name): state.share(profile, name) for name in state.vocabulary.kinds}
    if asks in {"where", "when"} and candidate.edge and (candidate.used & question.content).within(candidate.named):
        features[F.TYPE_BARE_INVERSE] = float(candidate.edge.inverse)
    plural = False
    if wanted:
        role = next(
            (role for words, role, _ in reversed(candidate.uses) if (words & wanted).overlaps(candidate.head)), None
        )
        fits = max(
            (m.strength * state.fit(m, profile) for m in state.mentions.classes if m.words.overlaps(wanted)),
            default=None,
        )
        place = (
            f"at the root as {role}"
            if role
            else "further in"
            if wanted.overlaps(candidate.used)
            else "unused"
            if fits is None
            else "as a kind"
        )
        manner = "direct" if direct and asks in {"which", "count", "list"} else "verb" if direct else "loose"
        features[F.FOCUS(manner, place)] = 1.0
        if fits is not None and kind == "resource" and not wanted.overlaps(candidate.head):
            features[F.TYPE_MISFIT(manner)] = 1 - fits
        plural = any(map(state.is_plural, wanted))
    number = "count" if asks == "count" and kind == "resource" else "plural" if plural else "singular"
    amount = "one" if size <= 1 else "few" if size <= _FEW else "several" if size < SAMPLE_SIZE else "many"
    features[F.RESULT_SIZE(number, amount)] = 1.0
    features[F.RESULT_WHOLE_CLASS] = float(
        not candidate.node.links and not candidate.node.order and not candidate.is_thing
    )
    return features
