import pytest

from qa_core import lang
from qa_core.homophones import mend

RULES = [
    pytest.param(language, rule, id=f"{language}-{rule['name']}")
    for language in lang.LANGUAGES
    for rule in lang.data(language, "homophones")
]


@pytest.mark.parametrize(("language", "rule"), RULES)
def test_a_rule_mends_its_examples_and_leaves_sound_questions_alone(language, rule):
    assert {heard: mend(heard, language) for heard in rule["examples"]} == rule["examples"]
    sound = [*rule["examples"].values(), *rule.get("rejects", ())]
    assert [mend(question, language) for question in sound] == sound


@pytest.mark.parametrize(
    ("language", "heard", "meant"),
    [
        ("fr", "quel est le fusoraire du Pérou", "quel est le fuseau horaire du Pérou"),
        ("fr", "le lieu de néssance de Molière", "le lieu de naissance de Molière"),
        ("fr", "les langues officielles du Pérou", "les langues officielles du Pérou"),
        ("en", "the berth place of Mozart", "the berth place of Mozart"),
        ("en", "the official langwage of Peru", "the official language of Peru"),
    ],
)
def test_a_phrase_of_the_lexicon_is_restored_only_from_the_very_same_sounds(language, heard, meant):
    assert mend(heard, language) == meant
