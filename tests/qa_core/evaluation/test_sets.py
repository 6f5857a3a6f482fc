import json

import pytest

from qa_core.errors import InputError
from qa_core.evaluation.sets import Example, read_set

XSD = "http://www.w3.org/2001/XMLSchema#"


def rows(*cells):
    return [{"head": {"vars": ["x"]}, "results": {"bindings": [{"x": cell} for cell in cells]}}]


def literal(value, datatype=None):
    return {"type": "literal", "value": value} | ({"datatype": XSD + datatype} if datatype else {})


QUESTION = {
    "id": "7",
    "support": "general",
    "question": [
        {"language": "en", "string": "Where does the Rhône end?"},
        {"language": "de", "string": "Wo mündet die Rhône?"},
        {"language": "fr", "string": "Où se jette le Rhône ?"},
    ],
    "query": {"sparql": "SELECT ?x { ?s ?p ?x }"},
    "answers": rows({"type": "uri", "value": "urn:sea"}),
}


@pytest.fixture
def read(tmp_path):
    def read(encoding="utf-8", **changes):
        text = json.dumps({"questions": [QUESTION | changes]}, ensure_ascii=False, indent=1)
        (tmp_path / "set.json").write_text(text, encoding, newline="\r\n")
        return read_set(tmp_path / "set.json")

    return read


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
def test_one_example_for_each_language_that_is_spoken(read, encoding):
    shared = ("SELECT ?x { ?s ?p ?x }", ("urn:sea",), "resource", "general")
    assert read(encoding) == (
        Example("7", "en", "Where does the Rhône end?", *shared),
        Example("7", "fr", "Où se jette le Rhône ?", *shared),
    )


def test_wordings_as_published_sets_have_them(read):
    wordings = [{"language": "fr"}, {"language": "EN-gb", "string": " One? "}, {"language": "en", "string": "Two?"}]
    assert [(e.id, e.language, e.text) for e in read(id=12, question=wordings, query={})] == [("12", "en", "One?")]


@pytest.mark.parametrize(
    ("answers", "sparql", "gold", "kind"),
    [
        ([{"head": {}, "results": {}, "boolean": False}], "", (False,), "boolean"),
        ({"boolean": "True"}, "", (True,), "boolean"),
        (rows(literal("1")), "ASK WHERE { ?s ?p ?o }", (True,), "boolean"),
        (rows(literal("12"), literal("12", "integer")), "", ("12",), "number"),
        (rows(literal("1912-4-20")), "", ("1912-4-20",), "date"),
        (rows(literal("1912", "gYear")), "", ("1912",), "date"),
        (rows(literal("1912", "integer")), "SELECT ?x { ?s dbp:foundingYear ?x }", ("1912",), "date"),
        (rows(literal("1912")), "SELECT ?x { ?s dbo:elevation ?x }", ("1912",), "number"),
        (rows(literal("The Swan")), "", ("The Swan",), "text"),
        (rows(), "", (), "resource"),
        ([], "", (), "resource"),
    ],
)
def test_gold_values_and_their_type(read, answers, sparql, gold, kind):
    example = read(answers=answers, query={"sparql": sparql})[0]
    assert (example.gold, example.type) == (gold, kind)


@pytest.mark.parametrize(("name", "unseen"), [("3", True), ("00012", True), ("q-9", True), ("10", False), ("q", False)])
def test_a_third_is_unseen(name, unseen):
    assert Example(name, "en", "Why?").unseen is unseen


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ('{"questions": [\n{]}', "line 2: not valid JSON"),
        ("", "not valid JSON"),
        ("[" * 100_000, "not QALD JSON"),
        ('{"items": []}', 'no list of "questions"'),
        ('{"questions": []}', "no question in en or fr"),
        ('{"questions": [{"question": []}]}', 'question 1 has no "answers"'),
        ('{"questions": [{"question": "Why?", "answers": []}]}', "question 1 is not laid out"),
    ],
    ids=range(7),
)
def test_a_bad_file_is_refused_with_its_cause(tmp_path, text, cause):
    (tmp_path / "set.json").write_text(text)
    with pytest.raises(InputError, match=cause):
        read_set(tmp_path / "set.json")
