"""Words a query as a question, from `lang/<language>/examples.yml` and the grammar of the replies."""

from __future__ import annotations

from dataclasses import replace

from qa_core import lang
from qa_core.answering.agreement import Phrase, Templates, capitalised
from qa_core.answering.knowledge import Knowledge
from qa_core.answering.paraphrase import Describer
from qa_core.answering.speaker import Speaker
from qa_core.examples.topics import Fact
from qa_core.graph.query import Edge, Node


class Writer:
    def __init__(self, knowledge: Knowledge, language: str) -> None:
        # Spoken, because nobody types the bracket of "Dune (novel)".
        self._speaker = Speaker(knowledge, language, spoken=True)
        self._describer = Describer(self._speaker)
        self._words = lang.data(language, "examples")

    def fact(self, fact: Fact, node: Node) -> str | None:
        """The question for a node that is a property's values."""
        knowledge = self._speaker.knowledge
        words = self._speaker.relation(Edge(fact.property))
        owner = self._describer.phrase(node.links[0].node)
        if own := self._fill(self._words["properties"].get(words.label, ()), owner, x=owner):
            return own
        several, value = len(fact.values) > 1, fact.values[0]
        person = isinstance(value, str) and "person" in knowledge.kinds(value)
        asked = self._describer.things(node, "definite", plural=several)
        frame = ("who" if person else "what") + (" are" if several else " is")
        return self._ask(frame, replace(asked, gender=words.noun.gender), x=asked)

    def members(self, frame: str, node: Node) -> str | None:
        """A question on the members of a class that meet the node's conditions."""
        noun, kinds, _ = self._describer.head(Node(classes=node.classes))
        subject = Phrase(noun.plural, noun.gender, plural=True, kinds=kinds)
        predicates = self._describer.predicates.of(replace(node, classes=()), subject)
        said = self._describer.predicates.said(subject, predicates) if predicates else None
        return self._ask(frame, subject, things=subject, condition=said)

    def extreme(self, node: Node) -> str | None:
        asked = self._describer.phrase(node)
        return self._ask("who is" if "person" in asked.kinds else "what is", asked, x=asked)

    def description(self, thing: str) -> str | None:
        name = self._speaker.term(thing)
        return self._ask("who is" if "person" in name.kinds else "describe", name, x=name)

    def check(self, fact: Fact, node: Node) -> str | None:
        value = self._speaker.term(fact.values[0])
        return self._ask("check", value, value=value, x=self._describer.things(node, "definite", plural=False))

    def table(self, frame: str, class_iri: str, **facts: Fact) -> str | None:
        """A question on a whole class. Each fact gives a slot its property's noun, and the first the gender."""
        grammar, (noun, _, _) = self._speaker.grammar, self._describer.head(Node(classes=(class_iri,)))
        nouns = {slot: self._speaker.relation(Edge(fact.property)).noun for slot, fact in facts.items()}
        slots = {slot: each.singular for slot, each in nouns.items()}
        slots |= {
            f"the_{slot}": grammar.determined("definite", each.singular, each.gender) for slot, each in nouns.items()
        }
        slots |= {"things": noun.plural, "the_things": grammar.determined("definite", noun.plural, noun.gender, True)}
        return self._ask(frame, Phrase("", next(iter(nouns.values())).gender), thing=noun.singular, **slots)

    def _ask(self, frame: str, subject: Phrase, **slots: Phrase | str | None) -> str | None:
        return self._fill(self._words["questions"][frame], subject, **slots)

    def _fill(self, templates: Templates, subject: Phrase, **slots: Phrase | str | None) -> str | None:
        """None where a label had to be put in quotes for want of a noun: it is correct, and nobody would ask so."""
        grammar = self._speaker.grammar
        text = grammar.attempt(templates, subject, **slots)
        return capitalised(text) if text and grammar.quoted("")[0] not in text else None
