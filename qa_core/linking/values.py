"""A value finds its property: the stretches of a question that are the name of a thing, or a text that one holds."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence

from rapidfuzz import process
from rapidfuzz.distance import Indel

from qa_core import lang
from qa_core.analysis.clauses import Clauses
from qa_core.analysis.lemmas import is_known, lemma
from qa_core.analysis.span import Span
from qa_core.graph.index.roles import Role, role_of
from qa_core.graph.protocol import Graph, Name
from qa_core.graph.query import Literal, Node, Term
from qa_core.graph.schema_graph import Attribute, SchemaGraph, narrowest
from qa_core.linking.schema_words import ENGLISH, Vocabulary
from qa_core.linking.spellings import spellings
from qa_core.linking.tokens import Choice, Token, best, choice
from qa_core.ranking import table_features as f
from qa_core.ranking.table_features import Evidence, Weights
from qa_core.text import fold, iri_words

_LONGEST = 12
_LONGEST_TEXT = 150
_SHORTEST_SLIP = 5
_LIKELY_SLIP = 0.87
_FEW = 4
_PARTS = 8

Holders = Mapping[Attribute, Sequence[Term]]


class ValueIndex:
    """The texts that the survey of the schema graph saw, by their folded words."""

    def __init__(self, schema_graph: SchemaGraph) -> None:
        self.schema_graph = schema_graph
        self.exact: dict[str, dict[Attribute, list[Term]]] = defaultdict(lambda: defaultdict(list))
        for attribute in schema_graph.attributes:
            # A label is found as its thing, with its other forms, by the graph's own index.
            if (
                attribute.kind in {"text", "resource"}
                and attribute.property
                and role_of(attribute.property) != Role.LABEL
            ):
                for term in attribute.values:
                    text = iri_words(term) if isinstance(term, str) else term.value
                    if len(text) <= _LONGEST_TEXT and (key := fold(text)):
                        self.exact[key][attribute].append(term)
        self.exact = dict(self.exact)
        self.keys = list(self.exact)
        self._text = "\n" + "\n".join(f" {key} " for key in self.keys) + "\n"
        self.itself = {each.owner: each for each in schema_graph.attributes if not each.property}
        self.unlisted = [
            each for each in schema_graph.attributes if each.kind in {"text", "resource"} and not each.listed
        ]

    def holding(self, key: str) -> list[str]:
        """The texts that have these words in them, unless they are many."""
        found: list[str] = []
        at = self._text.find(f" {key} ")
        while at >= 0 and len(found) <= _PARTS:
            start, end = self._text.rfind("\n", 0, at), self._text.find("\n", at)
            found.append(self._text[start:end].strip())
            at = self._text.find(f" {key} ", end)
        return found if len(found) <= _PARTS else []


class ValueLinker:
    def __init__(self, clauses: Clauses, index: ValueIndex, vocabulary: Vocabulary, weights: Weights) -> None:
        self.clauses, self.index, self.vocabulary, self.weights = clauses, index, vocabulary, weights
        self.question, self.words = clauses.question, clauses.question.words
        self._found: dict[tuple[int, int], list[Choice]] = defaultdict(list)

    def tokens(self, labelled: Span) -> list[Token]:
        """`labelled` are the words that name a class or a property."""
        texts = {span: self._texts(*span) for span in self._spans()}
        for span, forms in texts.items():
            for text, how in forms.items():
                self._keep(span, self.index.exact.get(text, {}), f.VALUE.of(how))
        self._from_the_graph(self.vocabulary.graph, texts)
        for span in self._unmatched(labelled):
            self._guess(span)
        self._codes()
        tokens = []
        for (start, end), found in self._found.items():
            evidence = self._marks(start, end) + f.VALUE_IS_LABEL(Span.range(start, end).within(labelled))
            tokens.append(Token("value", start, end, best(each.more(evidence, self.weights) for each in found)))
        return tokens

    def _spans(self) -> Iterator[tuple[int, int]]:
        words, clauses = self.words, self.clauses
        for start in range(len(words)):
            for end in range(start + 1, min(len(words), start + _LONGEST) + 1):
                is_plain = any(not word.tag or word.capitalised for word in words[start:end])
                if is_plain or (start, end) in clauses.quotes:
                    yield start, end

    def _texts(self, start: int, end: int) -> dict[str, str]:
        """The folded texts to look a span up by."""
        words, language = self.words[start:end], self.question.language
        forms = {" ".join(word.key for word in words): "exact"}
        if len(words) <= _FEW and not words[0].tag and not words[-1].tag:
            for spelling in spellings(self.question, Span.range(start, end), self.vocabulary):
                if spelling.change != "derived":
                    forms.setdefault(fold(spelling.text), "stem" if spelling.change == "singular" else spelling.change)
            for text, how in list(forms.items()):
                forms.setdefault(text + "s", "stem" if how == "exact" else how)
            if language != ENGLISH:
                forms.setdefault(" ".join(lemma(word.text, language) for word in words), "stem")
        return forms

    def _from_the_graph(self, graph: Graph, texts: Mapping[tuple[int, int], Mapping[str, str]]) -> None:
        """Things by their names, and the texts of a column that is too long to have been seen whole."""
        names = graph.find(list({text: None for forms in texts.values() for text in forms}))
        for span, forms in texts.items():
            for text, how in forms.items():
                things: dict[tuple[Attribute, str], list[Term]] = defaultdict(list)
                for name in names.get(text, ()):
                    for attribute in self._holders(graph, name):
                        kind = "exact" if name.kind == "value" else "label" if name.kind == "label" else "alias"
                        things[attribute, kind].append(name.term)
                for (attribute, kind), terms in things.items():
                    self._keep(span, {attribute: terms}, f.VALUE.of(kind) + (f.VALUE.of(how) if how != "exact" else ()))

    def _holders(self, graph: Graph, name: Name) -> list[Attribute]:
        if vertices := [vertex for vertex in self.index.itself if vertex.typed and vertex.iri in name.classes]:
            return [self.index.itself[narrowest(vertices)]]
        if isinstance(name.term, Literal) and not self.index.unlisted:
            return []
        (edges,) = graph.edges([Node((name.term,))])
        inward = {edge.property for edge in edges if edge.inverse}
        untyped = [
            each for vertex, each in self.index.itself.items() if not vertex.typed and vertex.iri in inward | {""}
        ]
        holders = [each for each in self.index.schema_graph.attributes if each.property in inward]
        return holders + (untyped if isinstance(name.term, str) else [])

    def _unmatched(self, labelled: Span) -> Iterator[tuple[int, int]]:
        """The quotations, and the runs of words that look like a name, that no value spells."""
        odd = Span.of(
            index
            for index, word in enumerate(self.words)
            if word.capitalised or not (word.tag or word.known or index in labelled or word.key.isdigit())
        )
        plain = Span.of(i for i, word in enumerate(self.words) if not word.tag and i not in labelled and word.known)
        runs = [*odd.runs(), *odd.without(labelled).runs(), *map(Span.at, plain)]
        for span in {*self.clauses.quotes, *((run.first, run.last + 1) for run in runs)}:
            if not any(start <= span[0] and span[1] <= end for start, end in self._found):
                yield span

    def _guess(self, span: tuple[int, int]) -> None:
        words = self.words[span[0] : span[1]]
        key = " ".join(word.key for word in words)
        wholes = self.index.holding(key) if len(key) > 2 else []
        parts: dict[Attribute, list[Term]] = defaultdict(list)
        for whole in wholes:
            for attribute, terms in self.index.exact[whole].items():
                parts[attribute] += terms if len(whole.split()) <= len(words) + _FEW else []
        self._keep(span, {each: terms for each, terms in parts.items() if terms}, f.VALUE.of("part"))
        is_common = len(words) == 1 and is_known(key, self.question.language)
        if not wholes and not is_common and len(key) >= _SHORTEST_SLIP and "spelling" not in self.vocabulary.without:
            scorer = Indel.normalized_similarity
            near = process.extractOne(key, self.index.keys, scorer=scorer, score_cutoff=_LIKELY_SLIP)
            if near and not any(map(str.isdigit, key)):
                self._keep(span, self.index.exact[near[0]], f.VALUE.of("slip"))

    def _codes(self) -> None:
        """ "Women", where a column of a few values holds "F" or "Female"."""
        for concept, said in lang.data(self.question.language, "cues")["codes"].items():
            forms = {fold(word) for code in lang.LANGUAGES for word in lang.data(code, "cues")["codes"][concept]}
            for index, word in enumerate(self.words):
                for form in sorted(forms) if len(word.key) > 1 and word.key in map(fold, said) else ():
                    holders = self.index.exact.get(form, {})
                    few = {each: terms for each, terms in holders.items() if len(each.values) < _FEW}
                    self._keep((index, index + 1), few, f.VALUE.of("code"))

    def _keep(self, span: tuple[int, int], holders: Holders, evidence: Evidence) -> None:
        for attribute, terms in holders.items():
            self._found[span].append(choice(attribute, evidence, self.weights)._replace(terms=tuple(terms)))

    def _marks(self, start: int, end: int) -> Evidence:
        words, clauses = self.words[start:end], self.clauses
        content = [word for word in words if not word.tag]
        is_quoted = (start, end) in clauses.quotes
        has_capitals = any(word.capitalised for word in words)
        is_common = all(word.known for word in content) and not is_quoted and not has_capitals
        mark = "quoted" if is_quoted else "capitals" if has_capitals else "common" if is_common else "rare"
        beside = (*self.words[max(0, start - 1) : start], *self.words[end : end + 1])
        cuts = not is_quoted and (clauses.is_quoted(start) or (has_capitals and any(w.capitalised for w in beside)))
        is_number = all(word.key.isdigit() for word in words)
        return (
            f.LINKED.of("value")
            + f.VALUE_MARK.of("digits" if is_number and not is_quoted else mark)
            + f.VALUE_CUTS(cuts)
            + f.MORE_WORDS(max(0, len(content) - 1))
        )
