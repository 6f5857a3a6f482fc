"""`owl:sameAs`. The facts of a thing's other IRIs move to one of them, so the graph does not grow."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from itertools import chain, islice
from typing import Any

import pyoxigraph as ox

from qa_core.graph import sparql
from qa_core.graph.index.naming import is_opaque
from qa_core.graph.index.roles import Role, role_of
from qa_core.graph.loading.idioms.view import Fact, View, iri
from qa_core.graph.vocabulary import BLANK, RDF_TYPE, SAME_AS, SKOS, SUBCLASS_OF
from qa_core.text import iri_words

_MOST_LISTED = 50
"""A query that is shown leaves out up to so many other IRIs by name. With more, it also gives those."""
_FACTS_COMPARED = 100


def merge_same(view: View) -> None:
    best = {other: members[0] for members in _groups(view) for other in members[1:]}
    moved: defaultdict[str, set[int]] = defaultdict(set)

    def restated() -> Iterator[Fact]:
        for other, kept in best.items():
            named = False
            for quad in chain(view.facts(other), view.facts(target=other)):
                if quad.predicate.value != SAME_AS:
                    named = named or (quad.subject == other and role_of(quad.predicate.value) <= Role.WEAK_NAME)
                    moved[quad.predicate.value].update(at for at in (0, 1) if quad[2 * at] in best)
                    yield best.get(quad.subject, quad.subject), quad.predicate, best.get(quad.object, quad.object)
            if not named and not is_opaque(other.value):
                yield kept, iri(SKOS + "altLabel"), ox.Literal(iri_words(other.value))

    others = [sparql.term(other) for other in _other_iris(view, best)]
    view.add(restated())
    view.retire(quad for other in best for quad in chain(view.facts(other), view.facts(target=other)))
    same = f"({sparql.term(SAME_AS)}|^{sparql.term(SAME_AS)})*"
    for name, ends in moved.items():
        path = "/".join([*[same] * (0 in ends), sparql.term(name), *[same] * (1 in ends)])
        tests = [f"{('$s', '$o')[end]} NOT IN ({', '.join(others)})" for end in sorted(ends)]
        view.define(name, f"({path})", *(tests if others else ()))


def _other_iris(view: View, best: Mapping[Any, Any]) -> list[str]:
    """Those that a path along `owl:sameAs` reaches and that are no answer. It stops once they are too many to list."""
    found: set[str] = set()
    for quad in view.facts(None, SAME_AS) if best else ():
        found.update(
            end.value
            for end in (quad.subject, quad.object)
            if isinstance(end, ox.NamedNode) and (end in best or _degree(view, end, 2) == 1)
        )
        if len(found) > _MOST_LISTED:
            return []
    return sorted(other for other in found if not other.startswith(BLANK))


def _groups(view: View) -> Iterator[list[Any]]:
    """The IRIs of each thing, the best first."""
    linked: defaultdict[Any, list[Any]] = defaultdict(list)
    for quad in view.facts(None, SAME_AS):
        # Most such links only point into another graph, and there is nothing to merge.
        if all(_is_thing(view, end) and _degree(view, end, 2) > 1 for end in (quad.subject, quad.object)):
            linked[quad.subject].append(quad.object)
            linked[quad.object].append(quad.subject)
    while linked:
        members = [next(iter(linked))]
        seen = set(members)
        for member in members:
            members += (new := set(linked.pop(member)) - seen)
            seen |= new
        yield sorted(members, key=lambda member: _rank(view, member))


def _is_thing(view: View, term: Any) -> bool:
    """Two properties or two classes that are the same are equivalent, which the axioms see to."""
    return isinstance(term, ox.NamedNode) and term.value not in view.properties and not is_class(view, term)


def is_class(view: View, term: Any) -> bool:
    return view.has(None, RDF_TYPE, term) or view.has(None, SUBCLASS_OF, term) or view.has(term, SUBCLASS_OF)


def _degree(view: View, term: Any, most: int) -> int:
    return sum(1 for _ in islice(chain(view.facts(term), view.facts(target=term)), most))


def _rank(view: View, term: Any) -> tuple[bool, bool, int, str]:
    roles = [role_of(quad.predicate.value) for quad in islice(view.facts(term), _FACTS_COMPARED)]
    return term.value.startswith(BLANK), not any(role <= Role.WEAK_NAME for role in roles), -len(roles), term.value
