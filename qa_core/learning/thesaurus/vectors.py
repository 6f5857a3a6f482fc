"""Each word's nearest words by a multilingual embedding, in its own language or another."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np
import simplemma
from numpy.typing import NDArray

from qa_core.analysis.grammar import entries, grammar
from qa_core.analysis.lemmas import is_known, lemma

MODEL = "sentence-transformers/paraphrase-multilingual-MiniLM-L12-v2"

_NEIGHBOURS = 8
_CROWD = 10
_BLOCK = 2000
_COSINES, _LEADS = (0.6, 0.92), (-0.08, 0.1)
"""The cosines, and the values of CSLS, that score 0 and 1."""

Neighbours = dict[str, dict[str, float]]


@dataclass(frozen=True, slots=True)
class Space:
    language: str
    words: Sequence[str]
    vectors: NDArray[np.float32]
    """Of length 1."""


def common_words(language: str, count: int) -> list[str]:
    """The dictionary forms of the content words among a language's most frequent forms."""
    from wordfreq import top_n_list

    function_words = grammar(language).tags
    forms = (form for form in top_n_list(language, count) if form.isalpha() and is_known(form, language))
    heads = dict.fromkeys(simplemma.lemmatize(form, language) for form in forms if form not in function_words)
    return [
        head for head in heads if len(head) > 2 and head.isalpha() and head.islower() and head not in function_words
    ]


def embed(words: Sequence[str], language: str) -> Space:
    from sentence_transformers import SentenceTransformer

    # The model was trained on sentences. One word before tells it the language, and makes its vectors much better.
    conjunction = entries(grammar(language).raw["function"]["and"])[0]
    texts = [f"{conjunction} {word}" for word in words]
    return Space(language, words, SentenceTransformer(MODEL).encode(texts, batch_size=256, normalize_embeddings=True))


def _cosines(source: Space, target: Space) -> Iterator[NDArray[np.float32]]:
    for start in range(0, len(source.words), _BLOCK):
        yield from source.vectors[start : start + _BLOCK] @ target.vectors.T


def _crowding(space: Space, other: Space) -> NDArray[np.float32]:
    """Each word's mean cosine with its nearest words in the other space."""
    return np.array([np.partition(row, -_CROWD)[-_CROWD:].mean() for row in _cosines(space, other)])


def neighbours(source: Space, target: Space) -> Neighbours:
    """Scores from 0 to 1, between folded lemmas.

    The words that a model knows badly huddle together, close to everything. So a score also needs a good
    CSLS (cross-domain similarity local scaling), which takes off how close the two are to words in general.
    """
    own_crowding = _crowding(source, target)
    crowding = own_crowding if source is target else _crowding(target, source)
    found: Neighbours = defaultdict(dict)
    for word, crowded, cosines in zip(source.words, own_crowding, _cosines(source, target), strict=True):
        local = 2 * cosines - crowding - crowded
        row = found[lemma(word, source.language)]
        for column in np.argpartition(local, -_NEIGHBOURS)[-_NEIGHBOURS:]:
            score = np.interp(cosines[column], _COSINES, (0, 1)) * np.interp(local[column], _LEADS, (0, 1))
            other = lemma(target.words[column], target.language)
            row[other] = max(row.get(other, 0.0), float(score))
    return found
