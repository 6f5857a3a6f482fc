"""Which of the many edges that leave a set are worth following."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from functools import lru_cache
from typing import NamedTuple

from qa_core import lang
from qa_core.analysis.span import Span
from qa_core.graph import vocabulary
from qa_core.graph.profiles import dbpedia, wikibase
from qa_core.graph.query import Edge
from qa_core.linking import lexicon
from qa_core.ranking import features as F
from qa_core.ranking.features import Evidence, Feature
from qa_core.search.candidate import Candidate
from qa_core.search.state import SearchState
from qa_core.search.syntax import introducer

MEMBERSHIP = {vocabulary.RDF_TYPE, dbpedia.SUBJECT}
"""The properties that lead from a category to its members."""
_UNASKED = {
    *dbpedia.HOUSEKEEPING,
    dbpedia.ABSTRACT,
    dbpedia.DESCRIPTION,
    vocabulary.RDFS_LABEL,
    vocabulary.RDFS_COMMENT,
    vocabulary.SUBCLASS_OF,
}
_REACH = 4.5
"""How far an edge's hint may trail the best one."""
_SOME = 0.1

Options = Sequence[tuple[Span, float]]


class EdgeBundle(NamedTuple):
    """An edge, with any that say the same thing and are followed along with it."""

    edges: tuple[Edge, ...]
    facts: int
    features: Evidence


def label(state: SearchState, edge: Edge) -> str:
    """The edge's name in features, which is the same in every graph."""
    return state.vocabulary.property(edge.property).name + ("<" if edge.inverse else ">")


def far_profile(state: SearchState, edge: Edge) -> Mapping[str, float]:
    """The classes of the things that an edge leads to."""
    record = state.schema.property(edge.property)
    return record.domain if edge.inverse else record.range


def overlap(one: Mapping[str, float], other: Mapping[str, float]) -> float:
    """How far two profiles can describe the same things."""
    if not one or not other:
        return 0.5
    return max((min(one[iri], other[iri]) for iri in one.keys() & other.keys()), default=0.0)


def either_way(state: SearchState, edges: Mapping[Edge, int]) -> Mapping[Edge, int]:
    """For a yes or no: also the reverse of each edge that words name and that joins things of one kind.

    Otherwise "is the parent a child of their child?" could only be read the way round that is true. DBpedia's
    and a Wikibase's are left alone: askers often have them the wrong way round, and mean the fact.
    """
    if state.schema.site:
        return edges
    turned = {
        edge.reversed(): count
        for edge, count in edges.items()
        if (record := state.schema.property(edge.property)).kind == "resource"
        and not edge.property.startswith((dbpedia.ONTOLOGY, dbpedia.PROPERTY))
        and state.mentions.properties.property(edge.property)
        and overlap(record.domain, record.range) > _SOME
    }
    return {**turned, **edges}


@lru_cache(maxsize=50_000)
def is_askable(edge: Edge) -> bool:
    iri = edge.property
    if wikibase.is_machinery(iri):
        return False
    return iri not in _UNASKED and not dbpedia.is_converted(iri) and (edge.inverse or iri not in MEMBERSHIP)


