"""Turns aligned statements into typed relational patterns (QAKiS, steps 3 and 4).

Statements are clustered by the lemmas that join their two names. QAKiS keeps all of those words. Here each
statement gives the few that best predict its property, since a question seldom repeats a whole sentence.
"""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from qa_core.analysis.question import Word
from qa_core.errors import InputError
from qa_core.graph.protocol import Graph
from qa_core.graph.query import Term
from qa_core.learning.statements import Aligner, Fact, Statement
from qa_core.linking import mined
from qa_core.linking.mined import MinedPattern
from qa_core.saved_text import read_text

_LONGEST_PHRASE = 3
_FAINTEST = 0.25
_UNALIGNED = 0.25
"""How much two names that no fact joins count against their words. Little, since every graph has gaps."""
_DOUBT = 0.5
"""Counted against all words, so that a pattern seen once weighs less than one seen often."""
_TYPICAL = 0.7
_PARTICLES = {"of", "by", "in", "from", "to", "with", "preposition"}

Key = tuple[str, tuple[str, ...]]
"""A language, and the stems of some content words."""


@dataclass(frozen=True, slots=True)
class Wording:
    key: Key
    words: tuple[str, ...]
    turned: bool
    """Whether it reads from the second name to the first: "the capital of A is B" says "B is the capital of A"."""


@dataclass(slots=True)
class Cluster:
    """The uses of one wording. Each pair of names counts once, however often the text repeats it."""

    pairs: set[tuple[str, ...]] = field(default_factory=set)
    unaligned: set[tuple[str, ...]] = field(default_factory=set)
    by_property: dict[str, set[tuple[str, ...]]] = field(default_factory=lambda: defaultdict(set))

    def precision(self, iri: str) -> float:
        return len(self.by_property[iri]) / (len(self.pairs) + _UNALIGNED * len(self.unaligned) + _DOUBT)


@dataclass(frozen=True, slots=True)
class Mining:
    patterns: Sequence[MinedPattern]
    statements: int
    """How many pairs of names a fact joins."""


def learn(graph: Graph, texts: Sequence[Path], into: Path, *, language: str | None = None, support: int = 1) -> str:
    """Mine text files into a file of patterns, and report."""
    mined.FORMAT.check_place(into)
    aligner = Aligner(graph)
    found = mine(
        (each for path in texts for each in aligner.statements(read_text(path), language)), graph, support=support
    )
    if not found.statements:
        raise InputError("No sentence names two things that a fact of the graph joins, so nothing was written.")
    if not found.patterns:
        raise InputError("No wording of the graph's facts is frequent and sure enough, so nothing was written.")
    mined.save(into, found.patterns)
    properties = len({pattern.property for pattern in found.patterns})
    counts = f"statements of facts: {found.statements}, patterns: {len(found.patterns)}, properties: {properties}"
    return f"Wrote {into} ({counts})."


def mine(statements: Iterable[Statement], graph: Graph, *, support: int = 1) -> Mining:
    """The patterns that were seen with at least `support` facts, by property."""
    clusters: dict[Key, Cluster] = defaultdict(Cluster)
    aligned: list[tuple[list[Wording], tuple[Fact, ...]]] = []
    for statement in statements:
        wordings = list(_wordings(statement))
        pair = tuple(sorted(word.key for word in (*statement.first, *statement.second)))
        for cluster in (clusters[wording.key] for wording in wordings):
            (cluster.pairs if statement.facts else cluster.unaligned).add(pair)
            for fact in statement.facts:
                cluster.by_property[fact.edge.property].add(pair)
        if statement.facts:
            aligned.append((wordings, statement.facts))

    chosen: dict[tuple[Key, str, bool], list[tuple[Wording, Fact]]] = defaultdict(list)
    for wordings, facts in aligned:
        for fact in facts if wordings else ():
            iri = fact.edge.property
            best = max(wordings, key=lambda wording: (clusters[wording.key].precision(iri), len(wording.key[1])))
            chosen[best.key, iri, fact.edge.inverse != best.turned].append((best, fact))

    patterns = []
    for (key, iri, inverse), uses in chosen.items():
        seen = {(fact.subject, fact.object) for _, fact in uses}
        against = {(fact.subject, fact.object) for _, fact in chosen.get((key, iri, not inverse), ())}
        # Words that go both ways ("married to") give a pattern for each. A stray reversal gives none.
        if len(seen) >= max(support, len(against) / 2) and (weight := clusters[key].precision(iri)) >= _FAINTEST:
            words = Counter(wording.words for wording, _ in uses).most_common(1)[0][0]
            classes = [_typical_class(graph, set(terms)) for terms in zip(*seen, strict=True)]
            patterns.append(
                MinedPattern(key[0], words, iri, inverse, classes[0], classes[1], round(weight, 2), len(seen))
            )
    patterns.sort(key=lambda pattern: (pattern.property, pattern.language, -pattern.weight, pattern.words))
    return Mining(patterns, len(aligned))


def _is_content(word: Word) -> bool:
    return not word.tag and not word.capitalised and word.key.isalpha() and len(word.key) > 1


def _wordings(statement: Statement) -> Iterator[Wording]:
    """Each short run of content words between the names, or if there is none, of those that lead up to or follow."""
    between, before, after = statement.between, statement.before, statement.after
    if any(map(_is_content, between)):
        words, turned = between, between[0].tag == "possessive"
    elif any(map(_is_content, before)) and before[-1].tag and any(word.tag == "be" for word in between):
        words, turned = before[-_LONGEST_PHRASE * 2 :], True
    else:
        # "B is A's capital" reads from B to A, and "A has B as its capital" the other way.
        words, turned = after[: _LONGEST_PHRASE * 2], bool(after) and after[0].tag != "possessive"
    content = [index for index, word in enumerate(words) if _is_content(word)]
    for place, start in enumerate(content):
        for count, end in enumerate(content[place : place + _LONGEST_PHRASE], 1):
            stems = tuple(words[index].stem for index in content[place : place + count])
            particle = end + 1 < len(words) and words[end + 1].tag in _PARTICLES
            said = (word for word in words[start : end + 1 + particle] if word.tag or _is_content(word))
            yield Wording((statement.language, stems), tuple(word.text.lower() for word in said), turned)


def _typical_class(graph: Graph, terms: Collection[Term]) -> str | None:
    iris = sorted(term for term in terms if isinstance(term, str))
    counts = Counter(iri for resource in graph.resources(iris).values() for iri in resource.classes) if iris else {}
    known = graph.schema.classes
    typical = [known[iri] for iri, count in counts.items() if count >= _TYPICAL * len(terms) and iri in known]
    return min(typical, key=lambda each: (-len(each.ancestors), each.count, each.iri)).iri if typical else None
