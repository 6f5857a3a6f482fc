"""Step 3: LAMA's lexico-syntactic patterns say which words belong in one triple, and which way round.

They are evidence for the ranker and no gate, so a bad parse, or none, only costs a little.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from typing import TYPE_CHECKING, Any

from qa_core import lang
from qa_core.analysis.pipelines import parse, pipeline
from qa_core.analysis.question import Question
from qa_core.analysis.span import NO_WORDS, Span

if TYPE_CHECKING:
    from spacy.language import Language
    from spacy.tokens import Doc

ANSWER = "?"
_LONGEST_PARSE = 60


@dataclass(frozen=True, slots=True)
class Sketch:
    """A triple of words. A part is 0 when it is the answer, or is left unsaid."""

    pattern: str
    family: str
    """ "dependency" or "pos"."""
    subject: Span
    """The owner of a noun, or the doer of a verb."""
    relation: Span
    object: Span


def sketch(question: Question, without: frozenset[str] = frozenset()) -> list[Sketch]:
    families = [family for family in ("dependency", "pos") if family not in without]
    nlp = pipeline(question.language) if families else None
    kept = [index for index, word in enumerate(question.words) if word.tag != "filler"][:_LONGEST_PARSE]
    if nlp is None or not kept:
        return []
    doc = parse(nlp, [*_tokens(question, kept), "?"])
    patterns = _patterns(nlp, question.language)
    found = {
        Sketch(name, family, *(_words(kept, slots.get(part)) for part in triple)): None
        for family in families
        for name, slots in (patterns.dependency(doc) if family == "dependency" else patterns.pos(doc))
        for triple in patterns.triples[name]
    }
    return list(found)


def _words(kept: Sequence[int], token: int | None) -> Span:
    return Span.at(kept[token]) if token is not None and token < len(kept) else NO_WORDS


def _tokens(question: Question, kept: Sequence[int]) -> Iterator[str]:
    """The words as the pipelines saw them in training: "l'", "'s", "-elle"."""
    text = question.text
    for index in kept:
        word = question.words[index]
        before, after = text[word.start - 1 : word.start], text[word.end : word.end + 1]
        if word.tag == "possessive" and before in {"'", "’"}:
            yield "'s"
        elif word.tag and after in {"'", "’"} and len(word.key) <= len("qu"):
            yield word.text + "'"
        elif word.tag and before == "-":
            yield "-" + word.text
        else:
            yield word.text.lower() if text.isupper() else word.text


class _Patterns:
    """A language's `patterns.yml`, compiled for spaCy's two matchers."""

    def __init__(self, nlp: Language, language: str) -> None:
        from spacy.matcher import DependencyMatcher, Matcher

        self._strings = nlp.vocab.strings
        self._dependency, self._pos = DependencyMatcher(nlp.vocab), Matcher(nlp.vocab)
        self._slots: dict[str, list[str | None]] = {}
        self.triples: dict[str, Sequence[Sequence[str | None]]] = {}
        for pattern in lang.data(language, "patterns"):
            name, steps = pattern["name"], pattern.get("tree") or pattern["sequence"]
            self.triples[name] = pattern["triples"]
            self._slots[name] = [step.get("as") for step in steps]
            if "tree" in pattern:
                self._dependency.add(name, [[_tree_step(step) for step in steps]])
            else:
                self._pos.add(name, [[_attributes(step) for step in steps]])

    def dependency(self, doc: Doc) -> Iterator[tuple[str, Mapping[str | None, int]]]:
        if doc.has_annotation("DEP") and doc.has_annotation("POS"):
            for key, tokens in self._dependency(doc):
                name = self._strings[key]
                yield name, {slot: token for slot, token in zip(self._slots[name], tokens, strict=True) if slot}

    def pos(self, doc: Doc) -> Iterator[tuple[str, Mapping[str | None, int]]]:
        if doc.has_annotation("POS"):
            matches: Any = self._pos(doc, with_alignments=True)
            for key, start, _, steps in matches:
                name = self._strings[key]
                slots = self._slots[name]
                yield name, {slots[step]: start + offset for offset, step in enumerate(steps) if slots[step]}


_patterns = cache(_Patterns)


def _attributes(step: Mapping[str, Any]) -> dict[str, Any]:
    """spaCy's token attributes, where a list means any of its items."""
    given = {name: value for name, value in step.items() if name.isupper()}
    return {name: {"IN": value} if isinstance(value, list) else value for name, value in given.items()}


def _tree_step(step: Mapping[str, Any]) -> dict[str, Any]:
    node = {"RIGHT_ID": step["as"], "RIGHT_ATTRS": _attributes(step)}
    for relation, operator in (("under", ">"), ("above", "<")):
        if relation in step:
            node |= {"LEFT_ID": step[relation], "REL_OP": operator}
    return node
