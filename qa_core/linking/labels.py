"""The labels of a schema graph's classes, attributes and joins, as the words that a question may use for them."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cache, lru_cache

from qa_core import lang
from qa_core.analysis.grammar import grammar
from qa_core.analysis.lemmas import is_known, lemma, stem
from qa_core.graph.index.roles import Role, role_of
from qa_core.graph.schema import Class, Property
from qa_core.graph.schema_graph import Attribute, Join, SchemaGraph, Vertex
from qa_core.graph.vocabulary import RDFS_LABEL
from qa_core.linking import lexicon, thesaurus
from qa_core.linking.mention import Voice
from qa_core.linking.schema_words import ENGLISH, Vocabulary
from qa_core.text import fold

Element = Vertex | Attribute | Join
Sense = tuple[float, str]
"""How well a word says a label's word, from 0 to 1, and on whose authority."""

_TRUST = {"label": 1.0, "gloss": 0.8, "verb gloss": 0.75, "spelling": 0.85, "wordnet": 0.75, "vectors": 0.75}
_KIN, _CLIPPED, _CONTRACTED = 0.8, 0.85, 0.7
_FAINTEST = 0.4
_SHORTEST_PIECE = 3
_WIDEST_ROW, _LONGEST_NAME = 8, 2
_SHORTEST_AGENT = 5
_PARTICLES = {"by", "in", "from", "to", "with", "preposition"}


@dataclass(frozen=True, slots=True, eq=False)
class Wording:
    """One label of one element. Its words are "language:stem"."""

    element: Element
    words: tuple[str, ...]
    owner: frozenset[str]
    """The words of its class's labels, which a question may add or leave out."""
    particles: frozenset[str]
    voice: Voice


@cache
def keyed(name: str) -> Sequence[str]:
    """A list of `labels.yml` as label words, in every language: a column's header does not say which it is in."""
    words = lang.data("", "labels")[name]
    return [f"{language}:{stem(word, language)}" for word in words for language in lang.LANGUAGES]


def english(word: str) -> str:
    return f"{ENGLISH}:{stem(word, ENGLISH)}"


@cache
def _kin() -> Mapping[str, Sequence[str]]:
    """The label words that each word may be said for."""
    found = defaultdict(list)
    for label, others in lang.data("", "labels")["kin"].items():
        for other in others:
            found[english(other)].append(english(label))
    return found


@lru_cache(maxsize=10_000)
def spelt_out(label: str) -> str:
    """With its clipped and glued words written in full: "emp dob" or "hiredate"."""
    return " ".join(map(_spelt_out, label.split()))


def _spelt_out(typed: str) -> str:
    clipped, word = lang.data("", "labels")["clipped"], typed.lower()
    if word in clipped:
        return clipped[word]
    if any(is_known(word, language) for language in lang.LANGUAGES) and not word.endswith(("name", "date")):
        return typed
    for cut in range(len(word) - 2, _SHORTEST_PIECE - 1, -1):
        head, tail = word[:cut], word[cut:]
        is_word = (len(tail) > _SHORTEST_PIECE or tail in {*clipped, "id"}) and (
            tail in clipped or is_known(tail, ENGLISH)
        )
        if is_word and len(head) > _SHORTEST_PIECE - (tail in {"name", "date", "id"}) and is_known(head, ENGLISH):
            return f"{head} {clipped.get(tail, tail)}"
    return typed


