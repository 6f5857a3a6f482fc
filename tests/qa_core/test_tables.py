"""Every kind of table, asked in both languages of a small library. The right rows were worked out from its file."""

from pathlib import Path

import pyoxigraph as ox
import pytest

from qa_core import Engine, Settings
from qa_core.analysis.analyse import analyse
from qa_core.answering import table_replies
from qa_core.ranking import table_rank
from qa_core.ranking.table_vetoes import TABLE_VETOES
from support import virtuoso

LIBRARY = Path(__file__).parents[1] / "data" / "library.ttl"

CASES = [
    (
        "List the titles and prices of the books by Tomas Verel.",
        "Donne les titres et les prix des livres de Tomas Verel.",
        "Nine Orchards,30;Under Glass,8",
    ),
    ("What is the total price of the poetry books?", "Quel est le prix total des livres du genre Poetry ?", "42"),
    ("What is the average age of the authors?", "Quel est l'âge moyen des auteurs ?", "45.75"),
    (
        "What are the minimum and maximum price of the books?",
        "Quels sont les prix minimum et maximum des livres ?",
        "8,30",
    ),
    ("How many different genres are there?", "Combien y a-t-il de genres différents ?", "3"),
    ("How many books are there in each genre?", "Combien y a-t-il de livres par genre ?", "Drama,2;Mystery,1;Poetry,3"),
    (
        "What is the average price of the books for each author?",
        "Quel est le prix moyen des livres pour chaque auteur ?",
        "Ilse Marrow,14.67;Odile Branque,18;Tomas Verel,19",
    ),
    (
        "Which authors have at least two books?",
        "Quels auteurs ont au moins deux livres ?",
        "Ilse Marrow,3;Tomas Verel,2",
    ),
    ("What is the most common genre?", "Quel est le genre le plus fréquent ?", "Poetry,3"),
    ("Which library has the most loans?", "Quelle bibliothèque a le plus d'emprunts ?", "Harbour,4"),
    ("Which genre has the highest average price?", "Quel genre a le prix moyen le plus élevé ?", "Mystery,30"),
    (
        "Which books have a price above the average?",
        "Quels livres ont un prix supérieur à la moyenne ?",
        "Nine Orchards;Small Hours;The Long Ferry",
    ),
    (
        "Which authors are older than any author from Ireland?",
        "Quels auteurs sont plus âgés que tous les auteurs du pays Ireland ?",
        "Ilse Marrow;Odile Branque;Tomas Verel",
    ),
    (
        "Which authors have books of both Poetry and Drama?",
        "Quels auteurs ont des livres à la fois de Poetry et de Drama ?",
        "Ilse Marrow",
    ),
    (
        "Which authors have Drama books but no Poetry books?",
        "Quels auteurs ont des livres Drama mais aucun livre Poetry ?",
        "Tomas Verel",
    ),
    ("Which authors have only Poetry books?", "Quels auteurs ont uniquement des livres Poetry ?", "Odile Branque"),
    (
        "List the first and last names of the members with no loans.",
        "Donne le prénom et le nom de famille des membres sans emprunt.",
        "Cleo,Fenwick",
    ),
    (
        "Which books have a title that contains 'salt'?",
        "Quels livres ont un titre qui contient « salt » ?",
        "Salt Winter;Salt and Slate",
    ),
    ("Which titles start with the letter U?", "Quels titres commencent par la lettre U ?", "Under Glass"),
    (
        "What is the difference between the price and the deposit of Salt Winter?",
        "Quelle est la différence entre le prix et la caution de Salt Winter ?",
        "10",
    ),
    (
        "What is the difference in price between Nine Orchards and Under Glass?",
        "Quel est l'écart de prix entre Nine Orchards et Under Glass ?",
        "22",
    ),
    (
        "For each library, how many books over 500 pages were borrowed?",
        "Pour chaque bibliothèque, combien de livres de plus de 500 pages ont été empruntés ?",
        "Harbour,2;Hillside,1",
    ),
    (
        "What is the total number of seats of the libraries in Lyon?",
        "Quel est le total des seats des bibliothèques de Lyon ?",
        "54",
    ),
    ("How many loans were there per year?", "Combien y a-t-il d'emprunts par an ?", "2021,1;2022,2;2023,2;2024,1"),
    (
        "List the titles and prices of the poetry books whose title does not contain 'salt'.",
        "Donne le titre et le prix des livres Poetry dont le titre ne contient pas « salt ».",
        "Small Hours,18",
    ),
    (
        "List the titles and pages of the books with a higher price than the book with 540 pages.",
        "Donne le titre et les pages des livres dont le prix est supérieur à celui du livre de 540 pages.",
        "Nine Orchards,610",
    ),
    # Two of these books have one price, and one of them was lent three times. Each counts once.
    ("What is the total price of the books with loans?", "Quel est le prix total des livres avec des emprunts ?", "62"),
    (
        "What is the average age of the authors whose mentor is Tomas Verel?",
        "Quel est l'âge moyen des auteurs dont le mentor est Tomas Verel ?",
        "33.5",
    ),
    ("What is the total price of the illustrated books?", "Quel est le prix total des livres illustrés ?", "42"),
    (
        "Give the title and year of the cheapest book of the oldest author.",
        "Donne le titre et l'année du livre le moins cher de l'auteur le plus âgé.",
        "Salt Winter,1994,12;Salt and Slate,2012,12",
    ),
]


