"""The launcher, with the real uv, on a project of one file that needs nothing from a registry."""

import io
import os
import shutil
import subprocess
import sys
import threading
import zipfile
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from types import SimpleNamespace

import pytest

from benchmarks.common import ROOT

pytestmark = pytest.mark.skipif(
    not shutil.which("uv") or sys.version_info[:2] != (3, 10), reason="it needs uv and Python 3.10: use ./run test"
)

PYPROJECT = """
build-system = {requires = [], build-backend = "backend", backend-path = ["."]}
project = {name = "causerie", version = "1", optional-dependencies = {bot = [], speech = []}}
dependency-groups = {dev = []}
"""
BACKEND = """
import os, shutil
def build_editable(folder, *_, **__):
    return os.path.basename(shutil.copy("causerie-1-py3-none-any.whl", folder))
"""


def wheel(name: str, version: str, source: str = "", scripts: str = "") -> bytes:
    file, info = io.BytesIO(), f"{name}-{version}.dist-info"
    with zipfile.ZipFile(file, "w") as archive:
        archive.writestr(f"{name}.py", source)
        archive.writestr(f"{info}/METADATA", f"Metadata-Version: 2.1\nName: {name}\nVersion: {version}\n")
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
    shutil.copytree(ROOT / "qa_core/lang", folder / "qa_core/lang")
    shutil.copy(ROOT / "run", folder)
    program = wheel(
        "causerie", "1", "import sys\ndef main(): print(sys.argv[1:])", "causerie=causerie:main\npytest=causerie:main"
    )
    (folder / "causerie-1-py3-none-any.whl").write_bytes(program)
    for name, content in {"pyproject.toml": PYPROJECT, "backend.py": BACKEND, "requirements.lock": ""}.items():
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


def test_it_sets_up_once_and_passes_its_arguments_on(run, checkout):
    first, second = run("ask", "Who wrote $Dune?"), run("--version")
    assert first.stdout == "['ask', 'Who wrote $Dune?']\n" and "installing" in first.stderr
    assert (second.stdout, second.stderr) == ("['--version']\n", "")
    python = checkout / ".run/venv/bin/python"
    assert subprocess.run([python, "-I", "-c", "import en_core_web_sm, fr_core_news_sm"]).returncode == 0

    (checkout / "requirements.lock").write_text("# changed\n")
    assert "installing" in run("--version").stderr


def test_a_failed_fetch_is_reported_once_and_not_tried_again(run, releases):
    shutil.rmtree(releases.folder)
    first = run("ask")
    assert first.stdout == "['ask']\n" and first.stderr.count("could not fetch") == 1
    releases.requests.clear()
    assert (run("ask").stderr, releases.requests) == ("", [])


def test_a_pipeline_that_the_user_chose_is_not_fetched(run, releases):
    run("ask", CAUSERIE_SPACY_EN="none")
    assert {path.split("/")[1] for path in releases.requests} == {"fr_core_news_sm-3.8.0"}


def test_the_tests_fetch_no_pipeline(run, releases):
    assert (run("test", "-q").stdout, releases.requests) == ("['-q']\n", [])