class Labels:
    """For one language of questions."""

    def __init__(self, schema_graph: SchemaGraph, vocabulary: Vocabulary) -> None:
        self.schema_graph, self.vocabulary = schema_graph, vocabulary
        self.wordings: dict[Element, list[Wording]] = {}
        self.meanings: dict[Element, frozenset[str]] = {}
        self.heads: dict[Element, frozenset[str]] = {}
        for vertex in schema_graph.vertices:
            self._add(vertex, vertex.iri, is_class=vertex.typed)
        for attribute in schema_graph.attributes:
            if attribute.property:
                self._add(attribute, attribute.property)
        for join in schema_graph.joins:
            self._add(join, join.edge.property)
        joins = {(join.near, each.words): join for join in schema_graph.joins for each in self.wordings[join]}
        self._twins = {
            attribute: joins[attribute.owner, each.words]
            for attribute in schema_graph.attributes
            for each in self.wordings.get(attribute, ())
            if (attribute.owner, each.words) in joins
        }
        self._names = {vertex: self._naming(vertex) for vertex in schema_graph.vertices}
        self._sorts = {attribute: self._sort(attribute) for attribute in schema_graph.attributes}
        for attribute in schema_graph.attributes:
            if not attribute.property:
                self._add_itself(attribute)
        self.by_word: dict[str, list[Wording]] = defaultdict(list)
        for wordings in self.wordings.values():
            for wording in wordings:
                for word in dict.fromkeys(wording.words):
                    self.by_word[word].append(wording)
        self.by_meaning: dict[str, list[Element]] = defaultdict(list)
        for element, meanings in self.meanings.items():
            for meaning in meanings:
                self.by_meaning[meaning].append(element)
        self._broader: dict[str, list[tuple[str, float]]] = defaultdict(list)
        """For a word, the names of classes that it is a broader word for: "company" for "manufacturer"."""
        for vertex in schema_graph.vertices if "wordnet" not in vocabulary.without else ():
            for text, language in vocabulary.texts(vocabulary.graph.schema.classes[vertex.iri]) if vertex.typed else ():
                head = lemma(fold(text).rpartition(" ")[2], language)
                for other, related in thesaurus.related(head, language, vocabulary.language).items():
                    sense = f"{language}:{stem(head, language)}", _CONTRACTED * max(related)
                    self._broader[f"{vocabulary.language}:{stem(other, vocabulary.language)}"].append(sense)
        self._clippings = [word for word in self.by_word if _may_be_clipped(word)]
        self.senses = lru_cache(maxsize=10_000)(self._senses)

    def words_of(self, element: Element) -> frozenset[str]:
        return frozenset(word for wording in self.wordings.get(element, ()) for word in wording.words)

    def names(self, vertex: Vertex) -> Sequence[Attribute]:
        """The attributes by which a thing is shown. None means that its label will do."""
        return self._names[vertex]

    def text_of(self, attribute: Attribute) -> Attribute:
        """For a thing itself, the attribute that holds its name."""
        own = [] if attribute.property else self.schema_graph.attributes_of(attribute.owner)
        return next((each for each in own if self._sorts[each] == "name"), attribute)

    def names_a_person(self, attribute: Attribute) -> bool:
        """Whether its values are someone's name, as those of "owner" and "vendeur" are."""
        labels = self.vocabulary.graph.schema.property(attribute.property).labels.values() if attribute.property else ()
        words = [fold(text) for texts in labels for text in texts]
        endings, others = (tuple(lang.data("", "labels")[name]) for name in ("agents", "not agents"))
        is_an_agent = any(
            word.endswith(endings) and word.rpartition(" ")[2] not in others
            for word in words
            if len(word) > _SHORTEST_AGENT
        )
        return attribute.kind == "text" and (
            is_an_agent or any(each.words[-1] in keyed("people") for each in self.wordings[attribute])
        )

    def is_named(self, vertex: Vertex) -> bool:
        """Whether its things are shown by something that is a name, and no mere key."""
        return all(self._sorts[each] == "name" for each in self._names[vertex])

    def sort_of(self, attribute: Attribute) -> str:
        """What an attribute is for: "itself", "name", "key", "foreign", "category", or else its kind of value."""
        return self._sorts[attribute]

    def is_key(self, attribute: Attribute) -> bool:
        return self._sorts[attribute] in {"key", "foreign"}

    def twin(self, attribute: Attribute) -> Join | None:
        """The join that a table's foreign key stands for."""
        return self._twins.get(attribute)

    def _identifies(self, attribute: Attribute) -> bool:
        last = {wording.words[-1] for wording in self.wordings[attribute]}
        return (attribute.unique and english("number") in last) or not last.isdisjoint(keyed("keys"))

    def _sort(self, attribute: Attribute) -> str:
        if not attribute.property:
            return "itself"
        if attribute in self._twins:
            return "foreign"
        names = self._names[attribute.owner]
        if attribute.kind == "text" and (
            (attribute in names and len(names) <= _LONGEST_NAME) or role_of(attribute.property) <= Role.PLAIN_NAME
        ):
            return "name"
        if self._identifies(attribute) and (attribute.unique or attribute.kind == "number"):
            return "key"
        return "category" if attribute.kind in {"text", "resource"} and not attribute.unique else attribute.kind

    def _add(self, element: Element, iri: str, *, is_class: bool = False) -> None:
        vocabulary, schema = self.vocabulary, self.vocabulary.graph.schema
        record: Class | Property = schema.classes[iri] if is_class else schema.property(iri)
        entry = vocabulary.classes[iri] if is_class else vocabulary.property(iri)
        texts = list(vocabulary.texts(record)) if iri else []
        spoken = {word for text, _ in texts for word in fold(text).split()}
        tags = grammar(vocabulary.language).tags
        particles = frozenset(word for word in spoken if tags.get(word) in _PARTICLES)
        labels = {label.words: label.voice for label in entry.labels}
        for text, language in texts:
            words = [word for word in fold(spelt_out(text)).split() if word not in grammar(language).tags]
            labels.setdefault(tuple(f"{language}:{stem(word, language)}" for word in words), "noun")
        home = (
            None if isinstance(element, Vertex) else element.owner if isinstance(element, Attribute) else element.near
        )
        owner = self.words_of(home) if home else frozenset()
        self.wordings[element] = [Wording(element, words, owner, particles, labels[words]) for words in labels if words]
        plain = [fold(spelt_out(text)) for text, _ in texts]
        meanings = entry.meanings.union(plain, *(lexicon.same_concepts().get(text, ()) for text in plain))
        self.meanings[element] = meanings
        # "Prix unitaire" measures a price, though the lexicon has no such phrase.
        heads = ((fold(text).partition(" ")[0], language) for text, language in texts if language != ENGLISH)
        self.heads[element] = meanings.union(
            *(lexicon.concepts_named(code, "properties").get(head, ()) for head, code in heads)
        )

    def _add_itself(self, attribute: Attribute) -> None:
        """Let "name" say a thing whose name stands in columns that are called otherwise."""
        owner = self.words_of(attribute.owner)
        labels = [(english("name"),), (english("full"), english("name"))]
        self.wordings[attribute] = [Wording(attribute, words, owner, frozenset(), "noun") for words in labels]

    def _naming(self, vertex: Vertex) -> Sequence[Attribute]:
        own = [each for each in self.schema_graph.attributes_of(vertex) if each.property]
        if any(each.property == RDFS_LABEL or role_of(each.property) <= Role.PLAIN_NAME for each in own):
            return ()
        own = [each for each in own if not self.twin(each)]
        if vertex.legible:
            return ()
        owner = self.words_of(vertex)
        texts = [each for each in own if each.kind == "text"]
        person = [next(self._called(texts, {english(part)} | {english("name")}), None) for part in ("first", "last")]
        if all(person):
            return [each for each in person if each]
        for word in keyed("naming"):
            named = [each for each in texts if any(word == wording.words[-1] for wording in self.wordings[each])]
            if plain := [each for each in named if any({*w.words} <= {word, *owner} for w in self.wordings[each])]:
                return plain[:1]
            if named and word == english("name"):
                return named[:2]
        namesakes = (each for each in texts if any({*wording.words} <= owner for wording in self.wordings[each]))
        keys = (each for each in own if each.unique and self._identifies(each))
        found = [*namesakes, *keys, *(each for each in texts if each.unique)][:1]
        # A row that nothing names, such as a sale, is shown whole.
        return found or (own if len(own) <= _WIDEST_ROW else [])

    def _called(self, attributes: Sequence[Attribute], words: set[str]) -> Iterator[Attribute]:
        return (each for each in attributes if words <= self.words_of(each))

    def _senses(self, word: str, known: bool, in_a_name: bool) -> Mapping[str, Sense]:
        """The label words that a word may say."""
        found: dict[str, Sense] = {}
        for sense, scores in self.vocabulary.senses(word, known, in_a_name).items():
            found[sense] = max((_TRUST.get(source, 0.7) * value, source) for source, value in scores.items())
        for sense, value in self._broader.get(f"{self.vocabulary.language}:{stem(word, self.vocabulary.language)}", ()):
            found[sense] = max(found.get(sense, (0.0, "")), (value, "wordnet"))
        own = f"{self.vocabulary.language}:{stem(word, self.vocabulary.language)}"
        for sense, (value, source) in list(found.items()):
            # A translation is the word itself, as far as it is sure.
            if sense == own or (not sense.startswith(own[:3]) and value >= _CONTRACTED):
                near = [(other, _KIN, "kin") for other in _kin().get(sense, ())]
                near += [(other, fit, "clipped") for other in self._clippings if (fit := _clips(other, sense))]
                for other, fit, how in near:
                    found[other] = max(found.get(other, (0.0, source)), (value * fit, how))
        return {sense: each for sense, each in found.items() if sense in self.by_word and each[0] >= _FAINTEST}


def _may_be_clipped(word: str) -> bool:
    language, _, text = word.partition(":")
    return len(text) > 1 and text.isalpha() and (len(text) <= _SHORTEST_PIECE + 1 or not is_known(text, language))


def _clips(short: str, whole: str) -> float:
    """How well "dept" or "cust" stands for a longer word."""
    (language, _, clipped), (other, _, word) = short.partition(":"), whole.partition(":")
    if language != other or len(word) < len(clipped) + 2 or word[0] != clipped[0] or len(clipped) < _SHORTEST_PIECE:
        return 0.0
    is_a_word = is_known(clipped, language) or is_known(clipped + "e", language)
    if word.startswith(clipped):
        return _CONTRACTED * _KIN if is_a_word else _CLIPPED
    letters = iter(word)
    return _CONTRACTED if not is_a_word and all(letter in letters for letter in clipped) else 0.0
