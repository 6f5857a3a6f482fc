"""The four tools. Their docstrings are what an assistant reads."""

from collections.abc import Mapping
from typing import Any

import pyoxigraph as ox

from bot.toolbox.read_only import checked
from qa_core.answering.knowledge import Knowledge
from qa_core.engine import Engine
from qa_core.errors import InputError
from qa_core.examples import examples
from qa_core.graph.deadline import deadline
from qa_core.graph.protocol import Graph
from qa_core.graph.query import Edge, Link, Node, Term
from qa_core.graph.table import MOST_ROWS
from qa_core.lang import LANGUAGES
from qa_core.settings import MAX_LENGTH
from qa_core.several import Engines
from qa_core.text import iri_words

_ROWS = 100
"""By default. All that a tool returns takes room in the assistant's context."""
_MATCHES = 10
_VALUES = 20
_CLASSES = 60
_PROPERTIES = 150
_USUAL = 0.3
"""The share of a property's facts from which a class is listed as its subject or object."""


class Tools:
    """`ask` tries each graph in order, and the others read the first."""

    def __init__(self, engines: Engines, language: str | None = None) -> None:
        self._engines, self._asked_in = engines, language
        self._language = language or LANGUAGES[0]

    @property
    def _engine(self) -> Engine:
        return self._engines.first

    @property
    def _graph(self) -> Graph:
        return self._engine.graph

    def ask(self, question: str, limit: int = _ROWS) -> dict[str, Any]:
        """Answer one self-contained question of fact, in English or French, from the graph.

        Gives a sentence, the values or rows (up to `limit`, of `total`), and the SPARQL behind them. `status` is
        `answered`, `no_answer` (the graph does not say), `not_understood` or `unavailable`.
        """
        _check_limit(limit)
        answer = self._engines.ask(question, self._asked_in).to_json()
        lists = {name: answer[name][:limit] for name in ("values", "rows") if name in answer}
        total = len(answer.get("rows") or answer["values"])
        return {name: value for name, value in answer.items() if name != "spoken"} | lists | {"total": total}

    def search(self, text: str) -> dict[str, Any]:
        """Find the things, classes and properties that a name or a word stands for, even misspelt. Gives their IRIs."""
        if not 0 < len(text.strip()) <= MAX_LENGTH:
            raise InputError(f"Give 1 to {MAX_LENGTH} characters to search for.")
        with deadline(2 * self._engine.settings.timeout):
            names = self._graph.find([text]).get(text) or self._graph.guess([text], self._language).get(text, ())
            terms = list(dict.fromkeys(name.term for name in names))[:_MATCHES]
            knowledge = Knowledge(self._graph)
            knowledge.learn(terms)
        schema, words = self._graph.schema, text.casefold().split()

        def matching(records: Mapping[str, Any]) -> list[str]:
            labels = {
                iri: " ".join([iri_words(iri), *map(" ".join, each.labels.values())]) for iri, each in records.items()
            }
            found = [iri for iri, label in labels.items() if all(word in label.casefold() for word in words)]
            return sorted(found, key=lambda iri: -records[iri].count)[:_MATCHES]

        return {
            "things": [self._term(knowledge, term, with_class=True) for term in terms],
            "classes": [self._class(iri) for iri in matching(schema.classes)],
            "properties": [self._property(iri) for iri in matching(schema.properties)],
        }

    def describe(self, iri: str | None = None) -> dict[str, Any]:
        """With an IRI, what the graph says of that thing, class or property.

        With none, the graph's schema: its main classes and properties, and some questions that `ask` answers.
        """
        if not iri:
            return self._schema()
        iri = iri.strip().removeprefix("<").removesuffix(">")
        try:
            ox.NamedNode(iri)
        except ValueError as error:
            raise InputError(f"That is not an IRI ({error}). Use `search` to find one from a name.") from None
        with deadline(3 * self._engine.settings.timeout):
            return self._thing(iri)

    def sparql(self, query: str, limit: int = _ROWS) -> dict[str, Any]:
        """Run a SPARQL 1.1 SELECT or ASK. It is read-only, allows no SERVICE, and stops at the time-out.

        Declare every prefix. Gives up to `limit` rows, and `truncated` says whether there are more.
        """
        _check_limit(limit)
        select, is_ask = checked(query, limit + 1)
        with deadline(self._engine.settings.timeout):
            found = self._graph.select(select)
        if is_ask:
            return {"boolean": bool(found)}
        rows = [{name: _plain(term) for name, term in row.items()} for row in found[:limit]]
        return {"rows": rows, "truncated": len(found) > limit}

    def _schema(self) -> dict[str, Any]:
        schema = self._graph.schema
        classes = sorted(schema.classes.values(), key=lambda each: -each.count)
        properties = sorted(schema.properties.values(), key=lambda each: -each.count)
        return {
            "classes": [self._class(each.iri) for each in classes[:_CLASSES]],
            "properties": [self._property(each.iri) for each in properties[:_PROPERTIES]],
            "total_classes": len(classes),
            "total_properties": len(properties),
            "examples": list(examples(self._engine, self._language, 5)),
        }

    def _thing(self, iri: str) -> dict[str, Any]:
        schema, knowledge = self._graph.schema, Knowledge(self._graph)
        facts, (edges,) = self._graph.facts(iri), self._graph.edges([Node((iri,))])
        if not (facts or edges or iri in schema.classes or iri in schema.properties):
            raise InputError(f"The graph says nothing of {iri}. Use `search` to find an IRI from a name.")
        knowledge.learn([iri, *(term for terms in facts.values() for term in terms[:_VALUES])])
        found: dict[str, Any] = self._term(knowledge, iri) | {
            "facts": [
                {
                    "property": name,
                    "values": [self._term(knowledge, term) for term in terms[:_VALUES]],
                    "total": len(terms),
                }
                for name, terms in facts.items()
            ],
            "object_of": [{"property": edge.property, "total": count} for edge, count in edges.items() if edge.inverse],
        }
        if iri in schema.classes:
            used = [each for each in schema.properties.values() if iri in each.domain]
            used.sort(key=lambda each: -each.count * each.domain[iri])
            found |= self._class(iri) | {"properties": [self._property(each.iri) for each in used[:_PROPERTIES]]}
        if iri in schema.properties:
            (sample,) = self._graph.sample([Node(links=(Link((Edge(iri, inverse=True),), Node()),))])
            found |= self._property(iri) | {"sample": [_plain(term) for term in (sample.terms if sample else ())]}
        return found

    def _class(self, iri: str) -> dict[str, Any]:
        record = self._graph.schema.classes[iri]
        return {"iri": iri, "label": self._label(iri, record.labels), "members": record.count}

    def _property(self, iri: str) -> dict[str, Any]:
        record, knowledge = self._graph.schema.property(iri), Knowledge(self._graph)
        found = {"iri": iri, "label": self._label(iri, record.labels), "kind": record.kind, "uses": record.count}
        for end, shares in (("subjects", record.domain), ("objects", record.range)):
            if usual := knowledge.narrowest(frozenset(each for each, share in shares.items() if share >= _USUAL)):
                found[end] = usual
        return found

    def _label(self, iri: str, labels: Mapping[str, tuple[str, ...]]) -> str:
        return next((labels[code][0] for code in (self._language, "", *labels) if labels.get(code)), iri_words(iri))

    def _term(self, knowledge: Knowledge, term: Term, *, with_class: bool = False) -> dict[str, Any]:
        if not isinstance(term, str):
            return _plain(term)
        found = {"iri": term, "label": knowledge.label(term, self._language)[0]}
        class_iri = with_class and knowledge.narrowest(knowledge.classes(term))
        return found | ({"class": class_iri} if class_iri else {})


def _plain(term: Term) -> dict[str, Any]:
    if isinstance(term, str):
        return {"iri": term}
    return {name: part for name, part in term._asdict().items() if part or name == "value"}


def _check_limit(limit: int) -> None:
    if not 1 <= limit <= MOST_ROWS:
        raise InputError(f"`limit` must be from 1 to {MOST_ROWS}.")
