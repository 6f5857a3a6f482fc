"""Questions about classes themselves: "Is a lion a mammal?", "What is a lion?", "What kinds of vehicle are there?".

They name classes and nothing else, so the schema settles them with no search.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Mapping
from functools import cached_property
from typing import NamedTuple

from qa_core import lang
from qa_core.analysis.question import Question
from qa_core.analysis.span import Span
from qa_core.analysis.words import cut
from qa_core.graph.profiles import dbpedia
from qa_core.graph.protocol import Graph
from qa_core.graph.query import Edge, Link, Node, Query
from qa_core.graph.schema import Class
from qa_core.graph.vocabulary import RDF_TYPE, SKOS, SUBCLASS_OF
from qa_core.search.reading import AnswerType, Interpretation, Reading, Use

ABOVE = Edge(SUBCLASS_OF)
_NARROWER = Edge(SKOS + "narrower")
_FEW = 10
"""Up to so many, every class below another is given as a kind of it. Past that, only those directly below."""
_CONFIDENCE = 0.95
_HARMLESS = {
    "asks",
    "filler",
    "article",
    "indefinite",
    "quantifier",
    "be",
    "have",
    "auxiliary",
    "of",
    "pronoun",
    "adverb",
    "relative",
}


class _Named(NamedTuple):
    words: Span
    known: Class


class Taxonomy:
    def __init__(self, graph: Graph, language: str) -> None:
        self.graph, self.language = graph, language
        self.words: Mapping[str, list[str]] = lang.data(language, "taxonomy")

    @cached_property
    def classes(self) -> Mapping[str, Class]:
        """Those in the hierarchy. A Wikibase's are items, which the search reads."""
        schema = self.graph.schema
        known = {} if schema.site else {**schema.empty_classes, **schema.classes}
        above = frozenset().union(*(each.ancestors for each in known.values()))
        return {iri: each for iri, each in known.items() if each.ancestors or iri in above}

    @cached_property
    def _by_stems(self) -> Mapping[tuple[str, ...], list[Class]]:
        found = defaultdict(list)
        for known in sorted(self.classes.values(), key=lambda each: -each.count):
            for label in (*known.labels.get(self.language, ()), *known.labels.get("", ())):
                found[tuple(word.stem for word in cut(label, self.language))].append(known)
        return found

    def read(self, question: Question) -> Interpretation | None:
        if question.superlatives or question.comparisons or question.cued("negation"):
            return None
        kind = Span.of(i for i in question.content if question.words[i].key in self.words["kinds"])
        spare = Span.of(i for i in question.content if question.words[i].key in self.words["spare"])
        rest = question.content.without(kind | spare)
        if not rest or len(rest) > 6 or not (kind or self._is_generic(question, rest)):
            return None
        named = list(self._named(question, rest))
        covered = Span.union(each.words for each in named)
        tags = {word.tag for index, word in enumerate(question.words) if word.tag and index not in covered}
        if not rest.within(covered):
            name = rest.without(covered)
            query = self._of_a_thing(question, name, named, kind) if kind and len(named) < 2 else None
        else:
            query = self._query(question, named, kind)
        if query is None or not tags <= _HARMLESS:
            return None
        words = question.words
        uses = tuple(Use(words[e.words.first].start, words[e.words.last].end, "class", e.known.iri) for e in named)
        types: dict[str, AnswerType] = {"ask": "boolean", "count": "number", "select": "resource"}
        reading = Reading(query, types[query.form], uses, (), {}, 0.0, _CONFIDENCE)
        return Interpretation(question.text, question.language, "understood", reading.type, (reading,))

    def _is_generic(self, question: Question, words: Span) -> bool:
        """Whether the first noun stands for any of its kind: "a lion", "every lion", "lions"."""
        word, before = question.words[words.first], question.words[max(0, words.first - 1)]
        last = question.words[next(words.runs()).last]
        is_plural = any(each.key.endswith(tuple(self.words["plural"])) for each in (word, last))
        is_all = before.key not in self.words["some"] and (before.tag != "pronoun" or not words.first)
        is_bare = is_plural or before.tag in {"indefinite", "quantifier"} or before.key in self.words["generic"]
        return is_all and is_bare and question.asks in {"whether", "which"}

    def _named(self, question: Question, wanted: Span) -> Iterator[_Named]:
        """The longest label at each place, from left to right."""
        stems, end = [word.stem for word in question.words], 0
        for start in wanted:
            for stop in range(len(stems), start, -1) if start >= end else ():
                if found := self._by_stems.get(tuple(stems[start:stop])):
                    yield _Named(Span.range(start, stop), found[0])
                    end = stop
                    break

    def _query(self, question: Question, named: list[_Named], kind: Span) -> Query | None:
        first, last = named[0].known, named[-1].known
        if question.asks == "whether":
            if len(named) != 2 or first is last or not self._is_generic(question, named[0].words):
                return None
            # The classes in between are listed, so that the query needs no path.
            between = sorted(iri for iri in first.ancestors if last.iri in self.classes.get(iri, last).ancestors)
            return Query(Node((first.iri,), links=(Link((ABOVE,), Node((last.iri, *between))),)), "ask")
        # DBpedia's kinds of sport are things, of which its classes are a poor list, and its lion has an article.
        if last.iri.startswith(dbpedia.ONTOLOGY) or question.asks not in {"which", "list", "count", "keywords"}:
            return None
        if len(named) == 1 and kind and kind.first < named[0].words.first:
            below = sorted(iri for iri, each in self.classes.items() if first.iri in each.ancestors)
            parents = [iri for iri in below if any(iri in self.classes[other].ancestors for other in below[:_FEW])]
            node = Node(links=(Link((ABOVE,), Node((first.iri, *parents * (len(below) <= _FEW)))),))
            return Query(node, "count" if question.asks == "count" else "select") if below else None
        is_a = question.words[max(0, named[-1].words.first - 1)].tag == "indefinite" and question.asks == "which"
        if is_a and last.ancestors and (len(named) == 1 or (len(named) == 2 and kind and first.iri in last.ancestors)):
            return Query(Node(links=(Link((ABOVE.reversed(),), Node((last.iri,))),)))
        return None

    def _of_a_thing(self, question: Question, name: Span, named: list[_Named], kind: Span) -> Query | None:
        """A thing's own class: "what kind of boat is Zefiro". Or in a thesaurus, a concept's narrower concepts."""
        schema = self.graph.schema
        is_its_class = "be" in question.tags(kind.between(name)) and bool(named)
        if question.asks not in {"which", "list"} or kind.first > name.first:
            return None
        if named and named[0].known.iri.startswith(dbpedia.ONTOLOGY):
            return None
        if not is_its_class and (named or _NARROWER.property not in schema.properties):
            return None
        texts = [question.source(name), *(question.source(name) + ending for ending in self.words["plural"])]
        for found in (each for names in self.graph.find(texts).values() for each in names[:3]):
            node = Node((found.term,))
            if is_its_class:
                below = [
                    iri for iri in found.classes if named[0].known.iri in self.classes.get(iri, Class(iri)).ancestors
                ]
                if below:
                    return Query(Node(tuple(sorted(below)), links=(Link((Edge(RDF_TYPE, inverse=True),), node),)))
            elif _NARROWER in self.graph.edges([node])[0]:
                return Query(Node(links=(Link((_NARROWER.reversed(),), node),)))
        return None
