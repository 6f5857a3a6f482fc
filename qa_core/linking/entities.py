"""The things that each span of words may name."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Sequence
from itertools import compress

from qa_core.analysis.grammar import grammar
from qa_core.analysis.lemmas import is_in_dictionary
from qa_core.analysis.question import Question
from qa_core.analysis.span import NO_WORDS, Span
from qa_core.graph.profiles import dbpedia
from qa_core.graph.protocol import Graph, Name
from qa_core.graph.query import Term
from qa_core.linking import heard
from qa_core.linking.characters import characters
from qa_core.linking.mention import EntityMention, Given
from qa_core.linking.schema_words import Vocabulary
from qa_core.linking.spellings import SHORT_NAME, Spelling, name_spans, operator_words, spellings
from qa_core.ranking import features as F
from qa_core.ranking.features import Feature
from qa_core.text import fold

_MOST_GUESSES = 10
_NAMES_A_SPAN = 8
_LIKELY_SLIP = 0.8
_OBSCURE = 150
_TITLE = 3
_LONG_ENOUGH = 6
_HIGHEST_LAMA = 30
_LOOSE = {"derived", "translated"}
"""Changes that go so far that only a whole name may match."""

Found = tuple[Spelling, Name]


def lama_score(text: str, *, changed_letters: int = 0, translated: bool = False) -> float:
    """LAMA's entity score: longer is better, more so for a capitalised name of several words, less if translated."""
    length = sum(letter.isalnum() for letter in text)
    return length - translated * length / 2 + 2 * (not text.islower()) * text.count(" ") - changed_letters


