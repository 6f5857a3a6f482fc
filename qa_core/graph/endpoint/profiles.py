"""How properties are used: the kinds of their values, and the classes at each end. Every query is bounded."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

from qa_core.graph.endpoint import queries, site_queries
from qa_core.graph.endpoint.client import Client, integer, text
from qa_core.graph.endpoint.sampling import PATIENCE, closure
from qa_core.graph.index.survey import shares
from qa_core.graph.literals import kind_of
from qa_core.graph.query import Kind
from qa_core.graph.schema import Property, Schema

_FEW = 2000
_FEWER = 500
"""On a Wikibase, since Wikidata allows a client a minute of work a minute."""
_WHOLE = 200_000
_SUBQUERIES_AT_ONCE = 25
_LARGE_AT_ONCE = 5
_LISTED_AT_ONCE = 200


@dataclass(frozen=True, slots=True)
class Batch:
    """Properties that are profiled together, and how many facts of each are read. None is all of them."""

    iris: Sequence[str]
    for_kinds: int | None
    for_ends: int | None


def batches(schema: Schema, iris: Collection[str], *, counted: bool) -> Iterator[Batch]:
    """From the most used. A store's first facts are alike, so many are read where the graph is known to be small."""
    counts = {iri: schema.property(iri).count * counted for iri in iris}
    ordered = sorted(iris, key=lambda iri: (-counts[iri], iri))
    for batch in queries.batches([iri for iri in ordered if counts[iri] > _WHOLE], _LARGE_AT_ONCE):
        yield Batch(batch, _FEW, 10 * _FEW)
    for batch in queries.batches([iri for iri in ordered if _FEW < counts[iri] <= _WHOLE], _SUBQUERIES_AT_ONCE):
        yield Batch(batch, _FEW, None)
    for batch in queries.batches([iri for iri in ordered if 0 < counts[iri] <= _FEW], _LISTED_AT_ONCE):
        yield Batch(batch, None, None)
    few = _FEWER if schema.site else _FEW
    for batch in queries.batches([iri for iri in ordered if not counts[iri]], _SUBQUERIES_AT_ONCE):
        yield Batch(batch, few, few)


def profile(client: Client, schema: Schema, batch: Batch) -> dict[str, Property]:
    """The batch's properties, with what their facts show."""
    if schema.site:  # It declares the kind of each property's values.
        requests = site_queries.ends(schema.site, batch.iris, batch.for_ends)
    else:
        requests = [queries.kinds(batch.iris, batch.for_kinds), *queries.ends(batch.iris, batch.for_ends)]
    if batch.for_ends in (_FEW, _FEWER):
        requests.append(queries.sizes(batch.iris, 50 * batch.for_ends))
    counts = {iri: schema.property(iri).count for iri in batch.iris}
    kinds: defaultdict[str, Counter[Kind]] = defaultdict(Counter)
    ends: defaultdict[tuple[str, str], dict[str, int]] = defaultdict(dict)
    for row in client.select_all(requests, PATIENCE):
        iri = text(row.get("p"))
        if "example" in row:
            kinds[iri][kind_of(row["example"])] += integer(row.get("n"))
        elif "size" in row:
            counts[iri] = integer(row["size"])
        else:
            ends[iri, text(row.get("part"))] = queries.pairs(text(row.get("counts")))
    profiled = {}
    for iri in batch.iris:
        read = max(1, min(counts[iri], batch.for_ends or counts[iri]))
        domain, range_ = (shares(_inherited(schema, ends[iri, end], read), read) for end in ("domain", "range"))
        found = shares(kinds[iri], sum(kinds[iri].values())) or schema.property(iri).kinds
        profiled[iri] = replace(schema.property(iri), count=counts[iri], kinds=found, domain=domain, range=range_)
    return profiled


def _inherited(schema: Schema, stated: Mapping[str, int], total: int) -> dict[str, int]:
    """Counts by class, where a class that is not stated of its members has those of its subclasses."""
    implied: Counter[str] = Counter()
    for iri, count in stated.items():
        implied.update(dict.fromkeys(closure(schema, [iri]), count))
    whole = {} if schema.site else stated
    return {iri: min(whole.get(iri, count), total) for iri, count in implied.items() if iri in schema.classes}
