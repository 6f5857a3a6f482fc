"""Question answering over an RDF graph, in French and English.

docs/architecture.md lists what is public: the names below, and a few in the folders beside this file.
"""

from __future__ import annotations

from importlib import import_module
from typing import TYPE_CHECKING, Any

from qa_core.errors import CauserieError, GraphError, InputError
from qa_core.settings import Settings

if TYPE_CHECKING:
    from qa_core.answering.answer import Answer, Value
    from qa_core.engine import Engine

__all__ = ["Answer", "CauserieError", "Engine", "GraphError", "InputError", "Settings", "Value"]

_MODULES = {"Engine": "engine", "Answer": "answering.answer", "Value": "answering.answer"}


def __getattr__(name: str) -> Any:
    # Imported when first used, so that a process that needs one small module does not load them all.
    if name not in _MODULES:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(f"{__name__}.{_MODULES[name]}"), name)
