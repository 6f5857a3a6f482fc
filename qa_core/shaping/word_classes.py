"""The word classes that need no graph: cues, graded adjectives, numbers, dates and quotations."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from functools import cache
from typing import NamedTuple

from qa_core import lang
from qa_core.analysis.clauses import Clauses, idle_stems
from qa_core.analysis.grammar import entries, grammar
from qa_core.analysis.operators import Operators
from qa_core.analysis.span import Span
from qa_core.linking.tokens import Token
from qa_core.text import fold

_VALUED = ("function", "compare", "dated", "or_more", "several", "calendar", "text", "direction", "best")
_TABULAR = {"function", "sort", "direction", "commonest", "rarest", "text", "difference", "ratio", "over", "only"}
_MOMENT = re.compile(r"(\d{4}-\d\d-\d\d)[ T](\d\d:\d\d(?::\d\d)?)")


class Cues(NamedTuple):
    phrases: Mapping[str, Sequence[tuple[tuple[str, ...], str, str]]]
    """By first word: each phrase's words, its class and its value."""
    operators: frozenset[str]


@cache
def cues(language: str) -> Cues:
    data = lang.data(language, "cues")
    lists = [(kind, "", text) for kind, text in data["classes"].items()]
    lists += [(kind, str(meaning), text) for kind in _VALUED for meaning, text in data[kind].items()]
    lists.append(("sum", "", data["function"]["sum"]))
    phrases = defaultdict(list)
    for kind, meaning, text in lists:
        for phrase in entries(text):
            words = tuple(fold(phrase).split())
            phrases[words[0]].append((words, kind, meaning))
    return Cues(dict(phrases), frozenset(entries(data["operators"])))


def table_cues(clauses: Clauses) -> Span:
    """The words that may ask for a total, a group, an order or a test on text."""
    tokens = list(_cues(clauses))
    is_reckoned = any(token.kind in {"count", "function"} for token in tokens)
    return Span.union(
        token.span for token in tokens if token.kind in _TABULAR or (token.kind == "each" and is_reckoned)
    )


def has_a_list(clauses: Clauses) -> bool:
    """Whether it may ask for several columns."""
    words = clauses.question.words
    return any(word.tag == "and" or clauses.follows_a_comma(index) for index, word in enumerate(words) if index)


def plain_tokens(clauses: Clauses) -> list[Token]:
    question = clauses.question
    operators = Operators(question.text, question.words, question.language)
    found = [*_cues(clauses), *_graded(clauses, operators), *_numbers(clauses, operators)]
    # What is quoted is a value, whatever its words would otherwise do.
    found = [token for token in found if not clauses.is_quoted(token.start) or token.kind in {"number", "date"}]
    found += [Token("quote", *span, meaning=text) for span, text in clauses.quotes.items()]
    # "Just tell me" narrows nothing.
    requests = {token.start for token in found if token.kind == "request"}
    found = [token for token in found if (token.kind, token.start) != ("only", 0) or token.end not in requests]
    naming = {token.start for token in found if token.kind == "word"}
    for index, word in enumerate(question.words):
        if (
            not clauses.is_quoted(index)
            and index not in naming
            and (not word.tag or word.capitalised or index - 1 in naming)
        ):
            found.append(Token("plain", index, index + 1, meaning=word.text))
    return found


def _cues(clauses: Clauses) -> Iterator[Token]:
    words, language = clauses.question.words, clauses.question.language
    keys, known, rules = [word.key for word in words], cues(language), grammar(language)
    stems = [word.stem for word in words]
    for index, word in enumerate(words):
        tag = rules.tags.get(word.text.lower(), "") if word.tag else ""
        if tag not in {"", "and", "or", "than"}:
            yield Token(tag, index, index + 1)
        if word.stem in idle_stems(language):
            yield Token("idle", index, index + 1)
        for phrase, kind, meaning in known.phrases.get(word.key, ()):
            end = index + len(phrase)
            is_other_word = (kind, tag) in {("or", "relative"), ("where", "or")}  # "ou" and "où"
            if tuple(keys[index:end]) == phrase and not clauses.is_broken(index, end) and not is_other_word:
                number = float(meaning) if meaning.isdigit() else 0.0
                yield Token(kind, index, end, meaning=meaning, number=number, scale="time" * (kind == "dated"))
        if adjective := rules.adjectives.at(stems, index):
            yield Token("adjective", index, adjective[0], scale=adjective[1].scale)


def _graded(clauses: Clauses, operators: Operators) -> Iterator[Token]:
    """Where a language has no superlative of its own, the article before a comparative makes one."""
    words, rules = clauses.question.words, grammar(clauses.question.language)
    for graded in operators.graded():
        scale, more = graded.degree.scale, graded.degree.more
        has_article = graded.start > 0 and words[graded.start - 1].tag in {"article", "possessive", "in", "of"}
        if graded.superlative or (has_article and not rules.lists["superlative_endings"]):
            yield Token("best", graded.start, graded.end, meaning="more" if more else "less", scale=scale)
            if not scale or scale == "amount":
                yield Token("most", graded.start, graded.end, meaning="more" if more else "less")
        if not graded.superlative:
            yield Token("compare", graded.start, graded.end, meaning=">" if more else "<", scale=scale)


def _numbers(clauses: Clauses, operators: Operators) -> Iterator[Token]:
    question = clauses.question
    text, words = question.text, question.words
    taken = 0
    for number in operators.numbers:
        start, end, word = number.start, number.end, words[number.start]
        if start < taken or (word.tag and end == start + 1 and not _follows_a_bound(clauses, start)):
            continue
        if moment := _MOMENT.match(text, word.start):
            taken = next((index for index, each in enumerate(words) if each.start >= moment.end()), len(words))
            yield Token("date", start, taken, meaning=f"{moment[1]}T{moment[2]}")
            continue
        if number.date:
            yield Token("date", start, end, meaning=number.date, number=number.value)
        if "-" not in number.date and number.unit != "decade":
            sign = -1 if re.search(r"(?:^|\s)[-−]$", text[: word.start]) else 1
            kind = "ordinal" if number.ordinal else "number"
            yield Token(kind, start, end, number=sign * number.value, unit=number.unit, meaning=word.text)
            if number.unit and end > start + 1 and not words[end - 1].key[0].isdigit():  # The unit may name the field.
                yield Token(kind, start, end - 1, number=number.value, unit=number.unit, meaning=word.text)
    for each in question.comparisons:
        if each.kind == "date" and len(each.bounds) == 2 and sum(words[i].key[0].isdigit() for i in each.words) < 2:
            first, last = (str(bound.limit) for bound in each.bounds)
            yield Token("period", each.words.first, each.words.last + 1, meaning=first, number=float(last[:4]))


def _follows_a_bound(clauses: Clauses, index: int) -> bool:
    """Whether "one" or "un" is a number here, and no article."""
    data, words = lang.data(clauses.question.language, "cues"), clauses.question.words
    lists = (*data["compare"].values(), data["classes"]["than"].partition(",")[0], data["classes"]["equals"])
    before = {fold(phrase).split()[-1] for text in lists for phrase in entries(text)}
    is_of = (
        index > 1
        and words[index - 1].tag == "of"
        and words[index - 2].key in grammar(clauses.question.language).lists["more"]
    )
    return index > 0 and (is_of or (words[index - 1].key in before and words[index - 1].tag in {"", "than"}))
