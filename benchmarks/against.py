"""Answering, starting and serving, against an earlier commit. The two take turns, so they share the noise."""

import json
import os
import subprocess
import sys
import tempfile
from collections.abc import Sequence
from contextlib import ExitStack
from pathlib import Path
from statistics import median

from benchmarks.accuracy import DATA, SETS
from benchmarks.common import CAUSERIE, ROOT, SLICE_FILES, loaded_slice, measure, parser, percentile, print_table
from qa_core.evaluation.sets import read_set
from qa_core.lang import LANGUAGES

_QUESTIONS_A_SET = 40
_WARM_UP = ("What is the capital of Peru?", "Quelle est la capitale du Pérou ?")
_COLD_STARTS = 5
_TURNS = 3000


def _environment(tree: Path, cache: Path) -> dict[str, str]:
    own = {"PYTHONPATH": str(tree), "CAUSERIE_CACHE": str(cache / tree.name), "CAUSERIE_TIMEOUT": "60"}
    own["PYTHONDONTWRITEBYTECODE"] = ""  # or every start would compile the source again
    return {**os.environ, **{f"CAUSERIE_SPACY_{code.upper()}": "none" for code in LANGUAGES}, **own}


def timed(trees: Sequence[Path], graphs: Sequence[Path], sets: Sequence[Path], cache: Path) -> list[list[object]]:
    with ExitStack() as stack:
        askers = [
            stack.enter_context(
                subprocess.Popen(
                    [*CAUSERIE, "ask", "--batch", "-", "--graph", graph],
                    cwd=tree,
                    env=_environment(tree, cache),
                    stdin=subprocess.PIPE,
                    stdout=subprocess.PIPE,
                    encoding="utf-8",
                )
            )
            for tree, graph in zip(trees, graphs, strict=True)
        ]
        for question in _WARM_UP:
            for asker in askers:
                _milliseconds(asker, question)
        rows: list[list[object]] = []
        for path in sets:
            texts = [each.text for each in read_set(path) if each.unseen][:_QUESTIONS_A_SET]
            now, then = zip(*([_milliseconds(asker, text) for asker in askers] for text in texts), strict=True)
            tail = percentile(now, 0.95) / median(now)
            rows.append([path.stem, median(now), median(then), median(now) / median(then), tail])
        return rows


def _milliseconds(asker: "subprocess.Popen[str]", question: str) -> float:
    assert asker.stdin and asker.stdout
    print(" ".join(question.split()), file=asker.stdin, flush=True)
    return float(json.loads(asker.stdout.readline())["milliseconds"])


def cold(trees: Sequence[Path], graphs: Sequence[Path], cache: Path) -> list[list[object]]:
    """The best of a few runs of `ask`, from the start of the process to its end."""
    rows: list[list[object]] = []
    for question in _WARM_UP:
        runs = [
            [
                measure([*CAUSERIE, "ask", question, "--graph", graph], _environment(tree, cache), tree).seconds
                for tree, graph in zip(trees, graphs, strict=True)
            ]
            for _ in range(_COLD_STARTS)
        ]
        now, then = map(min, zip(*runs, strict=True))
        rows.append([question, now, then, now / then])
    return rows


def main() -> None:
    arguments = parser(__doc__)
    arguments.add_argument("--commit", default="31bfc3d", help="default: the first release")
    arguments.add_argument("--its-graph", type=Path, help="the slice as that commit loaded it")
    options = arguments.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        earlier, theirs = folder / "earlier", options.its_graph or folder / "slice"
        subprocess.run(["git", "clone", "--quiet", "--no-checkout", ROOT, earlier], check=True)
        subprocess.run(["git", "checkout", "--quiet", options.commit], cwd=earlier, check=True)
        if not options.its_graph:
            env = {**os.environ, "PYTHONPATH": str(earlier)}
            subprocess.run([*CAUSERIE, "load", SLICE_FILES, "--into", theirs], cwd=earlier, env=env, check=True)
        trees, graphs, cache = (ROOT, earlier), (options.graph or loaded_slice(), theirs), folder / "cache"
        rows = timed(trees, graphs, SETS, cache)
        rows += timed(trees, [DATA / "company.ttl"] * 2, [DATA / "company.json"], cache)
        print_table(["Set", "Median, ms", "Earlier, ms", "Ratio", "95th percentile / median"], rows)
        print_table(["Cold start", "ask, s", "Earlier, s", "Ratio"], cold(trees, graphs, cache))
        for name, tree, graph in zip(("This commit", "The earlier one"), trees, graphs, strict=True):
            print(f"{name}, with 50 conversations:\n", flush=True)
            soak = [sys.executable, "-m", "benchmarks.soak", f"--turns={_TURNS}", f"--graph={graph}"]
            subprocess.run(soak, cwd=tree, env=_environment(tree, cache), check=True)


if __name__ == "__main__":
    main()
