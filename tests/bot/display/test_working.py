import io
import sys

from bot.display import working
from support.chat_platform import eventually


class Terminal(io.StringIO):
    def isatty(self):
        return True


def test_only_a_slow_turn_shows_a_spinner_which_is_then_erased(monkeypatch):
    monkeypatch.setattr(sys, "stderr", terminal := Terminal())
    monkeypatch.setattr(working, "PATIENCE", 30)
    with working.spinner("Where is Lima?", None):
        pass
    assert terminal.getvalue() == ""
    monkeypatch.setattr(working, "PATIENCE", 0)
    with working.spinner("Où se trouve Lima ?", None):
        eventually(terminal.getvalue)
    assert "Je cherche…" in terminal.getvalue() and terminal.getvalue().endswith("\r\x1b[K")
