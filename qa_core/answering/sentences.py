"""The sentence that gives a query's result, and restates the question as it was understood."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from qa_core import lang
from qa_core.answering import hierarchy, quantities
from qa_core.answering.agreement import Phrase
from qa_core.answering.knowledge import properties_of, values_of
from qa_core.answering.paraphrase import Describer, is_names
from qa_core.answering.property_words import class_noun, kind_noun
from qa_core.answering.speaker import Speaker, named
from qa_core.errors import GraphUnavailableError
from qa_core.graph import literals
from qa_core.graph.query import Edge, Link, Literal, Node, Order, Term
from qa_core.graph.vocabulary import RDF_TYPE
from qa_core.text import iri_words

_MOST_CORRECTIONS = 10
_MOST_NESTED = 3
"""More regions than this, with no town among them, lie side by side and not one in another."""


def _only_link(node: Node) -> Link | None:
    """The node's one condition, if it has no other but a class."""
    if len(node.links) == 1 and node == Node(classes=node.classes, links=node.links, excluded=node.excluded):
        link = node.links[0]
        return None if link.negated or link.count else link
    return None


def _is_particular(node: Node) -> bool:
    """Whether an unnamed node is likely to be one thing, as "the advisor of Marie Curie" is."""
    if node.order:
        return node.order.limit == 1
    return not node.terms and any(link.edges[0].inverse and is_names(link.node) for link in node.links)


def is_whereabouts(edge: Edge) -> bool:
    return iri_words(edge.property).lower() in lang.concepts()["whereabouts"]


def middle(node: Node) -> Node | None:
    """The unnamed thing in a chain of facts, which the answer will name."""
    link = _only_link(node)
    return link.node if link and link.edges[0].inverse and _is_particular(link.node) else None