@pytest.fixture(scope="module")
def engine():
    return Engine.open(LIBRARY, Settings(timeout=60))


def cells(answer):
    def short(cell):
        try:
            return f"{round(float(cell.value), 2):g}"
        except ValueError:
            return cell.label

    return [",".join(map(short, row)) for row in answer.rows or [(value,) for value in answer.values]]


@pytest.mark.parametrize(("question", "rows"), [(text, rows) for *texts, rows in CASES for text in texts])
def test_gives_the_right_rows(engine, question, rows):
    answer = engine.ask(question)
    assert sorted(cells(answer)) == sorted(rows.split(";")), answer.text


@pytest.mark.parametrize(
    "question",
    ["List the 3 most expensive books.", "List the top 3 books by price.", "Quels sont les 3 livres les plus chers ?"],
)
def test_keeps_the_order_that_was_asked(engine, question):
    assert [value.label for value in engine.ask(question).values] == ["Nine Orchards", "The Long Ferry", "Small Hours"]


@pytest.mark.parametrize("question", [english for english, *_ in CASES])
def test_the_query_gives_the_rows_on_the_users_own_file(engine, question):
    store, answer = ox.Store(), engine.ask(question)
    store.load(path=LIBRARY)
    rows = answer.rows or [(value,) for value in answer.values]
    given = {tuple(term.value for term in row) for row in store.query(answer.sparql)}
    assert given == {tuple(cell.value for cell in row) for row in rows}


def test_a_table_has_a_sentence_aligned_rows_and_a_summary_to_speak(engine):
    answer = engine.ask("How many books are there in each genre?")
    assert answer.text.splitlines() == [
        "The number of books for each genre:",
        "Genre    Number of books",
        "Drama                  2",
        "Mystery                1",
        "Poetry                 3",
    ]
    assert "\n" not in answer.spoken and "Drama" in answer.spoken
    written = answer.to_json()
    assert written["columns"] == ["Genre", "Number of books"]
    assert written["rows"][0] == [{"value": "Drama", "label": "Drama"}, {"value": "2", "label": "2"}]
    assert [value["value"] for value in written["values"]] == ["Drama", "Mystery", "Poetry"]


def test_a_long_result_is_cut_and_says_so_and_a_total_is_not(engine, monkeypatch):
    for module in (table_replies, table_rank):
        monkeypatch.setattr(module, "MOST_ROWS", 2)
    answer = engine.ask("List the titles and prices of the books.")
    assert len(answer.rows) == 2 and answer.text.endswith("Only the first 2 rows are given.")
    assert cells(engine.ask("What is the total price of the books?")) == ["100"]


def test_no_row_is_no_answer_and_not_the_next_best_table(engine):
    answer = engine.ask("List the titles and prices of the books with more than 900 pages.")
    assert (answer.status, answer.rows) == ("no_answer", ())


@pytest.mark.parametrize(("veto", "question"), [(each, text) for each in TABLE_VETOES for text in each.rejects])
def test_each_veto_stops_its_examples(engine, veto, question):
    assert engine.ask(question).status != "answered"
    assert any(map(veto, engine.tables.search(analyse(question, "en"))[1]))


def test_a_decline_says_which_part_it_could_not_ground(engine):
    assert "colours" in engine.ask("List the titles and the colours of the books.").text


def test_two_classes_under_one_are_still_two_things():
    answer = Engine.open().ask("Quelle est la population moyenne des pays par continent ?")
    assert answer.columns[0] == "Continent" and "Europe" in [value.label for value in answer.values]


def test_without_the_patterns_a_total_is_declined():
    engine = Engine.open(LIBRARY, Settings(without=frozenset({"patterns"})))
    assert engine.ask("What is the average age of the authors?").status != "answered"


@pytest.mark.skipif(bool(virtuoso.MISSING), reason=virtuoso.MISSING or "")
def test_an_endpoint_gives_the_same_rows(engine, tmp_path):
    with virtuoso.Virtuoso(tmp_path / "database") as server:
        server.load([LIBRARY])
        remote = Engine.open(server.url, Settings(timeout=60))
        answers = {question: remote.ask(question) for question, *_ in CASES}
    assert {q: sorted(cells(a)) for q, a in answers.items()} == {q: sorted(cells(engine.ask(q))) for q in answers}


def test_a_pile_of_superlatives_is_declined_before_its_query_is_written(engine):
    question = "List the titles and prices of the books " + "with the highest price and with the most pages and " * 4
    assert all(
        sum(part.kind == "rank" for part in each.shape.parts) <= 4
        for each in engine.tables.search(analyse(question, "en"))[1]
    )
    assert engine.ask(question).status not in {"answered", "unavailable"}
