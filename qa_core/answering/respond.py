"""Run a reading and build its answer, or say why there is none."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import replace

from qa_core.answering import age, declines, description, qualifiers
from qa_core.answering.agreement import sentence
from qa_core.answering.answer import Answer, Value
from qa_core.answering.as_written import as_written
from qa_core.answering.hierarchy import is_about_classes
from qa_core.answering.knowledge import Knowledge, iris_in, properties_of, values_of
from qa_core.answering.sentences import Sentences, is_whereabouts, middle
from qa_core.answering.speaker import Speaker
from qa_core.answering.table_replies import tabulate
from qa_core.errors import GraphUnavailableError
from qa_core.graph import literals, sparql
from qa_core.graph.profiles import dbpedia
from qa_core.graph.protocol import Graph
from qa_core.graph.query import Edge, Link, Literal, Node, Query, Term
from qa_core.graph.table import Table
from qa_core.search.reading import AnswerType, Frame, Interpretation, Reading

MOST_LABELLED = 500
"""Values past this many are labelled by their IRI's words, so that a huge list costs one batch like any other."""


def respond(graph: Graph, interpretation: Interpretation, reading: Reading | None, *, starter: bool) -> Answer:
    """The answer to a reading, or with no reading the reply to the interpretation's verdict."""
    try:
        if reading and isinstance(reading.query, Table):
            answer = tabulate(graph, interpretation, reading, reading.query)
        else:
            answer = _Response(Knowledge(graph), interpretation, starter).to(reading)
        return as_written(answer, reading.query, graph.schema) if reading else answer
    except GraphUnavailableError:
        return replace(unavailable(interpretation.question, interpretation.language), type=interpretation.type)


def unavailable(question: str, language: str) -> Answer:
    text = declines.message(language, "unavailable")
    return Answer(question, language, "unavailable", "resource", text, text)


def state(graph: Graph, facts: Sequence[tuple[str, str, Term]], language: str) -> list[str]:
    """Each (subject, property, object) as a sentence."""
    knowledge = Knowledge(graph)
    knowledge.learn(term for subject, _, value in facts for term in (subject, value))
    sentences = Sentences(Speaker(knowledge, language))
    return [sentence(sentences.triple(*fact)) for fact in facts]


def _unrivalled(reading: Reading, others: Sequence[Reading]) -> set[Term]:
    """The named things that need no bracket, since no other reading takes their words for a namesake."""
    rivals = [use for other in others for use in other.uses]
    return {
        use.term
        for use in reading.uses
        if use.role == "entity" and use.term
        if not any(
            r.role == "entity" and r.term != use.term and r.start < use.end and use.start < r.end for r in rivals
        )
    }


