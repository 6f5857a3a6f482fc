"""Where a reading can start: the things that the question names."""

from __future__ import annotations

import itertools
from collections import Counter
from collections.abc import Iterator, Sequence

from qa_core.analysis.span import NO_WORDS, Span
from qa_core.graph.query import Node
from qa_core.linking.mention import EntityMention
from qa_core.ranking import features as F
from qa_core.search.candidate import Candidate, Support, best, merged
from qa_core.search.state import SearchState

_THINGS = 12
_THINGS_A_SPAN = 5
_ALWAYS = 3
_WORSE_THAN_NOTHING = 2.5
"""How much it may cost to take some words for a name rather than leave them out."""
_BEHIND = 6.0
"""How far a name's score may trail that of the best name for the same words."""
_IN_APPOSITION = {"", "article", "of", "indefinite"}


def things(state: SearchState) -> list[Candidate]:
    """The likeliest named things, the most informative first."""
    candidates = best(_thing(state, mention) for mention in state.mentions.entities)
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


def _thing(state: SearchState, mention: EntityMention) -> Candidate:
    words = mention.words
    support = {**_qualifiers(state, mention), **dict.fromkeys(words, 1.0)}
    candidate = Candidate(Node(mention.terms), head=words, profile=dict.fromkeys(mention.classes, 1.0), named=words)
    return state.extend(candidate, mention.features, words, "entity", mention.terms[0], support=support)


def _qualifiers(state: SearchState, mention: EntityMention) -> Support:
    """Other words that say which thing is meant: "the novel Dune", "Dole, Jura"."""
    question = state.question
    support = {index: 1.0 for index in state.sorts if question.words[index].key in mention.qualifiers}
    naming = Span.union(question.cued("naming"))
    for kind in state.mentions.classes:
        gap = kind.words.between(mention.words).without(naming)
        tags = question.tags(gap)
        # The city of Paris is Paris, but "la femme de Pierre Curie" is someone else.
        is_another = "of" in tags and not mention.classes.isdisjoint(state.vocabulary.kinds["person"])
        if kind.iri in mention.classes and len(gap) <= 1 and _IN_APPOSITION.issuperset(tags) and not is_another:
            support |= {index: max(kind.strength, support.get(index, 0.0)) for index in kind.words}
    return support


def alternatives(state: SearchState, named: Sequence[Candidate]) -> Iterator[Candidate]:
    """Two things that are meant alike: "France or Spain", and sometimes "France and Spain"."""
    words = {"or"} if state.question.asks == "whether" else {"or", "and"}
    likeliest: dict[Span, Candidate] = {}
    for candidate in named:
        likeliest.setdefault(candidate.named, candidate)
    for one, other in itertools.permutations(likeliest.values(), 2):
        gap = one.named.between(other.named)
        tags = state.question.tags(gap)
        if one.named.first < other.named.first and gap and all(tags) and (word := words.intersection(tags)):
            features = {F.EITHER(min(word)): 1.0, F.EITHER_OVERLAP: float(bool(one.profile.keys() & other.profile))}
            both = merged(one, other)._replace(
                node=Node((*one.node.terms, *other.node.terms)), head=one.head | other.head, size=2.0
            )
            yield state.extend(both, features, NO_WORDS, "operator")
