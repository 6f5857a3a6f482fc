"""The shape of each `lexicon.yml`, which is easy to break in an editor."""

from collections import Counter

import pytest

from qa_core import lang
from qa_core.text import fold

FIELDS = {"nouns", "forward", "backward", "adjectives"}
ENGLISH = lang.data("en", "lexicon")


@pytest.mark.parametrize("language", lang.LANGUAGES)
def test_every_language_has_words_for_the_same_concepts(language):
    lexicon = lang.data(language, "lexicon")
    assert lexicon["properties"].keys() == ENGLISH["properties"].keys()
    assert lexicon["classes"].keys() == ENGLISH["classes"].keys()


@pytest.mark.parametrize("language", lang.LANGUAGES)
def test_entries_are_lists_of_distinct_phrases(language):
    lexicon = lang.data(language, "lexicon")
    allowed = FIELDS | {"same"} if language == "en" else FIELDS
    assert [concept for concept, entry in lexicon["properties"].items() if not entry or entry.keys() - allowed] == []
    lists = [
        *lexicon["classes"].values(),
        *(each for entry in lexicon["properties"].values() for each in entry.values()),
    ]
    # YAML reads a bare `on` or `no` as a boolean.
    assert [each for each in lists if not all(isinstance(phrase, str) and fold(phrase) for phrase in each)] == []
    assert [each for each in lists if not 0 < len(each) == len(set(each))] == []


def test_a_label_is_folded_and_belongs_to_one_concept():
    properties = ENGLISH["properties"]
    labels = [*properties, *(label for entry in properties.values() for label in entry.get("same", ()))]
    assert [label for label in (*labels, *ENGLISH["classes"]) if fold(label) != label] == []
    assert [label for label, count in Counter(labels).items() if count > 1] == []
