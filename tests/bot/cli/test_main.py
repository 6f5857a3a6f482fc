import re

import pytest

from benchmarks.common import ROOT
from bot.cli import COMMANDS, build, main

MANUAL = ROOT / "docs/commands.md"


def status(*arguments: str) -> int:
    with pytest.raises(SystemExit) as stopped:
        main(arguments)
    return stopped.value.code


def test_the_version(capsys):
    assert status("--version") == 0
    assert re.fullmatch(r"causerie \d+\.\d+\.\d+\n", capsys.readouterr().out)


@pytest.mark.parametrize(
    "call",
    [
        "dance",
        "chat --lang de",
        "serve --port 70000",
        "forget",
        "forget rest",
        "forget fax a",
        "forget rest a --everyone",
    ],
)
def test_a_wrong_call_exits_with_2(call):
    assert status(*call.split()) == 2


@pytest.mark.parametrize("name", COMMANDS)
def test_every_option_has_a_variable_and_is_in_the_manual(name):
    section = MANUAL.read_text().split(f"\n## {name}\n")[1].split("\n## ")[0]
    for option in build([name]).commands[name].params:
        if option.param_type_name == "option":
            assert option.envvar.startswith("CAUSERIE_")
            assert max(option.opts, key=len) in section


def test_every_variable_in_the_source_is_in_the_manual():
    sources = [ROOT / "run", *(file for name in ("actions", "bot", "qa_core") for file in (ROOT / name).rglob("*.py"))]
    names = {name for file in sources for name in re.findall(r"CAUSERIE_[A-Z_]*[A-Z]\b", file.read_text())}
    manual = MANUAL.read_text()
    assert [name for name in sorted(names) if name.removesuffix("_FILE") not in manual] == []
