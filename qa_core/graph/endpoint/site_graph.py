"""A live Wikibase: an endpoint whose labels cannot be scanned, and whose hubs cannot be counted."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import replace
from functools import partial
from itertools import chain

from qa_core.background import in_background
from qa_core.graph.endpoint import exact_search, hits, queries, site_queries
from qa_core.graph.endpoint.catalogue import Catalogue
from qa_core.graph.endpoint.client import Client, Row, integer, text
from qa_core.graph.endpoint.graph import EndpointGraph
from qa_core.graph.endpoint.hits import Hit
from qa_core.graph.endpoint.names import SUGGESTED, Names
from qa_core.graph.endpoint.sampling import as_text, closure
from qa_core.graph.endpoint.services import ItemSearch
from qa_core.graph.endpoint.site_survey import main_properties
from qa_core.graph.endpoint.things import Thing, Things, by_subject, edges_in
from qa_core.graph.index.lookups import SURENESS
from qa_core.graph.index.naming import labels_of
from qa_core.graph.profiles import wikibase
from qa_core.graph.profiles.wikibase import Site
from qa_core.graph.protocol import Name, Resource
from qa_core.graph.query import Edge, Literal, Node, Term
from qa_core.lang import LANGUAGES

_LABELS = 600
_MEANINGS = 8
_HUBS_AT_ONCE = 25
_UNCOUNTED = 50
"""The facts that an edge to a hub is taken to have, when it is only known to have some."""


def _site(catalogue: Catalogue) -> Site:
    assert catalogue.schema.site
    return catalogue.schema.site


class SiteGraph(EndpointGraph):
    def __init__(self, client: Client, catalogue: Catalogue, api: str) -> None:
        """`api` is the address of the wiki's `api.php`, or empty."""
        self._api = api
        super().__init__(client, catalogue)

    def edges(self, nodes: Sequence[Node]) -> Sequence[Mapping[Edge, int]]:
        known = self.schema.properties
        return [{e: n for e, n in edges.items() if e.property in known} for edges in super().edges(nodes)]

    def _finders(self) -> tuple[Things, Names]:
        items, namespace = _Items(self._client, self.catalogue), _site(self.catalogue).iri("wd", "")
        search = ItemSearch(self._api, self._client.transport.timeout / 2, namespace) if self._api else None
        return items, _ItemNames(self._client, self.catalogue, items, search)

    def _samples(self, nodes: Mapping[int, Node], limit: int) -> str:
        return site_queries.samples(_site(self.catalogue), nodes, limit)

    def _surveys(self, nodes: Mapping[int, Node], limit: int) -> str:
        return (queries.surveys if self.catalogue.counted else site_queries.surveys)(nodes, limit)

    def _facts(self, iri: str) -> str:
        return site_queries.facts(_site(self.catalogue), iri)


