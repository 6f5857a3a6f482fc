"""Shows how far a load has got."""

import sys
import time
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from typing import Any

_SECONDS_BETWEEN_LINES = 5


@contextmanager
def showing_progress() -> Iterator[Callable[[str, float], None]]:
    """A bar for each step on a terminal. In a log, a line now and then, and none for a load that is soon over."""
    tasks: dict[str, Any] = {}
    bars: Any = None
    last_line = time.monotonic()

    def draw(step: str, share: float) -> None:
        nonlocal bars
        if bars is None:
            # Most starts load nothing, and need not wait for this import.
            from rich.console import Console
            from rich.progress import Progress

            bars = stack.enter_context(Progress(console=Console(stderr=True), transient=True))
        if step not in tasks:
            for earlier in tasks.values():
                bars.update(earlier, completed=1)
            tasks[step] = bars.add_task(step, total=1)
        bars.update(tasks[step], completed=share)

    def log(step: str, share: float) -> None:
        nonlocal last_line
        if time.monotonic() - last_line >= _SECONDS_BETWEEN_LINES:
            last_line = time.monotonic()
            print(f"{step}: {share:.0%}", file=sys.stderr, flush=True)

    with ExitStack() as stack:
        yield draw if sys.stderr.isatty() else log
