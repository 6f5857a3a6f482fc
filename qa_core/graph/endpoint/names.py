"""Finds names on an endpoint in two round trips: one for what matches, and one for what those things are."""

from __future__ import annotations

import itertools
import re
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from functools import partial
from operator import itemgetter

from qa_core.background import in_background
from qa_core.graph import likeness
from qa_core.graph.endpoint import exact_search, hits, queries, spelling, text_search
from qa_core.graph.endpoint.catalogue import Catalogue
from qa_core.graph.endpoint.client import Client, Row
from qa_core.graph.endpoint.hits import Hit
from qa_core.graph.endpoint.services import Lookup, Spotlight
from qa_core.graph.endpoint.things import Thing, Things
from qa_core.graph.endpoint.transport import RefusedError
from qa_core.graph.profiles import dbpedia
from qa_core.graph.protocol import Name
from qa_core.text import fold

SUGGESTED = 3
_LOOKUP_LANGUAGE = "en"
_REFUSED_SEARCH = re.compile(r"Error (XM|FT)\d")


class Names:
    def __init__(
        self,
        client: Client,
        catalogue: Catalogue,
        things: Things,
        lookup: Lookup | None = None,
        spotlight: Spotlight | None = None,
    ) -> None:
        self._client, self._catalogue, self._things = client, catalogue, things
        self._lookup, self._spotlight = lookup, spotlight

    def find(self, names: Sequence[str]) -> Mapping[str, Sequence[Name]]:
        asked = sorted(filter(fold, dict.fromkeys(names)), key=_unlikeness)
        suggested = in_background(partial(self._suggested, _whole_names(asked), _LOOKUP_LANGUAGE, back_up=False))
        rows = self._matching(asked)
        by_key: defaultdict[str, list[Hit]] = defaultdict(list)
        for hit in (*hits.from_rows(rows), *suggested.result()):
            by_key[hit.key].append(hit)
        meanings = self._meanings({key: by_key[key] for key in map(fold, asked)})
        self._things.values.keep(values := hits.value_edges(rows))
        for value, edges in values.items():
            name = Name(value, value.value, "value", value.language, frozenset(), sum(edges.values()))
            meanings.get(fold(value.value), []).append(name)
        return {name: hits.most_popular(meanings.get(fold(name), ())) for name in names}

    def guess(self, names: Sequence[str], language: str, *, by_sound: bool) -> Mapping[str, Sequence[Name]]:
        asked = list(filter(fold, dict.fromkeys(names)))
        suggested = in_background(partial(self._suggested, asked, language, back_up=True))
        rows = self._resembling(asked, [text for name in asked for text in spelling.corrected(name)])
        candidates = {*hits.from_rows(rows), *suggested.result()}
        alike: dict[str, dict[Hit, float]] = {}
        for name in asked:
            scores = ((hit, likeness_of(fold(name), hit, language, by_sound=by_sound)) for hit in candidates)
            alike[name] = dict(sorted(filter(itemgetter(1), scores), key=itemgetter(1)))
        meanings = self._meanings(alike)
        guessed = {}
        for name in names:
            # Of the hits that one label gives, the closest is the last.
            closest = {(hit.iri, hit.text): score for hit, score in alike.get(name, {}).items()}
            guessed[name] = likeness.likeliest((closest[str(n.term), n.text], n) for n in meanings.get(name, ()))
        return guessed

    def _matching(self, names: Sequence[str]) -> list[Row]:
        schema, habits = self._catalogue.schema, self._catalogue.habits
        exact = [*exact_search.texts(names, schema, habits), *exact_search.addresses(names, schema, habits)]
        return self._search(exact, text_search.whole(names, schema, habits))

    def _resembling(self, names: Sequence[str], corrected: Sequence[str]) -> list[Row]:
        schema, habits = self._catalogue.schema, self._catalogue.habits
        return self._search(
            [*exact_search.labels(corrected, schema, habits), *exact_search.addresses(corrected, schema, habits)],
            text_search.holding(names, habits),
            text_search.starting_alike(names, habits),
        )

    def _search(self, exact: Sequence[str], *searches: Sequence[str]) -> list[Row]:
        """The exact names, and beside them each group of searches, unless the text index refuses it."""
        pointers = not {dbpedia.REDIRECTS, dbpedia.DISAMBIGUATES}.isdisjoint(self._catalogue.schema.properties)

        def searched(parts: Sequence[str]) -> list[Row]:
            try:
                return self._rows_of([queries.hits(parts, pointers)])
            except RefusedError as error:
                # Each server has its own noise words, and its own limit on how many words a wildcard may match.
                if not _REFUSED_SEARCH.search(str(error)):
                    raise
                return []

        beside = [in_background(partial(searched, parts)) for parts in searches if parts]
        rows = self._rows_of([queries.hits(exact, pointers)] if exact else [])
        return rows + [row for each in beside for row in each.result()]

    def _rows_of(self, requests: Sequence[str]) -> list[Row]:
        """Kept by request and not by name: how hard a name is looked for depends on the others beside it."""
        shelf = self._catalogue.shelf
        known, missing = shelf.recall(requests)
        shelf.keep(fetched := dict(zip(missing, self._client.select_each(missing), strict=True)))
        return [row for rows in (known | fetched).values() for row in rows]

    def _shortlist(self, found: Iterable[Hit]) -> list[Hit]:
        return hits.shortlist(found, self._catalogue.schema)

    def _name(self, hit: Hit, thing: Thing) -> Name | None:
        return hits.to_name(hit, thing)

    def _meanings(self, groups: Mapping[str, Iterable[Hit]]) -> dict[str, list[Name]]:
        kept = {key: self._shortlist(group) for key, group in groups.items()}
        things = self._things.describe(hit.iri for group in kept.values() for hit in group)
        return {key: [name for hit in kept[key] if (name := self._name(hit, things[hit.iri]))] for key in kept}

    def _suggested(self, names: Sequence[str], language: str, *, back_up: bool) -> list[Hit]:
        """What Lookup suggests, and if that holds nothing like a name, what Spotlight does."""
        found: list[Hit] = []
        for service, tongue in ((self._lookup, _LOOKUP_LANGUAGE), (self._spotlight if back_up else None, language)):
            unmet = [name for name in names[:SUGGESTED] if not any(likeness_of(fold(name), h, language) for h in found)]
            if service and unmet:
                found += hits.from_suggestions(itertools.chain(*service.suggest(unmet, tongue).values()), tongue)
        return found


def _unlikeness(name: str) -> tuple[int, bool, int]:
    """Sorts first the spans that look most like a name, since a request holds only so many."""
    words = spelling.split(name) or [name]
    first, last = (
        word.islower() and spelling.frequency(word) >= spelling.FUNCTION_WORD for word in (words[0], words[-1])
    )
    return first + 2 * last, not (_is_proper(words[0]) and _is_proper(words[-1])), len(words)


def _is_proper(word: str) -> bool:
    return spelling.frequency(word) < (spelling.RARE_WORD if word.islower() else spelling.FUNCTION_WORD)


def _whole_names(names: Sequence[str]) -> list[str]:
    """The longest runs of capitalised or rare words."""
    proper = [name for name in names if all(map(_is_proper, spelling.split(name)))]
    return [name for name in proper if not any(name != other and name in other for other in proper)]


def likeness_of(key: str, hit: Hit, language: str, *, by_sound: bool = False) -> float:
    heard = likeness.as_heard(key, hit.key, language) if by_sound else 0.0
    return max(heard, likeness.as_misspelt(key, hit.key), likeness.as_part(key, hit.key))
