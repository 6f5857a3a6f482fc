"""LAMA's question classification: find the words that ask, and what they ask for."""

from collections.abc import Sequence
from itertools import pairwise

from qa_core.analysis.grammar import Grammar
from qa_core.analysis.question import Word
from qa_core.analysis.span import NO_WORDS, Span

_VERBS = {"be", "have", "auxiliary"}
_BEFORE_A_QUESTION_WORD = {"be", "by", "of", "in", "to", "from", "with", "preposition"}
_WEAK = {"which", "list", "how"}
"""Ways to ask that a later phrase can sharpen: "what is the number of", "give me a count of"."""


def find_asking(words: Sequence[Word], rules: Grammar) -> tuple[str, Span]:
    """How the question asks, and with which words."""
    keys = [word.key for word in words]
    start = next((index for index, word in enumerate(words) if word.tag != "filler"), len(words))
    if start == len(words):
        return "keywords", NO_WORDS
    opens_with_verb = words[start].tag in _VERBS and not rules.asks.at(keys, start)
    if "inverted" in rules.lists:  # "A quel âge…" has a preposition without its accent, and "Était-il…" a verb.
        is_asked_later = any(word.key in rules.lists["asks_anywhere"] for word in words[start:])
        opens_with_verb = opens_with_verb and words[start].tag == "be" and not is_asked_later
    if opens_with_verb:
        return "whether", Span.range(start, start + 1)

    asks, asking = "", NO_WORDS
    at_head = True
    for index in range(start, len(words)):
        found = rules.asks.at(keys, index)
        if found and index not in asking and _can_ask(words, index, found, rules, at_head=at_head):
            end, way = found
            if (
                not asks
                or (asks in _WEAK and at_head and way == "count")
                or (asks == "list" and index == asking.last + 1)
            ):
                asks, asking = way, asking | Span.range(index, end)
        at_head = at_head and bool(words[index].tag or index in asking)
        if asks and not at_head:
            break
    if asks == "amount" and _counts_things(words[asking.last + 1 :]):
        return "count", asking
    if asks == "whether" and (inner := _asked_inside(words, asking, rules)):
        return inner
    return (asks, asking) if asks else (_without_question_word(words[start:], rules), NO_WORDS)


def _counts_things(rest: Sequence[Word]) -> bool:
    """ "Combien existe-t-il de lacs": the "de" that makes it a count may come after the verb."""
    return any(before.tag == "pronoun" and word.tag == "of" for before, word in pairwise(rest))


def _can_ask(words: Sequence[Word], index: int, found: tuple[int, str], rules: Grammar, *, at_head: bool) -> bool:
    end, way = found
    word = words[index]
    if word.capitalised and not at_head:
        return False
    if word.tag == "or":  # "ou" typed for "où"
        return not _asked_inside(words, Span.range(0, end), rules) and not (
            word.key == word.text and _joins_names(words, index)
        )
    if way in {"whether", "list", "describe"}:
        return all(before.tag in {"filler", "pronoun"} for before in words[:index])
    if at_head or " ".join(w.key for w in words[index:end]) in rules.lists["asks_anywhere"]:
        return True
    ends = all(after.tag == "filler" for after in words[end:])
    return way in {"who", "which"} and (ends or words[index - 1].tag in _BEFORE_A_QUESTION_WORD)


def _joins_names(words: Sequence[Word], index: int) -> bool:
    return index > 0 and words[index - 1].capitalised and any(word.capitalised for word in words[index + 1 : index + 4])


def _asked_inside(words: Sequence[Word], head: Span, rules: Grammar) -> tuple[str, Span] | None:
    """A question word that can be nothing else, after the head: "est-ce que tu peux… combien"."""
    keys = [word.key for word in words]
    for index in range(head.last + 1, len(words)):
        found = rules.asks.at(keys, index)
        sure = found and " ".join(keys[index : found[0]]) in rules.lists["asks_anywhere"]
        if found and sure and found[1] in {"count", "amount"}:
            return found[1], Span.range(index, found[0])
    return None


def _without_question_word(words: Sequence[Word], rules: Grammar) -> str:
    """A whole sentence with no question word asks whether it is true. Anything less is keywords."""
    if words[0].key in rules.lists["why"]:  # It stays a word to explain, which few properties can.
        return "why"
    for index, word in enumerate(words):
        inverted = (
            index > 0
            and word.tag != "filler"
            and word.key in rules.lists.get("inverted", ())
            and word.start == words[index - 1].end + 1
        )
        if word.tag in {"relative", "possessive"} and word.key != rules.raw["clitic"]:
            break
        if inverted or (word.tag in _VERBS and not word.capitalised and len(word.key) > 1):
            return "whether"
    return "keywords"
