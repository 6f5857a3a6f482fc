"""Put the parts of a grounded shape together as a table."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from qa_core.graph.table import (
    Cell,
    Condition,
    Expression,
    Table,
    Total,
    operands,
)
from qa_core.linking.labels import Labels
from qa_core.ranking.table_features import Evidence
from qa_core.search.tables.asked import Asked
from qa_core.search.tables.bound import Bound, variants
from qa_core.search.tables.building import pruned
from qa_core.search.tables.grounding import Grounding
from qa_core.search.tables.ranks import Ranks
from qa_core.search.tables.scope import Scope


def tables(grounding: Grounding, labels: Labels) -> Iterator[tuple[Table, Evidence]]:
    bound = Bound(grounding, labels)
    if bound.things:
        yield from variants(lambda chooser: _table(Scope(bound, chooser)))


def _table(scope: Scope) -> Table:
    asked, ranks = Asked(scope), Ranks(scope)
    scope.add_tallies()
    measures = asked.measures()
    ranks.add_orders()
    for index, part in reversed(scope.of("rank").items()):  # A later rank narrows those that compete in an earlier one.
        ranks.add_rank(index, part)
    columns = asked.columns(measures)
    ranks.add_directions(columns)
    if ranks.limits:
        ranks.add_first()
    if all(isinstance(column, Cell) for column in columns) or scope.groups:
        columns += [each for each in scope.measures[:1] if not _is_shown(each, columns)]
    columns = list(dict.fromkeys(columns))
    return Table(tuple(columns), _where(scope, [*columns, *(sort.by for sort in ranks.order)]), tuple(ranks.order))


def _is_shown(measure: Expression, columns: Sequence[Expression]) -> bool:
    return measure in columns or (isinstance(measure, Total) and any(isinstance(each, Total) for each in columns))


def _where(scope: Scope, values: Sequence[Expression]) -> tuple[Condition, ...]:
    """What a total has checked inside itself is not checked again, if its keys settle the row."""
    needed = [each for part in (*values, *scope.derived) for each in operands(part)]
    totals = [each for each in needed if isinstance(each, Total)]
    cells = [each for each in needed if isinstance(each, Cell)]
    if not any(isinstance(each, Cell) or each.per for value in values for each in operands(value)):
        return ()
    keys = {key for each in totals for key in each.per}
    is_settled = bool(keys) and all(any(scope.bound.fixes(key, cell) for key in keys) for cell in cells)
    inside = {each for one in totals if one.per for each in one.where}
    outer = [each for each in scope.derived if each not in inside]
    return pruned([*([] if is_settled else scope.plain), *outer], values)
