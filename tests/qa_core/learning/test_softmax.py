from qa_core.learning.softmax import Choice, fit

GOOD, BAD = {"good": 1.0, "both": 1.0}, {"bad": 1.0, "both": 1.0}


def test_what_marks_the_right_candidate_gains_weight():
    weights = fit([Choice([GOOD, BAD], [True, False]), Choice([BAD, BAD, GOOD], [False, False, True])])
    assert weights["good"] > 0.3 and weights["bad"] < -0.3
    assert abs(weights.get("both", 0)) < 0.05


def test_a_rare_feature_gets_no_weight():
    assert "rare" not in fit([Choice([GOOD | {"rare": 1.0}, BAD], [True, False]), Choice([GOOD, BAD], [True, False])])


def test_the_more_important_choice_wins():
    assert fit([Choice([GOOD, BAD], [True, False]), Choice([GOOD, BAD], [False, True], importance=5)])["bad"] > 0


def test_starting_weights_stay_where_nothing_speaks_against_them():
    assert fit([Choice([GOOD, BAD], [True, False])], start={"other": 2.0})["other"] == 2.0
