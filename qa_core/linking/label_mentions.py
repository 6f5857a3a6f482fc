"""Which stretches of a question name a class, an attribute or a join of the schema graph."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

from qa_core import lang
from qa_core.analysis.clauses import Clauses, idle_stems
from qa_core.analysis.grammar import grammar
from qa_core.analysis.question import Word
from qa_core.analysis.span import Span
from qa_core.graph.index.roles import is_people
from qa_core.graph.schema_graph import Attribute, Join, Vertex
from qa_core.linking.labels import Element, Labels, Wording, english, keyed
from qa_core.linking.matcher import scale_concepts
from qa_core.linking.mention import Voice
from qa_core.linking.schema_words import ENGLISH
from qa_core.linking.tokens import Choice, Token, best, choice
from qa_core.ranking import table_features as f
from qa_core.ranking.table_features import Evidence, Weights, score

_INSIDE = {"of", "article", "be"}
"""The function words that may stand inside any label's words."""
_LONGEST_GAP = 2
_CONCEPT = 0.82
_FAR = 0.35
_TRANSLATED = 0.26
_WORST = -4.2


class Unit(NamedTuple):
    """Words of the question that say one or more words of a label."""

    start: int
    end: int
    words: tuple[str, ...]
    fit: float
    source: str
    voice: Voice = ""


