"""The checkout is an ordinary Rasa project, on which Rasa's own commands work."""

import json
import os
import shutil
import subprocess
import sys
from importlib.util import find_spec

import pytest
import yaml

from benchmarks.common import ROOT
from qa_core.lang import LANGUAGES


@pytest.mark.skipif(not find_spec("rasa"), reason="Rasa is not installed")
def test_rasa_trains_and_passes_its_own_tests(tmp_path):
    for name in ("config.yml", "domain.yml", "endpoints.yml", "tests/test_stories.yml"):
        shutil.copy(ROOT / name, tmp_path)
    shutil.copytree(ROOT / "data", tmp_path / "data")
    env = {**os.environ, "PYTHONPATH": str(ROOT), "HOME": str(tmp_path)}
    for command in (["train"], ["test", "--no-plot", "--fail-on-prediction-errors"]):
        done = subprocess.run([sys.executable, "-m", "rasa", *command], cwd=tmp_path, env=env, capture_output=True)
        assert done.returncode == 0, done.stdout + done.stderr
    assert json.loads((tmp_path / "results/story_report.json").read_text())["conversation_accuracy"]["accuracy"] == 1
    assert json.loads((tmp_path / "results/intent_report.json").read_text())["weighted avg"]["f1-score"] == 1


def test_every_response_exists_in_every_language():
    for name, variants in yaml.safe_load((ROOT / "domain.yml").read_bytes())["responses"].items():
        assert sorted(variant["custom"]["language"] for variant in variants) == sorted(LANGUAGES), name
        for variant in variants[1:]:
            assert [condition["value"] for condition in variant["condition"]] == [variant["custom"]["language"]], name
        assert all(len(b["payload"].encode()) < 64 for variant in variants for b in variant.get("buttons", ())), name
