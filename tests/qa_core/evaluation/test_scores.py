import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from qa_core.evaluation.scores import compare_rows, f1


@pytest.mark.parametrize(
    ("values", "gold", "score"),
    [
        (["a", "b"], ["b", "a"], 1),
        (["a", "a"], ["a"], 1),
        (["a"], ["a", "b", "c"], 0.5),
        ([], ["a"], 0),
        (["a"], [], 0),
        ([], [], 1),
        (["8848.0", "8848"], ["8.848E3"], 1),
        (["9007199254740993"], ["9007199254740992"], 0),
        (["1879-03-14"], ["1879"], 0),
        ([False], [False], 1),
        ([True], [False], 0),
        (["1"], [True], 0),
        ([], [False], 0),
        (["NaN"], ["NaN"], 1),
    ],
)
def test_f1(values, gold, score):
    assert f1(values, gold) == pytest.approx(score)


@settings(derandomize=True, max_examples=50, deadline=None)
@given(st.lists(st.text() | st.booleans()), st.lists(st.text() | st.booleans()))
def test_f1_is_symmetric_and_bounded(one, other):
    assert 0 <= f1(one, other) == f1(other, one) <= f1(one, one) == 1


def test_a_row_is_right_by_value_or_label_in_any_order_with_two_spare_columns():
    gold = [("Lima", "3.14159265"), ("Quito", "2")]
    lima = [("3.1415901", "3.14"), ("urn:lima", "Lima")]
    assert compare_rows([lima, [("2.0",), ("Bogotá",)]], gold) == (0.5, 0.5)
    assert compare_rows([[*lima, ("a",), ()]], gold) == (1.0, 0.5)
    assert compare_rows([[*lima, ("a",), (), ("c",)]], gold) == (0.0, 0.0)
