import pytest

from qa_core.errors import InputError
from qa_core.saved_text import read_text


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"])
def test_encodings_and_line_ends(tmp_path, encoding):
    (tmp_path / "a").write_bytes("Où est l’œuvre ?\r\nÇa coûte 5 €\rété".encode(encoding))
    assert read_text(tmp_path / "a") == "Où est l’œuvre ?\nÇa coûte 5 €\nété"


@pytest.mark.parametrize("content", [b"\x81\x8d", b"PK\x03\x04\0\0 and so on", b"\xff\xfea\0b", None])
def test_what_is_not_text_is_named(tmp_path, content):
    if content:
        (tmp_path / "odd.txt").write_bytes(content)
    with pytest.raises(InputError, match=r"odd\.txt"):
        read_text(tmp_path / "odd.txt")
