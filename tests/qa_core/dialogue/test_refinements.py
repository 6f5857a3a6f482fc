import pytest
from pyoxigraph import Store

from benchmarks.common import ROOT
from qa_core import Engine
from support.conversation import Chat

COMPANY = ROOT / "benchmarks" / "data" / "company.ttl"
PRODUCTS = "List the products"
BY_PRICE = ["Frostmeter", "Aerolog", "Lumascope Mini", "Lumascope", "Tidegauge", "Heliotrack", "Terraprobe"]


@pytest.fixture(scope="module")
def company() -> Engine:
    return Engine.open(COMPANY)


@pytest.fixture
def chat(company: Engine) -> Chat:
    return Chat(company)


def labels(chat: Chat, *messages: str) -> list[str]:
    answer = chat.say(*messages).answer
    return [value.label for value in answer.values] if answer else []


@pytest.mark.parametrize(
    ("messages", "expected"),
    [
        (["sort them by price"], BY_PRICE),
        (["most expensive first"], BY_PRICE[::-1]),
        (["trie-les par prix décroissant"], BY_PRICE[::-1]),
        (["sort by price", "reverse the order"], BY_PRICE[::-1]),
        (["sort them alphabetically"], sorted(BY_PRICE)),
        (["rank them by price", "only the top two"], BY_PRICE[:-3:-1]),
        (["sort by price", "without Frostmeter", "remove the Aerolog"], BY_PRICE[2:]),
        (["sort by price", "only those under 1000"], BY_PRICE[:3]),
        (["sort by price", "just the ones designed by Omar Tessaly"], ["Lumascope Mini", "Heliotrack"]),
    ],
    ids=str,
)
def test_a_list_is_sorted_and_narrowed(chat: Chat, messages: list[str], expected: list[str]) -> None:
    assert labels(chat, PRODUCTS, *messages) == expected


@pytest.mark.parametrize("message", ["add the price and the weight", "avec leur prix et leur poids"])
def test_columns_are_added(chat: Chat, message: str) -> None:
    answer = chat.say(PRODUCTS, message).answer
    assert answer is not None and len(answer.rows) == 7
    assert ["Aerolog", "380", "0.3"] in [[row[0].label, row[1].value, row[2].value] for row in answer.rows]


def test_a_total_is_of_what_is_left_and_its_query_gives_it(chat: Chat) -> None:
    answer = chat.say(PRODUCTS, "add the price", "only those over 3000", "what's the total?").answer
    assert answer is not None and [float(value.value) for value in answer.values] == [8000]
    store = Store()
    store.load(path=COMPANY)
    assert [float(row[0].value) for row in store.query(answer.sparql)] == [8000]
    assert {float(value) for value in chat.values("and the average?")} == {4000}


def test_an_ordinal_follows_the_new_order(chat: Chat) -> None:
    assert chat.values(PRODUCTS, "sort them by price", "What is the weight of the second one?") == {"0.3"}


@pytest.mark.parametrize("message", ["sort them by flavour", "only the ones that glow", "total?"])
def test_what_cannot_be_grounded_is_declined_and_the_list_stays(chat: Chat, message: str) -> None:
    assert chat.say(PRODUCTS, message).answer is None
    assert labels(chat, "sort them by price") == BY_PRICE


@pytest.mark.parametrize(
    "question",
    [
        "just tell me the salary of Greta Solvang",
        "List the employees and their salaries",
        "Sort the projects by budget",
        "What is the total budget of the departments?",
    ],
)
def test_a_whole_question_is_no_refinement(chat: Chat, company: Engine, question: str) -> None:
    answer = chat.say(PRODUCTS, question).answer
    assert answer is not None and answer.values and answer.values == company.ask(question).values


@pytest.mark.parametrize(
    "messages",
    [
        ["Compare Aerolog and Tidegauge"],
        ["Aerolog vs Tidegauge"],
        ["Compare le prix d'Aerolog et de Tidegauge"],
        ["What is the weight of Aerolog?", "compare it with Tidegauge"],
        ["What did Estuary Water Board buy?", "compare them"],
    ],
    ids=str,
)
def test_things_are_set_side_by_side(chat: Chat, messages: list[str]) -> None:
    answer = chat.say(*messages).answer
    assert answer is not None and {row[0].label for row in answer.rows} == {"Aerolog", "Tidegauge"}
    assert {"380", "2150"} <= {cell.value for row in answer.rows for cell in row if cell}


def test_an_unknown_thing_is_not_compared(chat: Chat) -> None:
    assert "Zorblax" in chat.say("Compare Aerolog and Zorblax").text
