"""The patterns of `lang/shapes.yml`, compiled, and matched against a question's tokens."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from functools import cache
from typing import Any, NamedTuple

from qa_core import lang
from qa_core.analysis.clauses import Clauses
from qa_core.analysis.grammar import entries
from qa_core.linking.tokens import Token
from qa_core.ranking import table_features as f
from qa_core.ranking.table_features import Evidence

PHRASES = ("noun", "measure", "operand")
"""What patterns give to other patterns. Each may use those before it."""
_ANYWHERE = {"article", "indefinite", "quantifier", "be", "auxiliary", "adverb", "pronoun", "possessive", "filler"}
_LONGEST_GAP = 3

Slots = Mapping[str, Any]


class Item(NamedTuple):
    slot: str
    kinds: tuple[str, ...]
    optional: bool


@dataclass(frozen=True)
class Rule:
    name: str
    gives: str
    items: tuple[Item, ...]
    constants: Slots
    weight: float


class Match(NamedTuple):
    rule: Rule
    start: int
    end: int
    slots: Slots
    """Tokens and constants by slot. An operand's own slots are under "operand"."""
    evidence: Evidence


@cache
def rules() -> list[Rule]:
    return [
        Rule(each["name"], each["gives"], _items(each["match"]), each.get("set", {}), each.get("weight", 0.0))
        for each in lang.data("", "shapes")
    ]


def _items(text: str) -> tuple[Item, ...]:
    parts = (part.rpartition("=") for part in text.split())
    return tuple(Item(slot, tuple(kinds.rstrip("?").split("|")), kinds.endswith("?")) for slot, _, kinds in parts)


def priors() -> dict[str, float]:
    return {f.PATTERN.of(rule.name)[0][0]: rule.weight for rule in rules()}


def matches(clauses: Clauses, tokens: Iterable[Token]) -> list[Match]:
    """Every match of every pattern that gives a part."""
    chart = _Chart(clauses, tokens)
    for phrase in PHRASES:
        for match in [match for rule in rules() if rule.gives == phrase for match in chart.matches(rule)]:
            chart.add(phrase, match)
    return [match for rule in rules() if rule.gives not in PHRASES for match in chart.matches(rule)]


class _Chart:
    def __init__(self, clauses: Clauses, tokens: Iterable[Token]) -> None:
        self.clauses = clauses
        self.by_kind: dict[str, dict[int, list[Token | Match]]] = {}
        for token in tokens:
            self.add(token.kind, token)
        words = clauses.question.words
        relatives = entries(lang.data(clauses.question.language, "cues")["whose"])
        self.onward: list[list[int]] = []
        """Where the next item may start, after each word."""
        for index in range(len(words) + 1):
            places = [] if clauses.opens_a_sentence(index) else [index]
            while places and len(places) <= _LONGEST_GAP and places[-1] < len(words) - 1:
                word = words[places[-1]]
                if word.tag not in _ANYWHERE or word.key in relatives or clauses.opens_a_sentence(places[-1] + 1):
                    break
                places.append(places[-1] + 1)
            self.onward.append(places)

    def add(self, kind: str, found: Token | Match) -> None:
        self.by_kind.setdefault(kind, defaultdict(list))[found.start].append(found)

    def matches(self, rule: Rule) -> Iterator[Match]:
        present = self.by_kind.keys()
        if all(item.optional or not present.isdisjoint(item.kinds) for item in rule.items):
            yield from self._continued(Match(rule, -1, -1, rule.constants, f.PATTERN.of(rule.name)), 0)

    def _continued(self, match: Match, place: int) -> Iterator[Match]:
        items = match.rule.items
        if place == len(items):
            if match.start >= 0:
                yield match
            return
        item = items[place]
        for kind in item.kinds:
            by_start = self.by_kind.get(kind)
            for start in self._starts(match, by_start) if by_start else ():
                for found in by_start.get(start, ()) if by_start else ():
                    yield from self._continued(self._with(match, item, kind, found), place + 1)
        if item.optional:
            yield from self._continued(match, place + 1)

    def _starts(self, match: Match, anywhere: Iterable[int]) -> Iterable[int]:
        if match.start < 0:
            return anywhere
        modifier = match.slots.get("modifier")
        return self.onward[match.end][: 1 if modifier and modifier.end == match.end else None]

    def _with(self, match: Match, item: Item, kind: str, found: Token | Match) -> Match:
        slots, evidence = match.slots, match.evidence
        if isinstance(found, Match):
            slots = {**slots, "compared": found.slots} if kind == "operand" else {**slots, **found.slots}
            evidence += found.evidence
        elif item.slot:
            slots = {**slots, item.slot: found}
        if match.start >= 0 and self.clauses.is_broken(match.end - 1, found.start + 1):
            evidence += f.ACROSS_COMMA()
        return Match(match.rule, found.start if match.start < 0 else match.start, found.end, slots, evidence)
