"""The launcher, with the real uv, on a project of one file that needs nothing from a registry."""

import io
import os
import shutil
import subprocess
import sys
import threading
import zipfile
from collections.abc import Sequence
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from types import SimpleNamespace

import pytest

from benchmarks.common import ROOT

pytestmark = pytest.mark.skipif(
    not shutil.which("uv") or sys.version_info[:2] != (3, 10), reason="it needs uv and Python 3.10: use ./run test"
)

EXTRAS = {"bot": "rasa", "speech": "vosk", "spacy": "spacy", "mcp": "mcp"}
PYPROJECT = """
build-system = {requires = [], build-backend = "backend", backend-path = ["."]}
project = {name = "causerie", version = "1", dynamic = ["optional-dependencies"]}
dependency-groups = {cpu = [], dev = []}
"""
BACKEND = """
import os, shutil
def build_editable(folder, *_, **__):
    return os.path.basename(shutil.copy("causerie-1-py3-none-any.whl", folder))
"""


def wheel(name: str, version: str, source: str = "", scripts: str = "", requires: Sequence[str] = ()) -> bytes:
    file, info = io.BytesIO(), f"{name}-{version}.dist-info"
    with zipfile.ZipFile(file, "w") as archive:
        archive.writestr(f"{name}.py", source)
        needs = "".join(f"Requires-Dist: {each}\n" for each in requires)
        archive.writestr(f"{info}/METADATA", f"Metadata-Version: 2.1\nName: {name}\nVersion: {version}\n{needs}")
        archive.writestr(f"{info}/WHEEL", "Wheel-Version: 1.0\nRoot-Is-Purelib: true\nTag: py3-none-any\n")
        archive.writestr(f"{info}/entry_points.txt", f"[console_scripts]\n{scripts}")
        archive.writestr(f"{info}/RECORD", "")
    return file.getvalue()


@pytest.fixture
def releases(tmp_path):
    """A stand-in for the site of spaCy's releases."""
    site = SimpleNamespace(folder=tmp_path / "releases", requests=[])
    for name in ("en_core_web_sm", "fr_core_news_sm"):
        (folder := site.folder / f"{name}-3.8.0").mkdir(parents=True)
        (folder / f"{name}-3.8.0-py3-none-any.whl").write_bytes(wheel(name, "3.8.0"))

    class Handler(SimpleHTTPRequestHandler):
        def log_request(self, *_):
            site.requests.append(self.path)

    with ThreadingHTTPServer(("127.0.0.1", 0), partial(Handler, directory=site.folder)) as server:
        threading.Thread(target=server.serve_forever, args=(0.01,), daemon=True).start()
        site.url = f"http://127.0.0.1:{server.server_port}"
        yield site
        server.shutdown()


@pytest.fixture
def checkout(tmp_path):
    folder = tmp_path / "a checkout"
    folder.mkdir()
    shutil.copy(ROOT / "run", folder)
    for name in EXTRAS.values():
        (tmp_path / f"{name}-1-py3-none-any.whl").write_bytes(wheel(name, "1"))
    program = wheel(
        "causerie",
        "1",
        "import sys\ndef main(): print(sys.argv[1:])",
        "causerie=causerie:main\npytest=causerie:main",
        requires=[
            f'{name} @ {(tmp_path / f"{name}-1-py3-none-any.whl").as_uri()} ; extra == "{extra}"'
            for extra, name in EXTRAS.items()
        ],
    )
    (folder / "causerie-1-py3-none-any.whl").write_bytes(program)
    locks = {"requirements.lock": "", "requirements-light.lock": ""}
    for name, content in {"pyproject.toml": PYPROJECT, "backend.py": BACKEND, **locks}.items():
        (folder / name).write_text(content)
    return folder


@pytest.fixture
def run(checkout, releases, tmp_path):
    def run(*arguments: str, **variables: str) -> subprocess.CompletedProcess[str]:
        env = {
            "PATH": f"{Path(sys.executable).parent}:{os.environ['PATH']}",
            "HOME": str(tmp_path),
            "UV_PYTHON_DOWNLOADS": "never",
            "CAUSERIE_PIPELINES_URL": releases.url,
        }
        command = [checkout / "run", *arguments]
        done = subprocess.run(command, cwd=tmp_path, env=env | variables, capture_output=True, text=True)
        assert done.returncode == 0, done.stderr
        return done

    return run


def installed(venv: Path) -> set[str]:
    return {path.stem for path in venv.glob("lib/*/site-packages/*.py")} - {"causerie", "_virtualenv"}


def test_it_sets_up_once_and_passes_its_arguments_on(run, checkout, releases):
    first, second = run("ask", "Who wrote $Dune?"), run("--version")
    assert first.stdout == "['ask', 'Who wrote $Dune?']\n" and "installing" in first.stderr
    assert (second.stdout, second.stderr) == ("['--version']\n", "")
    assert (installed(checkout / ".run/light"), releases.requests) == (set(), [])

    (checkout / "requirements-light.lock").write_text("# changed\n")
    assert "installing" in run("--version").stderr


def test_each_command_installs_only_what_it_needs(run, checkout):
    run("chat")
    assert installed(checkout / ".run/venv") == {"rasa"}
    assert run("ask").stderr == run("serve", CAUSERIE_SPEECH_MODEL="none").stderr == ""
    run("serve")
    run("mcp")
    assert (installed(checkout / ".run/venv"), installed(checkout / ".run/light")) == ({"rasa", "vosk"}, {"mcp"})


def test_a_pipeline_is_fetched_once_it_is_named(run, checkout):
    run("ask", CAUSERIE_SPACY_EN="none", CAUSERIE_SPACY_FR="fr_core_news_sm")
    assert installed(checkout / ".run/light") == {"spacy", "fr_core_news_sm"}
    assert run("ask", CAUSERIE_SPACY_EN="/my/own pipeline", CAUSERIE_SPACY_FR="fr_core_news_sm").stderr == ""


def test_a_failed_fetch_is_reported(run, releases):
    shutil.rmtree(releases.folder)
    done = run("load", CAUSERIE_SPACY_EN="en_core_web_sm")
    assert done.stdout == "['load']\n" and "could not fetch en_core_web_sm" in done.stderr


def test_the_tests_get_both_environments_and_fetch_no_pipeline(run, checkout, releases):
    assert (run("test", "-q").stdout, releases.requests) == ("['-q']\n", [])
    assert (installed(checkout / ".venv"), installed(checkout / ".run/light")) == ({"rasa", "vosk", "spacy"}, {"mcp"})
