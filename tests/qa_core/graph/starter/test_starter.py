import pytest
from pyoxigraph import RdfFormat, Store

from qa_core import lang
from qa_core.graph.profiles.dbpedia import ONTOLOGY, RESOURCE
from qa_core.graph.sources import STARTER
from qa_core.graph.starter.build import turtle


@pytest.fixture(scope="module")
def store() -> Store:
    store = Store()
    for path in STARTER.glob("*.ttl"):
        store.load(path=path)
    return store


def select(store: Store, body: str) -> set[str]:
    prefixes = {"dbo": ONTOLOGY, "rdfs": "http://www.w3.org/2000/01/rdf-schema#"}
    return {row[0].value for row in store.query(f"SELECT ?x {{ {body} }}", prefixes=prefixes)}  # type: ignore[union-attr,index]


def test_every_country_has_its_facts(store: Store) -> None:
    countries = select(store, "?x a dbo:Country")
    facts = "dbo:capital [] ; dbo:currency [] ; dbo:officialLanguage [] ; dbo:populationTotal [] ; dbo:continent []"
    assert len(countries) == 197
    assert countries == select(store, f"?x {facts}")


@pytest.mark.parametrize("language", lang.LANGUAGES)
def test_everything_has_a_label(store: Store, language: str) -> None:
    used = select(store, "{ ?x ?p ?o } UNION { ?s ?x ?o } UNION { ?s ?p ?x }")
    labelled = select(store, f"?x rdfs:label ?label FILTER(LANG(?label) = '{language}')")
    assert {iri for iri in used if iri.startswith((ONTOLOGY, RESOURCE))} == labelled


def test_a_thing_is_in_every_class_above_its_own(store: Store) -> None:
    assert not select(store, "?x a/rdfs:subClassOf ?above FILTER NOT EXISTS { ?x a ?above }")


def test_the_builder_writes_every_country(store: Store) -> None:
    built = Store()
    built.load(turtle(), format=RdfFormat.TURTLE)
    assert select(built, "?x a dbo:Country ; dbo:capital []") == select(store, "?x a dbo:Country")
