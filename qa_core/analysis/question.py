"""A question once it is analysed."""

from __future__ import annotations

from dataclasses import dataclass

from qa_core.analysis.span import Span
from qa_core.graph.query import Bound, Kind, Operator


@dataclass(frozen=True, slots=True)
class Word:
    text: str
    start: int
    end: int
    key: str
    """Without case or accents."""
    stem: str
    tag: str
    """What a function word does, as `words.yml` says, or "filler" or "asks". Empty for a content word."""
    capitalised: bool
    """Whether a capital marks it as part of a name."""
    known: bool
    """Whether it is a common word of the language."""


@dataclass(frozen=True, slots=True)
class Superlative:
    """ "The second highest", "the three largest", "the most"."""

    words: Span
    scale: str
    """Empty for "the most", which leaves it to other words to say of what."""
    more: bool
    limit: int = 1
    offset: int = 0


@dataclass(frozen=True, slots=True)
class Comparison:
    """ "More than 300", "higher than 8,500 m", "between 1980 and 1990", "older than"."""

    words: Span
    scale: str
    kind: Kind
    bounds: tuple[Bound, ...] = ()
    """Empty when it compares with something that the question names next."""
    operator: Operator = "="
    """How it compares with that thing."""
    unit: str = ""

    @property
    def is_exact(self) -> bool:
        """Whether it is a number or a date alone."""
        return bool(self.bounds) and self.bounds[0].operator == "="


@dataclass(frozen=True, slots=True)
class Cue:
    """Words with a fixed job: "negation", "same", "naming", "alive", "age" or "out_of_scope"."""

    words: Span
    job: str


@dataclass(frozen=True, slots=True)
class Question:
    text: str
    language: str
    words: tuple[Word, ...]
    asks: str
    """How it asks: one of the entries under `asks` in `words.yml`, "why" or "keywords"."""
    asking: Span
    """The words that ask."""
    content: Span
    """The words that a reading has to explain."""
    superlatives: tuple[Superlative, ...] = ()
    comparisons: tuple[Comparison, ...] = ()
    cues: tuple[Cue, ...] = ()
    spoken: bool = False

    def is_followed_by(self, words: Span, tag: str) -> bool:
        return any(word.tag == tag for word in self.words[words.last + 1 :][:1])

    def source(self, words: Span) -> str:
        """The text from the first of these words to the last, as it was typed."""
        return self.text[self.words[words.first].start : self.words[words.last].end]

    def tags(self, words: Span) -> list[str]:
        return [self.words[index].tag for index in words]

    @property
    def capitals(self) -> Span:
        return Span.of(index for index, word in enumerate(self.words) if word.capitalised)

    def cued(self, job: str) -> list[Span]:
        return [cue.words for cue in self.cues if cue.job == job]
