import sys
from importlib.util import find_spec

import pytest

from bot.channels.base import Button, Link, Reply
from bot.cli import main
from bot.cli.chat import show

ASCII_LOCALE = {"LC_ALL": "C", "PYTHONCOERCECLOCALE": "0", "PYTHONUTF8": "0"}
needs_rasa = pytest.mark.skipif(not find_spec("rasa"), reason="Rasa is not installed")


@needs_rasa
def test_piped_lines_are_answered_in_order_and_in_silence(causerie):
    done = causerie("chat", input="\ufeffBonjour\r\nQuelle est la capitale du Pérou ?\r\nAnd Spain?", env=ASCII_LOCALE)
    greeting, first, second = done.stdout.splitlines()
    assert (done.returncode, greeting[:7], "Lima" in first, "Madrid" in second) == (0, "Bonjour", True, True)
    assert done.stderr in ("", "Training the Rasa model, once.\n")


@needs_rasa
def test_a_missing_graph_gets_one_line(causerie, tmp_path):
    done = causerie("chat", "--graph", tmp_path / "nowhere")
    [line] = [line for line in done.stderr.splitlines() if "Training" not in line]
    assert done.returncode in (1, 2) and "nowhere" in line


def test_on_a_newer_python_it_says_what_to_do(monkeypatch, capsys):
    with monkeypatch.context() as patch, pytest.raises(SystemExit) as stopped:
        patch.setattr("bot.runtime.sys", type("Newer", (), {"version_info": (3, 12), "version": sys.version}))
        main(["chat"])
    assert stopped.value.code == 1
    assert "'bot' extra on Python 3.10" in capsys.readouterr().err


def test_buttons_and_links_are_shown_as_harmless_text(capsys):
    buttons = (Button("Georgia (U.S. state)", "2"), Button("More", "more"))
    show(Reply("Which?\x1b[2J", "", "en", buttons, (Link("Georgia", "http://example.org/g"),)))
    lines = ["Which?[2J", "  2. Georgia (U.S. state)", "  > more", "  Georgia: http://example.org/g"]
    assert capsys.readouterr().out.splitlines() == lines
