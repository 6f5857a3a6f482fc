"""Two question words before one clause: "When and where was Mozart born?"."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from qa_core.analysis.grammar import entries, grammar
from qa_core.analysis.words import cut
from qa_core.answering.answer import Answer
from qa_core.graph import sparql
from qa_core.graph.protocol import Graph
from qa_core.graph.query import Link, Node, Query
from qa_core.graph.stated import as_stated
from qa_core.lang import LANGUAGES, data
from qa_core.search.reading import Interpretation
from qa_core.text import fold


def questions(text: str) -> list[str]:
    """The clause with each question word, or nothing if the text is not of this kind."""
    # Only a language whose "and" is there is loaded.
    keys = set(fold(text).split())
    languages = (code for code in LANGUAGES if keys.intersection(entries(data(code, "words")["function"]["and"])))
    return next(filter(None, (_questions(text, language) for language in languages)), [])


def _questions(text: str, language: str) -> list[str]:
    words, asks = [word for word in cut(text, language) if word.tag != "filler"], grammar(language).asks
    keys = [word.key for word in words]
    one = asks.at(keys, 0)
    if not one or [word.tag for word in words[one[0] : one[0] + 1]] != ["and"]:
        return []
    other = asks.at(keys, one[0] + 1)
    if not other or {one[1], other[1]} != {"when", "where"} or other[0] == len(words):
        return []
    clause = text[words[other[0] - 1].end :]
    return [text[: words[one[0] - 1].end] + clause, text[words[one[0] + 1].start :]]


def together(graph: Graph, question: str, read: Sequence[Interpretation], answers: Sequence[Answer]) -> Answer:
    """One reply for both. Its values are those of one query: both facts, when they are of the same thing."""
    given = [(each.readings[0].query, answer) for each, answer in zip(read, answers, strict=True) if answer.values]
    lead = given[0][1] if given else answers[0]
    text, spoken = (" ".join(dict.fromkeys(getattr(each, form) for each in answers)) for form in ("text", "spoken"))
    both = replace(lead, question=question, text=text, spoken=spoken)
    nodes = [query.node for query, _ in given if isinstance(query, Query)]
    links = [link for node in nodes for link in node.links if node == Node(links=(link,))]
    if len(links) < len(answers) or len({link.node for link in links}) > 1:
        return both
    query = Query(Node(links=(Link(tuple(edge for link in links for edge in link.edges), links[0].node),)))
    values = tuple(value for answer in answers for value in answer.values)
    written, confidence = as_stated(sparql.write(query), graph), min(answer.confidence for answer in answers)
    return replace(both, values=values, sparql=written, confidence=confidence)
