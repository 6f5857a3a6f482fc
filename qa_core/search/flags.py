"""A property that holds a yes or a no is a condition in itself: "the lamps in stock", "is it discontinued?"."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from qa_core import lang
from qa_core.analysis.question import Question
from qa_core.analysis.span import NO_WORDS, Span
from qa_core.graph.literals import truth_of
from qa_core.graph.query import Edge, Link, Node
from qa_core.graph.schema import Schema
from qa_core.graph.schema_graph import Attribute
from qa_core.linking.mention import PropertyMention
from qa_core.linking.tokens import Token
from qa_core.ranking import features as F
from qa_core.search.candidate import Candidate
from qa_core.search.hops import free_mentions, mention_support, said
from qa_core.search.state import SearchState
from qa_core.text import fold

_PLAIN = -1.0
_BEFORE_A_FLAG = {"in", "of", "with", "preposition", "adverb", "indefinite"}
_REACH = 4
"""How many words may lie between a negation and what it denies."""


def flag_link(schema: Schema, iri: str, truth: bool) -> Link:
    """Where a graph only ever says yes, what is not marked is a no."""
    yes, no = schema.traits.truths[iri]
    return Link((Edge(iri),), Node(yes if truth or not no else no), negated=not truth and not no)


def polarity(question: Question, words: Span, taken: Span, schema: Schema, iri: str) -> tuple[bool, Span]:
    """Whether these words ask for a yes, and the other words that say so: "not in stock", "out of stock"."""
    keys = [word.key for word in question.words]
    for index in range(words.last + 1, min(len(keys), words.last + _REACH)):
        truth = truth_of(keys[index], "truths", "answers") if len(keys[index]) > 1 and index not in taken else None
        if truth is not None and not words.between(Span.at(index)).overlaps(question.content):
            return truth, Span.at(index)
    denials = [denial] if (denial := _denial(question, words, schema, iri)) else []
    for cue in question.cued("negation"):
        gap = cue.between(words)
        is_near = len(gap) <= _REACH and "and" not in question.tags(gap) and not gap.overlaps(question.content)
        if cue.first < words.first and is_near and not cue.overlaps(taken | words):
            denials.append(cue)
    return not denials, Span.union(denials)


def _denial(question: Question, words: Span, schema: Schema, iri: str) -> Span:
    own = {word for labels in schema.property(iri).labels.values() for label in labels for word in fold(label).split()}
    denying = set(lang.data(question.language, "sheets")["denying"]) - own
    return Span.of(i for i in range(max(0, words.first - 2), words.first + 1) if question.words[i].key in denying)


def as_values(question: Question, tokens: Sequence[Token], schema: Schema) -> Iterator[Token]:
    """For a table: a flag that is said of something is its yes, and no column: "are remote", "the remote staff"."""
    nouns = [token for token in tokens if token.kind == "class" and token.choices[0].score > _PLAIN]
    flags = {token: iri for token in tokens if (iri := _property(token)) in schema.traits.truths}
    # A label may have taken in the noun that it is said of. That makes it surer, but the noun must stay.
    wide = [token for token in flags if any(noun.span.within(token.span) and noun.span != token.span for noun in nouns)]
    said = [token for token in flags if token not in wide and _is_said_of(question, token, nouns)]
    for token in tokens:
        if token in said:
            iri = flags[token]
            rivals = (each.choices[0] for each in flags if flags[each] == iri and token.span.within(each.span))
            denial, (yes, no) = _denial(question, token.span, schema, iri), schema.traits.truths[iri]
            if terms := no if denial else yes:
                best = max(rivals, key=lambda each: each.score)._replace(terms=terms)
                yield replace(token, kind="value", start=(token.span | denial).first, choices=(best,))
        elif not (token in wide and any(each.span.within(token.span) for each in said)):
            yield token


def _property(token: Token) -> str:
    target = token.choices[0].target
    return target.property if token.kind == "field" and isinstance(target, Attribute) else ""


def _is_said_of(question: Question, token: Token, nouns: Sequence[Token]) -> bool:
    after = question.words[token.end : token.end + _REACH - 1]
    if any(len(word.key) > 1 and truth_of(word.key, "truths", "answers") is not None for word in after):
        return False
    if any(noun.start == token.end for noun in nouns):
        return True
    negations = Span.union(question.cued("negation"))
    for index in reversed(range(token.start)):
        tag = question.words[index].tag
        if tag in {"be", "have"} or any(noun.end == index + 1 for noun in nouns):
            return True
        if index not in negations and tag not in _BEFORE_A_FLAG:
            break
    return False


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
