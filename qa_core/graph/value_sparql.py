"""The query for what a Wikibase's plain fact leaves out: a number's unit, and how much of a date is known."""

from qa_core.graph.profiles import wikibase
from qa_core.graph.query import Node
from qa_core.graph.sparql import pattern, term


def details(site: wikibase.Site, subjects: Node, name: str) -> str:
    """Each `?x` that a property leads to from some subjects, with its `?detail`. They may be statements."""
    claim, simple, whole, qualifier = (term(site.iri(prefix, name)) for prefix in ("p", "ps", "psv", "pqv"))
    if site.is_direct(name):
        stated = f"?s {claim} ?statement . ?statement {simple} ?x . ?statement {whole} ?value ."
    else:
        stated = f"?s {term(name)} ?x . ?s {whole if term(name) == simple else qualifier} ?value ."
    wanted = f"?value ?p ?detail FILTER(?p IN ({term(wikibase.UNIT)}, {term(wikibase.PRECISION)}))"
    return f"SELECT DISTINCT ?x ?detail WHERE {{ {pattern(subjects, '?s')} {stated} {wanted} }}"
