"""The shape that every Wikibase gives its RDF, Wikidata's included.

Its IRIs are opaque: nothing in `P31` says "instance of". So a site is `introduce`d when its graph is opened, and from
then on its IRIs can be told from others wherever they go, and `iri_words` has words for them.
"""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cache
from pathlib import Path
from typing import Any, TypeVar

from qa_core.graph.protocol import Name
from qa_core.graph.schema import Class, Property, Schema
from qa_core.kept import kept_yaml
from qa_core.text import fold, iri_words, spell_out

ONTOLOGY = "http://wikiba.se/ontology#"
DIRECT_CLAIM, PROPERTY_TYPE, SITELINKS, RANK, DEPRECATED, PREFERRED = (
    ONTOLOGY + name for name in ("directClaim", "propertyType", "sitelinks", "rank", "DeprecatedRank", "PreferredRank")
)
AMOUNT, UNIT, TIME, PRECISION = (
    ONTOLOGY + name for name in ("quantityAmount", "quantityUnit", "timeValue", "timePrecision")
)
EXTERNAL_ID = ONTOLOGY + "ExternalId"
DESCRIPTION = "http://schema.org/description"
ANY_LANGUAGE = "mul"
"""The tag of a label that is the same in every language."""

WIKIDATA = "http://www.wikidata.org/"
PERSON = WIKIDATA + "entity/Q5"
NO_UNIT = WIKIDATA + "entity/Q199"
"""The unit of a plain number, in every Wikibase."""
SPARQL_URL = "https://query.wikidata.org/sparql"
API_URL = "https://www.wikidata.org/w/api.php"

_PATHS = {
    "wd": "entity/",
    "wdt": "prop/direct/",
    "p": "prop/",
    "ps": "prop/statement/",
    "psv": "prop/statement/value/",
    "pq": "prop/qualifier/",
    "pqv": "prop/qualifier/value/",
}
_TERM = re.compile(r"(.*?/)(entity|prop(?:/[a-z-]+)*)/([PQ]\d+)")
FACTS_A_PAGE = 10
"""What each of an item's Wikipedia pages adds to its popularity."""
_BROAD = 0.025
_NEVER_BROAD = 200
_MOST_CLASSES = 3000
_Record = TypeVar("_Record", Property, Class)


@cache
def profile() -> Any:
    """The content of `wikidata.yml`."""
    return kept_yaml("wikidata", Path(__file__).with_name("wikidata.yml"))


@dataclass(frozen=True)
class Site:
    """One Wikibase."""

    base: str
    """What its IRIs start with."""
    roles: Mapping[str, str] = field(default_factory=dict, hash=False)
    """The id of the property that has each job: "instance of" is P31 on Wikidata, and often P1 elsewhere."""

    @classmethod
    def recognise(cls, labels: Mapping[str, Iterable[str]]) -> Site | None:
        """The site that has these direct properties, each given with its labels."""
        parsed = [(match, texts) for iri, texts in sorted(labels.items()) if (match := _TERM.fullmatch(iri))]
        if not parsed:
            return None
        base, roles = parsed[0][0][1], profile()["roles"]
        if base == WIKIDATA:
            return wikidata()
        ids = {fold(text): match[3] for match, texts in parsed if match[1] == base for text in texts}
        named = {
            role: [ids[name] for name in map(fold, (role, *other)) if name in ids]
            for role, (_, *other) in roles.items()
        }
        return cls(base, {role: found[0] for role, found in named.items() if found})

    def iri(self, prefix: str, name: str) -> str:
        """`name` is an id, a role, or any IRI of the same property: "wdt" and "P31" give `wdt:P31`."""
        return self.base + _PATHS[prefix] + self.roles.get(name, name).rpartition("/")[2]

    def having(self, prefix: str, *roles: str) -> tuple[str, ...]:
        """The IRIs of those of these roles that the site has."""
        return tuple(self.iri(prefix, role) for role in roles if role in self.roles)

    @property
    def typing(self) -> tuple[str, ...]:
        """The properties that put an item in a class. To be a painter is to have that occupation."""
        return self.having("wdt", "instance of", "occupation")

    @property
    def prefixes(self) -> dict[str, str]:
        return {prefix: self.base + path for prefix, path in _PATHS.items()}

    def is_item(self, iri: str) -> bool:
        return iri.startswith(self.base + "entity/Q") and iri[len(self.base) + len("entity/Q") :].isdecimal()

    def is_direct(self, iri: str) -> bool:
        return iri.startswith(self.base + "prop/direct/P")


