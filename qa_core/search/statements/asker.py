"""What the readers of statements share: the words that cue them, the names in the question, and the graph."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cache, cached_property

from qa_core import lang
from qa_core.analysis.grammar import entries
from qa_core.analysis.lemmas import stem
from qa_core.analysis.span import Span
from qa_core.graph import literals
from qa_core.graph.profiles import wikibase
from qa_core.graph.protocol import Graph
from qa_core.graph.query import Edge, Link, Node, Query, Term
from qa_core.search import starts
from qa_core.search.reading import Frame, Reading, Use
from qa_core.search.state import SearchState
from qa_core.text import fold

_NAMES = 8
_TRIED = 24
_CONFIDENCE = 0.85
"""Not fitted: a reader gives nothing unless every word is placed and the graph bears it out."""


@dataclass(frozen=True, slots=True)
class Named:
    iri: str
    words: Span
    said: Span
    """Its words, with those that only say which one is meant."""
    score: float


@dataclass(frozen=True, slots=True)
class Guess:
    node: Node
    frame: Frame
    names: Sequence[Named]


@cache
def _phrases(language: str, cue: str) -> list[list[str]]:
    listed = entries(lang.data(language, "statements")["cues"][cue])
    return [[stem(word, language) for word in phrase.split()] for phrase in listed]


class Asker:
    def __init__(self, state: SearchState, graph: Graph, site: wikibase.Site) -> None:
        self.state, self.graph, self.site, self.question = state, graph, site, state.question

    def cued(self, *cues: str) -> Span:
        """The words that say one of these lists of `statements.yml`."""
        stems = [word.stem for word in self.question.words]
        return Span.union(
            Span.range(start, start + len(phrase))
            for cue in cues
            for phrase in _phrases(self.question.language, cue)
            for start in range(len(stems))
            if stems[start : start + len(phrase)] == phrase
        )

    @property
    def is_past(self) -> bool:
        """Told by the words as written, since a stem has no tense."""
        past = set(map(fold, entries(lang.data(self.question.language, "statements")["past"])))
        return any(word.key in past for word in self.question.words)

    @cached_property
    def names(self) -> list[Named]:
        """The likeliest things that the question names."""
        return [
            Named(iri, each.named, Span.of(i for i, value in each.support.items() if value > 0.5), each.score)
            for each in starts.things(self.state)[:_NAMES]
            if len(each.node.terms) == 1 and isinstance(iri := each.node.terms[0], str)
        ]

    def left(self, used: Span) -> Span:
        """The words that matter and are not among these."""
        return self.state.left_over(dict.fromkeys(used, 1.0))

    def link(self, prefix: str, name: str, node: Node, *, inverse: bool = False, negated: bool = False) -> Link:
        return Link((Edge(self.site.iri(prefix, name), inverse),), node, negated)

    def statement(self, name: str, subject: Node | None, value: Node | None, *conditions: Link) -> Node:
        """The statements of a property, but for those that the wiki marks as wrong."""
        ends = [self.link("p", name, subject, inverse=True)] if subject else []
        ends += [self.link("ps", name, value)] if value else []
        sound = Link((Edge(wikibase.RANK),), Node((wikibase.DEPRECATED,)), negated=True)
        return Node(links=(*ends, *conditions, sound))

    def first_true(self, guesses: Iterable[Guess]) -> Reading | None:
        """The reading of the first guess that has an answer."""
        tried = list({guess.node: guess for guess in reversed(list(guesses))}.values())[::-1][:_TRIED]
        for guess, sample in zip(tried, self.graph.sample([each.node for each in tried]), strict=True):
            if sample and sample.terms:
                return self.reading(guess, sample.terms)
        return None

    def reading(self, guess: Guess, sample: tuple[Term, ...]) -> Reading:
        words = self.question.words
        uses = tuple(
            Use(words[name.words.first].start, words[name.words.last].end, "entity", name.iri)
            for name in sorted(guess.names, key=lambda name: name.words.first)
        )
        kind = literals.kind_of(sample[0]) if sample else "resource"
        return Reading(Query(guess.node), kind, uses, sample, {}, 0.0, _CONFIDENCE * bool(sample), guess.frame)


def frame(name: str, **things: Named | str | Node) -> Frame:
    slots: Mapping[str, str | Node] = {
        slot: Node((thing.iri,)) if isinstance(thing, Named) else thing for slot, thing in things.items()
    }
    return Frame(name, tuple(slots.items()))
