"""A table's SPARQL must give what its definition says, worked out here row by row."""

import operator
import random
from itertools import product
from statistics import fmean

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from qa_core.graph import table
from qa_core.graph.query import Edge, Literal, Node
from qa_core.graph.table import Among, Arithmetic, Cell, Either, Exists, First, Sort, Table, Thing, Total
from support.graphs import EX, graph_of

AUTHOR = Thing("author", Node(classes=(EX + "Author",)))
BOOK = Thing("book", Node(classes=(EX + "Book",)), AUTHOR, Edge(EX + "by", inverse=True))
LOAN = Thing("loan", Node(classes=(EX + "Loan",)), BOOK, Edge(EX + "of", inverse=True))
CHAIN = [AUTHOR, BOOK, LOAN]
AGE, PRICE, DAYS = (
    Cell(thing, EX + name, "number") for thing, name in zip(CHAIN, ("age", "price", "days"), strict=True)
)
GENRE = Cell(BOOK, EX + "genre", "text")
RELATIONS = {"<": operator.lt, "=": operator.eq, "!=": operator.ne, ">=": operator.ge, ">": operator.gt}
FUNCTIONS = {"sum": sum, "avg": fmean, "min": min, "max": max}

pick = random.Random(5)
# Values repeat and a book has several loans, so counting a value once, or a thing twice, gives another total.
THINGS = {
    AUTHOR: {f"{EX}a{n}": {"age": pick.choice([30, 45])} for n in range(5)},
    BOOK: {
        f"{EX}b{n}": {
            "by": f"{EX}a{pick.randrange(4)}",
            "price": pick.choice([5, 5, 9, 20]),
            "genre": pick.choice(["Poetry", "Drama"]),
        }
        for n in range(9)
    },
    LOAN: {f"{EX}l{n}": {"of": f"{EX}b{pick.randrange(7)}", "days": pick.choice([7, 14])} for n in range(14)},
}


@pytest.fixture(scope="module")
def graph(tmp_path_factory):
    def written(value):
        return value if isinstance(value, int) else f"<{value}>" if value.startswith(EX) else f'"{value}"'

    lines = [
        f"<{iri}> a <{thing.node.classes[0]}> ; {' ; '.join(f':{name} {written(v)}' for name, v in facts.items())} ."
        for thing, members in THINGS.items()
        for iri, facts in members.items()
    ]
    return graph_of("\n".join(lines), tmp_path_factory.mktemp("table"))


def joined(values, where):
    """Every way to choose the things that are spoken of, and those between them, that meets the conditions."""
    needed = [each for part in (*values, *where) for each in table.operands(part)]
    places = [CHAIN.index(cell.thing) for each in needed for cell in getattr(each, "per", [each])]
    things = CHAIN[min(places) : max(places) + 1] if places else []
    for members in product(*(THINGS[thing] for thing in things)):
        row = dict(zip(things, members, strict=True))
        linked = all(THINGS[t][row[t]][t.edge.property.removeprefix(EX)] == row[t.parent] for t in things[1:])
        if linked and all(holds(each, row) for each in where) and None not in [value_of(each, row) for each in values]:
            yield row


def value_of(value, row):
    if isinstance(value, Cell):
        return (
            THINGS[value.thing][row[value.thing]][value.property.removeprefix(EX)]
            if value.property
            else row[value.thing]
        )
    if isinstance(value, Arithmetic):
        return value_of(value.left, row) - value_of(value.right, row)
    return totals(value).get(tuple(value_of(key, row) for key in value.per))


KNOWN = {}


def totals(total):
    if total not in KNOWN:
        groups = {}
        for row in joined([total.of, *total.per], total.where):
            owners = [
                cell
                for each in table.operands(total.of)
                for cell in getattr(each, "per", [Cell(each.thing)] if isinstance(each, Cell) else [])
            ]
            group = groups.setdefault(tuple(value_of(key, row) for key in total.per), {})
            group[tuple(value_of(each, row) for each in owners)] = value_of(total.of, row)
        reckon = FUNCTIONS.get(total.function, lambda values: len(set(values)))
        KNOWN[total] = {key: reckon(group.values()) for key, group in groups.items()}
    return KNOWN[total]