class EdgeSelector:
    """Takes a quick look at every edge, so that only a few need a full one."""

    def __init__(self, state: SearchState) -> None:
        self.state, question = state, state.question
        self._hints: dict[Edge, tuple[float, Options, Options]] = {}
        self._prepositions: dict[Span, Sequence[frozenset[str]]] = {}
        self._words = [
            (Span.at(index), F.PAIR(question.language, word.stem, ""))
            for index in question.content
            if (word := question.words[index]).known and not word.capitalised
        ]
        self._pairs: dict[str, float] = defaultdict(float)
        for _, pair in self._words:
            for name, weight in state.model.pairs.get(pair, {}).items():
                self._pairs[name] += weight

    def select(self, near: Candidate, edges: Mapping[Edge, int], width: int) -> Iterator[EdgeBundle]:
        hints = {
            e: self._hint(e, near.used) + 0.25 * math.log(count + 1) for e, count in edges.items() if is_askable(e)
        }
        if near.is_thing:
            hints.update({edge: hints[edge] + 1 for edge in hints if self.by_preposition(near, edge)})
        chosen = sorted(hints, key=lambda edge: (-hints[edge], edge))[:width]
        chosen = [edge for edge in chosen if hints[edge] > hints[chosen[0]] - _REACH]
        yield from self._with_twins(chosen, edges)
        if near.is_thing:
            yield from self._anywhere_in(chosen, edges)

    def unsurveyed(self, near: Candidate) -> dict[Edge, int]:
        """The edges that words still to be explained say plainly, which a look at part of a large set may miss."""
        state = self.state
        left = state.left_over(state.described(near))
        found = []
        for iri in state.mentions.properties.said_by(left):
            record = state.schema.property(iri)
            ends = (False, record.domain), (True, record.range)
            found += [Edge(iri, inverse) for inverse, end in ends if overlap(near.profile, end) > _SOME and end]
        return dict.fromkeys(found, 1)

    def by_preposition(self, near: Candidate, edge: Edge) -> bool:
        """Whether the preposition before a name, or the one that ends the question, says this edge by itself."""
        state = self.state
        if near.head not in self._prepositions:
            said = {} if "lexicon" in state.vocabulary.without else lexicon.prepositions(state.question.language)
            before, stranded = introducer(state, near.head), state.question.words[-1].tag
            self._prepositions[near.head] = [
                said.get((before, inverse), frozenset()) | said.get((stranded, not inverse), frozenset())
                for inverse in (False, True)
            ]
        concepts = self._prepositions[near.head][edge.inverse]
        return bool(concepts) and not concepts.isdisjoint(state.vocabulary.property(edge.property).meanings)

    def lexicalised(self, edge: Edge, used: Span) -> dict[Feature, float]:
        """Evidence of this very property, and of its meeting with each word."""
        name = label(self.state, edge)
        return {F.PRIOR("any", name): 1.0} | {
            Feature(pair + name[:-1]): 1.0 for word, pair in self._words if not word.overlaps(used)
        }

    def _hint(self, edge: Edge, used: Span) -> float:
        if edge not in self._hints:
            state = self.state
            profile, name, weight = far_profile(state, edge), label(state, edge), state.model.weights.get
            prior = weight(F.PRIOR("any", name), 0.0) + weight(F.PRIOR(state.question.asks, name), 0.0)
            said = state.mentions.properties.property(edge.property)
            self._hints[edge] = (
                prior + self._pairs.get(name[:-1], 0.0),
                [(each.words, 4 * each.strength + each.features["words"]) for each in said],
                [
                    (c.words, 1.5 * c.strength * profile[c.iri] ** 0.3)
                    for c in state.mentions.classes
                    if c.iri in profile
                ],
            )
        hint, properties, classes = self._hints[edge]
        return hint + _best_free(properties, used) + _best_free(classes, used) if properties or classes else hint

    def _with_twins(self, chosen: Sequence[Edge], edges: Mapping[Edge, int]) -> Iterator[EdgeBundle]:
        """Each edge alone, and together with its twins: `dbo:` with `dbp:`, or both directions of "spouse"."""
        symmetric = lang.concepts()["symmetric"]
        twins: dict[str, list[Edge]] = defaultdict(list)
        for edge in chosen:
            name = label(self.state, edge)
            twins[name[:-1] if name[:-1] in symmetric else name].append(edge)
        for group in twins.values():
            group.sort(key=lambda edge: (dbpedia.is_raw(edge.property), edge.inverse, -edges[edge]))
            most = max(edges[edge] for edge in group)
            for edge in group:
                raw = dbpedia.is_raw(edge.property)
                features = {
                    F.EDGE_RAW: float(raw),
                    F.EDGE_RAW_TWIN: float(raw and not dbpedia.is_raw(group[0].property)),
                    F.EDGE_POORER_TWIN: min(3.0, math.log(most / edges[edge])),
                }
                yield EdgeBundle((edge,), edges[edge], features)
            if len(group) > 1:
                both_ways = len({edge.inverse for edge in group}) > 1
                yield EdgeBundle(tuple(group), most, {F.EDGE_BOTH_WAYS if both_ways else F.EDGE_POOLED: 1.0})

    def _anywhere_in(self, chosen: Sequence[Edge], edges: Mapping[Edge, int]) -> Iterator[EdgeBundle]:
        """All the ways in which the graph says that something is in a place, taken together."""
        whereabouts = lang.concepts()["whereabouts"]

        def locates(edge: Edge) -> bool:
            return edge.inverse and not dbpedia.is_raw(edge.property) and label(self.state, edge)[:-1] in whereabouts

        best = next(filter(locates, chosen), None)
        if best and (others := sorted(edge for edge in edges if edge != best and locates(edge))):
            yield EdgeBundle((best, *others), sum(edges[edge] for edge in (best, *others)), {F.EDGE_ANYWHERE_IN: 1.0})


def _best_free(options: Options, used: Span) -> float:
    return max([value for words, value in options if not words.overlaps(used)], default=0.0)
