import pytest

from qa_core import Engine
from support.graphs import graph_of

COMMONS = "http://commons.example/wiki/Special:FilePath/Bo.jpg"
TURTLE = f"""
:ada a :Pilot ; rdfs:label "Ada Flint" ; :salary 50 ; foaf:depiction <https://example.org/large.jpg> ;
    dbo:thumbnail <https://example.org/small.jpg> .
:bo a :Pilot ; rdfs:label "Bo Marsh" ; rdfs:comment "Bo Marsh flies gliders." ; :p18 <{COMMONS}> .
:cy a :Pilot ; rdfs:label "Cy Ward" ; :salary 60 ; :photo "javascript:alert(1)" .
:p18 rdfs:label "image"@en .
"""


@pytest.fixture(scope="module")
def engine(tmp_path_factory):
    return Engine(graph_of(TURTLE, tmp_path_factory.mktemp("card")))


def test_a_description_comes_with_its_parts(engine):
    answer = engine.ask("Who is Ada Flint?")
    assert answer.to_json()["card"] == {
        "title": "Ada Flint",
        "kind": "pilot",
        "summary": "",
        "fields": [{"name": "Salary", "value": "50"}],
        "picture": "https://example.org/small.jpg",
        "text": answer.text,
    }
    assert "card" not in engine.ask("What is the salary of Ada Flint?").to_json()


def test_a_picture_is_known_by_its_label_and_must_be_a_web_address(engine):
    card = engine.ask("Who is Bo Marsh?").card
    assert (card.summary, card.picture) == ("Bo Marsh flies gliders.", f"{COMMONS}?width=300")
    assert engine.ask("Who is Cy Ward?").card.picture is None