def holds(condition, row):
    match condition:
        case Exists():
            return True
        case Either(tests):
            return any(holds(test, row) for test in tests)
        case Among(key, options, negated):
            members = {value_of(key, other) for option in options for other in joined([key], option)}
            return (value_of(key, row) in members) != negated
        case First(key, sort, limit, offset, where):
            ranked = sorted(
                (-value_of(sort.by, other), value_of(key, other)) for other in joined([key, sort.by], where)
            )
            return value_of(key, row) in list(dict.fromkeys(member for _, member in ranked))[offset : offset + limit]
    left, right = value_of(condition.left, row), condition.right
    if isinstance(right, tuple):
        return (left in [getattr(term, "value", term) for term in right]) == (condition.relation == "=")
    if isinstance(right, str):
        return right.lower() in left.lower()
    right = right if isinstance(right, float) else value_of(right, row)
    return None not in (left, right) and RELATIONS[condition.relation](left, right)


PLAIN = st.sampled_from(
    [
        table.Test(PRICE, ">", 5.0),
        table.Test(AGE, "=", 30.0),
        table.Test(DAYS, "<", PRICE),
        table.Test(GENRE, "=", (Literal("Drama"),)),
        table.Test(GENRE, "contains", "ETR"),
        table.Test(Cell(AUTHOR), "=", (EX + "a0", EX + "a2")),
        table.Test(Cell(BOOK), "!=", (EX + "b1",)),
        table.Test(PRICE, ">=", Total("avg", PRICE)),
    ]
)
SIMPLE = st.lists(PLAIN | st.just(Exists(Cell(LOAN))), min_size=1, max_size=2, unique=True).map(tuple)
KEYS = st.sampled_from([Cell(AUTHOR), Cell(BOOK), GENRE])
CONDITIONS = st.one_of(
    PLAIN,
    st.builds(Either, st.tuples(PLAIN, PLAIN)),
    st.builds(Among, KEYS, st.lists(SIMPLE, min_size=1, max_size=2).map(tuple), st.booleans()),
    st.builds(First, st.just(Cell(BOOK)), st.just(Sort(PRICE, True)), st.integers(1, 3), st.integers(0, 1)),
    st.builds(lambda key: table.Test(Total("count", Cell(LOAN), (key,)), ">=", 3.0), KEYS),
)
WHERE = st.lists(CONDITIONS, max_size=2, unique=True).map(tuple)
MEASURES = st.sampled_from(
    [*product(FUNCTIONS, [AGE, PRICE, Arithmetic("-", DAYS, PRICE)]), ("count", Cell(BOOK)), ("count", GENRE)]
)


def same(graph, query):
    def plain(value):
        text = getattr(value, "value", value)
        return round(float(text), 6) if str(text).lstrip("-")[:1].isdigit() else text

    given = graph.rows(query, 1000)
    expected = {
        tuple(plain(value_of(each, row)) for each in query.columns) for row in joined(query.columns, query.where)
    }
    assert (
        {tuple(map(plain, row)) for row in given} if expected or not table.is_empty(query, given) else set()
    ) == expected


@settings(max_examples=60)
@given(st.lists(st.sampled_from([Cell(AUTHOR), AGE, GENRE, PRICE, DAYS]), min_size=1, max_size=3, unique=True), WHERE)
def test_rows_are_those_that_meet_the_conditions(graph, columns, where):
    same(graph, Table(tuple(columns), where))


@settings(max_examples=80)
@given(MEASURES, st.lists(st.sampled_from([Cell(AUTHOR), GENRE]), max_size=2, unique=True).map(tuple), WHERE)
def test_a_total_counts_each_thing_once(graph, measure, per, where):
    per = tuple(key for key in per if key != measure[1])
    same(graph, Table((*per, Total(*measure, per, where))))


@given(st.sampled_from(["avg", "max"]), KEYS, SIMPLE)
def test_a_total_of_counts(graph, function, key, where):
    same(graph, Table((Total(function, Total("count", Cell(LOAN), (key,), where)),)))
