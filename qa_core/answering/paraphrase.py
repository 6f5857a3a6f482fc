"""A query tree in words: a node is a noun phrase, or the clause that it has members."""

from __future__ import annotations

import typing
from collections.abc import Sequence
from dataclasses import replace

from qa_core.answering.agreement import Phrase
from qa_core.answering.knowledge import Knowledge, iris_in, properties_of
from qa_core.answering.limits import bounds_phrase
from qa_core.answering.nouns import Noun, for_a_woman
from qa_core.answering.predicates import Predicate, Predicates
from qa_core.answering.property_words import Relation, class_noun, kind_noun
from qa_core.answering.speaker import Speaker
from qa_core.graph.protocol import Graph
from qa_core.graph.query import Edge, Link, Node, Order, Query, Term
from qa_core.text import iri_words

Article = typing.Literal["definite", "indefinite", "one", "none"]

_BROAD_KINDS = ("person", "country", "place", "organisation", "work")
_USUAL = 0.8
"""The share of a property's facts from which a class goes without saying."""


def paraphrase(graph: Graph, query: Query, language: str) -> str:
    """What a query asks for, as a noun phrase: "the capital of Georgia (U.S. state)"."""
    knowledge = Knowledge(graph)
    knowledge.learn(iris_in(query.node))
    return Describer(Speaker(knowledge, language)).query(query)


def is_names(node: Node) -> bool:
    return bool(node.terms) and node == Node(node.terms)


