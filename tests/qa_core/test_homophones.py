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
