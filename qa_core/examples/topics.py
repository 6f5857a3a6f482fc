"""What a graph is about: its main classes, a few things of each, and the properties worth asking for."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import chain, zip_longest

from qa_core import lang
from qa_core.answering.knowledge import Knowledge
from qa_core.answering.property_words import relation
from qa_core.graph import vocabulary
from qa_core.graph.protocol import Graph
from qa_core.graph.query import Kind, Node, Term
from qa_core.text import fold

_CLASSES = 10
_THINGS_OF_A_CLASS = 4
_USES = 2
_YEAR = re.compile(r"(19|20)\d\d(\.0)?")
_NAMING = frozenset({vocabulary.RDF_TYPE, *vocabulary.LABELS, *vocabulary.ALIASES, *vocabulary.DESCRIPTIONS})


@dataclass(frozen=True, slots=True)
class Fact:
    subject: str
    class_iri: str
    property: str
    kind: Kind
    values: Sequence[Term]

    def is_amount(self) -> bool:
        """A number that is worth adding up, which a year is not."""
        value = self.values[0]
        return self.kind == "number" and not isinstance(value, str) and not _YEAR.fullmatch(value.value)


class Topics:
    def __init__(self, graph: Graph, language: str) -> None:
        self.graph, self.schema, self.language = graph, graph.schema, language
        self.knowledge = Knowledge(graph)
        self._words = lang.data(language, "examples")
        self._facts: dict[str, list[Fact]] = {}
        self._used: Counter[Term] = Counter()
        self._pairs: set[frozenset[Term]] = set()

    def is_new(self, about: Sequence[Term]) -> bool:
        return frozenset(about) not in self._pairs and all(self._used[term] < _USES for term in about)

    def use(self, about: Sequence[Term]) -> None:
        self._used.update(about)
        self._pairs.add(frozenset(about))

    def things(self) -> Iterator[tuple[str, str]]:
        """Each thing with its class, always the least used one next."""
        left = list(self._things)
        while left:
            left.remove(best := min(left, key=lambda thing: self._used[thing[0]] + self._used[thing[1]]))
            yield best

    def facts(self, *kinds: Kind) -> Iterator[Fact]:
        """The best fact of each thing, then the second best of each, and so on."""
        given: set[tuple[str, str]] = set()
        more = True
        while more:
            more = False
            for thing, class_iri in self.things():
                left = (f for f in self.facts_of(thing, class_iri) if (thing, f.property) not in given)
                wanted = [fact for fact in left if not kinds or fact.kind in kinds]
                if fact := min(wanted, key=lambda fact: self._used[fact.property], default=None):
                    given.add((thing, fact.property))
                    more = True
                    yield fact

    def facts_of(self, thing: str, class_iri: str) -> list[Fact]:
        """Those with a wording of their own first, then the commonest."""
        if thing not in self._facts:
            known = self.schema.properties
            found = [
                Fact(thing, class_iri, iri, known[iri].kind, values)
                for iri, values in self.graph.facts(thing).items()
                if iri in known and iri not in _NAMING and not self._is_dull(iri) and not self._names(thing, values)
            ]
            self.knowledge.learn(fact.values[0] for fact in found)
            self._facts[thing] = sorted(found, key=self._interest)
        return self._facts[thing]

    def is_named(self, term: Term) -> bool:
        """Whether people could call it something. A table's row has only its number."""
        label = self.knowledge.label(term, self.language)[0] if isinstance(term, str) else term.value
        return bool(re.fullmatch(r"[^\W\d_][^\d=_/@]{2,39}", label))

    def _names(self, thing: str, values: Sequence[Term]) -> bool:
        label = fold(self.knowledge.label(thing, self.language)[0])
        return any(not isinstance(value, str) and f" {fold(value.value)} " in f" {label} " for value in values)

    def _interest(self, fact: Fact) -> tuple[bool, bool, int, str]:
        words = relation(self.schema, fact.property, self.language)
        worded = words.label in self._words["properties"]
        return not (worded or words.one), words.quoted, -self.schema.property(fact.property).count, fact.property

    def _is_dull(self, iri: str) -> bool:
        return any(
            re.search(lang.data(language, "examples")["dull"], fold(relation(self.schema, iri, language).label))
            for language in lang.LANGUAGES
        )

    @cached_property
    def _things(self) -> list[tuple[str, str]]:
        things = self._famous() or self._sampled()
        classes = (self.knowledge.narrowest(self.knowledge.classes(thing)) for thing in things)
        return [(thing, class_iri) for thing, class_iri in zip(things, classes, strict=True) if class_iri]

    def _famous(self) -> list[str]:
        """A sample of an encyclopaedia holds things that nobody has heard of, so there we start from known names."""
        names = self._words["famous"]
        found = self.graph.find(names)
        things = [term for name in names for each in found.get(name, ())[:1] if isinstance(term := each.term, str)]
        self.knowledge.learn(things)
        return things if len(things) > len(names) / 2 else []

    def _sampled(self) -> list[str]:
        """The best connected of a few members of each main class, one class after another."""
        known = [each for each in self.schema.classes.values() if not vocabulary.is_metaclass(each.iri)]
        largest = sorted(known, key=lambda each: (-each.count, each.iri))[: 3 * _CLASSES]
        samples = self.graph.sample([Node(classes=(each.iri, *each.implied_by)) for each in largest])
        groups = [sorted(term for term in sample.terms if isinstance(term, str)) for sample in samples if sample]
        self.knowledge.learn(chain.from_iterable(groups))

        def worth(thing: str) -> tuple[bool, int]:
            return self.is_named(thing), self.knowledge.popularity(thing)

        best = [sorted(group, key=worth, reverse=True)[:_THINGS_OF_A_CLASS] for group in groups if group]
        best.sort(key=lambda group: not self.is_named(group[0]))
        return list(dict.fromkeys(thing for row in zip_longest(*best[:_CLASSES]) for thing in row if thing))
