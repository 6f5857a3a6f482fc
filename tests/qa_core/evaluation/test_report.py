import pytest

from qa_core.answering.answer import Answer, Value
from qa_core.evaluation.report import evaluate
from qa_core.evaluation.sets import Example


def answer(*values, status="answered", kind="resource", milliseconds=1.0):
    return Answer("", "en", status, kind, "", values=tuple(Value(v, "") for v in values), milliseconds=milliseconds)


CASES = {
    Example("1", "en", "right", gold=("a",), support="general"): answer("a"),
    Example("2", "fr", "too many", gold=("a",), support="general"): answer("a", "b", "c", "d"),
    Example("3", "en", "declined", gold=("7",), type="number"): answer(status="no_answer", milliseconds=90),
    Example("4", "en", "unanswerable"): answer(status="not_understood"),
}


@pytest.fixture
def report():
    return evaluate({example.text: reply for example, reply in CASES.items()}.__getitem__, CASES)


def test_the_measures(report):
    overall = report.overall
    assert overall.f1 == pytest.approx((1 + 0.4 + 0 + 1) / 4)
    assert (overall.answered, overall.precision) == (2, pytest.approx(1.25 / 2))
    precision, recall = 3.25 / 4, 3 / 4
    assert overall.macro_f1_qald == pytest.approx(2 * precision * recall / (precision + recall))
    assert overall.type_accuracy == pytest.approx(2 / 3)
    assert (overall.median_ms, overall.p95_ms) == (1, 90)


def test_the_groups_and_the_failures(report):
    scores = {heading: {name: round(m.f1, 2) for name, m in group.items()} for heading, group in report.groups.items()}
    assert scores == {
        "language": {"en": 0.67, "fr": 0.4},
        "type": {"number": 0, "resource": 0.7, "unanswerable": 1},
        "support": {"general": 0.7},
    }
    assert [failure.example.id for failure in report.failures] == ["2", "3"]


def test_a_graph_that_fails_earns_nothing_on_an_unanswerable_question():
    overall = evaluate(lambda _: answer(status="unavailable"), [Example("1", "en", "Why?")]).overall
    assert (overall.f1, overall.unavailable, overall.precision, overall.type_accuracy) == (0, 1, None, None)
