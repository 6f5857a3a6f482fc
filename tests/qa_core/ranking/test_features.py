import re

import pytest

from qa_core.learning.ranker import priors
from qa_core.ranking.features import MEANINGS
from qa_core.ranking.model import SHIPPED, Model

DECLARED = re.compile("|".join(".*".join(map(re.escape, name.split("{}"))) for name in MEANINGS))


def test_every_weight_that_ships_is_for_a_declared_feature():
    model = Model.load(SHIPPED)
    assert [name for name in (*model.weights, *model.gate, *model.calibration) if not DECLARED.fullmatch(name)] == []


@pytest.mark.parametrize("section", ["ranking", "fixed", "confidence"])
def test_every_prior_is_for_a_declared_feature(section):
    assert [name for name in priors(section) if not DECLARED.fullmatch(name)] == []