class EntityLinker:
    def __init__(self, question: Question, graph: Graph, vocabulary: Vocabulary, common: Span) -> None:
        """`common` holds the words that also say a property or a class."""
        self.question, self.graph, self.vocabulary, self.common = question, graph, vocabulary, common
        titles = grammar(question.language).titles
        self.titles = Span.of(index for index, word in enumerate(question.words[:-1]) if word.key in titles)
        self.capitals = question.capitals
        self.unknown = Span.of(index for index, word in enumerate(question.words) if not word.known) & question.content

    def link(self, given: Sequence[Given], *, translated: bool) -> list[EntityMention]:
        pinned = [self._pinned(each) for each in given]
        taken = Span.union(mention.words for mention in pinned)
        spans = [words for words in name_spans(self.question) if not words.overlaps(taken)]
        wanted = [spelling for words in spans for spelling in spellings(self.question, words, self.vocabulary)]
        names = self.graph.find(list({spelling.text: None for spelling in wanted}))
        found = [
            (spelling, name)
            for spelling in wanted
            for name in names.get(spelling.text, ())
            if spelling.change not in _LOOSE or name.kind in {"label", "alias"}
        ]
        exact = [s.words for s, name in found if name.kind != "value" and s.change != "derived"]
        found += self._guess(spans, exact, taken) + self._better_known(found, exact)
        found += self._by_iri(wanted)
        cast = characters(self.question, self.graph, self.vocabulary, found, self.common)
        found = cast + found
        if self.question.spoken:
            pairs = [(spelling.words, name) for spelling, name in found]
            found = list(compress(found, heard.plausible(pairs, self.capitals | self.unknown)))
        found = [pair for pair in found if fold(pair[1].text.partition(" (")[0])]  # "+/- (band)" is not named "band".

        by_span: dict[Span, dict[Term, Found]] = defaultdict(dict)
        for spelling, name in found:
            by_span[spelling.words].setdefault(name.term, (spelling, name))
        exact = [spelling.words for spelling, name in found if name.similarity == 1 and name.kind != "value"]
        demonyms = [spelling.words for spelling, _ in found if spelling.change == "demonym"]
        mentions = []
        for words, candidates in by_span.items():
            shared = self._span_features(words, exact, demonyms)
            top = max(name.popularity for _, name in candidates.values())
            for spelling, name in candidates.values():
                features = shared | self._name_features(spelling, name, top, translated=translated)
                if (spelling, name) in cast:
                    features = {F.ENTITY: 1.0, F.ENTITY_IN_STORY: 1.0, F.POPULARITY: features[F.POPULARITY]}
                elif self.question.spoken:
                    features = heard.features(features, name)
                title = dbpedia.title(name.term) if isinstance(name.term, str) else ""
                title += " " + self._describing(words, name.about) if name.about else ""
                mentions.append(
                    EntityMention(words, (name.term,), name.classes, features, frozenset(fold(title).split()))
                )
        return pinned + mentions

    def _describing(self, words: Span, about: str) -> str:
        """The words next to a name that its description holds: "the boxer Joe Smith", "Georgia (US state)"."""
        described, found = set(fold(about).split()), words
        known = Span.of(index for index, word in enumerate(self.question.words) if word.key in described)
        while beside := found.neighbours() & known & self.question.content:
            found |= beside
        return " ".join(self.question.words[index].key for index in found.without(words))

    def _pinned(self, given: Given) -> EntityMention:
        inside = (index for index, w in enumerate(self.question.words) if w.start < given.end and given.start < w.end)
        resources = self.graph.resources([term for term in given.terms[:1] if isinstance(term, str)])
        classes = frozenset(iri for resource in resources.values() for iri in resource.classes)
        return EntityMention(Span.of(index for index in inside), given.terms, classes, {F.ENTITY_GIVEN: 1.0})

    def _by_iri(self, wanted: Sequence[Spelling]) -> list[Found]:
        """The things that the synonyms file gives by IRI, not by name."""
        schema = self.graph.schema
        wanted = [each for each in wanted if each.change == "synonym" and "://" in each.text]
        iris = [each.text for each in wanted if each.text not in schema.properties and each.text not in schema.classes]
        resources = self.graph.resources(iris) if iris else {}
        return [
            (spelling, Name(found.iri, spelling.text, "label", "", found.classes, found.popularity))
            for spelling in wanted
            if (found := resources.get(spelling.text))
        ]

    def _guess(self, spans: Sequence[Span], exact: Sequence[Span], taken: Span) -> list[Found]:
        """Names that are misspelt, misheard or cut short, for the stretches of words that no exact name covers."""
        question, without = self.question, self.vocabulary.without
        by_sound = question.spoken and "sound" not in without
        if "spelling" in without and not by_sound:
            return []
        odd = ((self.capitals | (self.unknown.without(self.common))) & question.content).without(taken)
        odd = odd.without(Span.union(self.titles & words.shifted(-1) for words in exact))
        doubtful = [run for run in odd.runs() if not any(run.within(words) for words in exact)]
        if by_sound:  # Any word but an operator may be a piece of a misheard name.
            taken |= operator_words(question).without(odd)
            doubtful += [Span.at(index) for index in (question.content.without(taken))]
        elif not any((words.without(self.common)).overlaps(question.content) for words in exact):
            doubtful += [Span.at(index) for index in ((question.content.without(self.common)).without(taken))]
        # A slip in a title may look like a slip for a property's word.
        mended = (self.unknown & self.common).without(Span.union(exact))
        tried = [
            words
            for words in spans
            if len(words) <= SHORT_NAME and not words.overlaps(taken | question.asking)
            if (any(words.overlaps(run) for run in doubtful) or (len(words) >= _TITLE and words.overlaps(mended)))
            and not any(words.strictly_within(other) for other in exact)
            if not by_sound
            or (words.without(self.common)).overlaps(question.content)
            or len(words & question.content) > 1
            if by_sound or not (question.words[words.first].tag or question.words[words.last].tag)
        ]
        # The spans most like a name come first: the odd words and little else.
        tried.sort(key=lambda words: len((words & self.common).without(odd)) * 2 - len(words & odd))
        wanted = [Spelling(words, question.source(words)) for words in tried[: _MOST_GUESSES * (1 + 2 * by_sound)]]
        if not wanted:
            return []
        names = self.graph.guess([spelling.text for spelling in wanted], question.language, by_sound=by_sound)
        return [
            (spelling, name)
            for spelling in wanted
            for name in names.get(spelling.text, ())[:_NAMES_A_SPAN]
            if by_sound or _is_plausible(spelling, name, names[spelling.text], question)
        ]

    def _better_known(self, found: Sequence[Found], exact: Sequence[Span]) -> list[Found]:
        """A word that names only obscure things may be short for a famous one: "the Caspian", "Blizzard"."""
        fame: dict[Span, int] = defaultdict(int)
        for spelling, name in found:
            fame[spelling.words] = max(fame[spelling.words], name.popularity)
        wanted = [
            Spelling(words, self.question.source(words))
            for words in (self.capitals & self.question.content).runs()
            if len(words) == 1 and words in exact and fame[words] < _OBSCURE
            if not any(
                words.overlaps(other) and (other.without(words)).overlaps(self.question.content) for other in exact
            )
        ]
        if not wanted or "spelling" in self.vocabulary.without:
            return []
        names = self.graph.guess([spelling.text for spelling in wanted], self.question.language)
        return [
            (spelling, name)
            for spelling in wanted
            for name in names.get(spelling.text, ())
            if name.popularity > 2 * fame[spelling.words] and fold(spelling.text) in fold(name.text).split()
        ]

    def _span_features(self, words: Span, exact: Sequence[Span], demonyms: Sequence[Span]) -> dict[Feature, float]:
        question = self.question
        content = words & question.content
        size = max(1, len(content))
        neighbours = words.neighbours().without(self.titles & words.shifted(-1))
        # "Is Shakespeare English?" has two names in a row.
        for demonym in demonyms if question.asks == "whether" else ():
            if demonym.last == question.content.last:
                neighbours = NO_WORDS if words == demonym else neighbours.without(demonym)
        chance = self.vocabulary.crowding
        edges = question.words[words.first], question.words[words.last]
        return {
            F.ENTITY: 1.0,
            F.ENTITY_WORDS: min(size, 4) - 1,
            F.ENTITY_CAPITALISED: len(content & self.capitals) / size,
            F.ENTITY_LOWER_CASE: chance * (bool(self.capitals) and not words.overlaps(self.capitals)),
            F.ENTITY_CUTS_CAPITALS: float(bool(neighbours.overlaps(self.capitals) and words.overlaps(self.capitals))),
            F.ENTITY_INSIDE_LONGER: float(
                any(
                    words.strictly_within(other) and (other.without(words)).overlaps(question.content)
                    for other in exact
                )
            ),
            F.ENTITY_UNCOMMON: float(words.overlaps(self.unknown)),
            F.ENTITY_COMMON_WORDS: chance * (content.within(self.common) and not words.overlaps(self.capitals)),
            F.ENTITY_ONE_COMMON_WORD: chance * (size == 1 and not words.overlaps(self.unknown | self.capitals)),
            F.ENTITY_STARTS_WITH_FUNCTION_WORD: float(bool(edges[0].tag) and edges[0].tag != "article"),
            F.ENTITY_STARTS_WITH_ARTICLE: float(edges[0].tag == "article"),
            F.ENTITY_ENDS_WITH_FUNCTION_WORD: float(bool(edges[1].tag)),
        }

    def _opens_with_article(self, spelling: Spelling) -> bool:
        return self.question.words[spelling.words.first].tag == "article"

    def _follows_a_name(self, spelling: Spelling, name: Name) -> bool:
        """ "Alan Jackson" is not Michael Jackson, though "president Lincoln" is Abraham."""
        before = (spelling.words.shifted(-1).without(spelling.words) & self.question.content).without(
            self.common | self.titles
        )
        return bool(before) and self.question.words[before.first].key not in fold(name.text).split()

    def _name_features(self, spelling: Spelling, name: Name, top: int, *, translated: bool) -> dict[Feature, float]:
        typed = self.question.source(spelling.words)
        changed = abs(len(typed) - len(spelling.text)) if spelling.change == "singular" else 0
        lama = lama_score(typed, changed_letters=changed, translated=translated or spelling.change == "translated")
        kind = "demonym" if spelling.change == "demonym" and name.kind == "label" else name.kind
        return {
            F.ENTITY_KIND(kind): 1.0,
            **({F.ENTITY_SPELLING(spelling.change): 1.0} if spelling.change else {}),
            F.ENTITY_OTHER_SENSE: float(spelling.change == "demonym" and name.kind != "label"),
            F.ENTITY_WRONG_FIRST_NAME: float(kind == "surname" and self._follows_a_name(spelling, name)),
            F.ENTITY_TITLE: min(
                3, len(spelling.words.without(self.question.content)) - self._opens_with_article(spelling)
            )
            * (name.similarity == 1 and name.kind != "value" and len(spelling.words) >= _TITLE),
            F.ENTITY_GUESSED: float(name.similarity < 1),
            F.ENTITY_DISTANCE: (1 - name.similarity) * 5,
            F.ENTITY_AS_TYPED: float(typed == name.text and not typed.islower()),
            F.ENTITY_LAMA: min(lama, _HIGHEST_LAMA) / 10,
            F.ENTITY_ACCENTS: float(typed.isascii() and not name.text.isascii() and name.similarity == 1),
            F.ENTITY_OTHER_LANGUAGE: float(name.language not in {"", self.question.language}),
            F.POPULARITY: math.log1p(name.popularity) / 5,
            F.POPULARITY_BEHIND: (math.log1p(top) - math.log1p(name.popularity)) / 3,
        }


def _is_plausible(spelling: Spelling, name: Name, rivals: Sequence[Name], question: Question) -> bool:
    """Whether the words may be a slip for this name, or a part of it. `rivals` are all the names that they resemble."""
    typed, found = fold(spelling.text), fold(name.text)
    changed = [question.words[index] for index in spelling.words if question.words[index].key not in found.split()]
    # A word that is spelt rightly is no slip for another: the Assyrian Empire is not the Austrian one.
    is_a_name = any(set(typed.split()) <= set(fold(rival.text).split()) and rival.kind != "value" for rival in rivals)
    words = [word for word in changed if not word.tag and not _is_inflected(word.key, found)]
    if words and is_a_name:
        return False
    if words and len(words) == len(spelling.words) and all(is_in_dictionary(w.text, question.language) for w in words):
        return False
    # A name that is not much like what was typed must hold it, or start alike: Syldavia is not Moldavia.
    starts_alike = found[:1] in {word[0] for word in typed.split()}
    return (
        f" {typed}" in f" {found}" or starts_alike or (name.similarity >= _LIKELY_SLIP and len(typed) >= _LONG_ENOUGH)
    )


def _is_inflected(key: str, name: str) -> bool:
    return any(key[:-1] == word or key == word[:-1] for word in name.split())
