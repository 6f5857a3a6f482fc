"""Counts how each property and class is used, and keeps the result as the schema."""

import json
from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import asdict, replace
from typing import Any

from qa_core import lang, units
from qa_core.graph.index.naming import Text, without_bracket
from qa_core.graph.index.roles import Role, is_people
from qa_core.graph.profiles import dbpedia, wikibase
from qa_core.graph.query import Kind, Literal
from qa_core.graph.schema import Class, Definition, Property, Schema, Traits, Truth
from qa_core.graph.vocabulary import BLANK, TRIVIAL_CLASSES
from qa_core.text import iri_words

_SMALLEST_SHARE = 0.002
# DBpedia states each thing's superclasses itself, and the few that it misses are not worth a longer query.
_NEARLY_ALL = 0.9
_MOST_EMPTY_CLASSES = 20_000


class ClassSets:
    """Numbers each distinct set of stated classes. There are thousands of them for millions of things."""

    def __init__(self, parents: Mapping[str, Iterable[str]]) -> None:
        self.parents = parents
        self.numbers: dict[frozenset[str], int] = {}
        self.closed: list[frozenset[str]] = []
        self.people: list[bool] = []
        self.number(frozenset())

    def number(self, stated: frozenset[str]) -> int:
        if stated not in self.numbers:
            self.numbers[stated] = len(self.closed)
            self.closed.append(self.closure(stated))
            self.people.append(any(map(is_people, self.closed[-1])))
        return self.numbers[stated]

    def closure(self, classes: Iterable[str]) -> frozenset[str]:
        found: set[str] = set()
        pending = list(classes)
        while pending:
            if (iri := pending.pop()) not in found:
                found.add(iri)
                pending += self.parents.get(iri, ())
        return frozenset(iri for iri in found - TRIVIAL_CLASSES if not iri.startswith((BLANK, dbpedia.YAGO)))


class Survey:
    def __init__(self, class_sets: ClassSets, *, inferred: bool = False) -> None:
        """`inferred` is whether queries follow the class tree themselves, and so need no list of subclasses."""
        self.class_sets, self.inferred = class_sets, inferred
        self.members: Counter[int] = Counter()
        self.kinds: Counter[tuple[int, Kind]] = Counter()
        self.edges: defaultdict[int, defaultdict[int, int]] = defaultdict(lambda: defaultdict(int))
        """How many facts each edge has, for each class set at its start."""
        self.texts: dict[str, Sequence[Text]] = {}
        """What the graph says of its own properties and classes."""

    def to_json(self, properties: Sequence[str], traits: Traits) -> str:
        kinds: defaultdict[int, dict[Kind, int]] = defaultdict(dict)
        for (number, kind), count in self.kinds.items():
            kinds[number][kind] = count
        ends: defaultdict[int, Counter[str]] = defaultdict(Counter)
        for class_set, edges in self.edges.items():
            for edge, count in edges.items():
                ends[edge].update(dict.fromkeys(self.class_sets.closed[class_set], count))
        records = []
        for number, counts in sorted(kinds.items()):
            iri, total = properties[number], sum(counts.values())
            parts = (shares(part, total) for part in (counts, ends[2 * number], ends[2 * number + 1]))
            records.append([iri, self._labels(iri), self._comments(iri), total, *parts])
        classes = self._classes()
        numeric = (properties[number] for number, counts in kinds.items() if "number" in counts)
        found = {iri: unit for iri in numeric if (unit := traits.units.get(iri) or self._unit(iri))}
        empty = self._empty_classes({record[0] for record in classes})
        traits = replace(traits, units=found)
        return json.dumps({"properties": records, "classes": classes, "empty": empty, "traits": asdict(traits)})

    def _unit(self, iri: str) -> str:
        """DBpedia's labels name units that its values are not in, and a Wikibase's values have one each."""
        if self.inferred or iri.startswith((dbpedia.ONTOLOGY, dbpedia.PROPERTY)):
            return ""
        labels = [text for role, _, text, _ in self.texts.get(iri, ()) if role <= Role.PLAIN_NAME]
        return units.of_labels([*labels, iri_words(iri).lower()])

    def _empty_classes(self, others: set[str]) -> list[list[Any]]:
        """Those of a small hierarchy. A large one, such as a Wikibase's, is asked about as things are."""
        parents = self.class_sets.parents
        named = {iri for iri in {*parents}.union(*parents.values()) - others if self.class_sets.closure([iri]) >= {iri}}
        if self.inferred or len(named) > _MOST_EMPTY_CLASSES:
            return []
        return [
            [iri, self._labels(iri), 0, sorted(self.class_sets.closure([iri]) - {iri}), []] for iri in sorted(named)
        ]

    def _classes(self) -> list[list[Any]]:
        counts: Counter[str] = Counter()
        unstated: Counter[str] = Counter()
        implied_by: defaultdict[str, set[str]] = defaultdict(set)
        for stated, number in self.class_sets.numbers.items():
            counts.update(dict.fromkeys(self.class_sets.closed[number], self.members[number]))
            for subclass in () if self.inferred else stated:
                for iri in self.class_sets.closure([subclass]) - stated:
                    implied_by[iri].add(subclass)
            unstated.update(dict.fromkeys(self.class_sets.closed[number] - stated, self.members[number]))
        records = []
        for iri, count in sorted((+counts).items()):
            complete = iri.startswith(dbpedia.ONTOLOGY) and 1 - unstated[iri] / count >= _NEARLY_ALL
            ancestors = sorted(self.class_sets.closure([iri]) - {iri})
            records.append([iri, self._labels(iri), count, ancestors, [] if complete else sorted(implied_by[iri])])
        return records

    def _labels(self, iri: str) -> dict[str, list[str]]:
        return term_labels(iri, self.texts.get(iri, ()))

    def _comments(self, iri: str) -> dict[str, str]:
        texts = filter(_is_readable, self.texts.get(iri, ()))
        return {language: text for role, _, text, language in texts if role is Role.DESCRIPTION}


