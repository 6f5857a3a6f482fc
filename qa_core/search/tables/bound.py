"""A grounding as things and cells, and the choices that are still open when its parts are put together."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from typing import TypeVar

from qa_core.graph.index.roles import Role, role_of
from qa_core.graph.query import Node
from qa_core.graph.schema_graph import Attribute, Vertex, narrowest
from qa_core.graph.table import Cell, Test, Thing
from qa_core.graph.vocabulary import RDF_TYPE
from qa_core.linking.labels import Labels
from qa_core.linking.tokens import Token
from qa_core.ranking import table_features as f
from qa_core.ranking.table_features import Evidence
from qa_core.search.tables.grounding import Grounding, Place
from qa_core.text import fold, iri_words

T = TypeVar("T")
_MOST_VARIANTS = 12


class SenselessError(Exception):
    """The parts cannot be put together this way."""


class Chooser:
    """Lets one plain function build every variant: it is run again for each way to answer its questions."""

    def __init__(self, answers: Sequence[int]) -> None:
        self.answers = list(answers)
        self.sizes: list[int] = []
        self.evidence: Evidence = ()

    def among(self, options: Sequence[tuple[T, Evidence]]) -> T:
        if not options:
            raise SenselessError
        turn = len(self.sizes)
        self.sizes.append(len(options))
        self.answers += [0] * (turn == len(self.answers))
        option, evidence = options[self.answers[turn]]
        self.evidence += evidence
        return option

    def whether(self, name: str, *signs: object) -> bool:
        """`signs` are what may speak for a yes."""
        evidence = f.CHOICE.of(name) + tuple(pair for sign in signs for pair in f.CHOICE.of(name, sign))
        return self.among([(False, ()), (True, evidence)])


def variants(build: Callable[[Chooser], T]) -> Iterator[tuple[T, Evidence]]:
    waiting: list[Sequence[int]] = [()]
    for _ in range(_MOST_VARIANTS):
        if not waiting:
            return
        given = waiting.pop(0)
        chooser = Chooser(given)
        with suppress(SenselessError):
            yield build(chooser), chooser.evidence
        for turn in range(len(given), len(chooser.sizes)):
            waiting += [[*chooser.answers[:turn], other] for other in range(1, chooser.sizes[turn])]


class Bound:
    def __init__(self, grounding: Grounding, labels: Labels) -> None:
        self.grounding, self.labels = grounding, labels
        self.parts, self.leads = grounding.shape.parts, grounding.shape.leads
        self.things: list[Thing] = []
        places = [place._replace(vertex=self._covering(index)) for index, place in enumerate(grounding.places)]
        for place in places:
            name = _name(place.vertex.iri)
            name += str(len(self.things) + 1) * any(thing.name == name for thing in self.things)
            parent, edge = (self.things[place.parent], place.join.edge) if place.join else (None, None)
            if place.join and place.join.then:
                parent, edge = Thing(f"{name}_key", Node(), parent, edge), place.join.then
            self.things.append(Thing(name, place.vertex.node, parent, edge))
        self._places = {thing.name: place for thing, place in zip(self.things, places, strict=True)}
        self._determined: dict[tuple[str, str], bool] = {}
        self._attributes: dict[Cell, Attribute] = {}

    def _covering(self, index: int) -> Vertex:
        """The class of a thing. If several are said of it, each is a condition, and it is of the one above them."""
        bindings = self.grounding.bindings.items()
        said = {each.choice.vertex for token, each in bindings if token.kind == "class" and each.place == index}
        above = (
            [vertex for vertex in self.labels.schema_graph.vertices if all(map(vertex.covers, said))]
            if len(said) > 1
            else []
        )
        return narrowest(above) if above else self.grounding.places[index].vertex

    def kind_test(self, token: Token) -> Test | None:
        """That a thing is of the class which a word names, when that is not true of it everywhere."""
        vertex, thing = self.grounding.bindings[token].choice.vertex, self.thing(token)
        if vertex.covers(self._places[thing.name].vertex) or not vertex.typed:
            return None
        return Test(Cell(thing, RDF_TYPE), "=", vertex.node.classes)

    def thing(self, token: Token) -> Thing:
        return self.things[self.grounding.bindings[token].place]

    def ends(self, token: Token) -> list[Thing]:
        binding = self.grounding.bindings[token]
        return [self.things[place] for place in (binding.place, binding.other) if place >= 0]

    def cell(self, token: Token) -> Cell:
        target = self.grounding.bindings[token].choice.target
        if not isinstance(target, Attribute):
            return Cell(self.thing(token))
        if token.number:  # Of a date, only the year or the month.
            return Cell(self.thing(token), target.property, "date", loose=True, digits=int(token.number))
        cell = self._cell(self.thing(token), target)
        return replace(cell, language="") if token.kind == "value" and cell.language else cell

    def _cell(self, thing: Thing, attribute: Attribute) -> Cell:
        if not attribute.property:
            return Cell(thing)
        cell = Cell(thing, attribute.property, attribute.kind, attribute.loose, attribute.coverage != 1)
        if attribute.coverage > 1 and len(languages := attribute.languages) > 1:
            asked = self.labels.vocabulary.language
            cell = replace(cell, language=asked if asked in languages else min(languages))
        self._attributes[cell] = attribute
        return cell

    def is_turned(self, token: Token | None) -> bool:
        return token is not None and self.grounding.bindings[token].choice.turned

    def sort_of(self, cell: Cell) -> str:
        return self.labels.sort_of(self._attributes[cell]) if cell in self._attributes else "itself"

    def is_unique(self, cell: Cell) -> bool:
        return self._attributes[cell].unique if cell in self._attributes else not cell.property

    def shown(self, cell: Cell) -> list[Cell]:
        """A thing that has no label stands as the values that name it."""
        if not cell.property:
            vertex = self._places[cell.thing.name].vertex
            return [self._cell(cell.thing, each) for each in self.labels.names(vertex)] or [cell]
        return [Cell(cell.thing) if role_of(cell.property) == Role.LABEL else cell]

    def referrer(self, thing: Thing) -> Thing | None:
        """What points to a thing, if only one kind of thing does: whoever has a skill."""
        leaving = self.labels.schema_graph.leaving[self._places[thing.name].vertex]
        joins = [join for join in leaving if join.edge.inverse and not join.to_one]
        if len(joins) != 1:
            return None
        found = Thing(f"{thing.name}_holder", joins[0].far.node, thing, joins[0].edge)
        self._places[found.name] = Place(joins[0].far, -1, joins[0])
        return found

    def behind(self, cell: Cell) -> list[Cell]:
        """The name of the thing that a foreign key points to, which tells a reader more than the key does."""
        attribute = self._attributes.get(cell)
        join = self.labels.twin(attribute) if attribute and attribute.coverage == 1 else None
        if join is None or cell.kind != "number" or not self.labels.is_named(join.far):
            return []
        thing = Thing(f"{cell.thing.name}_to_{_name(join.edge.property)}", join.far.node, cell.thing, join.edge)
        self._places[thing.name] = Place(join.far, -1, join)
        return self.shown(Cell(thing))

    def everything(self, thing: Thing) -> list[Cell]:
        attributes = self.labels.schema_graph.attributes_of(self._places[thing.name].vertex)
        return [self._cell(thing, each) for each in attributes if each.property]

    def determines(self, one: Thing, other: Thing) -> bool:
        """Whether each member of one thing is joined to a single member of the other."""
        if (one.name, other.name) not in self._determined:
            ups, downs = ({thing.name for thing in end.lineage()} & self._places.keys() for end in (one, other))
            joins = [(self._places[name].join, name in ups) for name in ups ^ downs]
            found = all(join and (join.from_one if is_up else join.to_one) for join, is_up in joins)
            self._determined[one.name, other.name] = found
        return self._determined[one.name, other.name]

    def fixes(self, key: Cell, cell: Cell) -> bool:
        """Whether a key leaves one value to a cell."""
        return key == cell or (self.is_unique(key) and self.determines(key.thing, cell.thing))


def _name(iri: str) -> str:
    """For a variable."""
    return "_".join(re.findall("[a-z]+", fold(iri_words(iri)))[-2:]) or "thing"
