"""The nearby question that can be answered, when the one that was asked cannot."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator
from dataclasses import replace

from qa_core.analysis.words import cut
from qa_core.answering import declines
from qa_core.answering.answer import Answer
from qa_core.answering.knowledge import Knowledge, iris_in
from qa_core.answering.paraphrase import Describer
from qa_core.answering.speaker import Speaker
from qa_core.errors import GraphUnavailableError
from qa_core.graph.protocol import Graph
from qa_core.graph.query import Query
from qa_core.search.reading import Interpretation, Reading

Interpret = Callable[[str, str], Interpretation]


def offered(answer: Answer, graph: Graph, interpretation: Interpretation, interpret: Interpret) -> Answer:
    """The answer with a suggestion. Each wording is read again, so that sending it back is sure to work."""
    nearby, language = interpretation.nearby, interpretation.language
    if nearby is None or answer.status not in {"no_answer", "not_understood"}:
        return answer
    try:
        wordings = _wordings(graph, interpretation, nearby)
        text = next((each for each in wordings if _is_read_as(interpret(each, language), nearby)), None)
    except GraphUnavailableError:
        return answer
    if text is None:
        return answer
    offer = declines.message(language, "suggestion", question=text)
    return replace(answer, text=f"{answer.text} {offer}", spoken=f"{answer.spoken} {offer}", suggestions=(text,))


def _is_read_as(found: Interpretation, nearby: Reading) -> bool:
    if found.verdict != "understood":
        return False
    best = found.readings[0]
    return best.query == nearby.query or (best.type == nearby.type and bool(set(best.sample) & set(nearby.sample)))


def _wordings(graph: Graph, interpretation: Interpretation, nearby: Reading) -> Iterator[str]:
    knowledge, query = Knowledge(graph), nearby.query
    assert isinstance(query, Query)
    knowledge.learn(iris_in(query.node))
    speaker = Speaker(knowledge, interpretation.language)
    if query.form == "select":
        things = Describer(speaker).phrase(query.node)
        frames = ("person", "people") if "person" in things.kinds else ("one", "many")
        yield speaker.grammar.fill(speaker.replies["suggestions"][frames[things.plural]], things, things=things)
    if not _strands_a_word(interpretation):
        yield _shortened(interpretation)


def _strands_a_word(interpretation: Interpretation) -> bool:
    """Without "allergic", "what is Ada allergic to" is no question."""
    for words in interpretation.unexplained:
        rest = cut(interpretation.question.partition(words)[2], interpretation.language)
        if len(rest) == 1 and rest[0].tag:
            return True
    return False


def _shortened(interpretation: Interpretation) -> str:
    """The asker's own question without the words that were not understood, nor the small words that led to them."""
    text = interpretation.question
    for words in interpretation.unexplained:
        before, _, after = text.partition(words)
        if not any(map(str.isalnum, after)):
            ends = [word.end for word in cut(before, interpretation.language) if not word.tag]
            before = before[: max(ends, default=0)]
        text = before + after
    return re.sub(r"\s+", " ", text).strip()
