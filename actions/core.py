"""The engines that the actions share, on the graphs that `CAUSERIE_GRAPH` names."""

import os
from functools import cache

from qa_core.engine import Engine
from qa_core.settings import Settings
from qa_core.several import Engines


@cache
def engines() -> Engines:
    return Engines(os.environ.get("CAUSERIE_GRAPH"), Settings.from_env())


def engine() -> Engine:
    """The first graph's."""
    return engines().first
