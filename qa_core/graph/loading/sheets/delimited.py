"""CSV and its kin, whatever the separator and the code page."""

import codecs
import csv
import re
from collections import Counter
from collections.abc import Iterable, Iterator
from functools import partial
from itertools import islice
from pathlib import Path
from typing import IO, Any

from qa_core.errors import InputError
from qa_core.graph.loading.inputs import CORRECTIONS, Source
from qa_core.graph.loading.packing import reading
from qa_core.graph.loading.sheets.grid import MOST_COLUMNS, Grid, Row
from qa_core.lang import LANGUAGES
from qa_core.saved_text import WINDOWS_FALLBACK, encoding_of

_SEPARATORS = "\t;,|"
"""Of two that cut the lines equally well, the first is the less likely to be part of a value."""
_SAMPLE_BYTES = 200_000
_SAMPLE_ROWS = 200
_LONGEST_LINE = 2_000_000
_DECLARED = re.compile(r'"?sep=(.)"?\s*', re.IGNORECASE)
_FENCE = re.compile(r"```\w*\s*")
_WESTERN_PAGES = ("cp1252", "mac_roman", "cp850")
_WESTERN = re.compile(
    r"(?<![a-zà-ÿ])[ÀÁÂÄÅÇÈÉÊÍÎÓÔÖØÚÜŒ]|(?<=[A-Z])[À-Ý]|(?<![A-Z]{2})[àáâãäåæçèéêëíîïñóôõöøùúûüßœ]"
    r"|[€£°«»’“”–—\xa0²³µ©®½¼×…](?![^\W\d_])|(?<![^\W\d_])[€£°«“‘–—\xa0µ¿¡]|[’\xa0]"
)
_FOREIGN_RUN = re.compile(r"[^\x00-\x7f]{4}")
_MOSTLY = 0.9


def read_delimited(source: Source, encoding: str = "", separator: str = "") -> Grid:
    with reading(source.name):
        encoding = encoding or _encoding(source.path)
    with source.path.open("rb") as file:
        head = file.read(_SAMPLE_BYTES)
    if head.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0")):
        raise InputError(f"{source.name} is a workbook, not text. Give it the extension .xlsx, .xls or .ods.")
    sample = head.decode(encoding, "replace")
    if sample.count("\0") > len(sample) / 2 or len(re.findall("[\x01-\x08\x0e-\x1a]", sample)) > len(sample) / 50:
        raise InputError(f"{source.name} is not a text file.")
    lines = sample.replace("\0", "").splitlines(keepends=True)
    declared = _DECLARED.fullmatch(lines[0]) if lines else None
    separator = separator or (declared[1] if declared else max(_SEPARATORS, key=partial(_regularity, lines)))
    return Grid(source.path.stem, source.name, partial(_rows, source, encoding, separator), separator)


def _encoding(path: Path) -> str:
    with path.open("rb") as file:
        block = file.read(_SAMPLE_BYTES)
        encoding = encoding_of(block)
        if encoding != "utf-8-sig" or block.startswith(codecs.BOM_UTF8):
            return encoding
        while block and block.isascii():
            block = file.read(_SAMPLE_BYTES)
        block += file.readline(_SAMPLE_BYTES)
    as_utf8 = block.decode("utf-8", "replace")
    # A UTF-8 file may have had a few lines added in Windows, and those are read byte by byte.
    if 2 * as_utf8.count("\ufffd") <= len(re.findall(r"[^\x00-\x7f]", as_utf8)):
        return encoding
    texts = {page: block.decode(page, "replace") for page in _WESTERN_PAGES}
    if plausible := [page for page, text in texts.items() if _western_share(text) >= _MOSTLY]:
        return plausible[0] if plausible[0] == _WESTERN_PAGES[0] else max(plausible, key=lambda p: _wordiness(texts[p]))
    from charset_normalizer import from_bytes

    guess = from_bytes(block).best()
    return guess.encoding if guess else _WESTERN_PAGES[0]


def _wordiness(text: str) -> float:
    from wordfreq import zipf_frequency

    words = [word for word in re.findall(r"\w+", text) if not word.isascii()][:_SAMPLE_ROWS]
    return sum(zipf_frequency(word, language) for word in words for language in LANGUAGES)


def _western_share(text: str) -> float:
    """Detectors take a short French text for Baltic or Czech, so the pages that it is likely to be in come first."""
    return 0.0 if _FOREIGN_RUN.search(text) else len(_WESTERN.findall(text)) / len(re.findall(r"[^\x00-\x7f]", text))


def _reader(lines: Iterable[str], separator: str) -> Any:
    return csv.reader(lines, delimiter=separator, skipinitialspace=separator != " ")


def _regularity(lines: list[str], separator: str) -> tuple[float, bool]:
    """The share of the rows that have the usual number of cells, and whether that is more than two."""
    try:
        widths = [len(row) for row in islice(_reader(lines, separator), _SAMPLE_ROWS) if any(map(str.strip, row))]
    except csv.Error:
        return 0, False
    several = Counter(width for width in widths if width > 1)
    if not several:
        return (0.3 if separator == "," else 0), False
    ((width, count),) = several.most_common(1)
    # In one column of decimal commas, every line but the header has a comma.
    if widths[0] == 1 and width == 2 and all(re.fullmatch(r"[-\d ,.]*\s*", line) for line in lines[1:-1]):
        return 0, False
    return count / len(widths), width > 2


def _lines(file: IO[str], source: Source, ended: list[bool]) -> Iterator[str]:
    for number, line in enumerate(iter(partial(file.readline, _LONGEST_LINE), ""), 1):
        if len(line) >= _LONGEST_LINE:
            raise InputError(f"{source.name}, line {number}: a line may hold at most {_LONGEST_LINE:,} characters.")
        skipped = (number == 1 and _DECLARED.fullmatch(line)) or (line[0] == "`" and _FENCE.fullmatch(line))
        yield "\n" if skipped else line.replace("\0", "")
    ended.append(True)


def _rows(source: Source, encoding: str, separator: str) -> Iterator[Row]:
    csv.field_size_limit(max(csv.field_size_limit(), _LONGEST_LINE))
    start = 1
    ended: list[bool] = []
    with reading(source.name), source.path.open(encoding=encoding, errors=WINDOWS_FALLBACK) as file:
        reader = _reader(_lines(file, source, ended), separator)
        try:
            for cells in reader:
                # The reader asks for a line past the last only while a quote is open.
                if ended:
                    raise InputError(f"{source.name}, line {start}: a quote is opened and never closed.")
                if len(cells) > MOST_COLUMNS and any(cells[MOST_COLUMNS:]):
                    raise InputError(f"{source.name}, line {start}: a table may have at most {MOST_COLUMNS:,} columns.")
                yield start, cells
                start = reader.line_num + 1
        except csv.Error as error:
            raise InputError(f"{source.name}, line {start}: a quote is never closed, or a cell is too long.") from error
        except UnicodeError as error:
            raise InputError(
                f"{source.name} is not all in {encoding}. Save it as UTF-8, or set `encoding` in {CORRECTIONS}."
            ) from error
