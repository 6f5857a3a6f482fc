import datetime
from decimal import Decimal

import pytest
from babel.numbers import format_decimal
from hypothesis import given
from hypothesis import strategies as st

from qa_core.graph.loading.sheets.cells import DAY_FIRST, MONTH_FIRST, amount, moment
from support.sheets import understood


def column(tmp_path, cells, header="x", separator="\t", **conventions):
    rows = "".join(f'r{n}{separator}"{cell}"\n' for n, cell in enumerate(cells.split("|")))
    return understood(tmp_path, {"a.csv": f"id{separator}{header}\n{rows}"}, **conventions)


@pytest.mark.parametrize(
    ("cells", "values", "unit"),
    [
        ("1,5|1.234|2", "1.5|1234|2", ""),
        ("1,234|0.5|1,234,567", "1234|0.5|1234567", ""),
        ("1 234,50|1\u202f000|1'200", "1234.5|1000|1200", ""),
        ("(12.5)|3-|−4|1e3|１２|7.0", "-12.5|-3|-4|1000|12|7", ""),
        ("$5|-$6.50|$-7", "5|-6.5|-7", "currency-USD"),
        ("5,5 €|6 EUR|7", "5.5|6|7", "currency-EUR"),
        ("12%|7.5 %", "12|7.5", "concentr-percent"),
        ("2 kg|3kg|500 g", "2|3|0.5", "mass-kilogram"),
        ("1|n/a|#DIV/0!|-|2", "1|None|None|None|2", ""),
        ("1|2|about 3", '1|2|"about 3"', ""),
        ("$5|6 €", '"$5"|"6 €"', ""),
        ("01000|75001", '"01000"|"75001"', ""),
        ("12345678901234567890|1", '"12345678901234567890"|"1"', ""),
        ("TRUE|faux", "true|false", ""),
        ("NA|None|FR", '"NA"|"None"|"FR"', ""),
        ("03/04/2020|25/04/2020", "2020-04-03|2020-04-25", ""),
        ("3/4/20|4/25/99", "2020-03-04|1999-04-25", ""),
        ("03.04.2020|2020/4/5|1978-2-3", "2020-04-03|2020-04-05|1978-02-03", ""),
        ("1er août 2020|3-Feb-21|March 4th, 2019", "2020-08-01|2021-02-03|2019-03-04", ""),
        ("2020-01-02 00:00:00|2020-01-03", "2020-01-02|2020-01-03", ""),
        ("2020-01-02 1:05 pm|2020-01-03", "2020-01-02T13:05:00|2020-01-03T00:00:00", ""),
        ("1.2.10|1.3.11", '"1.2.10"|"1.3.11"', ""),
    ],
)
def test_what_cells_stand_for(tmp_path, cells, values, unit):
    found = column(tmp_path, cells)
    assert "|".join(map(str, found.column("x"))) == values
    assert found.sheets["a"].columns[1].unit == unit


@pytest.mark.parametrize(
    ("header", "cells", "values"),
    [
        ("hire date", "44503|20200131", ["2021-11-03", "2020-01-31"]),
        ("salary", "44503|44504", ["44503", "44504"]),
        ("phone", "612 345 678|+33612345678", ['"612 345 678"', '"+33612345678"']),
        ("weight (g)", "1 kg|20", ["1000", "20"]),
        ("Date de livraison prévue", "03/04/2020", ["2020-04-03"]),
    ],
)
def test_a_header_says_how_to_read_its_cells(tmp_path, header, cells, values):
    assert column(tmp_path, cells, header).column(header) == values


@pytest.mark.parametrize(("separator", "cell", "value"), [(",", "1,234", "1234"), (";", "1,234", "1.234")])
def test_the_separator_shows_the_decimal_mark(tmp_path, separator, cell, value):
    assert column(tmp_path, cell, separator=separator).column("x") == [value]


@pytest.mark.parametrize(
    ("cell", "option", "values"),
    [
        ("03/04/2020", "dates", {"day-first": "2020-04-03", "month-first": "2020-03-04"}),
        ("1.234", "decimals", {"point": "1.234", "comma": "1234"}),
    ],
)
def test_what_is_ambiguous_stays_text_until_an_option_settles_it(tmp_path, cell, option, values):
    found = column(tmp_path, cell, separator=";")
    assert found.column("x") == [f'"{cell}"']
    assert f"row 2: {cell} in the column x is ambiguous" in found.notes[0]
    assert f"--{option}" in found.notes[0]
    for choice, value in values.items():
        assert column(tmp_path, cell, separator=";", **{option: choice}).column("x") == [value]


def test_another_column_settles_it(tmp_path):
    assert understood(tmp_path, {"a.csv": "from,to\n03/04/2020,04/25/2020\n"}).column("from") == ["2020-03-04"]


def test_an_odd_cell_is_reported(tmp_path):
    (note,) = column(tmp_path, "1|2|many").notes
    assert note.endswith("row 4: 'many' in the column x is not a number, so it stays text.")


@given(st.decimals(-(10**9), 10**9, places=2), st.sampled_from(["en_US.", "fr_FR,", "de_DE,", "de_CH.", "en_IN."]))
def test_a_number_is_read_as_its_country_writes_it(number, style):
    assert amount(format_decimal(number, locale=style[:-1])).value(style[-1]) == Decimal(number)


@given(st.dates(datetime.date(1000, 1, 1)))
def test_a_date_is_read_in_either_order(day):
    assert moment(f"{day:%d/%m/%Y}").day(DAY_FIRST) == moment(f"{day:%m/%d/%Y}").day(MONTH_FIRST) == day.isoformat()


@given(st.text("0123456789.,-+()e%€ /:T²", max_size=12))
def test_no_cell_is_an_error(cell):
    assert not (amount(cell) and moment(cell))
