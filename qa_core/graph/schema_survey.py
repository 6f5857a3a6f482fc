"""Builds the schema graph of a graph with a small vocabulary, from its schema and a look at each property's values."""

from __future__ import annotations

import re
from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from itertools import permutations

from qa_core import lang
from qa_core.graph import literals, sparql
from qa_core.graph.protocol import Graph, Sample
from qa_core.graph.query import Edge, Kind, Link, Literal, Node, Term
from qa_core.graph.schema import Property, Schema
from qa_core.graph.schema_graph import Attribute, Join, SchemaGraph, Vertex, narrowest
from qa_core.graph.vocabulary import OWL, RDF, RDFS, RDFS_COMMENT, RDFS_LABEL, SHEETS, is_metaclass
from qa_core.text import fold, iri_words, local_name

MOST_PROPERTIES = 600
"""A larger vocabulary has too many ways to join two classes for an unsaid one to be guessed."""
_TEXTS, _OTHERS = 4000, 300
"""How many facts of a property are looked at."""
_PROPERTIES_AT_ONCE = 25
_NEARLY_ALL = 0.97
_MOSTLY = 0.85
_SOME = 0.02
_FEW = 5
_KEYS = tuple(lang.data("", "labels")["keys"])

Values = Mapping[Term, int]


def is_small(schema: Schema) -> bool:
    """A Wikibase never is: its statements and its classes are not where a table would look for them."""
    return schema.complete and not schema.site and len(schema.properties) <= MOST_PROPERTIES


def survey(graph: Graph) -> SchemaGraph:
    schema = graph.schema
    classes = [record for iri, record in schema.classes.items() if record.count and not is_metaclass(iri)]
    nodes = [Node(classes=(record.iri, *record.implied_by)) for record in classes]
    typed = {
        record.iri: Vertex(record.iri, node, record.count, record.ancestors, legible=_is_legible(sample))
        for record, node, sample in zip(classes, nodes, graph.sample(nodes), strict=True)
    }
    records = [record for iri, record in schema.properties.items() if _states_facts(iri)]
    values = _values(graph, records)
    owners = {record.iri: _ends(record.domain, typed) for record in records}
    targets = {record.iri: _ends(record.range, typed) for record in records}

    # Blank nodes and other things with no class are known by the property that leads to them.
    untyped = [record for record in records if record.kind == "resource" and not targets[record.iri]]
    reached = [Node(links=(Link((Edge(record.iri, inverse=True),), Node()),)) for record in untyped]
    vertices = list(typed.values())
    for record, edges in zip(untyped, graph.edges(reached), strict=True):
        onward = [edge.property for edge in edges if not edge.inverse and edge.property in owners]
        if {*onward} - {RDFS_LABEL}:
            vertices.append(Vertex(record.iri, Node(), record.count, typed=False))
            targets[record.iri] = vertices[-1:]
            for iri in onward:
                owners[iri] = [*owners[iri], vertices[-1]]
    if orphans := [record for record in records if not owners[record.iri] and record.iri != RDFS_LABEL]:
        vertices.append(Vertex("", Node(), max(record.count for record in orphans), typed=False))
        owners |= dict.fromkeys((record.iri for record in orphans), vertices[-1:])

    attributes, joins = [Attribute(vertex) for vertex in vertices], []
    for record in records:
        seen = values[record.iri]
        for owner in owners[record.iri]:
            facts = record.count * record.domain.get(owner.iri, 1.0)
            if ends := targets[record.iri]:
                to_one, from_one = facts <= owner.count + 0.5, len(seen) == sum(seen.values())
                joins += [Join(owner, Edge(record.iri), far, to_one, from_one) for far in ends]
            elif seen:
                attributes.append(_attribute(owner, record, seen, facts / owner.count))
    return SchemaGraph(vertices, attributes, [*joins, *_shared_keys(attributes, joins)])


def _shared_keys(attributes: Sequence[Attribute], joins: Sequence[Join]) -> Iterator[Join]:
    """The foreign keys that were never declared: a column that holds the values of another table's of that name."""
    joined = {frozenset((join.near, join.far)) for join in joins}
    linked = {(join.near, _words(join.edge.property)[-2:]) for join in joins}
    by_name: dict[tuple[str, ...], list[Attribute]] = defaultdict(list)
    for attribute in attributes:
        by_name[_words(attribute.property)].append(attribute)
    for name, namesakes in by_name.items():
        for one, key in permutations(namesakes, 2) if name else ():
            pair = frozenset((one.owner, key.owner))
            is_new = one.property != key.property and pair not in joined and (one.owner, name[-2:]) not in linked
            is_only_way = not pair <= frozenset().union(*joined) and not one.unique and len(one.values) > _FEW
            is_likely = _is_a_key(name, one, key) or (is_only_way and len(name) == 1)
            if (
                is_new
                and is_likely
                and (not key.listed or len({*one.values} & {*key.values}) >= _MOSTLY * len(one.values))
            ):
                joined.add(pair)
                yield Join(one.owner, Edge(one.property), key.owner, key.unique, one.unique, Edge(key.property, True))


