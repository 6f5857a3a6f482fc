import shutil
from importlib.util import find_spec

import pytest

from bot.runtime.model import PROJECT, fingerprint


@pytest.mark.skipif(not find_spec("rasa"), reason="Rasa is not installed")
@pytest.mark.parametrize("name", ["config.yml", "domain.yml", "data/rules.yml", "data/nlu/fr.yml"])
def test_only_a_change_of_content_calls_for_training(tmp_path, name):
    shutil.copytree(PROJECT / "data", tmp_path / "data")
    for file in ("config.yml", "domain.yml"):
        shutil.copy(PROJECT / file, tmp_path)
    assert fingerprint(tmp_path) == fingerprint()
    with (tmp_path / name).open("a") as file:
        file.write("# changed\n")
    assert fingerprint(tmp_path) != fingerprint()
