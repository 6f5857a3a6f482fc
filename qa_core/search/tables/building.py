"""Conditions and totals, without what they need not say."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import cast

from qa_core.graph.table import (
    Cell,
    Condition,
    Exists,
    Expression,
    Function,
    Total,
    operands,
    spanned,
)


def pruned(conditions: Iterable[Condition], values: Iterable[Expression] = ()) -> tuple[Condition, ...]:
    """Without saying that a thing exists, when it is joined anyway."""
    kept = list(dict.fromkeys(conditions))
    for each in [each for each in kept if isinstance(each, Exists)]:
        needed = [one for part in (*values, *kept) if part != each for one in operands(part)]
        cells = [cell for one in needed for cell in ((one,) if isinstance(one, Cell) else one.per)]
        is_bare = not each.cell.property or not each.cell.sparse
        if each.cell in cells or (is_bare and each.cell.thing in spanned(cell.thing for cell in cells)):
            kept.remove(each)
    return tuple(kept)


def total(function: str, of: Expression, per: Sequence[Cell], where: Iterable[Condition]) -> Total:
    return Total(cast(Function, function), of, tuple(dict.fromkeys(per)), pruned(where, (of, *per)))
