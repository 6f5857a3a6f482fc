"""The reply to "How do you know?": the facts used, and links to the things in them."""

from __future__ import annotations

from collections.abc import Sequence

from qa_core.answering.answer import Answer
from qa_core.answering.knowledge import Knowledge, iris_in
from qa_core.answering.paraphrase import is_names
from qa_core.answering.respond import state
from qa_core.dialogue import phrases
from qa_core.dialogue.facts import Fact, facts_behind, facts_instead
from qa_core.dialogue.turn import Link
from qa_core.graph.protocol import Graph
from qa_core.graph.query import Literal, Query, Term
from qa_core.graph.vocabulary import RDF_TYPE

_MAX_ANSWERS = 3
_MAX_FACTS = 10
_MAX_LINKS = 6


def cite(graph: Graph, query: Query, answer: Answer) -> tuple[list[str], tuple[Link, ...]]:
    """The lines of the reply, and its links."""
    language, node = answer.language, query.node
    if query.form == "select" and is_names(node):
        links = _links(graph, iris_in(node), language)
        return [phrases.reply(language, "described", name=answer.values[0].label)], links

    if answer.values[0].value is False:
        facts = facts_instead(graph, node)
        lead = phrases.reply(language, "facts_instead")
    else:
        members = _members(graph, query, answer)
        facts = facts_behind(graph, node, members[:_MAX_ANSWERS])
        name = "facts_of_some" if len(members) > _MAX_ANSWERS else "facts"
        lead = phrases.reply(language, name, count=_MAX_ANSWERS, total=len(members))
    triples = [(subject, name, value) for subject, name, value in facts[:_MAX_FACTS] if isinstance(subject, str)]
    lines = [lead, *state(graph, triples, language)] if triples else [phrases.reply(language, "no_facts")]
    return lines, _links(graph, [*_things(facts[:_MAX_FACTS]), *iris_in(node)], language)


def links_of(graph: Graph, answer: Answer) -> tuple[Link, ...]:
    """Links to the first things that an answer names."""
    values = answer.values[:_MAX_LINKS] if answer.type == "resource" else ()
    return _links(graph, [str(value.value) for value in values], answer.language)


def _members(graph: Graph, query: Query, answer: Answer) -> Sequence[Term]:
    """The node's members, in the order in which the answer gave them."""
    found = graph.run(Query(query.node))
    position = {value.value: index for index, value in enumerate(answer.values)}
    members = () if isinstance(found, bool) else found
    return sorted(members, key=lambda term: position.get(term.value if isinstance(term, Literal) else term, 0))


def _things(facts: Sequence[Fact]) -> list[Term]:
    """Subjects first, since a fact is on its subject's page."""
    return [*(fact.subject for fact in facts), *(fact.object for fact in facts if fact.property != RDF_TYPE)]


def _links(graph: Graph, terms: Sequence[Term], language: str) -> tuple[Link, ...]:
    # Any other scheme either leads nowhere or, as `javascript:` does, runs something.
    iris = [term for term in dict.fromkeys(terms) if isinstance(term, str) and term.startswith(("http://", "https://"))]
    knowledge = Knowledge(graph)
    knowledge.learn(iris[:_MAX_LINKS])
    return tuple(Link(knowledge.label(iri, language)[0], iri) for iri in iris[:_MAX_LINKS])
