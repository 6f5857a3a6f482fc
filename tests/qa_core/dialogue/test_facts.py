from qa_core import Engine
from qa_core.dialogue.facts import Fact, facts_behind, facts_instead
from qa_core.graph.profiles.dbpedia import ONTOLOGY, RESOURCE
from qa_core.graph.query import Edge, Link, Node
from qa_core.graph.vocabulary import RDF_TYPE

BORN, COUNTRY = ONTOLOGY + "birthPlace", ONTOLOGY + "country"
PIERRE, PARIS, FRANCE, SPAIN = (RESOURCE + name for name in ("Pierre_Curie", "Paris", "France", "Spain"))


def test_place_inside_a_place_shows_both_steps(talking_engine: Engine) -> None:
    node = Node(links=(Link((Edge(BORN),), Node((FRANCE,)), inside=(COUNTRY,)),))
    facts = facts_behind(talking_engine.graph, node, [PIERRE])
    assert facts == [Fact(PIERRE, BORN, PARIS), Fact(PARIS, COUNTRY, FRANCE)]


def test_negation_is_not_cited_as_a_fact(talking_engine: Engine) -> None:
    links = Link((Edge(COUNTRY),), Node((FRANCE,))), Link((Edge(COUNTRY),), Node((SPAIN,)), negated=True)
    assert facts_behind(talking_engine.graph, Node(links=links), [PARIS]) == [Fact(PARIS, COUNTRY, FRANCE)]


def test_wrong_class_is_met_with_the_most_specific_true_one(talking_engine: Engine) -> None:
    node = Node((PARIS,), classes=(ONTOLOGY + "Country",))
    assert facts_instead(talking_engine.graph, node) == [Fact(PARIS, RDF_TYPE, ONTOLOGY + "City")]
