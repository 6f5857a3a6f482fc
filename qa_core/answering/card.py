"""A description in parts, for the channels that can lay it out."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from qa_core import lang
from qa_core.graph.query import Term
from qa_core.graph.schema import Schema
from qa_core.text import fold, iri_words

_ADDRESS = re.compile(r"https?://[^\s<>\"]+", re.IGNORECASE)
# Wikimedia Commons gives the original, of many megabytes, unless it is asked for a width.
_ORIGINAL = re.compile(r"/Special:FilePath/[^?]+$")


@dataclass(frozen=True, slots=True)
class Field:
    name: str
    value: str


@dataclass(frozen=True, slots=True)
class Card:
    title: str
    kind: str
    summary: str
    fields: tuple[Field, ...]
    picture: str | None
    """A web address. Nothing here loads it."""
    text: str
    """The sentences of the answer that the card stands for."""


def pictures(schema: Schema, facts: Mapping[str, Sequence[Term]]) -> dict[str, str]:
    """The web address under each property that is named as a picture, the best first."""
    wanted = [word for language in lang.LANGUAGES for word in lang.data(language, "cards")["pictures"]]
    found = []
    for iri, terms in facts.items():
        labels = (iri_words(iri), *(label for each in schema.property(iri).labels.values() for label in each[:1]))
        ranks = [wanted.index(word) for label in labels for word in fold(label).split() if word in wanted]
        addresses = (term if isinstance(term, str) else term.value for term in terms)
        if ranks and (address := min(filter(_ADDRESS.fullmatch, addresses), default=None)):
            found.append((min(ranks), iri, address + "?width=300" * bool(_ORIGINAL.search(address))))
    return {iri: address for _, iri, address in sorted(found)}
