from pathlib import Path

import pytest

from qa_core import Engine


@pytest.fixture(scope="session")
def towns():
    return Engine.open(Path(__file__).parents[2] / "data" / "towns.ttl")
