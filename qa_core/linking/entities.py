"""The things that each span of words may name."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cache

from rapidfuzz.distance import Indel

from qa_core import lang
from qa_core.analysis.grammar import grammar
from qa_core.analysis.lemmas import lemma, stem
from qa_core.analysis.question import Question, Span, Word, first, indexes, last, runs, span
from qa_core.analysis.words import split
from qa_core.graph import dbpedia
from qa_core.graph.protocol import Graph, Name
from qa_core.graph.query import Term
from qa_core.linking import thesaurus
from qa_core.linking.mention import EntityMention, Given
from qa_core.linking.vocabulary import ENGLISH, Vocabulary
from qa_core.text import fold

_LONGEST_NAME = 12
_LONGEST_GUESS = 5
_MOST_GUESSES = 10
_NAMES_A_SPAN = 8
_LIKELY_SLIP = 0.8
"""A name that is less alike must at least start with the same letter: Syldavia is not Moldavia."""
_ROOT = 3
_KINDRED = 0.8
_LOOSE = {"derived", "translated"}


@dataclass(frozen=True, slots=True)
class Spelling:
    """Some text to look up for a span, and what was done to the asker's words to get it."""

    words: Span
    text: str
    change: str = ""


def lama_score(text: str, *, changed_letters: int = 0, translated: bool = False) -> float:
    """LAMA's entity score: longer is better, more so for a capitalised name of several words, less if translated."""
    length = sum(letter.isalnum() for letter in text)
    return length - translated * length / 2 + 2 * (not text.islower()) * text.count(" ") - changed_letters


