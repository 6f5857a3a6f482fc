"""Learns an endpoint's vocabulary. A whole-graph count is tried once; every other query is bounded."""

from __future__ import annotations

import contextlib
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace

from qa_core.errors import GraphUnavailableError
from qa_core.graph import vocabulary
from qa_core.graph.endpoint import queries
from qa_core.graph.endpoint.client import Client, integer, text
from qa_core.graph.index.naming import Text
from qa_core.graph.index.roles import Role, role_of
from qa_core.graph.index.survey import ClassSets, term_labels
from qa_core.graph.literals import kind_of
from qa_core.graph.profiles import dbpedia, wikibase
from qa_core.graph.query import Kind, Literal
from qa_core.graph.schema import Class, Property, Schema
from qa_core.graph.vocabulary import RDFS, SUBCLASS_OF, XSD, is_metaclass

SERVERS_OWN = "http://www.openlinksw.com/"
"""Virtuoso shows its own settings beside the user's graph."""
PATIENCE = 4
"""How many time-outs a step of the first opening may take."""

_FIRST_FACTS = 100_000
_TERMS_AT_ONCE = 400
_DEEPEST_CLASS = 12
_WORDING = (*vocabulary.LABELS, *vocabulary.ALIASES, *vocabulary.DESCRIPTIONS)


@dataclass(slots=True)
class _Definition:
    texts: list[Text] = field(default_factory=list)
    links: defaultdict[str, set[str]] = field(default_factory=lambda: defaultdict(set))


def survey(client: Client, *, vast: bool) -> tuple[Schema, bool]:
    """The properties and classes as far as they are declared, and whether their counts are the whole graph's."""
    properties, counted = _usage(client, of_classes=False, vast=vast)
    classes, _ = _usage(client, of_classes=True, vast=not counted)
    classes = {iri: n for iri, n in classes.items() if not (is_metaclass(iri) or dbpedia.is_category(iri))}
    defined = _define(client, [*properties, *classes])
    for _ in range(_DEEPEST_CLASS):
        parents = {iri: definition.links[SUBCLASS_OF] for iri, definition in defined.items()}
        if not (above := [iri for iri in ClassSets(parents).closure(classes) if iri not in defined]):
            break
        defined |= _define(client, above)
    schema = Schema({}, _classes(classes, defined, ClassSets(parents)), complete=False)
    return replace(schema, properties=_properties(properties, defined, schema)), counted


def _usage(client: Client, *, of_classes: bool, vast: bool) -> tuple[dict[str, int], bool]:
    def counts(*requests: str, patience: int = 1) -> dict[str, int]:
        rows = client.select_all(requests, patience)
        found = {text(row.get("x")): max(integer(row.get("n")), 1) for row in rows if isinstance(row.get("x"), str)}
        return {iri: count for iri, count in found.items() if not iri.startswith((SERVERS_OWN, vocabulary.BLANK))}

    if not vast:
        with contextlib.suppress(GraphUnavailableError):
            return counts(queries.usage(of_classes)), True
    return counts(queries.declared(of_classes), queries.usage(of_classes, _FIRST_FACTS), patience=PATIENCE), False


def _define(client: Client, iris: Sequence[str]) -> dict[str, _Definition]:
    defined = {iri: _Definition() for iri in iris}
    requests = [queries.definitions(batch, _WORDING) for batch in queries.batches(list(defined), _TERMS_AT_ONCE)]
    for row in client.select_all(requests, PATIENCE):
        definition, predicate, value = defined.get(text(row.get("s"))), text(row.get("p")), row.get("o")
        if definition and isinstance(value, Literal):
            definition.texts.append(as_text(predicate, value))
        elif definition and value:
            definition.links[predicate].add(text(value))
    return defined


def as_text(predicate: str, value: Literal) -> Text:
    language = "" if value.language == wikibase.ANY_LANGUAGE else value.language.partition("-")[0]
    return role_of(predicate), predicate, " ".join(value.value.split()), language


def _labels(iri: str, definition: _Definition) -> dict[str, tuple[str, ...]]:
    return {language: tuple(texts) for language, texts in term_labels(iri, sorted(definition.texts)).items()}


def _classes(counts: Mapping[str, int], defined: Mapping[str, _Definition], tree: ClassSets) -> dict[str, Class]:
    below: defaultdict[str, list[str]] = defaultdict(list)
    for stated in sorted(counts):
        for iri in tree.closure([stated]):
            below[iri].append(stated)
    classes = {}
    for iri, subclasses in sorted(below.items()):
        # DBpedia states each thing's superclasses itself. Another graph may leave them to be inferred.
        implied_by = () if iri.startswith(dbpedia.ONTOLOGY) else tuple(other for other in subclasses if other != iri)
        count = max(counts[other] for other in subclasses)
        labels = _labels(iri, defined.get(iri, _Definition()))
        classes[iri] = Class(iri, labels, count, tree.closure([iri]) - {iri}, implied_by)
    return classes


def _properties(counts: Mapping[str, int], defined: Mapping[str, _Definition], schema: Schema) -> dict[str, Property]:
    """What the ontology declares stands for each property's use, until it is profiled."""
    properties = {}
    for iri, count in sorted(counts.items()):
        definition = defined[iri]
        comments = {language: comment for role, _, comment, language in definition.texts if role is Role.DESCRIPTION}
        domain, range_ = (definition.links[RDFS + end] for end in ("domain", "range"))
        kinds: dict[Kind, float] = {_declared_kind(target): 1.0 for target in sorted(range_)[:1]}
        ends = (dict.fromkeys(closure(schema, end) & schema.classes.keys(), 1.0) for end in (domain, range_))
        properties[iri] = Property(iri, _labels(iri, definition), comments, count, kinds, *ends)
    return properties


def with_properties(client: Client, schema: Schema, iris: Iterable[str]) -> Schema:
    """The schema, with those of these properties that the survey missed."""
    missed = dict.fromkeys((iri for iri in iris if iri not in schema.properties), 0)
    return replace(
        schema, properties={**schema.properties, **_properties(missed, _define(client, list(missed)), schema)}
    )


def _declared_kind(target: str) -> Kind:
    is_datatype = target.startswith((XSD, dbpedia.DATATYPE)) or is_metaclass(target)
    return kind_of(Literal("" if is_metaclass(target) else "0", target)) if is_datatype else "resource"


def closure(schema: Schema, classes: Iterable[str]) -> frozenset[str]:
    """These classes and those above them, without the ones that say nothing."""
    stated = set(classes) - vocabulary.TRIVIAL_CLASSES
    known = stated.intersection(schema.classes)
    return frozenset((known if schema.site else stated).union(*(schema.classes[iri].ancestors for iri in known)))
