"""Text as people save it: with a byte-order mark, in UTF-16 or Windows-1252, with any line ends."""

import codecs
import io
from pathlib import Path

from qa_core.errors import InputError

WINDOWS_FALLBACK = "causerie.windows-1252"
"""A codec error handler that reads as Windows-1252 the bytes that are not UTF-8.

Deciding byte by byte lets a dump stream: its first accent may come after a gigabyte of ASCII.
"""

# UTF-32 comes first, because its little-endian mark begins with UTF-16's.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def _as_windows(error: UnicodeError) -> tuple[str, int]:
    if not isinstance(error, UnicodeDecodeError) or not error.encoding.startswith("utf-8"):
        raise error
    return error.object[error.start : error.end].decode("cp1252"), error.end


codecs.register_error(WINDOWS_FALLBACK, _as_windows)


def encoding_of(head: bytes) -> str:
    """The encoding that a text's first bytes show."""
    for mark, encoding in _MARKS:
        if head.startswith(mark):
            return encoding
    # Without a mark, UTF-16 shows in the zero byte beside each Latin letter.
    even, odd = head[0:200:2], head[1:200:2]
    if odd.count(0) > len(odd) / 2 > even.count(0):
        return "utf-16-le"
    if even.count(0) > len(even) / 2 > odd.count(0):
        return "utf-16-be"
    return "utf-8-sig"


def decode(content: bytes, name: str) -> str:
    """Bytes as text with Unix line ends. `name` says in an error where they came from."""
    try:
        text = io.TextIOWrapper(io.BytesIO(content), encoding_of(content), WINDOWS_FALLBACK).read()
    except UnicodeError as error:
        raise InputError(f"{name} is not text in UTF-8, UTF-16 or Windows-1252.") from error
    if "\0" in text:
        raise InputError(f"{name} is not a text file.")
    return text


def read_text(path: str | Path) -> str:
    """A file's text, with Unix line ends."""
    try:
        return decode(Path(path).read_bytes(), str(path))
    except OSError as error:
        raise InputError(f"Cannot read {path}: {error.strerror}.") from error
