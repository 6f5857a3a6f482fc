"""A property that holds a yes or a no is a condition in itself: "the lamps in stock", "is it discontinued?"."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import replace

from qa_core import lang
from qa_core.analysis.question import Question
from qa_core.analysis.span import NO_WORDS, Span
from qa_core.graph.literals import truth_of
from qa_core.graph.query import Edge, Link, Node
from qa_core.graph.schema import Schema
from qa_core.linking.mention import PropertyMention
from qa_core.ranking import features as F
from qa_core.search.candidate import Candidate
from qa_core.search.hops import free_mentions, mention_support, said
from qa_core.search.state import SearchState
from qa_core.text import fold

_REACH = 4
"""How many words may lie between a negation and what it denies."""


def flag_link(schema: Schema, iri: str, truth: bool) -> Link:
    """Where a graph only ever says yes, what is not marked is a no."""
    yes, no = schema.traits.truths[iri]
    return Link((Edge(iri),), Node(yes if truth or not no else no), negated=not truth and not no)


def polarity(question: Question, words: Span, taken: Span, schema: Schema, iri: str) -> tuple[bool, Span]:
    """Whether these words ask for a yes, and the other words that say so: "not in stock", "out of stock"."""
    keys = [word.key for word in question.words]
    own = {word for labels in schema.property(iri).labels.values() for label in labels for word in fold(label).split()}
    for index in range(words.last + 1, min(len(keys), words.last + _REACH)):
        truth = truth_of(keys[index], "truths", "answers") if len(keys[index]) > 1 and index not in taken else None
        if truth is not None and not words.between(Span.at(index)).overlaps(question.content):
            return truth, Span.at(index)
    denying = set(lang.data(question.language, "sheets")["denying"]) - own
    denials = [Span.at(index) for index in range(max(0, words.first - 2), words.first) if keys[index] in denying]
    for cue in question.cued("negation"):
        gap = cue.between(words)
        is_near = len(gap) <= _REACH and "and" not in question.tags(gap) and not gap.overlaps(question.content)
        if cue.first < words.first and is_near and not cue.overlaps(taken | words):
            denials.append(cue)
    return not denials, Span.union(denials)


def flagged(state: SearchState, candidate: Candidate, edges: Mapping[Edge, int]) -> Iterator[Candidate]:
    """The candidate's members that have a flag which some free words name, or that lack it."""
    for iri, mentions in named(state, candidate.used).items():
        # A thing that lacks the flag may still be asked about.
        possible = Edge(iri) in edges or candidate.profile.keys() & state.schema.property(iri).domain.keys()
        if possible and not candidate.node.order and (not candidate.is_thing or state.question.asks == "whether"):
            yield _narrowed(state, candidate, iri, mentions)


def marked(state: SearchState) -> Iterator[Candidate]:
    """All that has a flag, when no class is named: "What is in stock?"."""
    for iri, mentions in named(state).items() if state.question.asks != "whether" else ():
        if state.mentions.class_words.without(mentions[0].words):
            continue
        known = state.schema.property(iri)
        found = _narrowed(state, Candidate(Node(), mentions[0].words, known.domain, size=known.count), iri, mentions)
        if not found.node.links[0].negated:
            yield found


def unflagged(state: SearchState, near: Candidate, edges: Mapping[Edge, int]) -> Mapping[Edge, int]:
    """Without the flags whose values are not what is asked for, as they are in "the decision of each jury"."""
    if not state.schema.traits.truths:
        return edges
    asked = {
        iri
        for iri, mentions in named(state, near.used).items()
        if state.question.asks != "whether"
        and (near.is_thing or state.question.is_followed_by(mentions[0].words, "of"))
    }
    flags = state.schema.traits.truths.keys() - asked
    return {edge: count for edge, count in edges.items() if edge.inverse or edge.property not in flags}


def named(state: SearchState, used: Span = NO_WORDS) -> dict[str, list[PropertyMention]]:
    """The flags that some free words may name."""
    return {iri: found for iri in state.schema.traits.truths if (found := free_mentions(state, iri, used))}


def _narrowed(state: SearchState, candidate: Candidate, iri: str, mentions: list[PropertyMention]) -> Candidate:
    mention = mentions[0]
    truth, cue = polarity(state.question, mention.words, candidate.used, state.schema, iri)
    support = mention_support(state, mention, mentions)
    found = state.extend(candidate, said(mention), mention.words, "property", iri, support=support)
    node = replace(candidate.node, links=(*candidate.node.links, flag_link(state.schema, iri, truth)))
    return state.extend(found, {F.FLAG: 1.0}, cue, "operator", node=node)
