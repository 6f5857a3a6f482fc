"""Places inside places: whoever was born in Ulm was born in Germany."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import replace

from qa_core import lang
from qa_core.analysis.span import NO_WORDS
from qa_core.graph.profiles import dbpedia
from qa_core.graph.query import Edge, Link, Node
from qa_core.ranking import features as F
from qa_core.search.candidate import Candidate
from qa_core.search.edges import far_profile, label
from qa_core.search.state import SearchState

_OFTEN_A_PLACE = 0.4
_CONTAINERS = 2


def widened(state: SearchState, link: Link, edges: Mapping[Edge, int]) -> Link | None:
    """A link to a place, which also reaches the places inside it. `edges` are those of the place."""
    if link.edges[0].inverse or state.share(far_profile(state, link.edges[0]), "place") < _OFTEN_A_PLACE:
        return None
    containers = lang.concepts()["containers"]
    inward = [
        edge
        for edge in edges
        if edge.inverse and not dbpedia.is_raw(edge.property)
        if not state.vocabulary.property(edge.property).meanings.isdisjoint(containers)
        if state.share(far_profile(state, edge), "person") < _OFTEN_A_PLACE  # Nothing is inside a citizen.
    ]
    inward.sort(key=lambda edge: (-edges[edge], edge))
    return replace(link, inside=tuple(edge.property for edge in inward[:_CONTAINERS])) if inward else None


def inside(state: SearchState, candidate: Candidate, place: Candidate, edges: Mapping[Edge, int]) -> Candidate | None:
    """A candidate of one fact about a place, made true of the places inside it too."""
    wider = widened(state, candidate.node.links[0], edges)
    if wider is None:
        return None
    towns = 1 - state.share(far_profile(state, wider.edges[0]), "country")
    features = {
        F.INSIDE: 1.0,
        F.INSIDE_A_COUNTRY: state.share(place.profile, "country") * towns,
        F.INSIDE_PLACES: math.log(edges[Edge(wider.inside[0], inverse=True)]) / 5,
        F.PRIOR("inside", label(state, wider.edges[0])): 1.0,
    }
    return state.extend(candidate, features, NO_WORDS, "operator", node=Node(links=(wider,)))
