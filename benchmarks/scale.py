"""Whether a question costs more on a larger graph: the same questions on the slice, and on a tenth of it.

The tenth holds the ontology, every fact of the things that the questions' queries and answers name, and a fixed
sample of the other things. Only the questions that get the same values from both graphs are timed.
"""

import gzip
import json
import re
import statistics
import subprocess
import tempfile
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from benchmarks.common import CAUSERIE, QUESTIONS, ROOT, loaded_slice, measure, parser, percentile, print_table
from benchmarks.load import is_drawn, slice_lines
from qa_core.evaluation.sets import Example, read_set
from qa_core.graph.profiles.dbpedia import ONTOLOGY, RESOURCE

SETS = ("everyday", "qald9-train", "lcquad-train", "simple-valid")
EACH = 100
MOST_ANSWERS = 100

_THING = re.compile(rf"<{re.escape(RESOURCE)}([^>]+)>|\b(?:dbr|res):([^\s;}}]*[^\s.;}}])")


def examples() -> list[Example]:
    """The first questions of each set, without the unseen third and those with a very long answer."""
    chosen: list[Example] = []
    for name in SETS:
        usable = [e for e in read_set(QUESTIONS / f"{name}.json") if not e.unseen and len(e.gold) <= MOST_ANSWERS]
        chosen += usable[:EACH]
    return chosen


def write_tenth(chosen: Sequence[Example], path: Path) -> int:
    named = {RESOURCE + "".join(found) for example in chosen for found in _THING.findall(example.sparql)}
    needed = {f"<{iri}>".encode() for iri in named.union(*(map(str, example.gold) for example in chosen))}
    vocabulary, count = f"<{ONTOLOGY}".encode(), 0
    with gzip.open(path, "wb", compresslevel=1) as file:
        for line in slice_lines():
            if is_drawn(line, 11) or line[: line.find(b" ")] in needed or line.startswith(vocabulary):
                file.write(line)
                count += 1
    return count


def main() -> None:
    whole = parser(__doc__).parse_args().graph or loaded_slice()
    chosen = examples()
    with tempfile.TemporaryDirectory() as name:
        scratch = Path(name)
        triples = write_tenth(chosen, scratch / "tenth.nt.gz")
        measure([*CAUSERIE, "load", scratch / "tenth.nt.gz", "--into", scratch / "tenth"])
        (scratch / "questions").write_text("".join(" ".join(e.text.split()) + "\n" for e in chosen), encoding="utf-8")
        answers: list[list[Any]] = []
        memory = []
        for graph in (scratch / "tenth", whole):
            command: list[str | Path] = [*CAUSERIE, "ask", "--graph", graph, "--batch", scratch / "questions"]
            # The run that measures memory also brings the graph's files into the system's cache.
            memory.append(measure(command).megabytes)
            output = subprocess.run(command, cwd=ROOT, check=True, stdout=subprocess.PIPE).stdout
            answers.append([json.loads(line) for line in output.splitlines()])

    same = [pair for pair in zip(*answers, strict=True) if _values(pair[0]) == _values(pair[1]) != set()]
    times = [[pair[side]["milliseconds"] for pair in same] for side in (0, 1)]
    rows = {
        "Median time (ms)": [statistics.median(side) for side in times],
        "95th percentile (ms)": [percentile(side, 0.95) for side in times],
        "Peak memory of `ask` (MB)": memory,
    }
    print_table(
        (f"{len(same)} of {len(chosen)} questions", f"A tenth ({triples:,} triples)", "The slice", "Ratio"),
        [(label, round(tenth), round(large), large / tenth) for label, (tenth, large) in rows.items()],
    )


def _values(answer: Any) -> set[object]:
    return {value["value"] for value in answer["values"]}


if __name__ == "__main__":
    main()
