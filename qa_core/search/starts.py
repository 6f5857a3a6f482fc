"""Where a reading can start: the things that the question names."""

from __future__ import annotations

import itertools
from collections import Counter
from collections.abc import Iterator, Sequence

from qa_core.analysis.span import NO_WORDS, Span
from qa_core.graph.query import Node
from qa_core.linking.mention import EntityMention
from qa_core.ranking import features as F
from qa_core.search import confirming
from qa_core.search.candidate import Candidate, best, merged
from qa_core.search.state import SearchState

_THINGS = 12
_THINGS_A_SPAN = 5
_ALWAYS = 3
_WORSE_THAN_NOTHING = 2.5
"""How much it may cost to take some words for a name rather than leave them out."""
_BEHIND = 6.0
"""How far a name's score may trail that of the best name for the same words."""
_CONFIRMED = 8
_CONFIRMED_REMOTELY = 2
"""How many names have their facts fetched, to see whether the words beside them are right."""


def things(state: SearchState) -> list[Candidate]:
    """The likeliest named things, the most informative first."""
    pairs = sorted(((_thing(state, each), each) for each in state.mentions.entities), key=lambda pair: -pair[0].promise)
    checked = _CONFIRMED if state.schema.complete else _CONFIRMED_REMOTELY
    candidates = best(
        _thing(state, mention, checked=True) if rank < checked and state.left_over(thing.support) else thing
        for rank, (thing, mention) in enumerate(pairs)
    )
    nothing = state.cost(NO_WORDS, {})
    kept: list[Candidate] = []
    taken: Counter[Span] = Counter()
    for candidate in candidates:
        rivals = [other for other in kept if other.named.overlaps(candidate.named)]
        outdone = rivals and rivals[0].promise - candidate.promise > _BEHIND
        outdone = outdone or (len(kept) >= _ALWAYS and candidate.promise < nothing - _WORSE_THAN_NOTHING)
        repeated = any(other.node == candidate.node for other in rivals)
        # Words that nothing else names keep a place, however many names compete elsewhere.
        if (
            not outdone
            and not repeated
            and taken[candidate.named] < _THINGS_A_SPAN
            and (len(kept) < _THINGS or not rivals)
        ):
            kept.append(candidate)
            taken[candidate.named] += 1
    return kept[: 2 * _THINGS]


def _thing(state: SearchState, mention: EntityMention, *, checked: bool = False) -> Candidate:
    words = mention.words
    confirmed, evidence = confirming.by_its_facts(state, mention) if checked else ({}, {})
    support = {**confirming.by_its_name_and_class(state, mention), **confirmed, **dict.fromkeys(words, 1.0)}
    candidate = Candidate(Node(mention.terms), head=words, profile=dict.fromkeys(mention.classes, 1.0), named=words)
    return state.extend(candidate, {**mention.features, **evidence}, words, "entity", mention.terms[0], support=support)


def alternatives(state: SearchState, named: Sequence[Candidate]) -> Iterator[Candidate]:
    """Things that are meant alike: "France or Spain", and sometimes "France, Spain and Italy"."""
    question = state.question
    words = {"or"} if question.asks == "whether" else {"or", "and"}
    likeliest: dict[Span, Candidate] = {}
    for candidate in named:
        likeliest.setdefault(candidate.named, candidate)
    for one, other in itertools.permutations(likeliest.values(), 2):
        gap = one.named.between(other.named)
        tags = question.tags(gap)
        if one.named.first < other.named.first and gap and all(tags) and (word := words.intersection(tags)):
            features = {F.EITHER(min(word)): 1.0, F.EITHER_OVERLAP: float(bool(one.profile.keys() & other.profile))}
            listed = state.extend(_together(one, other), features, NO_WORDS, "operator")
            yield listed
            while earlier := next(
                (each for each in likeliest.values() if _is_listed_before(state, each, listed)), None
            ):
                listed = state.extend(_together(earlier, listed), {F.EITHER_LISTED: 1.0}, NO_WORDS, "operator")
                yield listed


def _together(one: Candidate, other: Candidate) -> Candidate:
    terms = (*one.node.terms, *other.node.terms)
    return merged(one, other)._replace(node=Node(terms), head=one.head | other.head, size=float(len(terms)))


def _is_listed_before(state: SearchState, one: Candidate, listed: Candidate) -> bool:
    """Whether a thing of the same kind comes just before a list, with at most an article or a preposition between."""
    tags = state.question.tags(one.named.between(listed.named))
    is_next = one.named.last < listed.named.first and {"article", "of", "and", "or"}.issuperset(tags)
    is_alike = one.profile.keys() == listed.profile.keys() or len(one.profile.keys() & listed.profile) > 1
    return is_next and is_alike and one.named.overlaps(state.name_words)
