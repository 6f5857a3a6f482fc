"""The spans of a question that may be names, and the ways in which the graph may spell each."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from itertools import product

from rapidfuzz.distance import Indel

from qa_core import lang
from qa_core.analysis.grammar import Grammar, entries, grammar
from qa_core.analysis.lemmas import lemma
from qa_core.analysis.question import Question, Word
from qa_core.analysis.span import NO_WORDS, Span
from qa_core.linking import thesaurus
from qa_core.linking.schema_words import ENGLISH, Vocabulary
from qa_core.text import fold

SHORT_NAME = 5
"""The most words that a name may have and still be changed or guessed at."""
_LONGEST_NAME = 12
_TRANSLATIONS = 4
_ROOT = 3
_WITH_AN_INITIAL = 3
_INITIALS = (2, 3)
_KINDRED = 0.8
_SHORTEST_PLURAL = 4


@dataclass(frozen=True, slots=True)
class Spelling:
    """Some text to look up for a span, and what was done to the asker's words to get it."""

    words: Span
    text: str
    change: str = ""


def operator_words(question: Question) -> Span:
    """The words that are no name by themselves. "More" is a film, but not in "more than three"."""
    operators = Span.union(question.cued("negation")) | Span.union(
        words for words in question.cued("out_of_scope") if 0 in words
    )
    for superlative in question.superlatives:
        operators |= superlative.words
    for comparison in question.comparisons:
        operators |= NO_WORDS if comparison.is_exact else comparison.words
    return operators


def name_spans(question: Question) -> Iterator[Span]:
    """Every stretch with a word that could tell a name."""
    telling = question.content.without(operator_words(question)) | question.capitals
    count = len(question.words)
    for start in range(count):
        for end in range(start + 1, min(count, start + _LONGEST_NAME) + 1):
            words = Span.range(start, end)
            if words.overlaps(telling) and not (start == 0 and words.overlaps(question.asking)):
                yield words


def spellings(question: Question, words: Span, vocabulary: Vocabulary) -> Iterator[Spelling]:
    text, language = question.source(words), question.language
    rules = grammar(language)
    members = [question.words[index] for index in words]
    yield Spelling(words, text)
    for word in members[:-1]:
        if (clitic := rules.raw["clitic"]) and word.key.endswith(clitic) and not word.tag:  # "assassins creed"
            cut = word.end - members[0].start - 1
            yield Spelling(words, f"{text[:cut]}'{text[cut:]}", "apostrophe")
    if alias := vocabulary.aliases.get(fold(text)):
        yield Spelling(words, alias, "synonym")
    if len(members) > 1:
        yield from (Spelling(words, each, "expanded") for each in _expanded(members, rules))
    head = members[-1]
    if members[0].tag or head.tag or len(members) > SHORT_NAME:
        return
    if place := _demonyms(language).get(tuple(_undeclined(word.key, language) for word in members)):
        yield Spelling(words, place, "demonym")
    if head.key.endswith(tuple(rules.lists["plural_endings"])):
        singular = lemma(head.text, language) if head.known else head.key[:-1]
        if singular != head.key:
            yield Spelling(words, question.text[members[0].start : head.start] + singular, "singular")
    if len(members) == 1:
        key = _undeclined(head.key, language)
        for ending, other in rules.raw["fields"].items():
            if key.endswith(ending) and len(key) >= len(ending) + _ROOT:
                yield Spelling(words, key.removesuffix(ending) + other, "derived")
    if "wordnet" in vocabulary.without or not members[0].known:
        return
    if len(members) > 1 and language != ENGLISH:
        yield from (Spelling(words, each, "translated") for each in _in_english(members, language))
    elif len(members) == 1 and head.stem not in rules.light:
        change = "derived" if language == ENGLISH else "translated"
        yield from (Spelling(words, each, change) for each in _kindred(head, language))


def _expanded(members: Sequence[Word], rules: Grammar) -> Iterator[str]:
    """With an abbreviation spelt out, initials set apart, or a middle one dropped: "NY Rangers", "JK Rowling"."""
    keys, short = [word.key for word in members], rules.raw["abbreviations"]
    if not short.keys().isdisjoint(keys):
        yield " ".join(short.get(key, key) for key in keys)
    if len(keys) == _WITH_AN_INITIAL and len(keys[1]) == 1 and keys[1].isalpha() and not members[1].tag:
        yield f"{keys[0]} {keys[-1]}"
    if len(keys[0]) in _INITIALS and keys[0].isalpha() and not members[0].tag and not members[0].known:
        yield " ".join((*keys[0], *keys[1:]))


def _in_english(members: Sequence[Word], language: str) -> list[str]:
    """A name that the graph may have in English only, word for word: "médaille Copley" for Copley Medal."""
    if any(word.tag not in {"", "of", "article"} for word in members):
        return []
    width = _TRANSLATIONS if any(word.capitalised for word in members) else 1
    heads, *others = (_translations(word, language)[:width] for word in members if not word.tag)
    if heads[0] == members[0].key:
        return []
    orders, links = [], entries(grammar(ENGLISH).raw["name_links"])
    for head, *rest in product(heads, *(each[:1] for each in others[:-1]), *others[-1:]):
        orders += [[*rest, head], [head, *rest], [head, links[0], *rest]]
        if len(rest) > 1:
            orders += [[*reversed(rest), head], *([rest[0], head, link, *rest[1:]] for link in links)]
    if members[0].key.endswith(tuple(grammar(language).lists["plural_endings"])):
        ending = min(grammar(ENGLISH).lists["plural_endings"])
        orders += [[word + ending * (word in heads) for word in order] for order in orders]
    return [" ".join(order) for order in orders]


def _translations(word: Word, language: str) -> list[str]:
    related = thesaurus.related(lemma(word.text, language), language, ENGLISH) if word.known else {}
    likeness = {other: sum(scores) + Indel.normalized_similarity(other, word.key) for other, scores in related.items()}
    best = sorted(likeness, key=likeness.__getitem__, reverse=True) or [word.key]
    return [best[0], word.key] if word.capitalised and best[0] != word.key else best


def _kindred(word: Word, language: str) -> list[str]:
    """Other words for a common one: "oceanographer" for Oceanography, "trompette" for Trumpet."""
    related = thesaurus.related(lemma(word.text, language), language, ENGLISH)
    ranked = sorted((other for other in related if sum(related[other]) >= _KINDRED), key=lambda o: -sum(related[o]))
    if language == ENGLISH:
        ranked = [other for other in ranked if other != word.key and other[:_ROOT] == word.key[:_ROOT]]
    return ranked[:2]


def _undeclined(key: str, language: str) -> str:
    endings = tuple(grammar(language).lists["plural_endings"])
    return key[:-1] if key.endswith(endings) and len(key) >= _SHORTEST_PLURAL else key


@cache
def _demonyms(language: str) -> Mapping[tuple[str, ...], str]:
    """The English name of the place that each adjective belongs to."""
    return {
        tuple(_undeclined(word, language) for word in fold(form).split()): place
        for place, forms in lang.data(language, "demonyms").items()
        for form in forms
    }
