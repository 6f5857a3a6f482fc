import pytest

from qa_core.graph.literals import date_parts, kind_of, number
from qa_core.graph.profiles.dbpedia import DATATYPE
from qa_core.graph.query import Literal
from qa_core.graph.vocabulary import XSD


@pytest.mark.parametrize(
    ("term", "kind"),
    [
        ("http://e/a", "resource"),
        (Literal("5", XSD + "nonNegativeInteger"), "number"),
        (Literal("1.5E3", DATATYPE + "kilometre"), "number"),
        (Literal("1950", XSD + "gYear"), "date"),
        (Literal("2020-02-01"), "date"),
        (Literal("75001"), "text"),
        (Literal("true", XSD + "boolean"), "text"),
    ],
)
def test_kind(term, kind):
    assert kind_of(term) == kind


@pytest.mark.parametrize(("text", "value"), [("-1.5e3", -1500), ("NaN", None), ("1e999", None), ("1_0", None)])
def test_number(text, value):
    assert number(Literal(text)) == value


@pytest.mark.parametrize(
    ("text", "parts"),
    [
        ("1912-4-20", (1912, 4, 20)),
        ("-0044-03-15", (-44, 3, 15)),
        ("1950+02:00", (1950, None, None)),
        ("1950-05:00", (1950, None, None)),
        ("1912-00-00", (1912, None, None)),
        ("1900-02-29", (1900, 2, None)),
        ("2000-02-29T10:00:00Z", (2000, 2, 29)),
        ("--07-14", None),
    ],
)
def test_date_parts(text, parts):
    assert date_parts(Literal(text)) == parts