def _is_a_key(name: Sequence[str], one: Attribute, key: Attribute) -> bool:
    """As "customer id" is of the customers. A bare "id" is every table's own."""
    is_named = len(name) > 1 and any(word.startswith(name[0]) for word in _words(key.owner.iri))
    return key.unique and (is_named or (not one.unique and name[-1].endswith(_KEYS) and name[0] not in _KEYS))


def _words(iri: str) -> tuple[str, ...]:
    return tuple(fold(iri_words(iri)).split())


def _is_legible(sample: Sample | None) -> bool:
    names = [local_name(str(term)) for term in sample.terms] if sample else []
    return sum(bool(re.search(r"[=\d]", name)) for name in names) < len(names) / 2


def _states_facts(iri: str) -> bool:
    return iri in {RDFS_LABEL, RDFS_COMMENT, RDF + "value"} or not iri.startswith((RDF, RDFS, OWL))


def _ends(shares: Mapping[str, float], typed: Mapping[str, Vertex]) -> list[Vertex]:
    """The one class that holds a property's subjects, or its objects, or else the few that do together."""
    present = [typed[iri] for iri, share in shares.items() if iri in typed and share >= _SOME]
    if whole := [vertex for vertex in present if shares[vertex.iri] >= _NEARLY_ALL]:
        lowest = narrowest(whole)
        return [lowest, *(vertex for vertex in whole if not vertex.is_akin(lowest))]
    return [vertex for vertex in present if not any(other.iri in vertex.ancestors for other in present)]


def _values(graph: Graph, records: Sequence[Property]) -> Mapping[str, Values]:
    found: dict[str, Counter[Term]] = defaultdict(Counter)
    for start in range(0, len(records), _PROPERTIES_AT_ONCE):
        batch = records[start : start + _PROPERTIES_AT_ONCE]
        limits = [(record.iri, _TEXTS if record.kind == "text" else _OTHERS) for record in batch]
        for row in graph.select(sparql.value_counts(limits)):
            index, count = (row[name] for name in ("property", "count"))
            assert isinstance(index, Literal) and isinstance(count, Literal)
            found[batch[int(index.value)].iri][row["value"]] += int(count.value)
    return found


def _attribute(owner: Vertex, record: Property, seen: Values, coverage: float) -> Attribute:
    texts = [term for term in seen if isinstance(term, Literal) and term.value]
    numbers = [number for term in texts if (number := literals.number(term)) is not None]
    years = list(_years(texts))
    kind: Kind = record.kind
    # A sheet leaves "1.234" as text when it may be a thousand, and it must then not be compared.
    is_in_doubt = record.iri.startswith(SHEETS) and any("." in term.value for term in texts)
    if kind == "text" and texts and not is_in_doubt:
        kind = (
            "number" if len(numbers) >= _MOSTLY * len(texts) else "date" if len(years) >= _MOSTLY * len(texts) else kind
        )
    types = literals.NUMBER_TYPES if kind == "number" else literals.DATE_TYPES
    loose = kind in {"number", "date"} and (
        record.kinds.get(kind, 0) < 1 or any(t.datatype not in types for t in texts)
    )
    spread = numbers if kind == "number" else years if kind == "date" else []
    facts = sum(seen.values())
    return Attribute(
        owner,
        record.iri,
        kind,
        loose=loose or (kind == "date" and len({term.datatype for term in texts}) > 1),
        coverage=coverage,
        unique=len(seen) == facts,
        values=tuple(sorted(seen, key=str)),
        listed=facts >= record.count,
        languages=frozenset(term.language.partition("-")[0] for term in texts if term.language),
        range=(min(spread), max(spread)) if spread else None,
    )


def _years(texts: Sequence[Literal]) -> Iterator[float]:
    for term in texts:
        day = term._replace(value=term.value.partition(" ")[0])
        if (parts := literals.date_parts(day)) and (parts[1] or term.datatype in literals.DATE_TYPES):
            yield parts[0]
