"""OWL/XML as triples: its facts, its annotations, and the axioms between named classes and properties."""

from collections.abc import Callable, Iterator
from itertools import combinations, pairwise
from typing import IO, Any
from urllib.parse import urljoin
from xml.etree.ElementTree import Element, iterparse

import pyoxigraph as ox

from qa_core.graph.vocabulary import OWL, RDF, RDF_TYPE, RDFS, SAME_AS, SUBCLASS_OF, XSD

ROOT = f"{{{OWL}}}Ontology"
_XML = "{http://www.w3.org/XML/1998/namespace}"
_DECLARED = {
    **{name: OWL + name for name in ("Class", "ObjectProperty", "AnnotationProperty", "NamedIndividual")},
    "DataProperty": OWL + "DatatypeProperty",
    "Datatype": RDFS + "Datatype",
}
_CHARACTERISTICS = {
    f"{trait}{kind}Property": f"{OWL}{trait}Property"
    for trait in (
        "Symmetric",
        "Asymmetric",
        "Transitive",
        "Functional",
        "InverseFunctional",
        "Reflexive",
        "Irreflexive",
    )
    for kind in ("Object", "Data")
}
_ORDERED = {
    "SubClassOf": SUBCLASS_OF,
    "EquivalentClasses": OWL + "equivalentClass",
    "InverseObjectProperties": OWL + "inverseOf",
    "SameIndividual": SAME_AS,
    **{f"Equivalent{kind}Properties": OWL + "equivalentProperty" for kind in ("Object", "Data")},
    **{f"Sub{kind}PropertyOf": RDFS + "subPropertyOf" for kind in ("Object", "Data", "Annotation")},
    **{
        f"{kind}Property{end}": RDFS + end.lower()
        for kind in ("Object", "Data", "Annotation")
        for end in ("Domain", "Range")
    },
}
_MOST_DISJOINT = 100


def _tag(element: Element) -> str:
    return element.tag.rpartition("}")[2]


def owl_triples(content: IO[bytes], base: str, left_out: Callable[[str], None]) -> Iterator[ox.Triple]:
    """Raises `ValueError` on a malformed axiom. `left_out` is told the name of each that has no triple here."""
    events = iterparse(content, ("start", "end"))
    _, root = next(events)
    reader = _Reader(root.get(_XML + "base") or root.get("ontologyIRI") or base)
    depth = 0
    for event, element in events:
        depth += 1 if event == "start" else -1
        if event == "start" or depth:
            continue
        name = _tag(element)
        if name == "Prefix":
            reader.prefixes[element.get("name", "")] = element.get("IRI", "")
        elif name not in ("Import", "Annotation"):
            try:
                facts = reader.facts(name, [part for part in element if _tag(part) != "Annotation"])
                triples = [ox.Triple(*fact) for fact in facts if all(term is not None for term in fact)]
            except (ValueError, TypeError, LookupError) as error:
                raise ValueError(f"an axiom {name} is malformed ({error})") from error
            if not triples:
                left_out(name)
            yield from triples
        root.clear()


class _Reader:
    def __init__(self, base: str) -> None:
        self.base = base
        self.prefixes = {"rdf": RDF, "rdfs": RDFS, "owl": OWL, "xsd": XSD}

    def facts(self, axiom: str, parts: list[Element]) -> list[tuple[Any, Any, Any]]:
        terms, is_a = list(map(self.term, parts)), ox.NamedNode(RDF_TYPE)
        if axiom == "Declaration":
            return [(terms[0], is_a, ox.NamedNode(_DECLARED[_tag(parts[0])]))]
        if axiom in _CHARACTERISTICS:
            return [(terms[0], is_a, ox.NamedNode(_CHARACTERISTICS[axiom]))]
        if axiom == "ClassAssertion":
            return [(terms[1], is_a, each) for each in self.conjuncts(parts[0])]
        if axiom in ("ObjectPropertyAssertion", "DataPropertyAssertion", "AnnotationAssertion"):
            if _tag(parts[0]) == "ObjectInverseOf":
                return [(terms[2], self.term(parts[0][0]), terms[1])]
            return [(terms[1], terms[0], terms[2])]
        if axiom == "DisjointClasses" and len(terms) <= _MOST_DISJOINT:
            return [(one, ox.NamedNode(OWL + "disjointWith"), other) for one, other in combinations(terms, 2)]
        if axiom in ("SubClassOf", "EquivalentClasses") and terms[-1] is None:
            return [(terms[0], ox.NamedNode(SUBCLASS_OF), each) for each in self.conjuncts(parts[-1])]
        return [(one, ox.NamedNode(_ORDERED[axiom]), other) for one, other in pairwise(terms) if axiom in _ORDERED]

    def conjuncts(self, element: Element) -> list[Any]:
        """A class, or those of which it is the intersection."""
        return list(map(self.term, element if _tag(element) == "ObjectIntersectionOf" else [element]))

    def term(self, element: Element) -> Any:
        """None for an expression."""
        name, text = _tag(element), element.text or ""
        if name == "Literal":
            datatype = element.get("datatypeIRI", RDF + "PlainLiteral")
            if language := element.get(_XML + "lang"):
                return ox.Literal(text, language=language)
            return ox.Literal(text, datatype=None if datatype == RDF + "PlainLiteral" else self.named(datatype))
        if name == "AnonymousIndividual":
            return ox.BlankNode(element.attrib["nodeID"].encode().hex())
        if short := (text.strip() if name == "AbbreviatedIRI" else element.get("abbreviatedIRI")):
            prefix, _, rest = short.partition(":")
            return ox.NamedNode(self.prefixes[prefix] + rest)
        whole = text.strip() if name == "IRI" else element.get("IRI")
        return None if whole is None else self.named(whole)

    def named(self, reference: str) -> ox.NamedNode:
        # Protégé writes "Boat" for the base followed by "Boat", which is not how a relative IRI is resolved.
        if ":" not in reference and (reference.startswith("#") or self.base.endswith(("#", "/"))):
            return ox.NamedNode(self.base.removesuffix("#" * reference.startswith("#")) + reference)
        return ox.NamedNode(reference if ":" in reference else urljoin(self.base, reference))