class _Response:
    def __init__(self, knowledge: Knowledge, interpretation: Interpretation, starter: bool) -> None:
        self.knowledge = knowledge
        self.interpretation = interpretation
        self.starter = starter
        self.language = interpretation.language
        self.speaker = Speaker(knowledge, self.language)
        self.blank = Answer(interpretation.question, self.language, "no_answer", interpretation.type, "")
        self.guessed: list[Term] = []
        knowledge.wanted_unit = interpretation.unit

    def to(self, reading: Reading | None) -> Answer:
        if reading is None:
            return self._decline()
        query = reading.query
        assert isinstance(query, Query)
        self.guessed = list(dict.fromkeys(use.term for use in reading.uses if use.guessed and use.term))
        self.knowledge.nouns = {str(use.term): use.noun for use in reading.uses if use.noun}
        self.knowledge.plain = _unrivalled(reading, self.interpretation.readings) | set(self.guessed)
        self.blank = replace(self.blank, type=reading.type, sparql=sparql.write(query), confidence=reading.confidence)
        if self.interpretation.verdict == "description" and query == Query(Node(query.node.terms)):
            return self._describe(query.node.terms)

        result = self.knowledge.graph.run(query)
        if isinstance(result, bool):
            self.knowledge.learn(iris_in(query.node))
            value = Value(result, self.speaker.replies["words"]["yes" if result else "no"])
            node = self._settled(query.node) if result and not is_about_classes(query.node) else query.node
            if node != query.node:
                return self._choice(query.node, node)
            return self._answered([value], "boolean", lambda sentences: sentences.yes_or_no(node, result))
        if query.form == "count":
            return self._count(query.node, result)
        if reading.frame:
            return self._framed(reading.frame, query.node, result)
        return self._select(query.node, result) if result else self._nothing(query.node)

    def _settled(self, node: Node) -> Node:
        """The one alternative that is true. "Is Lima in Peru or Chile?" wants more than a yes."""
        alternatives = [replace(node, terms=(term,)) for term in node.terms if len(node.terms) > 1]
        for link in node.links if len(node.links) == 1 and len(node.links[0].node.terms) > 1 else ():
            ends = (replace(link.node, terms=(term,)) for term in link.node.terms)
            alternatives += [replace(node, links=(replace(link, node=end),)) for end in ends]
        true = [each for each in alternatives if self.knowledge.graph.run(Query(each, "ask"))]
        return true[0] if len(true) == 1 else node

    def _choice(self, asked: Node, true: Node) -> Answer:
        """The alternative that holds is the answer, and the query is the one that gives it."""
        if asked.terms != true.terms:
            terms, node = true.terms, asked
        else:
            link = asked.links[0]
            back = Link(tuple(edge.reversed() for edge in link.edges), replace(asked, links=()))
            terms = true.links[0].node.terms
            node = replace(link.node, links=(*link.node.links, back))
            node = Node(terms) if link.inside else node  # A step inside a place cannot be taken backwards.
        self.blank = replace(self.blank, sparql=sparql.write(Query(node)))
        values = [Value(term if isinstance(term, str) else term.value, self.speaker.label(term)) for term in terms]
        return self._answered(values, literals.kind_of(terms[0]), lambda each: each.describer.claim(true).text)

    def _select(self, node: Node, terms: Sequence[Term]) -> Answer:
        self._learn(node, terms[:MOST_LABELLED])
        if not node.order:
            terms = sorted(terms, key=self._prominence)
        values, terms = self._valued(node, terms)
        # Texts come in several languages, of which the sentence gives only the asker's.
        said = [term for term in terms if isinstance(term, str) or term.language[:2] in ("", self.language)] or terms
        if self.interpretation.asks == "where":
            said = [*said, *self._country(node, terms)]
        frame, years = age.of(self.knowledge, node, terms) if self.interpretation.asks_age else ("", 0)

        def words(sentences: Sentences) -> str:
            clause = sentences.select(node, said)
            return (
                sentences.speaker.say(frame, clause=clause, years=sentences.speaker.number(years)) if frame else clause
            )

        if fault := self.interpretation.unit_fault:
            return self._lacking(lambda speaker: speaker.say(fault, clause=words(Sentences(speaker))))
        return self._answered(values, literals.kind_of(terms[0]), words)

    def _framed(self, frame: Frame, node: Node, terms: Sequence[Term]) -> Answer:
        self.knowledge.learn([*qualifiers.named_in(frame), *terms[:MOST_LABELLED]])
        if not terms:
            return self._lacking(lambda speaker: qualifiers.framed(speaker, frame, ()))
        values, said = self._valued(node, sorted(terms, key=self._prominence))
        kind = literals.kind_of(terms[0])
        return self._answered(values, kind, lambda sentences: qualifiers.framed(sentences.speaker, frame, said))

    def _valued(self, node: Node, terms: Sequence[Term]) -> tuple[list[Value], Sequence[Term]]:
        """The values as the graph has them, and the terms as they are said."""
        said, properties = qualifiers.refined(self.knowledge, node, terms), properties_of(node)
        if self.knowledge.is_in_one_unit(properties) and not self.knowledge.wanted_unit:
            properties = []  # Programs read such a label as the bare figure. The sentence has the unit.
        values = [
            Value(term if isinstance(term, str) else term.value, self.speaker.label(shown, properties))
            for term, shown in zip(terms, said, strict=True)
        ]
        return list(dict.fromkeys(values)), said

    def _country(self, node: Node, places: Sequence[Term]) -> Sequence[Term]:
        """The country of the town that says where one thing is."""
        town, link = places[0], node.links[0] if len(node.links) == 1 else None
        if len(places) > 1 or not isinstance(town, str) or not link or len(link.node.terms) != 1:
            return ()
        if "settlement" not in self.knowledge.kinds(town) or not is_whereabouts(link.edges[0]):
            return ()
        edges = [Edge(iri) for iri in dbpedia.CONTAINED_IN[:1] if iri in self.knowledge.schema.properties]
        countries = self.knowledge.members(values_of(Node((town,)), edges)) if edges else ()
        self.knowledge.learn(countries)
        return countries if len(countries) == 1 else ()

    def _prominence(self, term: Term) -> tuple[int, float, str]:
        """The best known things first, then literals in their natural order."""
        if isinstance(term, str):
            return -1 - self.knowledge.popularity(term), 0, term
        return int(term.language[:2] not in ("", self.language)), literals.number(term) or 0, term.value

    def _count(self, node: Node, result: Sequence[Term]) -> Answer:
        total = result[0] if result and isinstance(result[0], Literal) else Literal("0")
        if not (count := int(literals.number(total) or 0)):
            return self._nothing(node)
        self._learn(node, ())
        value = Value(total.value, self.speaker.number(count))
        return self._answered([value], "number", lambda sentences: sentences.count(node, count))

    def _describe(self, terms: Sequence[Term]) -> Answer:
        iri = str(terms[0])
        portrait = description.portrait(self.knowledge, iri, self.language)
        if not description.describe(self.speaker, portrait):
            name = self.speaker.label(iri)
            return self._lacking(lambda speaker: declines.message(self.language, "no description", name=name))
        values = [Value(str(term), self.speaker.label(term)) for term in terms]
        answer = self._answered(values, "resource", lambda sentences: description.describe(sentences.speaker, portrait))
        return replace(answer, card=description.card(self.speaker, portrait))

    def _nothing(self, node: Node) -> Answer:
        self.knowledge.learn(iris_in(node))
        return self._lacking(lambda speaker: declines.nothing_found(speaker, node))

    def _decline(self) -> Answer:
        self.knowledge.learn(declines.recognised(self.interpretation))

        def words(speaker: Speaker) -> str:
            return declines.decline(speaker, self.interpretation, starter=self.starter)

        if self.interpretation.verdict in ("unknown_name", "unknown_property"):
            return self._lacking(words)
        return replace(self._worded(words), status="not_understood")

    def _learn(self, node: Node, terms: Sequence[Term]) -> None:
        """Fetch every label that the sentence needs, in one batch."""
        between = self.knowledge.members(inner)[:1] if (inner := middle(node)) else ()
        self.knowledge.learn([*iris_in(node), *between, *terms])

    def _worded(self, words: Callable[[Speaker], str]) -> Answer:
        voice = Speaker(self.knowledge, self.language, spoken=True)
        text, spoken = (self._guess(each) + sentence(words(each)) for each in (self.speaker, voice))
        return replace(self.blank, text=text, spoken=spoken)

    def _guess(self, speaker: Speaker) -> str:
        if not self.guessed:
            return ""
        names = speaker.grammar.listed([speaker.term(term, whole=True) for term in self.guessed])
        return declines.message(self.language, "guessed", names=names) + " "

    def _lacking(self, words: Callable[[Speaker], str]) -> Answer:
        answer = self._worded(words)
        return (
            replace(answer, text=f"{answer.text} {declines.message(self.language, 'starter')}")
            if self.starter
            else answer
        )

    def _answered(self, values: Sequence[Value], kind: AnswerType, words: Callable[[Sentences], str]) -> Answer:
        answer = self._worded(lambda speaker: words(Sentences(speaker, partial=self.starter)))
        if self.interpretation.unexplained and self.interpretation.verdict == "understood":
            answer = replace(answer, text=f"{answer.text} {declines.passed_over(self.interpretation)}")
        if self.interpretation.undated:
            answer = replace(answer, text=f"{answer.text} {declines.message(self.language, 'undated')}")
        return replace(answer, status="answered", type=kind, values=tuple(values))
