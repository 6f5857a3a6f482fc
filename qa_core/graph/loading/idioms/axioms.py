"""What follows from a vocabulary: inverse, symmetric, transitive, equivalent and narrower properties."""

from collections import defaultdict
from collections.abc import Iterator
from functools import cache
from typing import Any

import pyoxigraph as ox

from qa_core.graph.loading.idioms.sameness import is_class
from qa_core.graph.loading.idioms.view import Fact, View, either, iri
from qa_core.graph.profiles import dbpedia
from qa_core.graph.query import Edge
from qa_core.graph.vocabulary import (
    BLANK,
    DCTERMS,
    OWL,
    RDF,
    RDF_TYPE,
    RDFS,
    RDFS_COMMENT,
    RDFS_LABEL,
    SAME_AS,
    SKOS,
    SUBCLASS_OF,
)

MOST_PAIRS = 500_000
MOST_TIMES = 20
"""A transitive property may give `MOST_PAIRS` facts, or so many times those that it has. A chain gives their square."""

_ORG = "http://www.w3.org/ns/org#"
_IN_SKOS = [("broader", "narrower"), ("hasTopConcept", "topConceptOf"), ("related", "related")]
# Graphs use these vocabularies without including them.
_INVERSES = [
    (DCTERMS + "hasPart", DCTERMS + "isPartOf"),
    (_ORG + "hasMember", _ORG + "memberOf"),
    (_ORG + "hasSubOrganization", _ORG + "subOrganizationOf"),
    *(
        (f"{scheme}://schema.org/{one}", f"{scheme}://schema.org/{other}")
        for scheme in ("http", "https")
        for one, other in [
            ("hasPart", "isPartOf"),
            ("containsPlace", "containedInPlace"),
            ("member", "memberOf"),
            ("subOrganization", "parentOrganization"),
            ("children", "parent"),
            ("alumni", "alumniOf"),
        ]
    ),
]


def apply_axioms(view: View) -> None:
    below = _implications(view)
    transitive = {quad.subject.value for quad in view.facts(None, RDF_TYPE, iri(OWL + "TransitiveProperty"))}
    transitive = set(filter(_may_be_derived, transitive))
    used = {name for name in view.properties if view.has(None, name)}
    stated = {name: view.definition(name) for name in used}

    @cache
    def sources(name: str) -> list[Edge]:
        found = [Edge(name)]
        for edge in found:
            steps = (Edge(each.property, each.inverse != edge.inverse) for each in below.get(edge.property, ()))
            found += [step for step in dict.fromkeys(steps) if step not in found]
        return found

    def direct(name: str) -> list[str]:
        return ["^" * edge.inverse + stated[edge.property].path for edge in sources(name) if edge.property in used]

    wanted = [name for name in sorted({*below, *transitive}) if _may_be_derived(name) and direct(name)]
    grown = {name for name in wanted if sum([_copy(view, edge, name) for edge in sources(name)[1:]])}
    closed = {name for name in wanted if name in transitive and _close(view, name)}
    looping = []
    for name in wanted:
        chains = [edge for edge in sources(name) if edge.property in closed]
        copied = sum([_copy(view, edge, name) for edge in chains if edge != Edge(name)])
        if name in closed:
            path = f"({either(direct(name))}+)"
        elif copied or name in grown:
            path = either([*direct(name), *(f"{'^' * e.inverse}({either(direct(e.property))}+)" for e in chains)])
        else:
            continue
        tests = [
            test.replace("$s", "$_").replace("$o", "$s").replace("$_", "$o") if edge.inverse else test
            for edge in sources(name)
            if edge.property in used
            for test in stated[edge.property].tests
        ]
        # Round a symmetric chain one comes back to the start, but nobody counts themselves among their siblings.
        loops = any(edge.reversed() in sources(name) for edge in chains)
        view.define(name, f"({path})" if path.startswith("^") else path, *tests, *["$s != $o"] * loops)
        looping += [name] * loops
    view.retire(quad for name in looping for quad in view.facts(None, name) if quad.subject == quad.object)
    _equate_classes(view)


