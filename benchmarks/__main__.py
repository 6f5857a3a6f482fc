"""Run every benchmark, or those that are named, each in a process of its own, and print their tables."""

import subprocess
import sys
from pathlib import Path

from benchmarks.common import ROOT, parser

# The other modules are what these share.
NAMES = sorted(
    file.stem for file in Path(__file__).parent.glob("[!_]*.py") if '__name__ == "__main__"' in file.read_text("utf-8")
)


def main() -> None:
    arguments = parser(__doc__)
    arguments.add_argument("names", nargs="*", metavar="NAME", help=", ".join(NAMES))
    options = arguments.parse_args()
    if unknown := set(options.names) - set(NAMES):
        arguments.error(f"there is no benchmark called {min(unknown)}")
    graph = ["--graph", str(options.graph.resolve())] if options.graph else []
    failed = []
    for name in options.names or NAMES:
        print(f"## {name}\n", flush=True)
        if subprocess.run([sys.executable, "-m", f"benchmarks.{name}", *graph], cwd=ROOT).returncode:
            failed.append(name)
    if failed:
        sys.exit(f"Failed: {', '.join(failed)}")


if __name__ == "__main__":
    main()
