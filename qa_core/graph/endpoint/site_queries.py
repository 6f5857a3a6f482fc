"""The queries that explore a Wikibase. On Wikidata, millions of facts may lead to one item, so each has a bound."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence

from qa_core.graph.endpoint.queries import DIGITS, SPOKEN, counted, facts_of, firsts, is_one_of, spelt, union, values
from qa_core.graph.profiles import wikibase
from qa_core.graph.profiles.wikibase import Site
from qa_core.graph.query import Literal, Node
from qa_core.graph.sparql import term
from qa_core.graph.vocabulary import RDF_TYPE, RDFS_LABEL, SKOS

NAMING = (RDFS_LABEL, SKOS + "altLabel")
INCOMING = 1000
"""How many of the facts that lead to an item are read."""

_READABLE = f'isLiteral(?o) && ({SPOKEN} || LANG(?o) = "{wikibase.ANY_LANGUAGE}")'
_MOST_NAMED = 601


def properties() -> str:
    """Every property with the type of its values, but for Wikidata's ten thousand ids in other databases."""
    declared = f"?s {term(wikibase.DIRECT_CLAIM)} ?p ; {term(wikibase.PROPERTY_TYPE)} ?type"
    return f"SELECT DISTINCT ?s ?p ?type WHERE {{ {declared} FILTER(?type != {term(wikibase.EXTERNAL_ID)}) }}"


def wording(iris: Sequence[str]) -> str:
    facts = f"{values('?s', iris)} ?s ?p ?o FILTER({is_one_of('?p', NAMING)} && {_READABLE})"
    return f"SELECT DISTINCT ?s ?p ?o WHERE {{ {facts} }}"


def parents(site: Site, classes: Sequence[str]) -> str:
    above = term(site.iri("wdt", "subclass of"))
    return f"SELECT DISTINCT ?s ?o WHERE {{ {values('?s', classes)} ?s {above} ?o }}"


def _typed(site: Site, things: str, variable: str, key: str = "?key") -> str:
    """`things` with their stated classes. It is repeated in each branch, since not every store passes bindings in."""
    return union(f"{things} {variable} {term(iri)} {key} ." for iri in site.typing or (RDF_TYPE,))


def _classes(site: Site, things: str, variable: str) -> str:
    """The same with the two classes above each, which reach one that the schema knows without a path's cost."""
    above = [term(iri) for iri in site.having("wdt", "subclass of")]
    steps = ["?key", *(f"?c1 . ?c1 {p} ?key" for p in above), *(f"?c1 . ?c1 {p} ?c2 . ?c2 {p} ?key" for p in above)]
    return " UNION ".join(_typed(site, things, variable, step) for step in steps)


def class_sizes(site: Site, among: Sequence[str] = (), limit: int | None = None) -> str:
    """How many members each class has: in all, or at the two ends of the first facts of some properties."""
    ends = [(facts_of(among, limit), end) for end in ("?s", "?o")] if among else [("", "?s")]
    members = " UNION ".join(_typed(site, things, end, "?x") for things, end in ends)
    return f"SELECT ?x (COUNT(*) AS ?n) WHERE {{ {members} }} GROUP BY ?x"


def ends(site: Site, among: Sequence[str], limit: int | None) -> list[str]:
    """The stated classes of each property's subjects, and those of its objects."""
    facts = facts_of(among, limit)
    return [counted("?p", end, _typed(site, facts, at)) for end, at in (("domain", "?s"), ("range", "?o"))]


def named(texts: Sequence[Literal], virtuoso: bool) -> list[str]:
    """The best known items that have exactly one of these names. Those that are older have the shorter ids."""
    fame = f"OPTIONAL {{ ?s {term(wikibase.SITELINKS)} ?fame }}"
    order = f"ORDER BY DESC(?fame) STRLEN(STR(?s)) LIMIT {_MOST_NAMED}"
    return [
        f"SELECT DISTINCT ?s ?p ?text ?fame WHERE {{ {facts} {fame} }} {order}"
        for facts in spelt(texts, NAMING, virtuoso, "?s")
    ]


