"""Finds names on an endpoint in two requests: one for what matches, and one for what those things are."""

from __future__ import annotations

import itertools
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from functools import cached_property, partial
from urllib.parse import quote

from qa_core.background import in_background
from qa_core.graph import dbpedia, likeness
from qa_core.graph.endpoint import hits, queries, spelling, text_search
from qa_core.graph.endpoint.catalogue import Catalogue
from qa_core.graph.endpoint.client import Client, Row, integer
from qa_core.graph.endpoint.hits import Hit
from qa_core.graph.endpoint.memory import Memory
from qa_core.graph.endpoint.services import Lookup, Spotlight
from qa_core.graph.endpoint.things import Things
from qa_core.graph.endpoint.transport import RefusedError
from qa_core.graph.index.roles import Role, is_people, role_of
from qa_core.graph.protocol import Name
from qa_core.graph.query import Edge, Literal
from qa_core.text import fold

_REMEMBERED = 50_000
_LABELS_ASKED = {True: 400, False: 1500}
"""How many literals a request may list, by whether a text index does part of the work."""
_VALUES_ASKED = {True: 100, False: 600}
"""How many values it may list, by whether the server is Virtuoso, which tries each with each property."""
_LISTS = 10
_VALUE_PROPERTIES = 100
_ADDRESSES_ASKED = 200
_SUGGESTED = 3
_CORRECTED = 6
_ENGLISH = "en"
_BAD_QUERY = (400, 500)


