"""How a name guessed from a transcript is judged differently from one guessed from typed text."""

from collections import defaultdict
from collections.abc import Iterator, Sequence

from qa_core.analysis.span import Span
from qa_core.graph.protocol import Name
from qa_core.graph.query import Term
from qa_core.ranking import features as F
from qa_core.ranking.features import Feature

_CLOSE = 0.85
_SIGNS_OF_TYPING = {
    F.ENTITY_COMMON_WORDS,
    F.ENTITY_ONE_COMMON_WORD,
    F.ENTITY_LOWER_CASE,
    F.ENTITY_STARTS_WITH_FUNCTION_WORD,
    F.ENTITY_ENDS_WITH_FUNCTION_WORD,
}


def plausible(found: Sequence[tuple[Span, Name]], odd: Span) -> Iterator[bool]:
    """Whether to keep each name. `odd` holds the words that are capitalised or in no dictionary.

    A guess stays only on the words that sound most like it, so that it cannot swallow the words beside them.
    """
    rivals: dict[Term, list[tuple[Span, float]]] = defaultdict(list)
    for words, name in found:
        rivals[name.term].append((words, name.similarity))
    for words, name in found:
        beaten = any(
            other.overlaps(words) and similarity > name.similarity and (other.within(words) or similarity < 1)
            for other, similarity in rivals[name.term]
        )
        yield not beaten and (words.overlaps(odd) or name.similarity >= _CLOSE)


def features(typed: dict[Feature, float], name: Name) -> dict[Feature, float]:
    """A recogniser writes a name that it does not know as any words with its sound, and people ask about the famous."""
    if name.similarity == 1:
        return typed
    kept = {key: value for key, value in typed.items() if name.similarity < _CLOSE or key not in _SIGNS_OF_TYPING}
    return kept | {F.POPULARITY_HEARD: typed[F.POPULARITY]}
