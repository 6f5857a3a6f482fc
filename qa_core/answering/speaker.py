"""Names things and lists them, in one language, to be read or to be heard."""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

from qa_core import lang
from qa_core.answering import quantities
from qa_core.answering.agreement import Phrase, grammar_of
from qa_core.answering.knowledge import Knowledge
from qa_core.answering.nouns import Noun
from qa_core.answering.nouns import noun as noun_for
from qa_core.answering.proper_names import name_phrase, unqualified
from qa_core.answering.property_words import Relation, relation, translated_kind
from qa_core.graph.query import Edge, Literal, Term
from qa_core.text import fold


def named(count: int, *, spoken: bool = False) -> int:
    """How many of an answer's values its sentence names: all of a short list, and the first of a long one."""
    whole, first = (5, 3) if spoken else (10, 5)
    return count if count <= whole else first


class Speaker:
    def __init__(self, knowledge: Knowledge, language: str, *, spoken: bool = False) -> None:
        self.knowledge = knowledge
        self.language = language
        self.spoken = spoken
        self.grammar = grammar_of(language)
        self.replies: Mapping[str, Any] = lang.data(language, "replies")
        self.general: Mapping[str, Any] = self.replies["general"]

    def say(self, key: str, **slots: Phrase | str | None) -> str:
        return self.grammar.fill(self.replies["answers"][key], **slots)

    def relation(self, edge: Edge, kinds: frozenset[str] = frozenset()) -> Relation:
        words = relation(self.knowledge.schema, edge.property, self.language, kinds)
        own = self.knowledge.nouns.get(edge.property)
        return replace(words, noun=noun_for(own, self.language), label=own) if own else words

    def name(self, words: Relation, *, plural: bool = False) -> str:
        """A property's name without an article."""
        return self.grammar.quoted(words.label) if words.quoted else words.noun.inflected(plural)

    def number(self, value: float) -> str:
        return quantities.number_text(value, self.language, spoken=self.spoken)

    def counted(self, count: int, noun: Noun) -> str:
        if count == 1:
            return self.grammar.determined("one", noun.singular, noun.gender)
        return f"{self.number(count)} {noun.plural}"

    def term(
        self, term: Term, properties: Sequence[str] = (), *, qualified: bool = True, whole: bool = False
    ) -> Phrase:
        """A name keeps its bracket when `qualified`, to show which thing of that name was understood.

        It loses it all the same where no namesake competes, unless it is wanted `whole`.
        """
        if isinstance(term, Literal):
            term, own = self.knowledge.as_stated(term, properties)
            wanted = self.knowledge.wanted_unit if properties else ""
            return quantities.literal_phrase(
                term, properties, self.language, spoken=self.spoken, own=own, wanted=wanted
            )
        label, code = self.knowledge.label(term, self.language)
        if self.spoken or not qualified or (term in self.knowledge.plain and not whole):
            label = unqualified(label)
        elif code == "en" != self.language and label != (name := unqualified(label)):
            kind = label[len(name) + 2 : -1]
            label = f"{name} ({translated_kind(kind, self.language) or kind})"
        return name_phrase(label, self.knowledge.kinds(term), self.language, native=code in (self.language, ""))

    def label(self, term: Term, properties: Sequence[str] = ()) -> str:
        """A thing's label as the graph has it, or a literal as people write it."""
        if isinstance(term, str):
            return self.knowledge.label(term, self.language)[0]
        return self.bare(term, properties)

    def bare(self, term: Term, properties: Sequence[str] = ()) -> str:
        """A value as it stands after a colon: "French" for "French language"."""
        phrase = self.term(term, properties, qualified=False)
        return phrase.forms.get("alone", phrase.text)

    def gendered(self, phrase: Phrase, terms: Sequence[Term]) -> Phrase:
        """The phrase for one person, with the gender that the graph gives, where the language needs it."""
        if self.grammar.default_gender or phrase.gender or len(terms) != 1 or not isinstance(terms[0], str):
            return phrase
        return replace(phrase, gender=self.knowledge.gender(terms[0]))

    def values(self, terms: Sequence[Term], properties: Sequence[str] = (), conjunction: str = "standard") -> Phrase:
        """An answer's values: "A, B, C, D, E and 7 more"."""
        shown = terms[: named(len(terms), spoken=self.spoken)]
        parts = self._items(shown, properties)
        if rest := len(terms) - len(shown):
            more = self.say("more", count=self.number(rest))
            parts.append(Phrase(more, forms={"on": more, "number": more, "measure": more}))
        return self.grammar.listed(parts, conjunction)

    def places(self, terms: Sequence[Term]) -> Phrase:
        """One place, given with those that hold it: "Warsaw (Congress Poland, Russian Empire)"."""
        smallest, *others = sorted(terms, key=self.size)
        first = self.term(smallest, qualified=False)
        around = [
            name for name in dict.fromkeys(unqualified(self.label(term)) for term in others) if name not in first.text
        ]
        if self.spoken or not around:
            return first
        note = f" ({', '.join(around)})"
        return replace(first, text=first.text + note, forms={name: text + note for name, text in first.forms.items()})

    def size(self, term: Term) -> tuple[int, int]:
        """A key that puts a town before its region, and that before its country."""
        kinds = self.knowledge.kinds(term) if isinstance(term, str) else frozenset()
        rank = 2 if "country" in kinds else 0 if kinds & {"city", "town", "village"} else 1
        return rank, self.knowledge.popularity(term) if rank else -self.knowledge.popularity(term)

    def _items(self, terms: Sequence[Term], properties: Sequence[str]) -> list[Phrase]:
        """Each once. Namesakes keep their brackets, and a text that only repeats a name is left out."""
        names = Counter(fold(unqualified(self.label(term))) for term in terms if isinstance(term, str))
        items: dict[str, Phrase] = {}
        for term in terms:
            if isinstance(term, Literal) and (fold(term.value) in names or (len(terms) > 1 and not term.value.strip())):
                continue
            namesake = isinstance(term, str) and names[fold(unqualified(self.label(term)))] > 1
            phrase = self.term(term, properties, qualified=namesake)
            if len(terms) > 1 and "place" in phrase.kinds and ", " in phrase.text:
                phrase = _bracketed(phrase)
            items.setdefault(phrase.text, phrase)
        return list(items.values()) or [self.term(terms[0], properties)]


def _bracketed(place: Phrase) -> Phrase:
    """As "Dole (Jura)", since in a list "Dole, Jura" would be read as two places."""

    def change(text: str) -> str:
        name, _, around = text.partition(", ")
        return f"{name} ({around})"

    return replace(place, text=change(place.text), forms={name: change(text) for name, text in place.forms.items()})