def descriptions(site: Site, iris: Sequence[str]) -> str:
    """Each item's labels, descriptions, count of Wikipedia pages, classes, and the edges that leave it."""
    these = values("?s", iris)
    told = f"{is_one_of('?p', (RDFS_LABEL, wikibase.DESCRIPTION))} && {_READABLE}"
    direct = term(Literal(site.iri("wdt", "")))
    parts = [
        counted("?s", "out", f"{these} ?s ?key ?o FILTER(!sameTerm(?o, ?s) && STRSTARTS(STR(?key), {direct}))"),
        counted("?s", "classes", _classes(site, these, "?s")),
        f"{these} ?s ?p ?o FILTER(?p = {term(wikibase.SITELINKS)} || ({told}))",
    ]
    return f"SELECT DISTINCT ?s ?part ?counts ?p ?o WHERE {{ {union(parts)} }}"


def labels(nodes: Mapping[int, Node], limit: int) -> str:
    told = f"{is_one_of('?p', (RDFS_LABEL, wikibase.DESCRIPTION))} && {_READABLE}"
    return f"SELECT DISTINCT (?x AS ?s) ?p ?o WHERE {{ {{ {firsts(nodes, limit)} }} ?x ?p ?o FILTER({told}) }}"


def incoming(iris: Sequence[str], *, bounded: bool) -> str:
    """The edges that lead to each item."""
    if not bounded:
        return counted("?s", "in", f"{values('?s', iris)} ?o ?key ?s")
    first = (f"SELECT ({item} AS ?s) ?key WHERE {{ ?o ?key {item} }} LIMIT {INCOMING}" for item in map(term, iris))
    return counted("?s", "in", union(first))


def reaching(hubs: Sequence[str], among: Iterable[str]) -> str:
    """Which of these properties lead to each hub, whose first facts do not show them all."""
    pairs = f"{values('?s', hubs)} {values('?key', among)}"
    return f"SELECT DISTINCT ?s ?key WHERE {{ {pairs} FILTER EXISTS {{ ?o ?key ?s }} }}"


def facts(site: Site, iri: str) -> str:
    direct = f"STRSTARTS(STR(?p), {term(Literal(site.iri('wdt', '')))})"
    told = f"?p = {term(wikibase.DESCRIPTION)} && {_READABLE.replace('?o', '?x')}"
    return f"SELECT DISTINCT ?p ?x {DIGITS} WHERE {{ {term(iri)} ?p ?x FILTER({direct} || ({told})) }}"


def samples(site: Site, nodes: Mapping[int, Node], limit: int) -> str:
    """Each node's first members, with their classes and the two above each."""
    above = "".join(
        f"OPTIONAL {{ ?c1 {p} ?c2 OPTIONAL {{ ?c2 {p} ?c3 }} }}" for p in map(term, site.having("wdt", "subclass of"))
    )
    stated = f"OPTIONAL {{ ?x ?typing ?c1 FILTER({is_one_of('?typing', site.typing or (RDF_TYPE,))}) {above} }}"
    keys = ', " ", '.join(f'COALESCE(STR(?c{depth}), "")' for depth in (1, 2, 3))
    columns = f'?node ?x {DIGITS} (GROUP_CONCAT(CONCAT({keys}); separator=" ") AS ?classes)'
    return f"SELECT {columns} WHERE {{ {{ {firsts(nodes, limit)} }} {stated} }} GROUP BY ?node ?x"


def surveys(nodes: Mapping[int, Node], limit: int) -> str:
    """The edges of each node's first members, from a bounded number of the facts that lead to them."""
    leading = (
        f"SELECT ?node ?key WHERE {{ {{ {firsts({number: node}, limit)} }} FILTER(isIRI(?x)) ?o ?key ?x }} "
        f"LIMIT {10 * INCOMING}"
        for number, node in nodes.items()
    )
    parts = [
        counted("?node", "out", f"{{ {firsts(nodes, limit)} }} ?x ?key ?o"),
        counted("?node", "in", union(leading)),
    ]
    return f"SELECT ?node ?part ?counts WHERE {{ {union(parts)} }}"
