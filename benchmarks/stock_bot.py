"""The yardstick for `serve`: a small stock Rasa bot whose one custom action does nothing."""

import os
import subprocess
import sys
import time
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path

import requests

from benchmarks.server import free_port, wait_until

_FILES = {
    "config.yml": """
recipe: default.v1
assistant_id: stock
language: en
pipeline: [{name: WhitespaceTokenizer}, {name: CountVectorsFeaturizer}, {name: LogisticRegressionClassifier}]
policies: [{name: RulePolicy}]
""",
    "domain.yml": """
version: "3.1"
intents: [greet, question]
actions: [action_nothing]
""",
    "data/data.yml": """
version: "3.1"
nlu:
  - {intent: greet, examples: "- hello\\n- good morning\\n"}
  - {intent: question, examples: "- what is the capital\\n- who wrote it\\n"}
rules:
  - {rule: any, steps: [{or: [{intent: greet}, {intent: question}]}, {action: action_nothing}]}
""",
    "credentials.yml": "rest:\n",
    "nothing.py": """
from rasa_sdk import Action

class Nothing(Action):
    def name(self):
        return "action_nothing"

    async def run(self, dispatcher, tracker, domain):
        return []
""",
}
_ENV = {"RASA_TELEMETRY_ENABLED": "false", "SANIC_HOST": "127.0.0.1"}


def _python(folder: Path, arguments: str) -> subprocess.Popen[bytes]:
    with (folder / "log").open("ab") as log:
        command, env = [sys.executable, "-m", *arguments.split()], {**os.environ, **_ENV, "HOME": str(folder)}
        return subprocess.Popen(command, cwd=folder, env=env, stdout=log, stderr=log)


def train(folder: Path) -> None:
    (folder / "data").mkdir(parents=True)
    for name, content in _FILES.items():
        (folder / name).write_text(content)
    if _python(folder, "rasa train").wait():
        raise RuntimeError((folder / "log").read_text())


def _answers(url: str) -> bool:
    with suppress(requests.ConnectionError):
        return requests.get(url, timeout=300).ok
    return False


@contextmanager
def running(folder: Path) -> Iterator[tuple[str, float]]:
    """The trained bot's address, and the seconds that it and its action server took to be ready."""
    port, actions = free_port(), free_port()
    (folder / "endpoints.yml").write_text(f"action_endpoint: {{url: 'http://127.0.0.1:{actions}/webhook'}}")
    start, url = time.perf_counter(), f"http://127.0.0.1:{port}"
    with ExitStack() as stack:
        for arguments in (f"rasa_sdk --actions nothing --port {actions}", f"rasa run -i 127.0.0.1 --port {port}"):
            stack.callback(stack.enter_context(_python(folder, arguments)).kill)
        wait_until(lambda: _answers(url) and _answers(f"http://127.0.0.1:{actions}/health"))
        yield url, time.perf_counter() - start