class Sentences:
    """Each method gives a clause, with no capital and no full stop."""

    def __init__(self, speaker: Speaker, *, partial: bool = False) -> None:
        """`partial` says that the graph is only a sample, so that a list must not sound complete."""
        self.speaker = speaker
        self.grammar = speaker.grammar
        self.knowledge = speaker.knowledge
        self.describer = Describer(speaker)
        self.partial = partial

    def select(self, node: Node, values: Sequence[Term]) -> str:
        if hierarchy.is_about_classes(node):
            return hierarchy.kinds(self.speaker, node, values)
        if node.terms and len(node.links) == 1 and node.links[0].edges == (Edge(RDF_TYPE, inverse=True),):
            return self.describer.claim(replace(node.links[0].node, classes=(str(values[0]),))).text
        link = _only_link(node)
        if link and link.edges[0].inverse and (fact := self._fact(node, link, values)):
            return fact
        properties, node = properties_of(node), self.describer.classified(node, values)
        if node.order and node.order.limit > len(values):
            node = replace(node, order=replace(node.order, limit=len(values)))
        if joint := self._jointly(node, values):
            return joint
        if node.order or self.describer.role(node):
            listed = self.speaker.gendered(self.speaker.values(values, properties), values)
            if node.order and len(values) == 1:
                listed = self._measured(listed, values[0], node.order)
            return self._equation(node, listed, plural=len(values) > 1)
        return self.speaker.say(
            "list", clause=self.count(node, len(values)), values=self.speaker.values(values, properties)
        )

    def count(self, node: Node, count: int) -> str:
        if hierarchy.is_about_classes(node):
            return hierarchy.count(self.speaker, node, count)
        describer, link = self.describer, _only_link(node)
        if link and link.edges[0].inverse and link.node != Node():
            subject, words = self._subject(link.node), describer.relation(link, frozenset())
            if node.classes:
                noun = class_noun(self.knowledge.schema, node.classes[0], self.speaker.language)
                if text := self._clause(subject, words.says, x=self.speaker.counted(count, noun)):
                    return text
            if describer.role(node) and words.quoted:
                values = self.speaker.counted(count, kind_noun("value", self.speaker.language))
                return self.speaker.say("values of", subject=subject, values=values, name=self.speaker.name(words))
            if describer.role(node):
                templates = self.grammar.verb(self.speaker.general["counted"], subject)
                return f"{subject.text} {self.grammar.fill(templates, things=self.speaker.counted(count, words.noun))}"

        noun, kinds, role = describer.head(node)
        if noun == kind_noun("thing", self.speaker.language):  # "8 items are from Peru" says nothing of what they are.
            things = describer.things(node, "none", plural=count > 1).text.replace(noun.inflected(count > 1), "", 1)
            matches = self.speaker.counted(count, kind_noun("result", self.speaker.language))
            return self.speaker.say("known" if self.partial else "found", things=matches + things)
        subject = Phrase(self.speaker.counted(count, noun), noun.gender, True, kinds)
        predicates = describer.predicates.of(replace(node, classes=()), subject)
        if count > 1 and predicates and not (role or node.order or node.terms or self.partial):
            return f"{subject.text} {describer.predicates.said(subject, predicates)}"
        things = describer.things(node, "none" if count > 1 else "one", plural=count > 1).text
        things = f"{self.speaker.number(count)} {things}" if count > 1 else things
        return self.speaker.say("known" if self.partial else "found", things=things)

    def yes_or_no(self, node: Node, truth: bool) -> str:
        if hierarchy.is_about_classes(node):
            return hierarchy.whether(self.speaker, node, truth)
        if truth:
            if instance := self._instance(node):
                return self.speaker.say("yes", clause=instance)
            return self.speaker.say("yes", clause=self.describer.claim(node))
        if opposite := self._opposite(node):
            return self.speaker.say("no", clause=self.describer.claim(opposite))
        correction = self._correction(node)
        if correction and self._is_ruled_out(node.links[0]):
            return self.speaker.say("no", clause=correction)
        # A graph holds only some of what is true, so its silence is all that can be reported.
        return self.speaker.say(
            "otherwise" if correction else "unsupported",
            clause=self.describer.claim(node),
            fact=Phrase(correction or "", whole=True),
        )

    def _opposite(self, node: Node) -> Node | None:
        """The claim that a flag has its other value, if the graph makes it."""
        link = _only_link(replace(node, terms=()))
        flag = link and self.knowledge.schema.traits.truths.get(link.edges[0].property)
        if not link or not flag or not flag.no or link.node.terms not in flag:
            return None
        other = replace(node, links=(replace(link, node=Node(flag.no if link.node.terms == flag.yes else flag.yes)),))
        return other if self.knowledge.members(other) else None

    def _is_ruled_out(self, link: Link) -> bool:
        """Whether the value that the graph gives leaves no room for another, as a figure or a birthplace does."""
        is_figure = bool(link.node.bounds) or not any(isinstance(term, str) for term in link.node.terms)
        return is_figure or self.describer.relation(link, frozenset()).one

    def triple(self, subject: str, property_iri: str, value: Term) -> str:
        """One fact, with no claim that it is the subject's only one."""
        if property_iri == RDF_TYPE and isinstance(value, str):
            return self.describer.claim(Node((subject,), classes=(value,))).text
        link = Link((Edge(property_iri),), Node((value,)))
        words = self.describer.relation(link, self.knowledge.kinds(subject))
        if isinstance(value, str) and not words.says and not words.quoted:
            return self.describer.claim(
                Node((value,), links=(Link((Edge(property_iri, True),), Node((subject,))),))
            ).text
        if words.says or words.one:
            return self.select(values_of(Node((subject,)), link.edges), [value])
        return self.describer.claim(Node((subject,), links=(link,))).text

    def _fact(self, node: Node, link: Link, values: Sequence[Term]) -> str | None:
        """The values of one property: by its verb if it has one, or else by its noun."""
        words, properties = self.describer.relation(link, frozenset()), properties_of(node)
        single = bool(link.node.terms) or len(self._middle(link.node)) == 1
        if single and len(values) <= named(len(values)):
            kept = quantities.distinct([value for value in values if isinstance(value, Literal)], properties)
            # An infobox lists a wedding's date among the spouses.
            if any(isinstance(value, str) for value in values):
                kept = [value for value in kept if literals.kind_of(value) == "text"]
            values = [value for value in values if isinstance(value, str) or value in kept]
        kinds = {literals.kind_of(value) for value in values}
        conflicting = single and (kinds == {"number"} or (kinds == {"date"} and words.one))
        listed = self.speaker.values(values, properties, "or" if conflicting else "standard")
        subject = self._subject(link.node)

        is_one = words.one or (is_whereabouts(link.edges[0]) and len(values) == self._countries(values) + 1)
        nested = single and is_one and kinds == {"resource"} and 1 < len(values) <= named(len(values))
        nested = nested and (len(values) <= _MOST_NESTED or min(map(self.speaker.size, values))[0] == 0)
        places = nested and any("place" in self.knowledge.kinds(str(value)) for value in values)
        if single and (text := self._clause(subject, words.says, x=self.speaker.places(values) if places else listed)):
            return text
        listed = self.speaker.gendered(listed, values)
        agents = single and kinds == {"resource"} and len(values) <= named(len(values), spoken=self.speaker.spoken)
        if agents and (text := self._clause(listed, words.inverse, x=subject)):
            return text
        if not self.describer.role(node):
            return None
        if (
            words.quoted
            and link.node.terms
            and (text := self._clause(subject, self.speaker.general["quoted"], x=listed, name=self.speaker.name(words)))
        ):
            return text
        return self._equation(node, listed, plural=listed.plural and bool(listed.parts))

    def _countries(self, values: Sequence[Term]) -> int:
        return sum(isinstance(value, str) and "country" in self.knowledge.kinds(value) for value in values)

    def _jointly(self, node: Node, values: Sequence[Term]) -> str | None:
        """A few things with several roles, as the subject: "Ridley Scott directed Alien and Blade Runner"."""
        few = len(values) <= named(len(values), spoken=self.speaker.spoken)
        are_roles = len(node.links) > 1 and all(link.edges[0].inverse and is_names(link.node) for link in node.links)
        if not (few and are_roles and all(isinstance(value, str) for value in values)) or node.order:
            return None
        listed = self.speaker.gendered(self.speaker.values(values, properties_of(node)), values)
        predicates = self.describer.predicates.of(Node(links=node.links), listed)
        return f"{listed.text} {self.describer.predicates.said(listed, predicates)}"

    def _equation(self, node: Node, values: Phrase, *, plural: bool) -> str:
        """As in "the capital of France is Paris"."""
        woman = values.gender == "f" and "person" in values.kinds
        between = self._subject(inner) if (inner := middle(node)) and len(self._middle(inner)) == 1 else None
        subject = self.describer.things(node, "definite", plural=plural, woman=woman, owner=between)
        forms = (values.parts or (values,))[0].forms
        amount = "measure" in forms or ("number" in forms and "on" not in forms)
        return self.speaker.say("are" if plural else "amount" if amount else "is", subject=subject, values=values)

    def _clause(self, subject: Phrase, templates: Sequence[str], **slots: Phrase | str) -> str | None:
        text = self.grammar.attempt(self.grammar.verb(templates, subject), subject, **slots)
        return text and f"{subject.text} {text}"

    def _middle(self, node: Node) -> Sequence[Term]:
        return self.knowledge.members(node) if _is_particular(node) else ()

    def _subject(self, node: Node) -> Phrase:
        """The node as a subject, named as well as described when it is one thing in the middle of a chain."""
        members = self._middle(node)
        if len(members) != 1:
            return self.describer.things(node, "definite", plural=True) if members else self.describer.owner(node)
        name = self.speaker.gendered(self.speaker.term(members[0], qualified=False), members)
        role = self.describer.things(
            node, "definite", plural=False, woman=name.gender == "f" and "person" in name.kinds
        )
        return Phrase(
            self.grammar.fill(self.speaker.general["named"], name=name, role=role),
            name.gender,
            name.plural,
            name.kinds,
            whole=name.whole,
        )

    def _measured(self, name: Phrase, winner: Term, order: Order) -> Phrase:
        """A superlative's winner, with the figure that made it win."""
        if order.kind == "resource":
            return name
        found = self.knowledge.members(values_of(Node((winner,)), [order.edge]))
        figures = [value for value in found if isinstance(value, Literal) and literals.kind_of(value) == order.kind]
        if not figures:
            return name
        best = (max if order.descending else min)(figures, key=lambda value: (literals.number(value) or 0, value.value))
        value = self.speaker.label(best, [order.edge.property])
        if "number" in self.speaker.term(best, [order.edge.property]).forms and order.kind == "number":
            value = self.speaker.say("field", name=self.speaker.relation(order.edge, name.kinds).label, values=value)
        return replace(name, text=self.speaker.say("measured", name=name, value=value))

    def _instance(self, node: Node) -> str | None:
        """The values behind a yes: to ask whether someone has children is to want their names."""
        link = _only_link(replace(node, terms=()))
        if link and not node.terms and link.edges[0].inverse and is_names(link.node):
            return self._stated([node])
        if link and len(node.terms) == 1 and not node.classes and link.node == Node() and not link.edges[0].inverse:
            return self._stated([values_of(Node(node.terms), link.edges)])
        return None

    def _correction(self, node: Node) -> str | None:
        """What the graph says instead, when one fact was asked about."""
        link = _only_link(replace(node, terms=()))
        if not link or not node.terms or node.classes:
            return None
        asked, edges = Node(node.terms), link.edges
        if link.node.bounds and not edges[0].inverse:
            nodes = [values_of(asked, edges), *(b.limit for b in link.node.bounds if isinstance(b.limit, Node))]
        elif is_names(link.node):
            inverse = edges[0].inverse
            nodes = [Node(links=(link,)) if inverse else values_of(asked, edges)]
        else:
            return None
        return self._stated(nodes)

    def _stated(self, nodes: Sequence[Node]) -> str | None:
        """The members of these nodes, unless there are none or many."""
        results = [self.knowledge.members(each) for each in nodes]
        if not all(0 < len(values) <= _MOST_CORRECTIONS for values in results):
            return None
        try:
            self.knowledge.learn(value for values in results for value in values)
        except GraphUnavailableError:  # The yes or no itself is sure.
            return None
        return self.grammar.join([self.select(each, values) for each, values in zip(nodes, results, strict=True)])
