"""The walk must give what the SPARQL gives, on any tree."""

import math
import random
from collections import Counter

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pyoxigraph import Store

from qa_core.graph import embedded, sparql, steps, walk
from qa_core.graph.index import builder
from qa_core.graph.protocol import SAMPLE_SIZE
from qa_core.graph.query import Bound, Edge, Link, Literal, Node, Order, Query
from qa_core.graph.terms import from_oxigraph
from support.graphs import EX, graph_of

THINGS = [f"{EX}t{number}" for number in range(14)]
CLASSES = [EX + name for name in "ABC"]
RELATIONS = [EX + name for name in ("p", "q", "in")]
SIZE, BORN, TAG = (Edge(EX + name) for name in ("size", "born", "tag"))


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return tmp_path_factory.mktemp("walk")


@pytest.fixture(scope="module")
def oracle(graph, folder):
    """A node's members by its SPARQL alone, on the file."""
    store = Store()
    store.load(path=folder / "graph.ttl")
    return lambda node: [from_oxigraph(row[0]) for row in store.query(sparql.write(Query(node)))]


@pytest.fixture(scope="module")
def graph(folder):
    pick = random.Random(7)
    dates = ['"1912-4-20"^^xsd:date', '"1950"^^xsd:gYear', '"1950-06-01"^^xsd:date', '"-0044"^^xsd:gYear', '"soon"']
    # The code among the sizes keeps the load from reading "4" as a number.
    lines = [":B rdfs:subClassOf :A .", ':coded :size "04" .']
    for thing in THINGS:
        lines += [f"<{thing}> a <{iri}> ." for iri in pick.sample(CLASSES, pick.randint(0, 2))]
        for relation in RELATIONS:
            lines += [f"<{thing}> <{relation}> <{other}> ." for other in pick.sample(THINGS, pick.randint(0, 3))]
        lines += [f"<{thing}> :size {n} ." for n in pick.sample(["1", "2.5", "3e0", "4", '"4"'], pick.randint(0, 2))]
        lines += [f"<{thing}> :born {date} ." for date in pick.sample(dates, pick.randint(0, 2))]
        lines.append(f"<{thing}> :tag {pick.choice(['1', 'true'])}, '{pick.choice(['red', 'blue'])}'@en .")
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(builder, "HUB", 1)
        patch.setattr(builder, "_BATCH", 5)
        return graph_of("\n".join(lines), folder)


def some(items, least=1, most=2):
    return st.lists(items, min_size=least, max_size=most, unique=True).map(tuple)


operators = st.sampled_from(["<", "<=", "=", ">=", ">"])
edges = st.builds(Edge, st.sampled_from(RELATIONS), st.booleans())
things = st.builds(Node, some(st.sampled_from([*THINGS, EX + "absent"])))
classes = some(st.sampled_from(CLASSES))


def value_link(edge, kind, limits):
    of_thing = things.map(lambda node: Node(links=(Link((edge.reversed(),), node),)))
    bounds = st.builds(Bound, operators, st.sampled_from(limits) | of_thing, st.just(kind))
    return st.builds(Link, st.just((edge,)), bounds.map(lambda bound: Node(bounds=(bound,))), st.booleans())


def links(far, negated):
    return st.builds(
        Link,
        some(edges),
        far | st.just(Node()),
        negated,
        st.sampled_from([(), (), (EX + "in",)]),
        st.none() | st.none() | st.builds(Bound, operators, st.sampled_from([1.0, 2.0])),
    )


def grown(far):
    others = (
        links(far, st.booleans())
        | value_link(SIZE, "number", [2.5, 4.0])
        | value_link(BORN, "date", ["1950", "1950-06", "1912-04-20"])
        | st.just(Link((TAG,), Node((Literal("red", "", "en"),))))
    )
    orders = st.builds(Order, st.just(SIZE), st.just("number"), st.booleans(), st.integers(1, 3))
    orders |= st.builds(
        Order, edges, st.just("resource"), st.booleans(), st.integers(1, 2), st.integers(0, 1), st.none() | far
    )
    return st.builds(
        Node,
        terms=st.just(()) | some(st.sampled_from(THINGS), 3, 6),
        classes=st.just(()) | classes,
        links=st.builds(lambda first, rest: (first, *rest), links(far, st.just(False)), some(others, 0)),
        excluded=some(st.sampled_from(THINGS), 0),
        same=st.sampled_from([None, None, None, (Edge(RELATIONS[0]), Edge(RELATIONS[1]))]),
        order=st.none() | st.none() | orders,
    )


leaves = things | st.builds(Node, classes=classes)
nodes = leaves | grown(leaves) | grown(grown(leaves))


# With a small limit, the walk takes on this small graph the paths that it takes round a hub.
@pytest.mark.parametrize("few", [1, 64])
@settings(max_examples=150)
@given(node=nodes)
def test_the_walk_agrees_with_the_sparql(graph, oracle, few, node):
    assert len(THINGS) <= SAMPLE_SIZE
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(walk, "FEW", few)
        patch.setattr(steps, "FEW", few)
        patch.setattr(embedded, "_FACTS_A_GLANCE", math.inf)
        patch.setattr(embedded, "_FACTS_ONCE_FOUND", math.inf)
        patch.setattr(walk, "MANY", 10 * few)
        (sample,) = graph.sample([node])
        answers = graph.run(Query(node)), graph.run(Query(node, "ask")), graph.run(Query(node, "count"))[0].value
    members = oracle(node)
    assert Counter(sample.terms) == Counter(answers[0]) == Counter(members)
    assert answers[1:] == (bool(members), str(len(members)))


@pytest.mark.parametrize("edge", [SIZE, BORN, TAG])
def test_values_are_members_too(graph, oracle, edge):
    node = Node(links=(Link((edge.reversed(),), Node(classes=(CLASSES[0],))),))
    assert set(graph.sample([node])[0].terms) == set(oracle(node)) != set()
