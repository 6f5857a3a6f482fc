"""What punctuation and word forms say of a question: its sentences, commas, quotations and verbs."""

from __future__ import annotations

import re
from functools import cache, lru_cache

from qa_core import lang
from qa_core.analysis.grammar import entries, grammar
from qa_core.analysis.lemmas import is_known, lemma, stem
from qa_core.analysis.question import Question

_QUOTED = re.compile(r"\"([^\"]+)\"|“([^”]+)”|«\s*([^»]+?)\s*»|(?<!\w)['‘`]([^'’]+)['’](?!\w)")
_SENTENCE_END = re.compile(r"[?!;]|[.:]\s")
_COMMA = re.compile(r",(?!\d)|[()]")
_BEFORE_A_NOUN = {"article", "indefinite", "quantifier", "of", "by", "in", "from", "with", "preposition", "possessive"}


class Clauses:
    def __init__(self, question: Question) -> None:
        self.question = question
        text, words = question.text, question.words
        self.quotes: dict[tuple[int, int], str] = {}
        """The text of each quotation, by its first word and the one after its last."""
        for match in _QUOTED.finditer(text):
            if inside := [index for index, word in enumerate(words) if match.start() <= word.start < match.end()]:
                self.quotes[inside[0], inside[-1] + 1] = match[match.lastindex or 0]
        self.is_verb = cache(self._is_verb)
        self._commas: set[int] = set()
        self._openers: set[int] = set()
        for index in range(1, len(words)):
            gap = words[index - 1].end, words[index].start + 1
            if not (
                self.is_quoted(index) and self.is_quoted(index - 1) and self._quote(index) == self._quote(index - 1)
            ):
                if _SENTENCE_END.search(text, *gap):
                    self._openers.add(index)
                elif _COMMA.search(text, *gap):
                    self._commas.add(index)

    def _quote(self, index: int) -> tuple[int, int] | None:
        return next((quote for quote in self.quotes if quote[0] <= index < quote[1]), None)

    def is_quoted(self, index: int) -> bool:
        return self._quote(index) is not None

    def follows_a_comma(self, index: int) -> bool:
        return index in self._commas

    def opens_a_sentence(self, index: int) -> bool:
        return index in self._openers

    def opens_a_clause(self, index: int) -> bool:
        """Whether a question word here would ask, and not be a relative pronoun."""
        is_joined = index > 0 and self.question.words[index - 1].tag == "and"
        return index in self.question.asking or index in self._openers or is_joined

    def is_in_a_compound(self, index: int) -> bool:
        """Whether this noun is the head of the word before it, in a language that builds compounds so."""
        language, words = self.question.language, self.question.words
        is_a_noun = index < len(words) and words[index].key not in grammar(language).tags
        is_beside = is_a_noun and not self.is_broken(index - 1, index + 1) and not self.is_participle(index - 1)
        return is_beside and bool(lang.data(language, "cues").get("compounds"))

    def is_broken(self, start: int, end: int) -> bool:
        """Whether a comma or a full stop stands among these words."""
        return any(index in self._commas or index in self._openers for index in range(start + 1, end))

    def _is_verb(self, index: int) -> bool:
        """Whether a word can be a verb, and stands where one would."""
        words, language = self.question.words, self.question.language
        word, before = words[index], words[index - 1].tag if index else ""
        if word.tag or word.capitalised or not _can_be_a_verb(word.text.lower(), language):
            return False
        return self.is_participle(index) if before in {"have", "be"} else before not in _BEFORE_A_NOUN

    def is_participle(self, index: int) -> bool:
        word, language = self.question.words[index], self.question.language
        endings = tuple(lang.data(language, "words")["plural_endings"])
        head = lemma(word.text, language)
        return (
            _can_be_a_verb(word.text.lower(), language)
            and head != word.key
            and not (word.key.endswith(endings) and word.key.startswith(head[:-1]))
        )


@lru_cache(maxsize=10_000)
def _can_be_a_verb(word: str, language: str) -> bool:
    """Its dictionary head ends as an infinitive does, or the dictionary has that head's participles."""
    rules, head = lang.data(language, "cues"), lemma(word, language)
    if not is_known(word, language):
        return False
    if "infinitives" in rules:
        return head.endswith(tuple(rules["infinitives"]))
    roots = (head, head[:-1], head + head[-1:])
    forms = (root + ending for root in roots for ending in rules["verb_forms"])
    return word.endswith(tuple(rules["verb_forms"])) or any(lemma(form, language) == head != form for form in forms)


@cache
def idle_stems(language: str) -> frozenset[str]:
    """Of the words that cannot change a table."""
    return frozenset(stem(word, language) for word in entries(lang.data(language, "cues")["idle"]))
