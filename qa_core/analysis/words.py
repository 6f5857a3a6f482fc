"""Cut a question into words, and tell function words and fillers from content."""

import re
import unicodedata
from dataclasses import replace
from functools import cache

from rapidfuzz import process
from rapidfuzz.distance import OSA

from qa_core.analysis.grammar import grammar
from qa_core.analysis.lemmas import is_known, stem
from qa_core.analysis.question import Word
from qa_core.text import fold

_WORD = re.compile(r"(?:[^\W_][\u0300-\u036f]*)+(?:\+\+|#)?|&")
_EMOJI = re.compile(r"(?<![\w:])(?::[a-z][a-z0-9_+-]*:)+(?!\w)")
"""As chat programs write them: ":thinking_face:"."""
_SENTENCE_END = re.compile(r"[.!?]\s")
_PAUSE = re.compile(r"[,.:;!]")
_SHORTEST_SLIP = 4
_LONG_WORD = 8
_NEGATION_REACH = 4


def split(text: str) -> list[str]:
    """The words of a label or a phrase, cut as those of a question are."""
    return _WORD.findall(text)


def cut(text: str, language: str) -> list[Word]:
    spoken = _EMOJI.sub(lambda code: " " * len(code[0]), text)
    matches = [match for match in _WORD.finditer(spoken) if fold(match[0])]
    initials = [match[0][0].isupper() for match in matches]
    # Capitals say nothing when every word has one.
    telling = not all(initials) or (len(matches) < _SHORTEST_SLIP and not text.isupper())
    words = []
    for index, match in enumerate(matches):
        typed = unicodedata.normalize("NFC", match[0])
        opens = index == 0 or bool(_SENTENCE_END.search(text, matches[index - 1].end(), match.start()))
        known = is_known(typed, language)
        key, tag = _function_word(
            typed, language, may_be_slip=not known and (opens or (not initials[index] and len(typed) >= _SHORTEST_SLIP))
        )
        capitalised = (
            telling
            and initials[index]
            and not (opens and (known or bool(tag)))
            and typed not in grammar(language).raw["always_capital"]
        )
        if capitalised and len(typed) > 1 and typed.isupper():
            tag = ""  # "US", "IT"
        words.append(Word(typed, match.start(), match.end(), key, stem(typed, language), tag, capitalised, known))
    return _mark_fillers(text, _unfold(words, language), language)


def _unfold(words: list[Word], language: str) -> list[Word]:
    """Say twice the word for a relation that is taken twice: a grandchild is the child of a child."""
    unfolded: list[Word] = []
    keys, index = [word.key for word in words], 0
    while index < len(words):
        end, once = grammar(language).twice.at(keys, index) or (index + 1, "")
        if once and not words[index].capitalised:
            halves = (words[index], words[end - 1])
            unfolded += [replace(half, text=once, stem=stem(once, language), known=True) for half in halves]
        else:
            unfolded += words[index:end]
        index = end
    return unfolded


@cache
def _frame_words(language: str) -> list[str]:
    rules = grammar(language)
    return sorted(word for word in rules.asks.words() | set(rules.tags) if len(word) >= _SHORTEST_SLIP - 1)


def _function_word(typed: str, language: str, *, may_be_slip: bool) -> tuple[str, str]:
    """The word's key, with a slip in a function word mended ("wich"), and its tag."""
    tags, key = grammar(language).tags, fold(typed).replace(" ", "")
    if (tag := tags.get(key if typed == "&" else typed.lower())) is not None:
        return key, tag
    if mended := grammar(language).raw["slips"].get(key):
        return mended, tags.get(mended, "")
    if may_be_slip and key.isalpha() and len(key) >= _SHORTEST_SLIP - 1 and key not in _frame_words(language):
        near = process.extract(key, _frame_words(language), scorer=OSA.distance, score_cutoff=1, limit=None)
        # Short names are one letter from many function words, so only swapped or dropped letters count.
        slips = [word for word, _, _ in near if set(key) <= set(word) and len(word) >= len(key) and word[0] == key[0]]
        slips += [word for word, _, _ in near if len(key) >= _LONG_WORD and word[0] == key[0]]
        if slips:
            return slips[0], tags.get(slips[0], "")
    return key, ""


def _preamble(text: str, words: list[Word], language: str) -> int:
    """How many words come first and only speak of the asker or the bot: "sorry to bother you,"."""
    rules, keys = grammar(language), [word.key for word in words]
    for index, word in enumerate(words[1:], 1):
        if words[index - 1].capitalised or (index == 1 and rules.asks.at(keys, 0)):
            break
        start = index + (word.tag == "and")
        asks = rules.asks.at(keys, start) or rules.openers.at(keys, start)
        if asks and _PAUSE.search(text, words[index - 1].end, word.start) and rules.lists["speakers"] & {*keys[:index]}:
            return index
    return 0


def _mark_fillers(text: str, words: list[Word], language: str) -> list[Word]:
    rules, keys = grammar(language), [word.key for word in words]
    fillers = set(range(_preamble(text, words, language)))
    opening = True
    for index, word in enumerate(words):
        if index in fillers:
            continue
        cue, opener = rules.cues.at(keys, index), rules.openers.at(keys, index) if opening else None
        if opener:
            fillers.update(range(index, opener[0]))
        elif cue and cue[1] == "fillers" and not any(w.capitalised for w in words[index : cue[0]]):
            fillers.update(range(index, cue[0]))
        else:
            opening = False
            follows = rules.lists["negation"].intersection(keys[index + 1 : index + 1 + _NEGATION_REACH])
            if follows and word.text.lower() == rules.raw.get("negation_opener"):
                fillers.add(index)
    return [replace(word, tag="filler") if index in fillers else word for index, word in enumerate(words)]
