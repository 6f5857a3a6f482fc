"""Text stays text in a query."""

import pyoxigraph
from hypothesis import given
from hypothesis import strategies as st

from qa_core.graph import sparql
from qa_core.graph.query import Edge, Link, Literal, Node, Query

NASTY = st.lists(
    st.sampled_from(['"', "\\", "\n", "}", "{", ">", "u0022", "U", "#", " . ", "DROP ALL", "é"]) | st.text(max_size=3)
)
TEXTS = NASTY.map("".join)
SAYS = "http://example.org/says"


def store_with(text):
    store = pyoxigraph.Store()
    for subject, value in (("right", text), ("wrong", text + "!")):
        nodes = pyoxigraph.NamedNode(f"http://example.org/{subject}"), pyoxigraph.NamedNode(SAYS)
        store.add(pyoxigraph.Quad(*nodes, pyoxigraph.Literal(value)))
    return store


@given(TEXTS)
def test_a_literal_matches_itself_and_nothing_else(text):
    query = Query(Node(links=(Link((Edge(SAYS),), Node((Literal(text),))),)))
    rows = store_with(text).query(sparql.write(query))
    assert [row["x"].value for row in rows] == ["http://example.org/right"]


@given(TEXTS)
def test_an_iri_stays_one_term(text):
    written = sparql.term("http://example.org/" + text)
    assert written.count("<") == written.count(">") == 1
    assert not set(written) & set(' \n"{}\\')


@given(TEXTS)
def test_a_language_tag_cannot_carry_syntax(text):
    written = sparql.term(Literal("a", language=text))
    assert pyoxigraph.Store().query(f"ASK {{ FILTER(STR({written}) = 'a') }}")
