"""The one engine that the actions share, on the graph that `CAUSERIE_GRAPH` names."""

import os
from functools import cache

from qa_core.engine import Engine
from qa_core.settings import Settings


@cache
def engine() -> Engine:
    return Engine.open(os.environ.get("CAUSERIE_GRAPH") or None, Settings.from_env())
