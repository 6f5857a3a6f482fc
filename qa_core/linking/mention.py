"""What words of a question may stand for."""

from __future__ import annotations

import typing
from collections.abc import Mapping
from dataclasses import dataclass

from qa_core.analysis.span import Span
from qa_core.graph.query import Term
from qa_core.ranking.features import Evidence

Signs = Mapping[str, float]
"""The sources and signs that some words say a property or a class, such as "lexicon" or "scattered"."""

Voice = typing.Literal["noun", "forward", "backward", ""]
"""How words say a property: "the author of S is O", "S is located in O", "O wrote S", or there is no telling."""


@dataclass(frozen=True, slots=True)
class Given:
    """Pins some characters of a question, such as "she" or "there", to things that the caller knows."""

    start: int
    end: int
    terms: tuple[Term, ...]


@dataclass(frozen=True, slots=True)
class EntityMention:
    words: Span
    terms: tuple[Term, ...]
    """One thing, or several that are meant alike: "France or Spain"."""
    classes: frozenset[str]
    features: Evidence
    qualifiers: frozenset[str] = frozenset()
    """The words of its full name, which the question may use elsewhere: the "novel" of "Dune (novel)"."""


@dataclass(frozen=True, slots=True)
class ClassMention:
    words: Span
    iri: str
    strength: float
    features: Evidence


@dataclass(frozen=True, slots=True)
class PropertyMention:
    words: Span
    strength: float
    """From 0 to 1: how fully the words say the property."""
    voice: Voice
    features: Signs
