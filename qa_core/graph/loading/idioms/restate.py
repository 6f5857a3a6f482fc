"""Applies every idiom to a store that has been filled, and tells the index what changed."""

from collections.abc import Callable
from functools import partial
from itertools import islice
from typing import Any

import pyoxigraph as ox

from qa_core.graph.index.roles import Role
from qa_core.graph.index.staging import Staging
from qa_core.graph.loading.idioms import containers, figures, traits
from qa_core.graph.loading.idioms.axioms import apply_axioms
from qa_core.graph.loading.idioms.sameness import merge_same
from qa_core.graph.loading.idioms.shortcuts import add_shortcuts
from qa_core.graph.loading.idioms.view import View
from qa_core.graph.loading.sheets.fixes import Conventions
from qa_core.graph.schema import Traits
from qa_core.graph.terms import DERIVED, REPLACED

_BATCH = 20_000


def restate(
    store: ox.Store, staging: Staging, conventions: Conventions, progress: Callable[[float], None]
) -> list[str]:
    """Gives a note for each thing that was not done."""
    view = View(store, staging.properties)
    # A path can be part of another, and an expression cannot, so values are read after the paths that lead to them.
    steps: list[Callable[[View], None]] = [
        merge_same,
        containers.open_lists,
        containers.open_sequences,
        containers.open_labels,
        apply_axioms,
        figures.open_quantities,
        partial(figures.read_strings, conventions=conventions),
        add_shortcuts,
    ]
    for done, step in enumerate(steps):
        progress(done / (len(steps) + 1))
        step(view)
    view.units = traits.stated_units(view) | view.units
    known: tuple[dict[str, Any], ...] = (view.units, view.converted, view.spellings)
    for shortcut, name in view.shortcuts.items():
        staging.declared[shortcut] = Role.FACT
        for each in known:
            each.update({shortcut: each[name]} if name in each else {})
    staging.traits = Traits(view.units, traits.truths(view), view.definitions, view.converted, view.spellings)
    for graph, stage in ((REPLACED, staging.retract), (DERIVED, staging.add)):
        quads = store.quads_for_pattern(None, None, None, graph)
        while batch := list(islice(quads, _BATCH)):
            stage(batch)
    return view.notes
