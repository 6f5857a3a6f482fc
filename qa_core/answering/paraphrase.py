"""A query tree in words: a node is a noun phrase, and each of its conditions a verb phrase."""

from __future__ import annotations

import typing
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from qa_core.answering.grammar import Phrase, Templates, UnsayableError, alternatives
from qa_core.answering.knowledge import Knowledge, iris_in
from qa_core.answering.limits import bounds_phrase
from qa_core.answering.nouns import Noun, for_a_woman
from qa_core.answering.relations import Relation, class_noun, kind_noun
from qa_core.answering.speaker import Speaker
from qa_core.graph.protocol import Graph
from qa_core.graph.query import Link, Node, Order, Query

Article = typing.Literal["definite", "indefinite", "one", "none"]

_BROAD_KINDS = ("person", "country", "place", "organisation", "work")
_USUAL = 0.8
"""The share of a property's facts from which a class goes without saying."""


@dataclass(frozen=True, slots=True)
class Predicate:
    """A verb phrase that has no subject yet."""

    templates: Sequence[str]
    slots: Mapping[str, Phrase | str | None]
    negated: bool = False
    short: Sequence[str] = ()


def paraphrase(graph: Graph, query: Query, language: str) -> str:
    """What a query asks for, as a noun phrase: "the capital of Georgia (U.S. state)"."""
    knowledge = Knowledge(graph)
    knowledge.learn(iris_in(query.node))
    return Describer(Speaker(knowledge, language)).query(query)


def properties_of(node: Node) -> list[str]:
    """The properties whose values are the node's members."""
    return [edge.property for link in node.links if not link.negated for edge in link.edges if edge.inverse]


def is_names(node: Node) -> bool:
    return bool(node.terms) and node == Node(node.terms)


