"""Completes the name that ends a half-typed question."""

from __future__ import annotations

import re
from collections.abc import Iterator
from functools import cache
from typing import TYPE_CHECKING, TypedDict

from qa_core.answering.knowledge import Knowledge
from qa_core.answering.property_words import class_noun, relation
from qa_core.graph.embedded import EmbeddedGraph
from qa_core.graph.protocol import Name
from qa_core.graph.schema import Schema
from qa_core.lang import LANGUAGES
from qa_core.text import fold

if TYPE_CHECKING:
    from qa_core.engine import Engine

_MOST = 6
_MOST_WORDS = 5
_SHORTEST = 3
_COMMON_WORDS = 120
_MAIN_PROPERTIES = 200
_KINDS = ("label", "short", "surname", "value")


class Completion(TypedDict):
    start: int
    """Where the letters that it replaces begin, in code points. They run to the end of the text."""
    name: str
    kind: str


def complete(engine: Engine, text: str, language: str) -> list[Completion]:
    """The best known names first. There are none on an endpoint, which would be sent every keystroke."""
    graph = engine.graph
    if not isinstance(graph, EmbeddedGraph) or not text[-1:].strip(" ?!."):
        return []
    for start in _starts(text, graph.schema, language):
        found = [name for name in graph.starting_with(text[start:]) if name.kind in _KINDS]
        names: dict[str, Name] = {}
        for name in [name for name in found if name.language[:2] in (language, "")] or found:
            names.setdefault(name.text, name)
        if names:
            best = list(names.values())[:_MOST] if next(iter(names)) != text[start:] else []
            return [Completion(start=start, name=name.text, kind=_kind(graph, name, language)) for name in best]
    return []


def _starts(text: str, schema: Schema, language: str) -> Iterator[int]:
    """Where a name may have begun, the earliest first. Without a capital, "the cap" is on its way to "capital"."""
    words = list(re.finditer(r"[^\W_]+", text))
    for word in words[-_MOST_WORDS:]:
        typed = fold(text[word.start() :])
        capital = word is not words[0] and word[0][0].isupper()
        verb = words[1:2] == [word]  # "who wro", "qui vend"
        if len(typed) >= _SHORTEST and (capital or not (verb or _is_ordinary(typed, schema, language))):
            yield word.start()


def _is_ordinary(typed: str, schema: Schema, language: str) -> bool:
    if typed.partition(" ")[0] in _common() or any(word.startswith(typed) for word in _common()):
        return True
    properties = sorted(schema.properties.values(), key=lambda each: -each.count)[:_MAIN_PROPERTIES]
    return any(fold(relation(schema, each.iri, language).label).startswith(typed) for each in properties)


@cache
def _common() -> frozenset[str]:
    from wordfreq import top_n_list

    return frozenset(fold(word) for language in LANGUAGES for word in top_n_list(language, _COMMON_WORDS, "small"))


def _kind(graph: EmbeddedGraph, name: Name, language: str) -> str:
    class_iri = Knowledge(graph).narrowest(name.classes)
    return class_noun(graph.schema, class_iri, language).singular if class_iri else ""
