"""Oxigraph's terms as ours, and back."""

import pyoxigraph as ox

from qa_core.graph.query import Literal, Term
from qa_core.graph.vocabulary import XSD

_STRING = XSD + "string"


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