def term_labels(iri: str, texts: Iterable[Text]) -> dict[str, list[str]]:
    """The labels of a property or a class by language, from the best."""
    labels: defaultdict[str, list[str]] = defaultdict(list)
    for role, _, text, language in sorted(filter(_is_readable, texts), key=lambda text: text[0]):
        if role in (Role.LABEL, Role.PLAIN_NAME, Role.ALIAS):
            # The bracket holds a unit: "height (μ)".
            labels[language].append(without_bracket(text))
    labels[""].append(iri_words(iri).lower())
    return {language: list(dict.fromkeys(texts)) for language, texts in labels.items()}


def _is_readable(text: Text) -> bool:
    return text[3] in lang.LANGUAGES or not text[3]


def shares(counts: Mapping[Any, int], total: int) -> dict[Any, float]:
    """Each count as a share of the total, without those that are noise."""
    return {key: round(n / total, 4) for key, n in sorted(counts.items()) if n / total >= _SMALLEST_SHARE}


def schema_from_json(content: str) -> Schema:
    document = json.loads(content)

    def frozen(labels: Mapping[str, list[str]]) -> dict[str, tuple[str, ...]]:
        return {language: tuple(texts) for language, texts in labels.items()}

    def classes(records: Iterable[Any]) -> dict[str, Class]:
        return {
            iri: Class(iri, frozen(labels), count, frozenset(ancestors), tuple(implied_by))
            for iri, labels, count, ancestors, implied_by in records
        }

    # Format 2 has neither traits nor empty classes.
    return Schema(
        {iri: Property(iri, frozen(labels), *rest) for iri, labels, *rest in document["properties"]},
        classes(document["classes"]),
        traits=_traits(**document["traits"]) if "traits" in document else Traits(),
        empty_classes=classes(document.get("empty", ())),
    )


def _traits(truths: Mapping[str, Any], definitions: Mapping[str, Any], **plain: Any) -> Traits:
    return Traits(
        truths={iri: Truth(*(tuple(map(Literal._make, terms)) for terms in truth)) for iri, truth in truths.items()},
        definitions={iri: Definition(**parts | {"tests": tuple(parts["tests"])}) for iri, parts in definitions.items()},
        **plain,
    )


def site_schema(site: wikibase.Site, schema: Schema) -> Schema:
    """A Wikibase's schema, with only the classes that tell something."""
    classes = wikibase.common(site, schema.classes)

    def known(ends: Mapping[str, float]) -> dict[str, float]:
        return {iri: share for iri, share in ends.items() if iri in classes}

    properties = {iri: replace(p, domain=known(p.domain), range=known(p.range)) for iri, p in schema.properties.items()}
    return wikibase.introduce(site, replace(schema, properties=properties, classes=classes))
