"""Learns a Wikibase's vocabulary. Wikidata has millions of classes, so it is known by those that its main facts use."""

from __future__ import annotations

import contextlib
from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace

from qa_core.errors import GraphUnavailableError
from qa_core.graph.endpoint import queries, site_queries
from qa_core.graph.endpoint.client import Client, integer, text
from qa_core.graph.endpoint.sampling import PATIENCE, as_text
from qa_core.graph.index.naming import Text
from qa_core.graph.index.survey import ClassSets, term_labels
from qa_core.graph.profiles import wikibase
from qa_core.graph.profiles.wikibase import Site
from qa_core.graph.query import Kind, Literal
from qa_core.graph.schema import Class, Property, Schema
from qa_core.text import local_name

_KINDS: Mapping[str, Kind] = {"WikibaseItem": "resource", "Time": "date", "Quantity": "number", "Url": "resource"}
_TERMS_AT_ONCE = 400
_PROPERTIES_AT_ONCE = 25
_FIRST_FACTS = 300
_DEEPEST_CLASS = 12


def survey_site(client: Client, *, vast: bool) -> tuple[Schema, bool] | None:
    """The schema, and whether its counts are the whole graph's. None if the graph is no Wikibase."""
    declared = {text(row.get("s")): row for row in client.select(site_queries.properties(), PATIENCE)}
    direct = {entity: text(row.get("p")) for entity, row in declared.items()}
    if not direct:
        return None
    counts = {} if vast else _counts(client, [queries.usage(of_classes=False)], whole=True)
    used = set(map(local_name, counts))  # if only as a qualifier
    direct = {entity: iri for entity, iri in direct.items() if local_name(iri) in used or not used}
    texts = _wording(client, list(direct))
    if not (site := Site.recognise({iri: [name[2] for name in texts[entity]] for entity, iri in direct.items()})):
        return None
    properties = {
        iri: Property(iri, _labels(iri, texts[entity]), {}, counts.get(iri, 1), {_kind(declared[entity]): 1.0})
        for entity, iri in sorted(direct.items())
    }
    sizes = _counts(client, [site_queries.class_sizes(site)], whole=True) if counts else {}
    whole = bool(sizes)
    if not whole:
        main = queries.batches(main_properties(site, properties), _PROPERTIES_AT_ONCE)
        sizes = _counts(client, [site_queries.class_sizes(site, batch, _FIRST_FACTS) for batch in main], whole=False)
    classes = _classes(client, site, {iri: size for iri, size in sizes.items() if site.is_item(iri)}, whole=whole)
    return wikibase.introduce(site, Schema(properties, classes, complete=False)), whole


def main_properties(site: Site, properties: Iterable[str]) -> list[str]:
    """Those that questions are most about."""
    listed = wikibase.profile()["properties"]
    known = [iri for iri in properties if site.base != wikibase.WIKIDATA or iri.rpartition("/")[2] in listed]
    return known[: len(listed)]


def _kind(row: Mapping[str, object]) -> Kind:
    return _KINDS.get(str(row.get("type")).removeprefix(wikibase.ONTOLOGY), "text")


def _counts(client: Client, requests: Sequence[str], *, whole: bool) -> Counter[str]:
    """A count of the whole graph is tried once, and is empty if the graph is too large for it."""
    counts: Counter[str] = Counter()
    with contextlib.suppress(GraphUnavailableError) if whole else contextlib.nullcontext():
        for row in client.select_all(requests, 1 if whole else PATIENCE * 2):
            counts[text(row.get("x"))] += integer(row.get("n"))
    return counts


def _wording(client: Client, iris: Sequence[str]) -> defaultdict[str, list[Text]]:
    texts: defaultdict[str, list[Text]] = defaultdict(list)
    requests = [site_queries.wording(batch) for batch in queries.batches(iris, _TERMS_AT_ONCE)]
    for row in client.select_all(requests, PATIENCE * 2):
        if isinstance(name := row.get("o"), Literal):
            texts[text(row.get("s"))].append(as_text(text(row.get("p")), name))
    return texts


def _labels(iri: str, texts: Iterable[Text]) -> dict[str, tuple[str, ...]]:
    return {language: tuple(labels) for language, labels in term_labels(iri, sorted(texts)).items()}


def _classes(client: Client, site: Site, sizes: Mapping[str, int], *, whole: bool) -> dict[str, Class]:
    listed = wikibase.profile()["classes"] if site.base == wikibase.WIKIDATA and not whole else ()
    sizes = {**dict.fromkeys((site.iri("wd", name) for name in listed), 1), **sizes}
    parents: dict[str, set[str]] = {}
    level = sorted(sizes)
    for _ in range(_DEEPEST_CLASS if "subclass of" in site.roles else 0):
        parents.update((iri, set()) for iri in level)
        requests = [site_queries.parents(site, batch) for batch in queries.batches(level, _TERMS_AT_ONCE)]
        for row in client.select_all(requests, PATIENCE):
            if site.is_item(above := text(row.get("o"))):
                parents[text(row.get("s"))].add(above)
        if not (level := sorted(set().union(*parents.values()) - parents.keys())):
            break
    tree = ClassSets(parents)
    counts: Counter[str] = Counter()
    for iri, size in sizes.items():
        counts.update(dict.fromkeys(tree.closure([iri]), size))
    classes = {iri: Class(iri, {}, count, tree.closure([iri]) - {iri}) for iri, count in sorted(counts.items())}
    classes = wikibase.common(site, classes)
    texts = _wording(client, list(classes))
    return {iri: replace(each, labels=_labels(iri, texts[iri])) for iri, each in classes.items()}
