import datetime
import sys

import pytest
from xlsxwriter import Workbook

from qa_core.errors import InputError
from support.sheets import understood, write_ods


def test_a_workbook_as_people_lay_it_out(tmp_path):
    with Workbook(tmp_path / "stock.XLSX") as book:
        book.add_worksheet("Read me").write_column("A1", ["About this file", "Counted in June"])
        sheet = book.add_worksheet("Sheet1")
        sheet.merge_range("B1:H1", "Stock", None)
        sheet.merge_range("B3:B4", "Shelf", None)
        sheet.merge_range("C3:C4", "Part", None)
        sheet.merge_range("D3:H3", "Figures", None)
        sheet.write_row("D4", ["Price", "Discount", "Double", "Counted", "Bin"])
        sheet.merge_range("B5:B6", "Top", None)
        for row, part in ((4, "Bolt"), (5, "Nut")):
            sheet.write(row, 2, part)
            sheet.write(row, 3, 1.234, book.add_format({"num_format": "#,##0.00 [$€-40C]"}))
            sheet.write(row, 4, 0.07, book.add_format({"num_format": "0%"}))
            sheet.write_formula(row, 5, "=1+1", None, 5)
            sheet.write(row, 6, datetime.date(2020, 4, 3), book.add_format({"num_format": "dd/mm/yyyy"}))
            sheet.write(row, 7, 42, book.add_format({"num_format": "00000"}))
        book.add_worksheet("Secret").hide()
    found = understood(tmp_path)
    figures = {"Price": "1.234", "Discount": "7", "Double": "5", "Counted": "2020-04-03", "Bin": '"00042"'}
    assert found.values("stock") == [{"Shelf": '"Top"', "Part": f'"{part}"', **figures} for part in ("Bolt", "Nut")]
    assert [column.unit for column in found.sheets["stock"].columns[2:4]] == ["currency-EUR", "concentr-percent"]
    assert [note.partition("sheet ")[2] for note in found.notes] == [
        "Secret: it is hidden.",
        "Read me: it holds notes, not a table.",
        "Sheet1: the data is taken to start after row 4, under a header of two rows.",
    ]


def test_open_document(tmp_path):
    text = '<table:table-cell office:value-type="string"><text:p>{}</text:p></table:table-cell>'.format
    share = '<table:table-cell office:value-type="percentage" office:value="0.25"/>'
    rows = (text("Part") + text("Waste"), text("Bolt") + share)
    write_ods(tmp_path / "a.ods", "".join(f"<table:table-row>{row}</table:table-row>" for row in rows))
    assert understood(tmp_path).values("Parts") == [{"Part": '"Bolt"', "Waste": "25"}]


@pytest.mark.skipif(sys.platform != "linux", reason="only Linux is sure to limit a process's memory")
def test_a_small_workbook_cannot_take_all_the_memory(tmp_path):
    with Workbook(tmp_path / "a.xlsx") as book:
        sheet = book.add_worksheet()
        sheet.write("A1", "near")
        sheet.write("XFD1048576", "far")
    with pytest.raises(InputError, match="needs more than 1,500 MB"):
        understood(tmp_path)


@pytest.mark.parametrize(
    ("content", "message"), [(b"name\nx\n", "cannot be read as a workbook"), (b"PK\3\4", "damaged")]
)
def test_what_is_no_workbook(tmp_path, content, message):
    with pytest.raises(InputError, match=message):
        understood(tmp_path, {"a.xlsx": content})
