"""The best ways to cut a whole question into parts, from left to right, with a price for each word left out."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from qa_core import lang
from qa_core.analysis.clauses import Clauses
from qa_core.analysis.grammar import entries, grammar
from qa_core.linking.tokens import Token
from qa_core.ranking import table_features as f
from qa_core.ranking.table_features import Evidence, Weights, score
from qa_core.shaping.shape import Part, Shape
from qa_core.shaping.word_classes import cues
from qa_core.text import fold

_PARTS_A_WORD = 10
_BEHIND = 6.0
_WHOLE_LABEL = 0.0
_SILENT = {"article", "indefinite", "quantifier", "adverb", "pronoun", "filler", "auxiliary"}
_NARROWING = {"relative", "with", "have"}
_HINTS = {"each", "distinct", "sort", "ordering", "between", "top", "only", "or", "word", "tally", "by", "amount_of"}
"""Word classes that usually change the answer's form, and seldom what is in it."""
_FREE = {"request", "and", "both", "than", "named", "equals", "naming", "who", "that_of", "everything", "any", "every"}
_ASKING = {"column", "thing"}


class _State(NamedTuple):
    score: float
    parts: tuple[Part, ...] = ()
    leads: tuple[str, ...] = ()
    skipped: tuple[tuple[int, str], ...] = ()
    evidence: Evidence = ()
    zone: str = "opening"
    lead: str = "start"


def cuts(clauses: Clauses, tokens: Sequence[Token], parts: Iterable[Part], weights: Weights, width: int) -> list[Shape]:
    return _Cutter(clauses, tokens, weights).run(parts, width)


