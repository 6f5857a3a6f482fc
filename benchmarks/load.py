"""What `load` costs: against a bare Oxigraph bulk load of the same files, and against a tenth of them.

It loads the whole slice twice, so it takes about five minutes.
"""

import gzip
import sys
import tempfile
import zlib
from collections.abc import Iterator
from pathlib import Path

from benchmarks.common import CAUSERIE, SLICE_FILES, measure, parser, print_table
from qa_core.graph.loading.inputs import listed

BARE = """
import gzip, sys
import pyoxigraph
store = pyoxigraph.Store(sys.argv[1])
for path in sys.argv[2:]:
    with (gzip.open if path.endswith(".gz") else open)(path, "rb") as file:
        store.bulk_load(file, pyoxigraph.RdfFormat.N_TRIPLES)
store.flush()
"""


def slice_lines() -> Iterator[bytes]:
    for path in listed([SLICE_FILES], lambda _: None):
        with gzip.open(path) if path.suffix == ".gz" else path.open("rb") as file:
            yield from file


def is_drawn(line: bytes, one_in: int) -> bool:
    """Whether a triple's subject is in a fixed sample, so that a thing keeps all of its facts or none."""
    return zlib.crc32(line[: line.find(b" ")]) % one_in == 0


def megabytes(folder: Path) -> int:
    return sum(path.stat().st_size for path in folder.rglob("*") if path.is_file()) // 10**6


def main() -> None:
    parser(__doc__).parse_args()
    with tempfile.TemporaryDirectory() as name:
        scratch = Path(name)
        with gzip.open(scratch / "tenth.nt.gz", "wb", compresslevel=1) as file:
            file.write(b"".join(line for line in slice_lines() if is_drawn(line, 10)))
        commands: dict[str, list[str | Path]] = {
            "Oxigraph alone": [sys.executable, "-c", BARE, scratch / "0", *listed([SLICE_FILES], lambda _: None)],
            "load": [*CAUSERIE, "load", SLICE_FILES, "--into", scratch / "1"],
            "load, a tenth": [*CAUSERIE, "load", scratch / "tenth.nt.gz", "--into", scratch / "2"],
        }
        bare, whole, tenth = costs = [measure(command) for command in commands.values()]
        print_table(
            ("Loading the slice", "Seconds", "CPU seconds", "Peak memory (MB)", "Disk (MB)"),
            [
                (
                    label,
                    round(cost.seconds),
                    round(cost.cpu_seconds),
                    round(cost.megabytes),
                    megabytes(scratch / str(n)),
                )
                for n, (label, cost) in enumerate(zip(commands, costs, strict=True))
            ],
        )
    print_table(
        ("Ratio", "Measured"),
        [
            ("Time, load to Oxigraph alone", whole.seconds / bare.seconds),
            ("Time, the slice to a tenth", whole.seconds / tenth.seconds),
            ("Peak memory, the slice to a tenth", whole.megabytes / tenth.megabytes),
        ],
    )


if __name__ == "__main__":
    main()
