"""What one answer has learned from the graph, so that its written and spoken forms ask only once."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence, Set
from functools import lru_cache

from qa_core import units
from qa_core.answering.proper_names import best_label, clean
from qa_core.errors import GraphUnavailableError
from qa_core.graph.profiles import dbpedia
from qa_core.graph.protocol import Graph, Resource
from qa_core.graph.query import Edge, Link, Literal, Node, Query, Term
from qa_core.graph.vocabulary import FOAF, TRIVIAL_CLASSES
from qa_core.linking.genders import gender_in
from qa_core.text import iri_words

_GENDER_PROPERTIES = (
    FOAF + "gender",
    "http://schema.org/gender",
    "https://schema.org/gender",
    dbpedia.ONTOLOGY + "gender",
)


@lru_cache(maxsize=4096)
def _kinds(classes: frozenset[str]) -> frozenset[str]:
    return frozenset(iri_words(iri).lower() for iri in classes)


def values_of(subject: Node, edges: Sequence[Edge]) -> Node:
    """The node that `edges` lead to from the subject."""
    return Node(links=(Link(tuple(edge.reversed() for edge in edges), subject),))


def properties_of(node: Node) -> list[str]:
    """The properties whose values are the node's members."""
    return [edge.property for link in node.links if not link.negated for edge in link.edges if edge.inverse]


def iris_in(node: Node) -> list[str]:
    named = [term for part in node.walk() for term in (*part.terms, *part.excluded) if isinstance(term, str)]
    return named + [
        iri for part in node.walk() if part.order and part.order.counted for iri in iris_in(part.order.counted)
    ]


class Knowledge:
    def __init__(self, graph: Graph) -> None:
        self.graph = graph
        self.schema = graph.schema
        self.nouns: Mapping[str, str] = {}
        """The asker's own nouns for some properties, which are narrower than their labels."""
        self.plain: Set[Term] = frozenset()
        """The things whose names need no bracket."""
        self.wanted_unit = ""
        self._resources: dict[str, Resource | None] = {}
        self._members: dict[Node, Sequence[Term]] = {}

    def learn(self, terms: Iterable[Term]) -> None:
        """Fetch in one batch the labels and classes that are not yet known."""
        if missing := [term for term in dict.fromkeys(terms) if isinstance(term, str) and term not in self._resources]:
            found = self.graph.resources(missing)
            self._resources.update({iri: found.get(iri) for iri in missing})

    def label(self, iri: str, language: str) -> tuple[str, str]:
        """The label and its language. A thing that has none, or was not fetched, is named by its IRI's words."""
        resource = self._resources.get(iri)
        return (resource and best_label(resource.labels, language)) or (clean(dbpedia.title(iri)) or "?", "en")

    def unit(self, properties: Iterable[str]) -> str:
        """The unit that the graph itself gives to these properties' values."""
        return next(filter(None, map(self.schema.traits.units.get, properties)), "")

    def is_in_one_unit(self, properties: Sequence[str]) -> bool:
        """Whether the graph gives them a unit, and states every value in it."""
        return bool(self.unit(properties)) and not any(map(self.schema.traits.converted.get, properties))

    def as_stated(self, term: Literal, properties: Sequence[str]) -> tuple[Literal, str]:
        """A value with its unit, back in the one that its owner gave if a load converted it."""
        unit = self.unit(properties)
        for name in properties:
            if stated := self.schema.traits.converted.get(name, {}).get(term.value):
                return term._replace(value=repr(units.convert(float(term.value), unit, stated))), stated
        return term, unit

    def description(self, iri: str, language: str) -> str:
        """The few words by which a Wikibase tells a thing from its namesakes, if it has some in this language."""
        resource = self._resources.get(iri)
        return clean(resource.descriptions.get(language, "")) if resource else ""

    def classes(self, iri: str) -> frozenset[str]:
        resource = self._resources.get(iri)
        return resource.classes if resource else frozenset()

    def popularity(self, term: Term) -> int:
        resource = self._resources.get(term) if isinstance(term, str) else None
        return resource.popularity if resource else 0

    def kinds(self, iri: str) -> frozenset[str]:
        """The words of a thing's classes."""
        return frozenset({"category"}) if dbpedia.is_category(iri) else _kinds(self.classes(iri))

    def class_kinds(self, classes: Iterable[str]) -> frozenset[str]:
        """The words of these classes and of those above them."""
        known = self.schema.classes
        return _kinds(frozenset().union(*({iri, *(known[iri].ancestors if iri in known else ())} for iri in classes)))

    def narrowest(self, iris: frozenset[str]) -> str | None:
        """The most telling of a thing's classes."""
        known = self.schema.classes
        classes = [known[iri] for iri in iris - TRIVIAL_CLASSES if iri in known and not dbpedia.is_category(iri)]
        above = frozenset().union(*(each.ancestors - {each.iri} for each in classes))
        leaves = [each for each in classes if each.iri not in above]
        return max(leaves, key=lambda each: (len(each.ancestors), each.count, each.iri)).iri if leaves else None

    def members(self, node: Node) -> Sequence[Term]:
        """A node's members, for a detail that the answer can do without: none if the graph fails."""
        if node not in self._members:
            try:
                found = self.graph.run(Query(node))
            except GraphUnavailableError:
                found = ()
            self._members[node] = () if isinstance(found, bool) else found
        return self._members[node]

    def gender(self, iri: str) -> str | None:
        """A person's gender, if the graph states it. It is never guessed from a name."""
        edges = [Edge(name) for name in _GENDER_PROPERTIES if name in self.schema.properties]
        if not edges or "person" not in self.kinds(iri):
            return None
        stated = self.members(values_of(Node((iri,)), edges))
        return gender_in(stated)