class Describer:
    def __init__(self, speaker: Speaker) -> None:
        self.speaker = speaker
        self.grammar = speaker.grammar
        self.general = speaker.general
        self.knowledge = speaker.knowledge
        self.predicates = Predicates(self)

    def query(self, query: Query) -> str:
        if query.form == "ask":
            return self.grammar.fill(self.general["whether"], clause=self.claim(query.node))
        if query.form == "count":
            return self.grammar.fill(self.general["number"], things=self.things(query.node, "none", plural=True))
        return self.phrase(query.node).text

    def phrase(self, node: Node, properties: Sequence[str] = (), article: Article = "definite") -> Phrase:
        """The node's members, in the number that they are likely to have."""
        if is_names(node):
            names = {phrase.text: phrase for phrase in (self.speaker.term(term, properties) for term in node.terms)}
            return self.speaker.gendered(self.grammar.listed(list(names.values()), "or"), node.terms)
        if len(node.terms) == 1:  # Its other conditions only told it from its namesakes.
            return self.phrase(Node(node.terms), properties)
        if node.bounds and not (node.links or node.terms):
            return bounds_phrase(self.speaker, node.bounds, properties, self.phrase)
        if node.order:
            return self.things(node, "definite", plural=node.order.limit > 1)
        if role := self.role(node):
            return self.things(node, "definite", plural=self.relation(role, frozenset()).many)
        return self.things(node, article, plural=article == "definite")

    def things(
        self, node: Node, article: Article, *, plural: bool, woman: bool = False, owner: Phrase | None = None
    ) -> Phrase:
        """A noun with all the node's conditions: "the scientists born in Warsaw who studied in Paris".

        `owner` replaces the words for the other end of the node's role: France in "the capital of France".
        """
        noun, kinds, role = self.head(node)
        if woman:
            noun = for_a_woman(noun, self.speaker.language) or noun
        head = Phrase(noun.inflected(plural), noun.gender, plural, kinds)
        others = tuple(link for link in node.links if link is not role)
        predicates = self.predicates.of(replace(node, links=others, classes=()), head, properties_of(node))
        if role:
            rest = self.grammar.fill(self.general["of"], x=owner or self.owner(role.node))
        else:
            rest, predicates = self._modifier(head, predicates)
        if node.terms:
            among = self.grammar.listed([self.speaker.term(term) for term in node.terms])
            rest = f"{rest} {self.grammar.fill(self.general['among'], x=among)}".strip()
        text = self._ordered(head, rest, node.order) if node.order else f"{head.text} {rest}".strip()
        if predicates:
            relative = self.general["relative person" if "person" in kinds else "relative"]
            text = self.grammar.fill(relative, head=text, predicates=self.predicates.said(head, predicates))
        if article != "none":
            text = self.grammar.determined(article, text, noun.gender, plural)
        # "Le conjoint de X" may be a woman, so a verb cannot agree with it.
        unsure = role and not plural and not woman and "person" in kinds and noun.gender != "f"
        return Phrase(text, None if unsure else noun.gender, plural, kinds)

    def owner(self, node: Node) -> Phrase:
        """The node as what its values are taken of: those of Peru or Chile are those of Peru and of Chile."""
        phrase = self.phrase(node)
        return self.grammar.listed(phrase.parts) if is_names(node) and phrase.parts else phrase

    def role(self, node: Node) -> Link | None:
        """The link that names the node, as "capital" does in "the capital of France"."""
        for link in node.links:
            edge = link.edges[0]
            if edge.inverse and not link.negated and not link.count and link.node != Node():
                usual = self.knowledge.schema.property(edge.property).range
                implied = sum(usual.get(iri, 0) for iri in node.classes) >= _USUAL / 2
                if implied or not node.classes or self.relation(link, frozenset()).one:
                    return link
        return None

    def head(self, node: Node) -> tuple[Noun, frozenset[str], Link | None]:
        """The node's noun, the words of its classes, and the link that the noun stands for, if any."""
        kinds, language = self.kinds(node), self.speaker.language
        if role := self.role(node):
            return self.relation(role, kinds).noun, kinds, role
        if node.classes:
            return class_noun(self.knowledge.schema, node.classes[0], language), kinds, None
        if node.order and node.order.edge.inverse:
            return self.speaker.relation(node.order.edge).noun, kinds, None
        return kind_noun(next((kind for kind in _BROAD_KINDS if kind in kinds), "thing"), language), kinds, None

    def classified(self, node: Node, members: Sequence[Term]) -> Node:
        """The node with the class that these members share, if it would otherwise have no noun."""
        if node.classes or self.role(node) or not self.kinds(node).isdisjoint(_BROAD_KINDS):
            return node
        shared = frozenset.intersection(*(self.knowledge.classes(str(member)) for member in members))
        broad = (iri for kind in _BROAD_KINDS for iri in sorted(shared) if iri_words(iri).lower() == kind)
        found = next(broad, None) or self.knowledge.narrowest(shared)
        return replace(node, classes=(found,)) if found else node

    def kinds(self, node: Node) -> frozenset[str]:
        """The words of the classes that the node's members are known, or very likely, to have."""
        if node.terms:
            return self.knowledge.kinds(node.terms[0]) if isinstance(node.terms[0], str) else frozenset()
        edges = [link.edges[0] for link in node.links] + ([node.order.edge] if node.order else [])
        return self.knowledge.class_kinds(node.classes[:1] or [iri for edge in edges for iri in self._usual(edge)])

    def _usual(self, edge: Edge) -> list[str]:
        """The classes of nearly all the things that this edge leaves."""
        record = self.knowledge.schema.property(edge.property)
        return [iri for iri, share in (record.range if edge.inverse else record.domain).items() if share >= _USUAL]

    def relation(self, link: Link, kinds: frozenset[str]) -> Relation:
        """The words for a link of a node that has these kinds."""
        edge, other = link.edges[0], self.kinds(link.node)
        return self.speaker.relation(edge, other if edge.inverse else kinds | (other & {"category"}))

    def claim(self, node: Node) -> Phrase:
        """The clause that is true if the node has members."""
        subject, rest = self._split(self._forwards(node))
        if subject and rest.order:
            text = self.speaker.say("is", subject=subject, values=self.phrase(rest))
        elif subject and (predicates := self.predicates.of(rest, subject, properties_of(node))):
            text = f"{subject.text} {self.predicates.said(subject, predicates)}"
        else:
            one, noun = (self.things(node, article, plural=False) for article in ("one", "none"))
            text = self.speaker.say("exists", one=one, noun=noun)
        return Phrase(text, whole=True)

    def _forwards(self, node: Node) -> Node:
        """A fact between two names, from its subject, when the property has no noun to say it backwards with."""
        link = node.links[0] if len(node.links) == 1 and node == Node(node.terms, links=node.links) else None
        if not (link and node.terms and is_names(link.node) and link == Link(link.edges[:1], link.node)):
            return node
        words = self.relation(link, frozenset())
        if not link.edges[0].inverse or not words.quoted or words.inverse:
            return node
        return replace(link.node, links=(Link((link.edges[0].reversed(),), Node(node.terms)),))

    def _split(self, node: Node) -> tuple[Phrase | None, Node]:
        """What a claim is about, and the conditions that it puts on that."""
        if node.terms:
            return self.phrase(Node(node.terms)), replace(node, terms=())
        role = self.role(node)
        if role is None or node.order:
            return None, node
        rest = replace(node, links=tuple(link for link in node.links if link is not role))
        if rest != Node():
            return self.phrase(Node(links=(role,))), rest
        return self.phrase(role.node), Node(links=(Link((role.edges[0].reversed(),), Node()),))

    def _modifier(self, head: Phrase, predicates: list[Predicate]) -> tuple[str, list[Predicate]]:
        """The first condition that can follow the noun with no relative clause, and the others."""
        for predicate in predicates:
            templates = [*predicate.short, *self.grammar.reduced(predicate.templates[:1])]
            alone = not any(predicate.shares_verb_with(other) for other in predicates if other is not predicate)
            if alone and not predicate.negated and (text := self.grammar.attempt(templates, head, **predicate.slots)):
                return text, [other for other in predicates if other is not predicate]
        return "", predicates

    def _ordered(self, head: Phrase, rest: str, order: Order) -> str:
        """As in "second highest mountain in Peru" and "3 books with the most pages"."""
        words, replies = self.speaker.relation(order.edge, head.kinds), self.speaker.replies
        way = "most" if order.descending else "least"
        amount = f"{self.speaker.number(order.limit)} " if order.limit > 1 else ""
        ranks = ["", *replies["ranks"]]
        rank = ranks[order.offset] if order.offset < len(ranks) else replies["rank"].format(x=order.offset + 1)
        if order.kind != "resource" and (text := self.grammar.attempt(getattr(words, way), head, noun=head)):
            return " ".join(f"{amount}{rank} {text} {rest}".split())

        names = words.noun.plural
        if order.counted and order.counted != Node():
            names = self.things(order.counted, "none", plural=True).text
        elif order.edge.inverse:
            names = self.head(Node(links=(Link((order.edge.reversed(),), Node()),)))[0].plural
        measure = Phrase(self.grammar.determined("definite", words.noun.singular, words.noun.gender), words.noun.gender)
        template = self.general[way].get(order.kind, self.general[way]["number"])
        name = self.speaker.name(words)
        extreme = self.grammar.fill(template, measure, rank=rank, name=name, names=names, noun=measure)
        return amount + self.grammar.fill(self.general["ordered"], noun=head, rest=rest, rank=rank, extreme=extreme)
