import pytest

from qa_core.graph.vocabulary import SUBCLASS_OF
from support.graphs import EX, graph_of


@pytest.fixture(scope="module")
def schema(tmp_path_factory):
    turtle = """
        :Cat a owl:Class ; rdfs:subClassOf :Pet, [ a owl:Restriction ] .
        :Cat rdfs:label "chat"@fr ; skos:altLabel "matou"@fr .
        :Pet rdfs:subClassOf :Animal, owl:Thing . :Animal rdfs:subClassOf :Pet .
        :Fish a owl:Class .
        :bodyMass a owl:DatatypeProperty ; rdfs:label "weight (g)"@en, "Gewicht"@de ; rdfs:comment "When adult."@en .
        :neverUsed a owl:ObjectProperty .
        :tom a :Cat, owl:NamedIndividual ; :bodyMass 4000, "heavy" ; :chases :jerry .
        :jerry a :Pet ; :bodyMass 20, 21 .
    """
    return graph_of(turtle, tmp_path_factory.mktemp("survey")).schema


def test_only_what_is_used_on_things_is_there(schema):
    assert set(schema.classes) == {EX + "Cat", EX + "Pet", EX + "Animal"}
    assert schema.properties.keys().isdisjoint({EX + "neverUsed", SUBCLASS_OF})


def test_a_property_has_its_words_and_its_use(schema):
    mass = schema.properties[EX + "bodyMass"]
    assert mass.labels == {"en": ("weight",), "": ("body mass",)}
    assert mass.comments == {"en": "When adult."}
    assert (mass.count, mass.kinds) == (4, {"number": 0.75, "text": 0.25})
    assert mass.domain == {EX + "Cat": 0.5, EX + "Pet": 1.0, EX + "Animal": 1.0}
    assert schema.properties[EX + "chases"].range == {EX + "Pet": 1.0, EX + "Animal": 1.0}


def test_classes_are_closed_even_round_a_cycle(schema):
    cat, pet = schema.classes[EX + "Cat"], schema.classes[EX + "Pet"]
    assert cat.labels["fr"] == ("chat", "matou")
    assert cat.ancestors == {EX + "Pet", EX + "Animal"}
    assert (pet.count, pet.implied_by) == (2, (EX + "Cat",))
