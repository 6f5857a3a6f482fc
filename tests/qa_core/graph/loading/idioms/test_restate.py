"""Each idiom gives plain facts, and the query that is shown gives the same on the file as it was written."""

import sqlite3
from contextlib import closing
from types import SimpleNamespace

import pyoxigraph as ox
import pytest
from hypothesis import given
from hypothesis import strategies as st

from qa_core.graph import sparql
from qa_core.graph.folder import INDEX, STORE, current_data
from qa_core.graph.loading.idioms import axioms
from qa_core.graph.loading.idioms.sameness import merge_same
from qa_core.graph.loading.idioms.view import View
from qa_core.graph.loading.load import load
from qa_core.graph.query import Bound, Edge, Link, Literal, Node, Query
from qa_core.graph.schema import Schema, Traits
from qa_core.graph.stated import as_stated
from qa_core.graph.terms import graphs_asked
from qa_core.graph.vocabulary import RDFS, SKOS, THROUGH, XSD
from support.graphs import EX, PREFIXES, graph_of

GRAPH = """
@prefix xl: <http://www.w3.org/2008/05/skos-xl#> .
:coaches owl:inverseOf :coachedBy . :ana :coaches :bo . :cy :coachedBy :ana .
:twin a owl:SymmetricProperty . :ana :twin :di .
:within a owl:TransitiveProperty ; owl:inverseOf :holds . :drawer :within :desk . :room :holds :desk .
:crewmate a owl:SymmetricProperty, owl:TransitiveProperty . :ana :crewmate :bo . :cy :crewmate :bo .
:stroke rdfs:subPropertyOf :rower . :rower rdfs:subPropertyOf :crew . :crew owl:equivalentProperty :hand .
:skiff :stroke :ana ; :crew :bo .
:Boat owl:equivalentClass :Vessel . :skiff a :Boat . :barge a :Vessel .
:ed rdfs:label "Ed" ; owl:sameAs :e2 ; :rows :skiff . :e3 owl:sameAs :e2 ; a :Rower ; :rows :barge . :bo :admires :e2 .
:oars skos:broader :gear . :gear skos:narrower :ropes .
:c1 xl:prefLabel [ xl:literalForm "Rudder" ] .
:race :stops ( :weir :lock ) . :stroll :stops () . :dash :stops :weir .
:race :heats [ a rdf:Seq ; rdf:_1 :dawn ; rdf:_2 :noon ] .
:songs a rdf:Bag ; rdfs:label "Songs" ; rdf:_1 :shanty .
:skiff :mass [ schema:value 900 ; schema:unitCode "GRM" ] . :oar :mass [ schema:value 700 ; schema:unitCode "GRM" ] .
:barge :mass [ schema:value "2.5" ; schema:unitCode "KGM" ] .
:skiff :seats "8" ; :draught "30 cm" ; :cost "$1,200.50" ; :launched "25/04/2001" ; :sold "3 May 2010" ; :zip "01000" .
:barge :seats "40" ; :draught "1.5 m" ; :cost "$90" ; :launched "3/4/2002" ; :sold "unknown" ; :zip "75001" .
:oar :seats "none" ; :draught "5 cm" .
:skiff :deck "12 m2" ; :beam "2"^^<http://qudt.org/vocab/unit/M> ; :insured "03/04/2020" .
[] rdfs:label "Flo" ; :rows :punt .
"""


def iri(name):
    return name if ":" in name else EX + name


def values_of(subject, name):
    return Node(links=(Link((Edge(iri(name), inverse=True),), Node((iri(subject),))),))


def having(name, **conditions):
    return Node(links=(Link((Edge(iri(name)),), Node(**conditions)),))


def both_ways(graph, turtle, node):
    """The members in the loaded graph, once it is checked that the query shown gives them on the file."""
    found = {term if isinstance(term, str) else term.value for term in graph.run(Query(node))}
    spelt = {figure: text for each in graph.schema.traits.spellings.values() for figure, text in each.items()}
    stated = ox.Store()
    stated.load(PREFIXES + turtle, ox.RdfFormat.TURTLE)
    shown = as_stated(sparql.write(Query(node)), graph)
    assert {row[0].value for row in stated.query(shown)} == {spelt.get(term, term) for term in found}, shown
    assert set(graph.sample([node])[0].terms) == set(graph.run(Query(node)))
    return " ".join(sorted(term.removeprefix(EX) for term in found))


