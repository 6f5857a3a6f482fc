"""What the index does differently for a Wikibase, whose classes and property labels are not where RDF has them."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import islice
from typing import Any

import pyoxigraph as ox

from qa_core.graph import vocabulary
from qa_core.graph.index.staging import StagedNode, Staging
from qa_core.graph.profiles import wikibase
from qa_core.graph.profiles.wikibase import Site
from qa_core.text import spell_out

_BATCH = 20_000
_WORDING = (vocabulary.RDFS_LABEL, vocabulary.SKOS + "altLabel", "http://schema.org/description")


def stage_site(store: ox.Store, staging: Staging) -> None:
    """If the store holds a Wikibase, tell the index in RDF's usual terms what it says. The store is left as it is."""
    direct = {quad.subject: quad.object.value for quad in _facts(store, None, wikibase.DIRECT_CLAIM)}
    names = {iri: [q.object.value for q in _facts(store, node, vocabulary.RDFS_LABEL)] for node, iri in direct.items()}
    site = staging.site = Site.recognise(names)
    if site:
        restated = _restated(store, site, {node: iri for node, iri in direct.items() if iri in staging.properties})
        while batch := list(islice(restated, _BATCH)):
            staging.add(batch)
        # Only people have surnames, and their class is told by its words.
        labels = (quad for iri in staging.classes for quad in _facts(store, ox.NamedNode(iri), vocabulary.RDFS_LABEL))
        spell_out({quad.subject.value: quad.object.value for quad in labels if _language(quad.object) == "en"})


def as_item(site: Site, node: StagedNode) -> StagedNode:
    """The node with only the classes that are items, and with its labels for every language as ones with none."""
    notes = [(number, text, "" if tag == wikibase.ANY_LANGUAGE else tag) for number, text, tag in node.notes]
    return node._replace(types=[iri for iri in node.types if site.is_item(iri)], notes=notes)


def _language(term: Any) -> str | None:
    return term.language if isinstance(term, ox.Literal) else None


def _facts(store: ox.Store, subject: Any, predicate: str) -> Iterator[Any]:
    return store.quads_for_pattern(subject, ox.NamedNode(predicate), None)


def _restated(store: ox.Store, site: Site, direct: dict[Any, str]) -> Iterator[ox.Triple]:
    for node, iri in direct.items():
        for predicate in _WORDING:
            yield from (ox.Triple(ox.NamedNode(iri), q.predicate, q.object) for q in _facts(store, node, predicate))
    usual = dict.fromkeys(site.typing, vocabulary.RDF_TYPE)
    usual |= dict.fromkeys(site.having("wdt", "subclass of"), vocabulary.SUBCLASS_OF)
    for own, other in usual.items():
        restating = ox.NamedNode(other)
        facts = (quad for quad in _facts(store, None, own) if site.is_item(quad.object.value))
        yield from (ox.Triple(quad.subject, restating, quad.object) for quad in facts)
