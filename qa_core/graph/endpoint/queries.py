"""The queries that explore an endpoint. `sparql` writes those that answer a question, and escapes every term here."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import TypeVar

from qa_core.graph.profiles import dbpedia
from qa_core.graph.query import Literal, Node, Term
from qa_core.graph.sparql import pattern, term
from qa_core.graph.vocabulary import OWL, RDF, RDFS, SUBCLASS_OF
from qa_core.lang import LANGUAGES

T = TypeVar("T")

SPOKEN = " || ".join(['LANG(?o) = ""', *(f'LANGMATCHES(LANG(?o), "{language}")' for language in LANGUAGES)])
_NOT_YAGO = f'!STRSTARTS(STR({{}}), "{dbpedia.YAGO}")'
_NO_YAGO_KEY = f"FILTER({_NOT_YAGO.format('?key')})"
_PAIRS = '(GROUP_CONCAT(CONCAT(STR(?key), " ", STR(?n)); separator=" ") AS ?counts)'
# Virtuoso writes a double with six digits, unless it is asked for as a string.
DIGITS = '(IF(isNumeric(?x), STR(?x), "") AS ?digits)'
_LITERALS_AT_ONCE = 120
_MOST_NAMED = 1001
_MOST_DECLARED = 20_000


def batches(items: Sequence[T], size: int) -> Iterator[Sequence[T]]:
    return (items[start : start + size] for start in range(0, len(items), size))


def pairs(counts: str) -> dict[str, int]:
    """Read a `?counts` column. One row for each subject keeps a result far below the row limit."""
    words = counts.split(" ")
    return {key: int(count) for key, count in zip(words[::2], words[1::2], strict=False) if count.isdecimal()}


def values(variable: str, terms: Iterable[Term]) -> str:
    return f"VALUES {variable} {{ {' '.join(map(term, terms))} }}"


def is_one_of(variable: str, terms: Iterable[Term]) -> str:
    return f"{variable} IN ({', '.join(map(term, terms))})"


def union(groups: Iterable[str]) -> str:
    return " UNION ".join(f"{{ {group} }}" for group in groups)


def counted(subject: str, part: str, body: str, *, classes: bool = False) -> str:
    """How often the body binds each `?key`, for each subject. Among `classes`, YAGO's are left out."""
    counts = f"SELECT {subject} ?key (COUNT(*) AS ?n) WHERE {{ {body} }} GROUP BY {subject} ?key"
    # No count is 0. Naming it keeps Virtuoso from testing every fact's text, which takes six times as long.
    kept = f"{{ {counts} }} FILTER(?n = 0 || {_NOT_YAGO.format('?key')})" if classes else f"{{ {counts} }}"
    return f'SELECT {subject} ("{part}" AS ?part) {_PAIRS} WHERE {{ {kept} }} GROUP BY {subject}'


# The vocabulary


def usage(of_classes: bool, limit: int | None = None) -> str:
    """How often each class or property is used, in the whole graph or in its first facts."""
    facts = "?s a ?x" if of_classes else "?s ?x ?o"
    body = f"{{ SELECT ?x WHERE {{ {facts} }} LIMIT {limit} }}" if limit else facts
    return f"SELECT ?x (COUNT(*) AS ?n) WHERE {{ {body} }} GROUP BY ?x"


def declared(of_classes: bool) -> str:
    """The classes or properties that the ontology declares, but for DBpedia's tens of thousands of raw ones."""
    properties = (OWL + "ObjectProperty", OWL + "DatatypeProperty", RDF + "Property")
    kinds = values("?kind", (OWL + "Class", RDFS + "Class") if of_classes else properties)
    wanted = f'isIRI(?x) && !STRSTARTS(STR(?x), "{dbpedia.PROPERTY}") && {_NOT_YAGO.format("?x")}'
    found = f"SELECT DISTINCT ?x WHERE {{ {kinds} ?x a ?kind FILTER({wanted}) }}"
    return f"SELECT ?x WHERE {{ {{ {found} LIMIT {_MOST_DECLARED} }} }}"


def definitions(iris: Sequence[str], wording: Iterable[str]) -> str:
    """What the ontology says of these classes and properties."""
    links = is_one_of("?p", (SUBCLASS_OF, RDFS + "domain", RDFS + "range"))
    wanted = f"({links} && isIRI(?o)) || ({is_one_of('?p', wording)} && isLiteral(?o) && ({SPOKEN}))"
    return f"SELECT DISTINCT ?s ?p ?o WHERE {{ {values('?s', iris)} ?s ?p ?o FILTER({wanted}) }}"