def _may_be_derived(name: str) -> bool:
    standard = name.startswith((RDF, RDFS, OWL)) and name not in (RDFS_LABEL, RDFS_COMMENT)
    return not standard and not name.startswith((BLANK, dbpedia.ONTOLOGY, dbpedia.PROPERTY))


def _pairs(view: View, predicate: str) -> list[tuple[str, str]]:
    quads = view.facts(None, predicate)
    return sorted((q.subject.value, q.object.value) for q in quads if isinstance(q.object, ox.NamedNode))


def _implications(view: View) -> dict[str, list[Edge]]:
    """For each property, the edges whose facts are its own too."""
    inverses = _pairs(view, OWL + "inverseOf")
    inverses += [(q.subject.value,) * 2 for q in view.facts(None, RDF_TYPE, iri(OWL + "SymmetricProperty"))]
    inverses += [(SKOS + one, SKOS + other) for one, other in _IN_SKOS]
    inverses += [pair for pair in _INVERSES if all(name in view.properties for name in pair)]
    same = _pairs(view, OWL + "equivalentProperty")
    same += [
        (quad.subject.value, quad.object.value)
        for name in list(view.properties)
        for quad in (*view.facts(iri(name), SAME_AS), *view.facts(None, SAME_AS, iri(name)))
        if isinstance(quad.object, ox.NamedNode)
    ]
    below = defaultdict(list)
    for pairs, inverse in ((inverses, True), (same, False)):
        for one, other in pairs:
            below[one].append(Edge(other, inverse))
            below[other].append(Edge(one, inverse))
    for narrow, broad in _pairs(view, RDFS + "subPropertyOf"):
        below[broad].append(Edge(narrow))
    return below


def _copy(view: View, edge: Edge, name: str) -> int:
    predicate, quads = iri(name), view.facts(None, edge.property)
    if edge.inverse:
        return view.add((q.object, predicate, q.subject) for q in quads if isinstance(q.object, ox.NamedNode))
    return view.add((quad.subject, predicate, quad.object) for quad in quads)


def _close(view: View, name: str) -> bool:
    """Add the links that chains give, unless they are too many. Gives whether there were any."""
    following = defaultdict(list)
    for quad in view.facts(None, name):
        following[quad.subject].append(quad.object)

    def reached(start: Any) -> set[Any]:
        found: set[Any] = set()
        pending = [start]
        while pending:
            pending += (new := set(following.get(pending.pop(), ())) - found)
            found |= new
        return found

    limit, total = max(MOST_PAIRS, MOST_TIMES * sum(map(len, following.values()))), 0
    for start in following:
        if (total := total + len(reached(start))) > limit:
            view.notes.append(
                f"{name} is transitive, but its chains would give over {limit:,} facts: none is followed."
            )
            return False
    predicate = iri(name)
    facts: Iterator[Fact] = ((start, predicate, end) for start in following for end in reached(start))
    return view.add(facts) > 0


def _equate_classes(view: View) -> None:
    """Each of two equivalent classes is below the other. A query lists such classes, so it needs no definition."""
    pairs = _pairs(view, OWL + "equivalentClass")
    pairs += [
        (quad.subject.value, quad.object.value)
        for quad in view.facts(None, SAME_AS)
        if isinstance(quad.object, ox.NamedNode) and (is_class(view, quad.subject) or is_class(view, quad.object))
    ]
    named = [pair for pair in pairs if not any(end.startswith((BLANK, dbpedia.ONTOLOGY)) for end in pair)]
    if view.add((iri(one), iri(SUBCLASS_OF), iri(other)) for pair in named for one, other in (pair, pair[::-1])):
        same = [view.path(name) for name in (OWL + "equivalentClass", SAME_AS) if name in view.properties]
        view.define(SUBCLASS_OF, either([view.path(SUBCLASS_OF), *same, *(f"^{path}" for path in same)]))
