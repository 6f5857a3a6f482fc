"""A graph's properties and classes, as they are used in it."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, NamedTuple

from qa_core.graph.profiles import dbpedia
from qa_core.graph.query import Kind, Literal
from qa_core.text import iri_words

if TYPE_CHECKING:
    from qa_core.graph.profiles.wikibase import Site


@dataclass(frozen=True, slots=True)
class Property:
    iri: str
    labels: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    """By language, best first; "" holds labels with no language, and the IRI's own words."""
    comments: Mapping[str, str] = field(default_factory=dict)
    count: int = 0
    kinds: Mapping[Kind, float] = field(default_factory=dict)
    """The share of its objects that are of each kind."""
    domain: Mapping[str, float] = field(default_factory=dict)
    """The share of its facts whose subject is in each class, superclasses included."""
    range: Mapping[str, float] = field(default_factory=dict)
    """The same for its objects."""

    @property
    def kind(self) -> Kind:
        return max(self.kinds, key=self.kinds.__getitem__, default="resource")


@dataclass(frozen=True, slots=True)
class Class:
    iri: str
    labels: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    count: int = 0
    ancestors: frozenset[str] = frozenset()
    implied_by: tuple[str, ...] = ()
    """Subclasses whose members are not all stated to be in this class: a query must list them beside it."""


class Truth(NamedTuple):
    """How a property that holds a yes or a no spells each."""

    yes: tuple[Literal, ...]
    no: tuple[Literal, ...]
    """Empty if it only ever says yes."""


@dataclass(frozen=True, slots=True)
class Definition:
    """A property whose facts a load has changed, in SPARQL over the facts as they were stated."""

    path: str
    tests: tuple[str, ...] = ()
    """Filters on the path's two ends, `$s` and `$o`."""
    steps: str = ""
    """Patterns that go on from the path's end, `$t`, and that bind what `value` needs."""
    value: str = ""
    """The expression that gives the object, if that is not the path's end itself."""


@dataclass(frozen=True, slots=True)
class Traits:
    """What a load finds out about some properties, by their IRIs."""

    units: Mapping[str, str] = field(default_factory=dict)
    truths: Mapping[str, Truth] = field(default_factory=dict)
    definitions: Mapping[str, Definition] = field(default_factory=dict)
    converted: Mapping[str, Mapping[str, str]] = field(default_factory=dict)
    """The unit that some values were stated in, where that is not their property's."""
    spellings: Mapping[str, Mapping[str, str]] = field(default_factory=dict)
    """The strings that some numbers and dates were read from."""


@dataclass(frozen=True, slots=True)
class Schema:
    properties: Mapping[str, Property]
    classes: Mapping[str, Class]
    complete: bool = True
    """False when an endpoint is too large for every property's domain and range to be measured."""
    site: Site | None = None
    """The Wikibase that the graph is, if it is one."""
    traits: Traits = Traits()
    empty_classes: Mapping[str, Class] = field(default_factory=dict)
    """The classes in the hierarchy that have no member."""
    distant: bool = False
    """Whether each look at the graph costs a round trip."""

    def class_of(self, iri: str) -> Class | None:
        return self.classes.get(iri) or self.empty_classes.get(iri)

    def unit(self, iri: str) -> str:
        """The unit of a property's values, or ""."""
        return self.traits.units.get(iri) or dbpedia.unit(iri) or ""

    def property(self, iri: str) -> Property:
        """A property's record, made from its IRI when an endpoint's survey missed it."""
        return self.properties.get(iri) or Property(iri, {"": (iri_words(iri).lower(),)})
