"""Each pattern's examples and rejects, as `lang/shapes.yml` gives them."""

from pathlib import Path

import pytest

from qa_core import Engine, lang
from qa_core.analysis.analyse import analyse
from qa_core.analysis.clauses import Clauses
from qa_core.linking.label_mentions import PhraseLinker
from qa_core.ranking import table_features
from qa_core.search.tables.candidates import tokens_of
from qa_core.shaping import rules
from qa_core.shaping.parts import PartMaker

PATTERNS = lang.data("", "shapes")
AROUND = {"noun": "{count} {}", "measure": "{}", "operand": "{price} {above} {}"}
"""A phrase only shows in a part."""
WORDS = {
    "en": {"count": "number of", "price": "price", "above": "greater than"},
    "fr": {"count": "nombre de", "price": "prix", "above": "supérieur à"},
}


@pytest.fixture(scope="module")
def fires():
    reader = Engine.open(Path(__file__).parents[2] / "data" / "library.ttl").tables

    def in_language(pattern, example, language):
        text = AROUND.get(pattern["gives"], "{}").format(example, **WORDS[language])
        clauses, (labels, values) = Clauses(analyse(text, language)), reader.prepare(language)
        linker = PhraseLinker(clauses, labels, reader.model.weights)
        parts = PartMaker(linker).parts(rules.matches(clauses, tokens_of(linker, values)))
        (feature,) = table_features.PATTERN.of(pattern["name"])
        return any(feature in part.evidence and part.end == len(clauses.question.words) for part in parts)

    return lambda pattern, example: any(in_language(pattern, example, language) for language in WORDS)


@pytest.mark.parametrize("pattern", PATTERNS, ids=lambda pattern: pattern["name"])
def test_a_pattern_takes_its_examples_and_not_its_rejects(fires, pattern):
    assert pattern["examples"]
    assert [example for example in pattern["examples"] if not fires(pattern, example)] == []
    assert [reject for reject in pattern.get("rejects", ()) if fires(pattern, reject)] == []


def test_every_language_has_words_for_every_class():
    first, *others = (lang.data(language, "cues")["classes"].keys() for language in lang.LANGUAGES)
    assert all(other == first for other in others)


def test_every_shipped_weight_is_of_a_named_feature():
    from qa_core.ranking.table_model import shipped

    assert {name.partition("|")[0] for name in shipped().weights} <= table_features.FEATURES.keys()