def kinds(properties: Sequence[str], limit: int | None) -> str:
    """How many values of each datatype each property has, with one of them, in all its facts or in the first."""
    datatype = 'BIND(IF(isLiteral(?o), COALESCE(STR(DATATYPE(?o)), ""), "none") AS ?datatype)'
    columns = "?p ?datatype (COUNT(*) AS ?n) (SAMPLE(?o) AS ?example)"
    return f"SELECT {columns} WHERE {{ {facts_of(properties, limit)} {datatype} }} GROUP BY ?p ?datatype"


def ends(properties: Sequence[str], limit: int | None) -> list[str]:
    """The classes of each property's subjects, and those of its objects."""
    facts = facts_of(properties, limit)
    return [counted("?p", end, f"{facts} {at} a ?key", classes=True) for end, at in (("domain", "?s"), ("range", "?o"))]


def sizes(properties: Sequence[str], limit: int) -> str:
    return f"SELECT ?p (COUNT(*) AS ?size) WHERE {{ {facts_of(properties, limit)} }} GROUP BY ?p"


def facts_of(properties: Iterable[str], limit: int | None) -> str:
    if not limit:
        return f"{values('?p', properties)} ?s ?p ?o ."
    first = (f"SELECT ?s ({p} AS ?p) ?o WHERE {{ ?s {p} ?o }} LIMIT {limit}" for p in map(term, properties))
    return f"{{ {union(first)} }}"


def first_facts(properties: Iterable[str], limit: int) -> str:
    return f"SELECT DISTINCT ?s ?p ?o WHERE {{ {facts_of(properties, limit)} }}"


def unnamed(iris: Sequence[str], naming: Sequence[str]) -> str:
    names = f"?s ?p ?text FILTER({is_one_of('?p', naming)})"
    return f"SELECT DISTINCT ?s WHERE {{ {values('?s', iris)} OPTIONAL {{ {names} }} FILTER(!BOUND(?text)) }}"


# Names. Each part binds `?s`, `?p` and `?text`, and `hits` joins them into one request.


def spelt(texts: Sequence[Literal], properties: Sequence[str], virtuoso: bool, subject: str) -> Iterator[str]:
    """Virtuoso scans the graph for a long list of literals, and other stores scan it for a filter."""
    wanted = f"FILTER({is_one_of('?p', properties)})"
    if virtuoso:
        for batch in batches(texts, _LITERALS_AT_ONCE):
            yield f"{subject} ?p ?text FILTER({is_one_of('?text', batch)}) {wanted}"
    elif texts:
        yield f"{values('?text', texts)} {subject} ?p ?text {wanted}"


def named(texts: Sequence[Literal], naming: Sequence[str], virtuoso: bool) -> list[str]:
    """What has exactly one of these names."""
    return [
        f"SELECT ?s ?p ?text WHERE {{ {facts} }} LIMIT {_MOST_NAMED}" for facts in spelt(texts, naming, virtuoso, "?s")
    ]


def valued(texts: Sequence[Literal], properties: Sequence[str], virtuoso: bool) -> list[str]:
    """How many facts of each property have one of these texts as their value."""
    select = "SELECT (?p AS ?s) ?p ?text (COUNT(*) AS ?n) WHERE {{ {} }} GROUP BY ?p ?text"
    return [select.format(facts) for facts in spelt(texts, properties, virtuoso, "?any")]


def named_or_valued(texts: Sequence[Literal], naming: Sequence[str]) -> list[str]:
    """Both of those at once, for Virtuoso, which takes half a millisecond to compile each literal."""
    subject = f"BIND(IF({is_one_of('?p', naming)}, ?any, ?p) AS ?s)"
    return [
        f"SELECT ?s ?p ?text (COUNT(*) AS ?n) WHERE {{ ?any ?p ?text FILTER({is_one_of('?text', batch)}) {subject} }} "
        f"GROUP BY ?s ?p ?text LIMIT {_MOST_NAMED}"
        for batch in batches(texts, _LITERALS_AT_ONCE)
    ]


def addressed(iris: Sequence[str]) -> str:
    """Those of these IRIs that the graph knows."""
    these = values("?s", iris)
    return f"SELECT DISTINCT ?s WHERE {{ {{ {these} ?s ?any ?other }} UNION {{ {these} ?other ?any ?s }} }}"


