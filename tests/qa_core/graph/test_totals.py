"""What is worked out from a sheet's columns is what the plain SPARQL gives."""

import random
from contextlib import closing
from itertools import product

import pytest
from hypothesis import given
from hypothesis import strategies as st

from qa_core.graph import sparql, table
from qa_core.graph.embedded import EmbeddedGraph
from qa_core.graph.literals import number
from qa_core.graph.loading import load
from qa_core.graph.query import Edge, Literal, Node
from qa_core.graph.table import Arithmetic, Cell, Either, Exists, First, Sort, Table, Thing, Total
from qa_core.graph.vocabulary import SHEETS

SALE = Thing("sale", Node(classes=(SHEETS + "sales",)))
SHOP = Thing("shop", Node(classes=(SHEETS + "shops",)), SALE, Edge(SHEETS + "sales#ref-shop"))
DAY, ITEM = Cell(SALE, SHEETS + "sales#day", "date"), Cell(SALE, SHEETS + "sales#item", "text", sparse=True)
PRICE = Cell(SALE, SHEETS + "sales#price", "number", sparse=True)
COUNT = Cell(SALE, SHEETS + "sales#count", "number", loose=True)
TOWN, STAFF = Cell(SHOP, SHEETS + "shops#town", "text"), Cell(SHOP, SHEETS + "shops#staff", "number")

TESTS = st.sampled_from(
    [
        table.Test(PRICE, ">", 4.5),
        table.Test(PRICE, ">", 1000.0),
        table.Test(PRICE, "<", Total("avg", PRICE)),
        table.Test(COUNT, "<=", STAFF),
        table.Test(DAY, ">=", "2024-03"),
        table.Test(ITEM, "contains", "É"),
        table.Test(ITEM, "!=", (Literal("Tea"),)),
        table.Test(STAFF, "=", (Literal("2"),)),
        table.Test(Cell(SHOP), "=", (SHEETS + "shops/row=2",)),
    ]
)
EITHER = st.builds(Either, st.tuples(*[TESTS.filter(lambda test: not test.left.sparse)] * 2))
WHERE = st.lists(TESTS | EITHER | st.just(Exists(ITEM)), max_size=2).map(tuple)
KEYS = st.sampled_from(
    [ITEM, DAY, Cell(SALE, DAY.property, "date", loose=True, digits=7), TOWN, Cell(SHOP), Cell(SALE)]
)
NUMBERS = [PRICE, COUNT, STAFF, Arithmetic("*", PRICE, STAFF)]
MEASURES = [*product(["sum", "avg", "max"], NUMBERS), ("min", DAY), *product(["count"], [Cell(SALE), Cell(SHOP), ITEM])]


@pytest.fixture(scope="module")
def graph(tmp_path_factory):
    folder, pick = tmp_path_factory.mktemp("sales"), random.Random(1).choice
    rows = (
        f"2024-0{pick('1234')}-01,{pick(['Tea', 'Café', ''])},{pick(['', '0.1', '4.5', '7', '12.25'])},"
        f"{pick('123') if n else 'some'},{pick('AABCZ')}\n"
        for n in range(40)
    )
    (folder / "sales.csv").write_text("day,item,price,count,shop\n" + "".join(rows), encoding="utf-8")
    (folder / "shops.csv").write_text("name,town,staff\nA,Alby,2\nB,Alby,2\nC,Boly,5\nD,Boly,1\n")
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(load, "LARGE", 10)
        load.load([folder], folder / "graph")
    with closing(EmbeddedGraph(folder / "graph", 60)) as graph:
        yield graph


def same_both_ways(graph, query):
    def rounded(term):
        value = number(term) if isinstance(term, Literal) and term.datatype else None
        return term if value is None else round(value, 8)

    def plain(rows):
        return sorted(repr(list(map(rounded, row))) for row in rows)

    assert plain(graph.rows(query, 100)) == plain(sparql.rows(query, 100, graph.select))


@given(st.sampled_from(MEASURES), st.lists(KEYS, max_size=2, unique=True), WHERE, st.booleans())
def test_totals(graph, measure, per, where, tested):
    total = Total(*measure, tuple(key for key in per if key != measure[1]), where)
    having = (table.Test(total, ">", 3.0),) if tested and total.of != DAY else ()
    same_both_ways(graph, Table((*total.per, total), having))


@given(KEYS, st.sampled_from([*NUMBERS, DAY]), st.booleans(), st.integers(1, 3), WHERE)
def test_ranks(graph, key, by, descending, limit, where):
    same_both_ways(graph, Table((key,), (First(key, Sort(by, descending), limit, 1, where),)))


@given(st.lists(KEYS, min_size=1, max_size=2, unique=True), WHERE)
def test_rows(graph, columns, where):
    same_both_ways(graph, Table(tuple(columns), where))


def test_a_grouped_average_reads_no_triple(graph, monkeypatch):
    asked = []
    monkeypatch.setattr(graph, "select", lambda query: asked.append(query) or [])
    graph.rows(Table((TOWN, Total("avg", PRICE, (TOWN,), (table.Test(DAY, ">=", "2024"),)))), 100)
    assert "Alby" in asked[0]
    assert SHEETS not in asked[0]
