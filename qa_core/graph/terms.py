"""Oxigraph's terms as ours, and back."""

import pyoxigraph as ox

from qa_core.graph.query import Literal, Term
from qa_core.graph.vocabulary import XSD

DEFAULT = ox.DefaultGraph()
DERIVED = ox.NamedNode("urn:causerie:derived")
"""The graph of the facts that a load adds to those stated."""
REPLACED = ox.NamedNode("urn:causerie:replaced")
"""The graph of the stated facts that those replace. Questions see the default graph with the derived one."""

_STRING = XSD + "string"


def graphs_asked(store: ox.Store) -> list[ox.NamedNode | ox.BlankNode | ox.DefaultGraph]:
    return [DEFAULT, DERIVED] if store.contains_named_graph(DERIVED) else [DEFAULT]


def from_oxigraph(term: object) -> Term:
    if isinstance(term, ox.NamedNode):
        return term.value
    if not isinstance(term, ox.Literal):
        raise TypeError(f"A loaded graph holds only IRIs and literals, not {term}.")
    if language := term.language:
        return Literal(term.value, "", language)
    datatype = term.datatype.value
    return Literal(term.value, "" if datatype == _STRING else datatype)


def to_oxigraph(term: Term) -> ox.NamedNode | ox.Literal | None:
    """None for a malformed term, which no graph holds."""
    try:
        if isinstance(term, str):
            return ox.NamedNode(term)
        if term.language:
            return ox.Literal(term.value, language=term.language)
        return ox.Literal(term.value, datatype=ox.NamedNode(term.datatype or _STRING))
    except ValueError:
        return None
