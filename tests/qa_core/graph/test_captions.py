from contextlib import closing

import pytest

from support.graphs import EX, graph_of

GRAPH = """
:mill rdfs:label "Old Mill" ;
    :address [ :street "3 Weir Lane" ; :town :alby ; :floor 2 ] ;
    :flour [ :value 4 ; :unitText "sacks" ] ;
    :member [ :person :ana ; :since "2019-05-01"^^xsd:date ] ;
    :line :l1 ; :guest <guest/row=20> ; :room <room/code=B2> ; :plane :A320 ; :note :n7 ; :colour :dark_red ;
    foaf:homepage <https://mill.example/about> ; :plan <https://mill.example/a/plan.pdf> ; :empty [] .
:alby rdfs:label "Alby" . :ana rdfs:label "Ana" .
:l1 :product :oats ; :quantity 45 .
<guest/row=20> :c1 "Bo" ; :c2 "Lin" . :c1 rdfs:label "guest first name" . :c2 rdfs:label "guest last name" .
<room/code=B2> a :Room ; :code "B2" ; :beds 2 .
:A320 :maker :ana .
:n7 :noteDetails "Oil the wheel" ; :rank 1 .
"""


@pytest.fixture(scope="module")
def graph(tmp_path_factory):
    with closing(graph_of(f"@base <{EX}> .{GRAPH}", tmp_path_factory.mktemp("captions"))) as graph:
        yield graph


@pytest.mark.parametrize(
    ("name", "caption"),
    [
        ("address", "3 Weir Lane, Alby, floor 2"),
        ("flour", "4 sacks"),
        ("member", "Ana, 2019-05-01"),
        ("line", "oats, quantity 45"),
        ("guest", "Bo Lin"),
        ("room", "room B2"),
        ("plane", "A320"),
        ("note", "Oil the wheel"),
        ("colour", "dark red"),
        ("homepage", "https://mill.example/about"),
        ("plan", "https://mill.example/a/plan.pdf"),
        ("empty", "…"),
    ],
)
def test_a_thing_with_no_label(graph, name, caption):
    (iri,) = next(values for key, values in graph.facts(EX + "mill").items() if key.endswith(name))
    assert graph.resources([iri])[iri].labels == {"": caption}
