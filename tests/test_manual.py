"""Runs the examples of the README and the docs, and follows their links.

A fenced block that starts with "> " is one conversation on the starter graph, or on the graph that a line
`<!-- graph: PATH -->` names just before it. One that starts with "$ " is a session of `causerie` commands, in which
`$ cat FILE` shows a file for the rest of the page, or of `curl` calls to `serve`, whose replies may leave out fields.
One that starts with ">>> " is a doctest. `<!-- not run: REASON -->` exempts a block.
In a reply, "…" stands for anything.
"""

import doctest
import json
import re
import shlex
from functools import cache
from pathlib import Path

import pytest
import requests

from benchmarks.common import ROOT
from bot.channels.base import Reply
from bot.cli.chat import show
from qa_core import Engine
from qa_core.dialogue import Dialogue

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
BLOCK = re.compile(r"^(?:<!-- (graph|not run): (.+?) -->\n+)?```\w*\n((?s:.*?))^```$", re.MULTILINE)


def blocks(prompt: str, opening: str = "") -> list:
    """Each block's page and graph, and what is typed at each prompt with what follows it."""
    found = []
    for page in PAGES:
        for note, graph, block in BLOCK.findall(page.read_text(encoding="utf-8")):
            if re.match(re.escape(prompt) + opening, block) and note != "not run":
                turns = [turn.partition("\n")[::2] for turn in re.split(rf"(?m)^{re.escape(prompt)}", block)[1:]]
                found.append(pytest.param(page, graph, turns, id=f"{page.name}: {turns[0][0][:40]}"))
    return found


def assert_says(given: str, shown: str) -> None:
    """Spaces do not count, nor do scores, which move whenever weights are fitted."""
    given, shown = (re.sub(r"\b0\.\d{3}\b", "0.000", " ".join(text.split())) for text in (given, shown))
    if not re.fullmatch(".*".join(re.escape(part.strip()) for part in shown.split("…")), given):
        assert given == shown


@cache
def dialogue(graph: str) -> Dialogue:
    return Dialogue(Engine.open(ROOT / graph if graph else None))


@pytest.mark.parametrize(("page", "graph", "turns"), blocks("> "))
def test_a_conversation_goes_as_shown(page, graph, turns, capsys):
    context = None
    for message, shown in turns:
        turn = dialogue(graph).reply(message, context)
        context = turn.context
        show(Reply(turn.text, turn.spoken, turn.language, turn.buttons, turn.links))
        printed = capsys.readouterr().out
        # A page may leave out the buttons.
        assert_says(printed if re.search(r"(?m)^  (>|\d+\.) ", shown) or turn.links else turn.text, shown)


@pytest.mark.parametrize(("page", "graph", "turns"), blocks("$ ", "(?!curl)"))
def test_a_command_prints_what_is_shown(page, graph, turns, causerie, tmp_path):
    for folder in ("benchmarks", "docs", "tests"):
        (tmp_path / folder).symlink_to(ROOT / folder)
    for name, content in re.findall(r"(?ms)^\$ cat (\S+)\n(.*?)^(?=\$ |```)", page.read_text(encoding="utf-8")):
        (tmp_path / name).write_text(content, encoding="utf-8")
    for line, shown in turns:
        words = shlex.split(line, comments=True)
        if words[0] == "cat":
            continue
        start = next(at for at, word in enumerate(words) if word in ("causerie", "./run"))
        done = causerie(*words[start + 1 :], env=dict(word.split("=", 1) for word in words[:start]), folder=tmp_path)
        assert done.returncode == 0, done.stderr
        if shown.strip():
            assert_says(done.stdout or done.stderr, shown)


def assert_holds(given: object, shown: object) -> None:
    if isinstance(shown, dict):
        for name, value in shown.items():
            assert_holds(given[name], value)
    elif isinstance(shown, list):
        for pair in zip(given, shown, strict=True):
            assert_holds(*pair)
    else:
        assert_says(str(given), str(shown))


@pytest.mark.parametrize(("page", "graph", "turns"), blocks("$ ", "curl"))
def test_a_route_replies_as_shown(page, graph, turns, served):
    for line, shown in turns:
        _, address, *data = shlex.split(line)
        url = address.replace("localhost:5005", served.url)
        reply = requests.post(url, data[1].encode(), timeout=60) if data else requests.get(url, timeout=60)
        assert_holds(reply.json(), json.loads(shown))


def test_the_python_examples_print_what_is_shown():
    shown = [
        block for page in PAGES for *_, block in BLOCK.findall(page.read_text("utf-8")) if block.startswith(">>> ")
    ]
    failed, tried = doctest.DocTestRunner().run(
        doctest.DocTestParser().get_doctest("".join(shown), {}, "docs", None, 0)
    )
    assert tried and not failed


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


def test_every_page_is_linked_from_the_readme():
    assert {page.name for page in PAGES[1:]} == set(re.findall(r"\(docs/([\w-]+\.md)", PAGES[0].read_text("utf-8")))


def test_every_page_that_the_source_names_exists():
    folders = ("actions", "benchmarks", "bot", "qa_core", "tests")
    files = [file for name in folders for file in (ROOT / name).rglob("*") if file.suffix in {".py", ".yml", ".md"}]
    named = {name for file in files for name in re.findall(r"\bdocs/[\w-]+\.md", file.read_text("utf-8"))}
    assert named and [name for name in named if not (ROOT / name).exists()] == []


def test_every_source_file_that_a_page_names_exists():
    named = {name for page in PAGES for name in re.findall(r"`([\w/]+/\w+\.(?:py|yml))`", page.read_text("utf-8"))}
    missing = {name for name in named if not (ROOT / name).exists() and not (ROOT / "qa_core" / name).exists()}
    assert missing == {"actions/desk.py", "data/desk.yml", "data/nlu/desk.yml"}  # which the reader is to write
