import csv
import io
from dataclasses import replace

import pytest
from hypothesis import given
from hypothesis import strategies as st
from PIL import Image

from benchmarks.common import ROOT
from bot.display import Display, painting
from bot.display.charts import MOST_BARS
from bot.display.tabular import NUMBER
from qa_core import Engine
from qa_core.graph.table import MOST_ROWS
from support.answers import GROUPED, card_reply, table_reply


def chart(rows, sparql=GROUPED):
    return table_reply(["key", "total"], rows, sparql).display.chart


def test_the_caption_keeps_all_that_the_table_or_the_card_does_not_say():
    table, card = table_reply(["a", "b"], [[1, 2]]), card_reply()
    assert replace(table, text=f"Heard it. {table.text} Lima.").display.caption == "Heard it. Here are the rows: Lima."
    assert replace(card, text=f"From elsewhere: {card.text}").display.caption == "From elsewhere:"
    assert replace(table, text="Other words").display.table is None


def test_the_note_that_a_table_was_cut_is_kept():
    assert table_reply(["a", "b"], [[1, 2]] * MOST_ROWS).display.caption == "Here are the rows:\nas lines"


def test_a_real_answer_has_its_table_and_chart_and_ask_prints_every_row(causerie):
    company = ROOT / "benchmarks/data/company.ttl"
    answer = Engine.open(company).ask("How many employees are there per department?")
    display = Display.of(answer.text, answer.to_json())
    assert display.caption == answer.text.splitlines()[0]
    assert ("Research", 7) in [(point.label, point.y) for point in display.chart.points]
    lines = causerie("ask", "Show the name and salary of each employee", "--graph", company).stdout.splitlines()
    assert len(lines) == 2 + 24 and len({len(line) for line in lines[1:]}) == 1


def test_columns_line_up_with_wide_letters_and_numbers_go_right():
    table = table_reply(["town", "shops"], [["東京", (1200, "1,200")], ["Le\nMans", 7], ["Ys", None]]).display.table
    assert table.aligned(10) == ["town     shops", "東京     1,200", "Le Mans      7", "Ys"]


def test_a_csv_holds_plain_numbers_and_dates_and_the_labels_of_things():
    row = [("http://example.org/a", 'Zoé, "Z"'), (-1200.5, "-1,200.5 m"), ("2020-03-01", "March 1, 2020"), None]
    saved = table_reply(["a", "b", "c", "=d"], [row]).display.table.csv()
    assert saved == '\ufeffa,b,c,\'=d\r\n"Zoé, ""Z""",-1200.5,2020-03-01,\r\n'.encode()


@given(st.lists(st.text(' \t\r\n";,=+-@1a(', max_size=6), min_size=2, max_size=2), st.sampled_from(",;\t"))
def test_no_cell_can_become_a_formula_whatever_the_separator(row, separator):
    saved = table_reply(["a", "b"], [row]).display.table.csv().decode("utf-8-sig")
    for line in csv.reader(io.StringIO(saved, newline=""), delimiter=separator):
        for cell in line:
            assert not cell.lstrip().startswith(tuple("=+-@")) or NUMBER.fullmatch(cell.partition(",")[0])


def test_totals_of_groups_are_bars_in_the_order_asked():
    found = chart([[f"shop {number}", number] for number in range(25)])
    assert (found.kind, found.measure, found.by, found.left_out) == ("bars", "total", "key", 25 - MOST_BARS)
    assert [(point.label, point.y) for point in found.points[:2]] == [("shop 0", 0), ("shop 1", 1)]


def test_identifiers_over_time_are_no_line():
    assert table_reply(["Date", "Order ID"], [[f"2020-01-0{day}", day] for day in (1, 2, 3)]).display.chart is None


def test_the_total_is_found_in_either_column():
    swapped = "SELECT (COUNT(?x) AS ?count_1) ?key WHERE {\n  ?x ?p ?key\n} GROUP BY ?key"
    assert [(point.label, point.y) for point in chart([[5, 1], [5, 2]], swapped).points] == [("1", 5), ("2", 5)]


def test_numbers_over_time_are_a_line():
    years = chart([[2021, 5], [2019, 3], [2020, 4]])
    days = chart([["2020-03-01", 5], ["2020-01-01", 3], ["2020-01-02", 4]], sparql="")
    assert [(found.kind, [point.y for point in found.points]) for found in (years, days)] == [("line", [3, 4, 5])] * 2
    assert chart([[(2000, "2,000"), 5], [(1500, "1,500"), 3], [(1000, "1,000"), 4]]).kind == "bars"


@pytest.mark.parametrize(
    ("rows", "sparql"),
    [
        ([["Ada", 101], ["Bo", 102]], ""),
        ([["a", 1]], GROUPED),
        ([["a", 1], ["a", 2]], GROUPED),
        ([["a", "x"], ["b", "y"]], GROUPED),
    ],
)
def test_other_tables_have_no_chart(rows, sparql):
    assert chart(rows, sparql) is None


@pytest.mark.parametrize("keys", [["$\\nope{$", "東京", None], [2019, 2020, 2021]])
def test_a_picture_is_painted_whatever_the_labels(keys):
    picture = Image.open(io.BytesIO(painting.png(chart(list(zip(keys, [4, -2, 9], strict=True))), "fr")))
    assert (0x33, 0x46, 0xB8) in {colour for _, colour in picture.convert("RGB").getcolors(100_000)}