class _Items(Things):
    """What leads to an item is the dear part, so it is asked apart, and only of those that a search may start from."""

    AT_ONCE = 100

    def labels(self, nodes: Mapping[int, Node], limit: int) -> str:
        return site_queries.labels(nodes, limit)

    def _descriptions(self, iris: Sequence[str]) -> str:
        return site_queries.descriptions(_site(self._catalogue), iris)

    def describe(self, iris: Iterable[str]) -> dict[str, Thing]:
        iris = list(dict.fromkeys(iris))
        write = partial(site_queries.incoming, bounded=not self._catalogue.counted)
        leading = in_background(partial(self.shelved, "in", iris, write, _HUBS_AT_ONCE))
        things = super().describe(iris)
        for iri, rows in leading.result().items():
            edges, resource = edges_in(rows), things[iri].resource
            resource = replace(resource, popularity=resource.popularity + sum(edges.values()))
            things[iri] = Thing(resource, {**things[iri].edges, **edges})
        return things

    def edges(self, terms: Sequence[Term]) -> dict[Term, Mapping[Edge, int]]:
        found = super().edges(terms)
        if self._catalogue.counted:
            return found
        leading = {term: sum(n for edge, n in edges.items() if edge.inverse) for term, edges in found.items()}
        hubs = [term for term, n in leading.items() if n >= site_queries.INCOMING and isinstance(term, str)]
        properties = self._catalogue.schema.properties
        among = [
            iri for iri in main_properties(_site(self._catalogue), properties) if properties[iri].kind == "resource"
        ]
        for iri, rows in self.shelved("hub", hubs, partial(site_queries.reaching, among=among), 4).items():
            found[iri] = {Edge(text(row.get("key")), inverse=True): _UNCOUNTED for row in rows} | dict(found[iri])
        return found

    def shelved(
        self, part: str, iris: Sequence[str], write: Callable[[Sequence[str]], str], at_once: int
    ) -> dict[str, Sequence[Row]]:
        """Each item's rows of one kind of query, from the disk if they are there."""
        shelf = self._catalogue.shelf
        known, missing = shelf.recall(f"{part} {iri}" for iri in iris)
        missing = [key.partition(" ")[2] for key in missing]
        fetched = by_subject(missing, self._client.select_all(list(map(write, queries.batches(missing, at_once)))))
        shelf.keep({f"{part} {iri}": rows for iri, rows in fetched.items()})
        return {key.partition(" ")[2]: rows for key, rows in known.items()} | fetched

    def _thing(self, iri: str, rows: Sequence[Row]) -> Thing:
        told = sorted((text(row.get("p")), value) for row in rows if isinstance(value := row.get("o"), Literal))
        labels, _ = labels_of(
            iri, [as_text(*fact) for fact in told if fact[0] in site_queries.NAMING and fact[1].value]
        )
        descriptions = {value.language: value.value for name, value in told if name == wikibase.DESCRIPTION}
        pages = sum(integer(value) for name, value in told if name == wikibase.SITELINKS)
        stated = (queries.pairs(text(row.get("counts"))) for row in rows if text(row.get("part")) == "classes")
        schema, edges = self._catalogue.schema, edges_in(rows)
        classes = closure(schema, next(stated, ()))
        popularity = sum(edges.values()) + wikibase.FACTS_A_PAGE * pages
        return Thing(Resource(iri, labels, classes, popularity, descriptions), edges)


class _ItemNames(Names):
    """Every span is looked for as an exact label, and those most like a name in the wiki's own search too."""

    def __init__(self, client: Client, catalogue: Catalogue, things: Things, search: ItemSearch | None) -> None:
        super().__init__(client, catalogue, things)
        self._item_search = search

    def _matching(self, names: Sequence[str]) -> list[Row]:
        habits = self._catalogue.habits
        return self._rows_of(site_queries.named(exact_search.spelt_out(names, habits, _LABELS), habits.virtuoso))

    def _resembling(self, names: Sequence[str], corrected: Sequence[str]) -> list[Row]:
        return self._matching(corrected)

    def _shortlist(self, found: Iterable[Hit]) -> list[Hit]:
        items = [hit for hit in found if _site(self._catalogue).is_item(hit.iri)]
        fame = {hit.iri: hit.fame for hit in sorted(items, key=lambda hit: hit.fame)}
        best = {hit.iri: hit for hit in sorted(items, key=lambda hit: (-SURENESS.get(hit.kind, 0), hit.language))}
        # Of those that have no Wikipedia page, the older are the better known, and have the smaller numbers.
        return [best[iri] for iri in sorted(best, key=lambda iri: (-fame[iri], len(iri), iri))[:_MEANINGS]]

    def _name(self, hit: Hit, thing: Thing) -> Name | None:
        name = hits.to_name(hit, thing)
        return name and wikibase.told_apart(name, thing.resource.descriptions)

    def _suggested(self, names: Sequence[str], language: str, *, back_up: bool) -> list[Hit]:
        if not (search := self._item_search):
            return []
        # An exact look-up is not told the question's language.
        tongues = (language,) if back_up else LANGUAGES
        asked = {tongue: in_background(partial(search.suggest, names[:SUGGESTED], tongue)) for tongue in tongues}
        found = (hits.from_suggestions(chain(*each.result().values()), tongue) for tongue, each in asked.items())
        return list(chain(*found))
