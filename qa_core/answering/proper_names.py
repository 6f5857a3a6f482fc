"""A thing's label as a phrase: "Canada" becomes "le Canada", with "au Canada" and "du Canada"."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Mapping
from dataclasses import replace
from functools import cache, lru_cache
from typing import Any

from babel import Locale

from qa_core import lang
from qa_core.answering.agreement import Phrase, grammar_of
from qa_core.answering.nouns import gender_of

_QUALIFIER = re.compile(r"(?<=\S) \([^()]*\)$")
_JOINERS = "\u200c\u200d"  # Invisible, but part of the spelling in Persian and in Indian scripts.


def clean(text: str) -> str:
    """A graph's or a user's text on one line, with nothing that could drive a terminal or reverse a line."""
    if not text.isprintable():
        spaced = (" " if character.isspace() else character for character in text)
        text = "".join(c for c in spaced if unicodedata.category(c) not in ("Cc", "Cf", "Cs") or c in _JOINERS)
    return " ".join(text.split())


def unqualified(label: str) -> str:
    """Without its bracket: "Dune" for "Dune (novel)"."""
    return _QUALIFIER.sub("", label)


def best_label(labels: Mapping[str, str], language: str) -> tuple[str, str] | None:
    """The label in the asker's language, or else the likeliest to be read, with its language."""
    for code in (language, "", *lang.LANGUAGES, *sorted(labels)):
        if label := clean(labels.get(code, "")):
            return label, code
    return None


@cache
def _language_names(language: str) -> frozenset[str]:
    return frozenset(name.lower() for name in Locale.parse(language).languages.values())


def _fits(rule: Mapping[str, Any], name: str, kinds: frozenset[str], language: str, native: bool) -> bool:
    if ("for" in rule and kinds.isdisjoint(rule["for"])) or not kinds.isdisjoint(rule.get("unless", ())):
        return False
    if "names" in rule:
        return name in rule["names"]
    if not native and not rule.get("any language"):
        return False
    if "heads" in rule:
        head, _, rest = name.partition(" ")
        return head in rule["heads"] and (bool(rest) or rule.get("alone", False))
    if "languages" in rule:
        return name.lower() in _language_names(language)
    return re.search(rule["pattern"], name) is not None


@lru_cache(maxsize=4096)
def name_phrase(label: str, kinds: frozenset[str], language: str, *, native: bool = True) -> Phrase:
    """`native` says that the label is in the asker's language, and so follows its grammar."""
    grammar, data = grammar_of(language), lang.data(language, "replies_names")
    name = unqualified(label).replace("’", "'")
    rule = next((rule for rule in data["rules"] if _fits(rule, name, kinds, language, native)), None)
    if rule is None:
        return _plain(label, kinds, language)

    gender = rule.get("gender") or (gender_of(name, language, in_name=True) if "heads" in rule else None)
    plural = rule.get("plural", False)
    bare = re.sub(rule["drop"], "", label) if "drop" in rule else label
    if rule.get("lower"):
        bare = bare[0].lower() + bare[1:]
    text = grammar.determined("definite", bare, gender, plural) if rule.get("article", True) else bare
    forms = {"alone": label if plural else bare}
    if (word := rule.get("in")) in data.get("bare after", ()):
        forms |= {"in": f"{word} {bare}", "from": grammar.attach(grammar.rules["from"], bare)}
    elif word := word or data.get("in"):
        forms["in"] = grammar.attach(word, text)
    return Phrase(text, gender, plural, kinds, forms)


def _plain(label: str, kinds: frozenset[str], language: str) -> Phrase:
    data = lang.data(language, "replies_names")
    phrase = Phrase(label, kinds=kinds, whole="person" in kinds)
    if word := data.get("in"):
        phrase = replace(phrase, forms={"in": grammar_of(language).attach(word, label, whole=phrase.whole)})
    return phrase
