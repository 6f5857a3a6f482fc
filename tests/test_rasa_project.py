"""The checkout is an ordinary Rasa project, on which Rasa's own commands work."""

import json
import os
import re
import shutil
import subprocess
import sys
from importlib.util import find_spec

import pytest
import yaml

from benchmarks.common import ROOT
from qa_core.lang import LANGUAGES

SKILL_STORY = """
  - story: The skill of docs/architecture.md
    steps:
      - user: |
          [could I get a desk please]{"entity": "language", "value": "en"}
        intent: book_desk
      - action: desk_form
      - active_loop: desk_form
      - active_loop: null
      - slot_was_set:
          - requested_slot: null
      - action: action_book_desk
"""


def add_the_documented_skill(project):
    section = (ROOT / "docs" / "architecture.md").read_text().split("\n## Add a skill\n")[1].split("\n## ")[0]
    nlu, rules, names = re.findall(r"```yaml\n(.*?)```", section, re.DOTALL)
    (project / "data" / "nlu" / "desk.yml").write_text(nlu)
    (project / "data" / "desk.yml").write_text(rules)
    domain = yaml.safe_load((project / "domain.yml").read_bytes())
    for section, added in yaml.safe_load(names).items():
        domain[section] = domain[section] + added if isinstance(added, list) else domain[section] | added
    (project / "domain.yml").write_text(yaml.safe_dump(domain))
    with (project / "test_stories.yml").open("a") as stories:
        stories.write(SKILL_STORY)


@pytest.mark.skipif(not find_spec("rasa"), reason="Rasa is not installed")
def test_rasa_trains_with_an_added_skill_and_passes_the_test_stories(tmp_path):
    for name in ("config.yml", "domain.yml", "endpoints.yml", "tests/test_stories.yml"):
        shutil.copy(ROOT / name, tmp_path)
    shutil.copytree(ROOT / "data", tmp_path / "data")
    add_the_documented_skill(tmp_path)
    env = {**os.environ, "PYTHONPATH": str(ROOT), "HOME": str(tmp_path)}
    for command in (["train"], ["test", "core", "-s", "test_stories.yml", "--no-plot", "--fail-on-prediction-errors"]):
        done = subprocess.run([sys.executable, "-m", "rasa", *command], cwd=tmp_path, env=env, capture_output=True)
        assert done.returncode == 0, (done.stdout + done.stderr).decode()
    stories = len(yaml.safe_load((tmp_path / "test_stories.yml").read_bytes())["stories"])
    assert (
        json.loads((tmp_path / "results/story_report.json").read_text())["conversation_accuracy"]["correct"] == stories
    )


def test_every_response_exists_in_every_language():
    for name, variants in yaml.safe_load((ROOT / "domain.yml").read_bytes())["responses"].items():
        languages = [[condition["value"] for condition in variant.get("condition", ())] for variant in variants]
        assert languages == [[], *([code] for code in LANGUAGES[1:])], name
