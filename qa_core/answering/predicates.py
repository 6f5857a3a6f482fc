"""A node's conditions as verb phrases: "was born in Warsaw", "has more than 2 official languages"."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING

from qa_core.answering.agreement import Phrase, alternatives
from qa_core.answering.knowledge import properties_of
from qa_core.answering.limits import bounds_phrase
from qa_core.answering.nouns import Noun, for_a_woman
from qa_core.answering.property_words import Relation, class_noun
from qa_core.graph.query import Bound, Link, Node

if TYPE_CHECKING:
    from qa_core.answering.paraphrase import Describer

_OBJECT = "{x"
_NAMED = re.compile(r"\{(name|noun|same)")
"""In a verb that holds its property's name, the same template is not the same verb."""


@dataclass(frozen=True, slots=True)
class Predicate:
    """A verb phrase that has no subject yet."""

    templates: Sequence[str]
    slots: Mapping[str, Phrase | str | None]
    negated: bool = False
    short: Sequence[str] = ()

    def shares_verb_with(self, other: Predicate) -> bool:
        mine, theirs = (each.templates[0] for each in (self, other))
        if self.negated or other.negated or _NAMED.search(mine + theirs) or _OBJECT not in mine:
            return False
        return mine.partition(_OBJECT)[0] == theirs.partition(_OBJECT)[0]


class Predicates:
    """The describer words the other end of each condition, which may have conditions of its own."""

    def __init__(self, describer: Describer) -> None:
        self.describer = describer
        self.speaker = describer.speaker
        self.grammar = describer.speaker.grammar
        self.general = describer.speaker.general

    def of(self, node: Node, subject: Phrase, properties: Sequence[str] = ()) -> list[Predicate]:
        """The node's classes, links and bounds. `properties` give the bounds their unit."""
        general, phrase = self.general, self.describer.phrase
        found = [self.membership(node.classes[0], subject)] if node.classes else []
        found += [self._link(link, subject) for link in node.links]
        if node.same:
            first, second = (self.speaker.relation(edge, subject.kinds).label for edge in node.same)
            found.append(Predicate([general["same"]], {"first": first, "second": second}))
        if node.bounds:
            limits = bounds_phrase(self.speaker, node.bounds, properties or properties_of(node), phrase)
            found.append(Predicate([general["is"]], {"x": limits}))
        return found

    def said(self, subject: Phrase, predicates: Sequence[Predicate]) -> str:
        """The predicates in agreement with their subject, with a verb said once: "wrote Carrie and Misery"."""
        texts = []
        for at, predicate in enumerate(predicates):
            templates = self.grammar.verb(predicate.templates, subject, negated=predicate.negated)
            if at and predicate.shares_verb_with(predicates[at - 1]):
                templates.insert(0, "".join(templates[0].partition(_OBJECT)[1:]))
            texts.append(self.grammar.fill(templates, subject, **predicate.slots))
        return self.grammar.join(texts)

    def membership(self, iri: str, subject: Phrase, *, past: bool = False) -> Predicate:
        language = self.speaker.language
        noun = class_noun(self.speaker.knowledge.schema, iri, language)
        feminine = for_a_woman(noun, language)
        slots = {
            "noun": self._as(noun, subject, "indefinite"),
            "epicene": noun.inflected(subject.plural) if feminine and feminine.singular == noun.singular else None,
            "nouns": self.grammar.determined("definite", noun.plural, noun.gender, plural=True),
        }
        return Predicate(alternatives(self.general["past member" if past else "member"]), slots)

    def _as(self, noun: Noun, subject: Phrase, article: str) -> str | None:
        """A noun as said of the subject, or None if that needs a person's gender and it is not known."""
        feminine = for_a_woman(noun, self.speaker.language)
        if "person" in subject.kinds and feminine and feminine != noun and subject.gender != "m":
            if subject.gender is None:
                return None
            noun = feminine
        return self.grammar.determined(article, noun.inflected(subject.plural), noun.gender, subject.plural)

    def _link(self, link: Link, subject: Phrase) -> Predicate:
        words, edge, general = self.describer.relation(link, subject.kinds), link.edges[0], self.general
        name, other = self.speaker.name(words), link.node
        some = Phrase(self.grammar.determined("indefinite", words.noun.singular, words.noun.gender), words.noun.gender)
        flag = self.speaker.knowledge.schema.traits.truths.get(edge.property)
        if flag and other.terms and other.terms in flag:
            return self._flag(words.label, negated=link.negated != (other.terms == flag.no))
        if link.count:
            return self._counted(link, link.count, words, subject)
        if other == Node() and not edge.inverse:
            return Predicate([general["none" if link.negated else "some"]], {"name": words.noun.singular, "noun": some})
        scale = "date" if other.bounds and other.bounds[0].kind == "date" else "number"
        if (rival := _rival(link)) is not None:
            way = {">": "more", "<": "less"}.get(other.bounds[0].operator) if other.bounds else None
            templates = [*getattr(words, way), general[way][scale]] if way else [general["equal"]]
            same = self.grammar.determined(
                "definite", f"{general['same word']} {words.noun.singular}", words.noun.gender
            )
            return Predicate(templates, {"x": self.describer.phrase(rival), "name": name, "same": same}, link.negated)

        x = self.describer.phrase(other, [edge.property for edge in link.edges], "indefinite")
        if edge.inverse:
            article = "definite" if words.one else "indefinite"
            # Of a person whose gender is not known, a role is said in the masculine, as a job's title is.
            noun = self._as(words.noun, subject, article) or self._as(words.noun, replace(subject, gender="m"), article)
            return Predicate([*words.inverse, general["inverse"]], {"x": x, "noun": noun}, link.negated)
        fallback = general["says person" if "person" in subject.kinds else "says"]
        if other.bounds and not other.links:
            fallback = general["bounded"][scale]
        slots: dict[str, Phrase | str] = {"x": x, "name": name, "noun": some}
        return Predicate([*words.says, *words.has, fallback], slots, link.negated, words.short)

    def _flag(self, label: str, *, negated: bool) -> Predicate:
        """A label that is an adjective or a verb phrase is said as it is, and any other is quoted."""
        for pattern, template in self.speaker.replies["flags"]:
            if match := re.fullmatch(pattern, label):
                return Predicate([template, self.general["is"]], {"x": match[1]}, negated)
        return Predicate([self.general["marked"]], {"x": self.grammar.quoted(label)}, negated)

    def _counted(self, link: Link, count: Bound, words: Relation, subject: Phrase) -> Predicate:
        amount = bounds_phrase(self.speaker, [count], (), self.describer.phrase).text
        plural = count.limit != 1
        if link.node == Node() and not link.edges[0].inverse:
            things = f"{amount} {words.noun.inflected(plural)}"
            return Predicate([self.general["counted"]], {"things": things}, link.negated)
        x = Phrase(f"{amount} {self.describer.things(link.node, 'none', plural=plural).text}")
        predicate = self._link(replace(link, count=None), subject)
        return replace(predicate, slots={**predicate.slots, "x": x})


def _rival(link: Link) -> Node | None:
    """The thing that a link compares its node with, as Mont Blanc in "higher than Mont Blanc" or "as high as" it."""
    bounds = link.node.bounds
    compared = len(bounds) == 1 and link.node == Node(bounds=bounds) and bounds[0].operator in ("<", "=", ">")
    value = bounds[0].limit if compared else link.node
    if (
        link.edges[0].inverse
        or not isinstance(value, Node)
        or len(value.links) != 1
        or value != Node(links=value.links)
    ):
        return None
    return value.links[0].node if value.links[0].edges[0] == link.edges[0].reversed() else None