class Names:
    def __init__(
        self, client: Client, catalogue: Catalogue, things: Things, lookup: Lookup | None, spotlight: Spotlight | None
    ) -> None:
        self._client, self._catalogue, self._things = client, catalogue, things
        self._lookup, self._spotlight = lookup, spotlight
        self._habits = catalogue.habits
        self._found: Memory[str, Sequence[Name]] = Memory(_REMEMBERED)
        self._guessed: Memory[tuple[str, str, bool], Sequence[Name]] = Memory(_REMEMBERED // 10)

    def find(self, names: Sequence[str]) -> Mapping[str, Sequence[Name]]:
        known, missing = self._found.recall(names)
        asked = sorted(filter(fold, missing), key=_unlikeness)
        if not asked:
            return known | dict.fromkeys(missing, ())
        proper = _longest([name for name in asked if _looks_proper(name)])[:_SUGGESTED]
        suggested = in_background(partial(self._suggested, proper, _ENGLISH, back_up=False))
        searches = text_search.whole(asked, self._habits.naming, self._people) if self._habits.text_index else ()
        rows = self._hits([*self._exactly(asked), *self._as_values(asked), *self._as_addresses(asked)], list(searches))
        by_key: defaultdict[str, list[Hit]] = defaultdict(list)
        for hit in (*hits.from_rows(rows), *suggested.result()):
            by_key[hit.key].append(hit)
        meanings = self._meanings({key: by_key[key] for key in map(fold, asked)})
        self._things.values.keep(values := _value_edges(rows))
        for value, edges in values.items():
            name = Name(value, value.value, "value", value.language, frozenset(), sum(edges.values()))
            meanings.get(fold(value.value), []).append(name)
        found = {name: hits.most_popular(meanings.get(fold(name), ())) for name in missing}
        # A very long question lists more names than a request may hold. Those left out are not known to be absent.
        self._found.keep({name: found[name] for name in asked[: _LABELS_ASKED[True] // 4]})
        return known | found

    def guess(self, names: Sequence[str], language: str, *, by_sound: bool) -> Mapping[str, Sequence[Name]]:
        known, missing = self._guessed.recall((name, language, by_sound) for name in names)
        asked = [name for name, _, _ in missing if fold(name)]
        suggested = in_background(partial(self._suggested, asked[:_SUGGESTED], language, back_up=True))
        searches = text_search.resembling(asked, self._habits.naming) if self._habits.text_index else ()
        corrected = [text for name in asked for text in _corrected(name)]
        rows = self._hits([*self._exactly(corrected), *self._as_addresses(corrected)], list(searches))
        candidates = {*hits.from_rows(rows), *suggested.result()}
        scores = {
            name: {hit: score for hit in candidates if (score := _likeness(fold(name), hit, language, by_sound))}
            for name in asked
        }
        meanings = self._meanings(scores)
        guessed = {}
        for key in missing:
            best = {
                (hit.iri, hit.text): score for hit, score in sorted(scores.get(key[0], {}).items(), key=lambda i: i[1])
            }
            guessed[key] = likeness.likeliest((best[str(n.term), n.text], n) for n in meanings.get(key[0], ()))
        self._guessed.keep(guessed)
        return {name: found for (name, _, _), found in (known | guessed).items()}

    def _hits(self, exact: list[str], searches: list[str]) -> list[Row]:
        pointers = not {dbpedia.REDIRECTS, dbpedia.DISAMBIGUATES}.isdisjoint(self._catalogue.schema.properties)
        try:
            return self._client.select(queries.hits([*exact, *searches], pointers)) if exact or searches else []
        except RefusedError as error:
            # A server has its own list of words that may not be searched for, and its own limit on a query's cost.
            if not searches or error.status not in _BAD_QUERY:
                raise
            return self._hits(exact, [])

    def _meanings(self, groups: Mapping[str, Iterable[Hit]]) -> dict[str, list[Name]]:
        kept = {key: hits.shortlist(group, self._catalogue.schema) for key, group in groups.items()}
        things = self._things.describe(hit.iri for group in kept.values() for hit in group)
        return {
            key: [name for hit in group if (name := hits.to_name(hit, things[hit.iri]))] for key, group in kept.items()
        }

    def _literals(self, texts: Iterable[str], limit: int) -> list[Literal]:
        return [
            Literal(text, *form) for text in dict.fromkeys(texts) if text.isprintable() for form in self._habits.forms
        ][:limit]

    def _exactly(self, names: Sequence[str]) -> list[str]:
        thorough, limit = not self._habits.text_index, _LABELS_ASKED[self._habits.text_index]
        lists = []
        if dbpedia.DISAMBIGUATES in self._catalogue.schema.properties:
            lists = [
                Literal(spelling.title(name) + dbpedia.DISAMBIGUATION, "", _ENGLISH)
                for name in filter(str.isprintable, names[:_LISTS])
            ]
        texts = (text for name in names[:limit] for text in spelling.variants(name, thorough=thorough))
        literals = lists + self._literals(texts, limit - len(lists))
        return queries.named(literals, self._habits.naming, self._habits.virtuoso)

    def _as_values(self, names: Sequence[str]) -> list[str]:
        limit = _VALUES_ASKED[self._habits.virtuoso]
        texts = (text for name in names[:limit] for text in (name, name.capitalize(), name.title(), name.lower()))
        properties = self._textual()
        return queries.valued(self._literals(texts, limit), properties, self._habits.virtuoso) if properties else []

    def _as_addresses(self, names: Sequence[str]) -> list[str]:
        """Things with no label, by the IRI that each name would give them."""
        iris: dict[str, None] = {}
        for name in names[:_ADDRESSES_ASKED]:
            words = spelling.split(name)
            joined = "".join(word[0].upper() + word[1:] for word in words)
            if dbpedia.PERSON in self._catalogue.schema.classes and len(words) > 1:
                iris |= dict.fromkeys((dbpedia.YAGO + joined, dbpedia.WIKICAT + joined))
            for namespace in self._habits.namespaces:
                plain = fold(name).split()
                forms = [joined, *(mark.join(parts) for mark in "_-" for parts in (words, plain))]
                forms += ["_".join(map(str.capitalize, plain)), "".join(map(str.capitalize, plain))]
                iris |= dict.fromkeys(namespace + form for text in forms for form in (text, quote(text)))
        limit = _ADDRESSES_ASKED * (1 if self._habits.virtuoso else 10)
        return [queries.addressed(list(iris)[:limit])] if iris else []

    def _suggested(self, names: Sequence[str], language: str, *, back_up: bool) -> list[Hit]:
        """What Lookup suggests, and if that holds nothing like a name, what Spotlight does."""
        found: list[Hit] = []
        for service, tongue in ((self._lookup, _ENGLISH), (self._spotlight if back_up else None, language)):
            unmet = [name for name in names if not any(_likeness(fold(name), hit, language, False) for hit in found)]
            if service and unmet:
                found += hits.from_suggestions(itertools.chain(*service.suggest(unmet, tongue).values()), tongue)
        return found

    @cached_property
    def _people(self) -> list[str]:
        """The classes of people, as the graph may state them."""
        classes = self._catalogue.schema.classes
        if dbpedia.PERSON in classes:
            return [dbpedia.PERSON]
        return sorted({other for iri in filter(is_people, classes) for other in (iri, *classes[iri].implied_by)})

    def _textual(self) -> list[str]:
        """The most used properties whose values a question may quote."""
        properties = self._catalogue.schema.properties.values()
        counts = {p.iri: p.count * p.kinds["text"] for p in properties if "text" in p.kinds}
        return sorted((iri for iri in counts if role_of(iri) is Role.FACT), key=lambda iri: (-counts[iri], iri))[
            :_VALUE_PROPERTIES
        ]


def _value_edges(rows: Iterable[Row]) -> dict[Literal, dict[Edge, int]]:
    found: defaultdict[Literal, dict[Edge, int]] = defaultdict(dict)
    for row in rows:
        if (
            isinstance(value := row.get("text"), Literal)
            and isinstance(iri := row.get("s"), str)
            and iri == row.get("p")
        ):
            found[value][Edge(iri, inverse=True)] = integer(row.get("n"))
    return found


def _unlikeness(name: str) -> tuple[int, bool, int]:
    """Sorts first the spans that look most like a name, since a request holds only so many."""
    words = spelling.split(name) or [name]
    loose = [word.islower() and spelling.frequency(word) >= spelling.FUNCTION_WORD for word in (words[0], words[-1])]
    return loose[0] + 2 * loose[1], not _looks_proper(name), len(words)


def _looks_proper(name: str) -> bool:
    """Whether its first and last words are capitalised or rare."""
    words = spelling.split(name)
    ends = words[:1] + words[-1:]
    return all(
        spelling.frequency(w) < (spelling.COMMON_WORD - 1 if w.islower() else spelling.FUNCTION_WORD) for w in ends
    )


def _longest(names: Sequence[str]) -> list[str]:
    return [name for name in names if not any(name != other and name in other for other in names)]


def _corrected(name: str) -> list[str]:
    """The name with one word corrected."""
    words = name.split()
    slips = ((index, better) for index, word in enumerate(words) for better in spelling.corrections(fold(word)))
    return [" ".join([*words[:index], better, *words[index + 1 :]]) for index, better in slips][:_CORRECTED]


def _likeness(key: str, hit: Hit, language: str, by_sound: bool) -> float:
    heard = likeness.as_heard(key, hit.key, language) if by_sound else 0.0
    return max(heard, likeness.as_misspelt(key, hit.key), likeness.as_part(key, hit.key))