@cache
def wikidata() -> Site:
    return Site(WIKIDATA, {role: names[0] for role, names in profile()["roles"].items()})


_sites: dict[str, Site] = {}


def site_of(iri: str) -> Site | None:
    """The open Wikibase that an item or a property belongs to."""
    match = _TERM.fullmatch(iri) if _sites else None
    return _sites.get(match[1]) if match else None


def is_machinery(iri: str) -> bool:
    """Whether a property only leads to or from a statement, or keeps the wiki's own house. No question means those."""
    site = site_of(iri)
    if site is None:
        return iri.startswith(ONTOLOGY)
    return not site.is_direct(iri) or (site.base == WIKIDATA and iri.rpartition("/")[2] in profile()["housekeeping"])


def told_apart(name: Name, descriptions: Mapping[str, str]) -> Name:
    """A name with what tells it from its namesakes. A language's is only short for "French language"."""
    is_short = name.kind == "label" and any(iri_words(iri) == "language" for iri in name.classes)
    return replace(name, kind="short" if is_short else name.kind, about=" ".join(descriptions.values()))


def common(site: Site, classes: Mapping[str, Class]) -> dict[str, Class]:
    """The classes that are worth matching words against. Any other is still found by name, as the item that it is.

    High in Wikidata's tree a city is a sentence and a film a process, so a broad class stays only if it is listed.
    """
    broad = max((each.count for each in classes.values()), default=0) * _BROAD
    listed = profile()["classes"]

    def is_telling(each: Class) -> bool:
        is_high = site.base == WIKIDATA and each.count > max(broad, _NEVER_BROAD)
        return not is_high or each.iri.rpartition("/")[2] in listed

    ranked = sorted(filter(is_telling, classes.values()), key=lambda each: (-each.count, each.iri))
    kept = {each.iri: each for each in ranked[:_MOST_CLASSES]}
    return {iri: replace(each, ancestors=each.ancestors.intersection(kept)) for iri, each in kept.items()}


def introduce(site: Site, schema: Schema) -> Schema:
    """The schema as the rest of Causerie reads it, with the lexicon's concepts in the place of an IRI's own words."""
    site = _sites[site.base] = wikidata() if site.base == WIKIDATA else site
    if site.base == WIKIDATA:
        spell_out({site.iri("wd", name): words for name, words in profile()["items"].items()})
    properties = {iri: _worded(site, each, "properties") for iri, each in schema.properties.items()}
    classes = {iri: _worded(site, each, "classes") for iri, each in schema.classes.items()}
    return replace(schema, properties=properties, classes=classes, site=site)


@cache
def _listed_concepts() -> frozenset[str]:
    return frozenset(concept for concepts in profile()["properties"].values() for concept in concepts)


def _apart(labels: tuple[str, ...], concepts: Sequence[str]) -> tuple[str, ...]:
    """Without the aliases that are another property's concept: "hometown" is one of `residence`."""
    return (labels[0], *(alias for alias in labels[1:] if alias in concepts or alias not in _listed_concepts()))


def _worded(site: Site, record: _Record, section: str) -> _Record:
    if isinstance(record, Property) and (is_machinery(record.iri) or not site.is_direct(record.iri)):
        return replace(record, labels={})
    labels: dict[str, tuple[str, ...]] = {language: texts for language, texts in record.labels.items() if language}
    concepts = profile()[section].get(record.iri.rpartition("/")[2], ()) if site.base == WIKIDATA else ()
    if concepts and section == "properties":
        labels = {code: _apart(texts, concepts) if code == "en" else texts for code, texts in labels.items()}
    own = (*labels.get("en", ()), *(texts[0] for texts in labels.values()), *record.labels.get("", ()))
    words = tuple(concepts or own[:1])
    twins: list[str] = [site.iri(prefix, record.iri) for prefix in ("p", "ps", "pq") if section == "properties"]
    spell_out(dict.fromkeys((record.iri, *twins), words[0]) if words else {})
    return replace(record, labels={**labels, "": words})
