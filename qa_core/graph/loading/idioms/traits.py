"""What a property's values mean beyond their kind: the unit that they are in, or a yes and a no."""

from typing import Any

from qa_core import units
from qa_core.graph.index.roles import is_unit, is_value
from qa_core.graph.literals import truth_of
from qa_core.graph.loading.idioms.view import View, iri
from qa_core.graph.loading.sheets.cells import is_missing
from qa_core.graph.loading.sheets.grid import sheet_words
from qa_core.graph.query import Literal
from qa_core.graph.schema import Truth
from qa_core.graph.terms import from_oxigraph
from qa_core.graph.vocabulary import RDF, XSD
from qa_core.text import fold, iri_words

_ENOUGH = 20_000


def stated_units(view: View) -> dict[str, str]:
    """From a fact about the property, or from a currency that all the subjects of a price give beside it."""
    found = {}
    unit_properties = list(filter(is_unit, view.properties))
    for name in view.own_properties():
        for giving in unit_properties:
            terms = view.objects(iri(name), giving)
            if not terms and name != giving and _qualifies(giving, name):
                terms = list(_beside(view, name, giving))
            if len(terms) == 1 and terms[0] is not None and (unit := units.coded(terms[0].value)):
                found[name] = unit
    return found


def _qualifies(giving: str, name: str) -> bool:
    """As "price currency" does "price", and "unit" does "value"."""
    return is_value(name) or fold(iri_words(giving)).startswith(fold(iri_words(name)) + " ")


def _beside(view: View, name: str, giving: str) -> set[Any]:
    found: set[Any] = set()
    for quad in view.facts(None, name):
        found.update(view.objects(quad.subject, giving) or [None])
        if len(found) > 1:
            break
    return found


def truths(view: View) -> dict[str, Truth]:
    return {name: truth for name in view.own_properties() if not name.startswith(RDF) and (truth := _truth(view, name))}


def _truth(view: View, name: str) -> Truth | None:
    words = fold(iri_words(name)).split()
    flag = bool(words) and not sheet_words("flags").isdisjoint((words[0], words[-1]))
    found: dict[Literal, bool | None] = {}
    for seen, quad in enumerate(view.facts(None, name)):
        term = from_oxigraph(quad.object)
        if isinstance(term, str):
            return None
        if term not in found:
            digits = ("digits",) if flag or term.datatype == XSD + "boolean" else ()
            found[term] = truth_of(term.value, "truths", "answers", *digits)
            if found[term] is None and not is_missing(term.value):
                return None
        if seen > _ENOUGH:
            break
    yes, no = (tuple(sorted(term for term in found if found[term] is truth)) for truth in (True, False))
    # A lone "F" or "N" is more likely to be a sex or a direction.
    if not (yes and no) and not any(len(term.value) > 1 or flag for term in (*yes, *no)):
        return None
    return Truth(yes or (Literal("true", XSD + "boolean"),), no)