class PhraseLinker:
    def __init__(self, clauses: Clauses, labels: Labels, weights: Weights) -> None:
        self.clauses, self.labels, self.weights = clauses, labels, weights
        self.words = clauses.question.words
        self._found: dict[tuple[str, int, int], list[Choice]] = defaultdict(list)
        self._idle = idle_stems(clauses.question.language)
        question = clauses.question
        self._operators = Span.union(each.words for each in question.superlatives if each.scale)
        self._operators |= Span.of(
            each.words.first for each in question.comparisons if each.scale and not each.is_exact
        )
        self._operators |= Span.union([*question.cued("same"), *question.cued("negation")])
        self._implied: dict[str, Token | None] = {}

    def tokens(self) -> list[Token]:
        units = [*self._word_units(), *self._concept_units()]
        by_word: dict[str, list[Unit]] = defaultdict(list)
        for unit in units:
            by_word[unit.words[0]].append(unit)
        for wording in {each: None for word in by_word for each in self.labels.by_word.get(word, ())}:
            known = {*wording.words, *wording.owner}
            own = [unit for word in known for unit in by_word.get(word, ()) if known.issuperset(unit.words)]
            for unit in (own := sorted(own)):
                self._extend(wording, own, (unit,))
        # A word that is a label's own is no far relative of some class: "treated" is a join, and no nurse.
        literal = {
            key[1:]
            for key, found in self._found.items()
            if any(self._is_plain(each) and not _is_loose(each) for each in found)
        }
        classes = [
            Token(*key, kept)
            for key, found in self._found.items()
            if key[0] == "class"
            and (
                kept := best(
                    each
                    for each in found
                    if key[1:] not in literal or f.summed(each.evidence).get(f.DISTANCE.name, 0) < _FAR
                )
            )
        ]
        plain = {(token.start, token.end) for token in classes if self._is_plain(token.choices[0])}
        others, language = [], self.clauses.question.language
        for (kind, start, end), found in self._found.items():
            evidence = f.CLASS_WORDS.of(kind, value=(start, end) in plain)
            # A word that is a class's own name is no far relative of some other label.
            found = [each for each in found if (start, end) not in plain or not _is_loose(each) or self._is_plain(each)]
            if kind != "class" and found:
                choices = best(each.more(evidence, self.weights) for each in found)
                is_a_key = any(f"{language}:{word.stem}" in keyed("keys") for word in self.words[start:end])
                others.append(Token(kind, start, end, choices, meaning="key" * is_a_key))
        return classes + others

    def _is_plain(self, found: Choice) -> bool:
        """Whether the words are a class's own name, or its translation."""
        evidence = f.summed(found.evidence)
        is_foreign = self.clauses.question.language != ENGLISH
        reach = _TRANSLATED if is_foreign else 0.0
        return evidence.get(f.DISTANCE.name, 0.0) <= reach and evidence.keys().isdisjoint(
            (f.UNSAID.name, f.UNSAID_GENERIC.name)
        )

    def asked(self, way: str, start: int, end: int) -> list[Token | None]:
        """What "when", "where" or "who" may ask for."""
        if way == "who":
            agents = (each for each in self.labels.schema_graph.attributes if self.labels.names_a_person(each))
            fields = (choice(each, f.IMPLIED.of("agent"), self.weights) for each in agents)
            return [
                Token("class", start, end, meaning=way).keeping(self._people()),
                Token("field", start, end, meaning=way).keeping(fields),
            ]
        found = []
        for rank, word in enumerate(lang.data("", "labels")["asked"][way]):
            for attribute in self.labels.schema_graph.attributes:
                said = english(word) in self.labels.words_of(attribute) and not self.labels.is_key(attribute)
                if said or (way == "when" and attribute.kind == "date"):
                    found.append(choice(attribute, f.IMPLIED.of(way) + f.IMPLIED_RANK(rank / 12), self.weights))
        return [Token("field", start, end).keeping(found)]

    def _people(self) -> list[Choice]:
        labels, people, others = self.labels, [], []
        for vertex in labels.schema_graph.vertices:
            words = labels.words_of(vertex).union(*map(labels.words_of, labels.names(vertex)))
            if any(map(is_people, (vertex.iri, *vertex.ancestors))) or not words.isdisjoint(
                (*keyed("people"), english("first"))
            ):
                people.append(choice(vertex, f.IMPLIED.of("person"), self.weights))
            elif labels.is_named(vertex):
                others.append(choice(vertex, f.IMPLIED.of("anyone"), self.weights))
        return people or others

    def implied(self, scale: str) -> Token | None:
        """The attributes that an adjective may measure, or a bare date bound, when no noun says which."""
        if scale not in self._implied:
            self._implied[scale] = Token("field", 0, 0).keeping(self._measures(scale))
        return self._implied[scale]

    def _measures(self, scale: str) -> Iterator[Choice]:
        labels, concepts = self.labels, scale_concepts(scale)
        for attribute in labels.schema_graph.attributes:
            words = labels.words_of(attribute)
            if scale == "text":
                if attribute.kind == "text":
                    is_name = labels.sort_of(attribute) == "name"
                    yield choice(attribute, f.IMPLIED.of("scale" if is_name else "any"), self.weights)
                continue
            if attribute.kind not in {"number", "date"} or labels.is_key(attribute) or attribute.range == (0, 1):
                continue
            is_dated = attribute.kind == "date" or english("year") in words
            for concept, (fit, turned) in concepts.items():
                if concept in labels.heads[attribute] or words.issuperset(map(english, concept.split())):
                    rank = f.IMPLIED_RANK(1 - fit if scale != "time" else 0.0)
                    yield choice(attribute, f.IMPLIED.of("scale") + rank, self.weights)._replace(
                        turned=turned and is_dated
                    )
            if is_dated and scale in {"time", "age"}:
                yield choice(attribute, f.IMPLIED.of("date"), self.weights)._replace(turned=scale == "age")
            elif not is_dated and scale in {"", "size", "height", "amount", "price"}:
                yield choice(attribute, f.IMPLIED.of("any"), self.weights)

    def _word_units(self) -> Iterator[Unit]:
        tags = grammar(self.clauses.question.language).tags
        for index, word in enumerate(self.words):
            if not word.tag or word.key not in tags:
                for sense, (fit, source) in self.labels.senses(word.text.lower(), word.known, False).items():
                    if (source == "wordnet" and word.stem in self._idle) or (
                        source != "label" and index in self._operators
                    ):
                        continue
                    if source == "label" or not (word.capitalised or word.tag or self.clauses.is_quoted(index)):
                        yield Unit(index, index + 1, (sense,), fit, source)

    def _concept_units(self) -> Iterator[Unit]:
        """The lexicon's phrases, as the English words of their concept: "né le" for "birth date"."""
        vocabulary = self.labels.vocabulary
        content = [(index, word) for index, word in enumerate(self.words) if not word.tag and not word.capitalised]
        for place, (start, word) in enumerate(content):
            for index in (*vocabulary.property_phrases, *vocabulary.class_phrases):
                for phrase in index.starting(word.stem):
                    met = content[place : place + len(phrase.stems)]
                    end = met[-1][0] + 1
                    is_idle = len(met) == 1 and (
                        (word.stem in self._idle and phrase.voice != "noun") or start in self._operators
                    )
                    if phrase.source == "learned" or is_idle or tuple(each.stem for _, each in met) != phrase.stems:
                        continue
                    if end - start > len(met) + _LONGEST_GAP or self.clauses.is_broken(start, end):
                        continue
                    is_no_verb = phrase.voice in {"forward", "backward"} and not self._may_be_a_verb(start)
                    fit = _CONCEPT + 0.08 * phrase.usual - 0.25 * is_no_verb
                    yield Unit(start, end, tuple(map(english, phrase.meaning.split())), fit, "lexicon", phrase.voice)
                    for element in self.labels.by_meaning.get(phrase.meaning, ()):
                        evidence = f.DISTANCE(1 - fit) + f.SOURCE.of("concept") + f.MORE_WORDS(len(met) - 1)
                        self._keep(element, start, end, evidence, phrase.voice)

    def _may_be_a_verb(self, index: int) -> bool:
        return self.clauses.is_verb(index) or self.clauses.is_participle(index)

    def _extend(self, wording: Wording, units: Sequence[Unit], chain: tuple[Unit, ...]) -> None:
        """Keep each run of neighbouring units that say different words of the label."""
        self._keep_chain(wording, chain, ())
        said, end = {word for unit in chain for word in unit.words}, chain[-1].end
        for unit in units:
            if unit.start < end or not said.isdisjoint(unit.words):
                continue
            gap = self.words[end : unit.start]
            if len(gap) <= _LONGEST_GAP and all(self._may_be_inside(word, wording) for word in gap):
                is_owner = gap and wording.owner.issuperset(unit.words) and gap[0].tag != "possessive"
                if not is_owner and not self.clauses.is_broken(end - 1, unit.end):
                    self._extend(wording, units, (*chain, unit))
            elif len(chain) == 1 and unit.words[-1] == wording.words[-1] and self._is_listed(end, unit.start):
                self._keep_chain(wording, (*chain, unit), f.SHARED_HEAD(), end)

    def _may_be_inside(self, word: Word, wording: Wording) -> bool:
        is_genitive = word.tag == "possessive" and len(word.key) == 1
        return word.tag in _INSIDE or is_genitive or word.key in wording.particles

    def _is_listed(self, start: int, end: int) -> bool:
        """Whether these words are the "and last" of "first and last name"."""
        gap = self.words[start:end]
        is_joined = gap[0].tag in {"and", "or"} or self.clauses.follows_a_comma(start)
        return is_joined and len(gap) <= 4 and not gap[-1].tag and all(word.tag in {"", "and", "or"} for word in gap)

    def _keep_chain(self, wording: Wording, chain: Sequence[Unit], evidence: Evidence, end: int = 0) -> None:
        said = tuple(word for unit in chain for word in unit.words)
        if (lacks := _coverage(wording, said)) is None:
            return
        start, end = chain[0].start, end or chain[-1].end
        evidence += lacks + f.DISTANCE(sum(1 - unit.fit for unit in chain))
        for unit in chain:
            evidence += f.SOURCE.of(unit.source) if unit.source != "label" else ()
        if end > start + 1:
            evidence += f.MORE_WORDS(sum(not word.tag for word in self.words[start:end]) - 1)
            if self.clauses.question.language == said[0][:2] and end - start == len(said):
                evidence += f.REORDERED(said[-1] in wording.owner and said[-1] != wording.words[-1])
        if wording.particles:
            around = {word.key for word in self.words[max(0, start - 1) : end + 2]}
            evidence += f.PARTICLE.of("said" if wording.particles & around else "unsaid")
        self._keep(wording.element, start, end, evidence, chain[0].voice or wording.voice)

    def _keep(self, element: Element, start: int, end: int, evidence: Evidence, voice: Voice) -> None:
        kind = "class" if isinstance(element, Vertex) else "join" if isinstance(element, Join) else "field"
        is_itself = isinstance(element, Attribute) and not element.property
        evidence += f.LINKED.of("itself" if is_itself else kind)
        evidence += f.MISSING(max(0.0, 1 - element.coverage)) if isinstance(element, Attribute) else ()
        evidence += f.VERBAL.of(kind, value=end == start + 1 and self.clauses.is_verb(start))
        if (total := score(evidence, self.weights)) > _WORST:
            self._found[kind, start, end].append(Choice(element, evidence, total, voice=voice))


def _is_loose(found: Choice) -> bool:
    return any(name.startswith(f.SOURCE.name) for name, _ in found.evidence)


@lru_cache(maxsize=20_000)
def _coverage(wording: Wording, said: tuple[str, ...]) -> Evidence | None:
    """What these words lack of a label, or add to it. None if they are all its class's."""
    label, generic = wording.words, keyed("generic")
    if not any(word in label for word in said):
        return None
    own = [word for word in label if word not in wording.owner] or list(label)
    telling = [word for word in own if word not in generic] or own
    unsaid = [word for word in telling if word not in said]
    return (
        f.UNSAID(len(unsaid) / len(telling))
        + f.UNSAID_HEAD(telling[-1] in unsaid)
        + f.UNSAID_GENERIC(sum(word not in said and word not in telling for word in own))
        + f.UNSAID_OWNER(any(word not in said and word not in own for word in label))
        + f.ONLY_OWNER(bool(wording.owner) and wording.owner.issuperset(said))
        + f.QUALIFIED(any(word not in label for word in said))
    )
