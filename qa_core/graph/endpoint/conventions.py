"""How an endpoint writes its names, told from a few of them. It decides how a name is looked for."""

from __future__ import annotations

import re
from collections import Counter
from dataclasses import dataclass

from qa_core.graph.endpoint import queries, site_queries
from qa_core.graph.endpoint.client import Client, text
from qa_core.graph.endpoint.sampling import PATIENCE, SERVERS_OWN
from qa_core.graph.endpoint.transport import RefusedError
from qa_core.graph.index.roles import Role, role_of
from qa_core.graph.profiles import dbpedia, wikibase
from qa_core.graph.query import Literal
from qa_core.graph.schema import Schema
from qa_core.graph.vocabulary import BLANK, RDFS_LABEL, XSD, is_metaclass
from qa_core.lang import LANGUAGES

_NAMING = 20
_EXAMPLES = 11
_PROBES = 10
_NAMESPACES = 4
_WORD = re.compile(r"\b[A-Za-z]{5,}\b")


@dataclass(frozen=True, slots=True)
class Habits:
    naming: tuple[str, ...]
    """The properties that give labels, aliases and demonyms."""
    forms: tuple[tuple[str, str], ...]
    """The datatypes and language tags that a name may have."""
    namespaces: tuple[str, ...]
    """Where things are whose IRI is their only name."""
    virtuoso: bool
    text_index: bool


def observe(client: Client, schema: Schema) -> Habits:
    if schema.site:
        tags = (*LANGUAGES, wikibase.ANY_LANGUAGE)
        return Habits(site_queries.NAMING, tuple(("", tag) for tag in tags), (), client.virtuoso, text_index=False)
    by_use = sorted(schema.properties, key=lambda iri: (-schema.properties[iri].count, iri))
    naming = tuple(dict.fromkeys([RDFS_LABEL, *(iri for iri in by_use if role_of(iri) <= Role.DEMONYM)]))[:_NAMING]
    facts = [iri for iri in by_use if role_of(iri) is Role.FACT and not is_metaclass(iri)][:_NAMING]
    rows = client.select(queries.first_facts([*naming, *facts], _EXAMPLES), PATIENCE)
    names = [name for row in rows if text(row.get("p")) in naming and isinstance(name := row.get("o"), Literal)]
    seen = {name.language for name in names if name.language.partition("-")[0] in LANGUAGES}
    forms = [("", tag) for tag in sorted({"", *LANGUAGES, *seen})]
    if client.virtuoso and any(name.datatype for name in names):  # it holds "a" and "a"^^xsd:string apart
        forms.append((XSD + "string", ""))
    things = {row[end] for row in rows for end in "so" if text(row.get("p")) in facts and end in row}
    elsewhere = (BLANK, SERVERS_OWN, dbpedia.RESOURCE, dbpedia.ONTOLOGY)
    things -= {*schema.classes, *schema.properties}
    iris = sorted(iri for iri in things if isinstance(iri, str) and not iri.startswith(elsewhere))
    words = sorted({word for name in names for word in _WORD.findall(name.value)[:1]})[:_PROBES]
    text_index = client.virtuoso and _finds(client, words, naming)
    return Habits(naming, tuple(forms), _namespaces(client, iris, naming), client.virtuoso, text_index)


def _namespaces(client: Client, iris: list[str], naming: tuple[str, ...]) -> tuple[str, ...]:
    rows = client.select(queries.unnamed(iris[:200], naming)) if iris else []
    starts = Counter(re.sub(r"[^/#:]*$", "", text(row.get("s"))) for row in rows)
    return tuple(start for start, _ in starts.most_common(_NAMESPACES))


def _finds(client: Client, words: list[str], naming: tuple[str, ...]) -> bool:
    """Whether the text index finds words that are known to be in some name."""
    search = " OR ".join(f'"{word}"' for word in words)
    try:
        return bool(words and client.select(queries.searched(search, "", naming, (1, 1)), PATIENCE))
    except RefusedError:
        return False
