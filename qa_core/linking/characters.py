"""A character who goes by part of a name, in a story that the question names: "Watson in Sherlock Holmes"."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from qa_core import lang
from qa_core.analysis.question import Question
from qa_core.analysis.span import NO_WORDS, Span
from qa_core.graph.profiles import dbpedia
from qa_core.graph.protocol import Graph, Name
from qa_core.graph.query import Edge, Link, Node, Query
from qa_core.linking.schema_words import Vocabulary
from qa_core.linking.spellings import Spelling
from qa_core.text import fold

_LONGEST = 2
_STORIES = 12


def characters(
    question: Question, graph: Graph, vocabulary: Vocabulary, found: Sequence[tuple[Spelling, Name]], common: Span
) -> list[tuple[Spelling, Name]]:
    """`found` are the names that the question holds, and `common` the words that say a property or a class."""
    if question.asks != "who" or not common:
        return []
    joints = [index for index, word in enumerate(question.words) if word.tag in {"in", "from"}]
    words = next((run for index in joints if (run := _before(question, index, common))), NO_WORDS)
    works = vocabulary.kinds["work"]
    stories = {
        name.term: name.popularity
        for spelling, name in found
        if words
        and isinstance(name.term, str)
        and spelling.words.first - words.last in {2, 3}
        and name.similarity == 1
        and (name.classes & works or not name.classes)
    }
    edges = tuple(map(Edge, vocabulary.properties_meaning(lang.concepts()["story"]))) if stories else ()
    if not edges or any(
        spelling.words == words and len(words) > 1 and name.similarity == 1 for spelling, name in found
    ):
        return []
    likeliest = tuple(sorted(stories, key=stories.__getitem__, reverse=True)[:_STORIES])
    cast = graph.run(Query(Node(links=(Link(edges, Node(likeliest)),))))
    keys = {question.words[index].key for index in words}
    iris = [] if isinstance(cast, bool) else [term for term in cast if isinstance(term, str)]
    named = graph.resources([iri for iri in iris if keys <= set(fold(dbpedia.title(iri)).split())])
    spelling = Spelling(words, question.source(words))
    blank = Name("", "", "short", "", frozenset(), 0)
    return [
        (spelling, replace(blank, term=iri, text=dbpedia.title(iri), classes=each.classes, popularity=each.popularity))
        for iri, each in named.items()
        if each.classes.isdisjoint(works)
    ]


def _before(question: Question, index: int, common: Span) -> Span:
    """The one or two words just before this one that may be a name."""
    runs = (question.content.without(common) & Span.range(0, index)).runs()
    return next((run for run in runs if run.last == index - 1 and len(run) <= _LONGEST), NO_WORDS)
