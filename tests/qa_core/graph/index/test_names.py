import pytest

from qa_core.graph.index.lookups import MEANINGS
from qa_core.graph.query import Literal
from qa_core.text import local_name
from support.graphs import graph_of

DBPEDIA = r"""
    dbo:Writer a owl:Class ; rdfs:label "writer"@en ; rdfs:subClassOf dbo:Person .
    dbo:Unused a owl:Class ; rdfs:label "unused"@en .
    dbo:author rdfs:label "author"@en .
    dbr:Jack_Kerouac a dbo:Writer ; rdfs:label "Jack Kerouac"@en ; dbo:alias "Ti Jean" ;
        dct:subject <http://dbpedia.org/resource/Category:Beat_writers> ; a yago:WikicatAmericanNovelists .
    dbr:Vincent_van_Gogh a dbo:Person .
    dbr:Elizabeth_Taylor a dbo:Person .
    dbr:Anne_of_Cleves a dbo:Person ; rdfs:label "Anne of Cleves"@en, "Anne de Clèves"@fr .
    dbr:The_Hobbit rdfs:label "The Hobbit"@en, "Le Hobbit"@fr .
    <http://dbpedia.org/resource/Dune_(novel)> dbo:author dbr:Frank_Herbert .
    <http://dbpedia.org/resource/Dole,_Jura> rdfs:label "Dole, Jura"@en ; dbo:motto "Justitia et armis"@la .
    <http://dbpedia.org/resource/AC/DC> a dbo:Band .
    dbr:Mount_Everest a dbo:Mountain . dbr:Harvard_University a dbo:University . dbr:Apollo_13 a dbo:Mission .
    dbr:United_States rdfs:label "United States"@en, "États-Unis"@fr ; dbo:demonym "American, Yankee (informal)"@en .
    dbr:France a dbo:Country . dbr:New_York a dbo:City .
    dbr:America rdfs:label "America"@en ; dbo:wikiPageRedirects dbr:United_States .
    <http://dbpedia.org/resource/Road_(disambiguation)> dbo:wikiPageDisambiguates dbr:On_The_Road .
    dbr:On_The_Road dbo:wikiPageRedirects dbr:On_the_Road .
    dbr:On_the_Road dbo:author dbr:Jack_Kerouac .
"""
# Fictional people and products.
OWN = """
    :e1 :firstName "Odile" ; :lastName "Marchetti" ; :jobTitle "Head of Sales" .
    :e2 :prenom "Bastien" ; :nom "Lefloch" .
    :e3 schema:name "Tove Lindqvist" ; skos:altLabel "TL"@en-GB .
    :e4 skos:prefLabel "Gears"@en ; rdfs:label "Gear department"@en .
    :p1 :productName "Turbo Whisk" ; :supplierName "Acme" .
    :marek :jobTitle "Head of Sales" .
    :p2 :aPourNom "Fouet" .
    :p3 rdfs:label "Schneebesen"@de .
    :northWarehouse :holds :p1 .
"""


@pytest.fixture(scope="module")
def graph(tmp_path_factory):
    homonyms = "".join(f':same{n} rdfs:label "Same" . :like{n} rdfs:label "Like ({n})" .\n' for n in range(30))
    return graph_of(DBPEDIA + OWN + homonyms, tmp_path_factory.mktemp("names"))


def meanings(names):
    return [(local_name(name.term), name.kind) for name in names if isinstance(name.term, str)]


@pytest.mark.parametrize(
    ("words", "thing", "kind"),
    [
        ("ETATS UNIS", "United_States", "label"),
        ("frank herbert", "Frank_Herbert", "label"),
        ("ac/dc", "DC", "label"),
        ("dune", "Dune_(novel)", "short"),
        ("dole", "Dole,_Jura", "short"),
        ("hobbit", "The_Hobbit", "short"),
        ("everest", "Mount_Everest", "short"),
        ("america", "United_States", "alias"),
        ("road", "On_the_Road", "alias"),
        ("on the road", "On_the_Road", "label"),
        ("ti jean", "Jack_Kerouac", "alias"),
        ("kerouac", "Jack_Kerouac", "surname"),
        ("van gogh", "Vincent_van_Gogh", "surname"),
        ("us", "United_States", "acronym"),
        ("yankee", "United_States", "demonym"),
        ("beat writers", "Category:Beat_writers", "category"),
        ("american novelists", "WikicatAmericanNovelists", "category"),
        ("odile marchetti", "e1", "label"),
        ("marchetti", "e1", "surname"),
        ("bastien lefloch", "e2", "label"),
        ("tove lindqvist", "e3", "label"),
        ("gear department", "e4", "alias"),
        ("turbo whisk", "p1", "label"),
        ("fouet", "p2", "label"),
        ("schneebesen", "p3", "label"),
        ("north warehouse", "northWarehouse", "label"),
    ],
)
def test_find(graph, words, thing, kind):
    assert meanings(graph.find([words])[words]) == [(thing, kind)]


@pytest.mark.parametrize("words", ["writer", "unused", "author", "cleves", "herbert", "acme", "head of sales", "", "?"])
def test_what_names_no_thing(graph, words):
    assert meanings(graph.find([words])[words]) == []


def test_a_short_string_is_found_as_the_graph_has_it(graph):
    (name,) = graph.find(["justitia et armis"])["justitia et armis"]
    assert (name.term, name.kind) == (Literal("Justitia et armis", "", "la"), "value")


def test_meanings_are_capped_but_no_exact_label_is_lost(graph):
    found = graph.find(["same", "like"])
    assert (len(found["same"]), len(found["like"])) == (30, MEANINGS)


@pytest.mark.parametrize(
    ("words", "thing"),
    [
        ("frnace", "France"),
        ("rance", "France"),
        ("francee", "France"),
        ("jak keruac", "Jack_Kerouac"),
        ("newyork", "New_York"),
        ("ever est", "Mount_Everest"),
        ("harvard", "Harvard_University"),
        ("liz taylor", "Elizabeth_Taylor"),
        ("odile", "e1"),
    ],
)
def test_guess(graph, words, thing):
    best = graph.guess([words], "en")[words][0]
    assert local_name(best.term) == thing
    assert 0.5 < best.similarity < 1


@pytest.mark.parametrize("words", ["apollo 12", "zzyzx", "fr", "jack carowack", "france " * 50])
def test_what_is_not_guessed(graph, words):
    assert graph.guess([words], "en") == {words: []}


def test_guess_by_sound(graph):
    assert meanings(graph.guess(["jack carowack"], "en", by_sound=True)["jack carowack"]) == [("Jack_Kerouac", "label")]
