"""Which language a message is in.

A question's frame is made of function words, while a foreign title brings few of them and seldom comes
first. So function words vote, the earlier the louder, and dictionaries only settle what they leave open.
"""

import re
import unicodedata
from collections.abc import Sequence
from functools import cache

from qa_core import lang
from qa_core.analysis.grammar import entries
from qa_core.analysis.lemmas import is_known
from qa_core.text import fold

OTHER = "other"
_QUOTED = re.compile(r'"[^"]*"|«[^»]*»|“[^”]*”')
_LETTERS = re.compile(r"[^\W\d_]+")
_CLEAR_LEAD = 2.0
_LEAST_LEAD = 0.5
_NEARLY = 0.5
_ASKING_VOTE = 2.0
_FOREIGN_VOTES = {"telling": 3.0, "common": 0.7}


@cache
def _votes() -> dict[str, dict[str, float]]:
    """For each telling word, how strongly it speaks for each language."""
    votes: dict[str, dict[str, float]] = {}
    for language in lang.LANGUAGES:
        words = lang.data(language, "words")
        lists = [*words["function"].values(), words["fillers"], words["openers"], words["negation"], words["greetings"]]
        common = {word for text in lists for phrase in entries(text) for word in fold(phrase).split()}
        asking = {fold(phrase).split()[0] for text in words["asks"].values() for phrase in entries(text)}
        for word in common | asking:
            votes.setdefault(word, {})[language] = (
                _ASKING_VOTE if word in asking and len(word) > 2 else min(1.0, len(word) / 2)
            )
    for section, vote in _FOREIGN_VOTES.items():
        for word in entries(",".join(lang.data("", "others")[section].values())):
            votes.setdefault(word, {})[OTHER] = vote
    return votes


def detect(text: str) -> str | None:
    """The code of the text's language, `OTHER` for one that is not spoken here, or None when it could be either."""
    words, scores = _scores(text)
    if scores[OTHER] < _CLEAR_LEAD and (framed := _frame(words)):
        return framed
    if _lead(scores) < _LEAST_LEAD:
        return None
    language = max(scores, key=scores.__getitem__)
    return None if language == OTHER and scores[OTHER] < _CLEAR_LEAD - _LEAST_LEAD else language


def rival(text: str, language: str) -> str | None:
    """Another language that the text may well be in, if it cannot be understood in this one."""
    words, scores = _scores(text)
    others = [other for other in lang.LANGUAGES if other != language and scores[other] > 0]
    other = max(others, key=scores.__getitem__, default=None)
    if other is None:
        return None
    ends_in_it = _asking(fold(words[-1])) == [other]
    return other if ends_in_it or (not _frame(words) and scores[other] >= scores[language] * _NEARLY) else None


def _asking(key: str) -> list[str]:
    return [language for language, vote in _votes().get(key, {}).items() if vote == _ASKING_VOTE]


def _frame(words: Sequence[str]) -> str | None:
    """The language of the question word that opens the text, and of the word after it. What follows may be a title."""
    languages = _asking(fold(words[0])) if len(words) > 1 else []
    return languages[0] if len(languages) == 1 and is_known(words[1], languages[0]) else None


def _scores(text: str) -> tuple[list[str], dict[str, float]]:
    words = _LETTERS.findall(unicodedata.normalize("NFC", _QUOTED.sub(" ", text)))
    mixed_case = not text.isupper()
    scores = dict.fromkeys((*lang.LANGUAGES, OTHER), 0.0)
    plain = []
    for position, word in enumerate(words):
        # The first word has its capital anyway, so it is a name only when alone or before another capital.
        in_name = (
            mixed_case
            and word[0].isupper()
            and (position > 0 or (fold(word) not in _votes() and all(w[0].isupper() for w in words[1:2])))
        )
        weight = 0.15 if in_name else 1 + 1 / (1 + position)
        votes = _votes().get(fold(word), {})
        if not unicodedata.name(word[0], "").startswith("LATIN"):
            votes = {OTHER: 0.8 * max(1, len(word) / 4)}
        elif not votes and not in_name:
            plain.append(word)
        for language, vote in votes.items():
            scores[language] += weight * vote
    if _lead(scores) < _CLEAR_LEAD or scores[OTHER] == max(scores.values()):
        for word in plain:
            for language in lang.LANGUAGES:
                scores[language] += 0.7 * is_known(word, language)
    return words, scores


def _lead(scores: dict[str, float]) -> float:
    first, second, *_ = sorted(scores.values(), reverse=True)
    return first - second