class _Cutter:
    def __init__(self, clauses: Clauses, tokens: Sequence[Token], weights: Weights) -> None:
        self.clauses, self.weights = clauses, weights
        self.words, self.language = clauses.question.words, clauses.question.language
        self.kinds: list[set[str]] = [set() for _ in self.words]
        self._contexts: dict[object, tuple[Evidence, float]] = {}
        self.in_a_label: set[int] = set()
        self.links = [0.0] * len(self.words)
        for token in tokens:
            for index in range(token.start, token.end):
                self.kinds[index].add(token.kind)
                if token.kind == "field" and token.end > token.start + 1 and token.choices[0].score > _WHOLE_LABEL:
                    self.in_a_label.add(index)
                if token.choices and token.end == token.start + 1:
                    self.links[index] = max(self.links[index], min(1.0, 1 + token.choices[0].score / 3))
        whose = entries(lang.data(self.language, "cues")["whose"])
        self.relatives = {index for index, word in enumerate(self.words) if word.key in whose}
        self.each = {fold(phrase) for phrase in entries(lang.data(self.language, "cues")["classes"]["each"])}
        tags = grammar(self.language).tags
        self.tags = [tags.get(word.text.lower(), word.tag) if word.tag == "asks" else word.tag for word in self.words]

    def run(self, parts: Iterable[Part], width: int) -> list[Shape]:
        starting: dict[int, list[Part]] = defaultdict(list)
        for part in parts:
            starting[part.start].append(part)
        beams: list[list[_State]] = [[] for _ in range(len(self.words) + 1)]
        tops = [-math.inf] * len(beams)
        beams[0].append(_State(0.0))
        for index in range(len(self.words)):
            sort, skipping = self._skipping(index)
            price = score(skipping, self.weights)
            # Longer parts are ahead by the words that they explain.
            here = sorted(starting[index], key=lambda part: -part.score - 1.5 * part.end)[:_PARTS_A_WORD]
            for state in _best(beams[index], width):
                state = self._entering(state, index)
                beams[index + 1].append(self._skip(state, index, sort, skipping, price))
                for part in here:
                    evidence, gain = self._context(
                        part, state.parts[-1].kind if state.parts else "start", state.zone, state.lead
                    )
                    if state.score + gain > tops[part.end] - _BEHIND:
                        beams[part.end].append(self._take(state, part, evidence, gain))
                        tops[part.end] = max(tops[part.end], state.score + gain)
        return [
            Shape(self.clauses.question, s.parts, s.leads, s.skipped, s.evidence, s.score)
            for s in _best(beams[-1], width)
            if s.parts
        ]

    def _entering(self, state: _State, index: int) -> _State:
        if self.clauses.opens_a_sentence(index):
            return state._replace(zone="opening", lead="sentence")
        if self.clauses.follows_a_comma(index):
            is_fronted = not any(part.kind in _ASKING for part in state.parts)
            return state._replace(lead="comma", zone="opening" if is_fronted else state.zone)
        return state

    def _skip(self, state: _State, index: int, sort: str, evidence: Evidence, price: float) -> _State:
        tag, kinds, zone, lead = self.tags[index], self.kinds[index], state.zone, state.lead
        if "request" in kinds and lead in {"start", "sentence", "comma", "and", "request"}:
            if lead not in {"comma", "and"} or tag != "relative" or "who" not in kinds:
                zone, lead = "opening", "request"
        elif "and" in kinds:
            lead = "and"
        elif tag and tag not in _SILENT and tag != "asks":
            tag = "relative" if index in self.relatives else tag
            zone = "narrowing" if tag in _NARROWING and zone in {"asked", "introduced"} else zone
            if tag == "possessive" and lead in {"with", "and"} and index not in self.relatives and state.parts:
                zone, lead = "asked", "and"  # "With their prices" asks for them.
            is_a_determiner = tag == "possessive" and lead in {"and", "comma", "with", "request"}
            tag = "agent" if tag == "by" and index and self.clauses.is_participle(index - 1) else tag
            lead = lead if is_a_determiner or (lead == "request" and tag == "be") else tag
        elif sort == "verb":
            lead = "verb"
        skipped = (*state.skipped, (index, sort)) if sort else state.skipped
        return _State(state.score + price, state.parts, state.leads, skipped, state.evidence + evidence, zone, lead)

    def _context(self, part: Part, before: str, zone: str, lead: str) -> tuple[Evidence, float]:
        """The evidence of a part in its place, and all that it adds to the score."""
        key = id(part), before, zone, lead
        if key not in self._contexts:
            evidence = (
                f.ZONE.of(part.kind, zone)
                + f.ZONE.of(part.pattern, zone, "pattern")
                + f.AFTER.of(part.kind, before, lead in {"and", "comma"})
                + f.LED_BY.of(part.kind, lead)
                + f.LED_BY.of(part.pattern, lead, "pattern")
                + f.FOLLOWED_BY.of(part.kind, self._following(part.end))
            )
            if part.kind in {"mention", "echo"} and lead == "and" and self.tags[part.start - 1] == "possessive":
                evidence += f.UNLISTED.of("their")
            if part.kind in _ASKING and zone in {"asked", "narrowing"} and lead not in {"and", "comma"}:
                evidence += f.UNLISTED.of(lead if lead in {"with", "none"} else "other")
            self._contexts[key] = part.evidence + evidence, part.score + score(evidence, self.weights)
        return self._contexts[key]

    def _following(self, index: int) -> str:
        if index == len(self.words) or self.clauses.opens_a_sentence(index):
            return "end"
        return "comma" if self.clauses.follows_a_comma(index) else self.tags[index] or "word"

    def _take(self, state: _State, part: Part, evidence: Evidence, gain: float) -> _State:
        zone = state.zone
        if part.kind in _ASKING and (part.measure.target or part.measure.function in {"count", "everything"}):
            zone = "asked"
        elif part.kind == "mention" and zone == "opening" and state.lead in {"request", "start"}:
            zone = "introduced"  # As "the books" is in "the books' titles".
        elif part.kind in {"condition", "rank", "not", "order"} and zone == "asked":
            zone = "narrowing"
        parts, leads = (*state.parts, part), (*state.leads, state.lead)
        return _State(state.score + gain, parts, leads, state.skipped, state.evidence + evidence, zone, "none")

    def _skipping(self, index: int) -> tuple[str, Evidence]:
        """What sort of word it is, if it is left out."""
        word, kinds, clauses = self.words[index], self.kinds[index], self.clauses
        opens = index == 0 or clauses.opens_a_sentence(index) or clauses.follows_a_comma(index)
        known = cues(self.language)
        if clauses.is_quoted(index) or (word.capitalised and not word.tag and not (opens and "request" in kinds)):
            sort = "name"
        elif kinds & {"when", "where"} and clauses.opens_a_clause(index):
            sort = "operator"
        elif "naming" in kinds and index and self._following(index + 1) in {"and", "comma"}:
            sort = "noun"
        elif "only" in kinds and not any("number" in after for after in self.kinds[index + 1 : index + 2]):
            sort = "operator"
        elif "idle" in kinds or (opens and "request" in kinds and "count" not in kinds):
            sort = "hint" if kinds & known.operators else "idle"
        elif kinds & known.operators and (not word.tag or kinds & {"not", "count", "compare"}):
            sort = "operator"
        elif (
            "each" in kinds and (word.key in self.each or not word.tag) and word.tag != "by" and "distinct" not in kinds
        ):
            sort = "each"
        elif kinds & _HINTS and (not word.tag or "or" in kinds):
            sort = "hint"
        elif word.tag or kinds & _FREE:
            return "", ()
        elif not word.known:
            sort = "name"
        elif clauses.is_verb(index):
            before = self.words[index - 1].tag if index else ""
            is_adjective = before == "asks" and index + 1 < len(self.words) and not self.words[index + 1].tag
            sort = "modifier" if is_adjective else "verb"
        else:
            sort = "modifier" if clauses.is_participle(index) else "noun"
        is_reckoned = any(kinds & {"count", "function"} for kinds in self.kinds)
        linked = f.UNGROUPED(sort == "each" and is_reckoned) + f.SKIPPED_LINK(
            max(0.0, self.links[index]) * (sort != "name")
        )
        return sort, f.SKIPPED.of(sort) + linked + f.SPLIT_LABEL(index in self.in_a_label)


def _best(states: list[_State], width: int) -> list[_State]:
    states.sort(key=lambda state: -state.score)
    return [state for state in states[:width] if state.score > states[0].score - _BEHIND]