def searched(words: str, shape: str, naming: Sequence[str], limits: tuple[int, int], of: Sequence[str] = ()) -> str:
    """The best known names that Virtuoso's text index finds for `words`, in the classes `of` if any are given.

    The regular expression `shape` only sees the index's first hits. `limits` is how many it sees and how many are kept.
    """
    members = f"?s a ?class FILTER({is_one_of('?class', of)})" if of else ""
    found = f"?s ?p ?text . ?text bif:contains {term(Literal(words))} . FILTER({is_one_of('?p', naming)}) {members}"
    shaped = f'FILTER(REGEX(STR(?text), {term(Literal(shape))}, "i"))' if shape else ""
    first = f"{{ SELECT ?s ?p ?text WHERE {{ {found} }} LIMIT {limits[0]} }} {shaped}"
    # Virtuoso's own scalar subquery. A union of these searches with GROUP BY crashes version 7.2.5 now and then.
    fame = "(SELECT (COUNT(*) AS ?n) WHERE { ?other ?any ?s })"
    return f"SELECT ?s ?p ?text WHERE {{ {first} }} ORDER BY DESC({fame}) ?s LIMIT {limits[1]}"


def hits(parts: Iterable[str], pointers: bool) -> str:
    """What the parts find, and where it leads if it is a redirect or a disambiguation page."""
    redirects, lists = term(dbpedia.REDIRECTS), term(dbpedia.DISAMBIGUATES)
    steps = (
        f"OPTIONAL {{ ?s {redirects} ?redirected OPTIONAL {{ ?redirected {lists} ?then }} }} "
        f"OPTIONAL {{ ?s {lists} ?listed OPTIONAL {{ ?listed {redirects} ?next }} }}"
    )
    return f"SELECT DISTINCT * WHERE {{ {{ {union(parts)} }} {steps if pointers else ''} }}"


# Things


def labels(nodes: Mapping[int, Node], limit: int, naming: Sequence[str]) -> str:
    """The names of each node's first members."""
    told = f"?x ?p ?o FILTER({is_one_of('?p', naming)} && isLiteral(?o) && ({SPOKEN}))"
    return f"SELECT DISTINCT (?x AS ?s) ?p ?o WHERE {{ {{ {firsts(nodes, limit)} }} {told} }}"


def descriptions(iris: Sequence[str], naming: Sequence[str]) -> str:
    """The edges, classes and names of each IRI."""
    these = values("?s", iris)
    parts = [
        counted("?s", "out", f"{these} ?s ?key ?o"),
        counted("?s", "in", f"{these} ?o ?key ?s"),
        counted("?s", "classes", f"{these} ?s a ?key", classes=True),
        f"{these} ?s ?p ?o FILTER({is_one_of('?p', naming)} && isLiteral(?o) && ({SPOKEN}))",
    ]
    return f"SELECT DISTINCT ?s ?part ?counts ?p ?o WHERE {{ {union(parts)} }}"


def uses(literals: Sequence[Literal]) -> str:
    """The edges that lead to each literal, whose number is `?node`."""
    facts = union(f"?s ?key {term(value)} BIND({number} AS ?node)" for number, value in enumerate(literals))
    return counted("?node", "in", facts)


def facts(iri: str, left_out: Iterable[str]) -> str:
    wanted = f"!({is_one_of('?p', left_out)})"
    return f"SELECT DISTINCT ?p ?x {DIGITS} WHERE {{ {term(iri)} ?p ?x FILTER({wanted}) }}"


def members(node: Node) -> str:
    return f"SELECT DISTINCT ?x {DIGITS} WHERE {{ {pattern(node)} }}"


def firsts(nodes: Mapping[int, Node], limit: int) -> str:
    """The first members of each node as `?x`, with the node's number as `?node`."""
    return union(
        f"SELECT DISTINCT ({number} AS ?node) ?x WHERE {{ {pattern(node)} }} LIMIT {limit}"
        for number, node in nodes.items()
    )


def samples(nodes: Mapping[int, Node], limit: int) -> str:
    stated = f"OPTIONAL {{ ?x a ?key {_NO_YAGO_KEY} }}"
    columns = f'?node ?x {DIGITS} (GROUP_CONCAT(STR(?key); separator=" ") AS ?classes)'
    return f"SELECT {columns} WHERE {{ {{ {firsts(nodes, limit)} }} {stated} }} GROUP BY ?node ?x"


def surveys(nodes: Mapping[int, Node], limit: int) -> str:
    """The edges of each node's first members."""
    first = f"{{ {firsts(nodes, limit)} }}"
    parts = [
        counted("?node", "out", f"{first} ?x ?key ?o"),
        counted("?node", "in", f"{first} FILTER(isIRI(?x)) ?o ?key ?x"),
    ]
    return f"SELECT ?node ?part ?counts WHERE {{ {union(parts)} }}"
