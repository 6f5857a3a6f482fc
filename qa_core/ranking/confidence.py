"""The evidence for and against a whole reading, on which confidence and declining rest."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

from qa_core.analysis.grammar import grammar
from qa_core.analysis.span import Span
from qa_core.graph.protocol import SAMPLE_SIZE
from qa_core.ranking import features as F
from qa_core.ranking import vetoes
from qa_core.ranking.features import Evidence, Feature
from qa_core.ranking.model import Model
from qa_core.search import syntax
from qa_core.search.focus import focus
from qa_core.search.parses import Parse
from qa_core.search.state import SearchState

_OTHER_KINDS = {"who": ("place", "work"), "where": ("person", "work")}
_HINTS = (F.EDGE_WHEREABOUTS, F.EDGE_ANYWHERE_IN, F.VIA("demonym", ""))
_MOSTLY = 0.5


def features_of(state: SearchState, parse: Parse) -> dict[Feature, float]:
    total: dict[Feature, float] = defaultdict(float)
    for features in (*parse.candidate.evidence, parse.features, state.coverage(parse.candidate.used, parse.support)):
        for name, value in features.items():
            if value:
                total[name] += value
    return dict(total)


def _outcome(parse: Parse) -> object:
    """Equal for readings that give the same answer, as far as their samples can tell."""
    node, terms = parse.query.node, parse.sample.terms if parse.sample else ()
    if parse.query.form == "ask":
        return bool(terms)
    return frozenset(terms), node.order, node.classes if len(terms) == SAMPLE_SIZE else ()


def _is_personal(state: SearchState, parse: Parse) -> bool:
    """Whether "you" or "I" is left once politeness and names are set aside: "do you like jazz"."""
    speakers = grammar(state.question.language).lists["speakers"]
    return any(
        word.key in speakers and word.tag not in {"filler", "asks"} and index not in parse.candidate.named
        for index, word in enumerate(state.question.words)
    )


def _is_of_another_kind(state: SearchState, features: Evidence) -> bool:
    """Whether "who" gets a place or a work, or "where" a person."""
    asks = state.question.asks
    return any(features.get(F.TYPE(asks, kind), 0.0) > _MOSTLY for kind in _OTHER_KINDS.get(asks, ()))


def is_a_guess(features: Evidence) -> bool:
    """Whether a property has no word, and no hint in a preposition that suits the class or an adjective of place."""
    suits = F.IMPLICIT_PREPOSITION in features and F.CLASS_UNHEARD_OF not in features
    hinted = suits or any(name.startswith(_HINTS) for name in features)
    return not hinted and any(name in features for name in (F.IMPLICIT(""), F.IMPLICIT(" in a chain")))


class Rival(NamedTuple):
    """What a reading's standing among the others depends on."""

    score: float
    outcome: object
    links: object

    @classmethod
    def of(cls, parse: Parse) -> Rival:
        return cls(parse.score, _outcome(parse), parse.query.node.links)


def standing(one: Rival, found: Sequence[Rival], empty: Sequence[Rival]) -> Evidence:
    """How a reading stands among those that have answers, best first, and those that have none."""
    odds = [math.exp(other.score - found[0].score) for other in found]
    agreeing = sum(odd for odd, other in zip(odds, found, strict=True) if other.outcome == one.outcome)

    def lag(*, same_links: bool) -> float:
        ahead = (other.score - one.score for other in empty if (other.links == one.links) == same_links)
        return min(8.0, max([0.0, *ahead])) / 3

    return {
        F.SHARE: math.log(max(agreeing / sum(odds), 1e-4)),
        F.SCORE: one.score / 5,
        F.BEHIND_AN_EMPTY_READING: lag(same_links=False),
        F.BEHIND_AN_EMPTY_CLASS: lag(same_links=True),
    }


def confidence_evidence(state: SearchState, parse: Parse, found: Sequence[Parse], empty: Sequence[Parse]) -> Evidence:
    """What confidence rests on: the reading's own evidence, and how it stands among the others."""
    rivals = [Rival.of(each) for each in found], [Rival.of(each) for each in empty]
    return {**own_evidence(state, parse), **standing(Rival.of(parse), *rivals)}


