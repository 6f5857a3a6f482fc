"""Joins WordNet and the vectors into a table for each pair of languages."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Mapping

from qa_core import lang
from qa_core.analysis.grammar import entries
from qa_core.analysis.lemmas import lemma
from qa_core.learning.thesaurus.vectors import Neighbours, Space, neighbours
from qa_core.learning.thesaurus.wordnet import WordNet
from qa_core.linking.thesaurus import Relatedness, Table

ENGLISH = "en"
_FAINTEST = 0.5
_SURE_TRANSLATION = 0.7
_TRANSLATIONS = 2
_VARIANTS = 14
_ABROAD = 0.85


def tables(spaces: Mapping[str, Space], wordnet: WordNet) -> dict[str, dict[str, Table]]:
    """By source language, then by target language."""
    near = {(source, target): neighbours(spaces[source], spaces[target]) for source in spaces for target in spaces}
    keys = {word: {lemma(word, ENGLISH): 1.0} for word in spaces[ENGLISH].words}
    variants = _chain(_chain(_inverse(keys), {word: {word: 1.0, **wordnet.related(word)} for word in keys}), keys)
    antonyms = _chain(_chain(_inverse(keys), {word: dict.fromkeys(wordnet.antonyms(word), 1.0) for word in keys}), keys)

    # WordNet is English. Another language reaches it through its glossary, or else through its surest vectors.
    to_english = {ENGLISH: {key: {key: 1.0} for key in variants}}
    for language in spaces.keys() - {ENGLISH}:
        to_english[language] = _best(near[language, ENGLISH], _TRANSLATIONS, _SURE_TRANSLATION) | _glossary(language)

    # A translation seldom has all the senses of its English word, so its variants are less sure than it is.
    abroad = {word: {o: s if o == word else s * _ABROAD for o, s in row.items()} for word, row in variants.items()}

    built: dict[str, dict[str, Table]] = defaultdict(dict)
    for (source, target), nearest in near.items():
        there, back = to_english[source], _inverse(to_english[target])
        steps = variants if source == target == ENGLISH else abroad
        by_wordnet = _best(_chain(_chain(there, steps), back), _VARIANTS, _FAINTEST)
        by_vectors = _best(nearest, _VARIANTS, _FAINTEST)
        # Opposites are used alike, so their vectors are close.
        opposites = _chain(_chain(there, antonyms), back)
        built[source][target] = {
            word: {
                other: Relatedness(by_wordnet.get(word, {}).get(other, 0.0), by_vectors.get(word, {}).get(other, 0.0))
                for other in {*by_wordnet.get(word, ()), *by_vectors.get(word, ())}
                if other not in opposites.get(word, ()) and (source, word) != (target, other)
            }
            for word in {*by_wordnet, *by_vectors}
        }
    return built


def _glossary(language: str) -> Neighbours:
    """From the language's lemmas to English ones."""
    found: Neighbours = defaultdict(dict)
    if (lang.FOLDER / language / "glossary.yml").exists():
        for english, translations in lang.data(language, "glossary").items():
            for word in entries(translations):
                found[lemma(word, language)][lemma(english, ENGLISH)] = 1.0
    return found


def _inverse(table: Neighbours) -> Neighbours:
    turned: Neighbours = defaultdict(dict)
    for word, row in table.items():
        for other, score in row.items():
            turned[other][word] = score
    return turned


def _best(table: Neighbours, count: int, least: float) -> Neighbours:
    return {
        word: dict(sorted(((o, s) for o, s in row.items() if s >= least), key=lambda pair: (-pair[1], pair[0]))[:count])
        for word, row in table.items()
    }


def _chain(first: Neighbours, second: Neighbours) -> Neighbours:
    """One step by each table, keeping the best path."""
    joined: Neighbours = {word: {} for word in first}
    for word, row in first.items():
        for middle, score in row.items():
            for other, further in second.get(middle, {}).items():
                joined[word][other] = max(joined[word].get(other, 0.0), score * further)
    return joined