@pytest.fixture(scope="module")
def graph(tmp_path_factory):
    with closing(graph_of(GRAPH, tmp_path_factory.mktemp("idioms"))) as graph:
        yield graph


@pytest.mark.parametrize(
    ("node", "members"),
    [
        (values_of("ana", "coaches"), "bo cy"),
        (values_of("bo", "coachedBy"), "ana"),
        (values_of("di", "twin"), "ana"),
        (values_of("drawer", "within"), "desk room"),
        (values_of("room", "holds"), "desk drawer"),
        (values_of("ana", "crewmate"), "bo cy"),
        (values_of("skiff", "hand"), "ana bo"),
        (values_of("skiff", "rower"), "ana"),
        (values_of("ed", "rows"), "barge skiff"),
        (values_of("bo", "admires"), "ed"),
        (Node(classes=(EX + "Rower",)), "ed"),
        (values_of("gear", SKOS + "narrower"), "oars ropes"),
        (values_of("c1", SKOS + "prefLabel"), "Rudder"),
        (values_of("race", "stops"), "lock weir"),
        (having("stops"), "dash race"),
        (values_of("race", "heats"), "dawn noon"),
        (values_of("songs", RDFS + "member"), "shanty"),
        (values_of("barge", "mass"), "2500"),
        (having("mass", bounds=(Bound(">", 800.0),)), "barge skiff"),
        (having("seats", bounds=(Bound(">", 9.0),)), "barge"),
        (having("seats", terms=(Literal("8", XSD + "integer"),)), "skiff"),
        (values_of("oar", "seats"), "none"),
        (values_of("barge", "draught"), "150"),
        (values_of("skiff", "cost"), "1200.5"),
        (values_of("skiff", "deck"), "12"),
        (having("beam", bounds=(Bound(">", 1.0),)), "skiff"),
        (values_of("barge", "launched"), "2002-04-03"),
        (values_of("skiff", "sold"), "2010-05-03"),
        (values_of("skiff", "insured"), "03/04/2020"),
        (values_of("skiff", "zip"), "01000"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_an_idiom(graph, node, members):
    assert both_ways(graph, GRAPH, node) == members


def test_a_blank_node_is_found_by_its_name(graph):
    (flo,) = (name.term for name in graph.find(["Flo"])["Flo"])
    assert both_ways(graph, GRAPH, values_of(flo, "rows")) == "punt"
    assert (
        both_ways(graph, GRAPH, Node(links=(Link((Edge(EX + "rows", True),), Node((flo, EX + "ed"))),))).count(" ") == 2
    )
    assert both_ways(graph, GRAPH, Node(excluded=(flo,), links=having("rows").links)) == "ed"


def test_a_fact_behind_a_blank_node_is_said_of_what_is_around_it(tmp_path):
    turtle = """
    :mill :billing [ :town :alby ] ; :shipping [ :town :boly ] ; :offers [ :terms [ :price "12 €" ] ] ;
        :line [ :item :oats ; :quantity 2 ], [ :item :rye ; :quantity 3 ] .
    [] :member :ana ; :club :choir ; :role :alto .
    """
    with closing(graph_of(turtle, tmp_path)) as graph:
        found = {
            (start, graph.schema.properties[name].labels[""][0]): both_ways(graph, turtle, values_of(start, name))
            for start in ("mill", "choir")
            for name in graph.facts(EX + start)
            if name.startswith(THROUGH) and not name.endswith("terms")
        }
    assert (
        found.items()
        >= {
            ("mill", "billing town"): "alby",
            ("mill", "shipping town"): "boly",
            ("mill", "item"): "oats rye",
            ("choir", "member"): "ana",
        }.items()
    )
    assert [value for (_, label), value in found.items() if "price" in label or "quantity" in label] == ["12"]


def test_what_is_learned_of_the_schema(graph):
    units = {name.removeprefix(EX): unit for name, unit in graph.schema.traits.units.items()}
    assert units == {
        "mass": "mass-gram",
        "draught": "length-centimeter",
        "cost": "currency-USD",
        "deck": "area-square-meter",
        "beam": "length-meter",
    }
    assert graph.schema.traits.converted[EX + "mass"] == {"2500": "mass-kilogram"}
    assert graph.schema.classes[EX + "Boat"].count == graph.schema.classes[EX + "Vessel"].count == 2
    assert [name.term for name in graph.find(["Rudder"])["Rudder"]] == [EX + "c1"]


def test_a_yes_and_a_no_however_they_are_spelt(tmp_path):
    turtle = ':a :sunk false ; :dry "Oui" ; :isNew 1 ; :crew 1 ; :sex "F" . :b :dry "non" ; :isNew 0 ; :crew 0 .'
    truths = graph_of(turtle, tmp_path).schema.traits.truths
    spelt = {name.removeprefix(EX): (truth.yes[0].value, truth.no[0].value) for name, truth in truths.items()}
    assert spelt == {"sunk": ("true", "false"), "dry": ("Oui", "non"), "isNew": ("1", "0")}


def test_the_index_is_that_of_the_plain_facts(tmp_path):
    graph_of(GRAPH, tmp_path).close()
    store = ox.Store.read_only(str(current_data(tmp_path / "graph") / STORE))
    facts = store.query("CONSTRUCT WHERE { ?s ?p ?o }", default_graph=graphs_asked(store))
    facts.serialize(tmp_path / "plain.nt")
    load([tmp_path / "plain.nt"], tmp_path / "plain")

    def nodes(folder):
        with closing(sqlite3.connect(current_data(tmp_path / folder) / INDEX)) as index:
            return index.execute("SELECT node, popularity, labels FROM nodes").fetchall()

    assert nodes("graph") == nodes("plain")


def test_a_long_chain_of_same_things_does_not_grow_the_graph(tmp_path):
    graph = graph_of("".join(f":n{n} owl:sameAs :n{n + 1} ; :tag :t{n} .\n" for n in range(300)), tmp_path)
    assert graph.schema.properties[EX + "tag"].count == 300
    assert len(graph.run(Query(having("tag")))) == 1


def test_what_is_not_derived_is_said(tmp_path, monkeypatch):
    monkeypatch.setattr(axioms, "MOST_PAIRS", 0)
    chain = "".join(f":n{n} :before :n{n + 1} .\n" for n in range(60))
    (tmp_path / "a.ttl").write_text(f'{PREFIXES}:before a owl:TransitiveProperty . :a :due "03/04/2020" . {chain}')
    chains, dates = load([tmp_path / "a.ttl"], tmp_path / "graph").notes
    assert "before is transitive" in chains
    assert "--dates" in dates


NAMES, THINGS = st.sampled_from([":p", ":q", ":r"]), st.sampled_from([":a", ":b", ":c", ":d"])
AXIOMS = st.tuples(NAMES, st.sampled_from(["owl:inverseOf", "rdfs:subPropertyOf", "owl:equivalentProperty"]), NAMES)
TRAITS = st.tuples(NAMES, st.just("a"), st.sampled_from(["owl:SymmetricProperty", "owl:TransitiveProperty"]))
FACTS = st.tuples(THINGS, NAMES | st.just("owl:sameAs"), THINGS)


@given(st.lists(AXIOMS | TRAITS, min_size=1, max_size=4), st.lists(FACTS, min_size=3, max_size=7))
def test_axioms_together(stated, facts):
    file, store = ox.Store(), ox.Store()
    for each in (file, store):
        each.load(PREFIXES + "".join(" ".join(triple) + " .\n" for triple in (*stated, *facts)), ox.RdfFormat.TURTLE)
    view = View(store, (quad.predicate.value for quad in store))
    merge_same(view)
    axioms.apply_axioms(view)
    graph = SimpleNamespace(schema=Schema({}, {}, traits=Traits(definitions=view.definitions)))
    for name in "pqr":
        shown = as_stated(f"SELECT ?s ?o WHERE {{ ?s <{EX}{name}> ?o . }}", graph)
        assert set(map(tuple, file.query(shown))) == {(q.subject, q.object) for q in view.facts(None, EX + name)}, shown
