import io
import json

import pytest

from bot.cli.options import batch_lines, print_json


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "cp1252"])
@pytest.mark.parametrize("end", ["\n", "\r\n", "\r"])
def test_piped_lines_are_the_same_however_they_were_saved(monkeypatch, encoding, end):
    lines = ["Où est né Louis Pasteur ?", "", "Et l'Égypte ?"]
    monkeypatch.setattr("sys.stdin", io.TextIOWrapper(io.BytesIO((end.join(lines) + end).encode(encoding))))
    assert list(batch_lines("-")) == lines


def test_json_keeps_accents_and_escapes_what_would_drive_a_terminal(capsys):
    print_json("é\x9b\u202e")
    printed = capsys.readouterr().out
    assert (printed, json.loads(printed)) == ('"é\\u009b\\u202e"\n', "é\x9b\u202e")
