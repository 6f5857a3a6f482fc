"""What a large CSV file costs to load, against a tenth of it, and how long a grouped average over it takes."""

import random
import tempfile
from pathlib import Path

from benchmarks.common import CAUSERIE, measure, parser, print_table
from qa_core import Engine

QUESTION = "What is the average price for each region?"
REGIONS = ("North", "South", "East", "West")


def write_sales(path: Path, rows: int) -> None:
    pick = random.Random(1)
    with path.open("w", encoding="utf-8") as file:
        file.write("order id,date,region,product,quantity,price\n")
        for row in range(1, rows + 1):
            day = f"2023-{pick.randint(1, 12):02}-{pick.randint(1, 28):02}"
            product = f"Widget {pick.randint(1, 200)}"
            price = pick.randint(100, 99_999) / 100
            file.write(f"{row},{day},{pick.choice(REGIONS)},{product},{pick.randint(1, 9)},{price}\n")


def main() -> None:
    arguments = parser(__doc__)
    arguments.add_argument("--rows", type=int, default=1_000_000)
    most = arguments.parse_args().rows
    lines, costs = [], []
    for rows in (most // 10, most):
        with tempfile.TemporaryDirectory() as name:
            write_sales(sales := Path(name) / "sales.csv", rows)
            costs.append(cost := measure([*CAUSERIE, "load", sales, "--into", Path(name) / "graph"]))
            engine = Engine.open(Path(name) / "graph")
            engine.warm()
            answer = engine.ask(QUESTION)
            if len(answer.rows) != len(REGIONS):
                raise SystemExit(f"{QUESTION} {answer.text}")
            figures = (cost.seconds, cost.cpu_seconds, cost.megabytes, answer.milliseconds)
            lines.append((f"{rows:,}", *map(round, figures)))
    print_table(("Rows", "Load (s)", "CPU (s)", "Peak memory (MB)", "Grouped average (ms)"), lines)
    small, large = costs
    ratios = [("CPU time", large.cpu_seconds / small.cpu_seconds), ("Peak memory", large.megabytes / small.megabytes)]
    print_table(("Ten times the rows", "Ratio"), ratios)


if __name__ == "__main__":
    main()