class Describer:
    def __init__(self, speaker: Speaker) -> None:
        self.speaker = speaker
        self.grammar = speaker.grammar
        self.general = speaker.general
        self.knowledge = speaker.knowledge

    def query(self, query: Query) -> str:
        if query.form == "ask":
            return self.grammar.fill(self.general["whether"], clause=self.claim(query.node))
        if query.form == "count":
            return self.grammar.fill(self.general["number"], things=self.things(query.node, "none", plural=True))
        return self.phrase(query.node).text

    def phrase(self, node: Node, properties: Sequence[str] = (), article: Article = "definite") -> Phrase:
        """The node's members, in the number that they are likely to have."""
        if node.terms:
            names = [self.speaker.term(term, properties) for term in node.terms]
            return self.speaker.gendered(
                self.grammar.listed(list({n.text: n for n in names}.values()), "or"), node.terms
            )
        if node.bounds and not node.links:
            return bounds_phrase(self.speaker, node.bounds, properties, self.phrase)
        if node.order or self.role(node):
            return self.things(node, "definite", plural=bool(node.order and node.order.limit > 1))
        return self.things(node, article, plural=article == "definite")

    def things(self, node: Node, article: Article, *, plural: bool, woman: bool = False) -> Phrase:
        """A noun with all the node's conditions: "the scientists born in Warsaw who studied in Paris"."""
        noun, kinds, role = self.head(node)
        if woman:
            noun = for_a_woman(noun, self.speaker.language) or noun
        head = Phrase(noun.inflected(plural), noun.gender, plural, kinds)
        links = [link for link in node.links if link is not role]
        predicates = self.predicates(replace(node, links=tuple(links), classes=()), kinds)
        if role:
            owner = self.phrase(role.node, article="indefinite")
            rest = self.grammar.fill(self.general["of"], noun="", x=owner)
        else:
            rest, predicates = self._modifier(head, predicates)
        text = self._ordered(head, rest, node.order) if node.order else f"{head.text} {rest}".strip()
        if predicates:
            relative = self.general["relative person" if "person" in kinds else "relative"]
            text = self.grammar.fill(relative, head=text, predicates=self.said(head, predicates))
        if article != "none":
            text = self.grammar.determined(article, text, noun.gender, plural)
        # "Le conjoint de X" may be a woman, so a verb cannot agree with it.
        unsure = role and not plural and not woman and "person" in kinds and noun.gender != "f"
        return Phrase(text, None if unsure else noun.gender, plural, kinds)

    def role(self, node: Node) -> Link | None:
        """The link that names the node, as "capital" does in "the capital of France"."""
        for link in node.links:
            edge = link.edges[0]
            if edge.inverse and not link.negated and not link.count and link.node != Node():
                usual = self.knowledge.schema.property(edge.property).range
                if not node.classes or sum(usual.get(iri, 0) for iri in node.classes) >= _USUAL / 2:
                    return link
        return None

    def head(self, node: Node) -> tuple[Noun, frozenset[str], Link | None]:
        kinds, language = self.kinds(node), self.speaker.language
        if role := self.role(node):
            return self.relation(role, kinds).noun, kinds, role
        if node.classes:
            return class_noun(self.knowledge.schema, node.classes[0], language), kinds, None
        return kind_noun(next((kind for kind in _BROAD_KINDS if kind in kinds), "thing"), language), kinds, None

    def kinds(self, node: Node) -> frozenset[str]:
        """The words of the classes that the node's members are known, or very likely, to have."""
        if node.terms:
            return self.knowledge.kinds(node.terms[0]) if isinstance(node.terms[0], str) else frozenset()
        classes = list(node.classes[:1])
        for link in () if classes else node.links:
            record = self.knowledge.schema.property(link.edges[0].property)
            shares = record.range if link.edges[0].inverse else record.domain
            classes += [iri for iri, share in shares.items() if share >= _USUAL]
        return self.knowledge.class_kinds(classes)

    def relation(self, link: Link, kinds: frozenset[str]) -> Relation:
        """The words for a link of a node that has these kinds."""
        edge, other = link.edges[0], self.kinds(link.node)
        return self.speaker.relation(edge, other if edge.inverse else kinds | (other & {"category"}))

    def claim(self, node: Node) -> str:
        """The clause that is true if the node has members."""
        if node.terms:
            subject, rest = self.phrase(Node(node.terms)), replace(node, terms=())
        elif (role := self.role(node)) and (len(node.links) > 1 or node.bounds):
            subject = self.phrase(Node(links=(role,)))
            rest = replace(node, links=tuple(link for link in node.links if link is not role))
        elif role:
            subject, rest = (
                self.phrase(role.node),
                Node(links=(Link((role.edges[0].reversed(),), Node(classes=node.classes)),)),
            )
        else:
            subject, rest = None, node
        if subject and rest.order:
            return self.speaker.say("is", subject=subject, values=self.phrase(rest))
        if subject and (predicates := self.predicates(rest, subject.kinds, subject, properties_of(node))):
            return f"{subject.text} {self.said(subject, predicates)}"
        one, noun = (self.things(node, article, plural=False) for article in ("one", "none"))
        return self.speaker.say("exists", one=one, noun=noun)

    def predicates(
        self, node: Node, kinds: frozenset[str], subject: Phrase | None = None, properties: Sequence[str] = ()
    ) -> list[Predicate]:
        """Each of the node's conditions but its terms and its order."""
        general = self.general
        found = [self.membership(node.classes[0], subject or Phrase(""))] if node.classes else []
        found += [self.predicate(link, kinds, subject) for link in node.links]
        if node.same:
            first, second = (self.speaker.relation(edge, kinds).label for edge in node.same)
            found.append(Predicate([general["same"]], {"first": first, "second": second}))
        if node.bounds:
            limits = bounds_phrase(self.speaker, node.bounds, properties or properties_of(node), self.phrase)
            found.append(Predicate([general["is"]], {"x": limits}))
        # "The same time zone as Utah" leaves Utah out, which goes without saying.
        if excluded := [term for term in node.excluded if not any(term in part.terms for part in node.walk())]:
            found.append(Predicate([general["excluded"]], {"x": self.phrase(Node(tuple(excluded)))}))
        return found

    def membership(self, iri: str, subject: Phrase) -> Predicate:
        noun = class_noun(self.knowledge.schema, iri, self.speaker.language)
        nouns = self.grammar.determined("definite", noun.plural, noun.gender, plural=True)
        return Predicate(alternatives(self.general["member"]), {"noun": self._as(noun, subject), "nouns": nouns})

    def _as(self, noun: Noun, subject: Phrase, article: Article = "indefinite") -> str | None:
        """A noun as said of the subject, or None if that needs a person's gender and it is not known."""
        word: Noun | None = noun
        if "person" in subject.kinds and not self.grammar.default_gender and noun.gender != "f":
            feminine = for_a_woman(noun, self.speaker.language)
            word = noun if subject.gender == "m" or not feminine else feminine if subject.gender == "f" else None
        if word is None:
            return None
        return self.grammar.determined(article, word.inflected(subject.plural), word.gender, subject.plural)

    def predicate(self, link: Link, kinds: frozenset[str], subject: Phrase | None = None) -> Predicate:
        words, edge, general = self.relation(link, kinds), link.edges[0], self.general
        name, other = self.speaker.name(words), link.node
        some = self.grammar.determined("indefinite", words.noun.singular, words.noun.gender)
        if link.count:
            return self._counted(link, words)
        if other == Node() and not edge.inverse:
            template = general["none" if link.negated else "some"]
            return Predicate([template], {"name": words.noun.singular, "noun": some})
        if (rival := _rival(link)) is not None:
            bound = other.bounds[0]
            way = "more" if bound.operator == ">" else "less"
            specific = [general["equal"]] if bound.operator == "=" else [*getattr(words, way), general[way][bound.kind]]
            return Predicate(specific, {"x": self.phrase(rival), "name": name, "noun": some}, link.negated)

        x = self.phrase(other, [edge.property for edge in link.edges], "indefinite")
        if edge.inverse:
            article: Article = "definite" if words.one else "indefinite"
            noun = self._as(words.noun, subject or Phrase(""), article) or self._as(words.noun, Phrase(""), article)
            return Predicate([*words.inverse, general["inverse"]], {"x": x, "noun": noun}, link.negated)
        templates = [*words.says, *words.has, general["says"]]
        return Predicate(templates, {"x": x, "name": name}, link.negated, words.short)

    def _counted(self, link: Link, words: Relation) -> Predicate:
        """ "Has more than 2 official languages"."""
        assert link.count is not None
        amount = bounds_phrase(self.speaker, [link.count], (), self.phrase).text
        plural, inverse = link.count.limit != 1, link.edges[0].inverse
        if link.node == Node() and not inverse:
            things = f"{amount} {words.noun.inflected(plural)}"
            return Predicate([self.general["counted"]], {"things": things}, link.negated)
        x = Phrase(f"{amount} {self.things(link.node, 'none', plural=plural).text}")
        return replace(
            predicate := self.predicate(replace(link, count=None), frozenset()), slots={**predicate.slots, "x": x}
        )

    def said(self, subject: Phrase, predicates: Sequence[Predicate]) -> str:
        fill, verb = self.grammar.fill, self.grammar.verb
        return self.grammar.join(
            [fill(verb(p.templates, subject, negated=p.negated), subject, **p.slots) for p in predicates]
        )

    def _modifier(self, head: Phrase, predicates: list[Predicate]) -> tuple[str, list[Predicate]]:
        """The first condition that can follow the noun with no relative clause, and the others."""
        for predicate in predicates:
            templates = [*predicate.short, *self.grammar.reduced(predicate.templates[:1])]
            if not predicate.negated and (text := self.attempt(templates, head, **predicate.slots)):
                return text, [other for other in predicates if other is not predicate]
        return "", predicates

    def _ordered(self, head: Phrase, rest: str, order: Order) -> str:
        """ "Second highest mountain in Peru", "3 books with the most pages"."""
        words, replies = self.speaker.relation(order.edge, head.kinds), self.speaker.replies
        way = "most" if order.descending else "least"
        amount = f"{self.speaker.number(order.limit)} " if order.limit > 1 else ""
        ranks = ["", *replies["ranks"]]
        rank = ranks[order.offset] if order.offset < len(ranks) else replies["rank"].format(x=order.offset + 1)
        if order.kind != "resource" and (text := self.attempt(getattr(words, way), head, noun=head)):
            return " ".join(f"{amount}{rank} {text} {rest}".split())

        counted = order.counted or Node()
        if order.edge.inverse and not counted.classes:
            counted = replace(counted, classes=self._usual_subject(order))
        names = (
            self.things(counted, "none", plural=True).text
            if counted != Node() or order.edge.inverse
            else words.noun.plural
        )
        measure = Phrase(self.grammar.determined("definite", words.noun.singular, words.noun.gender), words.noun.gender)
        template = self.general[way].get(order.kind, self.general[way]["number"])
        extreme = self.grammar.fill(
            template, measure, rank=rank, name=self.speaker.name(words), names=names, noun=measure
        )
        return amount + self.grammar.fill(self.general["ordered"], noun=head, rest=rest, rank=rank, extreme=extreme)

    def _usual_subject(self, order: Order) -> tuple[str, ...]:
        """The narrowest class that most subjects of the property have."""
        schema = self.knowledge.schema
        usual = [iri for iri, share in schema.property(order.edge.property).domain.items() if share >= _USUAL]
        return tuple(sorted(usual, key=lambda iri: -len(self.knowledge.class_kinds([iri])))[:1])

    def attempt(self, templates: Templates, subject: Phrase, /, **slots: Phrase | str | None) -> str | None:
        try:
            return self.grammar.fill(templates, subject, **slots)
        except UnsayableError:
            return None


def _rival(link: Link) -> Node | None:
    """The thing that a link compares its node with, as Mont Blanc in "higher than Mont Blanc"."""
    bounds = link.node.bounds
    if len(bounds) != 1 or link.node != Node(bounds=bounds) or bounds[0].operator not in ("<", "=", ">"):
        return None
    limit = bounds[0].limit
    if isinstance(limit, Node) and len(limit.links) == 1 and limit.links[0].edges[0] == link.edges[0].reversed():
        return limit.links[0].node
    return None