def own_evidence(state: SearchState, parse: Parse) -> Evidence:
    features = {name: value for name, value in features_of(state, parse).items() if "|" not in name}
    left = state.left_over(parse.support)
    implicit = features.get(F.IMPLICIT(""), 0.0) + features.get(F.IMPLICIT(" in a chain"), 0.0)
    said = [
        each[F.PROPERTY_MATCH("strength")] for each in parse.candidate.evidence if F.PROPERTY_MATCH("strength") in each
    ]
    explained = sum(parse.support.get(index, 0.0) for index in state.sorts)
    remarks = Span.of(index for index, sort in state.sorts.items() if sort == "out_of_scope")
    changed = any(name.startswith("entity:") and name.endswith((" spelling", "guessed")) for name in features)
    spent = [
        words for words, role, _ in parse.candidate.uses if role != "entity" and words.overlaps(state.question.content)
    ]
    # "How many lions are there?" uses a thing as a class.
    is_a_kind = F.CLASS in features or {F.ENTITY_SPELLING("singular"), F.EDGE_INVERSE("")} <= features.keys()
    direction = min(map(syntax.direction, parse.candidate.evidence), default=0.0)
    if vetoes.reverses_the_fact(parse.candidate, parse.features):
        features |= vetoes.reverses_the_fact.evidence
    return features | {
        F.BIAS: 1.0,
        F.WORDS_EXPLAINED: explained / max(1, len(state.sorts)),
        F.IMPLICIT_WITH_WORDS_LEFT: float(bool(implicit and left)),
        F.NOTHING_BUT_A_NAME: float(not said and not is_a_kind and not parse.describes),
        F.WEAKEST_PROPERTY: 1 - min(said, default=1.0),
        F.NO_NAME: float(not parse.candidate.named),
        F.ONLY_COMMON_WORDS_NAMED: state.vocabulary.crowding
        * (not parse.candidate.named.overlaps(state.name_words | state.pinned)),
        F.GUESSED_WITH_WORDS_LEFT: features.get(F.ENTITY_GUESSED, 0.0) * bool(left),
        F.JOIN_WITH_WORDS_LEFT: float(bool(left) and F.JOIN in features),
        F.WHETHER_WITH_WORDS_LEFT: float(bool(left) and parse.query.form == "ask"),
        F.KEYWORDS_WITH_WORDS_LEFT: float(bool(left) and state.question.asks == "keywords"),
        F.REMARK_AS_NAME: float(remarks.overlaps(parse.candidate.named) and (parse.describes or changed)),
        F.ABOUT_THE_SPEAKERS: float(parse.query.form == "ask" and _is_personal(state, parse)),
        F.OTHER_WAY_ROUND: float(direction < 0),
        F.NO_ON_A_GUESS: float(F.WHETHER_NO_SUCH_FACT in features and is_a_guess(features)),
        F.OF_ANOTHER_KIND: float(not parse.describes and _is_of_another_kind(state, parse.features)),
        F.CHAIN_FOR_ONE_WORD: float(features.get(F.FACT(2), 0.0) > 0 and len(spent) < features[F.FACT(2)] + 1),
        F.THING_FOR_A_TIME: features.get(F.TYPE("when", "resource"), 0.0),
        F.PROPERTY_WORD_LEFT: float(any(state.sorts[index] == "property" for index in left)),
        F.FOCUS_LEFT: float(focus(state, parse.candidate)[0].overlaps(left)),
        F.COST_OF_WORDS_LEFT: state.cost(parse.candidate.used, parse.support) / 5,
        F.WORDS_LEFT: math.log1p(len(left)),
        F.ALL_WORDS_EXPLAINED: float(not left),
    }


def is_faithful(model: Model, evidence: Evidence) -> bool:
    """Whether a reading is of the question that was asked. One that drops a condition never is."""
    return F.VETOED not in evidence and model.faithfulness(evidence) >= model.threshold
