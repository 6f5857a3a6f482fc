"""A person's gender, as the graph states it. It is never guessed from a name."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence

from qa_core import lang
from qa_core.graph.query import Term
from qa_core.linking.schema_words import Vocabulary
from qa_core.text import fold, iri_words


def gender_in(values: Iterable[Term]) -> str | None:
    """ "m" or "f", if these values of a gender property agree."""
    words = {fold(iri_words(term) if isinstance(term, str) else term.value) for term in values}
    found = [gender for gender, names in lang.concepts()["genders"].items() if words.intersection(names)]
    return found[0] if len(found) == 1 else None


def values_meaning(vocabulary: Vocabulary, facts: Mapping[str, Sequence[Term]], group: str) -> list[Term]:
    """The values, among a thing's facts, of the properties in one of the lists of `concepts.yml`."""
    concepts = lang.concepts()[group]
    meant = (iri for iri in facts if not vocabulary.property(iri).meanings.isdisjoint(concepts))
    return [term for iri in meant for term in facts[iri]]
