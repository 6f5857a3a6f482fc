"""Runs the examples of the README and the docs, and follows their links.

A fenced block that starts with "> " is one conversation on the starter graph, or on the graph that a line
`<!-- graph: PATH -->` names just before it. One that starts with "$ " is a session of `causerie` commands, in which
`$ cat FILE` shows a file that they use. `<!-- not run: REASON -->` exempts a block.
In a reply, "…" stands for anything.
"""

import re
import shlex
from functools import cache
from pathlib import Path

import pytest

from benchmarks.common import ROOT
from bot.channels.base import Reply
from bot.cli.chat import show
from qa_core import Engine
from qa_core.dialogue import Dialogue

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
BLOCK = re.compile(r"^(?:<!-- (graph|not run): (.+?) -->\n+)?```\w*\n((?s:.*?))^```$", re.MULTILINE)


def blocks(prompt: str) -> list:
    """Each block's graph, and what is typed at each prompt with what follows it."""
    found = []
    for page in PAGES:
        for note, graph, block in BLOCK.findall(page.read_text(encoding="utf-8")):
            if block.startswith(prompt) and note != "not run":
                turns = [turn.partition("\n")[::2] for turn in re.split(rf"(?m)^{re.escape(prompt)}", block)[1:]]
                found.append(pytest.param(graph, turns, id=f"{page.name}: {turns[0][0][:40]}"))
    return found


def assert_says(given: str, shown: str) -> None:
    """Spaces do not count, nor do scores, which move whenever weights are fitted."""
    given, shown = (re.sub(r"\b0\.\d{3}\b", "0.000", " ".join(text.split())) for text in (given, shown))
    if not re.fullmatch(".*".join(re.escape(part.strip()) for part in shown.split("…")), given):
        assert given == shown


@cache
def dialogue(graph: str) -> Dialogue:
    return Dialogue(Engine.open(ROOT / graph if graph else None))


@pytest.mark.parametrize(("graph", "turns"), blocks("> "))
def test_a_conversation_goes_as_shown(graph, turns, capsys):
    context = None
    for message, shown in turns:
        turn = dialogue(graph).reply(message, context)
        context = turn.context
        show(Reply(turn.text, turn.spoken, turn.language, turn.buttons, turn.links))
        printed = capsys.readouterr().out
        # A page may leave out the buttons.
        assert_says(printed if re.search(r"(?m)^  (>|\d+\.) ", shown) or turn.links else turn.text, shown)


@pytest.mark.parametrize(("graph", "turns"), blocks("$ "))
def test_a_command_prints_what_is_shown(graph, turns, causerie, tmp_path, request):
    for folder in ("benchmarks", "docs", "tests"):
        (tmp_path / folder).symlink_to(ROOT / folder)
    for line, shown in turns:
        words = shlex.split(line, comments=True)
        if words[0] == "cat":
            (tmp_path / words[1]).write_text(shown, encoding="utf-8")
            continue
        start = next(at for at, word in enumerate(words) if word in ("causerie", "./run"))
        arguments = [request.getfixturevalue("slice_graph") if word == "slice" else word for word in words[start + 1 :]]
        done = causerie(*arguments, env=dict(word.split("=", 1) for word in words[:start]), folder=tmp_path)
        assert done.returncode == 0, done.stderr
        if shown.strip():
            assert_says(done.stdout or done.stderr, shown)


def anchors(page: Path) -> set[str]:
    titles = re.findall(r"(?m)^#+ (.+)", BLOCK.sub("", page.read_text(encoding="utf-8")))
    return {re.sub(r"[^\w -]", "", title.lower()).replace(" ", "-") for title in titles}


def test_every_link_leads_somewhere():
    broken = []
    for page in PAGES:
        for path, anchor in re.findall(r"\]\((?!\w+:)([^)#\s]*)#?([^)\s]*)\)", BLOCK.sub("", page.read_text("utf-8"))):
            target = page.parent / path if path else page
            if not target.exists() or (anchor and anchor not in anchors(target)):
                broken.append(f"{page.name}: {path}#{anchor}")
    assert broken == []
