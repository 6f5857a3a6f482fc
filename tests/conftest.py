"""Keeps every test off the network and out of the user's own folders, and provides the shared fixtures."""

import os
import subprocess
import tempfile
from collections.abc import Callable
from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings

from benchmarks.common import CAUSERIE, PIPELINES, ROOT, SHARED, SLICE_FILES, loaded_slice

_KEPT = ("CAUSERIE_TEST_", "CAUSERIE_SPACY_", "CAUSERIE_SPEECH_MODEL")
_home = tempfile.TemporaryDirectory(prefix="causerie-tests-")

for _name in [name for name in os.environ if name.startswith("CAUSERIE_") and not name.startswith(_KEPT)]:
    del os.environ[_name]
for _name, _value in {**PIPELINES, "CAUSERIE_SPEECH_MODEL": "none"}.items():
    os.environ.setdefault(_name, _value)
os.environ.update(
    CAUSERIE_CACHE=f"{_home.name}/cache", CAUSERIE_DATA=f"{_home.name}/data", RASA_TELEMETRY_ENABLED="false"
)

pytest_plugins = ["support.serve"]

settings.register_profile(
    "seeded", derandomize=True, database=None, deadline=None, max_examples=60, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")


def pytest_unconfigure() -> None:
    _home.cleanup()


@pytest.fixture(scope="session")
def shared() -> Path:
    """The folder of data beside the checkout."""
    if not SLICE_FILES.is_dir():
        pytest.skip(f"the DBpedia slice and the question sets are not in {SHARED}")
    return SHARED


@pytest.fixture(scope="session")
def slice_graph(shared: Path) -> Path:
    """The DBpedia slice, loaded."""
    return loaded_slice()


@pytest.fixture(scope="session")
def causerie() -> Callable[..., subprocess.CompletedProcess[str]]:
    """Runs the real command: `causerie("ask", "Who wrote Dune?", input=..., env={...})`."""

    def run(
        *arguments: object, input: str = "", env: dict[str, str] | None = None, folder: Path = ROOT
    ) -> subprocess.CompletedProcess[str]:
        return subprocess.run(
            [*CAUSERIE, *map(str, arguments)],
            input=input,
            env={**os.environ, **(env or {})},
            cwd=folder,
            capture_output=True,
            encoding="utf-8",
            timeout=600,
        )

    return run
