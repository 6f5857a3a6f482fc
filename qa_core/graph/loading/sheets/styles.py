"""The number formats that change what a cell means, which the workbook reader leaves out: 0.15 shown as 15%."""

import re
import zipfile
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from itertools import islice
from pathlib import Path
from xml.etree import ElementTree

Signs = dict[str, dict[int, str]]
"""By sheet and column: "%", a currency's sign or code, or the zeros that a code is padded to."""

_SAMPLE_CELLS = 5000
_BUILT_IN = {"9": "%", "10": "%"}
_SIGN = re.compile(r"\[\$([^\]-]+)|([€£¥₹]|(?<!\[)\$)")
_LITERAL = re.compile(r'"[^"]*"|\\.')
_OFFICE = "{urn:oasis:names:tc:opendocument:xmlns:office:1.0}"
_TABLE = "{urn:oasis:names:tc:opendocument:xmlns:table:1.0}"


def column_signs(path: Path) -> Signs:
    """The sign that most of a column's first numbers are shown with. Only .xlsx and .ods say."""
    if not zipfile.is_zipfile(path):
        return {}
    with zipfile.ZipFile(path) as book:
        names = set(book.namelist())
        if "content.xml" in names:
            return _of_open_document(book)
        return _of_excel(book) if {"xl/workbook.xml", "xl/styles.xml"} <= names else {}


def _usual(cells: Iterable[tuple[int, str]]) -> dict[int, str]:
    counts: defaultdict[int, Counter[str]] = defaultdict(Counter)
    for column, sign in cells:
        counts[column][sign] += 1
    return {column: signs.most_common(1)[0][0] for column, signs in counts.items()}


def _sign(code: str) -> str:
    if re.fullmatch("0{3,}", code):
        return code
    if "%" in _LITERAL.sub("", code):
        return "%"
    currency = _SIGN.search(code)
    return currency[1] or currency[2] if currency else ""


def _of_excel(book: zipfile.ZipFile) -> Signs:
    styles, sheets, links = (
        ElementTree.fromstring(book.read(f"xl/{name}"))
        for name in ("styles.xml", "workbook.xml", "_rels/workbook.xml.rels")
    )
    formats = {entry.get("numFmtId"): _sign(entry.get("formatCode", "")) for entry in styles.iterfind("*/{*}numFmt")}
    signs = [(_BUILT_IN | formats).get(style.get("numFmtId", ""), "") for style in styles.iterfind("{*}cellXfs/{*}xf")]
    targets = {link.get("Id"): link.get("Target", "") for link in links}
    found = {}
    for sheet in sheets.iterfind("*/{*}sheet") if any(signs) else ():
        target = next(targets[value] for key, value in sheet.items() if key.endswith("}id"))
        part = target[1:] if target.startswith("/") else f"xl/{target}"
        found[sheet.get("name", "")] = _usual(islice(_excel_cells(book, part, signs), _SAMPLE_CELLS))
    return found


def _excel_cells(book: zipfile.ZipFile, part: str, signs: list[str]) -> Iterator[tuple[int, str]]:
    with book.open(part) as file:
        for _, row in ElementTree.iterparse(file):
            if not row.tag.endswith("}row"):
                continue
            for position, cell in enumerate(row, 1):
                column = 0
                for letter in cell.get("r", "").rstrip("0123456789"):
                    column = column * 26 + ord(letter) - ord("A") + 1
                if cell.get("t", "n") == "n" and len(cell) and (style := int(cell.get("s", 0))) < len(signs):
                    yield (column or position) - 1, signs[style]
            row.clear()


def _of_open_document(book: zipfile.ZipFile) -> Signs:
    found: Signs = {}
    cells: list[tuple[int, str]] = []
    with book.open("content.xml") as file:
        for _, element in ElementTree.iterparse(file):
            if element.tag == _TABLE + "table":
                found[element.get(_TABLE + "name", "")], cells = _usual(cells), []
            elif element.tag == _TABLE + "table-row":
                cells += _open_document_cells(element) if len(cells) < _SAMPLE_CELLS else ()
                element.clear()
    return found


def _open_document_cells(row: ElementTree.Element) -> Iterator[tuple[int, str]]:
    column = 0
    for cell in row:
        repeats = int(cell.get(_TABLE + "number-columns-repeated", 1))
        if cell.get(_OFFICE + "value"):
            sign = "%" if cell.get(_OFFICE + "value-type") == "percentage" else cell.get(_OFFICE + "currency", "")
            yield from ((column + step, sign) for step in range(min(repeats, _SAMPLE_CELLS)))
        column += repeats