class EntityLinker:
    def __init__(self, question: Question, graph: Graph, vocabulary: Vocabulary, common: Span) -> None:
        """`common` holds the words that also say a property or a class."""
        self.question, self.graph, self.vocabulary, self.common = question, graph, vocabulary, common
        self.capitals = sum(1 << index for index, word in enumerate(question.words) if word.capitalised)
        self.unknown = sum(1 << index for index, word in enumerate(question.words) if not word.known) & question.content

    def link(self, given: Sequence[Given], *, translated: bool) -> list[EntityMention]:
        pinned = [self._pinned(each) for each in given]
        taken = sum(mention.words for mention in pinned)
        spellings = [spelling for words in self._spans() if not words & taken for spelling in self._spellings(words)]
        names = self.graph.find(list({spelling.text: None for spelling in spellings}))
        found = [(spelling, name) for spelling in spellings for name in names.get(spelling.text, ())]
        found = [(spelling, name) for spelling, name in found if spelling.change not in _LOOSE or name.kind in {"label", "alias"}]
        found += self._guess([s.words for s, name in found if name.kind != "value" and s.change != "derived"], taken)
        found += self._synonyms_by_iri(spellings)

        by_span: dict[Span, dict[Term, tuple[Spelling, Name]]] = defaultdict(dict)
        for spelling, name in found:
            by_span[spelling.words].setdefault(name.term, (spelling, name))
        exact = [spelling.words for spelling, name in found if name.similarity == 1 and name.kind != "value"]
        mentions = []
        for words, candidates in by_span.items():
            shared = self._span_features(words, exact)
            top = max(name.popularity for _, name in candidates.values())
            for spelling, name in candidates.values():
                features = shared | self._name_features(spelling, name, top, translated=translated)
                title = dbpedia.title(name.term) if isinstance(name.term, str) else ""
                mentions.append(EntityMention(words, (name.term,), name.classes, features, frozenset(fold(title).split())))
        return pinned + mentions

    def _pinned(self, given: Given) -> EntityMention:
        inside = (index for index, w in enumerate(self.question.words) if w.start < given.end and given.start < w.end)
        resources = self.graph.resources([term for term in given.terms[:1] if isinstance(term, str)])
        classes = frozenset(iri for resource in resources.values() for iri in resource.classes)
        return EntityMention(sum(1 << index for index in inside), given.terms, classes, {"entity:given": 1.0})

    def _spans(self) -> Iterator[Span]:
        count = len(self.question.words)
        operators = self.question.measuring & ~self._bare_numbers() | sum(self.question.cued("negation"))
        operators |= sum(words for words in self.question.cued("out_of_scope") if words & 1)
        telling = self.question.content & ~operators | self.capitals  # "More" is a film, but not in "more than 3".
        for start in range(count):
            for end in range(start + 1, min(count, start + _LONGEST_NAME) + 1):
                words = span(start, end)
                if words & telling and not (start == 0 and words & self.question.asking):
                    yield words

    def _bare_numbers(self) -> Span:
        return sum(each.words for each in self.question.comparisons if each.bounds and each.bounds[0].operator == "=")

    def _spellings(self, words: Span) -> Iterator[Spelling]:
        question = self.question
        text = question.source(words)
        yield Spelling(words, text)
        members = [question.words[index] for index in indexes(words)]
        for word in members[:-1]:
            if word.key.endswith("s") and not word.tag and grammar(question.language).tags.get("s") == "possessive":
                cut = word.end - members[0].start - 1  # "assassins creed"
                yield Spelling(words, f"{text[:cut]}'{text[cut:]}", "apostrophe")
        if members[0].tag or members[-1].tag:
            return
        if alias := self.vocabulary.aliases.get(fold(text)):
            yield Spelling(words, alias)
        if place := demonyms(question.language).get(tuple(_undeclined(word.key, question.language) for word in members)):
            yield Spelling(words, place, "demonym")
        endings = tuple(grammar(question.language).lists["plural_endings"])
        if members[-1].key.endswith(endings) and len(members) <= _LONGEST_GUESS:
            head = members[-1]
            singular = lemma(head.text, question.language) if head.known else head.key[:-1]
            if singular != head.key:
                yield Spelling(words, question.text[members[0].start : head.start] + singular, "singular")
        yield from self._in_english(words, members)
        if len(members) == 1 and members[0].known and "wordnet" not in self.vocabulary.without:
            if members[0].stem not in grammar(question.language).light:
                yield from self._kindred(words, members[0])

    def _in_english(self, words: Span, members: Sequence[Word]) -> Iterator[Spelling]:
        """A name that the graph may have in English only, word for word: "médaille Copley" for Copley Medal."""
        language = self.question.language
        content = [word for word in members if not word.tag]
        plain = all(word.tag in {"", "of", "article"} for word in members)
        if language == ENGLISH or not plain or not 1 < len(content) < _LONGEST_GUESS or not content[0].known:
            return
        english = [_english(word, language) for word in content]
        if english[0] != content[0].key and "wordnet" not in self.vocabulary.without:
            head, *rest = english
            orders = [[*rest, head], [head, *rest], [head, "of", *rest]]
            if len(rest) > 1:
                orders += [[*reversed(rest), head], *([rest[0], head, link, *rest[1:]] for link in ("of", "in", "for"))]
            yield from (Spelling(words, " ".join(order), "translated") for order in orders)

    def _kindred(self, words: Span, word: Word) -> Iterator[Spelling]:
        """Other words for a common one: "oceanographer" for Oceanography, "trompette" for Trumpet."""
        language = self.question.language
        related = thesaurus.related(lemma(word.text, language), language, ENGLISH)
        ranked = sorted(related, key=lambda other: -sum(related[other]))
        derived = [other for other in ranked if other != word.key and other[:_ROOT] == word.key[:_ROOT]]
        for other in (derived if language == ENGLISH else ranked)[:2]:
            if sum(related[other]) >= _KINDRED:
                yield Spelling(words, other, "derived" if language == ENGLISH else "translated")

    def _synonyms_by_iri(self, spellings: Sequence[Spelling]) -> list[tuple[Spelling, Name]]:
        """The things that the synonyms file gives by IRI, not by name."""
        schema, aliases = self.graph.schema, self.vocabulary.aliases
        wanted = [s for s in spellings if "://" in s.text and s.text == aliases.get(fold(self.question.source(s.words)))]
        wanted = [s for s in wanted if s.text not in schema.properties and s.text not in schema.classes]
        resources = self.graph.resources([spelling.text for spelling in wanted]) if wanted else {}
        return [
            (spelling, Name(found.iri, spelling.text, "label", "", found.classes, found.popularity))
            for spelling in wanted
            if (found := resources.get(spelling.text))
        ]

    def _guess(self, exact: Sequence[Span], taken: Span) -> list[tuple[Spelling, Name]]:
        """Names that are misspelt, misheard or cut short, for the stretches of words that no exact name covers."""
        question, without = self.question, self.vocabulary.without
        by_sound = question.spoken and "sound" not in without
        if "spelling" in without and not by_sound:
            return []
        odd = (self.capitals | (self.unknown & ~self.common)) & question.content & ~taken
        doubtful = [run for run in runs(odd) if not any(run & words == run for words in exact)]
        if by_sound or not any(words & ~self.common & question.content for words in exact):
            doubtful += [1 << index for index in indexes(question.content & ~self.common & ~taken)]
        spans = [
            words
            for words in self._spans()
            if words.bit_count() <= _LONGEST_GUESS and not words & (taken | question.asking)
            if any(words & run for run in doubtful) and not any(words & other == words != other for other in exact)
            if by_sound or not (question.words[first(words)].tag or question.words[last(words)].tag)
        ]
        # The spans most like a name come first: the odd words and little else.
        spans.sort(key=lambda words: (words & self.common & ~odd).bit_count() * 2 - (words & odd).bit_count())
        spellings = [Spelling(words, question.source(words)) for words in spans[: _MOST_GUESSES * (1 + 2 * by_sound)]]
        if not spellings:
            return []
        names = self.graph.guess([spelling.text for spelling in spellings], question.language, by_sound=by_sound)
        return [
            (spelling, name)
            for spelling in spellings
            for name in names.get(spelling.text, ())[:_NAMES_A_SPAN]
            if by_sound or name.similarity >= _LIKELY_SLIP or fold(name.text)[:1] in {word[0] for word in fold(spelling.text).split()} or fold(spelling.text) in fold(name.text)
        ]

    def _span_features(self, words: Span, exact: Sequence[Span]) -> dict[str, float]:
        question = self.question
        content = words & question.content
        size = max(1, content.bit_count())
        neighbours = (words << 1 | words >> 1) & ~words
        edges = question.words[first(words)], question.words[last(words)]
        return {
            "entity": 1.0,
            "entity:words": min(size, 4) - 1,
            "entity:capitalised": (content & self.capitals).bit_count() / size,
            "entity:lower case among capitals": float(bool(self.capitals) and not words & self.capitals),
            "entity:cuts capitals": float(bool(neighbours & self.capitals and words & self.capitals)),
            "entity:inside longer name": float(any(words & other == words != other and other & ~words & question.content for other in exact)),
            "entity:uncommon word": float(bool(words & self.unknown)),
            "entity:common words only": float(not content & ~self.common and not words & self.capitals),
            "entity:one common word": float(size == 1 and not words & (self.unknown | self.capitals)),
            "entity:starts with function word": float(bool(edges[0].tag) and edges[0].tag != "article"),
            "entity:starts with article": float(edges[0].tag == "article"),
            "entity:ends with function word": float(bool(edges[1].tag)),
        }

    def _name_features(self, spelling: Spelling, name: Name, top: int, *, translated: bool) -> dict[str, float]:
        typed = self.question.source(spelling.words)
        changed = abs(len(typed) - len(spelling.text)) if spelling.change == "singular" else 0
        kind = "demonym" if spelling.change == "demonym" and name.kind == "label" else name.kind
        return {
            f"entity:{kind}": 1.0,
            **({f"entity:{spelling.change} spelling": 1.0} if spelling.change else {}),
            "entity:other sense of demonym": float(spelling.change == "demonym" and name.kind != "label"),
            "entity:guessed": float(name.similarity < 1),
            "entity:distance": (1 - name.similarity) * 5,
            "entity:as typed": float(typed == name.text and not typed.islower()),
            "entity:lama": min(lama_score(typed, changed_letters=changed, translated=translated or spelling.change == "translated"), 30) / 10,
            "entity:other language": float(name.language not in {"", self.question.language}),
            "popularity": math.log1p(name.popularity) / 5,
            "popularity:behind": (math.log1p(top) - math.log1p(name.popularity)) / 3,
        }


def _english(word: Word, language: str) -> str:
    related = thesaurus.related(lemma(word.text, language), language, ENGLISH) if word.known else {}
    best = max(related, key=lambda other: sum(related[other]) + Indel.normalized_similarity(other, word.key), default=word.key)
    return best


def _undeclined(key: str, language: str) -> str:
    endings = tuple(grammar(language).lists["plural_endings"])
    return key[:-1] if key.endswith(endings) and len(key) > 3 else key


@cache
def demonyms(language: str) -> Mapping[tuple[str, ...], str]:
    """The English name of the place that each adjective belongs to."""
    return {
        tuple(_undeclined(word, language) for word in fold(form).split()): place
        for place, forms in lang.data(language, "demonyms").items()
        for form in forms
    }
