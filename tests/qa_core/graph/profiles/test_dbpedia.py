import pytest
from babel.units import get_unit_name

from qa_core.graph.profiles import dbpedia
from qa_core.graph.profiles.dbpedia import CATEGORY, DATATYPE, ONTOLOGY, RESOURCE, YAGO


@pytest.mark.parametrize(
    ("iri", "name"),
    [
        (ONTOLOGY + "elevation", "meters"),
        (ONTOLOGY + "areaTotal", "square meters"),
        (ONTOLOGY + "PopulatedPlace/areaTotal", "square kilometers"),
        (DATATYPE + "minute", "minutes"),
    ],
)
def test_units_are_babels(iri, name):
    assert get_unit_name(dbpedia.unit(iri), locale="en") == name


@pytest.mark.parametrize(
    ("iri", "title"),
    [
        (RESOURCE + "Paul_McCartney", "Paul McCartney"),
        (RESOURCE + "%22Heroes%22", '"Heroes"'),
        (CATEGORY + "Rivers_of_France", "Rivers of France"),
        (YAGO + "WikicatEatingDisorders", "Eating Disorders"),
        (YAGO + "Stream109448361", "Stream"),
    ],
)
def test_title(iri, title):
    assert dbpedia.title(iri) == title
