"""Fits the relation linker's weights to the properties of gold queries. ReMatch left them all equal."""

from __future__ import annotations

import re
from collections.abc import Sequence
from pathlib import Path

from qa_core.errors import InputError
from qa_core.evaluation.sets import Example, read_set
from qa_core.graph import vocabulary
from qa_core.graph.profiles import dbpedia
from qa_core.graph.schema import Schema
from qa_core.learning import softmax
from qa_core.linking.relations import FORMAT, RelationLinker

_PREFIX = re.compile(r"PREFIX\s+([\w-]*):\s*<([^>]*)>", re.IGNORECASE)
_TERM = re.compile(r"""<([^<>\s]*)>|"[^"]*"|([\w-]*):([\w/-]+)""")
_USUAL_PREFIXES = {"dbo": dbpedia.ONTOLOGY, "dbp": dbpedia.PROPERTY}
"""DBpedia's endpoint knows these, so published sets often leave them undeclared."""
_NOT_RELATIONS = {vocabulary.RDF_TYPE, vocabulary.RDFS_LABEL, dbpedia.REDIRECTS}
_USUAL_SIZE = 400
_PENALTY = 0.5


def gold_properties(example: Example, schema: Schema) -> set[str]:
    """The graph's properties that an example's query uses, other than for types and names."""
    prefixes = _USUAL_PREFIXES | dict(_PREFIX.findall(example.sparql))
    iris = {iri or prefixes.get(prefix, "") + name for iri, prefix, name in _TERM.findall(example.sparql)}
    return {iri for iri in iris - _NOT_RELATIONS if iri in schema.properties}


def choices(linker: RelationLinker, examples: Sequence[Example]) -> list[softmax.Choice]:
    """One for each example that has a right guess. A large set does not drown a small one."""
    found = []
    for example in examples:
        if gold := gold_properties(example, linker.graph.schema):
            guesses = linker.guesses(example.text, example.language)
            if any(right := [guess.iri in gold for guess in guesses]):
                importance = min(1.0, _USUAL_SIZE / len(examples)) / len(gold)
                found.append(softmax.Choice([guess.features for guess in guesses], right, importance))
    return found


def fit(linker: RelationLinker, sets: Sequence[Path], into: Path, *, afresh: bool = False) -> str:
    """Write weights fitted to the sets' seen questions, and report. They stay near the linker's unless `afresh`."""
    FORMAT.check_place(into)
    seen = [[example for example in read_set(path) if not example.unseen] for path in sets]
    usable = [choice for examples in seen for choice in choices(linker, examples)]
    if not usable:
        raise InputError("No question can be learned from: none has a query whose properties this graph offers for it.")
    weights = softmax.fit(usable, penalty=_PENALTY, start={} if afresh else linker.weights)
    FORMAT.write(into, weights)
    return f"Fitted {len(weights)} weights to {len(usable)} of {sum(map(len, seen))} questions, and wrote {into}."
